#include "motion_core/tuning/step_metrics.h"

#include <array>
#include <cmath>

#include "motion_core/tuning/quantile.h"
#include "motion_core/tuning/step_samples.h"

namespace servodesk::tuning {
namespace {

constexpr double kSettlingBand = 0.02;

/// A response that should go from 0 to 1, at seconds after the step.
struct UnitResponse {
    std::vector<double> timesS;
    std::vector<double> values;
    double noise = 0;

    double crossingS(std::size_t after, double level) const {
        return std::lerp(timesS[after - 1], timesS[after],
                         (level - values[after - 1]) / (values[after] - values[after - 1]));
    }

    std::optional<double> firstReachS(double level) const {
        const auto at = static_cast<std::size_t>(
            std::ranges::find_if(values, [level](double value) { return value >= level; }) - values.begin());
        if (at == values.size()) {
            return std::nullopt;
        }
        return at == 0 ? timesS[0] : crossingS(at, level);
    }

    std::optional<double> riseS() const {
        const std::optional<double> end = firstReachS(0.9);
        if (!end) {
            return std::nullopt;
        }
        return *end - *firstReachS(0.1);
    }
};

UnitResponse blockMeans(const UnitResponse& response, std::size_t block) {
    UnitResponse means{.noise = response.noise / std::sqrt(static_cast<double>(block))};
    for (std::size_t first = 0; first + block <= response.values.size(); first += block) {
        double timeS = 0;
        double value = 0;
        for (std::size_t at = first; at < first + block; ++at) {
            timeS += response.timesS[at];
            value += response.values[at];
        }
        means.timesS.push_back(timeS / static_cast<double>(block));
        means.values.push_back(value / static_cast<double>(block));
    }
    return means;
}

/// Of the parabola that best fits the samples within `reach` of `centre`.
double parabolaAt(const UnitResponse& response, std::size_t centre, std::size_t reach) {
    const std::size_t first = centre - std::min(centre, reach);
    const std::size_t last = std::min(centre + reach, response.values.size() - 1);
    const double widthS = response.timesS[last] - response.timesS[first];
    std::array<double, 5> powers{};
    std::array<double, 3> moments{};
    for (std::size_t at = first; at <= last; ++at) {
        const double x = (response.timesS[at] - response.timesS[centre]) / widthS;
        const double y = response.values[at];
        powers = {powers[0] + 1, powers[1] + x, powers[2] + x * x, powers[3] + x * x * x,
                  powers[4] + x * x * x * x};
        moments = {moments[0] + y, moments[1] + y * x, moments[2] + y * x * x};
    }
    const std::array minors{powers[2] * powers[4] - powers[3] * powers[3],
                            powers[2] * powers[3] - powers[1] * powers[4],
                            powers[1] * powers[3] - powers[2] * powers[2]};
    const double determinant = powers[0] * minors[0] + powers[1] * minors[1] + powers[2] * minors[2];
    // At the record's end a parabola would follow the noise.
    if (last < centre + reach || !(determinant > 1e-9)) {
        return moments[0] / powers[0];
    }
    return (moments[0] * minors[0] + moments[1] * minors[1] + moments[2] * minors[2]) / determinant;
}

/// No more than it takes to get the noise down to `wanted`, and over no more than `reachS` to either side.
UnitResponse smoothed(const UnitResponse& response, double wanted, double reachS) {
    constexpr double kParabolaVariance = 1.125;  // times the reach
    constexpr std::size_t kLongestReach = 24;
    const auto within =
        std::ranges::upper_bound(response.timesS, response.timesS.front() + reachS) - response.timesS.begin();
    const auto reach = static_cast<std::size_t>(
        std::min(kParabolaVariance * std::pow(response.noise / wanted, 2), static_cast<double>(within - 1)));
    if (reach < 2) {
        return response;
    }
    const std::size_t block = reach / kLongestReach + 1;
    const UnitResponse means = blockMeans(response, block);
    UnitResponse result = means;
    for (std::size_t at = 0; at < means.values.size(); ++at) {
        result.values[at] = parabolaAt(means, at, reach / block);
    }
    result.noise = response.noise * std::sqrt(kParabolaVariance / static_cast<double>(reach));
    return result;
}

std::optional<double> settlingS(const UnitResponse& response, double riseS) {
    const auto isInside = [&](std::size_t at) { return std::abs(response.values[at] - 1) <= kSettlingBand; };
    double enteredS = response.timesS.front();
    double longestVisitS = 0;
    for (std::size_t at = 1; at < response.values.size(); ++at) {
        if (isInside(at) && !isInside(at - 1)) {
            enteredS = response.crossingS(at, 1 + std::copysign(kSettlingBand, response.values[at - 1] - 1));
        } else if (!isInside(at) && isInside(at - 1)) {
            longestVisitS = std::max(longestVisitS, response.timesS[at] - enteredS);
        }
    }
    // A record that ends on the way through the band proves nothing.
    const double stayedS = response.timesS.back() - enteredS;
    if (!isInside(response.values.size() - 1) ||
        stayedS < std::max(riseS / 4, std::min(1.5 * longestVisitS, 4 * riseS))) {
        return std::nullopt;
    }
    return enteredS;
}

/// The mean of the last `share` of them, without outliers.
double endLevelOf(std::span<const double> values, double share) {
    const std::span<const double> end = values.last(
        std::max<std::size_t>(1, static_cast<std::size_t>(share * static_cast<double>(values.size()))));
    const double low = quantileOf({end.begin(), end.end()}, 0.1);
    const double high = quantileOf({end.begin(), end.end()}, 0.9);
    double sum = 0;
    for (const double value : end) {
        sum += std::clamp(value, low, high);
    }
    return sum / static_cast<double>(end.size());
}

}  // namespace

Outcome<StepMetrics> measureStep(const Trace& response, const Step& step, StepHeight height) {
    const StepSamples before(response.slice({step.heldSince, step.times.from - Nanoseconds(1)}));
    const StepSamples after(response.slice(step.times));
    if (after.values.size() < 3) {
        return refuse(Refusal::Reason::LostSamples);
    }
    const double start = before.values.empty() ? after.values.front() : endLevelOf(before.values, 0.25);
    const double end = endLevelOf(after.values, 0.1);
    const double noise = noiseOf(std::span(after.values).last(after.values.size() / 2), 0.05);
    const double span = height == StepHeight::OfCommand ? step.height() : end - start;
    const auto [low, high] = std::ranges::minmax(after.values);
    if (span == 0 || std::max(high - start, start - low) <= std::max(6 * noise, 1e-9 * std::abs(span))) {
        return refuse(Refusal::Reason::NoResponse);
    }
    // A sensor's offset is there before and after. What was only there before, such as a transient, is none.
    const bool hasOffset =
        height == StepHeight::OfResponse || (std::abs(end - start - span) < std::abs(end - step.to) / 2 &&
                                             std::abs(start - step.from) > noise / 2);
    const double zero = hasOffset ? start : step.from;

    UnitResponse raw{.noise = noise / std::abs(span)};
    for (std::size_t at = 0; at < after.values.size(); ++at) {
        raw.timesS.push_back(toSeconds(after.times[at] - step.times.from));
        raw.values.push_back((after.values[at] - zero) / span);
    }
    StepMetrics metrics{.riseTimeS = raw.riseS(),
                        .finalErrorPercent = 100 * ((end - zero) / span - 1),
                        .noisePercent = 100 * raw.noise};
    // Noise shortens the first estimate, and with it the smoothing.
    for (int round = 0; round < 3 && metrics.riseTimeS; ++round) {
        metrics.riseTimeS = smoothed(raw, 0.001, 0.25 * *metrics.riseTimeS).riseS();
    }
    if (!metrics.riseTimeS) {
        return metrics;
    }
    const UnitResponse calm = smoothed(raw, 0.0005, 0.7 * *metrics.riseTimeS);
    const double excess = std::ranges::max(calm.values) - 1;
    metrics.overshootPercent = excess > 4.5 * calm.noise ? 100 * excess : 0;
    metrics.isTooNoisyToSettle = 3.5 * calm.noise > kSettlingBand;
    if (!metrics.isTooNoisyToSettle) {
        metrics.settlingTimeS = settlingS(calm, *metrics.riseTimeS);
    }
    // Samples lost at the very start leave no gap within the slice.
    std::vector<TimeRange> gaps = after.gaps;
    if (std::isnan(response.slice(step.times).value(0))) {
        gaps.push_back({step.times.from, after.times.front()});
    }
    for (const TimeRange& gap : gaps) {
        if (toSeconds(gap.length()) > *metrics.riseTimeS / 2 &&
            toSeconds(gap.from - step.times.from) <=
                metrics.settlingTimeS.value_or(raw.timesS.back()) + *metrics.riseTimeS) {
            return refuse(Refusal::Reason::LostSamples);
        }
    }
    return metrics;
}

}  // namespace servodesk::tuning
