#include "ui/scope/panel/setting_finder.h"

#include <algorithm>

namespace servodesk::ui {

bool hasSettingsOfOneDevice(const Capture& capture) {
    return std::ranges::all_of(capture.settings, [&capture](const CaptureSetting& setting) {
        return setting.source == capture.settings.front().source;
    });
}

SettingFinder::SettingFinder(const Capture& shown, const Capture& other)
    : ignoresSource_(hasSettingsOfOneDevice(shown) && hasSettingsOfOneDevice(other)) {
    for (const CaptureSetting& setting : other.settings) {
        others_[{ignoresSource_ ? std::string() : setting.source, setting.name}] = &setting;
    }
}

const CaptureSetting* SettingFinder::counterpartOf(const CaptureSetting& setting) const {
    const auto found = others_.find({ignoresSource_ ? std::string() : setting.source, setting.name});
    return found != others_.end() ? found->second : nullptr;
}

bool SettingFinder::canCompare(const CaptureSetting& setting) const {
    const CaptureSetting* other = counterpartOf(setting);
    // An empty value could not be read.
    return other != nullptr && !other->value.empty() && !setting.value.empty();
}

bool SettingFinder::differs(const CaptureSetting& setting) const {
    return canCompare(setting) && counterpartOf(setting)->value != setting.value;
}

}  // namespace servodesk::ui
