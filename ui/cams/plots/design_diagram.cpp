#include "ui/cams/plots/design_diagram.h"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "app/cams/gear/laws.h"
#include "app/cams/review/words.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

QString slaveUnitPer(const cams::CamDesign& design, const QString& per, int derivative) {
    constexpr std::array kPowers{"", "", "²", "³"};
    const QString unit = qt(design.slave.unit);
    return derivative == 0 ? unit : unit + u'/' + per + kPowers.at(static_cast<std::size_t>(derivative));
}

CamLane laneOf(const cams::CamDesign& design, const cams::Curves& curves, const CamView& view,
               int derivative) {
    using cams::CurvePoint;
    constexpr std::array kValues{&CurvePoint::slave, &CurvePoint::ratio, &CurvePoint::d2, &CurvePoint::d3};
    const auto index = static_cast<std::size_t>(derivative);
    const std::array<std::string, 4> titles{Text::tr("Position"), Text::tr("Speed"), Text::tr("Acceleration"),
                                            Text::tr("Jerk")};
    const bool isInTime = view.basis != CamView::Basis::MasterUnit;
    CamLane lane{.axis = {qt(titles.at(index)),
                          slaveUnitPer(design, isInTime ? "s" : qt(design.master.unit), derivative)},
                 .derivative = derivative};
    const double xScale = view.xScale(design);
    const double yScale = view.yScale(design, derivative);
    lane.points.reserve(curves.points.size());
    for (const CurvePoint& point : curves.points) {
        lane.points.push_back({point.master * xScale, point.*kValues[index] * yScale});
    }
    const std::array limits{std::optional<double>(), design.limits.speed, design.limits.acceleration,
                            design.limits.jerk};
    if (const std::optional<double> limit = limits.at(index); limit && design.lineSpeed > 0) {
        const double shown = *limit * yScale / std::pow(design.lineSpeed, derivative);
        lane.limits = {-shown, shown};
    }
    return lane;
}

/// A row without travel stands at the end of the nearest motion row above it.
double placeOfRow(const std::vector<CamSpan>& spans, int row) {
    if (const auto own = std::ranges::find(spans, row, &CamSpan::row); own != spans.end()) {
        return own->x.low;
    }
    const CamSpan* above = nullptr;
    for (const CamSpan& span : spans) {
        above = span.row < row && (above == nullptr || span.row >= above->row) ? &span : above;
    }
    return above != nullptr ? above->x.high : spans.front().x.low;
}

void addFindings(CamDiagram& diagram, const cams::Review& review) {
    for (const cams::Finding& finding : std::views::reverse(review.findings)) {
        if (finding.row == 0 || finding.topic == cams::Topic::Unreachable) {
            continue;
        }
        const CamConcern concern = concernOf(finding.severity);
        diagram.flags.push_back(
            {placeOfRow(diagram.spans, finding.row), finding.row, concern, qt(cams::lineOf(finding))});
        for (CamSpan& span : diagram.spans) {
            span.concern = span.row == finding.row ? concern : span.concern;
        }
    }
}

}  // namespace

double CamView::xScale(const cams::CamDesign& design) const {
    constexpr double kMsPerSecond = 1000;
    return basis == Basis::Time ? kMsPerSecond / design.lineSpeed : 1;
}

double CamView::yScale(const cams::CamDesign& design, int derivative) const {
    return basis == Basis::MasterUnit ? 1 : std::pow(design.lineSpeed, derivative);
}

QString slaveUnitInTime(const cams::CamDesign& design, int derivative) {
    return slaveUnitPer(design, "s", derivative);
}

CamConcern concernOf(cams::Severity severity) {
    return severity == cams::Severity::Error     ? CamConcern::Error
           : severity == cams::Severity::Warning ? CamConcern::Warning
                                                 : CamConcern::Advice;
}

CamDiagram diagramOf(const cams::CamDesign& design, const cams::Review& review, const CamView& view) {
    const cams::Curves& curves = review.curves;
    const double xScale = view.xScale(design);
    CamDiagram diagram{.x = view.basis == CamView::Basis::Time
                                ? ChartAxis{qt(Text::tr("Time")), "ms"}
                                : ChartAxis{qt(Text::tr("Master")), qt(design.master.unit)}};
    if (curves.spans.empty() || curves.points.empty() || !std::isfinite(xScale)) {
        return diagram;
    }
    diagram.x.whole = {curves.points.front().master * xScale, curves.points.back().master * xScale};
    for (int derivative = 0; derivative <= 3; ++derivative) {
        if (derivative == 0 || view.showsDerivative.at(static_cast<std::size_t>(derivative - 1))) {
            diagram.lanes.push_back(laneOf(design, curves, view, derivative));
            if ((derivative >= 2 && review.figures.hasRatioSteps) ||
                (derivative == 3 && review.figures.hasAccelerationSteps)) {
                QString& title = diagram.lanes.back().axis.title;
                title = qt(Text::tr("%1, without the steps").arg(title.toStdString()));
            }
        }
    }
    if (design.limits.stroke) {
        diagram.lanes.front().limits = {review.figures.lowestPosition.value + *design.limits.stroke};
    }
    for (const std::optional<double>& end : {design.limits.lowestPosition, design.limits.highestPosition}) {
        if (end) {
            diagram.lanes.front().limits.push_back(*end);
        }
    }
    diagram.spans.reserve(curves.spans.size());
    for (const cams::Span& span : curves.spans) {
        const QString name = qt(
            design.gear ? cams::lawName(design.gear->segments.at(static_cast<std::size_t>(span.row - 1)).law)
                        : cams::codeFamily(design.table.row(span.row).code));
        diagram.spans.push_back({{span.masterBegin * xScale, span.masterEnd * xScale}, span.row, name});
    }
    addFindings(diagram, review);
    return diagram;
}

Chart pathChartOf(const cams::CamDesign& design, const cams::Review& review) {
    const std::vector<cams::PathPoint>& path = review.curves.path;
    if (path.empty()) {
        return {};
    }
    Chart chart{.hasEqualScales = true};
    std::vector<XyPoint> points;
    points.reserve(path.size());
    Extent x;
    Extent y;
    chart.marks.push_back({{path.front().x, path.front().y}, qt(Text::tr("Start"))});
    for (const cams::PathPoint& point : path) {
        points.push_back({point.x, point.y});
        x.add({point.x, point.x});
        y.add({point.y, point.y});
        if (points.size() == path.size() || path[points.size()].row != point.row) {
            chart.marks.push_back({points.back(), qt(Text::tr("End of %1").arg(point.row))});
        }
    }
    chart.x = {.title = "X", .unit = qt(design.slave.unit), .whole = automaticRange(x)};
    chart.y = {.title = "Y", .unit = qt(design.slave.unit), .whole = automaticRange(y)};
    chart.curves.push_back(
        {std::make_shared<const std::vector<XyPoint>>(std::move(points)), ChartCurve::Shape::Line});
    return chart;
}

}  // namespace servodesk::ui
