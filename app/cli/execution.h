#pragma once

#include "app/cli/commands.h"

namespace servodesk::cli {

// The exit statuses.
constexpr int kDone = 0;
constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

using Command = std::function<Task<Result<>>(Context&)>;

/// Runs it on a workbench of its own until it ends or is interrupted, and gives the exit status.
int execute(const Command& command, std::ostream& out, std::ostream& err);

}  // namespace servodesk::cli
