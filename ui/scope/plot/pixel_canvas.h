#pragma once

#include "ui/scope/plot/lane_drawing.h"

namespace servodesk::ui {

/// Writes into a part of an image of 32 bits a pixel, and never outside it. Places count from its corner.
class PixelCanvas {
public:
    using Rows = std::span<const float>;

    /// The image is not detached, so that a painter may be active on it.
    PixelCanvas(const QImage& image, QRect area, double pixelRatio);

    void drawBackground(const LaneDrawing& lane);
    /// As in a TraceShape.
    void drawColumns(Rows tops, Rows bottoms, const TracePen& pen);
    /// Only the upper and the lower edge of those columns.
    void drawOutline(Rows tops, Rows bottoms, const TracePen& pen);
    void drawLines(const std::vector<QLineF>& lines, const TracePen& pen);
    void drawPoints(const std::vector<QPointF>& points, const QColor& color);

private:
    /// The pen's colours, pixel by pixel along one period of its dashes.
    std::vector<QRgb> inkOf(const TracePen& pen) const;
    /// False, with nothing drawn, if the columns fill too little of their box.
    bool fillStrip(int left, const float* tops, const float* bottoms, const QRgb* colors);

    QRgb* pixels_;
    std::ptrdiff_t stride_;
    int width_;
    int height_;
    double pixelRatio_;
    float reach_;  ///< half the line's width
};

}  // namespace servodesk::ui
