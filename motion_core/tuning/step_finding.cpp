// The steps of a command.

#include <cmath>
#include <numeric>

#include "motion_core/tuning/quantile.h"
#include "motion_core/tuning/step_metrics.h"
#include "motion_core/tuning/step_samples.h"

namespace servodesk::tuning {
namespace {

struct Level {
    std::size_t first = 0;
    std::size_t last = 0;
    double value = 0;
};

/// Unlike a piece of a slow ramp, it ends as high as it begins.
bool isHeld(std::span<const double> values, double tolerance) {
    const auto third = static_cast<std::ptrdiff_t>(values.size() / 3);
    return third > 0 && std::abs(medianOf({values.begin(), values.begin() + third}) -
                                 medianOf({values.end() - third, values.end()})) <= tolerance / 4;
}

std::vector<Level> levelsOf(std::span<const double> values, double tolerance, double noise) {
    std::vector<Level> levels;
    for (std::size_t first = 0, end = 0; first < values.size(); first = end) {
        double sum = values[first];
        for (end = first + 1; end < values.size() &&
                              std::abs(values[end] - sum / static_cast<double>(end - first)) <= tolerance;
             ++end) {
            sum += values[end];
        }
        const std::span<const double> run = values.subspan(first, end - first);
        if (first != 0 && !isHeld(run, tolerance)) {
            continue;
        }
        Level level{first, end - 1, medianOf({run.begin(), run.end()})};
        // The foot and the head of a ramp are not part of it.
        const auto isOff = [&](std::size_t at) {
            return std::abs(values[at] - level.value) > 4 * noise + 1e-6 * tolerance;
        };
        while (isOff(level.last)) {
            --level.last;
        }
        while (isOff(level.first)) {
            ++level.first;
        }
        // A spike does not end a level, but the way from one crest of a wave to the next does.
        if (!levels.empty() && std::abs(level.value - levels.back().value) <= 2 * tolerance &&
            level.first - levels.back().last <= 4 + (level.last - levels.back().first) / 4) {
            levels.back().last = level.last;
        } else {
            levels.push_back(level);
        }
    }
    return levels;
}

}  // namespace

std::vector<Step> findSteps(const Trace& command) {
    const StepSamples samples(command);
    if (samples.values.empty()) {
        return {};
    }
    const auto [low, high] = std::ranges::minmax(samples.values);
    // In a short record, the steps themselves would pass for noise.
    const double noise = noiseOf(samples.values, samples.values.size() < 200 ? 0.7 : 0.4);
    const double tolerance = std::max(5 * noise, 0.002 * (high - low));
    const std::vector<Level> levels = levelsOf(samples.values, tolerance, noise);
    std::vector<Step> steps;
    for (std::size_t at = 1; at < levels.size(); ++at) {
        const Level& before = levels[at - 1];
        const Level& after = levels[at];
        // The crest of a wave is far shorter than the way to it.
        if (4 * (after.last - after.first + 1) >= after.first - before.last &&
            std::abs(after.value - before.value) > 2 * tolerance) {
            steps.push_back({.times = {samples.times[before.last + 1], samples.times[after.last]},
                             .from = before.value,
                             .to = after.value,
                             .heldSince = samples.times[before.first]});
        }
    }
    return steps;
}

}  // namespace servodesk::tuning
