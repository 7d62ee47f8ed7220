#include "motion_core/tuning/step_metrics.h"

#include <gtest/gtest.h>

#include "tests/support/signals.h"

namespace servodesk::test {
namespace {

using namespace tuning;
using Signal = std::function<double(double)>;

constexpr double kStepAtS = 0.1;
constexpr double kLagS = 0.01;
/// Of a second-order lag with a damping of 0.5, for a natural frequency of 1 rad/s.
constexpr double kRingingRise = 1.6376;
constexpr double kRingingSettling = 8.0763;
const double kRingingOvershoot = 100 * std::exp(-std::numbers::pi / std::sqrt(3.0));

double jump(double seconds) {
    return seconds >= -1e-12 ? 1 : 0;
}

double lagging(double seconds) {
    return seconds > 0 ? 1 - std::exp(-seconds / kLagS) : 0;
}

double ringing(double seconds) {
    const double phase = seconds / kLagS * std::sqrt(0.75);
    return seconds > 0
               ? 1 - std::exp(-seconds / kLagS / 2) * (std::cos(phase) + std::sin(phase) / std::sqrt(3.0))
               : 0;
}

Signal stepping(const Signal& shape, double from, double to, double noise = 0, unsigned seed = 1) {
    return [=, random = std::mt19937(seed),
            normal = std::normal_distribution<double>()](double seconds) mutable {
        return from + (to - from) * shape(seconds - kStepAtS) + noise * normal(random);
    };
}

Outcome<StepMetrics> measured(const Signal& command, const Signal& response, std::size_t count = 2000,
                              double jitter = 0, StepHeight height = StepHeight::OfCommand) {
    const std::vector<Step> steps = findSteps(sampled(count, 4000, command, jitter));
    if (steps.empty()) {
        return refuse(Refusal::Reason::NoStep);
    }
    return measureStep(sampled(count, 4000, response, jitter), steps.front(), height);
}

void expectRinging(const Outcome<StepMetrics>& metrics, double share, double points) {
    ASSERT_TRUE(metrics);
    EXPECT_NEAR(metrics->riseTimeS.value_or(0) / kLagS, kRingingRise, kRingingRise * share);
    EXPECT_NEAR(metrics->overshootPercent, kRingingOvershoot, points);
    EXPECT_NEAR(metrics->settlingTimeS.value_or(0) / kLagS, kRingingSettling, kRingingSettling * share);
}

TEST(StepMetrics, MatchTheClosedFormsInEitherDirectionAndAtAnyOffset) {
    for (const auto& [from, to] : {std::pair(0.0, 1.0), {600.0, -200.0}, {1e9, 1e9 + 50}, {-3e-6, -5e-6}}) {
        expectRinging(measured(stepping(jump, from, to), stepping(ringing, from, to)), 1e-3, 0.01);
        const Outcome<StepMetrics> metrics = measured(stepping(jump, from, to), stepping(lagging, from, to));
        ASSERT_TRUE(metrics);
        EXPECT_NEAR(metrics->riseTimeS.value_or(0), kLagS * std::log(9), 1e-5);
        EXPECT_NEAR(metrics->overshootPercent, 0, 1e-3);
        EXPECT_NEAR(metrics->settlingTimeS.value_or(0), kLagS * std::log(50), 1e-5);
    }
}

TEST(StepMetrics, IgnoreASensorsOffsetAndAStartUpTransient) {
    expectRinging(measured(stepping(jump, 0, 100), stepping(ringing, 7, 107)), 1e-3, 0.01);
    const Signal response = stepping(ringing, 100, 200);
    expectRinging(
        measured(stepping(jump, 100, 200),
                 [&](double seconds) { return response(seconds) - 100 * std::exp(-seconds / 0.015); }),
        0.01, 0.05);
}

TEST(StepMetrics, SeeThroughNoiseAndUnevenTime) {
    for (unsigned seed = 1; seed <= 10; ++seed) {
        expectRinging(measured(stepping(jump, 0, 100, 0.5, seed + 50), stepping(ringing, 0, 100, 1, seed)),
                      0.05, 0.6);
        const Outcome<StepMetrics> metrics =
            measured(stepping(jump, 0, 100), stepping(lagging, 0, 100, 1, seed));
        EXPECT_EQ(metrics->overshootPercent, 0);
        EXPECT_NEAR(metrics->settlingTimeS.value_or(0), kLagS * std::log(50), 0.003);
    }
    expectRinging(measured(stepping(jump, 0, 100), stepping(ringing, 0, 100), 2000, 0.45), 0.005, 0.02);
}

TEST(StepMetrics, CountDeadTimeInTheSettlingTimeOnly) {
    const Outcome<StepMetrics> metrics = measured(
        stepping(jump, 0, 1), stepping([](double seconds) { return lagging(seconds - 0.02); }, 0, 1));
    EXPECT_NEAR(metrics->riseTimeS.value_or(0), kLagS * std::log(9), 1e-5);
    EXPECT_NEAR(metrics->settlingTimeS.value_or(0), 0.02 + kLagS * std::log(50), 1e-5);
}

TEST(StepMetrics, LeaveOutWhatTheRecordDoesNotShow) {
    const Signal command = stepping(jump, 0, 100);
    // It ends while passing through the band, 24 ms after the step.
    EXPECT_FALSE(measured(command, stepping(ringing, 0, 100), 498)->settlingTimeS);
    EXPECT_TRUE(measured(command, stepping(ringing, 0, 100, 8))->isTooNoisyToSettle);
    const Outcome<StepMetrics> shortOfIt = measured(command, stepping(lagging, 0, 80));
    EXPECT_FALSE(shortOfIt->riseTimeS);
    EXPECT_NEAR(shortOfIt->finalErrorPercent, -20, 1e-6);
    expectRinging(measured(command, stepping(ringing, 0, 80), 2000, 0, StepHeight::OfResponse), 1e-3, 0.01);
    EXPECT_EQ(measured(command, stepping(jump, 5, 5, 0.1)).error().reason, Refusal::Reason::NoResponse);
    EXPECT_EQ(measured(command, lostBetween(0.125, 0.15, stepping(ringing, 0, 100))).error().reason,
              Refusal::Reason::LostSamples);
    expectRinging(measured(command, lostBetween(0.4, 0.45, stepping(ringing, 0, 100))), 1e-3, 0.01);
}

TEST(FindSteps, FindsEachOfSeveralWithItsRamp) {
    const std::vector<Step> steps = findSteps(sampled(1000, 1000, [](double seconds) {
        const double spike = std::abs(seconds - 0.05) < 1e-6 ? 900 : 0;
        return 10 + spike + 20 * jump(seconds - 0.1) - 500 * jump(seconds - 0.3) +
               300 * std::clamp((seconds - 0.5) / 0.2, 0.0, 1.0);
    }));
    ASSERT_EQ(steps.size(), 3U);
    EXPECT_EQ(steps[0].times, (TimeRange{fromSeconds(0.1), fromSeconds(0.299)}));
    EXPECT_EQ(steps[0].height(), 20);
    EXPECT_EQ(steps[1].height(), -500);
    EXPECT_EQ(steps[2].times.from, fromSeconds(0.501));
    EXPECT_EQ(steps[2].to, -170);
    EXPECT_EQ(findSteps(sampled(12, 1000, [](double seconds) { return jump(seconds - 0.001); })).size(), 1U);
}

TEST(FindSteps, FindsNoneInNoiseAWaveOrASlope) {
    for (const Signal& command : {stepping(jump, 3, 3), stepping(jump, 3, 3, 1), sine(5, 3), sine(5, 0.7),
                                  sine(5, 100), Signal([](double seconds) { return seconds; })}) {
        EXPECT_EQ(findSteps(sampled(8000, 4000, command)).size(), 0U);
    }
    EXPECT_TRUE(findSteps({}).empty());
}

}  // namespace
}  // namespace servodesk::test
