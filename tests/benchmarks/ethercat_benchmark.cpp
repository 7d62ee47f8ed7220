// The master's processor time for a cycle over a veth pair, beside a bare libpcap exchange of the same
// frames.
#include <iostream>

#include <benchmark/benchmark.h>
#include <sched.h>

#include "motion_core/cycle/core.h"
#include "motion_core/cycle/real_time.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/ethercat/bus/cyclic_bus.h"
#include "protocols/ethercat/bus/master.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/veth_pair.h"

namespace servodesk::ethercat {
namespace {

constexpr int kBenchCycleUs = 2000;
constexpr int kCyclesATurn = 25;

template <class Work>
double processorUsOf(const Work& work) {
    const double start = test::threadMs();
    work();
    return 1000 * (test::threadMs() - start);
}

/// Times the master's share of a cycle.
class TimedBus final : public core::Fieldbus {
public:
    explicit TimedBus(core::Fieldbus& bus) : bus_(dynamic_cast<CyclicBus&>(bus)) {}

    core::BusReport exchange(core::Memories& memories, std::span<const double, core::kServoCount> setPoints,
                             Nanoseconds time) override {
        core::BusReport report;
        lastUs = processorUsOf([&] { report = bus_.exchangeWithSlaves(memories, setPoints, time); });
        bus_.standInForAbsent(memories, setPoints);
        return report;
    }
    core::ServoMask realServos() const override { return bus_.realServos(); }
    void beginSdo(core::Station station, const core::SdoRequest& request) override {
        bus_.beginSdo(station, request);
    }
    std::optional<core::SdoReply> sdoReply(core::Station station) override { return bus_.sdoReply(station); }
    bool armCapture(std::size_t servo, std::uint32_t edges) override { return bus_.armCapture(servo, edges); }
    std::optional<core::PositionLatch> takeCapture(std::size_t servo) override {
        return bus_.takeCapture(servo);
    }

    double lastUs = 0;

private:
    CyclicBus& bus_;
};

class CountingWire final : public Wire {
public:
    explicit CountingWire(std::size_t& frames) : frames_(frames) {}

    bool send(std::span<const std::uint8_t> frame) override {
        ++frames_;
        return wire_->send(frame);
    }
    std::size_t sendAll(FrameList frames) override {
        frames_ += frames.size();
        return wire_->sendAll(frames);
    }
    std::span<const std::uint8_t> receive() override {
        const std::span<const std::uint8_t> frame = wire_->receive();
        frames_ += frame.empty() ? 0 : 1;
        return frame;
    }

private:
    std::unique_ptr<PcapWire> wire_ = PcapWire::open(test::VethPair::kMasterEnd).value();
    std::size_t& frames_;
};

/// Both ends share a processor, since their placing would outweigh all else.
class OnOneProcessor {
public:
    OnOneProcessor() {
        sched_getaffinity(0, sizeof before_, &before_);
        cpu_set_t one{};
        CPU_SET(sched_getcpu(), &one);
        sched_setaffinity(0, sizeof one, &one);
    }
    ~OnOneProcessor() { sched_setaffinity(0, sizeof before_, &before_); }
    OnOneProcessor(const OnOneProcessor&) = delete;
    OnOneProcessor& operator=(const OnOneProcessor&) = delete;

private:
    cpu_set_t before_{};
};

/// This thread is both the cycle's and the procedures'. Every axis is enabled.
class MasterBench {
public:
    MasterBench() : master_(std::make_unique<CountingWire>(framesPassed_), clock_, "bench") {}

    Result<> start() {
        Task<Result<>> preparing = master_.prepare({.cycleUs = kBenchCycleUs, .stallLimitMs = 2000}, {});
        while (!preparing.isDone()) {
            pause(std::chrono::microseconds(200));
        }
        if (!preparing.result()) {
            return preparing.result();
        }
        core_.emplace(master_.settings(), bus_.emplace(master_.fieldbus()));
        Task<Result<>> starting = master_.start();
        while (!starting.isDone()) {
            cycle();
        }
        setControl(0);
        return starting.result();
    }

    void setControl(std::uint32_t control) {
        core::forEachServo(core_->realServos(),
                           [&](std::size_t servo) { core_->memories().servo[servo].control = control; });
        for (int cycles = 0; cycles < 500; ++cycles) {
            cycle();
        }
    }

    double cycle() {
        pause(core_->nextPeriod());
        core_->step(clock_.now());
        return bus_->lastUs;
    }

    double bareCycle(const std::vector<Bytes>& frames) {
        pause(core_->period());
        Wire& wire = master_.line().wire();
        return processorUsOf([&] {
            while (!wire.receive().empty()) {
            }
            for (const Bytes& frame : frames) {
                wire.send(frame);
            }
        });
    }

    /// Those that the last cycle sent.
    std::vector<Bytes> cyclicFrames() {
        std::map<std::uint8_t, Bytes> byIndex;
        for (const CapturedFrame& frame : master_.line().capturedFrames()) {
            if (const std::uint8_t index = frame.bytes[kFrameHeaderBytes + 1];
                index >= Line::kFirstCyclicIndex) {
                byIndex[index] = frame.bytes;
            }
        }
        std::vector<Bytes> frames;
        frames.reserve(byIndex.size());
        for (const auto& [index, bytes] : byIndex) {
            frames.push_back(bytes);
        }
        return frames;
    }

    /// Either way, since the last call.
    std::size_t takeFramesPassed() { return std::exchange(framesPassed_, 0); }

    bool isEnabled(std::size_t servo) const {
        return core_->memories().servo[servo].status == core::ServoBlock::UnderTorque;
    }

private:
    /// The procedures run first, as they would between two cycles on a thread of their own.
    void pause(Nanoseconds period) {
        clock_.advance(period);
        deadline_ = std::max(deadline_ + period, monotonicNow() + period / 2);
        core::sleepUntil(deadline_);
    }

    std::size_t framesPassed_ = 0;
    VirtualScheduler clock_;
    Nanoseconds deadline_{0};
    Master master_;
    std::optional<TimedBus> bus_;
    std::optional<core::Core> core_;
};

void measureMaster(benchmark::State& state, std::size_t axes) {
    const core::RealTimeClaim claim;
    MasterBench bench;
    if (const Result<> started = bench.start(); !started) {
        state.SkipWithError(started.error().message.c_str());
        return;
    }
    const std::vector<Bytes> frames = bench.cyclicFrames();
    std::vector<double> masterUs;
    std::vector<double> bareUs;
    std::vector<double> otherUs;
    // They take turns. The first cycles of a turn meet the other's replies, and do not count.
    while (state.KeepRunning()) {
        for (int cycle = 0; cycle < 2 * kCyclesATurn; ++cycle) {
            const bool isBare = cycle < kCyclesATurn;
            const double us = isBare ? bench.bareCycle(frames) : bench.cycle();
            // A cycle that also carries mail has not the same frames.
            const bool isPlain = bench.takeFramesPassed() == 2 * frames.size();
            if (cycle % kCyclesATurn >= 2) {
                (isPlain ? (isBare ? bareUs : masterUs) : otherUs).push_back(us);
            }
        }
    }
    if (!bench.isEnabled(axes - 1)) {
        state.SkipWithError("the axes did not stay enabled");
    }
    bench.setControl(core::ServoBlock::NoTorque);
    state.counters["frames"] = static_cast<double>(frames.size());
    state.counters["median_us"] = test::medianOf(masterUs);
    state.counters["p99_us"] = test::quantileOf(masterUs, 0.99);
    state.counters["share_with_mail"] =
        static_cast<double>(otherUs.size()) / static_cast<double>(otherUs.size() + masterUs.size());
    state.counters["bare_median_us"] = test::medianOf(bareUs);
    state.counters["times_bare"] = test::medianOf(masterUs) / test::medianOf(bareUs);
}

void ethercatCycle(benchmark::State& state) {
    const test::VethPair veth;
    if (!veth.problem().empty()) {
        state.SkipWithError(veth.problem().c_str());
        return;
    }
    const OnOneProcessor pinned;
    const auto axes = static_cast<std::size_t>(state.range(0));
    test::ChildProgram slaves(
        test::programPath("servoctl"),
        {"sim", "ethercat", "--interface", test::VethPair::kSlaveEnd, "--drives", std::to_string(axes / 2)});
    slaves.waitForLine("ready");
    measureMaster(state, axes);
    // Another master may be measured on the very same slaves.
    if (const char* other = std::getenv("SERVODESK_OTHER_MASTER")) {
        std::cerr << test::runProgram(other, {test::VethPair::kMasterEnd, std::to_string(kBenchCycleUs)}).out;
    }
}

BENCHMARK(ethercatCycle)->Arg(8)->Arg(64)->Iterations(60)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::ethercat
