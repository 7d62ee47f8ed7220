#include "motion_core/analysis/spectrum.h"

#include <array>
#include <numeric>
#include <thread>

#include <gtest/gtest.h>

#include "motion_core/analysis/xy_points.h"
#include "tests/support/signals.h"

namespace servodesk {
namespace {

using namespace test;
using enum SpectrumWindow;

constexpr std::array kWindows{Rectangular, Hann, Hamming, BlackmanHarris, FlatTop};

double peakAmplitude(const Spectrum& spectrum, std::size_t peak = 0) {
    return spectrum.scaled(spectrum.peaks.at(peak).meanSquare, SpectrumScale::Peak);
}

Trace whiteNoise(std::size_t count, double rateHz, double deviation) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, deviation);
    return sampled(count, rateHz, [&](double) { return noise(random); });
}

TEST(Spectrum, GivesASinesAmplitudeAndFrequencyThroughEachWindowOnAndBetweenBins) {
    for (const SpectrumWindow window : kWindows) {
        for (const double hertz : {200.0, 200.1, 200.25, 200.5, 200.8}) {
            SCOPED_TRACE(testing::Message() << static_cast<int>(window) << " at " << hertz);
            const Spectrum spectrum = spectrumOf(sampled(1000, 1000, sine(3, hertz, 1e9)), {window, 1000});
            ASSERT_EQ(spectrum.peaks.size(), 1U);
            EXPECT_NEAR(spectrum.peaks[0].hertz, hertz, 0.003);
            EXPECT_NEAR(peakAmplitude(spectrum), 3, 0.006);
            EXPECT_FALSE(spectrum.isResampled);
        }
        const Spectrum onBin = spectrumOf(sampled(1000, 1000, sine(3, 200)), {window, 1000});
        EXPECT_NEAR(onBin.scaled(onBin.meanSquares[200], SpectrumScale::Peak), 3, 1e-9);
        EXPECT_NEAR(onBin.scaled(onBin.meanSquares[200], SpectrumScale::Rms), 3 / std::sqrt(2), 1e-9);
    }
}

TEST(Spectrum, HasEachWindowsNoiseBandwidthAndScallopLoss) {
    const std::array bandwidths{1.0, 1.5, 1.363, 2.004, 3.770};
    const std::array lossesDb{3.92, 1.42, 1.75, 0.83, 0.01};
    for (std::size_t index = 0; index < kWindows.size(); ++index) {
        const Spectrum spectrum = spectrumOf(sampled(1000, 1000, sine(1, 250.5)), {kWindows[index], 1000});
        EXPECT_NEAR(spectrum.noiseBandwidthHz, bandwidths[index], 0.001);
        EXPECT_NEAR(-10 * std::log10(2 * spectrum.meanSquares[250]), lossesDb[index], 0.01);
    }
}

TEST(Spectrum, KeepsParsevalsTheoremAtEvenAndOddLengths) {
    for (const std::size_t length : {1024U, 999U}) {
        const Trace noise = whiteNoise(length, 4000, 2);
        const Spectrum spectrum = spectrumOf(noise, {Rectangular, length});
        const Statistics time = noise.statistics();
        EXPECT_NEAR(std::accumulate(spectrum.meanSquares.begin(), spectrum.meanSquares.end(), 0.0),
                    time.rms * time.rms - time.mean * time.mean, 1e-11);
    }
}

TEST(Spectrum, GivesWhiteNoiseItsDensityAndNoPeak) {
    const Trace noise = whiteNoise(1U << 17U, 4000, 2);
    for (const SpectrumWindow window : kWindows) {
        const Spectrum spectrum = spectrumOf(noise, {window, 512});
        const double mean = std::accumulate(&spectrum.meanSquares[6], &spectrum.meanSquares[256], 0.0) / 250;
        EXPECT_NEAR(spectrum.scaled(mean, SpectrumScale::PowerDensity), 4.0 / 2000, 4e-5);
        EXPECT_NEAR(spectrum.scaled(mean, SpectrumScale::AmplitudeDensity), 2 / std::sqrt(2000), 5e-4);
        EXPECT_EQ(spectrum.segments, 511U);
        EXPECT_TRUE(spectrum.peaks.empty());
    }
}

TEST(Spectrum, MarksAFaintSineBesideAStrongOne) {
    const Spectrum spectrum = spectrumOf(
        sampled(8192, 4000, [](double t) { return sine(10, 123.4)(t) + sine(0.01, 777.7)(t); }), {});
    ASSERT_EQ(spectrum.peaks.size(), 2U);
    EXPECT_NEAR(spectrum.peaks[1].hertz, 777.7, 0.01);
    EXPECT_NEAR(peakAmplitude(spectrum, 1), 0.01, 1e-5);
}

TEST(Spectrum, ResamplesUnevenTimes) {
    for (const auto& [hertz, tolerance] : {std::pair{10.3, 0.001}, {50.3, 0.03}}) {
        const Spectrum spectrum = spectrumOf(sampled(4000, 200, sine(1, hertz), 0.3), {});
        EXPECT_TRUE(spectrum.isResampled);
        EXPECT_NEAR(spectrum.rateHz, 200, 0.05);
        EXPECT_NEAR(spectrum.lowestNyquistHz, 100 / 1.6, 1);
        EXPECT_NEAR(spectrum.peaks.at(0).hertz, hertz, 0.005);
        EXPECT_NEAR(peakAmplitude(spectrum), 1, tolerance);
    }
}

TEST(Spectrum, NeverBridgesAGapOrAPause) {
    // Across the gap, the jump of 1000 would swamp every bin.
    const auto jumping = [](double t) { return sine(1, 100, t < 0.45 ? 0 : 1000)(t); };
    const Trace marked = sampled(1000, 1000, lostBetween(0.4495, 0.4505, jumping));
    Trace paused = marked.slice({Nanoseconds(0), fromSeconds(0.42)});
    for (std::size_t index = 470; index < 1000; ++index) {
        paused.append(marked.time(index), marked.value(index));
    }
    for (const Trace& trace : {marked, paused}) {
        const Spectrum spectrum = spectrumOf(trace, {.length = 100, .overlap = 0});
        EXPECT_EQ(spectrum.gaps, 1U);
        EXPECT_EQ(spectrum.segments, 9U);
        EXPECT_EQ(spectrum.segmentsLeftOut, 1U);
        EXPECT_NEAR(peakAmplitude(spectrum), 1, 1e-9);
        EXPECT_LT(spectrum.meanSquares[2], 1e-20);
    }
    const Spectrum tooLong = spectrumOf(marked, {.length = 600});
    EXPECT_EQ(tooLong.segments, 0U);
    EXPECT_EQ(tooLong.longestRun, 549U);
}

TEST(Spectrum, TakesTheNewestSegmentWithoutAveraging) {
    const Trace trace = sampled(1000, 1000, [](double t) { return sine(t < 0.5 ? 1 : 2, 100)(t); });
    EXPECT_NEAR(peakAmplitude(spectrumOf(trace, {.length = 200, .isAveraged = false})), 2, 1e-9);
}

TEST(Spectrum, IsEmptyWithoutUsableSamplesOrWhenCancelled) {
    for (const Trace& trace : {Trace(), sampled(15, 10, sine(1, 1)), sampled(99, 1e15, sine(1, 1)),
                               sampled(99, 10, lostBetween(0, 99, sine(1, 1)))}) {
        EXPECT_TRUE(spectrumOf(trace, {}).meanSquares.empty());
    }
    EXPECT_EQ(spectrumOf(whiteNoise(999, 1, 1), {}, [] { return true; }).segments, 0U);
    EXPECT_TRUE(spectrumOf(sampled(999, 10, sine(0, 0, 5)), {}).peaks.empty());
}

TEST(Spectrum, RunsOnSeveralThreadsAtOnce) {
    const Trace trace = sampled(2000, 1000, sine(1, 100));
    const auto work = [&trace] {
        for (std::size_t length = 500; length < 540; ++length) {
            EXPECT_NEAR(peakAmplitude(spectrumOf(trace, {.length = length})), 1, 1e-3);
        }
    };
    const std::jthread other(work);
    work();
}

TEST(XyPlot, PairsTwoDevicesAtTheFasterOnesTimesButNotAcrossAGap) {
    const Trace slow = sampled(11, 10, lostBetween(0.45, 0.55, [](double t) { return 3 * t; }));
    const XyPoints xy =
        xyPointsOf({slow}, {sampled(2000, 1000, [](double t) { return t; })}, Trace::kAllTime);
    EXPECT_TRUE(xy.isInterpolated);
    EXPECT_EQ(xy.pairs, 802U);
    EXPECT_EQ(xy.lost, 199U);
    for (const XyPoint& point : xy.points) {
        EXPECT_TRUE(point.y > 0.4001 && point.y < 0.5999 ? std::isnan(point.x)
                                                         : std::abs(point.x - 3 * point.y) < 1e-12);
    }
}

TEST(XyPlot, ThinsManySamplesAndKeepsALoneOutlier) {
    const Trace x = sampled(300000, 1000, [](double t) { return t == 123 ? 0.125 : std::cos(t); });
    const Trace y = sampled(300000, 1000, [](double t) { return t == 123 ? 0.25 : std::sin(t); });
    const XyPoints xy = xyPointsOf({x}, {y}, Trace::kAllTime);
    EXPECT_EQ(xy.pairs, 300000U);
    EXPECT_FALSE(xy.isInterpolated);
    EXPECT_LT(xy.points.size(), 4 * XyPoints::kCellsPerSide);
    EXPECT_EQ(std::ranges::count(xy.points, XyPoint{0.125, 0.25}), 1);
    EXPECT_EQ(xyPointsOf({x, false, {0, 0.5}}, {y, false, {0, 0.5}}, Trace::kAllTime).points.size(), 1U);
}

}  // namespace
}  // namespace servodesk
