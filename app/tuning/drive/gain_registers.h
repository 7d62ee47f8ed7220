#pragma once

#include "app/device/device.h"
#include "app/tuning/history/history.h"
#include "motion_core/tuning/loop/gain_search.h"

namespace servodesk::tuner {

struct GainRegister {
    Role role = Role::SpeedGain;
    /// Has the name, label, unit and range.
    ParameterRef parameter;
    std::optional<double> physicalPerUnit;

    /// The nearest value that it can hold.
    double rounded(double value) const;
    double highest() const;
};

/// `number` as the parameter takes it.
Value valueFor(const Parameter& parameter, double number);

Loop loopOf(Role role);
/// Of the speed loop's low-pass or notch.
bool isFilter(Role role);
std::string labelOf(Role role);
/// What Binding::physicalPerUnit is counted in, or empty.
std::string physicalUnitOf(Role role);
std::string labelOf(Loop loop);

/// The registers of one axis's loops: those that the drive has, in the order of their roles.
class GainRegisters {
public:
    GainRegisters() = default;
    /// `axis` is from 1. A binding that the drive does not know is left out; see checkBindings().
    GainRegisters(const Device& drive, std::size_t axis, const std::vector<Binding>& bindings);

    const std::vector<GainRegister>& all() const { return registers_; }
    /// Null if the drive has none.
    const GainRegister* find(Role role) const;
    const GainRegister* find(const std::string& name) const;
    std::optional<double> valueOf(const Gains& gains, Role role) const;

    /// The speed loop's integral gain or time. Null if the drive has neither.
    const GainRegister* speedIntegral() const;

    /// Each must be one of these registers, and within its range.
    Result<> check(const Gains& gains) const;

    /// The speed and position gains have a physical scale, so a model can predict them.
    bool hasScales() const;
    // These need hasScales().
    tuning::LoopGains toPhysical(const Gains& gains) const;
    /// `rest` with the speed and position gains, the filter and any bound notch of `physical`.
    Gains fromPhysical(const tuning::LoopGains& physical, Gains rest) const;
    tuning::SearchOptions searchOptions(const tuning::LoopGains& base) const;

    /// "V-K 150000 mA/1000rpm, V-Ti 10000 µs", of one loop or all.
    std::string describe(const Gains& gains, std::optional<Loop> loop = std::nullopt) const;

private:
    std::vector<GainRegister> registers_;
};

/// Each must name a numeric setting of the drive, and each role and parameter may occur once.
Result<> checkBindings(const Device& drive, const std::vector<Binding>& bindings);

}  // namespace servodesk::tuner
