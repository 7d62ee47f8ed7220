#pragma once

#include <optional>
#include <string>

#include "app/cams/gear/gear_cam.h"
#include "motion_core/camming/table.h"
#include "protocols/base/result.h"

namespace servodesk::cams {

/// The master or the slave, as CAMMING4 measures it: `measure` Um for `pulse` counts.
struct AxisMeasure {
    std::string unit = "mm";
    std::int32_t measure = 1;
    std::int32_t pulse = 1;

    /// A count is then a Um, whatever the decimals.
    bool isUnset() const { return measure == 1 && pulse == 1; }
    double umPerCount() const { return static_cast<double>(measure) / pulse; }
    bool operator==(const AxisMeasure&) const = default;
};

/// What the slave can do, in its unit and seconds. An absent limit is not checked.
struct SlaveLimits {
    std::optional<double> stroke;  ///< from the lowest position to the highest
    std::optional<double> speed;
    std::optional<double> acceleration;
    std::optional<double> rmsAcceleration;  ///< what the motor's rated torque gives
    std::optional<double> jerk;
    /// minpos and maxpos, from where the cam starts.
    std::optional<double> lowestPosition;
    std::optional<double> highestPosition;

    bool operator==(const SlaveLimits&) const = default;
};

/// A cam with all that its numbers mean. It may have errors.
struct CamDesign {
    std::string name;
    std::string notes;
    AxisMeasure master;
    AxisMeasure slave;
    /// decpt, 0 to 3: the table holds both axes' units with this many places, and without the point.
    int decimals = 0;
    SlaveLimits limits;
    double lineSpeed = 1000;           ///< of the master, in its unit a second
    double sampleTimeMs = 1;           ///< of the controller that will run it
    std::string deviceName = "AxisX";  ///< in QCL

    camming::Table table;
    /// If present, this is a design for TG Motion's GEAR, and `table` is blank.
    std::optional<GearCam> gear;

    camming::Scales scales() const { return {slave.umPerCount(), master.umPerCount(), decimals}; }
    double umPerUnit() const { return scales().umPerUnit(); }
    bool operator==(const CamDesign&) const = default;
};

/// Of all but the rows and segments: resolutions, decimals, limits, line speed, sample time and device name.
Result<> checkSettings(const CamDesign& design);

/// The same cam in finer or coarser Um. Refuses if a cell or a resolution cannot follow exactly.
Result<CamDesign> withDecimals(const CamDesign& design, int decimals);

}  // namespace servodesk::cams
