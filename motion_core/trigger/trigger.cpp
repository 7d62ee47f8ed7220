#include "motion_core/trigger/trigger.h"

#include <algorithm>

namespace servodesk::trigger {

std::size_t Trigger::addInput(std::size_t condition) {
    inputs_.push_back({condition, Detector(plan_.conditions.at(condition)), {}, false});
    return inputs_.size() - 1;
}

void Trigger::feed(std::size_t input, std::span<const Nanoseconds> times, std::span<const double> values) {
    Input& fed = inputs_[input];
    const bool keepsAll = isState(plan_.conditions[fed.condition].test);
    for (std::size_t index = 0; index < times.size(); ++index) {
        if (const bool holds = fed.detector.take(values[index]); holds || keepsAll) {
            fed.waiting.push_back({times[index], holds});
        }
    }
}

std::size_t Trigger::waitingCount() const {
    std::size_t count = 0;
    for (const Input& input : inputs_) {
        count += input.waiting.size();
    }
    return count;
}

std::optional<Nanoseconds> Trigger::earliestWaiting() const {
    std::optional<Nanoseconds> earliest;
    for (const Input& input : inputs_) {
        if (!input.waiting.empty()) {
            earliest = std::min(earliest.value_or(Nanoseconds::max()), input.waiting.front().time);
        }
    }
    return earliest;
}

std::optional<Firing> Trigger::dueWithoutSignal() const {
    std::optional<Firing> due;
    const std::optional<Nanoseconds> patience = plan_.conditions.empty() ? Nanoseconds(0) : plan_.patience;
    if (armedFrom_ && patience) {
        due = Firing{*armedFrom_ + *patience, Firing::Reason::Unprompted};
    }
    if (forcedAt_ && (!due || *forcedAt_ <= due->time)) {
        due = Firing{*forcedAt_, Firing::Reason::Forced};
    }
    return due;
}

std::optional<Firing> Trigger::next(Nanoseconds time) {
    const std::optional<Firing> due = dueWithoutSignal();
    const Nanoseconds last = due ? std::min(time, due->time) : time;
    for (auto moment = earliestWaiting(); moment && *moment <= last; moment = earliestWaiting()) {
        if (const std::optional<std::size_t> input = judge(*moment)) {
            return fire({*moment, Firing::Reason::Met, *input});
        }
    }
    return due && due->time <= time ? std::optional(fire(*due)) : std::nullopt;
}

std::optional<std::size_t> Trigger::judge(Nanoseconds time) {
    std::optional<std::size_t> cause;
    for (std::size_t index = 0; index < inputs_.size(); ++index) {
        Input& input = inputs_[index];
        const bool isEvent = !isState(plan_.conditions[input.condition].test);
        input.holds = input.holds && !isEvent;
        for (; !input.waiting.empty() && input.waiting.front().time == time; input.waiting.pop_front()) {
            input.holds = input.waiting.front().holds;
            if (input.holds && (isEvent || !cause)) {
                cause = index;
            }
        }
    }
    const bool fires = cause && armedFrom_ && time >= *armedFrom_ &&
                       (plan_.combination == Combination::Any || completesAll());
    return fires ? cause : std::nullopt;
}

bool Trigger::holds(std::size_t condition) const {
    return std::ranges::any_of(
        inputs_, [condition](const Input& input) { return input.condition == condition && input.holds; });
}

bool Trigger::completesAll() {
    for (std::size_t condition = 0; condition < hasCome_.size(); ++condition) {
        if (isState(plan_.conditions[condition].test) && !holds(condition)) {
            return false;
        }
    }
    bool isComplete = true;
    for (std::size_t condition = 0; condition < hasCome_.size(); ++condition) {
        hasCome_[condition] = hasCome_[condition] || holds(condition);
        isComplete = isComplete && hasCome_[condition];
    }
    return isComplete;
}

Firing Trigger::fire(Firing firing) {
    // The tenth keeps a record that is all pre-trigger from being taken again at every sample.
    armedFrom_ = firing.time +
                 std::max({plan_.after, plan_.holdOff, (plan_.before + plan_.after) / 10, Nanoseconds(1)});
    forcedAt_.reset();
    hasCome_.assign(hasCome_.size(), false);
    return firing;
}

}  // namespace servodesk::trigger
