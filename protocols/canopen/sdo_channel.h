#pragma once

#include <deque>

#include "protocols/base/scheduler.h"
#include "protocols/canopen/sdo_request.h"
#include "protocols/canopen/sdo_transfer.h"

namespace servodesk::canopen {

/// The queue of one node, with one transfer in flight. Nodes do not wait for one another.
///
/// An SDO reply names its object and nothing else, so a late one looks like the answer to the next request
/// for that object. But a node answers in order: once it has answered for another object, nothing older can
/// come. So an object whose reply is still owed is not asked for again before such a fence has been read.
class SdoChannel {
public:
    using Completion = std::function<void(SdoResult<SdoAnswer>)>;
    using Sender = std::function<void(const CanFrame&, bool isRoutine)>;

    SdoChannel(Scheduler& scheduler, int node, std::string port, Sender send);

    void submit(SdoRequest request, Completion done);
    /// A frame that gets no reply, in its turn among the transfers.
    void submit(const CanFrame& frame, const Dispatch& dispatch, Completion done);
    void take(const CanFrame& reply);
    /// Polling, sampling or a probe is in flight.
    bool isRoutine() const;
    void failAll(const Error& error);

private:
    struct Job {
        SdoRequest request;
        std::optional<CanFrame> frame;
        Completion done;
        int failedTries = 0;
        /// No reply to an earlier job can be taken for this one's.
        bool isFenced = false;
        bool wasSent = false;
        bool wasAnswered = false;

        bool isStop() const { return request.dispatch.priority == Priority::Stop; }
        bool mayRepeat() const { return !request.data || request.dispatch.repeatable || !wasSent; }
    };

    std::deque<Job>& queueOf(Priority priority) { return queues_[static_cast<std::size_t>(priority)]; }
    void enqueue(Job job);
    void work();
    void begin();
    void sendRequest();
    void succeed();
    void timeOut();
    void yieldToStop();
    void breakOff(std::uint32_t abortCode);
    void retryOrFail(Error error);
    void finish(SdoResult<SdoAnswer> result);
    void requeue();
    void becomeIdle();
    bool isOwed(const ObjectAddress& address) const;
    ObjectAddress chooseFence() const;
    std::string failedAction() const;

    Scheduler& scheduler_;
    int node_;
    std::string port_;
    Sender send_;
    std::array<std::deque<Job>, 4> queues_;  // by Priority
    std::optional<Job> job_;
    std::optional<SdoTransfer> transfer_;  ///< the job's own, or its fence
    bool isFencing_ = false;
    bool isYielding_ = false;
    Nanoseconds sentAt_{0};
    std::vector<ObjectAddress> owed_;  ///< oldest first
    Timer timeout_;
};

}  // namespace servodesk::canopen
