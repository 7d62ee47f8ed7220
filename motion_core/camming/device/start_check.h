#pragma once

#include "motion_core/camming/faults.h"

/// What keeps a table from being started, found inside a cycle: with no allocation, and in a bounded time.
namespace servodesk::camming {

/// The error that the table would come to at any speed, as check() finds it. If its loops are too tangled to
/// follow in that time, any row that is in error counts, whether or not it would be reached.
Fault foreseenError(const Table& table, const Scales& scales);

struct Cell {
    int row = 0;
    Column column = Column::G;
};
std::optional<Cell> firstCellOutOfRange(const Table& table);

}  // namespace servodesk::camming
