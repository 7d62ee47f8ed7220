#include "ui/tuning/steps/step_charts.h"

#include <cmath>

#include "app/tuning/drive/gain_registers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

std::shared_ptr<const std::vector<XyPoint>> upwardPoints(const tuner::Curve& curve, double stepSize) {
    std::vector<XyPoint> points;
    points.reserve(curve.values.size());
    for (std::size_t index = 0; index < curve.values.size(); ++index) {
        points.push_back({1000 * curve.timesS[index], std::copysign(1, stepSize) * curve.values[index]});
    }
    return std::make_shared<const std::vector<XyPoint>>(std::move(points));
}

Chart chartOfRuns(const StepRuns& runs, tuner::Curve tuner::StepRun::* curve, ChartAxis values) {
    Chart chart{{qt(Text::tr("Time")), "ms"}, std::move(values)};
    for (int place = 0; const std::shared_ptr<const tuner::StepRun>& run : runs) {
        const Text title = run->size < 0 ? Text::tr("Run %1, mirrored") : Text::tr("Run %1");
        // The dots of the chosen run show how few samples a slow link has.
        chart.curves.push_back({.points = upwardPoints((*run).*curve, run->size),
                                .shape = place == 0 ? ChartCurve::Shape::Path : ChartCurve::Shape::Line,
                                .title = qt(title.arg(run->id)),
                                .color = place == 0 ? 0 : place + 1});  // the command has the second
        ++place;
    }
    return chart;
}

/// The time is that of the responses, so that the two charts agree.
void fitStepChart(Chart& chart, const StepRuns& runs) {
    Extent timesMs;
    for (const std::shared_ptr<const tuner::StepRun>& run : runs) {
        for (const double timeS : run->response.timesS) {
            timesMs.add(Extent::of(1000 * timeS));
        }
    }
    Extent values;
    for (const ChartCurve& curve : chart.curves) {
        for (const XyPoint& point : *curve.points) {
            if (std::isfinite(point.y)) {
                values.add(Extent::of(point.y));
            }
        }
    }
    const ValueRange times{timesMs.min, timesMs.max};
    chart.x.whole = timesMs.hasValues() && times.isDrawable() ? times : automaticRange(timesMs);
    chart.y.whole = automaticRange(values);
    chart.labelDigits = 5;  // so that their time axes line up
}

/// The last time above half the step. Infinite if it never gets there.
double endOfPulseMs(const ChartCurve& curve, double stepSize) {
    double endMs = HUGE_VAL;
    for (const XyPoint& point : *curve.points) {
        endMs = point.y > std::abs(stepSize) / 2 ? point.x : endMs;
    }
    return endMs;
}

}  // namespace

QString unitOfSteps(tuner::Loop loop, const std::string& currentUnit) {
    if (loop == tuner::Loop::Current) {
        return qt(currentUnit);
    }
    return loop == tuner::Loop::Speed ? "rpm" : "rev";
}

Chart stepResponseChart(const StepRuns& runs, const std::string& currentUnit) {
    const tuner::StepRun& chosen = *runs.front();
    Chart chart = chartOfRuns(runs, &tuner::StepRun::response,
                              {qt(tuner::labelOf(chosen.loop)), unitOfSteps(chosen.loop, currentUnit)});
    chart.curves.push_back({.points = upwardPoints(chosen.command, chosen.size),
                            .shape = ChartCurve::Shape::Line,
                            .title = qt(Text::tr("Command")),
                            .overlay = 1});
    fitStepChart(chart, runs);
    if (chosen.loop == tuner::Loop::Current) {
        // What follows is the mechanics' answer, and far longer than the step. A TGA's command stays up.
        const double endMs = std::min(endOfPulseMs(chart.curves.front(), chosen.size),
                                      endOfPulseMs(chart.curves.back(), chosen.size));
        const ValueRange near{-endMs / 4, std::min(2 * endMs, chart.x.whole.high)};
        chart.x.whole = endMs > 0 && std::isfinite(endMs) ? near : chart.x.whole;
    }
    return chart;
}

Chart stepCurrentChart(const StepRuns& runs, const std::string& currentUnit) {
    Chart chart = chartOfRuns(runs, &tuner::StepRun::current,
                              {qt(tuner::labelOf(tuner::Loop::Current)), qt(currentUnit)});
    fitStepChart(chart, runs);
    return chart;
}

}  // namespace servodesk::ui
