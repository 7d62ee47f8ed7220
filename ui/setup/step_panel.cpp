#include "ui/setup/step_panel.h"

#include <QPushButton>

#include "app/scope/acquisition.h"
#include "ui/device_task.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

StepPanel::StepPanel(const PageContext& context, Form form)
    : MotionPanel(context.device, context.step, form == Form::Full ? "step" : "strip"),
      acquisition_(context.acquisition),
      run_(makeButton("run", tr("Run step"))) {
    run_->setIcon(icon("play"));
    setLook(run_, Look::Primary);
    if (form == Form::Full) {
        layOutInFull();
    } else {
        layOutAsStrip();
    }
    connect(run_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Motion>& motion = runnable()) {
            confirmIfNeeded(*motion, tr("Yes, run the step"), [this](const Motion& agreed) { run(agreed); });
        }
    });
}

void StepPanel::layOutInFull() {
    constexpr int kDigits = 14;
    QVBoxLayout* shape =
        columnOf({makeKindRow(), makeEntry(Part::Size), makeEntry(Part::Duration), makeEntry(Part::Count)});
    QVBoxLayout* limits = columnOf(
        {makeEntry(Part::Ramp, kDigits), makeEntry(Part::Speed, kDigits), makeEntry(Part::Travel, kDigits)});
    QHBoxLayout* entries = rowOf({});
    entries->setSpacing(2 * kGap);
    for (QVBoxLayout* column : {shape, limits}) {
        column->setAlignment(Qt::AlignTop);
        entries->addLayout(column, 1);
    }

    auto* card = new Card(tr("Step"));
    card->add(entries);
    card->addSpace();
    card->add(rowOf({run_, makeEndButton(), nullptr}));
    card->addSpace();
    card->add(makePlanText());
    setLayout(rowOf({card}));
}

void StepPanel::layOutAsStrip() {
    constexpr int kDigits = 14;
    QHBoxLayout* row = rowOf({plainLabel(tr("Step"), Look::Heading), makeKindRow(),
                              makeEntry(Part::Size, kDigits), run_, makeEndButton()});
    row->setContentsMargins(kGap + 2, kGap / 2, kGap, kGap / 2);
    row->addLayout(makePlanText(), 1);
    auto* strip = new QFrame;
    setLook(strip, Look::Card);
    strip->setLayout(row);
    run_->setToolTip(tr("The duration, ramp and limits are those of the Testing page."));
    setLayout(rowOf({strip}));
}

void StepPanel::updateButtons() {
    run_->setEnabled(runnable() && acquisition_ != nullptr && !isRunning_ && !isAxisBusy());
}

void StepPanel::run(const Motion& motion) {
    isRunning_ = true;
    updateButtons();
    runTask(this, device(), acquisition_->recordMotion(motion), [this](const Result<>& result) {
        isRunning_ = false;
        noteOutcome(result);
    });
}

}  // namespace servodesk::ui
