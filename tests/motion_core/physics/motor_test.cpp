#include "motion_core/physics/motor.h"

#include <cmath>

#include <gtest/gtest.h>

namespace servodesk {
namespace {

constexpr double kMotorStepS = 1e-4;
constexpr MotorData kIdealMotor{
    .polePairs = 4, .resistanceOhm = 0.5, .inductanceH = 2e-3, .torqueNmPerA = 0.3, .inertiaKgM2 = 1e-4};

void power(Motor& motor, Dq voltageV, double seconds) {
    for (auto steps = std::lround(seconds / kMotorStepS); steps > 0; --steps) {
        motor.stepPowered(voltageV);
    }
}

void coast(Motor& motor, double seconds) {
    for (auto steps = std::lround(seconds / kMotorStepS); steps > 0; --steps) {
        motor.stepUnpowered();
    }
}

TEST(Motor, LockedWindingChargesWithItsTimeConstant) {
    Motor motor(kIdealMotor, kMotorStepS);
    motor.setLoad({.jammed = true});
    power(motor, {.d = -1, .q = 2}, 2e-3 / 0.5);
    EXPECT_NEAR(motor.currentA().q, 4 * (1 - std::exp(-1)), 1e-3);
    EXPECT_NEAR(motor.currentA().d, -2 * (1 - std::exp(-1)), 1e-3);
    EXPECT_EQ(motor.angleRad(), 0);
}

TEST(Motor, RunsFreeWhereTheBackEmfMeetsTheVoltage) {
    Motor motor(kIdealMotor, kMotorStepS);
    power(motor, {.q = 5}, 1);
    EXPECT_NEAR(motor.speedRadS(), 5 / (0.3 / 3), 1e-3);
}

TEST(Motor, UnderLoadThePowerBalancesAndTheAxesCouple) {
    Motor motor(kIdealMotor, kMotorStepS);
    motor.setLoad({.torqueNm = 0.6});
    power(motor, {.q = 10}, 1);
    const auto [d, q] = motor.currentA();
    EXPECT_NEAR(q, 2, 1e-4);
    EXPECT_NEAR(0.5 * d, 4 * motor.speedRadS() * 2e-3 * q, 1e-4);
    EXPECT_NEAR(3 * 10 * q, 3 * 0.5 * (d * d + q * q) + 0.6 * motor.speedRadS(), 1e-2);
}

TEST(Motor, AWeightFallsAgainstBothInertiasAndDryFriction) {
    Motor motor(kIdealMotor, kMotorStepS);
    motor.setLoad({.inertiaKgM2 = 9e-4, .torqueNm = 0.3, .frictionNm = 0.1});
    coast(motor, 0.5);
    EXPECT_NEAR(motor.speedRadS(), -200 * 0.5, 1e-6);
    EXPECT_NEAR(motor.angleRad(), -200 * 0.5 * 0.5 / 2, 1e-6);
}

TEST(Motor, DryFrictionStopsTheShaftAndHoldsIt) {
    Motor motor(kIdealMotor, kMotorStepS);
    motor.setLoad({.torqueNm = -0.01});
    coast(motor, 1);
    motor.setLoad({.torqueNm = -0.01, .frictionNm = 0.03});
    coast(motor, 2);
    EXPECT_EQ(motor.speedRadS(), 0);
    EXPECT_NEAR(motor.angleRad(), 50 + 100.0 * 100 / (2 * 200), 1e-3);
}

TEST(Motor, ViscousAndBearingFrictionSetTheFinalSpeed) {
    MotorData data = kIdealMotor;
    data.viscousNmPerRadS = 1e-3;
    data.bearingFrictionNm = 0.02;
    Motor motor(data, kMotorStepS);
    motor.setLoad({.torqueNm = -0.1});
    coast(motor, 2);
    EXPECT_NEAR(motor.speedRadS(), (0.1 - 0.02) / 1e-3, 1e-3);
    motor.setLoad({});
    coast(motor, 1);
    EXPECT_EQ(motor.speedRadS(), 0);
}

TEST(Motor, AShortedWindingDraggedAtAnySpeedCarriesItsShortCircuitCurrent) {
    Motor motor(kIdealMotor, kMotorStepS);
    motor.setLoad({.torqueNm = -10});
    power(motor, {}, 1);
    EXPECT_GT(motor.speedRadS(), 9e4);
    EXPECT_NEAR(motor.currentA().d, -(0.3 / 3) / (4 * 2e-3), 0.05);
}

}  // namespace
}  // namespace servodesk
