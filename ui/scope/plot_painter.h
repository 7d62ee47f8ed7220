#pragma once

#include "ui/scope/plot_layout.h"

class QPainter;

namespace servodesk::ui {

/// At `hoverX` a line goes through all lanes, with its time on the axis.
void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               std::optional<int> hoverX);

}  // namespace servodesk::ui
