#include "app/cams/review/findings.h"

#include <algorithm>

#include "app/cams/review/amounts.h"
#include "app/cams/review/words.h"

namespace servodesk::cams {
namespace {

void addTravelFindings(std::vector<Finding>& findings, const CamDesign& design, const Figures& figures) {
    const SlaveLimits& limits = design.limits;
    const auto length = [&design](double value) { return amountText(value, design.slave.unit); };
    const auto add = [&findings](int row, Severity severity, std::string text) {
        findings.push_back({row, severity, Topic::Stroke, 0, std::move(text)});
    };
    const Peak& lowest = figures.lowestPosition;
    const Peak& highest = figures.highestPosition;
    const bool hasEndAhead =
        figures.slaveTravel > 0 ? limits.highestPosition.has_value() : limits.lowestPosition.has_value();
    if (figures.travelsOn && (limits.stroke || hasEndAhead)) {
        add(0, limits.stroke ? Severity::Error : Severity::Warning,
            Text::tr("Each lap takes the slave %1 further, but its travel is limited.")
                .arg(length(figures.slaveTravel)));
        return;
    }
    if (limits.stroke && camming::exceeds(figures.stroke(), *limits.stroke)) {
        add(highest.value >= -lowest.value ? highest.row : lowest.row, Severity::Error,
            Text::tr("The slave needs a stroke of %1, from %2 to %3, and has %4.")
                .arg(length(figures.stroke()), length(lowest.value), length(highest.value),
                     length(*limits.stroke)));
    }
    constexpr double kRounding = 1e-7;
    if (limits.lowestPosition && lowest.value < *limits.lowestPosition - kRounding) {
        add(lowest.row, Severity::Warning,
            Text::tr("The slave goes down to %1, below its lowest position of %2.")
                .arg(length(lowest.value), length(*limits.lowestPosition)));
    }
    if (limits.highestPosition && highest.value > *limits.highestPosition + kRounding) {
        add(highest.row, Severity::Warning,
            Text::tr("The slave goes up to %1, above its highest position of %2.")
                .arg(length(highest.value), length(*limits.highestPosition)));
    }
}

}  // namespace

std::string lineOf(const Finding& finding) {
    // Scripts read these words, so they are not translated.
    constexpr std::array kSeverities{"error", "warning", "advice"};
    std::string line = finding.row > 0 ? "row " + std::to_string(finding.row) + ": " : "";
    line += kSeverities[static_cast<std::size_t>(finding.severity)];
    if (finding.code != 0 && finding.severity != Severity::Advice) {
        line += " " + std::to_string(finding.code);
    }
    return line + ": " + finding.text;
}

void sortFindings(std::vector<Finding>& findings) {
    std::ranges::stable_sort(findings, {},
                             [](const Finding& finding) { return std::pair(finding.severity, finding.row); });
}

Result<> checkHasNoError(const std::vector<Finding>& findings) {
    const auto error = std::ranges::find(findings, Severity::Error, &Finding::severity);
    return error == findings.end() ? Result<>() : fail(Cause::Refused, lineOf(*error));
}

std::vector<Finding> findingsOfLimits(const CamDesign& design, const Figures& figures) {
    std::vector<Finding> findings;
    addTravelFindings(findings, design, figures);
    const auto hold = [&](Peak asked, std::optional<double> most, Topic topic, Limit limit, const char* per) {
        if (most && camming::exceeds(asked.value, *most)) {
            findings.push_back({asked.row, Severity::Warning, topic, 0,
                                Text::tr("The slave's %1 is %2, and its limit %3.")
                                    .arg(limitName(limit), amountText(asked.value, design.slave.unit, per),
                                         amountText(*most, design.slave.unit, per))});
        }
    };
    const SlaveLimits& limits = design.limits;
    hold(fastestOf(figures), limits.speed, Topic::Speed, Limit::Speed, "/s");
    hold(figures.acceleration, limits.acceleration, Topic::Acceleration, Limit::Acceleration, "/s²");
    hold(figures.rmsAcceleration, limits.rmsAcceleration, Topic::RmsAcceleration, Limit::RmsAcceleration,
         "/s²");
    hold(figures.jerk, limits.jerk, Topic::Jerk, Limit::Jerk, "/s³");
    return findings;
}

}  // namespace servodesk::cams
