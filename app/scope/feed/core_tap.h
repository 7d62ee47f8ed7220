#pragma once

#include "app/scope/feed/tap.h"

namespace servodesk {

namespace motion {
class MotionService;
}

/// Takes the core's rows a block at a time. It survives a restart of the core, and a change of its probes
/// loses no cycle.
std::unique_ptr<Tap> openCoreTap(motion::MotionService& service, TapHandlers handlers);

}  // namespace servodesk
