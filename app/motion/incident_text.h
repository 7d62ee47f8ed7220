#pragma once

#include <string>

#include "motion_core/cycle/real_time.h"
#include "motion_core/memory/incident.h"
#include "motion_core/servo/settings.h"

namespace servodesk::motion {

/// The servo, the cause, and what the axis did about it, in whole sentences.
std::string describe(const core::Incident& incident, const core::Settings& settings);

/// Its parts. The second is empty, or begins with a space.
std::string causeOf(const core::Incident& incident, const core::Settings& settings);
std::string consequenceOf(const core::Incident& incident);

/// Which rights the cycle lacks, and how to grant them. Empty if it has all.
std::string describe(core::RealTimeRights rights);

/// A few words, such as "Speed limit".
std::string labelOf(core::Problem problem);

}  // namespace servodesk::motion
