#pragma once

#include "motion_core/servo/settings.h"
#include "protocols/ethercat/bus/slave_plan.h"

/// Which drive is behind which servo.
namespace servodesk::ethercat {

/// The values of Servo[NN].Type that the master gives. TG Motion has none for a generic drive.
constexpr std::uint32_t kTgzType = 9;
constexpr std::uint32_t kTgzCoeType = 99;
constexpr std::uint32_t kCia402Type = 402;

/// The PDO that a servo's type chooses on a TGZ. 0 if the type is another drive's.
std::uint16_t tgzOutputPdoOf(const core::ServoSettings& servo);
/// Some servo has a type. Otherwise the axes are numbered in bus order.
bool hasMapping(const core::Settings& settings);

/// Those servos that `settings` gives a type go to the drives that it names. If it gives none a type, all
/// axes are numbered in bus order. I/O units always are. Gives `settings` with each drive filled in, and
/// adds to `notes` what the user should know.
Result<core::Settings> mapAxes(std::span<SlavePlan> slaves, core::Settings settings,
                               std::vector<std::string>& notes);

}  // namespace servodesk::ethercat
