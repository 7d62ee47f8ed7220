#include "ui/tuning/response/loop_charts.h"

#include <cmath>

#include <QCoreApplication>

#include "motion_core/tuning/loop/gain_search.h"
#include "ui/tuning/response/figures.h"

namespace servodesk::ui {
namespace {

using tuning::LoopPoint;
using LoopCurve = tuning::Complex LoopPoint::*;

class LoopChartText {
    Q_DECLARE_TR_FUNCTIONS(LoopChartText)
};

constexpr int kBodeLabelDigits = 4;

LoopCurve curveOf(LoopView view) {
    switch (view) {
        case LoopView::Plant: return &LoopPoint::plant;
        case LoopView::ClosedLoop: return &LoopPoint::closed;
        case LoopView::Sensitivity: return &LoopPoint::sensitivity;
        default: return &LoopPoint::open;
    }
}

bool isMeasured(const LoopTrace& trace) {
    return trace.kind == LoopTrace::Kind::Measured;
}

Chart bodeFrame(const LoopPicture& picture, const QString& title, const QString& unit) {
    double lowestHz = 1;
    double highestHz = picture.highestHz.value_or(10);
    for (const LoopTrace& trace : picture.traces) {
        if (isMeasured(trace) && !trace.points.empty()) {
            lowestHz = std::min(lowestHz, 0.9 * trace.points.front().hertz);
            highestHz = std::max(highestHz, trace.points.back().hertz);
        }
    }
    Chart chart{.x = {LoopChartText::tr("Frequency"),
                      "Hz",
                      true,
                      {std::log10(std::max(lowestHz, 0.01)), std::log10(1.25 * highestHz)}},
                .y = {title, unit},
                .labelDigits = kBodeLabelDigits,
                .legendCorner = Qt::BottomLeftCorner};
    if (picture.highestHz) {
        chart.limit = ChartMark{{std::log10(*picture.highestHz), 0}, {}};
    }
    return chart;
}

void addGuide(Chart& chart, std::vector<XyPoint> points, const QString& title = {}) {
    chart.curves.push_back({.points = std::make_shared<const std::vector<XyPoint>>(std::move(points)),
                            .shape = ChartCurve::Shape::Line,
                            .title = title,
                            .ink = ChartCurve::Ink::Guide});
}

void addLevel(Chart& chart, double level, const QString& title = {}) {
    addGuide(chart, {{chart.x.whole.low, level}, {chart.x.whole.high, level}}, title);
}

/// `points` has one for each of the trace's.
void addTrace(Chart& chart, const LoopTrace& trace, const std::vector<XyPoint>& points,
              ChartCurve::Shape line, bool isNamed) {
    std::vector<XyPoint> good;
    std::vector<XyPoint> grey;
    for (std::size_t at = 0; at < points.size(); ++at) {
        if (std::isfinite(points[at].y) || line == ChartCurve::Shape::Line) {
            (trace.points[at].coherence >= tuning::kGoodCoherence ? good : grey).push_back(points[at]);
        }
    }
    // Colour 1 is that of the measured dots.
    const auto earlier =
        std::ranges::count_if(chart.curves, [](const auto& each) { return each.overlay > 0; });
    const bool isComparison = trace.kind == LoopTrace::Kind::Comparison;
    chart.curves.push_back({std::make_shared<const std::vector<XyPoint>>(std::move(good)),
                            isMeasured(trace) ? ChartCurve::Shape::Dots : line,
                            isNamed ? trace.title : QString(), trace.kind == LoopTrace::Kind::Model ? 0 : 1,
                            isComparison ? static_cast<int>(earlier) + 1 : 0});
    if (!grey.empty()) {
        chart.curves.push_back({.points = std::make_shared<const std::vector<XyPoint>>(std::move(grey)),
                                .shape = ChartCurve::Shape::Dots,
                                .title = isNamed ? LoopChartText::tr("Low coherence") : QString(),
                                .ink = ChartCurve::Ink::Grey});
    }
}

/// In whole grains, so that it seldom changes under a slider. Grey lines count only if there is nothing else.
ValueRange rangeOfCurves(const Chart& chart, double grain) {
    Extent trusted;
    Extent all;
    for (const ChartCurve& curve : chart.curves) {
        for (const XyPoint& point : *curve.points) {
            if (point.x >= chart.x.whole.low && point.x <= (chart.limit ? chart.limit->point.x : HUGE_VAL)) {
                all.add(Extent::of(point.y));
                trusted.add(curve.ink == ChartCurve::Ink::Colored ? Extent::of(point.y) : Extent{});
            }
        }
    }
    const Extent& extent = trusted.max - trusted.min > grain ? trusted : all;
    if (!extent.hasValues()) {
        return {-grain, grain};
    }
    return {std::floor(extent.min / grain - 0.1) * grain, std::ceil(extent.max / grain + 0.1) * grain};
}

/// Between the two nearest points of a curve that is not empty.
double heightAt(const std::vector<XyPoint>& points, double x) {
    const auto above = std::ranges::lower_bound(points, x, {}, &XyPoint::x);
    if (above == points.begin() || above == points.end()) {
        return (above == points.end() ? points.back() : *above).y;
    }
    return std::lerp(above[-1].y, above->y, (x - above[-1].x) / (above->x - above[-1].x));
}

void markAt(Chart& chart, double hertz, const QString& label) {
    if (!chart.curves.empty() && !chart.curves.front().points->empty() && hertz > 0) {
        const double x = std::log10(hertz);
        chart.marks.push_back({{x, heightAt(*chart.curves.front().points, x)}, label});
    }
}

void markMagnitudes(Chart& chart, const LoopPicture& picture, LoopView view) {
    if (view == LoopView::Plant) {
        for (const tuning::Mode& mode : picture.modes) {
            markAt(chart, mode.resonanceHz, threeDigits(mode.resonanceHz, "Hz"));
            markAt(chart, mode.antiResonanceHz, threeDigits(mode.antiResonanceHz, "Hz"));
        }
    }
    if (!picture.margins || !picture.margins->isStable) {
        return;
    }
    const tuning::Margins& margins = *picture.margins;
    if (view == LoopView::OpenLoop) {
        for (const tuning::PhaseCrossover& crossover : margins.phaseCrossovers) {
            markAt(chart, crossover.hertz, decibelText(std::abs(crossover.gainMarginDb)));
        }
        for (const tuning::GainCrossover& crossover : margins.gainCrossovers) {
            markAt(chart, crossover.hertz, threeDigits(crossover.hertz, "Hz"));
        }
    } else if (view == LoopView::ClosedLoop) {
        markAt(chart, margins.bandwidthHz, threeDigits(margins.bandwidthHz, "Hz"));
    } else if (view == LoopView::Sensitivity) {
        markAt(chart, margins.peakSensitivityHz, "Ms " + peakText(margins.peakSensitivity));
    }
}

std::vector<XyPoint> circleAround(double x, double radius) {
    constexpr int kSides = 72;
    std::vector<XyPoint> points;
    points.reserve(kSides + 1);
    for (int side = 0; side <= kSides; ++side) {
        const tuning::Complex point = std::polar(radius, tuning::kRadPerCycle * side / kSides);
        points.push_back({x + point.real(), point.imag()});
    }
    return points;
}

}  // namespace

QString whyNoLoopIn(const tuner::ResponseRun& run, tuning::Loop loop) {
    if (!run.problem.empty()) {
        return LoopChartText::tr("This run gave no model, so only its plant can be shown.");
    }
    if (run.loopGains.speedAPerRadS <= 0) {
        return LoopChartText::tr(
            "The physical scale of the gains was not known for this run, so only its plant can be shown.");
    }
    return loop == tuning::Loop::Position && run.loopGains.positionGainPerS <= 0
               ? LoopChartText::tr("The position gain was zero.")
               : QString();
}

LoopPicture predictedPicture(const tuner::ResponseRun& basis, const tuning::LoopGains& gains,
                             tuning::Loop loop, const QString& currentUnit) {
    const tuning::PlantModel& plant = basis.found.plant;
    return {.traces = {{LoopTrace::Kind::Model, LoopChartText::tr("Predicted"),
                        tuning::predictedCurves(plant, gains, loop)}},
            .margins = tuning::marginsOf(plant, gains, loop),
            .modes = plant.modes,
            .highestHz = plant.highestHz > 0 ? std::optional(plant.highestHz) : std::nullopt,
            .currentUnit = currentUnit};
}

LoopPicture measuredPicture(const tuner::ResponseRun& run, tuning::Loop loop, const QString& currentUnit) {
    LoopPicture picture{.currentUnit = currentUnit};
    if (run.problem.empty()) {
        picture = predictedPicture(run, run.loopGains, loop, currentUnit);
        picture.traces.front().title = LoopChartText::tr("Fitted model");
    }
    picture.traces.push_back({LoopTrace::Kind::Measured, LoopChartText::tr("Measured"),
                              tuning::measuredCurves(run.found.measuredPlant, run.loopGains, loop)});
    picture.whyNoLoop = whyNoLoopIn(run, loop);
    if (!picture.whyNoLoop.isEmpty()) {
        picture.margins.reset();
    }
    return picture;
}

QString titleOf(LoopView view) {
    switch (view) {
        case LoopView::Plant: return LoopChartText::tr("Plant");
        case LoopView::OpenLoop: return LoopChartText::tr("Open loop");
        case LoopView::ClosedLoop: return LoopChartText::tr("Closed loop");
        case LoopView::Sensitivity: return LoopChartText::tr("Sensitivity");
        case LoopView::Nyquist: return LoopChartText::tr("Nyquist");
    }
    return {};
}

Chart magnitudeChart(const LoopPicture& picture, LoopView view) {
    Chart chart = bodeFrame(picture,
                            view == LoopView::Plant
                                ? LoopChartText::tr("Plant, over 1 rad/s per %1").arg(picture.currentUnit)
                                : titleOf(view),
                            "dB");
    for (const LoopTrace& trace : picture.traces) {
        std::vector<XyPoint> points;
        points.reserve(trace.points.size());
        for (const LoopPoint& point : trace.points) {
            points.push_back({std::log10(point.hertz), tuning::decibels(point.*curveOf(view))});
        }
        addTrace(chart, trace, points, ChartCurve::Shape::Rising, true);
    }
    chart.y.whole = rangeOfCurves(chart, 10);
    markMagnitudes(chart, picture, view);
    if (view == LoopView::OpenLoop) {
        chart.y.whole = {-50, 50};
        addLevel(chart, 0);
    } else if (view == LoopView::ClosedLoop) {
        chart.y.whole = {-40, std::clamp(chart.y.whole.high, 10.0, 40.0)};
        addLevel(chart, -3);
    } else if (view == LoopView::Sensitivity) {
        const double most = tuning::MarginLimits().peakSensitivity;
        chart.y.whole = {-30, std::clamp(chart.y.whole.high, 12.0, 40.0)};
        chart.legendCorner = Qt::BottomRightCorner;
        addLevel(chart, tuning::decibels(most), QString("Ms %1").arg(most));
    }
    return chart;
}

Chart phaseChart(const LoopPicture& picture, LoopView view) {
    Chart chart = bodeFrame(picture, LoopChartText::tr("Phase"), "°");
    chart.y.tickUnit = 45;
    std::vector<XyPoint> model;
    for (const LoopTrace& trace : picture.traces) {
        const std::vector<double> phases = tuning::phasesDeg(trace.points, curveOf(view));
        std::vector<XyPoint> points;
        points.reserve(phases.size());
        for (std::size_t at = 0; at < phases.size(); ++at) {
            const double x = std::log10(trace.points[at].hertz);
            // Lines are too far apart to tell which way a mode has turned the phase. The model knows.
            const double near = isMeasured(trace) && !model.empty() ? heightAt(model, x) : phases[at];
            points.push_back({x, near + std::remainder(phases[at] - near, 360)});
        }
        addTrace(chart, trace, points, ChartCurve::Shape::Rising, false);
        if (trace.kind == LoopTrace::Kind::Model) {
            model = std::move(points);
        }
    }
    chart.y.whole = rangeOfCurves(chart, 45);
    if (view == LoopView::OpenLoop) {
        if (picture.margins && picture.margins->isStable) {
            for (const tuning::GainCrossover& crossover : picture.margins->gainCrossovers) {
                markAt(chart, crossover.hertz, degreeText(crossover.phaseMarginDeg));
            }
        }
        addLevel(chart, -180);
    }
    return chart;
}

Chart coherenceChart(const LoopPicture& picture) {
    Chart chart = bodeFrame(picture, LoopChartText::tr("Coherence"), {});
    chart.y.whole = {0, 1.1};
    if (const auto trace = std::ranges::find_if(picture.traces, isMeasured); trace != picture.traces.end()) {
        std::vector<XyPoint> points;
        points.reserve(trace->points.size());
        for (const LoopPoint& point : trace->points) {
            points.push_back({std::log10(point.hertz), point.coherence});
        }
        addTrace(chart, *trace, points, ChartCurve::Shape::Rising, false);
        addLevel(chart, tuning::kGoodCoherence);
    }
    return chart;
}

Chart nyquistChart(const LoopPicture& picture) {
    // Far outside any useful zoom, where a dashed line would be slow to draw.
    constexpr double kFarthest = 30;
    Chart chart{.x = {LoopChartText::tr("Real"), {}, false, {-1.7, 1.1}},
                .y = {LoopChartText::tr("Open loop, imaginary"), {}, false, {-1.4, 1.1}},
                .marks = {{{-1, 0}, "−1"}},
                .hasEqualScales = true,
                .legendCorner = Qt::TopLeftCorner};
    for (const LoopTrace& trace : picture.traces) {
        std::vector<XyPoint> points;
        points.reserve(trace.points.size());
        for (const LoopPoint& point : trace.points) {
            points.push_back(std::abs(point.open) < kFarthest ? XyPoint{point.open.real(), point.open.imag()}
                                                              : XyPoint{NAN, NAN});
        }
        addTrace(chart, trace, points, ChartCurve::Shape::Line, true);
    }
    const double most = tuning::MarginLimits().peakSensitivity;
    addGuide(chart, circleAround(0, 1));
    addGuide(chart, circleAround(-1, 1 / most));
    chart.marks.push_back({{-1, 1 / most}, QString("Ms %1").arg(most)});
    return chart;
}

}  // namespace servodesk::ui
