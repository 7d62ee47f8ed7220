#pragma once

#include <map>
#include <optional>
#include <string>

#include "app/scope/value_range.h"
#include "protocols/base/result.h"

class QJsonObject;

namespace servodesk {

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

/// Without `format` and `version`, which belong to the file that holds it.
QJsonObject toJson(const ViewSetup& setup);
/// What is missing keeps its default.
Result<ViewSetup> viewSetupFromJson(const QJsonObject& object);

}  // namespace servodesk
