#include "ui/scope/plot/overview.h"

#include "ui/scope/plot/device_pixels.h"
#include "ui/scope/plot/lane_drawing.h"
#include "ui/scope/plot/lanes.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

/// The strip has no scale to show that a steady speed wavers only in its last digits.
ValueRange stripRangeOf(Extent extent) {
    if (extent.max - extent.min < std::min(0.5, 1e-9 * std::abs(extent.max))) {
        extent.min = extent.max;
    }
    return automaticRange(extent);
}

}  // namespace

void OverviewPainter::forget(bool isGrowing) {
    traces_ = {};
    isGrowing_ = isGrowing;
    if (!isGrowing) {
        growing_.clear();
    }
}

void OverviewPainter::drawTraces(const PlotLayout& layout, const Capture& capture, QSize size,
                                 double pixelRatio) {
    constexpr int kLeastRowHeight = 12;
    theme_ = layout.viewport.theme;
    const Colors& colors = colorsOf(theme_);
    std::vector<const PlotTrace*> traces;
    for (const PlotLane& lane : layout.lanes) {
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                traces.push_back(&trace);
            }
        }
    }
    const auto count = static_cast<int>(traces.size());
    const int rows = std::clamp(layout.overview.height() / kLeastRowHeight, 1, count);
    // A crowd is paler, so that its spikes stand out.
    const float strength = count > 8 * rows ? 0.35F : 0.8F;
    traces_ = QImage(size, QImage::Format_RGB32);
    QPainter painter(&traces_);
    for (int row = 0; row < rows; ++row) {
        const int top = size.height() * row / rows;
        const QRect area(0, top, size.width(), size.height() * (row + 1) / rows - top);
        LaneDrawing drawing{area, pixelRatio, colors.surface, colors.grid};
        for (int index = count * row / rows; index < count * (row + 1) / rows; ++index) {
            const PlotTrace& trace = *traces[static_cast<std::size_t>(index)];
            const Channel& channel = *trace.channel;
            const ValueRange range = channel.isDigital ? kDigitalRange : stripRangeOf(channel.trace.extent());
            drawing.inFront.push_back(
                {TracePainter(
                     channel.trace, layout.allTimes.shifted(capture.origin), range, area, pixelRatio,
                     {channel.isDigital, 0, nullptr, isGrowing_ ? &growing_[channel.name] : nullptr}),
                 {.color = blend(colors.surface, trace.color, strength), .spikeColor = trace.color}});
        }
        drawing.shadeGaps(faded(colors.warning, 0.28F));
        paintLane(painter, drawing);
    }
}

void OverviewPainter::paint(QPainter& painter, const PlotLayout& layout, const Capture& capture) {
    const Colors& colors = colorsOf(layout.viewport.theme);
    const DevicePixels pixels(painter);
    const QRect area = pixels.of(layout.overview);
    if (traces_.size() != area.size() || theme_ != layout.viewport.theme) {
        drawTraces(layout, capture, area.size(), pixels.ratio());
    }
    const int hairline = LaneDrawing{.pixelRatio = pixels.ratio()}.hairline();
    painter.drawImage(area.topLeft(), traces_);
    paintFrame(painter, area, hairline, colors.border);

    const QRect window = pixels.of(layout.overviewWindow()) & area;
    for (const QRect& outside : QRegion(area) - window) {
        painter.fillRect(outside, faded(colors.window, 0.4F));
    }
    if (window != area) {
        // Its sides are faint, since they may lie on a spike.
        paintFrame(painter, window, hairline, faded(colors.accent, 0.3F));
        for (const int y : {window.top() - 2 * hairline, window.bottom() + 1}) {
            painter.fillRect(window.left() - hairline, y, window.width() + 2 * hairline, 2 * hairline,
                             colors.accent);
        }
    }

    const auto mark = [&](std::optional<Nanoseconds> time, const QColor& color) {
        if (time && *time >= layout.allTimes.from && *time <= layout.allTimes.to) {
            const int x = static_cast<int>(layout.overviewXOf(*time));
            painter.fillRect(pixels.of({x - 1, layout.overview.bottom() + 1, 3, 3}), color);
        }
    };
    mark(capture.trigger.empty() ? std::nullopt : std::optional(Nanoseconds(0)), colors.danger);
    mark(layout.viewport.cursors.a, colors.text);
    mark(layout.viewport.cursors.b, colors.text);
}

}  // namespace servodesk::ui
