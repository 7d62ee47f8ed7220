#pragma once

#include <array>
#include <atomic>
#include <ctime>
#include <fstream>
#include <mutex>

#include <malloc.h>
#include <unistd.h>

#include "app/scope/store/stored_parts.h"
#include "protocols/base/scheduler.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"

/// What the soak learns without asking the product: where the shafts are, and how the host treats it.
namespace servodesk::test {

/// The simulator's thread reports where the shaft truly is.
class ShaftWitness {
public:
    struct Sweep {
        double lowTurns = 0;
        double highTurns = 0;
    };

    void see(double turns) {
        const std::scoped_lock lock(mutex_);
        turns_ = turns;
        sweep_ = {std::min(sweep_.lowTurns, turns), std::max(sweep_.highTurns, turns)};
    }
    double turns() const {
        const std::scoped_lock lock(mutex_);
        return turns_;
    }
    /// All places where it has been since the last call.
    Sweep takeSweep() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(sweep_, {turns_, turns_});
    }

private:
    mutable std::mutex mutex_;
    double turns_ = 0;
    Sweep sweep_;
};

/// The demo's EtherCAT slaves, whose three shafts are seen in every cycle.
class WitnessedWire final : public ethercat::Wire {
public:
    explicit WitnessedWire(std::span<ShaftWitness, 3> shafts) : shafts_(shafts) {}

    sim::EthercatChain& chain() { return wire_.chain(); }
    /// Any thread may call it.
    void pushFirstShaft() { isPushDue_ = true; }

    bool send(std::span<const std::uint8_t> frame) override { return wire_.send(frame); }
    std::span<const std::uint8_t> receive() override { return wire_.receive(); }
    bool isSimulated() const override { return true; }
    void letPass(Nanoseconds time) override {
        wire_.letPass(time);
        if (isPushDue_.exchange(false)) {
            chain().placeShaft(0, 0, chain().shaftTurns(0, 0) + 3);
        }
        shafts_[0].see(chain().shaftTurns(0, 0));
        shafts_[1].see(chain().shaftTurns(0, 1));
        shafts_[2].see(chain().shaftTurns(1, 0));
    }

private:
    sim::EthercatWire wire_{sim::EthercatChain::demoMachine()};
    std::span<ShaftWitness, 3> shafts_;
    std::atomic<bool> isPushDue_ = false;
};

/// Tells a thread that the host kept waiting from one that was busy, by its processor time.
class StallWitness {
public:
    static constexpr std::chrono::milliseconds kStall{100};

    /// On the watched thread, every few milliseconds.
    void beat(Nanoseconds now) {
        timespec used{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
        const Nanoseconds work = std::chrono::seconds(used.tv_sec) + Nanoseconds(used.tv_nsec);
        if (last_ != Nanoseconds(0)) {
            longestPause = std::max(longestPause, now - last_);
            longestWork = std::max(longestWork, work - lastWork_);
            if (now - last_ > kStall && 2 * (work - lastWork_) < now - last_) {
                hostStalls.emplace_back(last_, now);
            }
        }
        last_ = now;
        lastWork_ = work;
    }

    Nanoseconds stalledSince(Nanoseconds from) const {
        Nanoseconds stalled{0};
        for (const auto& [begin, end] : hostStalls) {
            stalled += begin >= from ? end - begin : Nanoseconds(0);
        }
        return stalled;
    }

    Nanoseconds longestPause{0};
    Nanoseconds longestWork{0};
    std::vector<std::pair<Nanoseconds, Nanoseconds>> hostStalls;

private:
    Nanoseconds last_{0};
    Nanoseconds lastWork_{0};
};

struct MemoryUse {
    double heapMb = 0;
    double residentMb = 0;
    double cacheMb = 0;  ///< of both, for samples read back from the file

    static MemoryUse now() {
        const struct mallinfo2 heap = mallinfo2();
        double pages = 0;
        double residentPages = 0;
        std::ifstream("/proc/self/statm") >> pages >> residentPages;
        const double cacheMb = static_cast<double>(partCacheBytes()) / 1e6;
        return {static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6,
                residentPages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6, cacheMb};
    }
};

}  // namespace servodesk::test
