#include "protocols/tga/port.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

bool isStopWrite(const Request& request) {
    return request.dispatch.priority == Priority::Stop && request.kind == Request::Kind::Write;
}

bool mayRepeat(const Request& request) {
    return request.kind != Request::Kind::Write || request.dispatch.repeatable;
}

std::size_t queueIndex(Priority priority) {
    return static_cast<std::size_t>(priority);
}

}  // namespace

Port::Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name)
    : scheduler_(scheduler), traffic_(std::move(traffic)), name_(std::move(name)) {}

void Port::submit(Request request, Completion done) {
    const std::size_t index = queueIndex(request.dispatch.priority);
    Job job{std::move(request), std::move(done), 0, ++lastSerial_};
    if (const std::optional<Error> reason = reasonToSkip(job)) {
        job.done(fail(*reason));
        return;
    }
    queues_[index].push_back(std::move(job));
    if (!worker_ || worker_->isDone()) {
        worker_ = work();
    }
}

bool Port::shouldYield(const Request& request) const {
    const bool stopIsWaiting = !queues_[queueIndex(Priority::Stop)].empty();
    return (stopIsWaiting && request.dispatch.priority != Priority::Stop) || request.dispatch.isCancelled();
}

void Port::log(const Request& request, TrafficEntry::Kind kind, std::string bytes,
               std::string meaning) const {
    const bool isFrame = kind == TrafficEntry::Kind::Sent || kind == TrafficEntry::Kind::Received;
    const bool routine =
        isFrame && request.dispatch.priority <= Priority::Polling && request.kind != Request::Kind::Identify;
    traffic_->add({scheduler_.now(), name_, kind, std::move(bytes), std::move(meaning), routine});
}

Task<Done> Port::work() {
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
        const Task<Attempt> trying = attempt(job.request, failedSerial == job.serial);
        handOverNow();
        Attempt outcome = co_await trying;
        failedSerial = outcome.next == Attempt::Next::Retry ? job.serial : 0;
        const bool retries =
            outcome.next == Attempt::Next::Retry && mayRepeat(job.request) && ++job.failedTries < kTries;
        if (outcome.next == Attempt::Next::Retry && isStopWrite(job.request)) {
            // Perhaps only the answers are lost, or only this node is dead: the other writes must not wait.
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
            if (job.request.kind == Request::Kind::Identify) {
                unreachable_.erase(job.request.node);
            }
            outcome.result->wasRetried = job.failedTries > 0;
            handOver = [done = std::move(job.done), answer = std::move(outcome.result)] { done(answer); };
        }
    }
    handOverNow();
    co_return Done{};
}

std::deque<Port::Job>* Port::mostUrgentQueue() {
    const auto queue =
        std::find_if(queues_.rbegin(), queues_.rend(), [](const auto& jobs) { return !jobs.empty(); });
    return queue == queues_.rend() ? nullptr : &*queue;
}

std::optional<Error> Port::reasonToSkip(const Job& job) const {
    const Request& request = job.request;
    if (request.dispatch.isCancelled()) {
        return Error{Cause::Cancelled, Text::tr("Cancelled.")};
    }
    const auto failure = unreachable_.find(request.node);
    if (failure == unreachable_.end() || request.kind == Request::Kind::Identify || isStopWrite(request)) {
        return std::nullopt;
    }
    return failure->second;
}

void Port::giveUp(const Job& job, const Error& failure) {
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

PortHandle::PortHandle(Scheduler& home, Scheduler& ports, Factory makePort) : home_(home), ports_(ports) {
    ports_.post([port = port_, makePort = std::move(makePort)] { *port = makePort(); });
}

PortHandle::~PortHandle() {
    ports_.post([port = port_] { port->reset(); });
}

Task<Result<Answer>> PortHandle::send(Request request) {
    const Pending<Result<Answer>> answered;
    ports_.post(
        [port = port_, &home = home_, request = std::move(request), resolve = answered.resolver()]() mutable {
            (*port)->submit(std::move(request), [&home, resolve](Result<Answer> result) {
                home.post([resolve, result = std::move(result)] { resolve(result); });
            });
        });
    Result<Answer> result = co_await answered;
    co_return result;
}

}  // namespace servodesk::tga
