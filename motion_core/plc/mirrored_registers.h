#pragma once

#include "motion_core/memory/memories.h"

/// Which registers a PLC sees in its Mirror, and what a store to each may do.
namespace servodesk::core::plc {

enum class Access : std::uint8_t {
    ReadOnly,
    Plain,
    Anyone,
    MovesPath,  ///< it moves the servos that follow the interpolator
    StartsMove,
};

/// `count` registers, one after the other.
struct MirroredRow {
    std::size_t offset;
    RegisterType type;
    std::size_t count;
    Access access;
};

/// Of one block, in the order in which they are published. All guards count as one block.
std::span<const MirroredRow> mirroredRowsOf(Memory memory);

}  // namespace servodesk::core::plc
