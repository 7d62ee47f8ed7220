#include "protocols/base/virtual_scheduler.h"

namespace servodesk {

void VirtualScheduler::advance(Nanoseconds duration) {
    advanceUntil([] { return false; }, duration);
}

bool VirtualScheduler::advanceUntil(const std::function<bool()>& done, Nanoseconds limit) {
    const Nanoseconds end = now_ + limit;
    while (!done()) {
        const std::optional<Nanoseconds> deadline = nextDeadline();
        if (!deadline || *deadline > end) {
            now_ = end;
            return done();
        }
        now_ = std::max(now_, *deadline);
        runNextTimer();
    }
    return true;
}

}  // namespace servodesk
