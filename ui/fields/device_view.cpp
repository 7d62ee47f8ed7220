#include "ui/fields/device_view.h"

#include <algorithm>

namespace servodesk::ui {

DeviceView::DeviceView(Device& device, std::vector<std::string> names, QWidget* parent)
    : QWidget(parent), device_(device), names_(std::move(names)) {}

std::optional<Value> DeviceView::valueOf(const std::string& name) const {
    Reading reading = device_.reading(name);
    if (reading.quality == Quality::Unknown || !device_.checkAvailable(name)) {
        return std::nullopt;
    }
    return std::move(reading.value);
}

std::string DeviceView::choiceOf(const std::string& name) const {
    const std::optional<Value> value = valueOf(name);
    const std::string* key = value ? std::get_if<std::string>(&*value) : nullptr;
    return key != nullptr ? *key : std::string();
}

void DeviceView::showEvent(QShowEvent* /*event*/) {
    subscriptions_ = {
        device_.changed.connect([this] { refresh(); }),
        device_.dictionaryChanged.connect([this] {
            watchWhatIsReadable();
            refresh();
        }),
        device_.readingChanged.connect([this](const std::string& name) {
            if (std::ranges::find(names_, name) != names_.end()) {
                refresh();
            }
        }),
    };
    watchWhatIsReadable();
    refresh();
}

void DeviceView::hideEvent(QHideEvent* /*event*/) {
    subscriptions_.clear();
    watch_.reset();
}

void DeviceView::watchWhatIsReadable() {
    std::vector<std::string> readable;
    for (const std::string& name : names_) {
        const ParameterRef parameter = device_.dictionary().find(name);
        if (parameter && parameter->kind != ParameterKind::Command && device_.checkAvailable(name)) {
            readable.push_back(name);
        }
    }
    watch_ = readable.empty() ? nullptr : device_.watch(std::move(readable));
}

Result<> checkUsable(const Device& device, const std::string& name) {
    Result<> available = device.checkAvailable(name);
    const ParameterRef parameter = device.dictionary().find(name);
    if (!available || !parameter || parameter->choices.empty()) {
        return available;
    }
    const bool hasCode =
        std::ranges::any_of(parameter->choices, [](const Choice& choice) { return choice.code.has_value(); });
    return hasCode ? available : device.checkAvailable(name, parameter->choices.front().key);
}

}  // namespace servodesk::ui
