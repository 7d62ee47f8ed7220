#pragma once

#include "app/device/device.h"
#include "app/tuning/history/history.h"

namespace servodesk {
class BusService;
namespace ethercat {
struct SlavePlan;
}
}  // namespace servodesk

/// What the tuner needs to know of a drive, beside its gains.
namespace servodesk::tuner {

/// Where a servo of the motion core is on the running bus.
struct ServoPlace {
    const ethercat::SlavePlan* slave = nullptr;
    std::size_t axis = 1;  ///< from 1
    std::size_t servo = 0;
};
/// Of all servos that are on drives. Empty unless ServoDesk is master.
std::vector<ServoPlace> servoPlaces(const BusService& bus);
/// Absent unless `mover` is such a servo.
std::optional<ServoPlace> placeOfServo(const Device& mover);
/// The same for an axis of an EtherCAT slave.
std::optional<ServoPlace> placeOfDrive(const BusService& bus, const DeviceAddress& address, std::size_t axis);
std::string driveAddressOf(const BusService& bus, const ServoPlace& place);

/// As last read.
struct Currents {
    std::string unit = "A";
    std::optional<double> rated;
    std::optional<double> limit;  ///< of the speed regulator's output
};
Currents currentsOf(const Device& drive, std::size_t axis);
/// What one unit of those is.
Task<Result<double>> amperesPerUnitOf(Device& drive, std::size_t axis);
/// The settings that currentsOf() reads.
std::vector<std::string> currentSettingsOf(const Device& drive, std::size_t axis);
/// The values that would lower the limit to `current`. Empty if the drive has no such setting.
Gains limitedTo(const Device& drive, std::size_t axis, double current);

/// Those of `names` that this axis has, under its own names.
std::vector<std::string> availableOn(const Device& drive, std::size_t axis,
                                     const std::vector<std::string>& names);

/// A live value, and the factor to turns, rpm or the current's unit.
struct Gauge {
    ParameterRef parameter;  ///< null if there is none in a known unit
    double factor = 1;

    explicit operator bool() const { return parameter != nullptr; }
};

struct Gauges {
    Gauge position;
    Gauge speed;
    Gauge current;
    Gauge followingError;
    Gauge speedCommand;
    Gauge currentCommand;
    Gauge inputs;
};
Gauges gaugesOf(const Device& mover, const Axis& controls, std::size_t axis);
Task<Result<double>> readGauge(Device& mover, Gauge gauge);

}  // namespace servodesk::tuner
