#pragma once

#include <functional>
#include <string>
#include <vector>

#include "motion_core/servo/settings.h"
#include "protocols/base/result.h"

/// The keys of TGM.INI that we know, and the values that each takes.
namespace servodesk::motion {

struct IniKey {
    /// Empty if TG Motion does not publish it.
    std::string section;
    /// With "[]" for an index.
    std::string name;
    /// Every value is a number, an address too.
    std::function<Result<double>(std::string_view text)> parse;
    /// A warning about a value that parses, or "". May be null.
    std::string (*caution)(double value) = nullptr;
    /// Its place in the settings. Null if the core has no use for it.
    std::function<void(core::Settings&, std::size_t servo, double value)> store;
    /// Absent if the settings say that the key is not given.
    std::function<std::optional<double>(const core::Settings&, std::size_t servo)> load;

    bool isHex = false;
    /// Ours, in one of TG Motion's sections. A controller's file may mean something else by that name, so a
    /// bad value is only a warning.
    bool isGuest = false;

    bool isOurs() const { return section.starts_with("ServoDesk"); }
    /// The indices that it takes are below this.
    std::size_t count() const;
    /// "Servo[03].Type"
    std::string nameFor(std::size_t index) const;
};

const std::vector<IniKey>& iniKeys();

/// One of core::kCycleTimesUs.
Result<int> parseCycleTime(std::string_view text);

}  // namespace servodesk::motion
