#pragma once

#include <string>

#include "motion_core/memory/incident.h"
#include "motion_core/servo/settings.h"

namespace servodesk::motion {

/// The servo, the cause, and what the axis did about it, in whole sentences.
std::string describe(const core::Incident& incident, const core::Settings& settings);

/// The cause alone.
std::string causeOf(const core::Incident& incident, const core::Settings& settings);

/// A few words, such as "Speed limit".
std::string labelOf(core::Problem problem);

}  // namespace servodesk::motion
