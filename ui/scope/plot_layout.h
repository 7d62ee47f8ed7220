#pragma once

#include <QColor>
#include <QFontMetrics>
#include <QRect>

#include "ui/scope/plot_content.h"

namespace servodesk::ui {

struct PlotTrace {
    const Channel* channel = nullptr;
    const Channel* earlier = nullptr;  ///< the same channel in the overlay, if it is there
    QColor color;
};

/// The traces that are drawn to one range of values.
struct PlotScale {
    std::vector<PlotTrace> traces;
    bool isShared = false;
    ValueRange range;
    std::vector<Tick> ticks;
    int labelWidth = 0;

    /// Names it from one frame to the next.
    const std::string& key() const { return traces.front().channel->name; }
};

/// The channels of one unit.
struct PlotLane {
    QString unit;
    QRect area;
    std::vector<PlotScale> scales;

    /// From the bottom of a scale, 0, to its top, 1.
    double yAt(double share) const { return area.top() + (1 - share) * area.height(); }
    double shareAt(double y) const { return 1 - (y - area.top()) / area.height(); }
};

struct LegendEntry {
    QString text;
    QRect area;
    bool isOverlay = false;
};

/// Where everything goes in one frame. It points into the content that it was made from.
struct PlotLayout {
    static constexpr int kLegendSwatchWidth = 22;

    TimeRange times;  ///< from the origin
    QRect area;       ///< of all lanes
    std::vector<PlotLane> lanes;
    std::vector<Tick> timeTicks;
    std::vector<LegendEntry> legend;

    double shareAt(double x) const { return (x - area.left()) / area.width(); }
    double xAt(double share) const { return area.left() + share * area.width(); }
    Nanoseconds timeAt(double x) const;
};

struct PlotViewport {
    QRect bounds;
    TimeRange times;
    int leastLeft = 0;                         ///< keeps the lanes still while labels come and go
    std::map<std::string, ValueRange> zoomed;  ///< by PlotScale::key()
};

PlotLayout layOutPlot(const PlotContent& content, const PlotViewport& viewport, const QFontMetrics& metrics);

}  // namespace servodesk::ui
