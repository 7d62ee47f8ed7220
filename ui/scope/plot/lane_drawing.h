#pragma once

#include <QImage>

#include "ui/scope/trace_painter.h"

namespace servodesk::ui {

struct TracePen {
    QColor color;
    /// Dashes and spaces in turn, in device-independent pixels. Empty for a solid line.
    QList<qreal> dashes;
    QColor spaceColor;  ///< spaces are faint, not empty, lest they swallow a spike
    QColor spikeColor;  ///< if another
};

/// Everything inside one lane, in the device's pixels.
struct LaneDrawing {
    /// As high as the lane. Its colour may be translucent.
    struct Stripe {
        int left = 0;  ///< from the lane's
        int width = 1;
        QColor color;
    };
    struct Layer {
        TracePainter trace;
        TracePen pen;
    };

    QRect area;
    double pixelRatio = 1;
    QColor surface;
    QColor grid;
    std::vector<int> gridRows;  ///< from the lane's top
    std::vector<Stripe> stripes;
    std::vector<Layer> behind;
    std::vector<Layer> inFront;

    /// Of grid lines and frames.
    int hairline() const { return std::max(1, static_cast<int>(pixelRatio + 0.25)); }
    /// Adds a stripe wherever a trace in front has lost samples.
    void shadeGaps(const QColor& color);
};

/// Fills `lane.area`. The painter must not scale. Where it paints on an image, as it does in a window, the
/// pixels are written straight into that.
void paintLane(QPainter& painter, const LaneDrawing& lane);

}  // namespace servodesk::ui
