#include "ui/scope/plot_layout.h"

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/time_window.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kLaneSpacing = 5;

std::vector<PlotLane> groupIntoLanes(const PlotContent& content) {
    std::vector<PlotLane> lanes;
    for (const Channel* channel : content.shownChannels()) {
        auto lane = std::ranges::find(lanes, qt(channel->unit), &PlotLane::unit);
        if (lane == lanes.end()) {
            lane = lanes.insert(lane, {.unit = qt(channel->unit)});
        }
        std::vector<PlotScale>& scales = lane->scales;
        const bool shares = content.scaleOf(channel->name).mode == ChannelScale::Mode::Shared;
        auto scale = shares ? std::ranges::find(scales, true, &PlotScale::isShared) : scales.end();
        if (scale == scales.end()) {
            scale = scales.insert(shares ? scales.begin() : scales.end(), {.isShared = shares});
        }
        scale->traces.push_back({channel, findChannel(content.overlay.get(), channel->name),
                                 traceColor(content.colorIndexes.at(channel->name))});
    }
    return lanes;
}

/// With the line's way in and out of the view, which may hold no sample at all.
Extent extentInView(const Trace& trace, TimeRange times) {
    return trace.columns(times, 1).front();
}

ValueRange rangeOf(const PlotScale& scale, const PlotContent& content, const PlotViewport& viewport) {
    if (const auto zoomed = viewport.zoomed.find(scale.key()); zoomed != viewport.zoomed.end()) {
        return zoomed->second;
    }
    if (const ChannelScale chosen = content.scaleOf(scale.key()); chosen.mode == ChannelScale::Mode::Fixed) {
        return chosen.range;
    }
    Extent extent;
    for (const PlotTrace& trace : scale.traces) {
        extent.add(extentInView(trace.channel->trace, viewport.times.shifted(content.capture->origin)));
        if (trace.earlier != nullptr) {
            extent.add(extentInView(trace.earlier->trace, viewport.times.shifted(content.overlay->origin)));
        }
    }
    return automaticRange(extent);
}

int widestLabel(const std::vector<Tick>& ticks, const QFontMetrics& metrics) {
    int widest = 0;
    for (const Tick& tick : ticks) {
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    }
    return widest;
}

/// Gives the width of the lane's labels.
int addScales(PlotLane& lane, const PlotContent& content, const PlotViewport& viewport,
              const QFontMetrics& metrics) {
    // Low lanes pack their labels tightly; tall ones can afford air.
    const double lines = static_cast<double>(lane.area.height()) / metrics.height();
    const double room = std::min(lines / 1.15, 2.5 + lines / 3);
    int width = 0;
    for (PlotScale& scale : lane.scales) {
        scale.range = rangeOf(scale, content, viewport);
        scale.ticks = valueTicks(scale.range, room, lane.unit);
        scale.labelWidth = widestLabel(scale.ticks, metrics);
        width += scale.labelWidth + kGap;
    }
    return width;
}

/// Side by side if they fit; else one above the other, where a changed number stands out.
std::vector<LegendEntry> layOutLegend(const PlotContent& content, QRect bounds, const QFontMetrics& metrics) {
    std::vector<LegendEntry> legend;
    if (!content.capture->note.empty()) {
        legend.push_back({.text = qt(content.capture->note)});
    }
    if (content.overlay) {
        legend.push_back(
            {.text = qt(Text::tr("Previous: %1").arg(content.overlay->note)), .isOverlay = true});
    }
    QPoint corner = bounds.topLeft();
    for (LegendEntry& entry : legend) {
        entry.text = entry.text.simplified();
        const int width = PlotLayout::kLegendSwatchWidth + metrics.horizontalAdvance(entry.text) + kGap;
        if (corner.x() > bounds.left() && corner.x() + width > bounds.right()) {
            corner = {bounds.left(), corner.y() + metrics.height()};
        }
        entry.area = QRect(corner, QSize(std::min(width, bounds.width()), metrics.height()));
        corner.rx() += width + kGap;
    }
    return legend;
}

std::vector<Tick> spacedTimeTicks(TimeRange times, int width, const QFontMetrics& metrics) {
    const int widest = widestLabel(timeTicks(times, width / 60.0), metrics);
    return timeTicks(times, width / (widest + 4.0 * kGap));
}

}  // namespace

Nanoseconds PlotLayout::timeAt(double x) const {
    return times.from + scaled(times.length(), shareAt(x));
}

PlotLayout layOutPlot(const PlotContent& content, const PlotViewport& viewport, const QFontMetrics& metrics) {
    const QRect bounds = viewport.bounds.adjusted(kGap, kGap / 2, -kGap, 0);
    PlotLayout layout{.times = viewport.times, .area = bounds, .lanes = groupIntoLanes(content)};
    if (layout.lanes.empty()) {
        return layout;
    }
    layout.legend = layOutLegend(content, bounds, metrics);
    const int top = (layout.legend.empty() ? bounds.top() : layout.legend.back().area.bottom()) + kGap / 2;
    const int bottom = bounds.bottom() - metrics.height() - kGap / 2;
    const int pitch =
        std::max((bottom - top + kLaneSpacing) / static_cast<int>(layout.lanes.size()), kLaneSpacing + 1);

    int left = viewport.leastLeft;
    int laneTop = top;
    for (PlotLane& lane : layout.lanes) {
        lane.area = QRect(0, laneTop, 1, pitch - kLaneSpacing);
        left = std::max(left, bounds.left() + addScales(lane, content, viewport, metrics));
        laneTop += pitch;
    }
    left = std::min(left, bounds.center().x());
    layout.area = QRect(left, top, std::max(bounds.right() - left, 1), laneTop - kLaneSpacing - top);
    for (PlotLane& lane : layout.lanes) {
        lane.area = QRect(left, lane.area.top(), layout.area.width(), lane.area.height());
    }
    layout.timeTicks = spacedTimeTicks(viewport.times, layout.area.width(), metrics);
    return layout;
}

}  // namespace servodesk::ui
