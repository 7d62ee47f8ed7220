#include "ui/scope/plot/short_titles.h"

#include <algorithm>

#include <QFontMetrics>

namespace servodesk::ui {
namespace {

constexpr QChar kEllipsis = u'…';

/// Whether `title` is `shortened` with anything in place of its ellipses.
bool couldStandFor(const QString& shortened, const QString& title) {
    const QStringList pieces = shortened.split(kEllipsis);
    qsizetype place = 0;
    for (const QString& piece : pieces) {
        place = title.indexOf(piece, place);
        if (place < 0) {
            return false;
        }
        place += piece.size();
    }
    return title.startsWith(pieces.front()) && title.endsWith(pieces.back());
}

/// Where it parts from the one that begins most like it.
qsizetype firstOwnLetter(const QString& title, const QStringList& others) {
    qsizetype farthest = 0;
    for (const QString& other : others) {
        if (other != title) {
            farthest = std::max<qsizetype>(farthest, std::ranges::mismatch(title, other).in1 - title.begin());
        }
    }
    return farthest;
}

/// All fit `width`, and the most readable come first.
QStringList shorteningsOf(const QString& title, const QStringList& others, int width,
                          const QFontMetrics& metrics) {
    QStringList forms;
    QString cut = title;
    if (const qsizetype index = title.indexOf(u'['), name = title.indexOf("].") + 2;
        index > 0 && name > index + 2) {
        cut = kEllipsis + title.mid(index);
        for (const QString& whole : {cut, QString(kEllipsis + title.mid(name))}) {
            if (metrics.horizontalAdvance(whole) <= width) {
                forms << whole;
            }
        }
    }
    for (const Qt::TextElideMode mode : {Qt::ElideMiddle, Qt::ElideRight, Qt::ElideLeft}) {
        forms << metrics.elidedText(cut, mode, width);
    }
    constexpr qsizetype kLettersBefore = 3;
    const qsizetype from = std::max<qsizetype>(firstOwnLetter(title, others) - kLettersBefore, 0);
    return forms << metrics.elidedText(kEllipsis + title.mid(from), Qt::ElideRight, width);
}

}  // namespace

QString shortenedAmong(const QString& title, const QStringList& others, int width,
                       const QFontMetrics& metrics) {
    if (metrics.horizontalAdvance(title) <= width) {
        return title;
    }
    const QStringList forms = shorteningsOf(title, others, width, metrics);
    const auto distinct = std::ranges::find_if(forms, [&](const QString& form) {
        return std::ranges::none_of(
            others, [&](const QString& other) { return other != title && couldStandFor(form, other); });
    });
    return distinct != forms.end() ? *distinct : forms.front();
}

}  // namespace servodesk::ui
