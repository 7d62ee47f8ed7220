#pragma once

#include "ui/scope/plot_layout.h"

class QPainter;

namespace servodesk::ui {

void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content);
/// A line through all lanes, with its time on the axis.
void paintHoverCursor(QPainter& painter, const PlotLayout& layout, int x);

}  // namespace servodesk::ui
