#include "ui/scope/plot_painter.h"

#include <QPainter>

#include "ui/scope/trace_painter.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr float kOverlayOpacity = 0.38F;
constexpr float kGapOpacity = 0.28F;

QColor faded(QColor color, float opacity) {
    color.setAlphaF(opacity);
    return color;
}

QRect inDevicePixels(QRect area, double ratio) {
    const QPoint corner = area.topLeft() * ratio;
    return {corner, (area.bottomRight() + QPoint(1, 1)) * ratio - QPoint(1, 1)};
}

void paintGrid(QPainter& painter, const PlotLayout& layout, const PlotLane& lane) {
    const QRect& area = lane.area;
    for (const Tick& tick : layout.timeTicks) {
        painter.fillRect(static_cast<int>(layout.xAt(tick.share)), area.top(), 1, area.height(),
                         colors().grid);
    }
    for (const Tick& tick : lane.scales.front().ticks) {
        painter.fillRect(area.left(), static_cast<int>(lane.yAt(tick.share)), area.width(), 1, colors().grid);
    }
    const QRect frame = area.adjusted(-1, -1, 1, 1);
    for (const int x : {frame.left(), frame.right()}) {
        painter.fillRect(x, frame.top(), 1, frame.height(), colors().border);
    }
    for (const int y : {frame.top(), frame.bottom()}) {
        painter.fillRect(frame.left(), y, frame.width(), 1, colors().border);
    }
}

void paintScaleLabels(QPainter& painter, const PlotLane& lane) {
    const int height = painter.fontMetrics().height();
    const int highest = lane.area.top() - 3;
    const int lowest = lane.area.bottom() + 4 - height;
    int right = lane.area.left() - kGap + 2;
    for (const PlotScale& scale : lane.scales) {
        const bool isOneOfSeveral = lane.scales.size() > 1 && scale.traces.size() == 1;
        painter.setPen(isOneOfSeveral ? scale.traces.front().color : colors().muted);
        int ceiling = lowest;  // labels go upwards, and one that would touch the last is left out
        for (const Tick& tick : scale.ticks) {
            const int top = std::max(std::min(qRound(lane.yAt(tick.share)) - height / 2, lowest), highest);
            if (top <= ceiling) {
                painter.drawText(QRect(right - scale.labelWidth, top, scale.labelWidth, height),
                                 Qt::AlignRight | Qt::TextDontClip, tick.label);
                // A label at the lane's edge is pushed in, so this marks its true height.
                painter.fillRect(right + 2, static_cast<int>(lane.yAt(tick.share)), 3, 1,
                                 painter.pen().color());
                ceiling = top - height + 4;
            }
        }
        right -= scale.labelWidth + kGap;
    }
}

void shadeGaps(QPainter& painter, const std::vector<bool>& gaps, QRect area, double ratio) {
    const int leastWidth = qRound(2 * ratio);
    for (auto begin = std::find(gaps.begin(), gaps.end(), true); begin != gaps.end();) {
        const auto end = std::find(begin, gaps.end(), false);
        const QRect shade(area.left() + static_cast<int>(begin - gaps.begin()), area.top(),
                          std::max(static_cast<int>(end - begin), leastWidth), area.height());
        painter.fillRect(shade & area, faded(colors().warning, kGapOpacity));
        begin = std::find(end, gaps.end(), true);
    }
}

void paintTraces(QPainter& painter, const PlotLane& lane, TimeRange times, const PlotContent& content) {
    const double ratio = painter.device()->devicePixelRatioF();
    const QRect area = inDevicePixels(lane.area, ratio);
    std::vector<bool> gaps(static_cast<std::size_t>(area.width()));
    std::vector<std::pair<TracePainter, QColor>> behind;
    std::vector<std::pair<TracePainter, QColor>> inFront;
    for (const PlotScale& scale : lane.scales) {
        const auto painterOf = [&](const Channel& channel, const Capture& capture) {
            return TracePainter(channel.trace, times.shifted(capture.origin), scale.range, area, ratio);
        };
        for (const PlotTrace& trace : scale.traces) {
            inFront.emplace_back(painterOf(*trace.channel, *content.capture), trace.color)
                .first.markGaps(gaps);
            if (trace.earlier != nullptr) {
                behind.emplace_back(painterOf(*trace.earlier, *content.overlay),
                                    faded(trace.color, kOverlayOpacity));
            }
        }
    }
    painter.save();
    painter.scale(1 / ratio, 1 / ratio);
    shadeGaps(painter, gaps, area, ratio);
    for (const auto* layer : {&behind, &inFront}) {
        for (const auto& [trace, color] : *layer) {
            trace.paint(painter, color);
        }
    }
    painter.restore();
}

/// Centred under `x`, unless that would cut it off.
QRect timeLabelArea(const QPainter& painter, const PlotLayout& layout, double x, const QString& text) {
    const QSize size = painter.fontMetrics().size(0, text);
    const int left = std::min(qRound(x) - size.width() / 2, layout.area.right() + kGap / 2 - size.width());
    return {QPoint(left, layout.area.bottom() + 4), size};
}

void paintLegend(QPainter& painter, const LegendEntry& entry) {
    const QColor color = entry.isOverlay ? colors().muted : colors().text;
    painter.fillRect(entry.area.left(), entry.area.center().y(), PlotLayout::kLegendSwatchWidth - kGap, 2,
                     entry.isOverlay ? faded(colors().text, kOverlayOpacity) : color);
    const QRect area = entry.area.adjusted(PlotLayout::kLegendSwatchWidth, 0, 0, 0);
    painter.setPen(color);
    painter.drawText(area, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(entry.text, Qt::ElideRight, area.width()));
}

/// Gives the area of its label.
QRect paintHoverCursor(QPainter& painter, const PlotLayout& layout, int x) {
    painter.fillRect(x, layout.area.top(), 1, layout.area.height() + 3, colors().muted);
    const QString time = formatInstant(layout.timeAt(x), layout.times);
    const QRect label = timeLabelArea(painter, layout, x, time).adjusted(-4, -1, 4, 1);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().text);
    painter.drawRoundedRect(label, 3, 3);
    painter.setPen(colors().surface);
    painter.drawText(label, Qt::AlignCenter, time);
    painter.restore();
    return label;
}

}  // namespace

void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               std::optional<int> hoverX) {
    for (const LegendEntry& entry : layout.legend) {
        paintLegend(painter, entry);
    }
    for (const PlotLane& lane : layout.lanes) {
        paintGrid(painter, layout, lane);
        paintScaleLabels(painter, lane);
        paintTraces(painter, lane, layout.times, content);
    }
    const QRect taken = hoverX ? paintHoverCursor(painter, layout, *hoverX) : QRect();
    painter.setPen(colors().muted);
    for (const Tick& tick : layout.timeTicks) {
        const QRect label = timeLabelArea(painter, layout, layout.xAt(tick.share), tick.label);
        if (!label.intersects(taken)) {
            painter.drawText(label, Qt::AlignCenter, tick.label);
        }
    }
}

}  // namespace servodesk::ui
