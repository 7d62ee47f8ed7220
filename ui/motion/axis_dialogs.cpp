#include "ui/motion/axis_dialogs.h"

#include <QFormLayout>

#include "ui/device_task.h"
#include "ui/motion/axis_scale.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

LimitsDialog::LimitsDialog(const MachineAxis& axis, QWidget* parent, Occasion occasion)
    : FormDialog(tr("Limits of %1").arg(qt(axis.name())),
                 occasion == Occasion::Editing ? tr("Apply") : tr("Apply and enable"), parent),
      controls_(*coreOf(&axis)),
      limitsAtFirst_(controls_.service().settings().servos.at(controls_.servo()).limits) {
    using core::Limits;
    using enum NumberEntry::Range;
    setObjectName("limitsDialog");
    const AxisScale scale(axis);
    const Limits defaults = controls_.isOnDrive()
                                ? Limits{.speedRpm = Limits::kDefaultSpeedRpm,
                                         .accelerationRevS2 = Limits::kDefaultAccelerationRevS2}
                                : Limits{};
    Limits& limits = limitsAtFirst_;
    if (occasion == Occasion::FirstEnabling) {
        limits.speedRpm = limits.speedRpm.value_or(Limits::kDefaultSpeedRpm);
        limits.accelerationRevS2 = limits.accelerationRevS2.value_or(Limits::kDefaultAccelerationRevS2);
        form().addRow(wrappedLabel(
            tr("This axis is on a real drive. Before it is first enabled, say what its machine can take.")));
    }
    const auto add = [&](std::optional<double> Limits::* limit, double turns, NumberEntry::Spec spec) {
        const double factor = turns * scale.perTurn();
        spec.text = limits.*limit ? roundedNumber(*(limits.*limit) * factor, 10) : QString();
        spec.ifEmpty = limit == &Limits::stopRampRevS2 ? tr("automatic") : tr("none");
        if (const std::optional<double> preset = defaults.*limit) {
            spec.ifEmpty = occasion == Occasion::Editing
                               ? tr("default: %1").arg(roundedNumber(*preset * factor, 6))
                               : QString();
        }
        rows_.push_back({limit, factor, new NumberEntry(spec), spec.text});
        form().addRow(spec.caption, rows_.back().entry);
    };
    const QString rampUnit = scale.unit(AxisScale::Kind::Acceleration);
    add(&Limits::travelMinRev, 1, {"limitTravelMin", tr("Travel from"), scale.unit(), {}, Any});
    add(&Limits::travelMaxRev, 1, {"limitTravelMax", tr("Travel to"), scale.unit(), {}, Any});
    add(&Limits::speedRpm, 1.0 / 60, {"limitSpeed", tr("Speed"), scale.unit(AxisScale::Kind::Speed)});
    add(&Limits::accelerationRevS2, 1, {"limitAcceleration", tr("Acceleration"), rampUnit});
    add(&Limits::followingErrorRev, 1, {"limitError", tr("Following error"), scale.unit()});
    add(&Limits::stopRampRevS2, 1, {"limitStopRamp", tr("Stop ramp"), rampUnit});
    form().addRow(wrappedLabel(
        tr("A breach ramps down this axis and those coupled to it. An automatic stop ramp is the "
           "acceleration limit, or else %1 %2. The limits are kept in TGM.INI.")
            .arg(roundedNumber(Limits::kDefaultAccelerationRevS2 * scale.perTurn(), 6), rampUnit),
        Look::Muted));
    if (controls_.isOnDrive()) {
        form().addRow(
            wrappedLabel(tr("The defaults of an axis on a drive are %1 rpm and %2 rev/s² at the motor.")
                             .arg(Limits::kDefaultSpeedRpm)
                             .arg(Limits::kDefaultAccelerationRevS2),
                         Look::Muted));
    }
    rows_.front().entry->setFocus();
}

Result<> LimitsDialog::apply() {
    if (const Result<> allowed = controls_.device().checkControlled(); !allowed) {
        return allowed;
    }
    core::Limits limits = limitsAtFirst_;
    EntryReader read;
    for (const Row& row : rows_) {
        const std::optional<double> typed = read.optional(row.entry);
        // One that was not touched keeps the digits that were not shown.
        if (row.entry->text() != row.textAtFirst) {
            limits.*row.limit =
                typed ? std::optional(roundedNumber(*typed / row.factor, 14).toDouble()) : std::nullopt;
        }
    }
    return read.give(limits).and_then([this](const core::Limits& wanted) -> Result<> {
        if (wanted.travelMinRev && wanted.travelMaxRev && *wanted.travelMinRev >= *wanted.travelMaxRev) {
            return fail(Cause::Invalid, tr("The travel must end above where it begins.").toStdString());
        }
        return controls_.service().setLimits(controls_.servo(), wanted);
    });
}

ReferenceDialog::ReferenceDialog(const MachineAxis& axis, QWidget* parent)
    : FormDialog(tr("Set the reference of %1").arg(qt(axis.name())), tr("Set"), parent),
      axis_(axis),
      position_(new NumberEntry(
          {"referencePosition", tr("Position"), AxisScale(axis).unit(), "0", NumberEntry::Range::Any})) {
    setObjectName("referenceDialog");
    form().addRow(tr("The present position is"), position_);
    form().addRow(wrappedLabel(
        tr("The shaft does not move. Absolute targets and the travel limits will count from the new "
           "reference."),
        Look::Muted));
    position_->selectAll();
    position_->setFocus();
}

Result<> ReferenceDialog::apply() {
    return position_->read().map([this](std::optional<double> position) {
        const AxisScale scale(axis_);
        const double increments = scale.toIncrements(*position);
        runAndReport(*axis_.device(), coreOf(&axis_)->setReference(increments),
                     tr("The present position is now %1.").arg(scale.inWords(increments)));
    });
}

}  // namespace servodesk::ui
