#include "motion_core/tuning/identify/frequency_response.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "motion_core/analysis/fourier.h"
#include "motion_core/tuning/identify/steady_periods.h"
#include "motion_core/tuning/quantile.h"

namespace servodesk::tuning {
namespace {

using Bins = std::vector<Complex>;

struct PeriodSpectra {
    std::size_t record = 0;
    std::size_t start = 0;
    Bins excitation;
    Bins current;
    Bins speed;
    OperatingPoint point;
};

PeriodSpectra spectraOf(const ExcitedRecord& samples, std::size_t record, std::size_t start,
                        Fourier& fourier) {
    const std::size_t period = fourier.samples().size();
    const auto transformed = [&](const std::vector<double>& values) {
        std::ranges::copy(std::span(values).subspan(start, period), fourier.samples().begin());
        fourier.forward();
        return Bins(fourier.bins().begin(), fourier.bins().end());
    };
    PeriodSpectra spectra{record, start, transformed(samples.excitationA), transformed(samples.currentA),
                          transformed(samples.motion)};
    const auto count = static_cast<double>(period);
    const double meanRadS = spectra.speed[0].real() / count;
    const auto reversed = std::ranges::count_if(std::span(samples.motion).subspan(start, period),
                                                [meanRadS](double radS) { return radS * meanRadS <= 0; });
    spectra.point = {meanRadS, spectra.current[0].real() / count, static_cast<double>(reversed) / count};
    return spectra;
}

std::vector<bool> excitedBins(const Bins& excitation) {
    std::vector<double> sizes(excitation.size());
    std::ranges::transform(excitation, sizes.begin(), [](Complex value) { return std::abs(value); });
    sizes.front() = sizes.back() = 0;
    const double largest = std::ranges::max(sizes);
    // Above the excitation's own noise and rounding, unless it fills every bin.
    const double least = std::max(std::clamp(10 * medianOf(sizes), 0.001 * largest, 0.03 * largest),
                                  1e-12 * std::abs(excitation[0]));
    std::vector<bool> isExcited(sizes.size());
    for (std::size_t bin = 0; bin < sizes.size(); ++bin) {
        isExcited[bin] = sizes[bin] > least;
    }
    return isExcited;
}

/// No two are closer than 0.2 %, which bounds the fit's work.
std::vector<std::size_t> linesAmong(const std::vector<bool>& isExcited) {
    std::vector<std::size_t> lines;
    for (std::size_t bin = 0; bin < isExcited.size(); ++bin) {
        if (isExcited[bin] && (lines.empty() || bin > lines.back() + lines.back() / 500)) {
            lines.push_back(bin);
        }
    }
    return lines;
}

/// Those far from the median hold a transient or a knock.
void dropOutliers(std::vector<PeriodSpectra>& periods, const std::vector<std::size_t>& lines) {
    if (periods.size() < 3) {
        return;
    }
    std::vector<double> distances(periods.size());
    std::vector<double> reals(periods.size());
    std::vector<double> imaginaries(periods.size());
    double energy = 0;
    for (const std::size_t bin : lines) {
        for (std::size_t at = 0; at < periods.size(); ++at) {
            const Complex speed = periods[at].speed[bin] / periods[at].excitation[bin];
            reals[at] = speed.real();
            imaginaries[at] = speed.imag();
        }
        const Complex median(medianOf(reals), medianOf(imaginaries));
        energy += std::norm(median);
        for (std::size_t at = 0; at < periods.size(); ++at) {
            distances[at] += std::norm(Complex(reals[at], imaginaries[at]) - median);
        }
    }
    const double most = 5 * medianOf(distances) + 1e-8 * energy;
    for (std::size_t at = periods.size(); at-- > 0;) {
        if (distances[at] > most) {
            periods.erase(periods.begin() + static_cast<std::ptrdiff_t>(at));
        }
    }
}

/// A drift leaks into every period alike, so that coherence would not show it. The means tell its slope.
void removeDrift(std::vector<PeriodSpectra>& periods, std::size_t period) {
    for (std::size_t at = 0; at < periods.size(); ++at) {
        const auto neighbour = [&](std::size_t other) -> const PeriodSpectra& {
            return periods[other < periods.size() && periods[other].record == periods[at].record ? other
                                                                                                 : at];
        };
        const PeriodSpectra& before = neighbour(at - 1);
        const PeriodSpectra& after = neighbour(at + 1);
        if (after.start == before.start) {
            continue;
        }
        const double share = static_cast<double>(period) / static_cast<double>(after.start - before.start);
        const double speedRise = share * (after.point.speedRadS - before.point.speedRadS);
        const double currentRise = share * (after.point.currentA - before.point.currentA);
        for (std::size_t bin = 1; bin < periods[at].speed.size(); ++bin) {
            const Complex ramp(-0.5, 0.5 / std::tan(std::numbers::pi * static_cast<double>(bin) /
                                                    static_cast<double>(period)));
            periods[at].speed[bin] -= speedRise * ramp;
            periods[at].current[bin] -= currentRise * ramp;
        }
    }
}

/// Its variances are those of the means, not yet divided by the excitation.
ResponseLine averagedLine(const std::vector<PeriodSpectra>& periods, std::size_t bin,
                          double excitationPower) {
    const auto count = static_cast<double>(periods.size());
    ResponseLine line;
    for (const PeriodSpectra& period : periods) {
        const Complex weight = std::conj(period.excitation[bin]) / (count * excitationPower);
        line.current += period.current[bin] * weight;
        line.speed += period.speed[bin] * weight;
    }
    for (const PeriodSpectra& period : periods) {
        const Complex current = period.current[bin] - line.current * period.excitation[bin];
        const Complex speed = period.speed[bin] - line.speed * period.excitation[bin];
        line.currentVariance += std::norm(current) / (count * (count - 1));
        line.speedVariance += std::norm(speed) / (count * (count - 1));
        line.covariance += speed * std::conj(current) / (count * (count - 1));
    }
    const auto coherence = [&](Complex mean, double variance) {
        const double explained = std::norm(mean) * excitationPower;
        return explained > 0 ? explained / (explained + variance * (count - 1)) : 0;
    };
    line.currentCoherence = coherence(line.current, line.currentVariance);
    line.speedCoherence = coherence(line.speed, line.speedVariance);
    return line;
}

/// A few periods give a rough variance, so neighbours lend theirs.
std::vector<ResponseLine> withSmoothedVariances(const std::vector<ResponseLine>& lines, std::size_t periods) {
    const std::size_t reach = std::max<std::size_t>(1, 8 / (periods - 1));
    std::vector<ResponseLine> result = lines;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        const std::size_t first = at - std::min(at, reach);
        const std::size_t end = std::min(at + reach + 1, lines.size());
        const auto meanOf = [&](auto member) {
            auto sum = lines[first].*member;
            for (std::size_t other = first + 1; other < end; ++other) {
                sum += lines[other].*member;
            }
            return sum / static_cast<double>(end - first);
        };
        result[at].currentVariance = meanOf(&ResponseLine::currentVariance);
        result[at].speedVariance = meanOf(&ResponseLine::speedVariance);
        result[at].covariance = meanOf(&ResponseLine::covariance);
    }
    return result;
}

/// The power that averaging leaves in the unexcited bins around a line. None if there are no such bins.
std::optional<double> residueNear(const std::vector<PeriodSpectra>& periods, Bins PeriodSpectra::* signal,
                                  const std::vector<bool>& isExcited, std::size_t bin) {
    constexpr std::size_t kReach = 4;
    double power = 0;
    double count = 0;
    for (std::size_t other = std::max(bin, kReach + 1) - kReach;
         other <= bin + kReach && other < isExcited.size(); ++other) {
        if (!isExcited[other]) {
            Complex sum;
            for (const PeriodSpectra& period : periods) {
                sum += (period.*signal)[other];
            }
            power += std::norm(sum / static_cast<double>(periods.size()));
            ++count;
        }
    }
    return count > 0 ? std::optional(power / count) : std::nullopt;
}

void addLines(FrequencyResponse& response, const std::vector<PeriodSpectra>& periods,
              const std::vector<bool>& isExcited, const ResponseOptions& options) {
    const std::vector<std::size_t> bins = linesAmong(isExcited);
    std::vector<double> powers(bins.size());
    for (std::size_t at = 0; at < bins.size(); ++at) {
        for (const PeriodSpectra& period : periods) {
            powers[at] += std::norm(period.excitation[bins[at]]) / static_cast<double>(periods.size());
        }
        response.lines.push_back(averagedLine(periods, bins[at], powers[at]));
    }
    response.lines = withSmoothedVariances(response.lines, periods.size());
    std::vector<double> distortions;
    for (std::size_t at = 0; at < bins.size(); ++at) {
        ResponseLine& line = response.lines[at];
        line.hertz = static_cast<double>(bins[at]) / (static_cast<double>(options.period) * options.sampleS);
        const std::optional<double> speedResidue =
            residueNear(periods, &PeriodSpectra::speed, isExcited, bins[at]);
        const std::optional<double> currentResidue =
            residueNear(periods, &PeriodSpectra::current, isExcited, bins[at]);
        if (speedResidue && line.speedCoherence >= kGoodCoherence) {
            distortions.push_back((*speedResidue - line.speedVariance) /
                                  (std::norm(line.speed) * powers[at]));
        }
        const double half = std::numbers::pi * line.hertz * options.sampleS;
        const Complex undo = options.motion == Motion::Speed ? 1 : std::polar(half / std::sin(half), half);
        line.speed *= undo;
        line.speedVariance =
            std::max(line.speedVariance, speedResidue.value_or(0)) * std::norm(undo) / powers[at];
        line.currentVariance = std::max(line.currentVariance, currentResidue.value_or(0)) / powers[at];
        line.covariance *= undo / powers[at];
    }
    response.distortion = std::sqrt(std::max(0.0, medianOf(distortions)));
}

}  // namespace

double ResponseLine::relativeVariance() const {
    if (current == 0.0 || speed == 0.0) {
        return std::numeric_limits<double>::infinity();
    }
    const double apart = speedVariance / std::norm(speed) + currentVariance / std::norm(current);
    // What the two have in common cancels, but a few periods do not show how well.
    return std::max(0.2 * apart, apart - 2 * (covariance / (speed * std::conj(current))).real());
}

double FrequencyResponse::coherentShare() const {
    const auto good = std::ranges::count_if(
        lines, [](const ResponseLine& line) { return line.coherence() >= kGoodCoherence; });
    return lines.empty() ? 0 : static_cast<double>(good) / static_cast<double>(lines.size());
}

Outcome<FrequencyResponse> frequencyResponse(std::span<const ExcitedRecord> records,
                                             const ResponseOptions& options) {
    const auto isRagged = [](const ExcitedRecord& record) {
        return record.currentA.size() != record.excitationA.size() ||
               record.motion.size() != record.excitationA.size();
    };
    if (options.period < 8 || !(options.sampleS > 0) || std::ranges::any_of(records, isRagged)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    FrequencyResponse response{.sampleS = options.sampleS};
    Refusal::Reason shortage = Refusal::Reason::TooShort;
    std::optional<Fourier> fourier;
    std::vector<PeriodSpectra> periods;
    for (std::size_t record = 0; record < records.size(); ++record) {
        const Outcome<SteadyPeriods> steady = steadyPeriodsOf(records[record], options);
        if (!steady) {
            shortage = steady.error().reason;
            continue;
        }
        shortage = steady->incomplete > 0 ? Refusal::Reason::LostSamples : shortage;
        response.saturatedPeriods += steady->saturated;
        for (const std::size_t start : steady->starts) {
            periods.push_back(spectraOf(steady->samples, record, start,
                                        fourier ? *fourier : fourier.emplace(options.period)));
        }
    }
    if (periods.size() < 2) {
        return refuse(response.saturatedPeriods > 0 ? Refusal::Reason::Saturated : shortage,
                      static_cast<double>(periods.size()));
    }
    const std::vector<bool> isExcited = excitedBins(periods.back().excitation);
    const std::vector<std::size_t> lines = linesAmong(isExcited);
    if (lines.empty()) {
        return refuse(Refusal::Reason::NoExcitation);
    }
    dropOutliers(periods, lines);
    removeDrift(periods, options.period);
    response.periods = periods.size();
    addLines(response, periods, isExcited, options);
    for (const PeriodSpectra& period : periods) {
        response.operatingPoints.push_back(period.point);
    }
    return response;
}

}  // namespace servodesk::tuning
