#include "protocols/base/task.h"

namespace servodesk {

Task<Done> sleepFor(Scheduler& scheduler, Nanoseconds duration) {
    const Pending<Done> woken;
    Timer timer(scheduler);
    timer.start(duration, [wake = woken.resolver()] { wake(Done{}); });
    co_await woken;
    co_return Done{};
}

void TaskScope::keep(Task<Done> task) {
    tasks_.remove_if([](const Task<Done>& old) { return old.isDone(); });
    tasks_.push_back(std::move(task));
}

}  // namespace servodesk
