#pragma once

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <memory>

#include "protocols/base/dispatch.h"
#include "protocols/base/result.h"
#include "protocols/base/task.h"
#include "protocols/base/text.h"
#include "protocols/base/traffic_log.h"

namespace servodesk {

/// The one owner of a port: a queue with one exchange in flight. It lives on the ports' scheduler; other
/// threads reach it through a RemotePort.
///
/// A Request has `dispatch`, `node`, `isProbe`, writes(), identifies() and a describe() beside it. An Answer
/// has `wasRetried`.
template <class Request, class Answer>
class QueuedPort {
public:
    using Completion = std::function<void(Result<Answer>)>;

    QueuedPort(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name)
        : scheduler_(scheduler), traffic_(std::move(traffic)), name_(std::move(name)) {}
    virtual ~QueuedPort() = default;
    QueuedPort(const QueuedPort&) = delete;
    QueuedPort& operator=(const QueuedPort&) = delete;

    /// After a link failure, a node gets nothing but Stop until it is identified again. So nothing
    /// queued before a cable was pulled can reach a drive after it is plugged in.
    void submit(Request request, Completion done) {
        const Priority priority = request.dispatch.priority;
        Job job{std::move(request), std::move(done), 0, ++lastSerial_};
        if (const std::optional<Error> reason = reasonToSkip(job)) {
            job.done(fail(*reason));
            return;
        }
        queues_[static_cast<std::size_t>(priority)].push_back(std::move(job));
        if (!worker_ || worker_->isDone()) {
            worker_ = work();
        } else if (priority == Priority::Stop) {
            noteWaitingStop();
        }
    }

protected:
    static constexpr int kTries = 3;

    struct Attempt {
        enum class Next {
            Finish,
            Retry,  ///< if the request may be repeated and has tries left
            Yield,  ///< it was not sent, or may be sent again: let Stop go first
        };
        Result<Answer> result;
        Next next = Next::Finish;
    };

    /// `isRepeat`: the exchange just before this one was a failed try of the same request.
    virtual Task<Attempt> attempt(Request request, bool isRepeat) = 0;
    /// A Stop has been queued behind the attempt in flight.
    virtual void noteWaitingStop() {}

    static bool isStopWrite(const Request& request) {
        return request.dispatch.priority == Priority::Stop && request.writes();
    }
    static bool mayRepeat(const Request& request) { return !request.writes() || request.dispatch.repeatable; }

    Scheduler& scheduler() const { return scheduler_; }
    const std::string& name() const { return name_; }
    void rename(std::string name) { name_ = std::move(name); }
    /// Of the request being attempted.
    int failedTries() const { return failedTries_; }
    bool isStopWaiting() const { return !queues_.back().empty(); }
    /// True if `request` should give way to a waiting Stop, or has been cancelled.
    bool shouldYield(const Request& request) const {
        return (isStopWaiting() && request.dispatch.priority != Priority::Stop) ||
               request.dispatch.isCancelled();
    }

    void log(const Request& request, TrafficEntry::Kind kind, std::string bytes, std::string meaning) const {
        const bool isFrame = kind == TrafficEntry::Kind::Sent || kind == TrafficEntry::Kind::Received;
        const bool routine =
            isFrame && request.dispatch.priority <= Priority::Polling && !request.identifies();
        traffic_->add({scheduler_.now(), name_, kind, std::move(bytes), std::move(meaning), routine});
    }
    /// For a subclass's destructor: the task in flight uses its members.
    void abandonWork() { worker_.reset(); }

private:
    struct Job {
        Request request;
        Completion done;
        int failedTries = 0;
        std::uint64_t serial = 0;
    };

    Task<Done> work() {
        std::uint64_t failedSerial = 0;
        // An answer is handed over once the next request is on the wire, as waking its thread takes time.
        std::function<void()> handOver;
        const auto handOverNow = [&handOver] {
            if (handOver) {
                std::exchange(handOver, nullptr)();
            }
        };
        for (std::deque<Job>* queue = mostUrgentQueue(); queue != nullptr; queue = mostUrgentQueue()) {
            Job job = std::move(queue->front());
            queue->pop_front();
            if (const std::optional<Error> reason = reasonToSkip(job)) {
                handOverNow();
                job.done(fail(*reason));
                continue;
            }
            failedTries_ = job.failedTries;
            const Task<Attempt> trying = attempt(job.request, failedSerial == job.serial);
            handOverNow();
            Attempt outcome = co_await trying;
            failedSerial = outcome.next == Attempt::Next::Retry ? job.serial : 0;
            const bool retries =
                outcome.next == Attempt::Next::Retry && mayRepeat(job.request) && ++job.failedTries < kTries;
            if (outcome.next == Attempt::Next::Retry && isStopWrite(job.request)) {
                // Perhaps only the answers are lost, or only this node is dead: the other writes must not
                // wait.
                const int node = job.request.node;
                std::stable_partition(queue->begin(), queue->end(),
                                      [node](const Job& other) { return other.request.node != node; });
            }
            if (retries && isStopWrite(job.request)) {
                queue->push_back(std::move(job));
            } else if (retries || outcome.next == Attempt::Next::Yield) {
                queue->push_front(std::move(job));
            } else if (!outcome.result) {
                giveUp(job, outcome.result.error());
            } else {
                if (job.request.identifies()) {
                    unreachable_.erase(job.request.node);
                }
                outcome.result->wasRetried = job.failedTries > 0;
                handOver = [done = std::move(job.done), answer = std::move(outcome.result)] { done(answer); };
            }
        }
        handOverNow();
        co_return Done{};
    }

    std::deque<Job>* mostUrgentQueue() {
        const auto queue =
            std::find_if(queues_.rbegin(), queues_.rend(), [](const auto& jobs) { return !jobs.empty(); });
        return queue == queues_.rend() ? nullptr : &*queue;
    }

    std::optional<Error> reasonToSkip(const Job& job) const {
        const Request& request = job.request;
        if (request.dispatch.isCancelled()) {
            return Error{Cause::Cancelled, Text::tr("Cancelled.")};
        }
        const auto failure = unreachable_.find(request.node);
        if (failure == unreachable_.end() || request.identifies() || isStopWrite(request)) {
            return std::nullopt;
        }
        return failure->second;
    }

    void giveUp(const Job& job, const Error& failure) {
        const Request& request = job.request;
        std::string message = failure.message;
        if (!mayRepeat(request) && failure.isLinkFailure()) {
            message +=
                " " +
                Text::tr("The request \"%1\" was not repeated; the drive may or may not have carried it out.")
                    .arg(describe(request));
        }
        job.done(fail(failure.cause, message));
        if (failure.cause == Cause::PortLost || (failure.isLinkFailure() && !request.isProbe)) {
            unreachable_.insert_or_assign(request.node, failure);
            // Fail the waiting ones now, before an Identify further up the queue makes the node reachable.
            for (std::deque<Job>& queue : queues_) {
                std::erase_if(queue, [this](const Job& waiting) {
                    const std::optional<Error> reason = reasonToSkip(waiting);
                    if (reason) {
                        waiting.done(fail(*reason));
                    }
                    return reason.has_value();
                });
            }
        }
    }

    Scheduler& scheduler_;
    std::shared_ptr<TrafficLog> traffic_;
    std::string name_;
    std::array<std::deque<Job>, 4> queues_;  // by Priority
    std::map<int, Error> unreachable_;       // by node
    std::uint64_t lastSerial_ = 0;
    int failedTries_ = 0;
    std::optional<Task<Done>> worker_;
};

/// A port as seen from the devices' thread. Destroying it closes the port.
template <class Port, class Request, class Answer>
class RemotePort {
public:
    using Factory = std::function<std::unique_ptr<Port>()>;

    /// `makePort` runs on `ports`.
    RemotePort(Scheduler& home, Scheduler& ports, Factory makePort) : home_(home), ports_(ports) {
        ports_.post([port = port_, makePort = std::move(makePort)] { *port = makePort(); });
    }
    ~RemotePort() {
        ports_.post([port = port_] { port->reset(); });
    }
    RemotePort(const RemotePort&) = delete;
    RemotePort& operator=(const RemotePort&) = delete;

    /// Runs `action` on the ports' thread, in order with the requests.
    void post(std::function<void(Port&)> action) {
        ports_.post([port = port_, action = std::move(action)] { action(**port); });
    }

    /// The request is on its way to the queue before this returns.
    Task<Result<Answer>> send(Request request) {
        const Pending<Result<Answer>> answered;
        post([&home = home_, request = std::move(request), resolve = answered.resolver()](Port& port) {
            port.submit(request, [&home, resolve](Result<Answer> result) {
                home.post([resolve, result = std::move(result)] { resolve(result); });
            });
        });
        Result<Answer> result = co_await answered;
        co_return result;
    }

    Scheduler& home() const { return home_; }

private:
    Scheduler& home_;
    Scheduler& ports_;
    std::shared_ptr<std::unique_ptr<Port>> port_ = std::make_shared<std::unique_ptr<Port>>();
};

}  // namespace servodesk
