#include "ui/tuning/autotune/trial_charts.h"

#include <cmath>
#include <ranges>

#include <QCoreApplication>

namespace servodesk::ui {
namespace {

class TrialChartText {
    Q_DECLARE_TR_FUNCTIONS(TrialChartText)
};

}  // namespace

std::optional<LoopPicture> trialPicture(const tuner::History& history, const tuner::Trial& trial,
                                        const QString& currentUnit) {
    const auto basis = trial.basis ? history.response(*trial.basis) : nullptr;
    const auto result = trial.result ? history.response(*trial.result) : nullptr;
    if (!basis || !result || !result->problem.empty()) {
        return std::nullopt;
    }
    LoopPicture picture = predictedPicture(*basis, result->loopGains, tuning::Loop::Speed, currentUnit);
    // A mark would be taken for the measurement's figure.
    picture.margins.reset();
    picture.traces.push_back(measuredPicture(*result, tuning::Loop::Speed, currentUnit).traces.back());
    return picture;
}

Chart comparedStepsChart(const std::vector<TitledStep>& steps) {
    Chart chart{.x = {TrialChartText::tr("Time"), "ms"}, .y = {TrialChartText::tr("Share of the step"), "%"}};
    Extent across;
    Extent up{0, 100};
    for (const auto& [title, run] : steps) {
        std::vector<XyPoint> points;
        points.reserve(run->response.values.size());
        for (std::size_t at = 0; at < run->response.values.size(); ++at) {
            points.push_back({1e3 * run->response.timesS[at], 100 * run->response.values[at] / run->size});
            across.add(Extent::of(points.back().x));
            up.add(std::isfinite(points.back().y) ? Extent::of(points.back().y) : Extent{});
        }
        chart.curves.push_back({std::make_shared<const std::vector<XyPoint>>(std::move(points)),
                                ChartCurve::Shape::Line, title, static_cast<int>(chart.curves.size())});
    }
    chart.x.whole = automaticRange(across);
    chart.y.whole = automaticRange(up);
    return chart;
}

std::vector<TitledStep> stepsOfTrial(const tuner::History& history, const tuner::Trial& trial) {
    int earlierTrial = 0;
    for (const tuner::Trial& other : history.trials) {
        earlierTrial = other.id < trial.id ? other.id : earlierTrial;
    }
    std::vector<TitledStep> steps;
    for (const auto& [title, gains] : {std::pair{TrialChartText::tr("Tried"), &trial.tried},
                                       {TrialChartText::tr("Before"), &trial.before}}) {
        for (const auto& run : std::views::reverse(history.steps)) {
            if (run->id > earlierTrial && run->id < trial.id && run->loop == tuner::Loop::Speed &&
                run->gains == *gains) {
                steps.push_back({title, run});
                break;
            }
        }
    }
    return steps;
}

}  // namespace servodesk::ui
