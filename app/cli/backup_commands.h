#pragma once

#include "app/backup/restore.h"
#include "app/cli/commands.h"

/// What backup, restore and replace share.
namespace servodesk::cli {

/// As CSV, but for those that were right already.
void printRows(Context& context, const Device& drive, const std::vector<RestoreRow>& rows);

/// An interrupt cancels it.
Progress interruptible(Context& context);

/// Takes control for the move, and gives it back. An interrupt is Stop.
Task<Result<ReferenceMove>> makeMove(Context& context, Device& drive, ReferenceMove move, bool enables);

/// Says where the restore stands and which command comes next. It fails unless the goal was reached.
Result<> conclude(Context& context, const Device& drive, const RestoreReport& report);

}  // namespace servodesk::cli
