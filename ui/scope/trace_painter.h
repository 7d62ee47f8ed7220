#pragma once

#include <QColor>
#include <QLine>
#include <QRect>

#include "ui/charts/ticks.h"

class QPainter;

namespace servodesk {
class GrowingColumns;
}

namespace servodesk::ui {

class ColumnCache;

/// A trace in pixels from its lane's top left corner: as columns or as lines, and its points.
struct TraceShape {
    // In device-independent pixels.
    static constexpr double kLineWidth = 1.4;
    static constexpr double kPointRadius = 2.2;

    /// What the line covers in each column. Where there is none, the top lies below the bottom.
    std::vector<float> tops;
    std::vector<float> bottoms;
    std::vector<QLineF> lines;  ///< cut at the lane's edges
    std::vector<QPointF> points;
};

struct TraceManner {
    bool isDigital = false;  ///< 0 or 1, held from one sample to the next
    /// Lines that are longer in all, in pixels, take too long to draw. Columns stand in for them.
    double mostLineLength = 1e9;
    ColumnCache* cache = nullptr;
    GrowingColumns* growing = nullptr;  ///< in place of the cache, for the whole of a growing trace
};

/// One trace in one lane. It works in the device's own pixels, so the painter must not scale them.
class TracePainter {
public:
    TracePainter(const Trace& trace, TimeRange times, ValueRange values, QRect area, double pixelRatio,
                 TraceManner manner = {});

    /// Sets the entries, one for each column of pixels, where samples were lost.
    void markGaps(std::vector<bool>& gaps) const;
    /// As a few paths, for devices that have no pixels to write to. `dashes` are in line widths.
    void paint(QPainter& painter, const QColor& color, const QList<qreal>& dashes = {}) const;

    const TraceShape& shape() const { return shape_; }
    QRect area() const { return area_; }
    /// The same columns, reaching down to `value`.
    TracePainter filledDownTo(double value) const;

private:
    double yOf(double value) const;
    void holdLevels(const Trace& trace, std::vector<Extent>& columns) const;
    void takeColumns(const std::vector<Extent>& columns);
    /// False if it has left the line to the columns.
    bool takeSamples(const Trace& trace, TraceManner manner);
    void addGap(double left, double right);

    TimeRange times_;
    ValueRange values_;
    QRect area_;
    double pixelRatio_;
    TraceShape shape_;
    std::vector<std::size_t> gapColumns_;
};

}  // namespace servodesk::ui
