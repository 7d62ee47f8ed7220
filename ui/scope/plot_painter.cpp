#include "ui/scope/plot_painter.h"

#include <cmath>

#include "ui/scope/plot/device_pixels.h"
#include "ui/scope/plot/plot_labels.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

constexpr float kGapOpacity = 0.28F;
/// Lines that cross the traces let them show through: the trigger or a cursor is often right on a spike.
constexpr float kMarkOpacity = 0.55F;
/// Of antialiased lines in one frame, in pixels: about 4 ms.
constexpr double kMostLineLength = 500'000;

std::size_t countTracesInView(const PlotLayout& layout) {
    std::size_t count = 0;
    for (const PlotLane& lane : layout.lanes) {
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                count += lane.area.isEmpty() ? 0 : 1 + trace.earlier.size();
            }
        }
    }
    return std::max<std::size_t>(count, 1);
}

class LanePainter {
public:
    LanePainter(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
                const PlotFocus& focus, ColumnCache* columns)
        : painter_(painter),
          pixels_(painter),
          layout_(layout),
          content_(content),
          focus_(focus),
          colors_(colorsOf(layout.viewport.theme)),
          all_(pixels_.of(layout.area)),
          hairline_(LaneDrawing{.pixelRatio = pixels_.ratio()}.hairline()),
          manner_{.cache = columns} {
        if (!layout.viewport.isPicture) {
            manner_.mostLineLength = kMostLineLength / static_cast<double>(countTracesInView(layout));
        }
    }

    /// Each pixel is written once: filling the whole first would take as long as the traces do.
    void paintSurroundings() {
        QRegion rest(pixels_.of(layout_.viewport.bounds));
        for (const PlotLane& lane : layout_.lanes) {
            rest -= lane.area.isEmpty() ? QRect() : pixels_.of(lane.area);
        }
        for (const QRect& part : rest) {
            painter_.fillRect(part, colors_.surface);
        }
    }

    void paint(const PlotLane& lane) {
        LaneDrawing drawing{pixels_.of(lane.area), pixels_.ratio(), colors_.surface, colors_.grid};
        addGrid(drawing, lane);
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                addTrace(drawing, trace, scale.range, lane.isDigital);
            }
        }
        drawing.shadeGaps(faded(colors_.warning, kGapOpacity));
        paintLane(painter_, drawing);
        paintFrame(painter_, drawing.area, hairline_, colors_.border);
        for (const LevelMark& level : content_.levels) {
            if (const PlotScale* scale = lane.scaleOf(level.channel);
                scale != nullptr && std::isfinite(level.value)) {
                paintLevel(drawing.area, scale->range.shareOf(level.value));
            }
        }
    }

    void paintTimeMarks() {
        if (!content_.capture->trigger.empty()) {
            paintTimeMark(Nanoseconds(0), colors_.danger);
        }
        for (const auto& cursor : {layout_.viewport.cursors.a, layout_.viewport.cursors.b}) {
            if (cursor) {
                paintTimeMark(*cursor, colors_.text);
            }
        }
        if (focus_.hoverX) {
            paintUpright(layout_.shareAt(*focus_.hoverX), faded(colors_.muted, 0.4F));
        }
    }

private:
    int columnAt(double share) const {
        return std::min(static_cast<int>(std::clamp(share, 0.0, 1.0) * all_.width()),
                        all_.width() - hairline_);
    }
    int columnOf(Nanoseconds time) const { return columnAt(layout_.shareAt(layout_.xOf(time))); }

    void addGrid(LaneDrawing& drawing, const PlotLane& lane) const {
        for (const Tick& tick : layout_.timeTicks) {
            drawing.stripes.push_back({columnAt(tick.share), hairline_, colors_.grid});
        }
        if (const auto between = layout_.viewport.cursors.between()) {
            const int left = columnOf(between->from);
            drawing.stripes.push_back({left, columnOf(between->to) - left, faded(colors_.accent, 0.06F)});
        }
        const auto labelled = std::ranges::find_if(
            lane.scales, [](const PlotScale& scale) { return !scale.labelArea.isEmpty(); });
        if (labelled != lane.scales.end()) {
            for (const Tick& tick : labelled->ticks) {
                drawing.gridRows.push_back(static_cast<int>((1 - tick.share) * drawing.area.height()));
            }
        }
    }

    void addTrace(LaneDrawing& drawing, const PlotTrace& trace, ValueRange range, bool isDigital) {
        manner_.isDigital = isDigital;
        const auto painterOf = [&](const Channel& channel, Nanoseconds origin) {
            return TracePainter(channel.trace, layout_.times.shifted(origin), range, drawing.area,
                                drawing.pixelRatio, manner_);
        };
        drawing.inFront.push_back({painterOf(*trace.channel, content_.capture->origin), {trace.color}});
        if (isDigital && trace.earlier.empty()) {
            drawing.behind.push_back(
                {drawing.inFront.back().trace.filledDownTo(0), {blend(colors_.surface, trace.color, 0.2F)}});
        }
        for (const EarlierTrace& earlier : trace.earlier) {
            const bool standsOut = focus_.overlay == earlier.overlay;
            (standsOut ? drawing.inFront : drawing.behind)
                .push_back({painterOf(*earlier.channel, earlier.origin),
                            overlayPen(trace.color, earlier.overlay, standsOut, colors_)});
        }
    }

    /// A dashed line with an arrow at its end. For a level off the scale, the arrow alone points the way.
    void paintLevel(QRect lane, double share) {
        const double size = 6 * pixels_.ratio();
        const double x = lane.right() + 1;
        const double y = lane.top() + (1 - std::clamp(share, 0.0, 1.0)) * lane.height();
        QPolygonF arrow{{{x, y}, {x + size, y - size * 0.7}, {x + size, y + size * 0.7}}};
        if (share < 0 || share > 1) {
            const double base = share > 1 ? y + size : y - size;
            arrow = QPolygonF{{{x + size * 0.6, y}, {x, base}, {x + size * 1.2, base}}};
        } else {
            const int row = std::min(static_cast<int>(y), lane.bottom());
            QPen pen(faded(colors_.danger, kMarkOpacity), 1, Qt::CustomDashLine, Qt::FlatCap);
            pen.setDashPattern({size, size * 0.7});
            painter_.setPen(pen);
            for (int line = row; line < row + hairline_; ++line) {
                painter_.drawLine(lane.left(), line, lane.right(), line);
            }
        }
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colors_.danger);
        painter_.drawPolygon(arrow);
        painter_.setRenderHint(QPainter::Antialiasing, false);
    }

    void paintUpright(double share, const QColor& color) {
        painter_.fillRect(all_.left() + columnAt(share), all_.top(), hairline_,
                          all_.height() + qRound(4 * pixels_.ratio()), color);
    }

    void paintTimeMark(Nanoseconds time, const QColor& color) {
        if (time >= layout_.times.from && time <= layout_.times.to) {
            paintUpright(layout_.shareAt(layout_.xOf(time)), faded(color, kMarkOpacity));
        }
    }

    QPainter& painter_;
    DevicePixels pixels_;
    const PlotLayout& layout_;
    const PlotContent& content_;
    const PlotFocus& focus_;
    const Colors& colors_;
    QRect all_;
    int hairline_;
    TraceManner manner_;
};

void paintLanes(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
                const PlotFocus& focus, ColumnCache* columns) {
    LanePainter lanes(painter, layout, content, focus, columns);
    lanes.paintSurroundings();
    for (const PlotLane& lane : layout.lanes) {
        if (!lane.area.isEmpty()) {
            lanes.paint(lane);
        }
    }
    if (!layout.lanes.empty()) {
        lanes.paintTimeMarks();
    }
}

}  // namespace

void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               const PlotFocus& focus, const TextCache& text, ColumnCache* columns) {
    paintLanes(painter, layout, content, focus, columns);
    painter.save();
    paintLabels(painter, layout, focus, text);
    painter.restore();
}

void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               std::optional<int> hoverX) {
    paintPlot(painter, layout, content, {.hoverX = hoverX}, painter.fontMetrics());
}

}  // namespace servodesk::ui
