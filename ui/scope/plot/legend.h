#pragma once

#include "ui/scope/plot_layout.h"

namespace servodesk::ui {

/// Gives the entries their areas from the top of `bounds` on.
std::vector<LegendEntry> layOutLegend(const PlotContent& content, const std::vector<PlotLane>& lanes,
                                      const PlotViewport& viewport, QRect bounds, const TextCache& text);

}  // namespace servodesk::ui
