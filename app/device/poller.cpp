#include "app/device/poller.h"

#include <set>

#include "app/device/device.h"

namespace servodesk {
namespace {

constexpr std::chrono::seconds kSettingPeriod{3};
/// Spreads a page of settings over several rounds, so that refreshing it never stalls the live values.
constexpr int kSettingsPerRound = 4;

/// An object such as the controlword can be read back. A TGA's command, or a DOMAIN, cannot.
bool isBlindCommand(const Parameter& parameter) {
    return parameter.kind == ParameterKind::Command &&
           (!parameter.subIndex || parameter.encoding != Encoding::Number);
}

}  // namespace

Subscription Poller::watch(std::vector<std::string> names, bool briskly) {
    auto interest = std::make_shared<Interest>(Interest{std::move(names), briskly});
    interests_.emplace_back(interest);
    return interest;
}

std::vector<std::string> Poller::namesDue() {
    std::erase_if(interests_, [](const auto& interest) { return interest.expired(); });
    const Nanoseconds now = device_.scheduler().now();
    std::vector<std::string> due;
    std::multimap<Nanoseconds, std::string> ageing;
    std::set<std::string> seen;
    const auto add = [&](const std::string& name) {
        if (seen.insert(name).second) {
            due.push_back(name);
        }
    };
    for (const auto& entry : interests_) {
        const std::shared_ptr<Interest> interest = entry.lock();
        for (const std::string& name : interest->names) {
            const ParameterRef parameter = device_.dictionary().find(name);
            if (!parameter || isBlindCommand(*parameter) || parameter->isWriteOnly ||
                !device_.checkAvailable(name)) {
                continue;
            }
            const bool isSlow =
                parameter->kind == ParameterKind::Setting || parameter->kind == ParameterKind::Surroundings;
            // What the drive refuses is asked for again, but not at the cost of the rest.
            const bool isWanted =
                !isSlow || interest->briskly || device_.reading(name).quality != Quality::Good;
            if (interest->isNew || (isWanted && (interest->briskly || !refused_.contains(name)))) {
                add(name);
            } else if (now - lastTried_[name] >= kSettingPeriod) {
                ageing.emplace(lastTried_[name], name);
            }
        }
        interest->isNew = false;
    }
    int refreshed = 0;
    const bool takesAll = device_.link().readsManyAtOnce();
    for (auto oldest = ageing.begin(); oldest != ageing.end() && (takesAll || refreshed < kSettingsPerRound);
         ++oldest, ++refreshed) {
        add(oldest->second);
    }
    return due;
}

void Poller::noteOutcome(const std::string& name, const Result<Reading>& result) {
    if (!result && result.error().cause == Cause::Rejected) {
        refused_.insert(name);
    } else {
        refused_.erase(name);
    }
}

Task<Done> Poller::readRound() {
    const Dispatch polling{.priority = Priority::Polling};
    const std::vector<std::string> due = namesDue();
    if (device_.link().readsManyAtOnce() && !due.empty()) {
        std::vector<ParameterRef> parameters;
        for (const std::string& name : due) {
            lastTried_[name] = device_.scheduler().now();
            parameters.push_back(device_.dictionary().find(name));
        }
        const std::vector<Result<Reading>> results = co_await device_.readParameters(parameters, polling);
        for (std::size_t index = 0; index < due.size(); ++index) {
            noteOutcome(due[index], results[index]);
        }
        co_return Done{};
    }
    for (const std::string& name : due) {
        const ParameterRef parameter = device_.dictionary().find(name);
        if (parameter && device_.isReady() && device_.checkAvailable(name)) {
            lastTried_[name] = device_.scheduler().now();
            const Result<Reading> result = co_await device_.readParameter(parameter, polling);
            noteOutcome(name, result);
        }
    }
    co_return Done{};
}

}  // namespace servodesk
