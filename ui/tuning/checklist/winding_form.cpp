#include "ui/tuning/checklist/winding_form.h"

#include "app/axes/motion_plan.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

WindingForm::WindingForm(TuningHost& host)
    : Card(tr("Starting values for the current loop")),
      host_(host),
      resistance_(new NumberEntry({"windingResistance", tr("Resistance"), "Ω"})),
      inductance_(new NumberEntry({"windingInductance", tr("Inductance"), "mH"})),
      result_(new Remark),
      write_(makePushButton({"windingWrite", tr("Write to RAM")}, [this] { host_.setGains(start_); })) {
    add(new Remark(tr("Both between two terminals, as data sheets give them.")));
    for (NumberEntry* entry : {resistance_, inductance_}) {
        add(entry->makeRow());
        connect(entry, &QLineEdit::returnPressed, this, [this] { calculate(); });
        connect(entry, &QLineEdit::textEdited, this, [this, entry] {
            ++question_;
            start_.clear();
            entry->setState(Look::Plain);
            result_->say({}, Look::Plain);
            refresh();
        });
    }
    add(rowOf(
        {makePushButton({"windingCalculate", tr("Calculate")}, [this] { calculate(); }), write_, nullptr}));
    result_->setObjectName("windingResult");
    add(result_);
}

void WindingForm::refresh() {
    const tuner::Tuner& tuned = host_.tuner();
    setObstacle(write_, firstReason({start_.empty() ? tr("Calculate them first.") : QString(),
                                     reasonOf(tuned.drive().checkReady()),
                                     reasonOf(tuned.mover().checkControlled())}));
}

void WindingForm::calculate() {
    EntryReader read;
    const tuning::Winding winding{read(resistance_), read(inductance_) / 1000};
    if (const Result<tuning::Winding> typed = read.give(winding); !typed) {
        result_->say(reasonOf(typed), Look::Error);
        return;
    }
    tasks_.run(host_.tuner().currentLoopStart(winding),
               [this, winding, asked = ++question_](const Result<tuner::Gains>& start) {
                   if (asked == question_) {
                       showStart(start, winding);
                   }
               });
}

void WindingForm::showStart(const Result<tuner::Gains>& start, const tuning::Winding& winding) {
    start_ = start.value_or(tuner::Gains{});
    const tuner::Tuner& tuned = host_.tuner();
    if (start) {
        const tuner::GainRegisters& registers = tuned.registers();
        const bool isSlower = registers.valueOf(start_, tuner::Role::CurrentGain) <
                              registers.valueOf(tuned.gains(), tuner::Role::CurrentGain);
        result_->say(tr("Start with: %1.\nUntil now: %2.\n%3")
                         .arg(qt(registers.describe(start_)),
                              qt(registers.describe(tuned.gains(), tuner::Loop::Current)),
                              isSlower ? tr("The current loop gets slower, so the axis may oscillate on its "
                                            "present speed gains. Lower those first.")
                                       : tr("Prove them with a current step.")),
                     isSlower ? Look::Warning : Look::Plain);
    } else {
        result_->say(
            tr("%1 The integral time should be near L/R, which is %2 ms.")
                .arg(reasonOf(start), qt(formatFigure(1000 * winding.inductanceH / winding.resistanceOhm))),
            Look::Warning);
    }
    refresh();
}

}  // namespace servodesk::ui
