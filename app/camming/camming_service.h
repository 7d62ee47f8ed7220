#pragma once

#include "motion_core/memory/memories.h"

namespace servodesk::camming {

/// The motion core's CAMMING4 devices as the window's thread sees them.
class CammingService {
public:
    bool isAnyOpen() const { return open_ != 0; }

private:
    core::CammingMask open_ = 0;
};

}  // namespace servodesk::camming
