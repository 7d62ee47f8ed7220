#include "motion_core/tuning/multisine.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

#include "motion_core/analysis/fourier.h"

namespace servodesk::tuning {
namespace {

std::vector<std::size_t> logarithmicBins(double first, double last, std::size_t count) {
    std::vector<std::size_t> bins;
    for (std::size_t line = 0; line < count; ++line) {
        const double share = static_cast<double>(line) / static_cast<double>(count - 1);
        const auto bin = static_cast<std::size_t>(std::round(first * std::pow(last / first, share)));
        if (bins.empty() || bin > bins.back()) {
            bins.push_back(bin);
        }
    }
    return bins;
}

double peakOf(std::span<const double> samples) {
    const auto [low, high] = std::ranges::minmax(samples);
    return std::max(-low, high);
}

}  // namespace

Outcome<Multisine> makeMultisine(const MultisineOptions& options) {
    constexpr std::size_t kLongestPeriod = std::size_t{1} << 20U;
    constexpr int kRounds = 150;
    const auto period = static_cast<double>(options.period);
    const double periodS = period * options.sampleS;
    const double first = std::max(1.0, std::round(options.lowestHz * periodS));
    const double last = std::floor(options.highestHz == 0 ? period / 4 : options.highestHz * periodS + 1e-9);
    if (!(periodS > 0 && first <= last && 2 * last < period && std::abs(options.tilt) <= 2) ||
        options.period > kLongestPeriod || options.lines < 2) {
        return refuse(Refusal::Reason::BadArgument);
    }
    Multisine best{.bins = logarithmicBins(first, last, options.lines)};

    // Random phases, unlike a sweep's, keep all frequencies present at all times.
    std::mt19937 random(1);
    std::vector<std::complex<double>> lines;
    lines.reserve(best.bins.size());
    for (const std::size_t bin : best.bins) {
        lines.push_back(std::polar(std::pow(static_cast<double>(bin), options.tilt),
                                   std::ldexp(static_cast<double>(random()), -31) * std::numbers::pi));
    }

    // Each round clips the peaks, and takes the phases of what is left.
    Fourier fourier(options.period);
    const std::span<double> samples = fourier.samples();
    for (int round = 0; round < kRounds; ++round) {
        std::ranges::fill(fourier.bins(), 0);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            fourier.bins()[best.bins[line]] = lines[line];
        }
        fourier.backward();
        const double rms =
            std::sqrt(std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) / period);
        const double peak = peakOf(samples);
        if (round == 0 || peak / rms < best.crestFactor) {
            best.crestFactor = peak / rms;
            best.samples.resize(samples.size());
            std::ranges::transform(samples, best.samples.begin(),
                                   [peak](double value) { return value / peak; });
        }
        const double level = rms * (1 + static_cast<double>(round) / kRounds);
        for (double& value : samples) {
            value = std::clamp(value, -level, level);
        }
        fourier.forward();
        for (std::size_t line = 0; line < lines.size(); ++line) {
            lines[line] = std::polar(std::abs(lines[line]), std::arg(fourier.bins()[best.bins[line]]));
        }
    }
    std::ranges::rotate(best.samples, std::ranges::min_element(best.samples, {},
                                                               [](double value) { return std::abs(value); }));
    return best;
}

}  // namespace servodesk::tuning
