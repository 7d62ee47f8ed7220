#include "motion_core/cycle/excitation.h"

#include <gtest/gtest.h>

#include "tests/support/allocation_count.h"
#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

using Outcome = Excitation::Outcome;

/// Servo 0 is real and enabled. Its script creeps by an increment a cycle, with a torque of 100.
class Excited : public testing::Test {
protected:
    Excited() {
        rig.step();
        rig.enable({0});
    }

    std::shared_ptr<Excitation> play(Port& port, Excitation::Bounds bounds = {}, double step = 1) {
        std::vector<Excitation::Sample> script(200);
        for (std::size_t cycle = 0; cycle < script.size(); ++cycle) {
            script[cycle] = {step * static_cast<double>(cycle), 100};
        }
        script.push_back({script.back().setPoint, 0});
        auto excitation = std::make_shared<Excitation>(0, script, bounds);
        port.send({.excitation = excitation});
        return excitation;
    }

    /// In the very next cycle, and nothing resumes.
    void expectEnds(const Excitation& excitation, Outcome outcome) {
        EXPECT_FALSE(excitation.hasEnded());
        rig.step();
        EXPECT_TRUE(excitation.hasEnded());
        EXPECT_EQ(excitation.outcome(), outcome);
        EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);
        rig.step(50);
        EXPECT_EQ(rig.servo(0).writeSpeed, 0);
    }

    test::CoreRig rig{{}, maskOf(0)};
};

TEST_F(Excited, ItPlaysAndRecordsEveryCycleWithoutAllocating) {
    rig.servo(0).torqueFeedForward = 7;
    const auto excitation = play(rig.port);
    rig.step(10);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 107);
    EXPECT_EQ(rig.servo(0).writePosition, 9);
    EXPECT_EQ(test::countAllocations([this] {
                  for (int cycle = 0; cycle < 200; ++cycle) {
                      rig.core.step({});
                  }
              }),
              0U);
    ASSERT_TRUE(excitation->hasEnded());
    EXPECT_EQ(excitation->outcome(), Outcome::Done);
    ASSERT_EQ(excitation->rows().size(), 201U);
    // A set-point leaves in the next cycle.
    EXPECT_EQ(excitation->rows()[50].position, 49);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 7);
}

TEST_F(Excited, StopEndsItWithinTheCycle) {
    const auto excitation = play(rig.port);
    rig.step(10);
    rig.port.stop(maskOf(0));
    rig.port.release(maskOf(0));
    expectEnds(*excitation, Outcome::Halted);
}

TEST_F(Excited, CancellingEndsItWithinTheCycle) {
    const auto excitation = play(rig.port);
    rig.step(10);
    excitation->cancel();
    expectEnds(*excitation, Outcome::Cancelled);
}

TEST_F(Excited, ALostDriveEndsIt) {
    const auto excitation = play(rig.port);
    rig.step(10);
    rig.bus.lost = maskOf(0);
    rig.step();
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);
    expectEnds(*excitation, Outcome::Halted);
}

TEST_F(Excited, AHungProducerEndsItEvenAtRest) {
    Port& watched = rig.core.addPort(std::chrono::milliseconds(20));
    const auto excitation = play(watched, {}, 0);
    rig.step(19);
    expectEnds(*excitation, Outcome::Halted);
    EXPECT_EQ(rig.guard(0).cause, static_cast<std::uint32_t>(Problem::SupervisorLost));
}

TEST_F(Excited, ItsSetPointsPassTheGuard) {
    const auto excitation = play(rig.port, {}, 1e6);
    rig.step(2);
    EXPECT_EQ(rig.servo(0).writePosition, 0);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);
    expectEnds(*excitation, Outcome::Halted);
}

TEST_F(Excited, EachOfItsOwnBoundsEndsIt) {
    const std::vector<std::pair<Excitation::Bounds, Outcome>> cases{
        {{.highestPosition = 5}, Outcome::Travel},
        {{.followingError = 0.5}, Outcome::FollowingError},
        {{.step = 0.5}, Outcome::Speed},
        {{.current = 2}, Outcome::Current}};
    for (const auto& [bounds, outcome] : cases) {
        rig.servo(0).current = 3;
        const auto excitation = play(rig.port, bounds);
        rig.step(12);
        EXPECT_EQ(excitation->outcome(), outcome);
        EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);
        EXPECT_EQ(rig.servo(0).writeSpeed, 0);
    }
}

TEST_F(Excited, ItNeverTakesOverAMovingAxis) {
    rig.runAt(0, 1000, 1e6);
    rig.step(10);
    const auto excitation = play(rig.port);
    rig.step(10);
    EXPECT_EQ(excitation->outcome(), Outcome::Busy);
    EXPECT_NEAR(rig.servo(0).writeSpeed, 1000, 1e-6);
}

}  // namespace
}  // namespace servodesk::core
