#include "ui/scope/plot/plot_labels.h"

#include <array>

#include <QPainter>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

class LabelPainter {
public:
    LabelPainter(QPainter& painter, const PlotLayout& layout, const PlotFocus& focus, const TextCache& text)
        : painter_(painter),
          layout_(layout),
          focus_(focus),
          text_(text),
          colors_(colorsOf(layout.viewport.theme)) {}

    void paintLegend(const LegendEntry& entry) {
        if (entry.kind == LegendEntry::Kind::Warning) {
            paintPill(entry.area, blend(colors_.surface, colors_.warning, 0.16F));
            painter_.setPen(colors_.warning);
            text_.drawElided(painter_, entry.area.adjusted(kGap / 2, 0, 0, 0), entry.text);
            return;
        }
        const bool standsOut = entry.isOverlay && focus_.overlay == entry.overlay;
        const int swatch = entry.kind == LegendEntry::Kind::Line ? PlotLayout::kLegendSwatchWidth : 0;
        const TracePen pen = entry.isOverlay ? overlayPen(colors_.text, entry.overlay, standsOut, colors_)
                                             : TracePen{entry.color.isValid() ? entry.color : colors_.text};
        const int end = swatch - kGap / 2;
        for (int x = 0, part = 0; x < end; ++part) {
            const int length = pen.dashes.isEmpty() ? end : qRound(pen.dashes[part % pen.dashes.size()]);
            painter_.fillRect(entry.area.left() + x, entry.area.center().y(), std::min(length, end - x), 2,
                              part % 2 == 0 ? pen.color : pen.spaceColor);
            x += length;
        }
        painter_.setPen(entry.isOverlay && !standsOut ? colors_.muted : colors_.text);
        text_.drawElided(painter_, entry.area.adjusted(swatch, 0, 0, 0), entry.text);
    }

    void paintScale(const PlotLane& lane, const PlotScale& scale) {
        const int height = text_.height();
        const int pitch = height - 3;
        const int highest = lane.area.top() - 3;
        const int lowest = lane.area.bottom() + 4 - height;
        const int right = scale.labelArea.right() + 3 - kGap;
        const QColor color = scale.traces.size() == 1 ? scale.traces.front().color : colors_.muted;
        painter_.setPen(color);
        int ceiling = lowest;  // labels go upwards, each clear of the last
        for (const Tick& tick : scale.ticks) {
            const int y = static_cast<int>(lane.yAt(tick.share));
            int top = std::max(std::min(y - height / 2, lowest), highest);
            if (scale.ticks.size() == 2) {  // these make room for each other, since a scale needs both
                top = &tick == &scale.ticks.front() ? std::min(std::max(top, highest + pitch), lowest)
                                                    : std::max(std::min(top, ceiling), highest);
            }
            if (top <= ceiling) {
                text_.draw(painter_, {right - text_.width(tick.label), top}, tick.label);
                // A label at the lane's edge is pushed in, so this marks its true height.
                painter_.fillRect(right + 2, y, 3, 1, color);
                ceiling = top - pitch;
            }
        }
    }

    void paintNames(const PlotLane& lane) {
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                if (trace.nameArea.isEmpty()) {
                    continue;
                }
                if (focus_.marksSelected && trace.channel->name == layout_.viewport.selected) {
                    paintPill(trace.nameArea.adjusted(-2, 0, 2, 0),
                              blend(colors_.surface, trace.color, 0.14F));
                }
                painter_.setPen(trace.color);
                text_.draw(painter_, trace.nameArea.topLeft(), trace.shortTitle);
            }
        }
        if (!lane.unnamedArea.isEmpty()) {
            painter_.setPen(colors_.muted);
            text_.drawElided(painter_, lane.unnamedArea,
                             qt(Text::tr("and %1 more").arg(std::to_string(lane.unnamedCount))));
        }
    }

    void paintAxis() {
        for (const AxisFlag& flag : layout_.flags) {
            paintFlag(flag);
        }
        if (focus_.hoverX) {
            const QString time = formatInstant(layout_.timeAt(*focus_.hoverX), layout_.times);
            if (const QRect area = centredUnder(*focus_.hoverX, time); claim(area)) {
                paintTag(area, time, colors_.text, colors_.surface);
            }
        }
        if (!layout_.timeBase.isEmpty()) {
            if (const QRect area = centredUnder(0, layout_.timeBase); claim(area)) {
                paintTag(area, layout_.timeBase, colors_.grid, colors_.text);
            }
        }
        painter_.setPen(colors_.muted);
        for (const Tick& tick : layout_.timeTicks) {
            if (const QRect area = centredUnder(layout_.xAt(tick.share), tick.label); claim(area)) {
                text_.draw(painter_, area.topLeft() + QPoint(kGap / 2, 1), tick.label);
            }
        }
    }

    void paintScrollBar() {
        paintPill(layout_.scrollTrack, colors_.grid);
        paintPill(layout_.scrollThumb, blend(colors_.surface, colors_.muted, 0.6F));
    }

private:
    void paintPill(QRect area, const QColor& color) {
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(color);
        painter_.drawRoundedRect(area, 3, 3);
        painter_.setRenderHint(QPainter::Antialiasing, false);
    }

    void paintTag(QRect area, const QString& label, const QColor& ground, const QColor& ink) {
        paintPill(area, ground);
        painter_.setPen(ink);
        text_.draw(painter_, area.topLeft() + QPoint(kGap / 2, 1), label);
    }

    void paintFlag(const AxisFlag& flag) {
        taken_.push_back(flag.area);
        if (flag.kind == AxisFlag::Kind::Trigger) {
            paintTag(flag.area, flag.text, colors_.danger, colors_.surface);
        } else if (flag.kind == AxisFlag::Kind::Difference) {
            paintTag(flag.area, flag.text, blend(colors_.surface, colors_.accent, 0.14F), colors_.text);
        } else {
            const bool isActive = focus_.cursor == flag.kind;
            paintTag(flag.area, flag.text, isActive ? colors_.accent : colors_.muted, colors_.surface);
        }
    }

    /// Unless that would cut it off.
    QRect centredUnder(double x, const QString& label) const {
        const QRect& axis = layout_.axis;
        const int width = text_.width(label) + kGap;
        return {std::max(std::min(qRound(x) - width / 2, axis.right() + 1 - width), axis.left()), axis.top(),
                width, axis.height()};
    }

    /// False if something on the axis is there already.
    bool claim(QRect area) {
        if (std::ranges::any_of(taken_, [area](QRect other) { return other.intersects(area); })) {
            return false;
        }
        taken_.push_back(area);
        return true;
    }

    QPainter& painter_;
    const PlotLayout& layout_;
    const PlotFocus& focus_;
    const TextCache& text_;
    const Colors& colors_;
    std::vector<QRect> taken_;
};

}  // namespace

TracePen overlayPen(const QColor& color, std::size_t overlay, bool standsOut, const Colors& colors) {
    static const std::array<QList<qreal>, 6> patterns{
        {{}, {6, 4}, {2, 3}, {8, 3, 2, 3}, {15, 5}, {8, 3, 2, 3, 2, 3}}};
    const QList<qreal>& dashes = patterns[overlay % patterns.size()];
    const QColor full = standsOut ? colors.text : color;
    const float strength = standsOut ? 1 : dashes.isEmpty() ? 0.38F : 0.62F;
    return {blend(colors.surface, full, strength), dashes, blend(colors.surface, full, 0.14F)};
}

void paintLabels(QPainter& painter, const PlotLayout& layout, const PlotFocus& focus, const TextCache& text) {
    LabelPainter labels(painter, layout, focus, text);
    for (const LegendEntry& entry : layout.legend) {
        labels.paintLegend(entry);
    }
    for (const PlotLane& lane : layout.lanes) {
        for (const PlotScale& scale : lane.scales) {
            if (!scale.labelArea.isEmpty()) {
                labels.paintScale(lane, scale);
            }
        }
        labels.paintNames(lane);
    }
    labels.paintAxis();
    if (!layout.scrollTrack.isEmpty()) {
        labels.paintScrollBar();
    }
}

}  // namespace servodesk::ui
