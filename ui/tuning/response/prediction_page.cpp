#include "ui/tuning/response/prediction_page.h"

#include <cmath>

#include "ui/charts/chart_view.h"
#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/gains_editor.h"
#include "ui/tuning/response/figure_table.h"
#include "ui/tuning/response/loop_plots.h"

namespace servodesk::ui {
namespace {

/// From rad/s to rpm, or from rad to turns.
double shownPerRad(tuning::Loop loop) {
    return (loop == tuning::Loop::Speed ? 60 : 1) / tuning::kRadPerCycle;
}

QString predictedStepUnit(tuning::Loop loop) {
    return loop == tuning::Loop::Speed ? "rpm" : "rev";
}

ChartCurve predictedStepCurve(const tuning::PredictedStep& step, tuning::Loop loop, const QString& title) {
    std::vector<XyPoint> points;
    points.reserve(step.timesS.size());
    for (std::size_t at = 0; at < step.timesS.size(); ++at) {
        points.push_back({1e3 * step.timesS[at], shownPerRad(loop) * step.response[at]});
    }
    return {std::make_shared<const std::vector<XyPoint>>(std::move(points)), ChartCurve::Shape::Rising,
            title};
}

/// Until it has settled, in a few fixed lengths, so that the scale seldom changes under a slider.
double shownMilliseconds(const tuning::PredictedStep& step) {
    const double wholeMs = 1e3 * step.timesS.back();
    const double neededMs = 1.2e3 * step.metrics.settlingTimeS.value_or(step.timesS.back());
    return std::min(wholeMs, 25 * std::exp2(std::ceil(std::log2(std::max(neededMs, 5.0) / 25))));
}

}  // namespace

PredictionPage::PredictionPage(TuningHost& host)
    : TuningPage(host),
      editor_(new GainsEditor(GainsEditor::Sliders::With)),
      verdict_(new Remark),
      basis_(new Remark),
      plots_(new LoopPlots(
          "predicted", {LoopView::OpenLoop, LoopView::ClosedLoop, LoopView::Sensitivity, LoopView::Nyquist})),
      loop_(makeLoopChoice("predictedLoop",
                           [this] {
                               predictPresent();
                               predictDraft();
                           })),
      step_(new ChartView),
      margins_(new FigureTable("predictedMargins")),
      stepFigures_(new FigureTable("predictedStepFigures")) {
    editor_->edited = [this](const tuner::Gains& change) { setDraft(tuner::overlaid(draft_, change)); };
    layOutSideBySide(this, {{makeGainsCard(), 0}, {plots_, 1}, {makeStepCard(), 0}});
}

QWidget* PredictionPage::makeGainsCard() {
    verdict_->setObjectName("predictionVerdict");
    basis_->setObjectName("predictionBasis");
    reset_ =
        makePushButton({"resetPrediction", tr("The drive's"), {}, tr("Shows the gains that the drive has.")},
                       [this] { setDraft({}); });
    QHBoxLayout* starts = rowOf({reset_});
    starts->setSpacing(kGap / 2);
    for (const auto& [name, text] :
         {std::pair{"startSoft", tr("Soft")}, {"startNormal", tr("Normal")}, {"startStiff", tr("Stiff")}}) {
        const auto stiffness = static_cast<tuning::Stiffness>(proposalButtons_.size());
        proposalButtons_.push_back(
            makePushButton({name, text, {}, tr("Shows this proposal. Nothing is written.")},
                           [this, stiffness] { startFrom(stiffness); }));
        starts->addWidget(proposalButtons_.back());
    }
    QPushButton* tryGains = makeRunButton(
        {"tryGains", tr("Try these gains"), "play",
         tr("Puts them on trial in RAM, measures, and keeps them or rolls back.")},
        [this] { return trial(); },
        [this](const Result<std::string>& outcome) {
            if (outcome) {
                setDraft({});
            }
        });
    setLook(tryGains, Look::Primary);

    auto* card = new Card(tr("Gains (nothing is written or moved)"));
    card->add(starts);
    card->add(editor_);
    card->add(rowOf({tryGains, nullptr}));
    card->add(verdict_);
    card->add(basis_);
    // Their texts change under a slider, which must not move meanwhile.
    for (Remark* remark : {verdict_, basis_}) {
        remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    return card;
}

QWidget* PredictionPage::makeStepCard() {
    step_->setObjectName("predictedStep");
    step_->setAccessibleName(tr("Predicted step"));
    stepFigures_->setFixedHeight(4 * stepFigures_->minimumHeight() / 2 + 2);
    auto* card = new Card(tr("Step"));
    card->add(wrappedLabel(tr("Of this loop alone, with no ramp or current limit"), Look::Muted));
    card->add(step_, 1);
    card->add(stepFigures_);
    card->add(rowOf({plainLabel(tr("Margins"), Look::Heading), nullptr, loop_}));
    card->add(margins_, 1);
    margins_->setMaximumHeight(7 * margins_->minimumHeight() / 2 + 2);
    card->setFixedWidth(margins_->minimumWidth() + 2 * kGap + 2);
    return card;
}

void PredictionPage::refreshHistory() {
    isOutdated_ = true;
}

void PredictionPage::refresh() {
    if (!tuner().hasTrialGains() && tuner().gains() != own_) {
        own_ = tuner().gains();
        isOutdated_ = true;
    }
    if (std::exchange(isOutdated_, false)) {
        std::erase_if(draft_, [this](const auto& each) { return !own_.contains(each.first); });
        predictPresent();
        predictDraft();
    }
    const QString busy = tuner().running() ? tr("A test is still running.") : QString();
    editor_->setObstacle(firstReason({whyNothing_, busy}));
    setObstacle(reset_, firstReason({busy, draft_.empty() ? tr("These are the drive's gains.") : QString()}));
    for (QPushButton* button : proposalButtons_) {
        setObstacle(button,
                    firstReason({whyNothing_, busy, isProposing_ ? tr("Searching for gains…") : QString()}));
    }
}

void PredictionPage::setDraft(tuner::Gains draft) {
    draft_ = tuner::differing(std::move(draft), own_);
    predictDraft();
    host().refreshSoon();
}

void PredictionPage::startFrom(tuning::Stiffness stiffness) {
    isProposing_ = true;
    host().refreshSoon();
    runTask(this, tuner().drive(), tuner().propose(),
            [this, stiffness](const Result<tuner::Proposals>& found) {
                isProposing_ = false;
                host().refreshSoon();
                if (found) {
                    setDraft(found->byStiffness.at(static_cast<std::size_t>(stiffness)).gains);
                } else {
                    host().report(fail(found.error()));
                }
            });
}

Result<tuner::Procedure> PredictionPage::trial() const {
    const QString obstacle = firstReason(
        {whyNothing_, tuner::differing(draft_, own_).empty() ? tr("Move a gain to try it.") : QString()});
    if (!obstacle.isEmpty()) {
        return fail(Cause::Refused, obstacle.toStdString());
    }
    return tuner::GainTrial{tuner::differing(draft_, own_)};
}

tuning::StepRequest PredictionPage::stepRequest() const {
    const tuning::Loop loop = chosenLoop(*loop_);
    const double size =
        tuner().usualStep(loop == tuning::Loop::Speed ? tuner::Loop::Speed : tuner::Loop::Position).size;
    return {.loop = loop, .height = size / shownPerRad(loop)};
}

void PredictionPage::predictPresent() {
    present_.reset();
    const Result<tuner::Prediction> predicted = tuner().predict(own_);
    whyNothing_ =
        predicted ? QString() : firstReason({reasonOf(tuner().checkHasResponse()), reasonOf(predicted)});
    if (!predicted) {
        return;
    }
    const tuning::PlantModel& plant = predicted->basis->found.plant;
    present_ = {{LoopTrace::Kind::Comparison, tr("The drive's"),
                 tuning::predictedCurves(plant, predicted->gains, chosenLoop(*loop_))},
                tuning::predictStep(plant, predicted->gains, stepRequest())};
}

void PredictionPage::showNothing(const QString& why) {
    plots_->showMessage(why);
    step_->showMessage({});
    margins_->showFigures({});
    stepFigures_->showFigures({});
}

void PredictionPage::predictDraft() {
    const tuner::Gains gains = tuner::overlaid(own_, draft_);
    editor_->showGains(tuner().registers(), {tuner::Loop::Speed, tuner::Loop::Position}, gains);
    const Result<tuner::Prediction> predicted = tuner().predict(gains);
    if (!predicted || !present_) {
        verdict_->say({}, Look::Muted);
        basis_->say({}, Look::Muted);
        showNothing(firstReason({whyNothing_, reasonOf(predicted)}));
        return;
    }
    const bool isWithinLimits = predicted->broken == tuning::Limit::None;
    verdict_->say(qt(predicted->verdict + " " + predicted->caveat).trimmed(),
                  predicted->broken == tuning::Limit::Stability ? Look::Error
                  : isWithinLimits && predicted->caveat.empty() ? Look::Good
                                                                : Look::Warning);
    basis_->say(
        tr("Drawn for: %1. The verdict covers all runs in use, also with their resonances 10 % higher "
           "and lower.")
            .arg(nameOfRun(*predicted->basis) +
                 (predicted->basis->isSimulated ? tr(" (simulated)") : QString())),
        Look::Muted);

    const tuning::Loop loop = chosenLoop(*loop_);
    if (loop == tuning::Loop::Position && predicted->gains.positionGainPerS <= 0) {
        showNothing(tr("The position gain is zero."));
        return;
    }
    LoopPicture picture =
        predictedPicture(*predicted->basis, predicted->gains, loop, qt(tuner().currentUnit()));
    if (gains != own_) {
        picture.traces.push_back(present_->trace);
    }
    margins_->showFigures(marginFigures(*picture.margins, predicted->basis->found.plant.highestHz));
    showStep(tuning::predictStep(predicted->basis->found.plant, predicted->gains, stepRequest()),
             picture.margins->isStable);
    plots_->showPicture(std::move(picture));
}

void PredictionPage::showStep(const tuning::PredictedStep& step, bool isStable) {
    std::vector<TuningFigure> figures;
    if (isStable) {
        figures = stepMetricFigures(step.metrics);
        figures.push_back({tr("Peak current"), threeDigits(step.peakCurrentA, qt(tuner().currentUnit()))});
    }
    stepFigures_->showFigures(figures);
    if (step.timesS.size() < 2) {
        step_->showMessage({});
        return;
    }
    const tuning::StepRequest request = stepRequest();
    const double height = request.height * shownPerRad(request.loop);
    const double lengthMs = shownMilliseconds(step);
    const double top = isStable && step.metrics.overshootPercent < 45 ? 1.5 : 2.2;
    Chart chart{.x = {tr("Time"), "ms", false, {0, lengthMs}},
                .y = {request.loop == tuning::Loop::Speed ? tr("Speed") : tr("Position"),
                      predictedStepUnit(request.loop),
                      false,
                      {0, top * height}},
                .curves = {predictedStepCurve(step, request.loop, tr("Predicted"))},
                .legendCorner = Qt::BottomRightCorner};
    if (!tuner::differing(draft_, own_).empty()) {
        chart.curves.push_back(predictedStepCurve(present_->step, request.loop, present_->trace.title));
        chart.curves.back().color = 1;
        chart.curves.back().overlay = 1;
    }
    chart.curves.push_back({.points = std::make_shared<const std::vector<XyPoint>>(
                                std::vector<XyPoint>{{0, height}, {lengthMs, height}}),
                            .shape = ChartCurve::Shape::Line,
                            .ink = ChartCurve::Ink::Guide});
    step_->setChart(std::move(chart));
}

}  // namespace servodesk::ui
