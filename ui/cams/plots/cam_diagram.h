#pragma once

#include "ui/charts/chart.h"

/// A cam's curves, one above the other over the same master axis. All numbers are in the units on show.
namespace servodesk::ui {

struct CamLane {
    ChartAxis axis;               ///< its range follows the points in view
    std::vector<XyPoint> points;  ///< x never falls; a step has a point on each side
    std::vector<double> limits;   ///< drawn where the curve comes near them
    int derivative = 0;           ///< 0 for the position, up to 3 for the jerk

    /// On the right side of a step. Absent outside the points.
    std::optional<double> valueAt(double x) const;
    QColor color(Theme theme) const;
};

enum class CamConcern { None, Advice, Warning, Error };

/// One pass through a sector.
struct CamSpan {
    ValueRange x;
    int row = 0;  ///< from 1
    QString name;
    CamConcern concern = CamConcern::None;
};

/// A finding, at its place.
struct CamFlag {
    double x = 0;
    int row = 0;
    CamConcern concern = CamConcern::Advice;
    QString text;
};

/// A point that can be dragged. One that moves along x can also be taken by its boundary, in any lane.
struct CamHandle {
    std::size_t span = 0;
    std::size_t lane = 0;
    XyPoint point;
    bool movesX = false;
    bool movesY = false;
};

/// How far a handle is from where it was taken.
struct CamDrag {
    CamHandle handle;
    int derivative = 0;  ///< of the lane in which it was taken
    XyPoint by;
    XyPoint perPixel;
    bool carriesRest = false;  ///< what follows moves along, instead of making up for it
    bool isByKey = false;      ///< however fine the zoom, something must change
};

struct CamDiagram {
    ChartAxis x;
    std::vector<CamLane> lanes;
    std::vector<CamSpan> spans;  ///< in the order of x
    std::vector<CamFlag> flags;  ///< the gravest last
    std::vector<CamHandle> handles;

    const CamSpan* spanAt(double at) const;
};

struct CamLayout {
    QRectF strip;  ///< names the sectors, above the lanes
    std::vector<ChartLayout> lanes;

    double pixelOf(double x) const { return lanes.front().pixelOf({x, 0}).x(); }
    double xAt(double pixel) const { return lanes.front().pointAt({pixel, 0}).x; }
    /// The strip and all lanes.
    QRectF area() const { return strip.united(lanes.back().area); }
};

struct CamLook {
    Theme theme = Theme::Light;
    int currentRow = 0;
};

/// The diagram has a lane at least. A lane that `held` has keeps its scale, and all keep their left edge.
CamLayout layOutCam(const CamDiagram& diagram, ValueRange x, const QRectF& bounds, const QFont& font,
                    const CamLayout* held = nullptr, std::size_t heldLane = 0);
/// Without the handles, in the painter's font. Any thread may call it.
void paintCam(QPainter& painter, const CamDiagram& diagram, const CamLayout& layout, const CamLook& look);
/// A line of about one and a half pixels.
void paintCamCurve(QPainter& painter, const QPolygonF& line, const QColor& color);
/// Where the flag is drawn.
QRectF flagBox(const CamFlag& flag, const CamLayout& layout);
QColor Colors::* colorOf(CamConcern concern);

}  // namespace servodesk::ui
