#pragma once

#include <array>
#include <deque>
#include <map>
#include <memory>

#include "protocols/base/task.h"
#include "protocols/base/traffic_log.h"
#include "protocols/tga/request.h"

namespace servodesk::tga {

/// The one owner of a serial line or CAN adapter: a queue with one exchange in flight.
/// It lives on the ports' scheduler; other threads reach it through a PortHandle.
class Port {
public:
    using Completion = std::function<void(Result<Answer>)>;

    Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name);
    virtual ~Port() = default;
    Port(const Port&) = delete;
    Port& operator=(const Port&) = delete;

    /// After a link failure, a node gets nothing but Stop until it is identified again. So nothing
    /// queued before a cable was pulled can reach a drive after it is plugged in.
    void submit(Request request, Completion done);

protected:
    static constexpr int kTries = 3;

    struct Attempt {
        enum class Next {
            Finish,
            Retry,  ///< if the request may be repeated and has tries left
            Yield,  ///< it was not sent: let Stop go first
        };
        Result<Answer> result;
        Next next = Next::Finish;
    };

    /// `isRepeat`: the exchange just before this one was a failed try of the same request.
    virtual Task<Attempt> attempt(Request request, bool isRepeat) = 0;

    Scheduler& scheduler() const { return scheduler_; }
    const std::string& name() const { return name_; }
    /// True if `request` should give way to a waiting Stop, or has been cancelled.
    bool shouldYield(const Request& request) const;
    void log(const Request& request, TrafficEntry::Kind kind, std::string bytes, std::string meaning) const;
    /// For a subclass's destructor: the task in flight uses its members.
    void abandonWork() { worker_.reset(); }

private:
    struct Job {
        Request request;
        Completion done;
        int failedTries = 0;
        std::uint64_t serial = 0;
    };

    Task<Done> work();
    std::deque<Job>* mostUrgentQueue();
    std::optional<Error> reasonToSkip(const Job& job) const;
    void giveUp(const Job& job, const Error& failure);

    Scheduler& scheduler_;
    std::shared_ptr<TrafficLog> traffic_;
    std::string name_;
    std::array<std::deque<Job>, 4> queues_;  // by Priority
    std::map<int, Error> unreachable_;       // by node
    std::uint64_t lastSerial_ = 0;
    std::optional<Task<Done>> worker_;
};

/// A port as seen from the devices' thread. Destroying it closes the port.
class PortHandle {
public:
    using Factory = std::function<std::unique_ptr<Port>()>;

    /// `makePort` runs on `ports`.
    PortHandle(Scheduler& home, Scheduler& ports, Factory makePort);
    ~PortHandle();
    PortHandle(const PortHandle&) = delete;
    PortHandle& operator=(const PortHandle&) = delete;

    /// The request is on its way to the queue before this returns.
    Task<Result<Answer>> send(Request request);
    Scheduler& home() const { return home_; }

private:
    Scheduler& home_;
    Scheduler& ports_;
    std::shared_ptr<std::unique_ptr<Port>> port_ = std::make_shared<std::unique_ptr<Port>>();
};

}  // namespace servodesk::tga
