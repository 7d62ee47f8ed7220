#include "ui/tuning/run_bar.h"

#include <QProgressBar>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/enabling.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

RunBar::RunBar(TuningHost& host)
    : host_(host),
      plan_(new Remark),
      warnings_(new Remark),
      stage_(new Remark),
      outcome_(new Remark),
      progress_(new QProgressBar),
      takeControl_(makePushButton({"tuningTakeControl", tr("Take control of both"), "control",
                                   tr("The servo makes the motion, and its drive holds the settings.")},
                                  [this] { takeControl(); })),
      enable_(
          makePushButton({"tuningEnable", tr("Enable servo"), "power"},
                         [this] { enableAfterWarning(this, host_.axis(), [this] { return isVisible(); }); })),
      disable_(makePushButton({"tuningDisable", tr("Disable servo"), "power-off"}, [this] { disable(); })),
      end_(
          makePushButton({"tuningEnd", tr("End"), "pause", tr("Ends the test, and leaves the axis at rest.")},
                         [this] { host_.tuner().end(); })) {
    setObjectName("tuningBar");
    setLook(this, Look::Card);
    plan_->setObjectName("tuningPlan");
    warnings_->setObjectName("tuningWarnings");
    stage_->setObjectName("tuningStage");
    outcome_->setObjectName("tuningOutcome");
    QFont strong = outcome_->font();
    strong.setWeight(QFont::DemiBold);
    outcome_->setFont(strong);
    outcome_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    progress_->setObjectName("tuningProgress");
    progress_->setFixedSize(16 * kGap, 2 * kGap);
    progress_->setTextVisible(false);
    setMinimumHeight(3 * fontMetrics().height() + 2 * kGap);

    QHBoxLayout* row = rowOf({progress_, takeControl_, enable_, disable_, end_});
    QVBoxLayout* words = columnOf({plan_, warnings_, stage_, outcome_});
    words->setSpacing(1);
    auto* text = new QWidget;
    text->setLayout(words);
    row->insertWidget(0, text, 1);
    // At the bottom, which stays where it is however much there is to say.
    for (int place = 1; place < row->count(); ++place) {
        row->itemAt(place)->setAlignment(Qt::AlignBottom);
    }
    row->setContentsMargins(kGap + 2, kGap - 2, kGap, kGap - 2);
    setLayout(row);
}

void RunBar::showPlan(const std::optional<Result<MotionPlan>>& plan) {
    if (host_.tuner().running()) {
        return;
    }
    const MotionPlan shown = plan ? plan->value_or(MotionPlan{}) : MotionPlan{};
    if (plan && !*plan && !host_.tuner().hasTrialGains()) {
        plan_->say(reasonOf(*plan), Look::Note);
    } else {
        plan_->say(qt(shown.summary), Look::Plain);
    }
    warnings_->say(qt(join(shown.warnings, " ")), Look::Warning);
}

bool RunBar::shows(const MotionPlan& plan) const {
    return isVisible() && plan_->text() == qt(plan.summary) &&
           warnings_->text() == qt(join(plan.warnings, " "));
}

void RunBar::showOutcome(const Result<std::string>& outcome) {
    if (outcome) {
        outcome_->say(qt(*outcome), Look::Plain);
    } else {
        outcome_->say(reasonOf(outcome),
                      outcome.error().cause == Cause::Cancelled ? Look::Warning : Look::Error);
    }
}

void RunBar::refresh(bool reachesMover) {
    const tuner::Tuner& tuned = host_.tuner();
    const std::optional<tuner::Procedure>& running = tuned.running();
    const tuner::Progress& progress = tuned.progress();
    if (running) {
        stage_->say(qt(progress.stage), Look::Note);
    } else {
        stage_->say(tuned.hasTrialGains() ? tr("Trial gains are still in the drive. The last good ones will "
                                               "be written as soon as it answers, under control.")
                                          : QString(),
                    Look::Warning);
    }
    progress_->setVisible(running && progress.share);
    progress_->setValue(qRound(100 * progress.share.value_or(0)));
    end_->setText(running && std::holds_alternative<tuner::DirectionCheck>(*running) ? tr("Done")
                                                                                     : tr("End"));
    setObstacle(end_, running ? QString() : tr("No test is running."));

    const bool hasControl = tuned.mover().isControlled() && tuned.drive().isControlled();
    const bool offersControl = &tuned.mover() != &tuned.drive() && !hasControl;
    setObstacle(takeControl_, offersControl ? QString() : tr("Both are under control."));
    takeControl_->setVisible(offersControl);
    enable_->setVisible(!reachesMover);
    disable_->setVisible(!reachesMover);
    if (const Axis* controls = host_.axis().controls()) {
        const QString notOurs = reasonOf(tuned.mover().checkControlled());
        setObstacle(enable_, firstReason({notOurs, reasonOf(controls->checkCommand("enable")),
                                          controls->status().enabled ? tr("It is enabled.") : QString()}));
        setObstacle(disable_, firstReason({notOurs, reasonOf(controls->checkCommand("disable"))}));
    }
}

void RunBar::takeControl() {
    for (Device* device : {&host_.tuner().mover(), &host_.tuner().drive()}) {
        if (const Result<> taken = device->isControlled() ? Result<>() : device->takeControl(); !taken) {
            host_.report(fail(taken.error()));
            return;
        }
    }
    host_.report(std::string());
}

void RunBar::disable() {
    const auto switchOff = [this] {
        runAndReport(host_.tuner().mover(), host_.axis().controls()->disable());
    };
    if (host_.tuner().history().setup.canFall.value_or(false)) {
        askConfirmation(this, tr("The load can fall"), tr("Without torque, only its brake holds it."),
                        tr("Disable"), switchOff);
    } else {
        switchOff();
    }
}

}  // namespace servodesk::ui
