#pragma once

#include "motion_core/camming/table.h"
#include "protocols/base/result.h"

/// Edits after which every 137 and 190 still leads to the row that it led to. Rows count from 1. A 138 always
/// leads to row 1, whatever stands there.
namespace servodesk::cams {

/// The first of `rows` gets the number `at`; their own targets stay as given. Refuses to push a row off the
/// table's end.
Result<camming::Table> insertRows(const camming::Table& table, int at, std::span<const camming::Row> rows);
/// `count` rows of code 130.
Result<camming::Table> insertRows(const camming::Table& table, int at, int count = 1);

/// Copies follow the last of them. A copied jump to one of the copied rows leads to that row's copy.
Result<camming::Table> duplicateRows(const camming::Table& table, int first, int count = 1);

/// A jump to a removed row leads to the row that followed it.
Result<camming::Table> removeRows(const camming::Table& table, int first, int count = 1);

/// Row `first` gets the number `to`, and the others of the block follow it.
Result<camming::Table> moveRows(const camming::Table& table, int first, int count, int to);

}  // namespace servodesk::cams
