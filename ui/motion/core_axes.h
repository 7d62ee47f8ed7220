#pragma once

#include <QString>

#include "app/motion/core_axis.h"
#include "app/project/machine.h"

/// The motion core's axes among those of the project.
namespace servodesk::ui {

/// Null unless `axis` is one of the core's.
motion::CoreAxis* coreOf(const MachineAxis* axis);
/// By servo number.
Machine::Axes coreAxesOf(const Machine& machine);
/// Those that are on another bus than this.
Machine::Axes coreAxesOffBus(const Machine& machine, const std::string& bus);
/// "Feed, Knife", with a count in place of the rest of a long list.
QString namesOf(const Machine::Axes& axes);
/// Null unless it is open.
MachineAxis* axisOfServo(const Machine& machine, std::size_t servo);
/// Its axis's name, or "Servo 3" if it is not open.
QString nameOfServo(const Machine& machine, std::size_t servo);
/// The lowest that is not open. Absent if all are.
std::optional<std::size_t> firstFreeServo(const Machine& machine);

/// Posts the failure of a program that moved `servos`, unless it was by Stop, which has a banner of its own.
void announceFailure(const Machine& machine, core::ServoMask servos, const std::string& message);

/// Opens them in Observe, and makes the lowest current.
Result<> openServos(Machine& machine, core::ServoMask servos, const std::string& bus);

}  // namespace servodesk::ui
