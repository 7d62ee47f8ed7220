// The oscillation watch, the current loop's start values and CAMMING4's calibration.
#include <gtest/gtest.h>

#include "motion_core/tuning/camming_calibration.h"
#include "motion_core/tuning/oscillation_watch.h"
#include "motion_core/tuning/start_values.h"
#include "tests/support/signals.h"

namespace servodesk::test {
namespace {

using namespace tuning;
using Seen = OscillationWatch::Verdict;

struct Watched {
    OscillationWatch watch{1};
    double periods = 0;
};

/// A noisy swing on a slope, whose size changes by `growth` in each period.
Watched watched(double hertz, double amplitude, double growth) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 0.08);
    Watched result;
    for (int sample = 0; result.periods < 60 && result.watch.verdict() == Seen::Calm; ++sample) {
        const double seconds = sample / 4000.0;
        result.periods = seconds * hertz;
        result.watch.add(seconds,
                         100 + seconds +
                             amplitude * std::pow(growth, result.periods) * std::sin(kTurn * result.periods) +
                             noise(random));
    }
    return result;
}

TEST(OscillationWatch, SeesGrowthEarlyAndALimitCycleLater) {
    for (const double hertz : {7.0, 134.0, 600.0}) {
        const Watched growing = watched(hertz, 2, 1.4);
        EXPECT_EQ(growing.watch.verdict(), Seen::Growing);
        EXPECT_LT(growing.periods, 4.1);
        EXPECT_NEAR(growing.watch.hertz() / hertz, 1, 0.06);
        EXPECT_EQ(watched(hertz, 2, 1.04).watch.verdict(), Seen::Growing);
        const Watched steady = watched(hertz, 5, 1);
        EXPECT_EQ(steady.watch.verdict(), Seen::Sustained);
        EXPECT_LT(steady.periods, 9);
    }
}

TEST(OscillationWatch, LetsRingingAndNoisePass) {
    for (const double hertz : {7.0, 134.0, 600.0}) {
        EXPECT_EQ(watched(hertz, 50, 0.94).watch.verdict(), Seen::Calm);
        EXPECT_EQ(watched(hertz, 0, 1).watch.verdict(), Seen::Calm);
    }
}

TEST(CurrentLoopStart, GivesTheModulusOptimumAndTheTgzManualsExample) {
    const CurrentLoopStart start = *currentLoopStart({1, 2e-3}, 50e-6, 25e-6);
    EXPECT_DOUBLE_EQ(start.gainVPerA, 5);
    EXPECT_DOUBLE_EQ(start.integralTimeS, 2e-3);
    EXPECT_EQ(tgzCurrentLoopStart({1, 2e-3}, 48)->gain, 4167);
    EXPECT_EQ(tgzCurrentLoopStart({1, 2e-3}, 48)->integralTimeUs, 2000);
    EXPECT_FALSE(currentLoopStart({0, 2e-3}, 50e-6));
    EXPECT_FALSE(tgzCurrentLoopStart({1, std::nan("")}, 48));
}

TEST(CammingCalibration, FindsMaxvelAndOffset) {
    // 3000 rpm on a 5 mm screw, in hundredths of a millimetre.
    EXPECT_EQ(maxvelFromMotor(3000, 500, {.decimals = 2}).value(), 15000);
    EXPECT_EQ(maxvelFromMotor(3000, 500, {.decimals = 2, .isPerSecond = true}).value(), 250);
    EXPECT_EQ(maxvelFromMotor(3000, 500, {}).error().reason, Refusal::Reason::OutOfRange);
    // It drifts as with 30 mV, which are 98 bits.
    const std::array points{CalibrationPoint{20, 3045}, CalibrationPoint{-10, -1455},
                            CalibrationPoint{0, 45}};
    EXPECT_EQ(calibrateOutput(points)->maxvel, 15000);
    EXPECT_EQ(calibrateOutput(points, 10)->offset, 10 - 98);
    EXPECT_NEAR(calibrateOutput(points)->nonlinearity, 0, 1e-12);
    EXPECT_FALSE(calibrateOutput(std::span(points).first(1)));
    EXPECT_EQ(calibrateOutput(std::array{CalibrationPoint{0, 0}, CalibrationPoint{10, -100}}).error().reason,
              Refusal::Reason::WrongSign);
}

TEST(CammingCalibration, FindsTheSpeedAndTheLagOfAFirstOrderDrive) {
    // From rest at 7, at the time 2 s: x = 7 + v (t - T (1 - exp(-t / T))).
    std::vector<TimedPlace> samples(1000);
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double seconds = static_cast<double>(index) / 1000;
        samples[index] = {2 + seconds, 7 + 300 * (seconds + 0.02 * std::expm1(-seconds / 0.02))};
    }
    const Cruise cruise = cruiseOf(samples).value();
    EXPECT_NEAR(cruise.speed, 300, 1e-6);
    EXPECT_NEAR(lagBetween({.placeAtZeroS = 7}, cruise), 0.02, 1e-8);
    EXPECT_FALSE(cruiseOf(std::span(samples).first(3)));
}

TEST(CammingCalibration, FindsFeedForwardAndGain) {
    const CammingUnits units{.decimals = 2, .isPerSecond = true, .sampleS = 0.002};
    // By the manual, a pgain of 1000 makes up the whole speed at an error of one sample's travel.
    EXPECT_DOUBLE_EQ(loopGainPerS(1000, units), 500);
    EXPECT_EQ(pgainFor(20, units).value(), 40);
    // At 100 mm/s, a lag of 0.25 mm under 20/s supplies 5 mm/s.
    EXPECT_EQ(feedfwFrom({.vel = 100, .followingErrorUm = 25, .feedfw = 900, .pgain = 40}, units).value(),
              950);
    EXPECT_EQ(feedfwFrom({.vel = -100, .followingErrorUm = 25, .pgain = 40}, units).value(), 950);
    EXPECT_FALSE(feedfwFrom({.followingErrorUm = 25, .pgain = 40}, units));
    EXPECT_EQ(startingPgain(0.007, units).value(), 50);
}

}  // namespace
}  // namespace servodesk::test
