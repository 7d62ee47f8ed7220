#pragma once

#include <map>

#include <QImage>

#include "motion_core/signal/growing_columns.h"
#include "ui/scope/plot_layout.h"

class QPainter;

namespace servodesk::ui {

/// The strip that shows the whole capture, and which part of it is in view. Its traces are drawn once.
class OverviewPainter {
public:
    /// Call it when the content has changed.
    void forget(bool isGrowing = false);
    void paint(QPainter& painter, const PlotLayout& layout, const Capture& capture);

private:
    void drawTraces(const PlotLayout& layout, const Capture& capture, QSize size, double pixelRatio);

    QImage traces_;
    bool isGrowing_ = false;
    std::map<std::string, GrowingColumns> growing_;  ///< by channel
    Theme theme_ = Theme::Light;
};

}  // namespace servodesk::ui
