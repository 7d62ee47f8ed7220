#pragma once

#include "app/device/link.h"

namespace servodesk {

struct ParameterSet;

/// A link to the settings of a file. Values that this release has no name for are kept too.
Result<std::unique_ptr<Link>> makeOfflineLink(const ParameterSet& settings);

/// What such a link holds. Null for any other link.
const ParameterSet* fileBehind(const Link& link);

}  // namespace servodesk
