#pragma once

#include <coroutine>
#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <utility>

#include "protocols/base/scheduler.h"

// GCC 12 miscompiles co_await inside conditions and beside braced or lambda temporaries, so write it
// only as `auto result = co_await call(named, arguments);` or as a statement of its own. Coroutines
// take their arguments by value, unless these are known to outlive them.
namespace servodesk {

/// A procedure that starts at once and runs on its caller's thread. Destroying it abandons the work.
template <class T>
class [[nodiscard]] Task {
public:
    // NOLINTBEGIN(readability-identifier-naming): the language names these.
    struct promise_type {
        struct ResumeWaiter : std::suspend_always {
            std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> self) noexcept {
                return self.promise().waiter;
            }
        };

        Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
        std::suspend_never initial_suspend() noexcept { return {}; }
        ResumeWaiter final_suspend() noexcept { return {}; }
        void return_value(T result) { value.emplace(std::move(result)); }
        void unhandled_exception() { std::terminate(); }

        std::optional<T> value;
        std::coroutine_handle<> waiter = std::noop_coroutine();
    };

    struct Awaiter {
        bool await_ready() const { return task.done(); }
        void await_suspend(std::coroutine_handle<> waiter) { task.promise().waiter = waiter; }
        T await_resume() { return std::move(*task.promise().value); }

        std::coroutine_handle<promise_type> task;
    };
    // NOLINTEND(readability-identifier-naming)

    Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
    Task& operator=(Task&& other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Task() {
        if (handle_) {
            handle_.destroy();
        }
    }

    Awaiter operator co_await() const { return {handle_}; }
    bool isDone() const { return handle_.done(); }
    /// Only once it is done.
    T& result() { return *handle_.promise().value; }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : handle_(handle) {}

    std::coroutine_handle<promise_type> handle_;
};

/// The result of a task that has nothing to tell.
struct Done {};

/// Lets a task wait for a callback, which may come late, or never, without harm.
template <class T>
class Pending {
    struct State {
        std::optional<T> value;
        std::coroutine_handle<> waiter;
    };

public:
    // NOLINTBEGIN(readability-identifier-naming): the language names these.
    struct Awaiter {
        bool await_ready() const { return state->value.has_value(); }
        void await_suspend(std::coroutine_handle<> waiter) { state->waiter = waiter; }
        T await_resume() { return std::move(*state->value); }

        State* state;
    };
    // NOLINTEND(readability-identifier-naming)

    Pending() = default;
    Pending(const Pending&) = delete;
    Pending& operator=(const Pending&) = delete;
    ~Pending() { state_->waiter = nullptr; }

    /// Call it on the task's thread. Only the first call counts.
    std::function<void(T)> resolver() const {
        return [shared = state_](T value) {
            const std::shared_ptr<State> state = shared;  // resuming may destroy this very function
            if (state->value) {
                return;
            }
            state->value.emplace(std::move(value));
            if (state->waiter) {
                state->waiter.resume();
            }
        };
    }

    Awaiter operator co_await() const { return {state_.get()}; }

private:
    std::shared_ptr<State> state_ = std::make_shared<State>();
};

Task<Done> sleepFor(Scheduler& scheduler, Nanoseconds duration);

/// Owns tasks that nobody waits for. Do not destroy it from inside one of them.
class TaskScope {
public:
    /// `done` gets the result, at once if the task has already ended.
    template <class T, class Callback>
    void run(Task<T> task, Callback done) {
        keep(deliver<T>(std::move(task), std::move(done)));
    }

    void keep(Task<Done> task);
    void clear() { tasks_.clear(); }

private:
    template <class T>
    static Task<Done> deliver(Task<T> task, std::function<void(T)> done) {
        T result = co_await task;
        done(std::move(result));
        co_return Done{};
    }

    std::list<Task<Done>> tasks_;
};

}  // namespace servodesk
