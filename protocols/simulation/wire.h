#pragma once

#include <algorithm>
#include <memory>

#include "protocols/base/scheduler.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::sim {

enum class WireCut { None, Replies, BothWays };

/// A reply about to leave a simulated drive. A hook may change its content, delay it or drop it.
/// Later replies queue up behind a delayed one, as on a real wire.
template <class Content>
struct WireReply {
    Content request;  ///< on a serial line: the command, length and data, without framing
    Content content;  ///< as it goes on the wire
    Nanoseconds delay{0};
    bool dropped = false;
};
using SerialReply = WireReply<Bytes>;
using CanReply = WireReply<CanFrame>;

/// What can go wrong between the host and a simulated drive, and taps to watch it. Change it at any time.
struct Wire {
    WireCut cut = WireCut::None;
    /// Added to every reply, as by a USB adapter.
    Nanoseconds latency{0};
    /// All that the host sends, even into a cut wire or at the wrong rate.
    std::function<void(std::span<const std::uint8_t>)> onSerialRequest;
    std::function<void(const CanFrame&)> onCanRequest;
    std::function<void(SerialReply&)> onSerialReply;
    std::function<void(CanReply&)> onCanReply;
};

/// Runs actions at their times, but never out of order, and not once it is destroyed.
class DelayLine {
public:
    explicit DelayLine(Scheduler& scheduler) : scheduler_(scheduler) {}

    void add(Nanoseconds due, Scheduler::Action action) {
        lastDue_ = std::max(lastDue_, due);
        scheduler_.at(lastDue_, [alive = std::weak_ptr(alive_), action = std::move(action)] {
            if (!alive.expired()) {
                action();
            }
        });
    }

private:
    Scheduler& scheduler_;
    std::shared_ptr<bool> alive_ = std::make_shared<bool>();
    Nanoseconds lastDue_{0};
};

/// The way from a drive's port back to the host.
template <class Content>
class ReplyPath {
public:
    using Sink = std::function<void(const Content&)>;

    ReplyPath(Scheduler& scheduler, const Wire& wire) : wire_(wire), line_(scheduler) {}

    /// `complete` is when the last bit has left the drive.
    void send(WireReply<Content> reply, Nanoseconds complete, const Sink& sink) {
        if (!reply.dropped && wire_.cut == WireCut::None) {
            line_.add(complete + reply.delay + wire_.latency,
                      [sink, content = std::move(reply.content)] { sink(content); });
        }
    }

private:
    const Wire& wire_;
    DelayLine line_;
};

}  // namespace servodesk::sim
