#include "ui/scope/plot/text_cache.h"

#include <QPaintEngine>
#include <QPainter>

#include "ui/scope/plot/short_titles.h"

namespace servodesk::ui {

TextCache::Entry& TextCache::entryOf(const QString& text) const {
    constexpr std::size_t kMostEntries = 2000;
    if (const auto found = entries_.find(text); found != entries_.end()) {
        return found->second;
    }
    if (entries_.size() >= kMostEntries) {
        entries_.clear();
    }
    Entry& entry = entries_[text];
    entry.width = metrics_.horizontalAdvance(text);
    entry.glyphs.setTextFormat(Qt::PlainText);
    entry.glyphs.setText(text);
    return entry;
}

void TextCache::draw(QPainter& painter, QPoint topLeft, const QString& text) const {
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.drawStaticText(topLeft, entryOf(text).glyphs);
    } else {
        painter.drawText(topLeft + QPoint(0, metrics_.ascent()), text);
    }
}

void TextCache::drawElided(QPainter& painter, QRect area, const QString& text) const {
    Entry& entry = entryOf(text);
    if (std::exchange(entry.elidedWidth, area.width()) != area.width()) {
        entry.elided =
            entry.width <= area.width() ? text : metrics_.elidedText(text, Qt::ElideRight, area.width());
    }
    const QString shown = entry.elided;  // drawing may empty the cache
    draw(painter, area.topLeft(), shown);
}

const QStringList& TextCache::shortened(const QStringList& titles, int width) const {
    if (width != shortening_.width || titles != shortening_.titles) {
        shortening_ = {titles, width, {}};
        for (const QString& title : titles) {
            shortening_.shown << shortenedAmong(title, titles, width, metrics_);
        }
    }
    return shortening_.shown;
}

}  // namespace servodesk::ui
