#pragma once

#include <QColor>
#include <QRect>

#include "ui/scope/plot/time_labels.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

/// The same channel in an overlay.
struct EarlierTrace {
    const Channel* channel = nullptr;
    Nanoseconds origin{0};
    std::size_t overlay = 0;  ///< its place in PlotContent::allOverlays()
};

struct PlotTrace {
    const Channel* channel = nullptr;
    std::vector<EarlierTrace> earlier;
    QColor color;
    QString title;       ///< with its device, if another has the same
    QRect nameArea;      ///< empty if there is no room for it
    QString shortTitle;  ///< that fits it
};

/// The traces that are drawn to one range of values. They have one unit.
struct PlotScale {
    std::vector<PlotTrace> traces;
    bool isShared = false;
    ValueRange range;
    std::vector<Tick> ticks;
    bool showsCounts = false;  ///< so its ticks are whole numbers
    int labelWidth = 0;
    QRect labelArea;  ///< empty if there is no room for it

    /// Names it from one frame to the next.
    const std::string& key() const { return traces.front().channel->name; }
    bool has(const std::string& channel) const;
};

struct PlotLane {
    QString unit;  ///< of its first channel
    QRect area;    ///< empty while it is scrolled out of view
    std::vector<PlotScale> scales;
    bool isDigital = false;
    int unnamedCount = 0;  ///< of the traces whose names have no room
    QRect unnamedArea;     ///< where that is said, if anywhere

    /// From the bottom of a scale, 0, to its top, 1.
    double yAt(double share) const { return area.top() + (1 - share) * area.height(); }
    double shareAt(double y) const { return 1 - (y - area.top()) / area.height(); }
    /// Null if that channel is not here.
    const PlotScale* scaleOf(const std::string& channel) const;
};

struct LegendEntry {
    enum class Kind { Line, Plain, Warning };

    QString text;
    QRect area;
    bool isOverlay = false;
    std::size_t overlay = 0;
    Kind kind = Kind::Line;
    QColor color;  ///< of a channel
};

struct PlotViewport {
    QRect bounds;
    TimeRange times;
    int leastLeft = 0;                         ///< keeps the lanes still while labels come and go
    std::map<std::string, ValueRange> zoomed;  ///< by PlotScale::key()
    std::size_t firstLane = 0;                 ///< if not all fit
    std::string selected;                      ///< this channel's name and scale are never left out
    Cursors cursors;
    Theme theme = currentTheme();
    bool isPicture = false;      ///< it has no overview, and its legend says what the capture is
    bool listsChannels = false;  ///< in the legend too
};

/// Where everything goes in one frame. It points into the captures that it was made from.
struct PlotLayout {
    static constexpr int kLegendSwatchWidth = 30;

    TimeRange times;  ///< from the origin
    QRect area;       ///< of all lanes in view
    std::vector<PlotLane> lanes;
    std::vector<Tick> timeTicks;
    std::vector<LegendEntry> legend;
    PlotViewport viewport;
    QString timeBase;  ///< see TimeAxis
    QRect axis;        ///< the row of time labels and flags
    std::vector<AxisFlag> flags;
    QRect overview;      ///< empty if there is none
    TimeRange allTimes;  ///< that it spans
    std::size_t firstLane = 0;
    std::size_t lastFirstLane = 0;  ///< 0 if all lanes fit
    QRect scrollTrack;
    QRect scrollThumb;

    double shareAt(double x) const { return (x - area.left()) / area.width(); }
    double xAt(double share) const { return area.left() + share * area.width(); }
    Nanoseconds timeAt(double x) const;
    double xOf(Nanoseconds time) const;
    /// The one in view that is nearest to that height. Null if there is none.
    const PlotLane* laneAt(int y) const;
    Nanoseconds overviewTimeAt(double x) const;
    double overviewXOf(Nanoseconds time) const;
    /// The part in view, and wide enough to take hold of.
    QRect overviewWindow() const;
};

PlotLayout layOutPlot(const PlotContent& content, const PlotViewport& viewport, const TextCache& text);

}  // namespace servodesk::ui
