#pragma once

#include <string>
#include <vector>

#include "motion_core/servo/settings.h"
#include "protocols/base/result.h"

/// TG Motion's configuration file, TGM.INI. docs/tgm-ini.md lists its keys and ours.
namespace servodesk::motion {

constexpr std::size_t kLargestIniBytes = std::size_t{256} * 1024;

struct IniFinding {
    int line = 0;          ///< from 1
    bool isError = false;  ///< else a warning
    std::string message;   ///< the cause, without the line
};

struct CheckedIni {
    /// Not to be used if there is an error.
    core::Settings settings;
    std::vector<IniFinding> findings;  ///< by line
};

/// `text` is as readTextFile() gives it. An empty one has the default settings.
CheckedIni checkTgmIni(std::string_view text);

/// The settings, or all errors, each on a line as "NAME:LINE: cause".
Result<core::Settings> parseTgmIni(std::string_view text, const std::string& name);

/// `text` with only those keys changed in which it differs from `settings`.
std::string withSettings(std::string_view text, const core::Settings& settings);

Result<std::string> readTgmIni(const std::string& path);
/// Atomic, and with the line ends that a controller expects.
Result<> writeTgmIni(const std::string& path, std::string_view text);

}  // namespace servodesk::motion
