#include "protocols/simulation/ethercat/ethercat_server.h"

#include <algorithm>
#include <future>

#include "protocols/ethercat/wire/frame.h"

namespace servodesk::sim {

EthercatServer::EthercatServer(std::unique_ptr<ethercat::PcapWire> wire,
                               const std::vector<EthercatSlaveOptions>& slaves)
    : wire_(std::move(wire)), chain_(slaves) {
    std::promise<core::RealTimeRights> started;
    std::future<core::RealTimeRights> rights = started.get_future();
    thread_ = std::jthread([this, started = std::move(started)](const std::stop_token& stop) mutable {
        const core::RealTimeClaim claim;
        started.set_value(claim.rights());
        serve(stop);
    });
    rights_ = rights.get();
}

void EthercatServer::serve(const std::stop_token& stop) {
    constexpr Nanoseconds kShortestWait = std::chrono::microseconds(20);
    constexpr Nanoseconds kLongestWait = std::chrono::milliseconds(2);
    constexpr int kMostFramesInARow = 16;
    reached_ = monotonicNow();
    while (!stop.stop_requested()) {
        catchUp();
        // Waking at SYNC0 has the inputs ready before the next frame asks for them.
        if (!wire_->waitForFrame(std::clamp(nextSync_ - monotonicNow(), kShortestWait, kLongestWait))) {
            continue;
        }
        for (int count = 0; count < kMostFramesInARow; ++count) {
            const std::span<const std::uint8_t> frame = wire_->receive();
            if (frame.empty()) {
                break;
            }
            answer(frame);
        }
    }
}

void EthercatServer::answer(std::span<const std::uint8_t> frame) {
    std::array<std::uint8_t, ethercat::kLongestFrame> room;
    const std::span reply = std::span(room).first(std::min(frame.size(), room.size()));
    std::copy_n(frame.begin(), reply.size(), reply.begin());
    Nanoseconds now = monotonicNow();
    if (now >= nextSync_) {
        // That pulse belongs to the frame before.
        catchUp();
        now = reached_;
    }
    if (chain_.process(reply, now - reached_)) {
        wire_->send(reply);
    }
}

void EthercatServer::catchUp() {
    const Nanoseconds now = monotonicNow();
    chain_.advance(now - reached_);
    reached_ = now;
    nextSync_ = now + chain_.untilNextSync();
}

}  // namespace servodesk::sim
