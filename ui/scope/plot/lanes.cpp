#include "ui/scope/plot/lanes.h"

#include <cmath>

#include "ui/qt_text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

bool sharesLane(const PlotContent& content, const Channel& one, const Channel& other) {
    if (one.isDigital || other.isDigital) {
        return false;
    }
    const int number = content.styleOf(one.name).lane;
    if (number != content.styleOf(other.name).lane) {
        return false;
    }
    return number > 0 || content.laneMode == LaneMode::AllInOne ||
           (content.laneMode == LaneMode::PerUnit && one.unit == other.unit);
}

QString distinctTitleOf(const Channel& channel, const std::vector<const Channel*>& shown) {
    const bool hasNamesake = !channel.label.empty() && std::ranges::any_of(shown, [&](const Channel* other) {
        return other->label == channel.label && other->source != channel.source;
    });
    return (hasNamesake ? qt(channel.source) + ": " + titleOf(channel) : titleOf(channel)).simplified();
}

/// With the line's way in and out of the view, which may hold no sample at all.
Extent extentInView(const Trace& trace, TimeRange times) {
    const std::size_t begin = trace.countBefore(times.from);
    const std::size_t end = trace.countUpTo(times.to);
    if (begin >= end) {
        return trace.columns(times, 1).front();
    }
    Extent extent = trace.extent(times);
    extent.add(trace.columns({times.from, trace.time(begin)}, 1).front());
    extent.add(trace.columns({trace.time(end - 1), times.to}, 1).front());
    return extent;
}

void findRange(PlotScale& scale, const PlotContent& content, const PlotViewport& viewport) {
    if (const auto zoomed = viewport.zoomed.find(scale.key()); zoomed != viewport.zoomed.end()) {
        scale.range = zoomed->second;
        return;
    }
    const ChannelScale chosen = content.scaleOf(scale.key());
    if (chosen.mode == ChannelScale::Mode::Fixed && chosen.range.isDrawable()) {
        scale.range = chosen.range;
        return;
    }
    Extent extent;
    for (const PlotTrace& trace : scale.traces) {
        extent.add(extentInView(trace.channel->trace, viewport.times.shifted(content.capture->origin)));
        for (const EarlierTrace& earlier : trace.earlier) {
            extent.add(extentInView(earlier.channel->trace, viewport.times.shifted(earlier.origin)));
        }
    }
    scale.range = automaticRange(extent);
    scale.showsCounts = extent.min == std::round(extent.min) && extent.max == std::round(extent.max);
}

PlotScale& scaleFor(const Channel& channel, const PlotContent& content, std::vector<PlotScale>& scales) {
    if (content.scaleOf(channel.name).mode != ChannelScale::Mode::Shared) {
        return scales.emplace_back();
    }
    const auto shared = std::ranges::find_if(scales, [&channel](const PlotScale& scale) {
        return !scale.isShared || scale.traces.front().channel->unit == channel.unit;
    });
    return shared != scales.end() && shared->isShared ? *shared : *scales.insert(shared, {.isShared = true});
}

}  // namespace

std::vector<PlotLane> lanesOf(const PlotContent& content, const PlotViewport& viewport) {
    std::vector<const Channel*> shown = content.shownChannels();
    std::stable_partition(shown.begin(), shown.end(),
                          [](const Channel* channel) { return !channel->isDigital; });
    const std::vector<PlotOverlay> overlays = content.allOverlays();
    std::vector<PlotLane> lanes;
    for (const Channel* channel : shown) {
        auto lane = std::ranges::find_if(lanes, [&](const PlotLane& other) {
            return sharesLane(content, *channel, *other.scales.front().traces.front().channel);
        });
        if (lane == lanes.end()) {
            lane = lanes.insert(lane, {.unit = qt(channel->unit), .isDigital = channel->isDigital});
        }
        PlotTrace trace{.channel = channel,
                        .color = traceColor(*content.colorIndexOf(channel->name), viewport.theme),
                        .title = distinctTitleOf(*channel, shown)};
        for (std::size_t index = 0; index < overlays.size(); ++index) {
            if (const Channel* earlier = findCounterpart(*overlays[index].capture, *channel)) {
                trace.earlier.push_back({earlier, overlays[index].capture->origin, index});
            }
        }
        scaleFor(*channel, content, lane->scales).traces.push_back(std::move(trace));
    }
    for (PlotLane& lane : lanes) {
        for (PlotScale& scale : lane.scales) {
            if (lane.isDigital) {
                scale.range = kDigitalRange;
            } else {
                findRange(scale, content, viewport);
            }
        }
    }
    return lanes;
}

}  // namespace servodesk::ui
