#include "motion_core/control/cascade.h"

#include <cmath>

#include <gtest/gtest.h>

#include "motion_core/physics/motor.h"

namespace servodesk {
namespace {

TEST(PiRegulator, AddsTheProportionalAndTheIntegralPart) {
    PiRegulator regulator(0.1);
    EXPECT_DOUBLE_EQ(regulator.step(2, {3, 5}, 100), 7);
    EXPECT_DOUBLE_EQ(regulator.step(2, {3, 5}, 100), 8);
    EXPECT_DOUBLE_EQ(regulator.step(2, {3, 0}, 100), 6);
}

TEST(PiRegulator, LeavesItsLimitAsSoonAsTheErrorTurns) {
    for (const double sign : {1.0, -1.0}) {
        PiRegulator regulator(0.1);
        for (int step = 0; step < 1000; ++step) {
            ASSERT_EQ(regulator.step(sign * 20, {1, 5}, 10), sign * 10);
        }
        EXPECT_DOUBLE_EQ(regulator.step(-sign, {1, 5}, 10), -sign * 1.5);
    }
}

/// Kt / J is 1000 rad/s² per A. The current loop's zero cancels the winding, which leaves 5000 rad/s.
class CascadeOnAMotor : public testing::Test {
protected:
    static constexpr double kStepS = 1e-5;

    void run(CascadeDemand demand, double seconds, double targetRad = 0) {
        for (auto steps = std::lround(seconds / kStepS); steps > 0; --steps) {
            demand.positionErrorRad = targetRad - motor.angleRad();
            motor.stepPowered(cascade.step(settings, demand, motor.speedRadS(), motor.currentA()));
            targetRad += demand.speedRadS * kStepS;
        }
    }

    Motor motor{
        {.polePairs = 2, .resistanceOhm = 1, .inductanceH = 1e-3, .torqueNmPerA = 0.1, .inertiaKgM2 = 1e-4},
        kStepS};
    Cascade cascade{kStepS};
    CascadeSettings settings{.positionGainPerS = 5,
                             .speed = {.proportional = 0.02},
                             .qCurrent = {5, 5000},
                             .dCurrent = {5, 5000},
                             .currentLimitA = 10,
                             .voltageLimitV = 20};
};

TEST_F(CascadeOnAMotor, TheCurrentLoopIsAFirstOrderLag) {
    motor.setLoad({.jammed = true});
    run({.currentA = 2}, 1.0 / 5000);
    EXPECT_NEAR(motor.currentA().q, 2 * (1 - std::exp(-1)), 0.03);
}

TEST_F(CascadeOnAMotor, AProportionalSpeedLoopIsAFirstOrderLag) {
    run({.loop = ServoLoop::Speed, .speedRadS = 100}, 1.0 / 20);
    EXPECT_NEAR(motor.speedRadS(), 100 * (1 - std::exp(-1)), 0.5);
    EXPECT_NEAR(motor.currentA().d, 0, 1e-3);
}

TEST_F(CascadeOnAMotor, OnlyTheIntegralRemovesTheDroopUnderLoad) {
    motor.setLoad({.torqueNm = 0.05});
    run({.loop = ServoLoop::Speed, .speedRadS = 100}, 0.6);
    EXPECT_NEAR(motor.speedRadS(), 100 - 0.5 / 0.02, 0.01);
    settings.speed.integralPerS = 0.2;
    run({.loop = ServoLoop::Speed, .speedRadS = 100}, 1);
    EXPECT_NEAR(motor.speedRadS(), 100, 0.01);
}

TEST_F(CascadeOnAMotor, APositionGainOfAQuarterOfTheSpeedLoopsBandwidthIsCriticallyDamped) {
    run({.loop = ServoLoop::Position}, 0.2, 1);
    EXPECT_NEAR(motor.angleRad(), 1 - (1 + 2) * std::exp(-2), 0.005);
}

TEST_F(CascadeOnAMotor, TheSpeedFedForwardLeavesNoFollowingError) {
    run({.loop = ServoLoop::Position, .speedRadS = 50}, 1.5);
    EXPECT_NEAR(motor.angleRad(), 50 * 1.5, 1e-3);
}

TEST_F(CascadeOnAMotor, TheCurrentLimitSetsTheAccelerationAndTheVoltageLimitTheTopSpeed) {
    settings.currentLimitA = 2;
    run({.loop = ServoLoop::Speed, .speedRadS = 5000}, 0.1);
    EXPECT_NEAR(motor.speedRadS(), 2 * 1000 * 0.1, 2);
    run({.loop = ServoLoop::Speed, .speedRadS = 5000}, 0.7);
    EXPECT_NEAR(motor.speedRadS(), 20 / (0.1 / 3), 0.5);
}

}  // namespace
}  // namespace servodesk
