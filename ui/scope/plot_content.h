#pragma once

#include <map>
#include <memory>

#include "app/scope/capture.h"
#include "ui/scope/ticks.h"

namespace servodesk::ui {

struct ChannelScale {
    enum class Mode {
        Shared,  ///< automatic, and one for all such channels of a unit
        Own,     ///< automatic
        Fixed,
    };

    Mode mode = Mode::Shared;
    ValueRange range;  ///< if Fixed
};

/// What a plot shows. Channels are known by name, so their colours and scales outlast a capture.
struct PlotContent {
    std::shared_ptr<const Capture> capture;
    std::shared_ptr<const Capture> overlay;  ///< dimmed, with its origin on that of the capture
    bool isGrowing = false;
    std::map<std::string, int> colorIndexes;  ///< of the channels that are shown
    std::map<std::string, ChannelScale> scales;

    /// Those that were shown already keep their colours; the others take the first that are free.
    void showChannels(const std::vector<std::string>& names);
    std::vector<const Channel*> shownChannels() const;
    ChannelScale scaleOf(const std::string& name) const;
};

/// Null if there is none.
const Channel* findChannel(const Capture* capture, const std::string& name);
/// Its label, or its name if it has none.
QString titleOf(const Channel& channel);
/// From the first sample to the last, counted from the origin. None if there is no sample.
std::optional<TimeRange> sampledRange(const Capture* capture);

}  // namespace servodesk::ui
