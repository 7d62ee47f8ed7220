#pragma once

#include "protocols/base/background.h"

namespace servodesk::ui {

/// Does one piece of work at a time on another thread, and delivers only the result of the newest. Unlike
/// dropping a task, replacing or cancelling the work never waits for it.
template <class T>
class NewestWork {
public:
    explicit NewestWork(Scheduler& scheduler) : scheduler_(scheduler) {}

    void start(std::function<T()> work, std::function<void(T)> done) {
        waiting_ = std::move(work);
        done_ = std::move(done);
        if (!std::exchange(isWorking_, true)) {
            tasks_.keep(workOff());
        }
    }

    void cancel() {
        waiting_ = nullptr;
        done_ = nullptr;
    }

    /// A result is still to be delivered.
    bool isPending() const { return done_ != nullptr; }

private:
    Task<Done> workOff() {
        std::optional<T> newest;
        while (waiting_) {
            const Task<T> working = inBackground(scheduler_, std::exchange(waiting_, nullptr));
            T result = co_await working;
            newest.emplace(std::move(result));
        }
        isWorking_ = false;
        if (const std::function<void(T)> done = std::exchange(done_, nullptr)) {
            done(std::move(*newest));
        }
        co_return Done{};
    }

    Scheduler& scheduler_;
    std::function<T()> waiting_;
    std::function<void(T)> done_;
    bool isWorking_ = false;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
