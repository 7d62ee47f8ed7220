#include "protocols/base/event_loop_scheduler.h"

#include <atomic>
#include <future>

#include <QCoreApplication>
#include <QEventLoop>
#include <QThread>

#include "protocols/base/alarm.h"

namespace servodesk {
namespace {

/// About what waking a sleeping thread takes. It is a twentieth of an exchange at 57600 b/s, so the alarm
/// rings that much early, and what is left is waited out awake.
constexpr std::chrono::microseconds kWakeUpTime{120};

}  // namespace

struct EventLoopScheduler::Parts {
    QObject receiver;
    std::unique_ptr<Alarm> alarm;
    std::atomic<bool> isClosing = false;
};

EventLoopScheduler::EventLoopScheduler() : parts_(std::make_unique<Parts>()) {
    parts_->alarm = makeAlarm([this] { runDueTimers(); });
}

EventLoopScheduler::~EventLoopScheduler() {
    // What the dropped actions own may still post or cancel as it dies, so they go first.
    parts_->isClosing = true;
    QCoreApplication::removePostedEvents(&parts_->receiver);
    dropTimers();
}

void EventLoopScheduler::post(Action action) {
    if (!parts_->isClosing) {
        QMetaObject::invokeMethod(&parts_->receiver, std::move(action), Qt::QueuedConnection);
    }
}

void EventLoopScheduler::deadlineChanged() {
    const std::optional<Nanoseconds> deadline = nextDeadline();
    parts_->alarm->set(deadline ? std::optional(*deadline - kWakeUpTime) : std::nullopt);
}

void EventLoopScheduler::runDueTimers() {
    // Only what is due now runs, so that timers which renew themselves leave room for input.
    Nanoseconds wokenAt = now();
    const Nanoseconds first = nextDeadline().value_or(wokenAt);
    while (wokenAt < first && first - wokenAt <= kWakeUpTime) {
        wokenAt = now();
    }
    while (nextDeadline().value_or(Nanoseconds::max()) <= wokenAt) {
        runNextTimer();
    }
    deadlineChanged();
}

struct PortThread::Parts {
    std::unique_ptr<QThread> thread;
    Scheduler* scheduler = nullptr;
    std::promise<void> started;
};

PortThread::PortThread() : parts_(std::make_unique<Parts>()) {
    // Qt's own event loop wakes faster than GLib's, which only the window's thread has a use for.
    qputenv("QT_NO_THREADED_GLIB", "1");
    std::future<void> started = parts_->started.get_future();
    parts_->thread.reset(QThread::create([parts = parts_.get()] {
        QEventLoop loop;
        EventLoopScheduler scheduler;
        parts->scheduler = &scheduler;
        parts->started.set_value();
        loop.exec();
    }));
    parts_->thread->setObjectName("ports");
    parts_->thread->start();
    started.wait();
}

PortThread::~PortThread() {
    parts_->scheduler->post([] { QThread::currentThread()->quit(); });
    parts_->thread->wait();
}

Scheduler& PortThread::scheduler() {
    return *parts_->scheduler;
}

}  // namespace servodesk
