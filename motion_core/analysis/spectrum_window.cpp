#include "motion_core/analysis/spectrum_window.h"

#include <cmath>
#include <numbers>

namespace servodesk {
namespace {

/// Each window is a sum of cosines with alternating signs.
std::vector<double> cosineTerms(SpectrumWindow window) {
    switch (window) {
        case SpectrumWindow::Hann: return {0.5, 0.5};
        case SpectrumWindow::Hamming: return {0.54, 0.46};
        case SpectrumWindow::BlackmanHarris: return {0.35875, 0.48829, 0.14128, 0.01168};
        case SpectrumWindow::FlatTop: return {0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368};
        case SpectrumWindow::Rectangular: break;
    }
    return {1};
}

/// The share of a sine's mean square that a bin shows at a distance of `bins`.
double windowResponse(const std::vector<double>& terms, double bins) {
    const auto sinc = [](double x) {
        return x == 0 ? 1 : std::sin(std::numbers::pi * x) / (std::numbers::pi * x);
    };
    double sum = 0;
    for (std::size_t term = 0; term < terms.size(); ++term) {
        const auto shift = static_cast<double>(term);
        sum += terms[term] * (sinc(bins - shift) + sinc(bins + shift)) / (2 * terms[0]);
    }
    return sum * sum;
}

/// Finds the offset at which the window gives the ratio that the bin has to its larger neighbour.
SpectrumPeak peakAt(const Spectrum& spectrum, const std::vector<double>& terms, std::size_t bin,
                    std::size_t reach) {
    const std::vector<double>& bins = spectrum.meanSquares;
    const bool isAbove = bins[bin + reach] > bins[bin - reach];
    const double ratio = bins[isAbove ? bin + reach : bin - reach] / bins[bin];
    double offset = 0;
    for (int halving = 2; halving < 32; ++halving) {
        const double tried = offset + std::ldexp(1, -halving);
        if (windowResponse(terms, static_cast<double>(reach) - tried) <
            ratio * windowResponse(terms, tried)) {
            offset = tried;
        }
    }
    return {(static_cast<double>(bin) + (isAbove ? offset : -offset)) * spectrum.binHz,
            bins[bin] / windowResponse(terms, offset)};
}

bool standsOut(const Spectrum& spectrum, std::size_t bin) {
    const std::vector<double>& bins = spectrum.meanSquares;
    const std::size_t reach = std::clamp<std::size_t>(bin / 2, 32, 1024);
    const std::size_t first = bin - std::min(bin, reach);
    const auto near = std::span(bins).subspan(first, std::min(bin + reach, bins.size()) - first);
    std::vector<double> around(near.begin(), near.end());
    const auto median = around.begin() + std::ssize(around) / 2;
    std::ranges::nth_element(around, median);
    // Averaging calms the noise, so that a lower peak can be believed.
    return bins[bin] > *median * (2 + 20 / std::sqrt(static_cast<double>(spectrum.segments)));
}

}  // namespace

std::vector<double> windowWeights(SpectrumWindow window, std::size_t length) {
    const std::vector<double> terms = cosineTerms(window);
    std::vector<double> weights(length, terms[0]);
    for (std::size_t term = 1; term < terms.size(); ++term) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(term) / static_cast<double>(length);
        for (std::size_t index = 0; index < length; ++index) {
            weights[index] +=
                (term % 2 == 0 ? 1 : -1) * terms[term] * std::cos(angle * static_cast<double>(index));
        }
    }
    return weights;
}

std::vector<SpectrumPeak> findPeaks(const Spectrum& spectrum, SpectrumWindow window) {
    constexpr std::size_t kMostPeaks = 5;
    constexpr std::size_t kMostCandidates = 1000;
    constexpr double kFaintest = 1e-8;  // 80 dB below the strongest
    const std::vector<double>& bins = spectrum.meanSquares;
    const std::vector<double> terms = cosineTerms(window);
    // A flat top's next bins are nearly as high wherever the sine lies.
    const std::size_t reach = window == SpectrumWindow::FlatTop ? 2 : 1;
    std::vector<std::size_t> candidates;
    // Bin 1 is higher than the removed mean's, whatever the signal.
    for (std::size_t bin = 2; bin + reach < bins.size(); ++bin) {
        if (bins[bin] > bins[bin - 1] && bins[bin] >= bins[bin + 1]) {
            candidates.push_back(bin);
        }
    }
    std::ranges::sort(candidates, std::greater(), [&bins](std::size_t bin) { return bins[bin]; });
    candidates.resize(std::min(candidates.size(), kMostCandidates));

    std::vector<SpectrumPeak> peaks;
    for (const std::size_t bin : candidates) {
        const auto leaksHere = [&](const SpectrumPeak& stronger) {
            const double leak =
                windowResponse(terms, static_cast<double>(bin) - stronger.hertz / spectrum.binHz);
            return bins[bin] < stronger.meanSquare * std::max(10 * leak, kFaintest);
        };
        if (peaks.size() < kMostPeaks && std::ranges::none_of(peaks, leaksHere) && standsOut(spectrum, bin)) {
            peaks.push_back(peakAt(spectrum, terms, bin, reach));
        }
    }
    std::ranges::sort(peaks, std::greater(), &SpectrumPeak::meanSquare);
    return peaks;
}

}  // namespace servodesk
