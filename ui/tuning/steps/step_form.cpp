#include "ui/tuning/steps/step_form.h"

#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/response/figures.h"
#include "ui/tuning/steps/step_charts.h"

namespace servodesk::ui {

StepForm::StepForm(const tuner::Tuner& tuned, std::function<void()> changed)
    : tuner_(tuned),
      loop_(new DeliberateCombo),
      size_(
          new NumberEntry({.name = "stepSize", .caption = tr("Size"), .range = NumberEntry::Range::NotZero})),
      duration_(new NumberEntry({"stepDuration", tr("Duration"), "ms"})),
      repeats_(new QCheckBox(tr("Repeat while I change gains"))) {
    loop_->setObjectName("stepLoop");
    for (const tuner::Loop each : {tuner::Loop::Current, tuner::Loop::Speed, tuner::Loop::Position}) {
        loop_->addItem(qt(tuner::labelOf(each)));
    }
    const StepRuns& earlier = tuned.history().steps;
    loop_->setCurrentIndex(static_cast<int>(earlier.empty() ? tuner::Loop::Speed : earlier.back()->loop));
    repeats_->setObjectName("stepRepeats");
    repeats_->setToolTip(tr("A new gain is on trial from the next step, and the first calm step keeps it."));
    setLayout(columnOf({makeCaptioned(tr("Loop"), loop_), size_->makeRow(), duration_->makeRow(), repeats_}));

    connect(loop_, &QComboBox::currentIndexChanged, this, [this, changed] {
        refresh();
        changed();
    });
    connect(repeats_, &QCheckBox::toggled, this, changed);
    for (const auto& [entry, kept] : {std::pair{size_, &Typed::size}, {duration_, &Typed::duration}}) {
        connect(entry, &QLineEdit::textEdited, this, [this, member = kept, changed](const QString& text) {
            typed_.at(static_cast<std::size_t>(loop())).*member = text;
            changed();
        });
    }
}

tuner::Loop StepForm::loop() const {
    return static_cast<tuner::Loop>(loop_->currentIndex());
}

Result<tuner::Procedure> StepForm::read() const {
    const Typed& typed = typed_.at(static_cast<std::size_t>(loop()));
    // Not from its text, which may be rounded to above a limit.
    tuner::StepTest test = tuner_.usualStep(loop());
    EntryReader number;
    test.size = typed.size ? number(size_) : test.size;
    test.durationS = typed.duration ? number(duration_) / 1000 : test.durationS;
    test.repeats = repeats_->isChecked();
    return number.give(tuner::Procedure(test));
}

void StepForm::refresh() {
    const Typed& typed = typed_.at(static_cast<std::size_t>(loop()));
    const tuner::StepTest usual = tuner_.usualStep(loop());
    const auto show = [](NumberEntry* entry, const std::optional<QString>& own, double otherwise) {
        if (const QString text = own.value_or(threeDigits(otherwise)); text != entry->text()) {
            entry->setText(text);
            entry->setState(Look::Plain);
        }
    };
    show(size_, typed.size, usual.size);
    show(duration_, typed.duration, 1000 * usual.durationS);
    size_->setUnit(unitOfSteps(loop(), tuner_.currentUnit()));
    if (tuner_.running() && isAncestorOf(window()->focusWidget())) {
        parentWidget()->setFocus();
    }
    setEnabled(!tuner_.running());
}

}  // namespace servodesk::ui
