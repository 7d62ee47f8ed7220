#include <algorithm>
#include <atomic>
#include <optional>

#include "protocols/ethercat/wire/frame.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "protocols/simulation/ethercat/fixed_queue.h"

namespace servodesk::sim {
namespace {

struct FrameInFlight {
    std::array<std::uint8_t, ethercat::kLongestFrame> room;
    std::size_t size;
    Nanoseconds due;

    std::span<std::uint8_t> bytes() { return std::span(room).first(size); }
    void assign(std::span<const std::uint8_t> frame) {
        std::ranges::copy(frame, room.begin());
        size = frame.size();
    }
};

/// One word, so that another thread can replace it whole.
struct MishapPlan {
    std::uint64_t mishap : 4;
    std::uint64_t count : 30;
    std::uint64_t spared : 30;
};

void makeForeign(std::span<std::uint8_t> frame) {
    // All of the source address but its first byte, which holds the flags.
    for (std::uint8_t& byte : frame.subspan(7, 5)) {
        byte ^= 0x55U;
    }
    ethercat::forEachDatagram(frame, [](ethercat::DatagramEdit datagram) {
        for (std::uint8_t& byte : datagram.data()) {
            byte ^= 0xFFU;
        }
    });
}

}  // namespace

struct EthercatWire::Parts {
    using Queue = ecat::FixedQueue<FrameInFlight, 128>;

    explicit Parts(const std::vector<EthercatSlaveOptions>& slaves) : chain(slaves) {}

    EthercatChain chain;
    std::atomic<MishapPlan> plan{};
    Queue prompt;
    Queue late;
    FrameInFlight sent{};
    FrameInFlight received{};
    Nanoseconds now{0};

    std::optional<Mishap> nextMishap() {
        MishapPlan before = plan.load();
        while (before.count != 0) {
            MishapPlan after = before;
            if (before.spared != 0) {
                --after.spared;
            } else {
                --after.count;
            }
            if (plan.compare_exchange_weak(before, after)) {
                return before.spared != 0 ? std::nullopt : std::optional(static_cast<Mishap>(before.mishap));
            }
        }
        return std::nullopt;
    }

    /// A full queue drops it, as an adapter's would.
    void deliver(Queue& queue, Nanoseconds delay = {}) {
        if (!queue.isFull()) {
            FrameInFlight& frame = queue.push();
            frame.assign(sent.bytes());
            frame.due = now + delay;
        }
    }
};

EthercatWire::EthercatWire(const std::vector<EthercatSlaveOptions>& slaves)
    : parts_(std::make_unique<Parts>(slaves)) {}

EthercatWire::~EthercatWire() = default;

EthercatChain& EthercatWire::chain() {
    return parts_->chain;
}

void EthercatWire::spoil(Mishap mishap, int count, int spared) {
    constexpr int kMost = (1 << 30) - 1;
    parts_->plan = {static_cast<unsigned>(mishap) & 0x0FU,
                    static_cast<unsigned>(std::clamp(count, 0, kMost)) & kMost,
                    static_cast<unsigned>(std::clamp(spared, 0, kMost)) & kMost};
}

bool EthercatWire::send(std::span<const std::uint8_t> frame) {
    Parts& parts = *parts_;
    if (frame.size() > ethercat::kLongestFrame) {
        return false;
    }
    const std::optional<Mishap> mishap = parts.nextMishap();
    parts.sent.assign(frame);
    if (mishap == Mishap::LostOnTheWayOut || !parts.chain.process(parts.sent.bytes()) ||
        mishap == Mishap::LostOnTheWayBack) {
        return true;
    }
    if (mishap == Mishap::Late) {
        parts.deliver(parts.late, kLateness);
        return true;
    }
    if (mishap == Mishap::Truncated) {
        // Inside the datagrams: a cut in the padding would do no harm.
        const std::size_t length =
            ethercat::load<std::uint16_t>(frame, ethercat::kFrameHeaderBytes - 2) & 0x7FFU;
        parts.sent.size = ethercat::kFrameHeaderBytes + length / 2;
    }
    parts.deliver(parts.prompt);
    if (mishap == Mishap::FollowedByForeign) {
        makeForeign(parts.sent.bytes());
    }
    if (mishap == Mishap::Duplicated || mishap == Mishap::FollowedByForeign) {
        parts.deliver(parts.prompt);
    }
    return true;
}

std::span<const std::uint8_t> EthercatWire::receive() {
    Parts& parts = *parts_;
    const bool isLateNext =
        !parts.late.isEmpty() &&
        parts.late.front().due <= (parts.prompt.isEmpty() ? parts.now : parts.prompt.front().due);
    Parts::Queue& queue = isLateNext ? parts.late : parts.prompt;
    if (queue.isEmpty()) {
        return {};
    }
    const FrameInFlight& frame = queue.pop();
    parts.received.assign(std::span(frame.room).first(frame.size));
    return parts.received.bytes();
}

void EthercatWire::letPass(Nanoseconds time) {
    parts_->now += time;
    parts_->chain.advance(time);
}

}  // namespace servodesk::sim
