#include <cmath>

#include <QPaintEngine>
#include <QPainter>

#include "ui/cams/plots/cam_diagram.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

QColor shadeOf(const CamSpan& span, std::size_t place, const CamLook& look) {
    const Colors& palette = colorsOf(look.theme);
    QColor shade = blend(palette.surface, palette.muted, place % 2 == 0 ? 0 : 0.06F);
    if (span.concern >= CamConcern::Warning) {
        shade = blend(shade, palette.*colorOf(span.concern), 0.12F);
    }
    return span.row == look.currentRow ? blend(shade, palette.accent, 0.12F) : shade;
}

void paintSpans(QPainter& painter, const CamDiagram& diagram, const CamLayout& layout, const CamLook& look) {
    const Colors& palette = colorsOf(look.theme);
    const QFontMetricsF metrics(painter.font());
    const QRectF& strip = layout.strip;
    double labelledTo = strip.left();
    for (std::size_t place = 0; place < diagram.spans.size(); ++place) {
        const CamSpan& span = diagram.spans[place];
        const double left = std::round(std::max(layout.pixelOf(span.x.low), strip.left()));
        const double width = std::round(std::min(layout.pixelOf(span.x.high), strip.right())) - left;
        if (width <= 0) {
            continue;
        }
        const QColor shade = shadeOf(span, place, look);
        for (const ChartLayout& lane : layout.lanes) {
            painter.fillRect(QRectF(left, lane.area.top(), width, lane.area.height()), shade);
        }
        const bool isCurrent = span.row == look.currentRow;
        const QRectF box(left, strip.top(), width > 4 ? width - 1 : width, strip.height());
        painter.fillRect(box, blend(shade, isCurrent ? palette.accent : palette.muted, 0.1F));
        const QString number = QString::number(span.row);
        const double needed = metrics.horizontalAdvance(number);
        painter.setPen(isCurrent ? palette.text : palette.muted);
        if (width > needed + 2) {
            const QString full = number + "  " + span.name;
            const bool fits = width > 4 * needed && metrics.horizontalAdvance(full) + kGap < width;
            painter.drawText(box, Qt::AlignCenter, fits ? full : number);
            labelledTo = left + width;
        } else if (span.row % 10 == 0 && left > labelledTo + 2 * needed) {
            // Among narrow sectors every tenth is named, to the left, over those that are painted already.
            painter.drawText(QRectF(labelledTo, strip.top(), left + width - labelledTo, strip.height()),
                             Qt::AlignRight | Qt::AlignVCenter, number);
            labelledTo = left + width;
        }
    }
}

void paintLane(QPainter& painter, const CamLane& lane, const ChartLayout& placed, Theme theme) {
    const Colors& palette = colorsOf(theme);
    const QFontMetricsF metrics(painter.font());
    const QRectF& area = placed.area;
    const auto rule = [&](double y, const QColor& color) {
        painter.fillRect(QRectF(area.left(), std::round(y), area.width(), 1), color);
    };
    QColor faint = palette.muted;
    faint.setAlpha(36);
    painter.setPen(palette.muted);
    for (const Tick& tick : placed.yTicks) {
        const double y = area.bottom() - tick.share * area.height();
        rule(y, faint);
        painter.drawText(QPointF(area.left() - 6 - metrics.horizontalAdvance(tick.label),
                                 std::round(y) + metrics.capHeight() / 2),
                         tick.label);
    }
    if (placed.window.y.low < 0 && placed.window.y.high > 0) {
        rule(placed.pixelOf({}).y(), blend(palette.surface, palette.muted, 0.45F));
    }
    painter.setPen(palette.border);
    painter.drawRect(area);
    painter.setPen(palette.text);
    painter.drawText(QPointF(area.left() + kGap + 2, area.top() - 1 - metrics.descent()),
                     lane.axis.heading());

    painter.save();
    painter.setClipRect(area);
    painter.setPen(QPen(palette.danger, 1, Qt::DashLine));
    for (const double limit : lane.limits) {
        if (const double y = std::round(placed.pixelOf({0, limit}).y());
            y > area.top() && y < area.bottom()) {
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
        }
    }
    paintCamCurve(painter, risingLine(lane.points, placed), lane.color(theme));
    painter.restore();
}

void paintMasterScale(QPainter& painter, const ChartAxis& axis, const CamLayout& layout,
                      const Colors& palette) {
    const QFontMetricsF metrics(painter.font());
    const QRectF& area = layout.lanes.back().area;
    const double baseline = area.bottom() + 3 + metrics.ascent();
    const QString heading = axis.heading();
    const double headingLeft = area.right() - metrics.horizontalAdvance(heading);
    painter.setPen(palette.text);
    painter.drawText(QPointF(headingLeft, baseline), heading);
    painter.setPen(palette.muted);
    for (const Tick& tick : layout.lanes.back().xTicks) {
        const double x = std::round(area.left() + tick.share * area.width());
        const double half = metrics.horizontalAdvance(tick.label) / 2;
        painter.fillRect(QRectF(x, area.bottom(), 1, 3), palette.muted);
        if (x + half + kGap < headingLeft) {
            painter.drawText(QPointF(x - half, baseline), tick.label);
        }
    }
}

/// They differ in shape as well as colour.
void paintFlags(QPainter& painter, const CamDiagram& diagram, const CamLayout& layout,
                const Colors& palette) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const CamFlag& flag : diagram.flags) {
        const QRectF box = flagBox(flag, layout);
        if (!box.intersects(layout.strip)) {
            continue;
        }
        painter.setBrush(palette.*colorOf(flag.concern));
        if (flag.concern == CamConcern::Error) {
            painter.drawRect(box.adjusted(1, 1, -1, -1));
        } else if (flag.concern == CamConcern::Warning) {
            painter.drawPolygon(
                QPolygonF({{box.center().x(), box.top()}, box.bottomRight(), box.bottomLeft()}));
        } else {
            painter.drawEllipse(box.adjusted(2, 2, -2, -2));
        }
    }
}

}  // namespace

void paintCamCurve(QPainter& painter, const QPolygonF& line, const QColor& color) {
    painter.setRenderHint(QPainter::Antialiasing);
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        painter.setPen(QPen(color, 1.2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(line);
        return;
    }
    // Hairlines side by side are ten times as quick as one wide stroke.
    const double ratio = painter.device()->devicePixelRatioF();
    painter.setPen(QPen(color, 0));
    const double reach = 0.3 + (ratio - 1) / 2 / ratio;
    for (const QPointF shift : {QPointF(-reach, -reach), QPointF(reach, -reach), QPointF(0, reach)}) {
        painter.drawPolyline(line.translated(shift));
    }
}

void paintCam(QPainter& painter, const CamDiagram& diagram, const CamLayout& layout, const CamLook& look) {
    painter.save();
    paintSpans(painter, diagram, layout, look);
    for (std::size_t lane = 0; lane < diagram.lanes.size(); ++lane) {
        paintLane(painter, diagram.lanes[lane], layout.lanes[lane], look.theme);
    }
    paintMasterScale(painter, diagram.x, layout, colorsOf(look.theme));
    paintFlags(painter, diagram, layout, colorsOf(look.theme));
    painter.restore();
}

}  // namespace servodesk::ui
