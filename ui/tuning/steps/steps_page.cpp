#include "ui/tuning/steps/steps_page.h"

#include <QSplitter>

#include "protocols/base/text.h"
#include "ui/charts/chart_view.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/bindings_dialog.h"
#include "ui/tuning/gains_editor.h"
#include "ui/tuning/steps/run_table.h"
#include "ui/tuning/steps/step_form.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

bool repeatsSteps(const tuner::Tuner& tuned) {
    const auto* test = tuned.running() ? std::get_if<tuner::StepTest>(&*tuned.running()) : nullptr;
    return test != nullptr && test->repeats;
}

}  // namespace

StepsPage::StepsPage(TuningHost& host)
    : TuningPage(host),
      form_(new StepForm(tuner(), [&host] { host.refreshSoon(); })),
      gains_(new GainsEditor),
      noGains_(new Remark),
      asFound_(makePushButton({"gainsAsFound", tr("As found"), "undo",
                               tr("Writes the gains from before the first change or test to RAM.")},
                              [this] { useGains(tuner().history().gainsAsFound); })),
      bind_(
          makePushButton({"bindGains", tr("Bind…"), {}, tr("Says which parameters are this drive's gains.")},
                         [this] { showDialog(new BindingsDialog(tuner(), this)); })),
      forget_(makePushButton({"forgetRun", tr("Delete run"), "delete", tr("Deletes the chosen run.")},
                             [this] { tuner().forget(runs_->shown().at(0)->id); })),
      response_(new ChartView),
      current_(new ChartView),
      notes_(new Remark),
      runs_(new RunTable),
      lastIdAtRest_(tuner().history().lastId) {
    gains_->edited = [&host](const tuner::Gains& change) { host.setGains(change); };
    runs_->shownChanged = [this] { showCharts(); };
    runs_->gainsWanted = [this](const tuner::StepRun& run) { useGainsOf(run); };
    subscriptions_ = {tuner().historyChanged.connect([this] { dropRepetition(); }),
                      tuner().changed.connect([this] {
                          if (tuner().running() && !std::exchange(wasRunning_, true)) {
                              lastIdAtRest_ = tuner().history().lastId;
                          }
                          wasRunning_ = tuner().running().has_value();
                      })};

    auto* top = new QWidget;
    layOutSideBySide(top, {{makeControls(), 0}, {makePlots(), 1}});
    runs_->setMinimumHeight(5 * fontMetrics().height());
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(top);
    splitter->addWidget(runs_);
    splitter->setSizes({57 * kGap, 16 * kGap});
    setLayout(columnOf({splitter}));
}

QWidget* StepsPage::makeControls() {
    QPushButton* run = makeRunButton(
        {"stepRun", tr("Run the step"), "play"}, [this] { return form_->read(); },
        [this](const Result<std::string>& outcome) { dropUnfinishedStep(outcome); });
    setLook(run, Look::Primary);
    auto* card = new Card(tr("Step"));
    card->add(form_);
    card->add(run);
    card->addHeading(tr("Gains"));
    card->add(gains_);
    card->add(noGains_);
    card->add(rowOf({asFound_, bind_, nullptr}));
    card->setFixedWidth(fontMetrics().horizontalAdvance(QString(52, u'0')));
    return card;
}

QWidget* StepsPage::makePlots() {
    response_->setObjectName("stepResponse");
    current_->setObjectName("stepCurrent");
    notes_->setObjectName("stepNotes");
    QHBoxLayout* below = rowOf({notes_, forget_});
    below->setStretchFactor(notes_, 1);
    QVBoxLayout* column = columnOf({});
    column->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    column->addWidget(response_, 2);
    column->addWidget(current_, 1);
    column->addLayout(below);
    auto* frame = new QFrame;
    setLook(frame, Look::Card);
    frame->setLayout(column);
    return frame;
}

QString StepsPage::obstacleToGains() const {
    const tuner::Tuner& tuned = tuner();
    if (!tuned.drive().isReady()) {
        return tr("There is no contact. These are the last gains that were read.");
    }
    if (!tuned.mover().isControlled()) {
        return tr("Take control to change gains.");
    }
    return tuned.running() && !repeatsSteps(tuned) ? tr("A test is running.") : QString();
}

void StepsPage::refresh() {
    const tuner::Loop loop = form_->loop();
    if (shownLoop_ != loop) {
        refreshHistory();
    }
    form_->refresh();
    std::vector loops{loop};
    if (loop == tuner::Loop::Position) {
        loops.push_back(tuner::Loop::Speed);
    }
    const tuner::GainRegisters& registers = tuner().registers();
    const QString obstacle = obstacleToGains();
    gains_->setObstacle(obstacle);
    gains_->showGains(registers, loops, tuner().gains());
    const bool hasGains = std::ranges::count(registers.all(), loop, [](const tuner::GainRegister& each) {
                              return tuner::loopOf(each.role);
                          }) > 0;
    noGains_->say(
        hasGains ? QString() : tr("This loop's gains are not known. Bind them to change them here."),
        Look::Muted);
    runs_->setObstacle(obstacle);
    const bool hasFound = !tuner().history().gainsAsFound.empty();
    setObstacle(asFound_,
                firstReason({hasFound ? QString() : tr("No gain has been changed here yet."), obstacle}));
    setObstacle(bind_, tuner().running() ? tr("A test is running.") : QString());
}

void StepsPage::refreshHistory() {
    shownLoop_ = form_->loop();
    runs_->showRuns(tuner(), *shownLoop_);
    showCharts();
}

void StepsPage::showCharts() {
    const StepRuns runs = runs_->shown();
    current_->setVisible(!runs.empty() && form_->loop() != tuner::Loop::Current);
    forget_->setVisible(!runs.empty());
    if (runs.empty()) {
        response_->showMessage(tr("This loop has no step yet."));
        const bool isPolled = &tuner().mover() == &tuner().drive();
        notes_->say(isPolled
                        ? tr("This link cannot see a resonance above half its sample rate. The first step "
                             "shows that rate.")
                        : QString(),
                    Look::Muted);
        return;
    }
    response_->setChart(stepResponseChart(runs, tuner().currentUnit()));
    current_->setChart(stepCurrentChart(runs, tuner().currentUnit()));
    const tuner::StepRun& chosen = *runs.front();
    const QString name = chosen.isSimulated ? tr("Run %1, simulated.") : tr("Run %1.");
    notes_->say(name.arg(chosen.id) + u' ' + qt(join(chosen.notes, " ")),
                chosen.isSaturated || chosen.rings || chosen.isCutShort ? Look::Warning : Look::Muted);
}

void StepsPage::useGains(tuner::Gains gains) {
    // The bindings may have changed since.
    std::erase_if(gains,
                  [this](const auto& gain) { return tuner().registers().find(gain.first) == nullptr; });
    if (gains.empty()) {
        host().report(fail(Cause::Refused, tr("None of the present gains was kept then.").toStdString()));
    } else {
        host().setGains(std::move(gains));
    }
}

void StepsPage::useGainsOf(const tuner::StepRun& run) {
    if (run.rings) {
        askConfirmation(this, tr("The axis rang with these gains"),
                        qt(tuner().registers().describe(run.gains)), tr("Use them anyway"),
                        [this, gains = run.gains] { useGains(gains); });
    } else {
        useGains(run.gains);
    }
}

void StepsPage::dropRepetition() {
    const StepRuns& steps = tuner().history().steps;
    if (!repeatsSteps(tuner()) || steps.size() < 2) {
        return;
    }
    const tuner::StepRun& last = *steps.back();
    const tuner::StepRun& before = *steps[steps.size() - 2];
    if (before.id > lastIdAtRest_ && before.gains == last.gains && before.rings == last.rings &&
        !last.isCutShort) {
        tuner().forget(before.id);
    }
}

void StepsPage::dropUnfinishedStep(const Result<std::string>& outcome) {
    const StepRuns& steps = tuner().history().steps;
    if (outcome && !steps.empty() && steps.back()->id > lastIdAtRest_ && steps.back()->isCutShort) {
        tuner().forget(steps.back()->id);
    }
}

}  // namespace servodesk::ui
