#include "app/cams/review/survey.h"

#include <algorithm>

namespace servodesk::cams {
namespace {

/// Arcs between whole Um meet at such an angle however carefully they are drawn.
constexpr double kLeastRatioStep = 1e-4;

std::bitset<camming::kRowCount + 1> rowsOnAnyPath(const camming::Table& table) {
    using camming::Kind;
    std::bitset<camming::kRowCount + 1> found;
    std::vector<int> open{1};
    while (!open.empty()) {
        const int number = open.back();
        open.pop_back();
        if (!camming::isRowNumber(number) || found[static_cast<std::size_t>(number)]) {
            continue;
        }
        found.set(static_cast<std::size_t>(number));
        const camming::Row& row = table.row(number);
        // A row in error is taken to go on below, where its mended self most likely would.
        const Kind kind = camming::errorIn(row) ? Kind::Nothing : camming::findCode(row.code)->kind;
        if (kind == Kind::Jump || (kind == Kind::Repeat && row.qs > 0)) {
            open.push_back(row.qm);
        }
        if (kind != Kind::Jump && kind != Kind::Loop && kind != Kind::End) {
            open.push_back(number + 1);
        }
    }
    return found;
}

Figures sumUp(const Survey& survey) {
    const camming::Check& check = survey.check;
    const double um = survey.umPerUnit;
    FigureSum sum;
    camming::Extremes extremes;
    for (std::size_t index = 0; index < check.legs.size(); ++index) {
        const camming::Leg& leg = check.legs[index];
        // Any other leg brings no new speed, acceleration or jerk, so those of the last row stand.
        if (leg.sector >= 0) {
            extremes = survey.sectorOf(leg).extremes;
            extremes.speedingUp *= um;
            extremes.slowingDown *= um;
            extremes.d3 *= um * um;
            sum.addSampledRow(leg.row, leg.travel.master / um);
        }
        extremes.lowestSlave = leg.lowestSlave / um;
        extremes.highestSlave = leg.highestSlave / um;
        extremes.effort = leg.effort * um;
        sum.add(leg.row, leg.start.slave / um, leg.travel.master / um, leg.travel.slave / um, extremes,
                !survey.hasLap() || index >= check.lap.firstLeg);
    }
    for (const camming::RatioStep& step : survey.ratioSteps) {
        sum.addRatioStep(step.row, step.to - step.from);
    }
    Figures figures = sum.figuresFor(survey.design);
    figures.travelsOn = survey.hasLap() && std::abs(check.lap.travel.slave) > 1e-6;
    figures.hasAccelerationSteps = check.hasAccelerationSteps;
    figures.isPartial = check.ending == camming::Ending::Fails || check.ending == camming::Ending::Unknown;
    return figures;
}

}  // namespace

Survey::Survey(const CamDesign& surveyed)
    : design(surveyed), umPerUnit(surveyed.umPerUnit()), check(checkOf(surveyed.table)) {
    const bool sawAll = check.ending == camming::Ending::Ends || check.ending == camming::Ending::Repeats;
    reached = sawAll ? check.reached : rowsOnAnyPath(design.table);
    std::ranges::copy_if(
        check.ratioSteps, std::back_inserter(ratioSteps),
        [](const camming::RatioStep& step) { return std::abs(step.to - step.from) >= kLeastRatioStep; });
    figures = sumUp(*this);
}

camming::Check Survey::checkOf(const camming::Table& table) const {
    const double acceleration = design.limits.acceleration.value_or(0) * umPerUnit;
    return camming::check(
        table, design.scales(),
        {design.sampleTimeMs / 1000, design.limits.speed.value_or(0) * umPerUnit, acceleration, acceleration},
        design.lineSpeed * umPerUnit);
}

int Survey::lastUnreachedFrom(int first) const {
    int number = first;
    while (number <= camming::kRowCount && !reached[static_cast<std::size_t>(number)] &&
           !design.table.row(number).isBlank() && !camming::doesNothing(design.table.row(number))) {
        ++number;
    }
    return number - 1;
}

std::vector<Finding> findingsOf(const Survey& survey) {
    std::vector<Finding> findings;
    addFaults(findings, survey);
    addAdvice(findings, survey);
    for (Finding& finding : findingsOfLimits(survey.design, survey.figures)) {
        // Warnings 1 to 4 say these already, and for each row.
        if (finding.topic != Topic::Speed && finding.topic != Topic::Acceleration) {
            findings.push_back(std::move(finding));
        }
    }
    sortFindings(findings);
    return findings;
}

}  // namespace servodesk::cams
