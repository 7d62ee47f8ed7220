// One test after another must not walk the axis out of the travel that the user has given.
#include <gmock/gmock.h>

#include "app/motion/core_axis.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/messages.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::tuner {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

double turnsOf(const test::TuningRig& rig) {
    const motion::CoreAxis& servo = *motion::CoreAxis::of(rig.servo.get());
    return servo.state().refPosition / servo.incrementsPerTurn();
}

TEST(TravelWindow, HoldsAServoThroughManyStepsAndAMeasurement) {
    test::TuningRig rig;
    const double middle = turnsOf(rig);
    const StepTest step{Loop::Position, 0.3, 0.05};
    for (const double expected : {0.3, 0.6, 0.3, 0.6, 0.3, 0.6}) {
        const bool turnsBack =
            rig.tuner->plan(step).value().summary.find("the other way") != std::string::npos;
        EXPECT_EQ(turnsBack, turnsOf(rig) - middle > expected);
        ASSERT_EQ(messageOf(rig.run(step)), "");
        EXPECT_NEAR(turnsOf(rig) - middle, expected, 0.01);
    }
    // Set-points keep to 0.8 of the travel, and 0.6 rev of that are used.
    EXPECT_THAT(rig.tuner->plan(ResponseTest{}).value().summary, HasSubstr("between -0.8 and 0.2 rev"));

    ASSERT_TRUE(rig.tuner->setSetup({.travelTurns = 0.9, .canFall = false}));
    ASSERT_EQ(messageOf(rig.run(step)), "");
    EXPECT_NEAR(turnsOf(rig) - middle, 0.9, 0.01) << "a new travel counts from where the axis stands";
}

TEST(TravelWindow, HoldsATgaThroughManyStepsAndBeginsAnewAfterAJogFarAway) {
    constexpr double kIncPerTurn = 65536;
    test::VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("tga:sim");
    Tuner tuner(*device, *device, 1);
    ASSERT_TRUE(device->takeControl());
    ASSERT_TRUE(bench.await(tuner.refresh()));
    ASSERT_TRUE(tuner.setSetup({.travelTurns = 1, .canFall = false}));
    ASSERT_TRUE(bench.await(device->axis()->enable()));
    bench.clock.advance(300ms);
    const auto turns = [&] { return bench.simulatorOf(*device).drive().shaftPositionInc() / kIncPerTurn; };
    const auto expectStepsAround = [&](double middle) {
        for (int count = 0; count < 8; ++count) {
            // A quarter of a turn each.
            ASSERT_EQ(messageOf(bench.await(tuner.run(StepTest{Loop::Speed, 60, 0.25}, true))), "");
            EXPECT_NEAR(turns(), middle, 1) << count;
        }
    };
    expectStepsAround(0);

    const Motion far{.kind = Motion::Kind::Relative, .value = 5 * kIncPerTurn, .hardwareStopConfirmed = true};
    ASSERT_EQ(messageOf(bench.await(device->axis()->perform(far, {}))), "");
    ASSERT_GT(turns(), 4);
    expectStepsAround(turns());
}

}  // namespace
}  // namespace servodesk::tuner
