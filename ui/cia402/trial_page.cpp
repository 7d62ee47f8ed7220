#include "ui/cia402/trial_page.h"

#include "app/scope/acquisition.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/motion_panel.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

std::vector<cia402::Object> withPlanInputs(std::vector<cia402::Object> watched) {
    using namespace cia402::object;
    watched.insert(watched.end(), {kPosition, kEncoderResolution.at(1), kEncoderResolution.at(2),
                                   kVelocityFactor.at(1), kVelocityFactor.at(2)});
    return watched;
}

/// The shortest decimal that gives the same counts again.
QString entryText(std::int64_t raw, const cia402::Unit& unit) {
    return qt(toText(Parameter{.type = {64, true}, .scale = unit.counts}.fromRaw(raw)));
}

/// An oscilloscope that is idle records the trial.
Task<Result<>> runAndRecord(cia402::DriveAxis* axis, Acquisition* scope, cia402::Trial trial) {
    std::shared_ptr<const Capture> capture;
    const cia402::DriveAxis::Starting record = [&] {
        if (scope != nullptr && !trial.isJog && scope->state() == Acquisition::State::Idle &&
            scope->start()) {
            capture = scope->capture();
        }
        return axis->objects().pause(std::chrono::milliseconds(capture ? 100 : 0));
    };
    const Result<> result = co_await axis->run(trial, record);
    if (capture && capture == scope->capture()) {
        scope->stop();
    }
    co_return result;
}

}  // namespace

TrialPage::TrialPage(cia402::DriveAxis& axis, Acquisition* scope, cia402::Mode mode,
                     std::vector<cia402::Object> watched)
    : AxisPage(axis, withPlanInputs(std::move(watched))), scope_(scope), mode_(mode) {
    plan_->setObjectName("trial_plan");
    warnings_->setObjectName("trial_warnings");
}

NumberEntry* TrialPage::makeEntry(NumberEntry::Spec spec) {
    auto* entry = new NumberEntry(std::move(spec));
    connect(entry, &QLineEdit::textEdited, this, [this, entry] {
        untouched_.erase(entry);
        noteEdit();
    });
    return entry;
}

NumberEntry* TrialPage::makeEntry(EntrySpec spec) {
    NumberEntry* entry =
        makeEntry(NumberEntry::Spec{.name = spec.name, .caption = spec.caption, .range = spec.range});
    entries_.emplace(entry, std::move(spec));
    return entry;
}

double TrialPage::counts(EntryReader& read, NumberEntry* entry) const {
    return read(entry) * ((*units_).*entries_.at(entry).unit).counts;
}

QBoxLayout* TrialPage::makeButtonRow(const QString& runText, const std::vector<QWidget*>& between) {
    use_ = makePushButton({.name = "trial_use",
                           .text = tr("Use %1").arg(qt(shortNameOf(mode_))),
                           .tip = tr("Sets 0x6060 for now. Your own mode comes back with \"Put back\".")},
                          [this] { runAndReport(device(), axis().chooseMode(mode_)); });
    run_ = makePushButton({.name = "trial_run", .text = runText, .icon = "play"}, [this] { askAndStart(); });
    setLook(run_, Look::Primary);
    end_ = new QPushButton;
    describeButton(end_, {.name = "trial_end",
                          .text = tr("End"),
                          .tip = tr("Brings a running test to rest, without latching Stop.")});
    connect(end_, &QPushButton::pressed, this, [this] { axis().endMotion(); });
    std::vector<QWidget*> row{use_, run_};
    row.insert(row.end(), between.begin(), between.end());
    row.insert(row.end(), {end_, nullptr});
    return rowOf(row);
}

QBoxLayout* TrialPage::makePlanText() {
    return columnOf({plan_, warnings_});
}

void TrialPage::followUnits() {
    const cia402::Units units = unitsOf(axis().scales(), mode_);
    for (const auto& [entry, spec] : entries_) {
        const cia402::Unit& unit = units.*spec.unit;
        const std::optional<std::int64_t> own = spec.source ? objects().own(*spec.source) : std::nullopt;
        const auto shown = untouched_.find(entry);
        // A number that was typed in one unit is never read in another.
        if (!units_ || ((*units_).*spec.unit).name != unit.name ||
            (shown != untouched_.end() && (shown->second != own || units_ != units))) {
            const bool suggests = unit.isKnown || spec.suggestion == "0";
            entry->setUnit(qt(unit.name));
            entry->setText(own.value_or(0) != 0 ? entryText(*own, unit)
                                                : (suggests ? spec.suggestion : QString()));
            untouched_[entry] = own;
        }
    }
    units_ = units;
}

QString TrialPage::obstacle() const {
    const cia402::Mode present = modeOf(objects());
    const QString otherMode =
        present == mode_
            ? QString()
            : tr("The drive is in %1. Choose \"%2\" first.").arg(qt(shortNameOf(present)), use_->text());
    return firstReason({reasonOf(checkRunnable(objects(), mode_)), reasonOf(axis().checkCommand("enable")),
                        otherMode, reasonOf(axis().checkTrial(mode_))});
}

void TrialPage::noteEdit() {
    failure_.clear();
    showAxis();
}

void TrialPage::showAxis() {
    if (axis().isSurveyed()) {
        followUnits();
    }
    const Result<> runnable = checkRunnable(objects(), mode_);
    const Result<MotionPlan> plan =
        units_ ? trial().and_then([this](const cia402::Trial& each) { return axis().plan(each); })
               : axis().plan(cia402::Trial{});
    // A plan counts from the shaft, so it would run along with it.
    if (!isRunning_) {
        plan_->say(runnable ? qt(plan ? plan->summary : plan.error().message) : QString(),
                   plan ? Look::Muted : Look::Error);
    }
    const QString inTheWay = obstacle();
    QStringList warnings{failure_, inTheWay, plan ? qt(join(plan->warnings, " ")) : QString()};
    warnings.removeAll(QString());
    warnings_->say(warnings.join(u'\n'), failure_.isEmpty() ? Look::Warning : Look::Error);

    const QString busy = isRunning_ || axis().status().testing ? tr("A test is running.") : QString();
    setObstacle(run_, firstReason({inTheWay, busy, reasonOf(plan)}));
    setObstacle(end_, reasonOf(device().checkControlled()));
    const QString inUse = modeOf(objects()) == mode_ ? tr("The drive is in this mode.") : QString();
    const QString cannotUse = firstReason({reasonOf(runnable), reasonOf(axis().checkModeChoice(mode_))});
    setObstacle(use_, firstReason({inUse, cannotUse}));

    if (inUse.isEmpty() && !cannotUse.isEmpty()) {
        warnings_->say(cannotUse, Look::Warning);
    }
}

void TrialPage::askAndStart() {
    Result<cia402::Trial> asked = trial();
    const Result<MotionPlan> plan =
        asked.and_then([this](const cia402::Trial& each) { return axis().plan(each); });
    if (!plan) {
        return;
    }
    if (!plan->needsConfirmation) {
        start(*asked);
        return;
    }
    asked->hardwareStopConfirmed = true;
    const auto proceed = [this, agreed = *asked, seen = units_] {
        if (seen == units_) {
            start(agreed);
        }
    };
    const QString what = (qt(plan->summary) + "\n\n" + qt(join(plan->warnings, "\n\n"))).trimmed();
    if (hasTimeout(objects(), mode_)) {
        askConfirmation(this, tr("Is a hardware stop within reach?"), what, tr("Yes, run the test"), proceed);
    } else {
        askForHardwareStop(this, what, tr("Yes, run the test"), proceed);
    }
}

void TrialPage::start(const cia402::Trial& trial) {
    isRunning_ = true;
    noteEdit();
    runTask(this, device(), runAndRecord(&axis(), scope_, trial), [this](const Result<>& result) {
        isRunning_ = false;
        if (!result && result.error().cause != Cause::Cancelled) {
            failure_ = tr("Last attempt: %1").arg(qt(result.error().message));
            if (!isVisible()) {
                device().notice.notify(Severity::Error, result.error().message);
            }
        }
        finished(result);
        showAxis();
    });
}

}  // namespace servodesk::ui
