// The time of one whole cycle, beside the least that any motion core would have to do.
#include <cmath>

#include <benchmark/benchmark.h>

#include "app/motion/servo_state.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

constexpr std::size_t kCamElements = 256;

std::vector<CamElement> sineCam() {
    std::vector<CamElement> table(kCamElements);
    for (std::size_t index = 0; index < table.size(); ++index) {
        table[index] =
            static_cast<CamElement>(1e5 * std::sin(6.283185 * static_cast<double>(index + 1) / kCamElements));
    }
    return table;
}

/// Even axes go back and forth by PG type 2, always on a ramp. Each odd one follows its neighbour through a
/// cam table of its own. The window records 8 registers a cycle, and reads every axis each 40 ms.
class BusyMachine {
public:
    explicit BusyMachine(std::size_t axes) : axes_(axes), reads_(motion::systemTimersRegisters()) {
        std::vector<Register> channels;
        channels.reserve(8);
        for (std::size_t number = 0; number < 8; ++number) {
            channels.push_back(
                Register::ofServo(number % axes, offsetof(ServoBlock, writePosition), RegisterType::F64));
        }
        recording_ = std::make_shared<Recording>(channels, 4096);
        window_.send({.recording = recording_});
        for (std::size_t number = 0; number < axes; ++number) {
            ServoBlock& servo = core_.memories().servo[number];
            servo.control = 0;
            const std::size_t line = number * kCamElements * sizeof(CamElement);
            std::memcpy(&core_.memories().camProfile[line], sineCam().data(),
                        kCamElements * sizeof(CamElement));
            const auto real = [](std::size_t value) { return static_cast<double>(value); };
            servo.command =
                number % 2 == 0
                    ? CommandRegisters{3, 0, {4e6, 4e6, 1e9, 1e6 + 1e4 * real(number), 0, 2}}
                    : CommandRegisters{
                          6, 0, {real(number - 1), 1, 2, 32000, 32767, 1000, real(line), kCamElements, 1}};
            const std::vector<Register>& state = motion::servoStateRegisters(number);
            reads_.insert(reads_.end(), state.begin(), state.end());
        }
    }

    void cycle() { core_.step({}); }

    /// The window's side, which is not the cycle's time.
    void attend() {
        for (std::size_t number = 0; number < axes_; number += 2) {
            if (ServoBlock& servo = core_.memories().servo[number]; servo.pg.rdy == 1) {
                servo.command.control = 3;
                servo.command.par[3] *= -1;
            }
        }
        if (core_.cycle() % 40 == 0) {
            while (window_.takeAnswer() || recording_->take(row_)) {
            }
            window_.showLife();
            window_.send({.reads = reads_});
        }
    }

    bool isWell() { return !window_.takeIncident() && core_.memories().servo[axes_ - 1].writeSpeed != 0; }

private:
    std::size_t axes_;
    VirtualBus bus_;
    Core core_{{}, bus_};
    Port& window_ = core_.addPort(std::chrono::milliseconds(500));
    std::vector<Register> reads_;
    std::shared_ptr<Recording> recording_;
    Recording::Row row_;
};

/// One sine or one table interpolation for each axis, on the same registers.
class BareLoop {
public:
    explicit BareLoop(std::size_t axes) : axes_(axes) {
        for (std::size_t number = 0; number < axes; ++number) {
            std::memcpy(&memories_->camProfile[number * kCamElements * sizeof(CamElement)], sineCam().data(),
                        kCamElements * sizeof(CamElement));
        }
    }

    void cycle() {
        for (std::size_t number = 0; number < axes_; ++number) {
            ServoBlock& servo = memories_->servo[number];
            if (number % 2 == 0) {
                servo.pg.aPos = servo.pg.aPos < 3.14 ? servo.pg.aPos + 0.005 : 0;
                servo.writePosition = 1e6 * std::sin(servo.pg.aPos);
                continue;
            }
            const double pointer = memories_->servo[number - 1].writePosition / 1024;
            const auto span = static_cast<std::size_t>(std::abs(pointer));
            const auto element = [&](std::size_t index) -> double {
                return loadAt<CamElement>(
                    &memories_
                         ->camProfile[(number * kCamElements + index % kCamElements) * sizeof(CamElement)]);
            };
            servo.writePosition =
                element(span) + (pointer - static_cast<double>(span)) * (element(span + 1) - element(span));
        }
        benchmark::ClobberMemory();
    }

private:
    std::size_t axes_;
    std::unique_ptr<Memories> memories_ = std::make_unique<Memories>();
};

template <class Work>
double microsecondsOf(Work& work) {
    const Nanoseconds start = monotonicNow();
    work.cycle();
    return toSeconds(monotonicNow() - start) * 1e6;
}

/// The two take turns, so that both meet the same noise.
void coreCycle(benchmark::State& state) {
    const auto axes = static_cast<std::size_t>(state.range(0));
    BusyMachine machine(axes);
    BareLoop bare(axes);
    std::vector<double> coreUs;
    std::vector<double> bareUs;
    while (state.KeepRunning()) {
        for (int cycle = 0; cycle < 2000; ++cycle) {
            coreUs.push_back(microsecondsOf(machine));
            machine.attend();
        }
        for (int cycle = 0; cycle < 2000; ++cycle) {
            bareUs.push_back(microsecondsOf(bare));
        }
    }
    if (!machine.isWell()) {
        state.SkipWithError("the axes are not moving");
    }
    state.counters["median_us"] = test::medianOf(coreUs);
    state.counters["p99.9_us"] = test::quantileOf(coreUs, 0.999);
    state.counters["bare_median_us"] = test::medianOf(bareUs);
    state.counters["times_bare"] = test::medianOf(coreUs) / test::medianOf(bareUs);
}

BENCHMARK(coreCycle)->Arg(1)->Arg(8)->Arg(64)->Iterations(100)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::core
