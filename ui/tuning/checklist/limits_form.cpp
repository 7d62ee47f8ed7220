#include "ui/tuning/checklist/limits_form.h"

#include "app/axes/motion_plan.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

constexpr int kLimitDigits = 22;

}  // namespace

template <class Member>
NumberEntry* LimitsForm::addNumber(NumberEntry::Spec spec, Member tuner::Setup::* member) {
    auto* entry = new NumberEntry(std::move(spec));
    numbers_.push_back({entry, [member](const tuner::Setup& setup) { return setup.*member; }});
    connect(entry, &QLineEdit::textEdited, this, [entry] { entry->setState(Look::Edited); });
    connect(entry, &QLineEdit::editingFinished, this, [this, entry, member] {
        if (!entry->isModified()) {
            return;
        }
        const bool isTaken = apply(entry->read().map([&](std::optional<double> number) {
            tuner::Setup setup = host_.tuner().history().setup;
            if constexpr (std::is_same_v<Member, double>) {
                setup.*member = *number;
            } else {
                setup.*member = number;
            }
            return setup;
        }));
        entry->setModified(!isTaken);
        entry->setState(isTaken ? Look::Plain : Look::Error);
    });
    add(entry->makeRow(kLimitDigits));
    return entry;
}

LimitsForm::LimitsForm(TuningHost& host)
    : Card(tr("For the tests")), host_(host), canFall_(new DeliberateCombo), problem_(new Remark) {
    addNumber({"limitTravel", tr("Travel, either way"), "rev"}, &tuner::Setup::travelTurns);
    current_ = addNumber({.name = "limitCurrent", .caption = tr("Test current"), .ifEmpty = tr("usual")},
                         &tuner::Setup::testCurrent);
    addNumber({"limitSpeed", tr("Speed"), "rpm"}, &tuner::Setup::speedRpm);
    addNumber({"limitFollowingError", tr("Following error"), "rev"}, &tuner::Setup::followingErrorTurns);
    add(new Remark(
        tr("Travel is in turns of the motor, from where the first test begins. The test current is "
           "what a test adds: the regulator may use all that the drive allows.")));

    addHeading(tr("The machine"));
    canFall_->setObjectName("limitCanFall");
    canFall_->setPlaceholderText(tr("Choose"));
    canFall_->addItem(tr("Yes"), true);
    canFall_->addItem(tr("No"), false);
    connect(canFall_, &QComboBox::activated, this, [this] {
        tuner::Setup setup = host_.tuner().history().setup;
        setup.canFall = canFall_->currentData().toBool();
        apply(setup);
    });
    add(makeCaptioned(tr("Can the load fall?"), canFall_, kLimitDigits));
    torqueConstant_ =
        addNumber({.name = "limitTorqueConstant", .caption = tr("Torque constant"), .ifEmpty = tr("unknown")},
                  &tuner::Setup::torqueNmPerA);
    add(new Remark(tr("The torque constant is needed only to show the inertia and the friction.")));
    problem_->setObjectName("limitProblem");
    add(problem_);
}

bool LimitsForm::apply(const Result<tuner::Setup>& setup) {
    const Result<> taken =
        setup.and_then([this](const tuner::Setup& typed) { return host_.tuner().setSetup(typed); });
    problem_->say(taken ? QString() : tr("%1 The earlier value still holds.").arg(reasonOf(taken)),
                  Look::Error);
    host_.refreshSoon();
    return taken.has_value();
}

void LimitsForm::refresh() {
    const tuner::Tuner& tuned = host_.tuner();
    const tuner::Setup& setup = tuned.history().setup;
    for (const Number& number : numbers_) {
        const std::optional<double> value = number.get(setup);
        const QString text = value ? qt(formatNumber(*value)) : QString();
        if (!number.entry->isModified() && number.entry->text() != text) {
            number.entry->setText(text);
        }
        number.entry->setReadOnly(tuned.running().has_value());
    }
    current_->setUnit(qt(tuned.currentUnit()));
    torqueConstant_->setUnit("N·m/" + qt(tuned.currentUnit()));
    if (const std::optional<double> usual = tuned.testCurrent(); usual && !setup.testCurrent) {
        current_->setPlaceholderText(qt(formatFigure(*usual)));
    }
    canFall_->setCurrentIndex(setup.canFall ? canFall_->findData(*setup.canFall) : -1);
}

void LimitsForm::hideEvent(QHideEvent* /*event*/) {
    // What was refused must not stand there later as if it held.
    for (const Number& number : numbers_) {
        if (number.entry->hasFocus()) {
            number.entry->clearFocus();
        }
        number.entry->setModified(false);
        number.entry->setState(Look::Plain);
    }
    if (!problem_->text().isEmpty()) {
        const std::string problem = problem_->text().toStdString();
        problem_->say({}, Look::Error);
        host_.report(fail(Cause::Invalid, problem));
    }
}

}  // namespace servodesk::ui
