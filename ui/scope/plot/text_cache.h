#pragma once

#include <unordered_map>

#include <QFontMetrics>
#include <QStaticText>
#include <QStringList>

class QPainter;

namespace servodesk::ui {

/// Measures and draws labels. Laying one out costs ten times as much as drawing it, so that is done once.
class TextCache {
public:
    TextCache(const QFontMetrics& metrics) : metrics_(metrics), height_(metrics.height()) {}

    int height() const { return height_; }
    int width(const QString& text) const { return entryOf(text).width; }
    /// In the painter's pen and font, which is that of the metrics.
    void draw(QPainter& painter, QPoint topLeft, const QString& text) const;
    /// At the top left of `area`, shortened to its width.
    void drawElided(QPainter& painter, QRect area, const QString& text) const;
    /// Each by shortenedAmong() the others.
    const QStringList& shortened(const QStringList& titles, int width) const;

private:
    struct Entry {
        int width = 0;
        QStaticText glyphs;
        int elidedWidth = -1;
        QString elided;
    };

    struct Shortening {
        QStringList titles;
        int width = 0;
        QStringList shown;
    };

    Entry& entryOf(const QString& text) const;

    QFontMetrics metrics_;
    int height_;
    mutable std::unordered_map<QString, Entry> entries_;
    mutable Shortening shortening_;  ///< the latest
};

}  // namespace servodesk::ui
