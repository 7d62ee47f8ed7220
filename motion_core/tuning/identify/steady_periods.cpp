#include "motion_core/tuning/identify/steady_periods.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace servodesk::tuning {
namespace {

using Samples = std::span<const double>;

/// Bridges a few lost samples with the course of a neighbouring period.
void mendShortGaps(std::vector<double>& values, std::size_t period) {
    constexpr std::size_t kLongestMended = 4;
    std::size_t lost = 0;
    for (std::size_t at = 1; at < values.size(); ++at) {
        lost = std::isnan(values[at]) ? lost + 1 : 0;
        for (const std::size_t other : {at + period, at - period}) {
            if (std::isnan(values[at]) && lost <= kLongestMended && other > 0 && other < values.size()) {
                values[at] = values[at - 1] + values[other] - values[other - 1];
            }
        }
    }
}

void differentiate(std::vector<double>& values, const ResponseOptions& options) {
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    values[0] = values.size() > options.period ? values[options.period] : std::nan("");
    for (double& value : values) {
        value /= options.sampleS;
    }
}

/// Where the excitation is switched off.
std::size_t endOfExcitation(Samples values, std::size_t period) {
    std::size_t end = values.size();
    while (end > 0 && values[end - 1] == values.back()) {
        --end;
    }
    return end == 0 || values.size() - end > std::max<std::size_t>(16, period / 32) ? end : values.size();
}

/// The energy of their difference over their own: 0 if they are alike, and about 1 if unrelated.
double unlikeness(Samples one, Samples other) {
    double apart = 0;
    double sum = 0;
    double squares = 0;
    double count = 0;
    for (std::size_t at = 0; at < one.size(); ++at) {
        if (!std::isnan(one[at] + other[at])) {
            apart += (one[at] - other[at]) * (one[at] - other[at]);
            sum += one[at] + other[at];
            squares += one[at] * one[at] + other[at] * other[at];
            count += 2;
        }
    }
    const double energy = count > 0 ? squares - sum * sum / count : 0;
    return energy > 1e-12 * squares ? apart / energy : 1;
}

/// The longest run of periods that are alike, and of equals the last. Empty if there is none.
std::vector<std::size_t> repeatingStarts(Samples excitation, std::size_t period) {
    constexpr double kMostUnlike = 0.02;
    const std::size_t first = excitation.size() % period;
    std::vector<double> changes;
    for (std::size_t start = first + period; start < excitation.size(); start += period) {
        changes.push_back(
            unlikeness(excitation.subspan(start - period, period), excitation.subspan(start, period)));
    }
    if (changes.empty()) {
        return {first};
    }
    const double tolerance = std::min(kMostUnlike, 4 * std::ranges::min(changes) + 1e-4);
    std::vector<std::size_t> longest;
    std::vector<std::size_t> run{first};
    for (std::size_t at = 0; at < changes.size(); ++at) {
        if (changes[at] > tolerance) {
            run.clear();
        }
        run.push_back(first + (at + 1) * period);
        if (run.size() >= std::max<std::size_t>(2, longest.size())) {
            longest = run;
        }
    }
    return longest;
}

/// How many samples sit on the highest or lowest value, if far more do than on the value next to it.
std::size_t flatTopOf(Samples values) {
    std::size_t most = 0;
    for (const double sign : {1.0, -1.0}) {
        const auto bySign = [sign](double value) { return sign * value; };
        const double top = std::ranges::max(values, {}, bySign);
        const double next = std::ranges::max(values, {}, [&](double value) {
            return value == top ? -std::numeric_limits<double>::infinity() : sign * value;
        });
        if (const auto count = std::ranges::count(values, top);
            count > 4 * std::ranges::count(values, next)) {
            most = std::max(most, static_cast<std::size_t>(count));
        }
    }
    return most;
}

bool isSaturated(Samples current, Samples excitation, double limitA) {
    const auto [low, high] = std::ranges::minmax(current);
    if (limitA > 0 && std::max(-low, high) >= 0.98 * limitA) {
        return true;
    }
    // An excitation may have flat tops of its own.
    return flatTopOf(current) > std::max({std::size_t{8}, current.size() / 200, 2 * flatTopOf(excitation)});
}

}  // namespace

Outcome<SteadyPeriods> steadyPeriodsOf(const ExcitedRecord& record, const ResponseOptions& options) {
    constexpr std::size_t kMostPeriods = 256;
    const std::size_t period = options.period;
    if (record.excitationA.size() < period) {
        return refuse(Refusal::Reason::TooShort);
    }
    SteadyPeriods result{.samples = record};
    ExcitedRecord& samples = result.samples;
    if (options.motion == Motion::Position) {
        differentiate(samples.motion, options);
    }
    for (std::vector<double>* values : {&samples.excitationA, &samples.currentA, &samples.motion}) {
        mendShortGaps(*values, period);
    }
    const std::size_t end = endOfExcitation(samples.excitationA, period);
    if (end < period) {
        return refuse(end == 0 ? Refusal::Reason::NoExcitation : Refusal::Reason::TooShort);
    }
    const std::vector<std::size_t> starts = repeatingStarts(Samples(samples.excitationA).first(end), period);
    if (starts.empty()) {
        return refuse(Refusal::Reason::NotPeriodic);
    }
    for (const std::size_t start : std::span(starts).last(std::min(starts.size(), kMostPeriods))) {
        const auto of = [&](const std::vector<double>& values) {
            return Samples(values).subspan(start, period);
        };
        const auto isWhole = [&](const std::vector<double>& values) {
            return std::ranges::all_of(of(values), [](double value) { return std::isfinite(value); });
        };
        if (!isWhole(samples.excitationA) || !isWhole(samples.currentA) || !isWhole(samples.motion)) {
            ++result.incomplete;
        } else if (isSaturated(of(samples.currentA), of(samples.excitationA), options.currentLimitA)) {
            ++result.saturated;
        } else {
            result.starts.push_back(start);
        }
    }
    return result;
}

}  // namespace servodesk::tuning
