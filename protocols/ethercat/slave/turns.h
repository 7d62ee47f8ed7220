#pragma once

#include <list>

#include "protocols/base/task.h"

namespace servodesk::ethercat {

/// Lets tasks use something one at a time, in the order in which they came.
class Turns {
public:
    explicit Turns(Scheduler& scheduler) : scheduler_(scheduler) {}

    /// A place in the queue, given up with the object: `const Ticket ticket(turns); co_await ticket.turn;`
    class Ticket {
    public:
        explicit Ticket(Turns& turns)
            : turns_(turns), place_(turns.queue_.insert(turns.queue_.end(), turn.resolver())) {
            if (turns.queue_.size() == 1) {
                (*place_)(Done{});
            }
        }
        ~Ticket() {
            const bool wasFirst = place_ == turns_.queue_.begin();
            turns_.queue_.erase(place_);
            if (wasFirst && !turns_.queue_.empty()) {
                turns_.scheduler_.post([next = turns_.queue_.front()] { next(Done{}); });
            }
        }
        Ticket(const Ticket&) = delete;
        Ticket& operator=(const Ticket&) = delete;

        const Pending<Done> turn;

    private:
        Turns& turns_;
        std::list<std::function<void(Done)>>::iterator place_;
    };

private:
    Scheduler& scheduler_;
    std::list<std::function<void(Done)>> queue_;
};

}  // namespace servodesk::ethercat
