#pragma once

#include "ui/scope/plot_layout.h"

class QPainter;

namespace servodesk::ui {

class ColumnCache;

/// What the user is pointing at or working with.
struct PlotFocus {
    std::optional<int> hoverX;             ///< a line goes through all lanes, with its time on the axis
    std::optional<std::size_t> overlay;    ///< stands out from the others
    std::optional<AxisFlag::Kind> cursor;  ///< the one that the keys move
    bool marksSelected = false;
};

/// Covers all of the viewport's bounds. `text` is for the painter's font. The overview is left blank.
void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               const PlotFocus& focus, const TextCache& text, ColumnCache* columns = nullptr);
/// For a single frame.
void paintPlot(QPainter& painter, const PlotLayout& layout, const PlotContent& content,
               std::optional<int> hoverX);

}  // namespace servodesk::ui
