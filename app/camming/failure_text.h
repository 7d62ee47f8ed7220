#pragma once

#include <string>

#include "motion_core/recipe/camming_failure.h"

namespace servodesk::camming {

/// "Error 3 in sector 2: ..."
std::string describeFault(bool isError, std::int32_t code, std::int32_t row);

/// `statement` is the text of the recipe's line.
std::string describeFailure(const core::CammingFailure& failure, const std::string& statement);

}  // namespace servodesk::camming
