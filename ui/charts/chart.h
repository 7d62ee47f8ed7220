#pragma once

#include <QPolygonF>
#include <QRectF>
#include <QStringList>

#include "motion_core/analysis/xy_points.h"
#include "ui/charts/ticks.h"
#include "ui/theme/theme.h"

class QPainter;

/// Plots of one value over another: spectra, XY, Bode plots and the lanes of a cam.
namespace servodesk::ui {

/// On a logarithmic axis, all coordinates are log10 of the values.
struct ChartAxis {
    QString title;
    QString unit;
    bool isLogarithmic = false;
    ValueRange whole;
    /// If set, ticks are at this times a power of two, unless the zoom is too deep: 45 suits a phase.
    double tickUnit = 0;

    /// The title with the unit.
    QString heading() const;
    QString text(double coordinate) const;
};

struct ChartCurve {
    enum class Shape {
        Rising,  ///< a line along which x only rises
        Path,    ///< a line that NaN breaks
        Cloud,
        Line,  ///< through points that are calculated, so it does not show them
        Dots,  ///< few enough to be drawn one by one
    };
    enum class Ink {
        Colored,
        Grey,   ///< values that are not to be trusted
        Guide,  ///< a limit or an aid to the eye, with no read-out
    };

    std::shared_ptr<const std::vector<XyPoint>> points;
    Shape shape = Shape::Rising;
    QString title;    ///< without one, it is not in the legend
    int color = 0;    ///< for traceColor()
    int overlay = 0;  ///< from 1; 0 for the capture itself
    Ink ink = Ink::Colored;
};

struct ChartMark {
    XyPoint point;
    QString label;
};

struct ChartWindow {
    ValueRange x;
    ValueRange y;
};

struct Chart {
    ChartAxis x;
    ChartAxis y;
    std::vector<ChartCurve> curves;  ///< the capture's first
    std::vector<ChartMark> marks;    ///< the most important first
    std::optional<ChartMark> limit;  ///< what lies right of it is shaded
    bool hasEqualScales = false;
    QStringList caption;  ///< above a picture
    /// Room is kept for a y label of this many digits, so that charts above one another line up.
    int labelDigits = 0;
    Qt::Corner legendCorner = Qt::TopRightCorner;
};

struct ChartLayout {
    QRectF area;
    ChartWindow window;
    std::vector<Tick> xTicks;
    std::vector<Tick> yTicks;

    QPointF pixelOf(XyPoint point) const;
    XyPoint pointAt(QPointF pixel) const;
};

ChartLayout layOutChart(const Chart& chart, const std::optional<ChartWindow>& zoom, const QRectF& bounds,
                        const QFont& font);
/// In the painter's font. Any thread may call it.
void paintChart(QPainter& painter, const Chart& chart, const ChartLayout& layout, Theme theme);
/// In pixels: of points whose x only rises, the lowest and the highest of each column, so that no peak is
/// lost.
QPolygonF risingLine(const std::vector<XyPoint>& points, const ChartLayout& layout);
/// For a read-out: the highest point within a few pixels' width of a Rising curve, else the nearest.
std::optional<XyPoint> pointNear(const ChartCurve& curve, const ChartLayout& layout, QPointF pixel);

/// Six digits or more where they are needed for all of the whole part, and to tell a thousandth of `span`.
/// A position has them down to its last count.
QString formatMeasured(double value, const QString& unit, double span = 0);

}  // namespace servodesk::ui
