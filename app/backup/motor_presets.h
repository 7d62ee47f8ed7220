#pragma once

#include <vector>

#include "app/backup/parameter_set.h"

/// Motor data with the regulator settings that go with them: our generic ones, and the user's own.
namespace servodesk {

struct MotorPreset {
    ParameterSet set;  ///< its title is never empty
    std::string path;

    bool isBuiltIn() const { return path.starts_with(':'); }
};

struct MotorPresets {
    std::vector<MotorPreset> presets;   ///< ours first, each group by title
    std::vector<std::string> problems;  ///< one for each file that cannot be used

    /// Ignores letter case. Null if the user has no such preset.
    const MotorPreset* findOwn(const std::string& title) const;
};

/// Whatever else a file holds, a preset has motor and regulator settings only.
MotorPresets listMotorPresets();

/// Saves the motor and regulator settings of `settings` as the user's own preset, in place of any of that
/// title, and returns it.
Result<MotorPreset> saveMotorPreset(ParameterSet settings, const std::string& title);

Result<> deleteMotorPreset(const MotorPreset& preset);

}  // namespace servodesk
