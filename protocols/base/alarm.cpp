#include "protocols/base/alarm.h"

#include <algorithm>

#include <QSocketNotifier>
#include <QTimer>

#ifdef __linux__
#include <sys/timerfd.h>
#include <unistd.h>
#endif

namespace servodesk {
namespace {

using namespace std::chrono_literals;

class PortableAlarm final : public Alarm {
public:
    explicit PortableAlarm(std::function<void()> ring) {
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.setSingleShot(true);
        QObject::connect(&timer_, &QTimer::timeout, &timer_, std::move(ring));
    }

    void set(std::optional<Nanoseconds> deadline) override {
        if (!deadline) {
            timer_.stop();
            return;
        }
        // QTimer counts in an int, so a far deadline is reached in stages.
        const Nanoseconds wait = std::clamp<Nanoseconds>(*deadline - monotonicNow(), 0h, 24h);
        timer_.start(std::chrono::ceil<std::chrono::milliseconds>(wait));
    }

private:
    QTimer timer_;
};

#ifdef __linux__
class TimerFdAlarm final : public Alarm {
public:
    TimerFdAlarm(int descriptor, std::function<void()> ring)
        : descriptor_(descriptor), notifier_(descriptor, QSocketNotifier::Read) {
        QObject::connect(&notifier_, &QSocketNotifier::activated, &notifier_, std::move(ring));
    }

    ~TimerFdAlarm() override {
        notifier_.setEnabled(false);
        ::close(descriptor_);
    }

    // Setting the timer also clears its expiry, so the descriptor is never read.
    void set(std::optional<Nanoseconds> deadline) override {
        // Zero disarms it.
        const Nanoseconds time = deadline ? std::max(*deadline, 1ns) : 0ns;
        const itimerspec setting{.it_value = {.tv_sec = time / 1s, .tv_nsec = (time % 1s).count()}};
        timerfd_settime(descriptor_, TFD_TIMER_ABSTIME, &setting, nullptr);
    }

private:
    int descriptor_;
    QSocketNotifier notifier_;
};
#endif

}  // namespace

std::unique_ptr<Alarm> makeAlarm(std::function<void()> ring) {
#ifdef __linux__
    if (const int descriptor = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC); descriptor >= 0) {
        return std::make_unique<TimerFdAlarm>(descriptor, std::move(ring));
    }
#endif
    return makePortableAlarm(std::move(ring));
}

std::unique_ptr<Alarm> makePortableAlarm(std::function<void()> ring) {
    return std::make_unique<PortableAlarm>(std::move(ring));
}

}  // namespace servodesk
