#include "motion_core/analysis/filters.h"

#include <complex>

#include <gtest/gtest.h>

#include "motion_core/analysis/trace_reading.h"
#include "tests/support/signals.h"

namespace servodesk {
namespace {

using namespace test;
using Complex = std::complex<double>;
using FilterMaker = std::function<std::unique_ptr<TraceFilter>()>;

constexpr double kFilterRateHz = 4000;

Trace filtered(const FilterMaker& make, const Trace& input) {
    const std::unique_ptr<TraceFilter> filter = make();
    Trace out;
    readInChunks(input, 0, input.size(), {},
                 [&](auto times, auto values) { filter->process(times, values, out); });
    return out;
}

double worstError(const Trace& trace, const std::function<double(double)>& expected, double fromSecond = 0) {
    double worst = trace.size() < 10 ? 1e99 : 0;
    for (std::size_t index = trace.countBefore(fromSeconds(fromSecond)); index < trace.size(); ++index) {
        const double wanted = expected(toSeconds(trace.time(index)));
        const double value = trace.value(index);
        worst = std::max(worst, std::isnan(value) == std::isnan(wanted) ? std::abs(value - wanted) : 1e99);
    }
    return worst;
}

/// How far the settled answer to a unit sine is from one with this gain and phase.
double responseError(const FilterMaker& make, double hertz, Complex response, double jitter = 0) {
    return worstError(
        filtered(make, sampled(4000, kFilterRateHz, sine(1, hertz), jitter)),
        [&](double t) { return (response * std::polar(1.0, kTurn * hertz * t)).imag(); }, 0.8);
}

/// From the poles on the unit circle.
Complex butterworth(Complex s, int order) {
    Complex response = 1;
    for (int pole = 1; pole <= order; ++pole) {
        response /= s - std::polar(1.0, std::numbers::pi * (2 * pole + order - 1) / (2 * order));
    }
    return response;
}

Complex bilinear(double hertz, double cornerHz) {
    return {0, std::tan(kTurn / 2 * hertz / kFilterRateHz) / std::tan(kTurn / 2 * cornerHz / kFilterRateHz)};
}

TEST(TraceFilters, HaveButterworthsGainAndPhase) {
    for (int order = 1; order <= kHighestFilterOrder; ++order) {
        const auto low = [order] { return makeLowPass(100, order); };
        const auto high = [order] { return makeHighPass(100, order); };
        for (const double hertz : {20.0, 100.0, 300.0}) {
            SCOPED_TRACE(testing::Message() << "order " << order << " at " << hertz);
            EXPECT_LT(responseError(low, hertz, butterworth(bilinear(hertz, 100), order)), 1e-9);
            EXPECT_LT(responseError(high, hertz, butterworth(1.0 / bilinear(hertz, 100), order)), 1e-9);
            EXPECT_LT(responseError(low, hertz, butterworth({0, hertz / 100}, order), 0.4), 0.015);
        }
        EXPECT_LT(responseError(low, 100, std::polar(std::sqrt(0.5), -order * kTurn / 8), 0.4), 1e-9);
        EXPECT_LT(responseError(high, 100, std::polar(std::sqrt(0.5), order * kTurn / 8), 0.4), 1e-9);
    }
}

TEST(TraceFilters, NotchRemovesItsFrequencyEvenWithJitter) {
    const auto notch = [] { return makeNotch(500, 100); };
    EXPECT_LT(responseError(notch, 500, 0, 0.4), 1e-9);
    for (const double hertz : {50.0, 450.0, 550.0, 1500.0}) {
        const Complex s = bilinear(hertz, 500);
        EXPECT_LT(responseError(notch, hertz, (s * s + 1.0) / (s * s + 0.2 * s + 1.0)), 1e-9);
    }
}

TEST(TraceFilters, MovingAverageIsASincThatLagsByHalfItsWidth) {
    const auto average = [] { return makeMovingAverage(fromSeconds(0.0201)); };
    for (const double hertz : {10.0, 1 / 0.0201, 70.0}) {
        const double angle = kTurn / 2 * hertz * 0.0201;
        EXPECT_LT(responseError(average, hertz, std::sin(angle) / angle * std::polar(1.0, -angle), 0.4),
                  5e-4);
    }
    const Trace position = sampled(9000, 4000, [](double t) { return 1e12 + 1000 * t; }, 0.4);
    EXPECT_LT(worstError(
                  filtered(average, position), [](double t) { return 1e12 + 1000 * (t - 0.01005); }, 0.03),
              1e-3);
}

TEST(TraceFilters, DifferentiateAndIntegratePolynomialsAndSines) {
    for (const double jitter : {0.0, 0.4}) {
        const auto of = [jitter](const std::function<double(double)>& signal) {
            return sampled(5000, 1000, signal, jitter);
        };
        const auto line = [](double t) { return 6 * t - 2; };
        const auto parabola = [](double t) { return 3 * t * t - 2 * t; };
        EXPECT_LT(worstError(filtered(makeDerivative, of(parabola)), line), 1e-9);
        EXPECT_LT(worstError(filtered(makeIntegral, of(line)), parabola), 1e-9);
        const double omega = kTurn * 5;
        EXPECT_LT(worstError(filtered(makeDerivative, of(sine(1, 5))),
                             [=](double t) { return omega * std::cos(omega * t); }),
                  omega * 1e-3);
        EXPECT_LT(worstError(filtered(makeIntegral, of(sine(1, 5))),
                             [=](double t) { return (1 - std::cos(omega * t)) / omega; }),
                  1e-3 / omega);
    }
}

TEST(TraceFilters, KeepAGapAndCarryNothingAcrossIt) {
    const auto gapped = [](const std::function<double(double)>& signal) {
        return lostBetween(0.3995, 0.4995, signal);
    };
    const auto levels = gapped([](double t) { return t < 0.45 ? 7 : -3; });
    const auto zero = gapped([](double) { return 0; });
    const Trace input = sampled(1000, 1000, levels);
    EXPECT_LT(worstError(filtered([] { return makeLowPass(10, 4); }, input), levels), 1e-12);
    EXPECT_LT(worstError(filtered([] { return makeNotch(10, 4); }, input), levels), 1e-12);
    EXPECT_LT(worstError(filtered([] { return makeMovingAverage(fromSeconds(0.2)); }, input), levels), 1e-12);
    EXPECT_LT(worstError(filtered([] { return makeHighPass(10, 3); }, input), zero), 1e-12);
    EXPECT_LT(worstError(filtered(makeDerivative, input), zero), 1e-12);
    EXPECT_EQ(filtered(makeDerivative, input).size(), 999U);
    EXPECT_LT(worstError(filtered(makeIntegral, input),
                         gapped([](double t) { return t < 0.45 ? 7 * t : -3 * (t - 0.5); })),
              1e-12);
}

}  // namespace
}  // namespace servodesk
