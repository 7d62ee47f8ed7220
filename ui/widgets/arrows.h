#pragma once

#include <QPainter>

namespace servodesk::ui {

inline QPolygonF pathThrough(std::initializer_list<QPointF> points) {
    return {QList<QPointF>(points)};
}

/// A line through `points`, with an arrowhead at the last.
void drawArrowPath(QPainter& painter, const QPolygonF& points, const QColor& color, double width);

}  // namespace servodesk::ui
