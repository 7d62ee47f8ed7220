#pragma once

#include <map>
#include <memory>

#include "app/scope/capture.h"
#include "protocols/base/result.h"
#include "ui/charts/ticks.h"

class QJsonObject;

namespace servodesk::ui {

struct ChannelScale {
    enum class Mode {
        Shared,  ///< automatic, and one for all such channels of a unit
        Own,     ///< automatic
        Fixed,
    };

    Mode mode = Mode::Shared;
    ValueRange range;  ///< if Fixed

    bool operator==(const ChannelScale&) const = default;
};

/// Which channels share a lane. A digital channel always has a thin one of its own.
enum class LaneMode { PerUnit, PerChannel, AllInOne };

struct ChannelStyle {
    static constexpr int kColorCount = 11;
    static constexpr int kMostLanes = 32;

    bool isHidden = false;     ///< it keeps its colour meanwhile
    std::optional<int> color;  ///< for traceColor(); else the first that is free
    int lane = 0;              ///< channels with the same number above 0 share a lane, whatever the mode

    bool operator==(const ChannelStyle&) const = default;
};

/// All that the user chooses about the look of a plot. Channels are known by name.
struct ViewSetup {
    LaneMode laneMode = LaneMode::PerUnit;
    bool hasOverview = true;
    std::map<std::string, ChannelScale> scales;
    std::map<std::string, ChannelStyle> styles;

    bool operator==(const ViewSetup&) const = default;
};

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
/// Without `format` and `version`, which belong to the file that holds it.
QJsonObject toJson(const ViewSetup& setup);
/// What is missing keeps its default.
Result<ViewSetup> viewSetupFromJson(const QJsonObject& object);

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
