#include "app/wall_clock.h"

#include <QDateTime>

namespace servodesk {

std::string wallClockText() {
    const QDateTime now = QDateTime::currentDateTime();
    return now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate).toStdString();
}

std::string timeOfDayText() {
    return wallClockText().substr(11, 8);
}

}  // namespace servodesk
