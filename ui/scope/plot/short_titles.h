#pragma once

#include <QStringList>

class QFontMetrics;

namespace servodesk::ui {

/// `title` within `width` pixels, and cut where it cannot be taken for one of `others`, if there is such a
/// place. A register gives up its memory's name first: "…[0].RefPosition". `others` may hold `title` too.
QString shortenedAmong(const QString& title, const QStringList& others, int width,
                       const QFontMetrics& metrics);

}  // namespace servodesk::ui
