#include "ui/widgets/arrows.h"

namespace servodesk::ui {

void drawArrowPath(QPainter& painter, const QPolygonF& points, const QColor& color, double width) {
    const QPointF tip = points.last();
    const QLineF lastLeg = QLineF(tip, points[points.size() - 2]).unitVector();
    const QPointF back(lastLeg.dx() * 7, lastLeg.dy() * 7);
    const QPointF aside(-lastLeg.dy() * 3.5, lastLeg.dx() * 3.5);
    QPolygonF shaft = points;
    shaft.last() = tip + back;
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(shaft);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(pathThrough({tip, tip + back + aside, tip + back - aside}));
}

}  // namespace servodesk::ui
