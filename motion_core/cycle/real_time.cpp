#include "motion_core/cycle/real_time.h"

#ifdef __linux__
#include <cerrno>
#include <csignal>
#include <ctime>

#include <pthread.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#else
#include <thread>
#endif

namespace servodesk::core {

#ifdef __linux__

RealTimeClaim::RealTimeClaim() {
    pthread_setname_np(pthread_self(), "motion core");
    sigset_t signals;
    sigfillset(&signals);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    // An ordinary thread's timers are otherwise put off by up to 50 µs.
    prctl(PR_SET_TIMERSLACK, 1);
    // Only the pages in use, not all of Qt. This comes first, since it takes milliseconds.
    rights_.hasLockedMemory = mlockall(MCL_CURRENT | MCL_ONFAULT) == 0;
    const sched_param priority{.sched_priority = kPriority};
    rights_.hasPriority = pthread_setschedparam(pthread_self(), SCHED_FIFO, &priority) == 0;
}

RealTimeClaim::~RealTimeClaim() {
    const sched_param ordinary{};
    pthread_setschedparam(pthread_self(), SCHED_OTHER, &ordinary);
    if (rights_.hasLockedMemory) {
        munlockall();
    }
}

void sleepUntil(Nanoseconds deadline) {
    const timespec when{.tv_sec = deadline.count() / std::nano::den,
                        .tv_nsec = deadline.count() % std::nano::den};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, nullptr) == EINTR) {
    }
}

#else

RealTimeClaim::RealTimeClaim() = default;
RealTimeClaim::~RealTimeClaim() = default;

void sleepUntil(Nanoseconds deadline) {
    std::this_thread::sleep_until(std::chrono::steady_clock::time_point(deadline));
}

#endif

}  // namespace servodesk::core
