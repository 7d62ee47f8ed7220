#include "protocols/canopen/sdo_channel.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::canopen {
namespace {

constexpr int kSdoTries = 3;
/// How long Stop waits for the reply that is due before it.
constexpr std::chrono::milliseconds kStopsPatience{20};
/// Objects that every node answers for, if only with an abort.
constexpr std::array<ObjectAddress, 4> kFences{{{0x1000, 0}, {0x1001, 0}, {0x1018, 0}, {0x1018, 1}}};

tl::unexpected<SdoError> sdoFailure(Cause cause, std::string message, std::uint32_t abortCode = 0) {
    return tl::unexpected(SdoError{{cause, std::move(message)}, abortCode});
}

}  // namespace

SdoChannel::SdoChannel(Scheduler& scheduler, int node, std::string port, Sender send)
    : scheduler_(scheduler),
      node_(node),
      port_(std::move(port)),
      send_(std::move(send)),
      timeout_(scheduler) {}

void SdoChannel::submit(SdoRequest request, Completion done) {
    enqueue({.request = std::move(request), .done = std::move(done)});
}

void SdoChannel::submit(const CanFrame& frame, const Dispatch& dispatch, Completion done) {
    enqueue({.request = {.dispatch = dispatch}, .frame = frame, .done = std::move(done)});
}

void SdoChannel::enqueue(Job job) {
    const bool overtakes = job.isStop() && job_ && !job_->isStop() && !isYielding_;
    const Priority priority = job.request.dispatch.priority;
    queueOf(priority).push_back(std::move(job));
    if (overtakes) {
        isYielding_ = true;
        timeout_.start(kStopsPatience, [this] { yieldToStop(); });
    }
    work();
}

bool SdoChannel::isRoutine() const {
    return job_ && (job_->request.dispatch.priority <= Priority::Polling || job_->request.isProbe);
}

void SdoChannel::work() {
    while (!job_) {
        const auto queue =
            std::find_if(queues_.rbegin(), queues_.rend(), [](const auto& jobs) { return !jobs.empty(); });
        if (queue == queues_.rend()) {
            return;
        }
        Job next = std::move(queue->front());
        queue->pop_front();
        if (next.request.dispatch.isCancelled()) {
            next.done(sdoFailure(Cause::Cancelled, Text::tr("Cancelled.")));
        } else if (next.frame) {
            send_(*next.frame, next.frame->id != 0);
            next.done(SdoAnswer{.time = scheduler_.now()});
        } else {
            job_ = std::move(next);
            begin();
        }
    }
}

bool SdoChannel::isOwed(const ObjectAddress& address) const {
    return std::ranges::find(owed_, address) != owed_.end();
}

ObjectAddress SdoChannel::chooseFence() const {
    // One that is not owed itself, or else the one that has been for longest.
    const auto recency = [this](const ObjectAddress& fence) {
        if (fence == job_->request.address) {
            return std::ssize(owed_);
        }
        return isOwed(fence) ? std::ranges::find(owed_, fence) - owed_.begin() : -1;
    };
    return *std::ranges::min_element(kFences, {}, recency);
}

void SdoChannel::begin() {
    const SdoRequest& request = job_->request;
    job_->isFenced = job_->isFenced || request.isProbe || !isOwed(request.address);
    // Stop goes out at once. If its reply may be an old one, it is fenced afterwards and sent again.
    const bool isUrgent = job_->isStop() && request.data && request.dispatch.repeatable && !job_->wasAnswered;
    isFencing_ = !job_->isFenced && !isUrgent;
    if (isFencing_) {
        transfer_.emplace(node_, chooseFence(), std::nullopt);
    } else {
        transfer_.emplace(node_, request.address, request.data);
        job_->wasSent = true;
    }
    sentAt_ = scheduler_.now();
    sendRequest();
}

void SdoChannel::sendRequest() {
    timeout_.start(job_->request.patience, [this] { timeOut(); });
    send_(transfer_->request(), isRoutine());
}

void SdoChannel::take(const CanFrame& reply) {
    using Outcome = SdoTransfer::Outcome;
    const Outcome outcome = transfer_ ? transfer_->take(reply) : Outcome::Foreign;
    if (outcome == Outcome::Foreign) {
        return;
    }
    if (!isOwed(transfer_->address())) {
        owed_.clear();
    }
    if (outcome == Outcome::GoesOn && isYielding_) {
        yieldToStop();
    } else if (outcome == Outcome::GoesOn) {
        sendRequest();
    } else if (outcome == Outcome::Violated) {
        const std::uint32_t code = transfer_->abortCode();
        breakOff(code);
        retryOrFail(
            {Cause::Damaged, failedAction() + " " +
                                 Text::tr("Its reply breaks the protocol (%1).").arg(describeAbort(code))});
    } else if (isFencing_ || !job_->isFenced) {
        job_->isFenced = isFencing_;
        job_->wasAnswered = true;
        requeue();
    } else if (outcome == Outcome::Aborted) {
        const std::uint32_t code = transfer_->abortCode();
        finish(sdoFailure(Cause::Rejected,
                          failedAction() + " " + Text::tr("It refuses with %1.").arg(describeAbort(code)),
                          code));
    } else {
        succeed();
    }
    work();
}

void SdoChannel::succeed() {
    finish(SdoAnswer{.data = job_->request.data ? Bytes() : transfer_->data(),
                     .isSizeKnown = transfer_->isSizeKnown(),
                     .time = (sentAt_ + scheduler_.now()) / 2,
                     .wasRetried = job_->failedTries > 0});
}

std::string SdoChannel::failedAction() const {
    const std::string object = nameOf(job_->request.address);
    return job_->request.data ? Text::tr("%1 of node %2 cannot be written.").arg(object, node_)
                              : Text::tr("%1 of node %2 cannot be read.").arg(object, node_);
}

void SdoChannel::breakOff(std::uint32_t abortCode) {
    std::erase(owed_, transfer_->address());
    owed_.push_back(transfer_->address());
    if (!job_->request.isProbe || transfer_->hasBegun()) {
        send_(transfer_->abortFrame(abortCode), isRoutine());
    }
}

void SdoChannel::timeOut() {
    breakOff(kAbortTimeout);
    if (transfer_->hasBegun()) {
        retryOrFail({Cause::Damaged,
                     failedAction() + " " + Text::tr("The transfer broke off between its segments.").arg()});
    } else {
        retryOrFail(
            {Cause::Timeout, Text::tr("No answer from node %1 on %2 (timeout). Check the drive's supply, its "
                                      "node id, the bit rate and the terminators.")
                                 .arg(node_, port_)});
    }
    work();
}

void SdoChannel::yieldToStop() {
    breakOff(kAbortGeneral);
    if (job_->mayRepeat()) {
        requeue();
    } else {
        finish(
            sdoFailure(Cause::Cancelled,
                       Text::tr("Stop has cut the write to %1 short; the drive may or may not have taken it.")
                           .arg(nameOf(job_->request.address))));
    }
    work();
}

void SdoChannel::retryOrFail(Error error) {
    if (job_->mayRepeat() && !job_->request.isProbe && ++job_->failedTries < kSdoTries) {
        requeue();
        return;
    }
    // Nothing that was queued before a cable was pulled may reach the drive after it is plugged in.
    std::vector<Job> waiting;
    const Error silence = error;
    for (const Priority priority : {Priority::Normal, Priority::Polling, Priority::Sampling}) {
        if (!job_->request.isProbe) {
            std::ranges::move(std::exchange(queueOf(priority), {}), std::back_inserter(waiting));
        }
    }
    if (!job_->mayRepeat()) {
        error.message +=
            " " + Text::tr("The write to %1 was not repeated; the drive may or may not have taken it.")
                      .arg(nameOf(job_->request.address));
    }
    finish(sdoFailure(error.cause, error.message));
    for (const Job& job : waiting) {
        job.done(sdoFailure(silence.cause, silence.message));
    }
}

void SdoChannel::requeue() {
    // Another job in between could leave a reply owed for the same object.
    const Priority priority = job_->request.dispatch.priority;
    for (std::size_t higher = static_cast<std::size_t>(priority) + 1; higher < queues_.size(); ++higher) {
        job_->isFenced = job_->isFenced && queues_[higher].empty();
    }
    queueOf(priority).push_front(std::move(*job_));
    becomeIdle();
}

void SdoChannel::finish(SdoResult<SdoAnswer> result) {
    const Completion done = std::move(job_->done);
    becomeIdle();
    done(std::move(result));
}

void SdoChannel::becomeIdle() {
    job_.reset();
    transfer_.reset();
    timeout_.stop();
    isYielding_ = false;
}

void SdoChannel::failAll(const Error& error) {
    if (job_) {
        finish(sdoFailure(error.cause, error.message));
    }
    for (std::deque<Job>& queue : queues_) {
        for (const Job& job : std::exchange(queue, {})) {
            job.done(sdoFailure(error.cause, error.message));
        }
    }
}

}  // namespace servodesk::canopen
