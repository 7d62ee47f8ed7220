#pragma once

#include <gmock/gmock.h>

#include "protocols/base/virtual_scheduler.h"
#include "protocols/ethercat/slave/coe.h"
#include "protocols/ethercat/slave/scan.h"
#include "protocols/ethercat/wire/line.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/await.h"
#include "tests/support/messages.h"

namespace servodesk::test {

/// Simulated slaves, whose frames a test can watch and change in both directions.
class TappedWire final : public ethercat::Wire {
public:
    using Tap = std::function<void(ethercat::DatagramEdit)>;

    explicit TappedWire(const std::vector<sim::EthercatSlaveOptions>& slaves) : inner(slaves) {}

    bool send(std::span<const std::uint8_t> frame) override {
        ++framesSent;
        inner.send(passThrough(frame, onRequest));
        if (afterSend) {
            afterSend();
        }
        return true;
    }

    std::span<const std::uint8_t> receive() override {
        if (!planted.empty()) {
            frame_ = std::exchange(planted, {});
            return frame_;
        }
        return passThrough(inner.receive(), onReply);
    }

    bool isSimulated() const override { return true; }
    void letPass(Nanoseconds time) override { inner.letPass(isFrozen ? Nanoseconds(0) : time); }

    sim::EthercatWire inner;
    Tap onRequest;
    Tap onReply;
    std::function<void()> afterSend;
    /// A frame that comes in next.
    ethercat::Bytes planted;
    /// The chips answer, but no firmware gets any time.
    bool isFrozen = false;
    int framesSent = 0;

private:
    std::span<const std::uint8_t> passThrough(std::span<const std::uint8_t> frame, const Tap& tap) {
        frame_.assign(frame.begin(), frame.end());
        if (tap && ethercat::isWellFormed(frame_)) {
            ethercat::forEachDatagram(std::span(frame_), tap);
        }
        return frame_;
    }

    ethercat::Bytes frame_;
};

/// A line to simulated slaves, on a virtual clock.
struct SlaveBench {
    using Mishap = sim::EthercatWire::Mishap;

    explicit SlaveBench(
        const std::vector<sim::EthercatSlaveOptions>& slaves = sim::EthercatChain::demoMachine())
        : line(std::make_unique<TappedWire>(slaves), clock, "sim") {}

    template <class T>
    T await(Task<T> task) {
        return awaitOn(clock, std::move(task));
    }

    ethercat::SlaveLink slave(std::size_t position) { return {line, position}; }

    VirtualScheduler clock;
    ethercat::Line line;
    TappedWire& wire = static_cast<TappedWire&>(line.wire());
    sim::EthercatChain& chain = wire.inner.chain();
};

}  // namespace servodesk::test
