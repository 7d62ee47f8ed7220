#pragma once

#include <QColor>
#include <QLine>
#include <QRect>

#include "ui/scope/ticks.h"

class QPainter;

namespace servodesk::ui {

/// One trace in one lane. It works in the device's own pixels, so the painter must not scale them.
class TracePainter {
public:
    TracePainter(const Trace& trace, TimeRange times, ValueRange values, QRect area, double pixelRatio);

    /// Sets the entries, one for each column of pixels, where samples were lost.
    void markGaps(std::vector<bool>& gaps) const;
    void paint(QPainter& painter, const QColor& color) const;

private:
    void paintColumns(QPainter& painter, const QColor& color) const;
    void paintLines(QPainter& painter, const QColor& color, std::size_t begin, std::size_t end) const;
    double yOf(double value) const;
    QPointF pointOf(std::size_t index) const;
    QLineF segmentFrom(std::size_t index) const;

    const Trace& trace_;
    TimeRange times_;
    ValueRange values_;
    QRect area_;
    double pixelRatio_;
    std::vector<Extent> columns_;
};

}  // namespace servodesk::ui
