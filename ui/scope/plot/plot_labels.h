#pragma once

#include "ui/scope/plot/lane_drawing.h"
#include "ui/scope/plot_painter.h"

namespace servodesk::ui {

/// How an overlay draws a trace of `color`: dimmed, and in a pattern of its own.
TracePen overlayPen(const QColor& color, std::size_t overlay, bool standsOut, const Colors& colors);

/// All that lies around the lanes: the legend, scales, names, the time axis and its flags.
void paintLabels(QPainter& painter, const PlotLayout& layout, const PlotFocus& focus, const TextCache& text);

}  // namespace servodesk::ui
