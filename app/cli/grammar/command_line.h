#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace servodesk::cli {

/// All of servoctl, on the real clock. Returns the exit status: 0 done, 1 refused or failed, 2 wrong usage.
int runCommandLine(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

}  // namespace servodesk::cli
