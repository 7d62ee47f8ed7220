#include "app/cams/gear/gear_review.h"

#include <algorithm>

#include "app/cams/gear/laws.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr double kShortestSegment = 1e-6;
constexpr double kLongestSegment = 1e9;

void drawSegment(Curves& curves, int row, const PlacedSegment& segment, int steps) {
    curves.spans.push_back({row, segment.masterBegin, segment.masterBegin + segment.length,
                            segment.slaveBegin, segment.slaveBegin + segment.travel, segment.entryRatio,
                            segment.exitRatio});
    for (int step = 0; step <= steps; ++step) {
        const double x = segment.length * step / steps;
        const camming::Point point = segment.at(x);
        curves.points.push_back(
            {segment.masterBegin + x, segment.slaveBegin + point.slave, point.ratio, point.d2, point.d3});
    }
}

}  // namespace

std::vector<Finding> errorsOfSegments(const GearCam& cam) {
    std::vector<Finding> errors;
    const auto add = [&errors](int row, const std::string& text) {
        errors.push_back({.row = row, .severity = Severity::Error, .topic = Topic::OutOfRange, .text = text});
    };
    if (cam.segments.empty()) {
        add(0, Text::tr("The cam has no segment."));
    }
    int row = 0;
    for (const GearSegment& segment : cam.segments) {
        ++row;
        if (!(segment.master >= kShortestSegment)) {
            add(row, Text::tr("The master travel must be above zero."));
        } else if (!(std::max({segment.master, std::abs(segment.slave), std::abs(segment.endRatio)}) <=
                     kLongestSegment)) {
            add(row,
                Text::tr("A travel or a ratio may be at most %1.").arg(formatRounded(kLongestSegment, 0)));
        }
    }
    return errors;
}

Review reviewGear(const CamDesign& design) {
    Review review{.findings = errorsOfSegments(*design.gear)};
    review.rows.resize(design.gear->segments.size());
    if (!review.findings.empty()) {
        review.figures.isPartial = true;
        return review;
    }
    const GearCurve curve(*design.gear);
    const int steps = curve.segments().size() > 16 ? 32 : 128;
    FigureSum sum;
    double ratio = curve.segments().back().exitRatio;
    int row = 0;
    for (const PlacedSegment& segment : curve.segments()) {
        review.rows[static_cast<std::size_t>(row++)] = {
            true, true, segment.entryRatio, segment.exitRatio, segment.length, segment.travel};
        drawSegment(review.curves, row, segment, segment.law > GearLaw::Line ? steps : 1);
        sum.add(row, segment.slaveBegin, segment.length, segment.travel, segment.extremes());
        if (!camming::isSameRatio(ratio, segment.entryRatio)) {
            sum.addRatioStep(row, std::abs(segment.entryRatio - ratio));
            review.findings.push_back(
                {.row = row,
                 .severity = Severity::Warning,
                 .topic = Topic::RatioStep,
                 .text =
                     Text::tr("The ratio steps from %1 to %2 where this segment begins. Put a transition, "
                              "such as a 5th degree, before it.")
                         .arg(formatRounded(ratio, 6), formatRounded(segment.entryRatio, 6))});
        }
        ratio = segment.exitRatio;
    }
    review.curves.repeats = true;
    review.figures = sum.figuresFor(design);
    review.figures.travelsOn = curve.slaveLap() != 0;
    std::ranges::move(findingsOfLimits(design, review.figures), std::back_inserter(review.findings));
    sortFindings(review.findings);
    return review;
}

}  // namespace servodesk::cams
