#pragma once

#include <gtest/gtest.h>

#include "motion_core/cycle/core.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/ethercat/bus/master.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/messages.h"

namespace servodesk::test {

using Slaves = std::vector<sim::EthercatSlaveOptions>;

inline core::Settings withTgzPdo(std::uint32_t pdo) {
    core::Settings settings;
    settings.servos[0].outputPdo = settings.servos[1].outputPdo = pdo;
    return settings;
}

/// The core and the master on simulated slaves, on a virtual clock. A test writes the registers directly.
class BusRig {
public:
    static constexpr double kTurn = 1 << 20;

    explicit BusRig(const Slaves& slaves = sim::EthercatChain::demoMachine())
        : wire(slaves), master(std::make_unique<Cable>(*this), clock, "sim") {}

    /// These two give the error, or "".
    std::string prepare(const core::Settings& settings = {},
                        std::vector<ethercat::SlaveDescription> esi = {}) {
        Task<Result<>> preparing = master.prepare(settings, std::move(esi));
        return clock.advanceUntil([&] { return preparing.isDone(); }, std::chrono::minutes(1))
                   ? messageOf(preparing.result())
                   : "it hung";
    }
    std::string start(const core::Settings& settings = {}, std::vector<ethercat::SlaveDescription> esi = {}) {
        if (std::string problem = prepare(settings, std::move(esi)); !problem.empty()) {
            return problem;
        }
        core.emplace(master.settings(), master.fieldbus());
        Task<Result<>> starting = master.start();
        return stepUntil([&] { return starting.isDone(); }, 200'000) ? messageOf(starting.result())
                                                                     : "it hung";
    }

    void step(int cycles = 1) {
        for (int cycle = 0; cycle < cycles; ++cycle) {
            clock.advance(core->period());
            core->step(clock.now());
        }
    }
    bool stepUntil(const std::function<bool()>& isReached, int most = 5000) {
        for (; most > 0 && !isReached(); --most) {
            step();
        }
        return isReached();
    }

    /// The host loses these cycles, while the slaves run on. Set seemsReal first.
    void stall(int cycles) {
        clock.advance(cycles * core->period());
        chain().advance(cycles * core->period());
        core->noteDelay(cycles * core->period());
    }

    core::ServoBlock& servo(std::size_t number) { return core->memories().servo[number]; }
    core::Problem cause(std::size_t number) {
        return static_cast<core::Problem>(core->memories().guard[number].cause);
    }

    /// As the window does it: a fresh request.
    bool enable(std::size_t number) {
        servo(number).control = core::ServoBlock::NoTorque;
        step();
        servo(number).control = 0;
        return stepUntil([&] { return servo(number).status == core::ServoBlock::UnderTorque; }, 1000);
    }
    void resetFault(std::size_t number) {
        for (const bool isSet : {false, true, false}) {
            servo(number).control = (servo(number).control & ~1U) | (isSet ? 1U : 0U);
            step(10);
        }
    }
    /// These two are in turns, at up to 5 a second.
    void runAt(std::size_t number, double turnsPerSecond) {
        const double turn = servo(number).resolution;
        servo(number).command = {1, 0, {20 * turn, 0, turnsPerSecond * turn, 0, 0, 3}};
    }
    void moveBy(std::size_t number, double turns) {
        const double turn = servo(number).resolution;
        servo(number).command = {3, 0, {40 * turn, 40 * turn, 5 * turn, turns * turn, 0, 2}};
        step();
        EXPECT_TRUE(stepUntil([&] { return servo(number).pg.rdy == 1; }, 50'000));
        step(static_cast<int>(std::chrono::milliseconds(600) / core->period()));
    }

    sim::EthercatChain& chain() { return wire.chain(); }

    VirtualScheduler clock;
    sim::EthercatWire wire;
    /// The master takes the slaves for real ones, whose time passes while it stalls.
    bool seemsReal = false;
    ethercat::Master master;
    std::optional<core::Core> core;
    /// A line each.
    std::string events;

private:
    class Cable final : public ethercat::Wire {
    public:
        explicit Cable(BusRig& rig) : rig_(rig) {}
        bool send(std::span<const std::uint8_t> frame) override { return rig_.wire.send(frame); }
        std::span<const std::uint8_t> receive() override { return rig_.wire.receive(); }
        bool isSimulated() const override { return !rig_.seemsReal; }
        void letPass(Nanoseconds time) override { rig_.wire.letPass(time); }

    private:
        BusRig& rig_;
    };

    Subscription listening_ =
        master.event.connect([this](const ethercat::BusEvent& event) { events += event.text + "\n"; });
};

}  // namespace servodesk::test
