#include "app/project/settings_survey.h"

#include <algorithm>

namespace servodesk {

void SettingsSurvey::start(const std::function<bool(const Parameter&)>& isWanted) {
    stop();
    if (device_.state() == Device::State::Offline) {
        return;
    }
    std::vector<ParameterRef> settings;
    for (const ParameterRef& each : device_.dictionary().parameters()) {
        if (each->kind != ParameterKind::Setting || each->isWriteOnly || !isWanted(*each)) {
            continue;
        }
        if (device_.checkAvailable(each->name)) {
            settings.push_back(each);
        } else if (!each->isSimulatorOnly) {
            ++unread_;
        }
    }
    tasks_.keep(read(std::move(settings)));
}

void SettingsSurvey::stop() {
    tasks_.clear();
    remaining_ = 0;
    unread_ = 0;
    changed.notify();
}

Task<Done> SettingsSurvey::read(std::vector<ParameterRef> settings) {
    constexpr std::size_t kSettingsInStep = 16;
    const Dispatch polling{.priority = Priority::Polling};
    remaining_ = settings.size();
    changed.notify();
    while (remaining_ > 0) {
        const std::size_t count =
            device_.link().readsManyAtOnce() ? remaining_ : std::min(remaining_, kSettingsInStep);
        const auto first = settings.end() - static_cast<std::ptrdiff_t>(remaining_);
        const std::vector<ParameterRef> step(first, first + static_cast<std::ptrdiff_t>(count));
        const std::vector<Result<Reading>> results = co_await device_.readParameters(step, polling);
        for (const Result<Reading>& result : results) {
            unread_ += result ? 0U : 1U;
        }
        remaining_ -= count;
        changed.notify();
    }
    co_return Done{};
}

}  // namespace servodesk
