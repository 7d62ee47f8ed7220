#include "motion_core/analysis/spectrum.h"

#include <bit>
#include <cmath>
#include <complex>
#include <numeric>

#include "motion_core/analysis/even_samples.h"
#include "motion_core/analysis/fourier.h"
#include "motion_core/analysis/spectrum_window.h"

namespace servodesk {
namespace {

/// Sums the squared transforms of windowed segments.
class Periodogram {
public:
    Periodogram(SpectrumWindow window, std::size_t length)
        : weights_(windowWeights(window, length)),
          weightSum_(std::accumulate(weights_.begin(), weights_.end(), 0.0)),
          fourier_(length),
          segment_(fourier_.samples()),
          sums_(fourier_.bins().size()) {}

    std::span<double> segment() { return segment_; }

    void addSegment() {
        // Taking off the first value keeps the last count of a large position.
        const double offset = segment_.front();
        for (double& value : segment_) {
            value -= offset;
        }
        const double mean =
            std::inner_product(segment_.begin(), segment_.end(), weights_.begin(), 0.0) / weightSum_;
        for (std::size_t index = 0; index < segment_.size(); ++index) {
            segment_[index] = (segment_[index] - mean) * weights_[index];
        }
        fourier_.forward();
        for (std::size_t bin = 1; bin < sums_.size(); ++bin) {
            sums_[bin] += std::norm(fourier_.bins()[bin]);
        }
    }

    std::vector<double> meanSquares(std::size_t segments) const {
        std::vector<double> result = sums_;
        for (std::size_t bin = 0; bin < result.size(); ++bin) {
            const double sides = 2 * bin == segment_.size() ? 1 : 2;
            result[bin] *= sides / (weightSum_ * weightSum_ * static_cast<double>(segments));
        }
        return result;
    }

    double noiseBandwidthBins() const {
        return static_cast<double>(weights_.size()) *
               std::inner_product(weights_.begin(), weights_.end(), weights_.begin(), 0.0) /
               (weightSum_ * weightSum_);
    }

private:
    std::vector<double> weights_;
    double weightSum_;
    Fourier fourier_;
    std::span<double> segment_;
    std::vector<double> sums_;
};

std::size_t segmentLength(const SpectrumOptions& options, std::size_t longestRun) {
    constexpr std::size_t kShortestAveraged = 256;
    constexpr std::size_t kLongestAveraged = 65536;
    std::size_t length = options.length;
    if (length == 0) {
        const std::size_t averaged =
            std::clamp(std::bit_floor(longestRun / 4), kShortestAveraged, kLongestAveraged);
        length = options.isAveraged ? std::min(averaged, longestRun) : longestRun;
    }
    return std::clamp(length, SpectrumOptions::kShortest, SpectrumOptions::kLongest);
}

}  // namespace

double Spectrum::scaled(double meanSquare, SpectrumScale scale) const {
    switch (scale) {
        case SpectrumScale::Peak: return std::sqrt(2 * meanSquare);
        case SpectrumScale::Rms: return std::sqrt(meanSquare);
        case SpectrumScale::AmplitudeDensity: return std::sqrt(meanSquare / noiseBandwidthHz);
        case SpectrumScale::PowerDensity: break;
    }
    return meanSquare / noiseBandwidthHz;
}

Spectrum spectrumOf(const Trace& trace, const SpectrumOptions& options, const IsCancelled& isCancelled) {
    const SampleTiming timing = timingOf(trace, isCancelled);
    Spectrum spectrum{.gaps = timing.gaps, .isResampled = !timing.isEven};
    for (const SampleRun& run : timing.runs) {
        spectrum.longestRun =
            std::max(spectrum.longestRun, timing.stepSeconds > 0 ? timing.evenCount(run) : 1);
    }
    const std::size_t length = spectrum.length = segmentLength(options, spectrum.longestRun);
    if (spectrum.longestRun < length) {
        return spectrum;
    }
    const auto hop =
        static_cast<std::size_t>(static_cast<double>(length) * (1 - std::clamp(options.overlap, 0.0, 0.9)));
    const auto segmentsIn = [&](std::size_t count) {
        return count < length ? 0 : (count - length) / hop + 1;
    };

    Periodogram periodogram(options.window, length);
    const std::size_t most = options.isAveraged ? std::numeric_limits<std::size_t>::max() : 1;
    // From the newest back, so that a growing capture shows its latest samples.
    for (auto run = timing.runs.rbegin(); run != timing.runs.rend(); ++run) {
        const std::size_t count = timing.evenCount(*run);
        for (std::size_t index = 0; index < segmentsIn(count) && spectrum.segments < most; ++index) {
            if (isCancelled && isCancelled()) {
                return {};
            }
            readEvenly(trace, timing, *run, count - length - index * hop, periodogram.segment());
            periodogram.addSegment();
            ++spectrum.segments;
        }
    }
    if (options.isAveraged && timing.gaps > 0) {
        const double steps = std::min(toSeconds(trace.timeSpan()->length()) / timing.stepSeconds, 1e18);
        const std::size_t fitting = segmentsIn(static_cast<std::size_t>(std::round(steps)) + 1);
        spectrum.segmentsLeftOut = fitting - std::min(fitting, spectrum.segments);
    }
    spectrum.meanSquares = periodogram.meanSquares(spectrum.segments);
    spectrum.rateHz = 1 / timing.stepSeconds;
    spectrum.binHz = spectrum.rateHz / static_cast<double>(length);
    spectrum.noiseBandwidthHz = periodogram.noiseBandwidthBins() * spectrum.binHz;
    spectrum.lowestNyquistHz = 0.5 / timing.longestStepSeconds;
    spectrum.peaks = findPeaks(spectrum, options.window);
    return spectrum;
}

}  // namespace servodesk
