#include "ui/scope/plot/lane_drawing.h"

#include <QPaintEngine>
#include <QPainter>

#include "ui/scope/plot/pixel_canvas.h"
#include "ui/scope/plot/spikes.h"

namespace servodesk::ui {
namespace {

void writeLayers(PixelCanvas& canvas, const std::vector<LaneDrawing::Layer>& layers) {
    for (const auto& [trace, pen] : layers) {
        canvas.drawColumns(trace.shape().tops, trace.shape().bottoms, pen);
    }
    // One trace's band of noise must not hide another trace. In a crowd, outlines no longer help.
    constexpr std::size_t kMostOutlined = 8;
    if (layers.size() > 1 && layers.size() <= kMostOutlined) {
        for (const auto& [trace, pen] : layers) {
            canvas.drawOutline(trace.shape().tops, trace.shape().bottoms, pen);
        }
    }
    for (const auto& [trace, pen] : layers) {
        canvas.drawLines(trace.shape().lines, pen);
        canvas.drawPoints(trace.shape().points, pen.color);
    }
}

/// Last of all, so that no other trace lies over them.
void writeSpikes(PixelCanvas& canvas, const LaneDrawing& lane) {
    for (const auto& [trace, pen] : lane.inFront) {
        if (const auto spikes = spikesOf(trace.shape(), lane.area.size(), lane.pixelRatio)) {
            const TracePen strong = pen.spikeColor.isValid() ? TracePen{pen.spikeColor} : pen;
            canvas.drawOutline(spikes->tops, spikes->bottoms, strong);
            canvas.drawLines(spikes->lines, strong);
        }
    }
}

void writeLane(const QImage& image, QPoint corner, const LaneDrawing& lane) {
    PixelCanvas canvas(image, {corner, lane.area.size()}, lane.pixelRatio);
    canvas.drawBackground(lane);
    writeLayers(canvas, lane.behind);
    writeLayers(canvas, lane.inFront);
    if (lane.inFront.size() > 1) {
        writeSpikes(canvas, lane);
    }
}

/// Null unless writing all of `area` into it is just what the painter would do.
const QImage* imageUnder(const QPainter& painter, QRect area) {
    const QPaintEngine& engine = *painter.paintEngine();
    if (engine.paintDevice()->devType() != QInternal::Image || painter.hasClipping() ||
        painter.opacity() < 1 || !painter.deviceTransform().isIdentity()) {
        return nullptr;
    }
    const auto* image = static_cast<const QImage*>(engine.paintDevice());
    const bool isPlain =
        image->format() == QImage::Format_RGB32 || image->format() == QImage::Format_ARGB32_Premultiplied;
    const QRegion clip = engine.systemClip();
    const bool isFree = image->rect().contains(area) && (clip.isEmpty() || (QRegion(area) - clip).isEmpty());
    return isPlain && isFree ? image : nullptr;
}

void paintPaths(QPainter& painter, const LaneDrawing& lane) {
    const QRect& area = lane.area;
    painter.fillRect(area, lane.surface);
    for (const int row : lane.gridRows) {
        painter.fillRect(area.left(), area.top() + row, area.width(), 1, lane.grid);
    }
    for (const LaneDrawing::Stripe& stripe : lane.stripes) {
        painter.fillRect(QRect(area.left() + stripe.left, area.top(), stripe.width, area.height()) & area,
                         stripe.color);
    }
    for (const auto* layers : {&lane.behind, &lane.inFront}) {
        for (const auto& [trace, pen] : *layers) {
            trace.paint(painter, pen.color, pen.dashes);
        }
    }
}

}  // namespace

void LaneDrawing::shadeGaps(const QColor& color) {
    std::vector<bool> gaps(static_cast<std::size_t>(area.width()));
    for (const Layer& layer : inFront) {
        layer.trace.markGaps(gaps);
    }
    const int leastWidth = std::min(qRound(2 * pixelRatio), area.width());
    int shadedTo = 0;
    for (auto begin = std::find(gaps.begin(), gaps.end(), true); begin != gaps.end();) {
        const auto end = std::find(begin, gaps.end(), false);
        const int left = std::min(static_cast<int>(begin - gaps.begin()), area.width() - leastWidth);
        const int right = std::max(static_cast<int>(end - gaps.begin()), left + leastWidth);
        if (!stripes.empty() && shadedTo > 0 && left <= shadedTo) {
            stripes.back().width = right - stripes.back().left;
        } else {
            stripes.push_back({left, right - left, color});
        }
        shadedTo = right;
        begin = std::find(end, gaps.end(), true);
    }
}

void paintLane(QPainter& painter, const LaneDrawing& lane) {
    if (lane.area.isEmpty()) {
        return;
    }
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        paintPaths(painter, lane);
    } else if (const QImage* image = imageUnder(painter, lane.area)) {
        writeLane(*image, lane.area.topLeft(), lane);
    } else if (const QImage buffer(lane.area.size(), QImage::Format_RGB32); !buffer.isNull()) {
        writeLane(buffer, {}, lane);
        painter.drawImage(lane.area.topLeft(), buffer);
    }
}

}  // namespace servodesk::ui
