#pragma once

#include <array>

#include "app/scope/feed/samples.h"
#include "motion_core/signal/trace.h"

namespace servodesk {

/// What a channel or a trigger gets out of sampled words.
struct Measure {
    enum class Form {
        Number,     ///< the word times `factor`
        Bit,        ///< 1 while `bit` is set
        ClearBit,   ///< 1 while it is clear
        NotZero,    ///< 1 while any bit is set
        CoreFault,  ///< 1 during a fault or a trip, from a servo's Status, Guard.State and Guard.Cause
    };
    using Columns = std::array<std::size_t, 3>;

    Device* device = nullptr;
    /// What a servo's drive reports has that servo's Status second, and is a gap while there is no drive.
    std::vector<ParameterRef> words;
    Form form = Form::Number;
    int bit = 0;
    double factor = 1;
    std::string name;  ///< as the dictionary spells it; a bit is "name.N"
    std::string label;
    std::string unit;

    bool isDigital() const { return form != Form::Number; }
    /// Its samples may continue the other's trace.
    bool continues(const Measure& other) const { return factor == other.factor && unit == other.unit; }

    /// Those that are not there yet.
    void addProbesTo(Probes& probes) const;
    /// Absent unless all its words are among them. The first column has its times.
    std::optional<Columns> columnsIn(const Probes& probes) const;
    void derive(const Samples& samples, const Columns& columns, std::vector<double>& values) const;
};

/// A core axis's positions, speeds and ramps come in the axis's own unit, if the user has given it one.
Measure measureOf(Device& device, const ParameterRef& parameter);

/// A parameter, a raw address or a bit of either; or why it cannot be sampled.
Result<Measure> measureOf(Device& device, const std::string& name);

/// The named bits whose places are known, or else all. Empty unless `word` is a plain integer.
std::vector<Measure> bitsOf(const Measure& word);

/// 1 while that axis, from 1, has a fault. Absent if the drive does not show this in a known word.
std::optional<Measure> faultOf(Device& device, std::size_t axis);

/// Over the latest samples back to a gap, so that an old outage does not drag it down.
double recentRateHz(const Trace& trace);

}  // namespace servodesk
