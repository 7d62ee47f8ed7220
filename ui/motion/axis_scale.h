#pragma once

#include <QCoreApplication>

#include "app/project/machine_axis.h"

namespace servodesk::ui {

/// Between the core's increments and an axis's own unit.
class AxisScale {
    Q_DECLARE_TR_FUNCTIONS(AxisScale)

public:
    enum class Kind { Position, Speed, Acceleration };

    /// The axis must have controls.
    explicit AxisScale(const MachineAxis& axis);

    double perTurn() const { return unit_.perTurn; }
    double toIncrements(double units) const { return units / unit_.perTurn * incrementsPerTurn_; }
    double toUnits(double increments) const { return increments / incrementsPerTurn_ * unit_.perTurn; }

    /// "mm", "mm/s" or "mm/s²"
    QString unit(Kind kind = Kind::Position) const;
    /// With its unit, and always as many decimals, so that a live number stands still.
    QString readout(double increments, Kind kind = Kind::Position) const;
    /// With its unit, to six digits, for a sentence.
    QString inWords(double increments, Kind kind = Kind::Position) const;

private:
    PositionUnit unit_;
    double incrementsPerTurn_;
};

/// To `digits` significant ones, with no exponent, so that a conversion's last bits do not show.
QString roundedNumber(double value, int digits);

}  // namespace servodesk::ui
