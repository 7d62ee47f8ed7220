#include "protocols/base/scheduler.h"

namespace servodesk {

Scheduler::TimerId Scheduler::at(Nanoseconds deadline, Action action) {
    const TimerId id{deadline, ++serial_};
    const auto place = timers_.emplace(id, std::move(action)).first;
    if (place == timers_.begin()) {
        deadlineChanged();
    }
    return id;
}

void Scheduler::cancel(TimerId id) {
    // The action dies after the map is whole again: what it owns may cancel other timers.
    const auto node = timers_.extract(id);
}

std::optional<Nanoseconds> Scheduler::nextDeadline() const {
    if (timers_.empty()) {
        return std::nullopt;
    }
    return timers_.begin()->first.first;
}

void Scheduler::runNextTimer() {
    const auto node = timers_.extract(timers_.begin());
    node.mapped()();
}

void Scheduler::dropTimers() {
    while (!timers_.empty()) {
        cancel(timers_.begin()->first);
    }
}

void Timer::startAt(Nanoseconds deadline, Scheduler::Action action) {
    stop();
    id_ = scheduler_.at(deadline, [this, action = std::move(action)] {
        id_.reset();
        action();
    });
}

void Timer::stop() {
    if (id_) {
        const Scheduler::TimerId id = *id_;
        id_.reset();
        scheduler_.cancel(id);
    }
}

}  // namespace servodesk
