#include "motion_core/control/profile_generator.h"

#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace servodesk {
namespace {

constexpr ProfileLimits kProfileLimits{.speed = 10, .acceleration = 20, .deceleration = 5};

struct Journey {
    double seconds = 0;
    double topSpeed = 0;
    double farthest = 0;
};

Journey travel(double startSpeed, double target) {
    ProfileGenerator profile;
    profile.reset(0, startSpeed);
    Journey journey;
    while (!profile.restsAt(target) && journey.seconds < 100) {
        profile.stepToPosition(target, kProfileLimits, 1e-3);
        journey = {journey.seconds + 1e-3, std::max(journey.topSpeed, profile.speed()),
                   std::max(journey.farthest, profile.position())};
    }
    return journey;
}

TEST(ProfileGenerator, ALongMoveIsATrapezoid) {
    const Journey journey = travel(0, 100);
    EXPECT_NEAR(journey.seconds, 100.0 / 10 + 0.5 / 2 + 2.0 / 2, 1.1e-3);
    EXPECT_EQ(journey.topSpeed, 10);
    EXPECT_EQ(journey.farthest, 100);
}

TEST(ProfileGenerator, AShortMoveIsATriangle) {
    const Journey journey = travel(0, 2);
    EXPECT_NEAR(journey.seconds, 4.0 / 20 + 4.0 / 5, 1.1e-3);
    EXPECT_NEAR(journey.topSpeed, 4, 0.01);
}

TEST(ProfileGenerator, OvershootsATargetThatIsTooNearAndReturns) {
    const Journey journey = travel(10, 8);
    EXPECT_NEAR(journey.farthest, 10, 1e-6);
    EXPECT_NEAR(journey.seconds, 2 + 1, 1.1e-3);
}

TEST(ProfileGenerator, BrakesBeforeItTurnsRound) {
    EXPECT_NEAR(travel(-10, 90).seconds, 2 + 11.25, 1.1e-3);
}

TEST(ProfileGenerator, ComesDownToALoweredSpeedLimit) {
    EXPECT_NEAR(travel(20, 100).seconds, 2 + (100 - 30 - 10) / 10.0 + 2, 1.1e-3);
}

TEST(ProfileGenerator, StandsStillWhileTheSpeedLimitIsZero) {
    ProfileGenerator profile;
    profile.stepToPosition(5, {.speed = 0, .acceleration = 1, .deceleration = 1}, 100);
    EXPECT_TRUE(profile.restsAt(0));
}

TEST(ProfileGenerator, ASpeedReversalUsesBothRampsAndTheCap) {
    ProfileGenerator profile;
    profile.reset(0, 10);
    profile.stepToSpeed(-99, kProfileLimits, 2.25);
    EXPECT_DOUBLE_EQ(profile.speed(), -5);
    profile.stepToSpeed(-99, kProfileLimits, 1.25);
    EXPECT_DOUBLE_EQ(profile.speed(), -10);
    EXPECT_DOUBLE_EQ(profile.position(), 10 - 2.5 - 10);
}

ProfileLimits anyLimits() {
    const auto between = [](int low, int high) { return *rc::gen::resize(100, rc::gen::inRange(low, high)); };
    return {between(100, 1000) * 1e3, between(100, 5000) * 1e3, between(100, 5000) * 1e3};
}

RC_GTEST_PROP(ProfileGenerator, KeepsItsLimitsThroughAnyRetargetingAndArrivesExactly, (std::int32_t start)) {
    const ProfileLimits limits = anyLimits();
    constexpr double kStepS = 0.01;
    ProfileGenerator profile;
    profile.reset(start, 0);
    const auto stepTo = [&](double target) {
        const ProfileGenerator before = profile;
        profile.stepToPosition(target, limits, kStepS);
        const double mostChange = std::max(limits.acceleration, limits.deceleration) * kStepS * (1 + 1e-9);
        const double moved = profile.position() - before.position();
        return std::abs(profile.speed()) <= limits.speed &&
               std::abs(profile.speed() - before.speed()) <= mostChange &&
               std::abs(moved - before.speed() * kStepS) <= mostChange * kStepS / 2 + 1e-3;
    };
    double target = start;
    for (int leg = 0; leg < 5; ++leg) {
        target = 1.0 * start + *rc::gen::inRange(-1'000'000, 1'000'000);
        for (int steps = *rc::gen::inRange(1, 200); steps > 0; --steps) {
            RC_ASSERT(stepTo(target));
        }
    }
    for (int steps = 0; steps < 10'000 && !profile.restsAt(target); ++steps) {
        RC_ASSERT(stepTo(target));
    }
    RC_ASSERT(profile.restsAt(target));
}

RC_GTEST_PROP(ProfileGenerator, ThePathDoesNotDependOnTheStep, (std::int16_t speed, std::int16_t target)) {
    const ProfileLimits limits = anyLimits();
    ProfileGenerator coarse;
    coarse.reset(0, 10.0 * speed);
    ProfileGenerator fine = coarse;
    coarse.stepToPosition(10.0 * target, limits, 0.3);
    for (int step = 0; step < 300; ++step) {
        fine.stepToPosition(10.0 * target, limits, 1e-3);
    }
    RC_ASSERT(std::abs(coarse.position() - fine.position()) < 0.01);
}

}  // namespace
}  // namespace servodesk
