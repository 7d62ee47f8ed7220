#include "ui/motion/coupling_words.h"

#include <algorithm>
#include <cmath>

#include "motion_core/generators/gear.h"
#include "ui/motion/axis_scale.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

QString CouplingWords::source(const Machine& machine, const motion::ServoState& state) {
    const QString master = state.sourcePosition == core::GearRegisters::Time
                               ? tr("time")
                               : nameOfServo(machine, state.sourceNumber);
    const QString pattern =
        state.gearMode == core::GearRegisters::Cam ? tr("Cam %1 : %2 on %3") : tr("Gear %1 : %2 on %3");
    return pattern.arg(QString::number(state.gearIn), QString::number(state.gearOut), master);
}

QString CouplingWords::liveRatio(const motion::ServoState& state) {
    if (!state.isCoupled()) {
        return tr("Not coupled");
    }
    if (state.gearOut == 0) {
        return tr("No ratio: Out is 0");
    }
    const QString ratio = roundedNumber(static_cast<double>(state.gearActualIn) / state.gearOut, 6);
    if (state.gearActualIn == state.gearIn && (state.gearIn != 0 || state.writeSpeed == 0)) {
        return tr("Ratio %1").arg(ratio);
    }
    // ActualIn is whole while the core's own numerator is not, so a small one says little.
    constexpr double kLeastTellingNumerator = 20;
    return std::abs(1.0 * state.gearActualIn) < kLeastTellingNumerator
               ? tr("Clutch slipping")
               : tr("Clutch slipping, ratio about %1").arg(roundedNumber(ratio.toDouble(), 2));
}

QString CouplingWords::effect(const Machine& machine, const MachineAxis& slave,
                              const motion::Coupling& coupling) {
    const AxisScale scale(slave);
    const double ratio = static_cast<double>(coupling.in) / coupling.out;
    const double cycleS = coreOf(&slave)->service().settings().cycleS();
    const bool isByTime = coupling.source == core::GearRegisters::Time;
    const MachineAxis& master = isByTime ? slave : *axisOfServo(machine, coupling.master);
    const AxisScale masterScale(master);
    // An external encoder's increments are not the motor's.
    const bool isExternal = coupling.source == core::GearRegisters::ExtPosition;
    const auto masterTravel = [&](double increments) {
        return isExternal
                   ? tr("%1 inc of the encoder of %2").arg(roundedNumber(increments, 6), qt(master.name()))
                   : tr("%1 of %2").arg(masterScale.inWords(increments), qt(master.name()));
    };

    if (coupling.kind == motion::Coupling::Kind::Linear) {
        const double step = isExternal ? 1000 : masterScale.toIncrements(1);
        return isByTime ? tr("With no master to wait for, it runs at %1.")
                              .arg(scale.inWords(ratio / cycleS, AxisScale::Kind::Speed))
                        : tr("It moves %1 for %2.").arg(scale.inWords(step * ratio), masterTravel(step));
    }
    const double pass = coupling.camLen * core::Gear::kIncrementsPerElement / std::abs(ratio);
    QString words =
        isByTime ? tr("With no master to wait for, one pass takes %1 s.").arg(roundedNumber(pass * cycleS, 6))
                 : tr("One pass takes %1.").arg(masterTravel(pass));
    if (coupling.table.empty()) {
        return words;
    }
    if (coupling.kind == motion::Coupling::Kind::IncrementalCam) {
        const double stroke = coupling.table.back() * coupling.camScale * (ratio < 0 ? -1 : 1);
        return words + " " + tr("Each advances the axis by %1.").arg(scale.inWords(stroke));
    }
    const auto [low, high] = std::ranges::minmax(coupling.table);
    const double stroke = (static_cast<double>(high) - low) * std::abs(coupling.camScale);
    return words + " " + tr("The stroke is %1.").arg(scale.inWords(stroke));
}

}  // namespace servodesk::ui
