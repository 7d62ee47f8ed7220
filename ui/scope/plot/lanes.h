#pragma once

#include "ui/scope/plot_layout.h"

namespace servodesk::ui {

/// A digital trace keeps clear of its lane's edges.
constexpr ValueRange kDigitalRange{-0.25, 1.25};

/// Sorts the shown channels into lanes and scales, digital ones last, and finds the scales' ranges. Nothing
/// has a place yet.
std::vector<PlotLane> lanesOf(const PlotContent& content, const PlotViewport& viewport);

}  // namespace servodesk::ui
