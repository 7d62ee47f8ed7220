#pragma once

#include <map>
#include <memory>

#include "app/scope/capture.h"
#include "app/scope/view_setup.h"
#include "ui/charts/ticks.h"

namespace servodesk::ui {

using servodesk::ChannelScale;
using servodesk::ChannelStyle;
using servodesk::LaneMode;
using servodesk::ViewSetup;

/// An earlier capture, drawn dimmed and in a line pattern of its own, with its origin on that of the capture.
struct PlotOverlay {
    std::shared_ptr<const Capture> capture;
    QString title;  ///< for the legend
};

/// A trigger's threshold, marked in its channel's lane.
struct LevelMark {
    std::string channel;
    double value = 0;
};

/// Counted from the capture's origin. B may lie before A.
struct Cursors {
    std::optional<Nanoseconds> a;
    std::optional<Nanoseconds> b;

    /// From the earlier to the later, if both are set.
    std::optional<TimeRange> between() const;
    bool operator==(const Cursors&) const = default;
};

/// What a plot shows. Channels are known by name, so their colours and scales outlast a capture.
struct PlotContent {
    std::shared_ptr<const Capture> capture;  ///< if it names a trigger, its origin is marked
    std::shared_ptr<const Capture> overlay;  ///< the first overlay, titled "Previous" with its note
    bool isGrowing = false;
    std::map<std::string, int> colorIndexes;  ///< of the channels that are shown, or hidden by their style
    std::map<std::string, ChannelScale> scales;
    std::map<std::string, ChannelStyle> styles;
    LaneMode laneMode = LaneMode::PerUnit;
    bool hasOverview = true;
    std::vector<PlotOverlay> overlays;  ///< further ones
    std::vector<LevelMark> levels;
    /// From the origin: what a triggered capture that is still coming in will span.
    std::optional<TimeRange> frame;

    /// Of the samples and the frame, so that the axis stands still while the frame fills.
    TimeRange wholeRange() const;
    /// Those that were shown already keep their colours; the others take the first that are free.
    void showChannels(const std::vector<std::string>& names);
    /// In the capture's order, without the hidden ones.
    std::vector<const Channel*> shownChannels() const;
    ChannelScale scaleOf(const std::string& name) const;
    ChannelStyle styleOf(const std::string& name) const;
    /// For traceColor(). None unless showChannels() named it.
    std::optional<int> colorIndexOf(const std::string& name) const;
    /// `overlay`, then `overlays`.
    std::vector<PlotOverlay> allOverlays() const;

    ViewSetup setup() const { return {laneMode, hasOverview, scales, styles}; }
    void setSetup(ViewSetup setup);
};

/// "A lane for each unit": translated, for lists.
QString labelOf(LaneMode mode);

/// Null if there is none.
const Channel* findChannel(const Capture* capture, const std::string& name);
/// The same signal in an earlier capture, which may have had more or fewer devices. Null if there is none, or
/// if its unit differs.
const Channel* findCounterpart(const Capture& earlier, const Channel& channel);
/// Its label, or its name if it has none.
QString titleOf(const Channel& channel);
/// With its device's name in front, if the capture has several devices.
QString fullTitleOf(const Channel& channel);
/// From the first sample to the last, counted from the origin. None if there is no sample.
std::optional<TimeRange> sampledRange(const Capture* capture);

}  // namespace servodesk::ui
