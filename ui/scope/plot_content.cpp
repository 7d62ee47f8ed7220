#include "ui/scope/plot_content.h"

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

std::optional<TimeRange> Cursors::between() const {
    return a && b ? std::optional(TimeRange{std::min(*a, *b), std::max(*a, *b)}) : std::nullopt;
}

TimeRange PlotContent::wholeRange() const {
    const TimeRange sampled = sampledRange(capture.get()).value_or(frame.value_or(TimeRange{}));
    return frame ? TimeRange{std::min(sampled.from, frame->from), std::max(sampled.to, frame->to)} : sampled;
}

void PlotContent::showChannels(const std::vector<std::string>& names) {
    std::erase_if(colorIndexes,
                  [&names](const auto& entry) { return std::ranges::count(names, entry.first) == 0; });
    int free = 0;
    for (const std::string& name : names) {
        while (
            std::ranges::any_of(colorIndexes, [free](const auto& entry) { return entry.second == free; })) {
            ++free;
        }
        colorIndexes.try_emplace(name, free);
    }
}

std::vector<const Channel*> PlotContent::shownChannels() const {
    std::vector<const Channel*> shown;
    if (capture) {
        for (const Channel& channel : capture->channels) {
            if (colorIndexes.contains(channel.name) && !styleOf(channel.name).isHidden) {
                shown.push_back(&channel);
            }
        }
    }
    return shown;
}

ChannelScale PlotContent::scaleOf(const std::string& name) const {
    const auto found = scales.find(name);
    return found == scales.end() ? ChannelScale{} : found->second;
}

ChannelStyle PlotContent::styleOf(const std::string& name) const {
    const auto found = styles.find(name);
    return found == styles.end() ? ChannelStyle{} : found->second;
}

std::optional<int> PlotContent::colorIndexOf(const std::string& name) const {
    const auto found = colorIndexes.find(name);
    return found == colorIndexes.end() ? std::nullopt
                                       : std::optional(styleOf(name).color.value_or(found->second));
}

std::vector<PlotOverlay> PlotContent::allOverlays() const {
    std::vector<PlotOverlay> all;
    if (overlay) {
        all.push_back({overlay, qt(Text::tr("Previous: %1").arg(overlay->note))});
    }
    std::ranges::copy_if(overlays, std::back_inserter(all),
                         [](const PlotOverlay& other) { return other.capture != nullptr; });
    return all;
}

void PlotContent::setSetup(ViewSetup setup) {
    laneMode = setup.laneMode;
    hasOverview = setup.hasOverview;
    scales = std::move(setup.scales);
    styles = std::move(setup.styles);
}

QString labelOf(LaneMode mode) {
    switch (mode) {
        case LaneMode::PerChannel: return qt(Text::tr("A lane for each channel"));
        case LaneMode::AllInOne: return qt(Text::tr("All in one lane"));
        case LaneMode::PerUnit: break;
    }
    return qt(Text::tr("A lane for each unit"));
}

const Channel* findChannel(const Capture* capture, const std::string& name) {
    if (capture == nullptr) {
        return nullptr;
    }
    const auto found = std::ranges::find(capture->channels, name, &Channel::name);
    return found == capture->channels.end() ? nullptr : &*found;
}

const Channel* findCounterpart(const Capture& earlier, const Channel& channel) {
    const Channel* found = findChannel(&earlier, channel.name);
    if (found == nullptr && !channel.source.empty()) {
        found = findChannel(&earlier, otherNameOf(channel));
        if (found != nullptr && found->source != channel.source) {
            return nullptr;
        }
    }
    const bool compares =
        found != nullptr && (found->unit == channel.unit || found->unit.empty() || channel.unit.empty());
    return compares ? found : nullptr;
}

QString titleOf(const Channel& channel) {
    return qt(channel.label.empty() ? channel.name : channel.label);
}

QString fullTitleOf(const Channel& channel) {
    // Without a label the title is the name, which has the device in it already.
    const bool lacksSource = !channel.source.empty() && channel.name.starts_with(channel.source + "/") &&
                             !channel.label.empty() && !channel.label.starts_with(channel.source);
    return lacksSource ? qt(channel.source + ": " + channel.label) : titleOf(channel);
}

std::optional<TimeRange> sampledRange(const Capture* capture) {
    if (capture == nullptr) {
        return std::nullopt;
    }
    TimeRange all{Nanoseconds::max(), Nanoseconds::min()};
    for (const Channel& channel : capture->channels) {
        if (!channel.trace.empty()) {
            all.from = std::min(all.from, channel.trace.time(0));
            all.to = std::max(all.to, channel.trace.time(channel.trace.size() - 1));
        }
    }
    return all.from <= all.to ? std::optional(all.shifted(-capture->origin)) : std::nullopt;
}

}  // namespace servodesk::ui
