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

std::string minuteTextOf(const std::string& isoTime) {
    return QString::fromStdString(isoTime).left(16).replace(u'T', u' ').toStdString();
}

}  // namespace servodesk
