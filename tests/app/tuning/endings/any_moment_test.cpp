// Stop or a cut link at any moment of an autotune leaves the axis at rest, on its own gains or on proved
// ones.
#include <gtest/gtest.h>

#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::tuner {
namespace {

using namespace std::chrono_literals;

void expectGoodGains(test::VirtualBench& bench, Tuner& tuner, Gains own) {
    for (const Trial& trial : tuner.history().trials) {
        own = trial.isKept ? trial.tried : own;
    }
    EXPECT_FALSE(tuner.running() || tuner.hasTrialGains());
    for (const auto& [name, value] : own) {
        EXPECT_EQ(toNumber(bench.await(tuner.drive().read(name)).value()), value) << name;
        EXPECT_FALSE(tuner.drive().displacedSettings().contains(name)) << name;
    }
}

class AtAnyMoment : public testing::TestWithParam<bool> {
protected:
    static bool isCut() { return GetParam(); }
};
INSTANTIATE_TEST_SUITE_P(StopOrCut, AtAnyMoment, testing::Bool());

TEST_P(AtAnyMoment, OnTheCycle) {
    for (auto after = 0ms; after < 45s; after += 8238ms) {
        SCOPED_TRACE(after.count());
        test::TuningRig rig({.ini = ""});
        const Gains own = rig.tuner->gains();
        const Task<Result<std::string>> tuning = rig.tuner->run(Autotune{});
        rig.clock.advance(after);
        isCut() ? rig.chain().setCable(0, false) : rig.servo->stop();
        rig.clock.advance(2s);
        rig.chain().setCable(0, true);
        rig.clock.advance(4s);
        expectGoodGains(rig, *rig.tuner, own);
        // A cut takes the torque away, and this rig has no friction.
        const double turns = rig.chain().shaftTurns(0, 0);
        rig.clock.advance(300ms);
        EXPECT_TRUE(isCut() ? !rig.chain().hasTorque(0, 0)
                            : std::abs(rig.chain().shaftTurns(0, 0) - turns) < 0.002);
    }
}

TEST_P(AtAnyMoment, OnATga) {
    for (auto after = 0ms; after < 20s; after += 4310ms) {
        SCOPED_TRACE(after.count());
        test::VirtualBench bench;
        const std::unique_ptr<Device> device = bench.connected("tga:sim?strict=1");
        sim::TgaSimulator& simulator = bench.simulatorOf(*device);
        Tuner tuner(*device, *device, 1);
        ASSERT_TRUE(device->takeControl() && bench.await(tuner.refresh()) &&
                    tuner.setSetup({.canFall = false}) && bench.await(device->axis()->enable()));
        bench.clock.advance(300ms);
        const Gains own = tuner.gains();
        const Task<Result<std::string>> tuning = tuner.run(Autotune{}, true);
        ASSERT_TRUE(tuner.running());
        bench.clock.advance(after);
        if (isCut()) {
            simulator.wire().cut = sim::WireCut::BothWays;
        } else {
            device->stop();
        }
        bench.clock.advance(2s);
        simulator.wire().cut = sim::WireCut::None;
        bench.clock.advance(5s);
        expectGoodGains(bench, tuner, own);
        EXPECT_NEAR(simulator.drive().shaftSpeedRpm(), 0, 3);
    }
}

}  // namespace
}  // namespace servodesk::tuner
