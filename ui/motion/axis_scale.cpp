#include "ui/motion/axis_scale.h"

#include <algorithm>
#include <cmath>

#include <QLocale>

#include "ui/qt_text.h"

namespace servodesk::ui {

AxisScale::AxisScale(const MachineAxis& axis)
    : unit_(axis.unit()), incrementsPerTurn_(axis.controls()->incrementsPerTurn()) {}

QString AxisScale::unit(Kind kind) const {
    switch (kind) {
        case Kind::Position: break;
        case Kind::Speed: return tr("%1/s").arg(qt(unit_.name));
        case Kind::Acceleration: return tr("%1/s²").arg(qt(unit_.name));
    }
    return qt(unit_.name);
}

QString AxisScale::readout(double increments, Kind kind) const {
    // A ten-thousandth of a turn, or finer.
    const int decimals = std::clamp(4 - static_cast<int>(std::floor(std::log10(unit_.perTurn))), 0, 12);
    QString number = QString::number(toUnits(increments), 'f', decimals);
    if (number.startsWith(u'-') && number.toDouble() == 0) {
        number.remove(0, 1);
    }
    return number + " " + unit(kind);
}

QString AxisScale::inWords(double increments, Kind kind) const {
    return roundedNumber(toUnits(increments), 6) + " " + unit(kind);
}

QString roundedNumber(double value, int digits) {
    return QString::number(QString::number(value, 'g', digits).toDouble() + 0.0, 'f',
                           QLocale::FloatingPointShortest);
}

}  // namespace servodesk::ui
