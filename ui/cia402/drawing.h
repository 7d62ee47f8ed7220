#pragma once

#include <QPainter>

namespace servodesk::ui {

/// A line through `points`, with an arrowhead at the last.
void drawArrowPath(QPainter& painter, const QPolygonF& points, const QColor& color, double width);

}  // namespace servodesk::ui
