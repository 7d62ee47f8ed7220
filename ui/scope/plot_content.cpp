#include "ui/scope/plot_content.h"

#include "ui/qt_text.h"

namespace servodesk::ui {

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
            if (colorIndexes.contains(channel.name)) {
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

const Channel* findChannel(const Capture* capture, const std::string& name) {
    if (capture == nullptr) {
        return nullptr;
    }
    const auto found = std::ranges::find(capture->channels, name, &Channel::name);
    return found == capture->channels.end() ? nullptr : &*found;
}

QString titleOf(const Channel& channel) {
    return qt(channel.label.empty() ? channel.name : channel.label);
}

std::optional<TimeRange> sampledRange(const Capture* capture) {
    if (capture == nullptr) {
        return std::nullopt;
    }
    TimeRange all{Nanoseconds::max(), Nanoseconds::min()};
    for (const Channel& channel : capture->channels) {
        if (channel.trace.size() > 0) {
            all.from = std::min(all.from, channel.trace.time(0));
            all.to = std::max(all.to, channel.trace.time(channel.trace.size() - 1));
        }
    }
    return all.from <= all.to ? std::optional(all.shifted(-capture->origin)) : std::nullopt;
}

}  // namespace servodesk::ui
