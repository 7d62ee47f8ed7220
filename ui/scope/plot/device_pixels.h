#pragma once

#include <QPaintEngine>
#include <QPainter>

namespace servodesk::ui {

/// While it lives, a painter on pixels counts in the device's own, so that lines are sharp at any scale.
class DevicePixels {
public:
    explicit DevicePixels(QPainter& painter) : painter_(painter) {
        painter.save();
        if (painter.paintEngine()->type() == QPaintEngine::Raster) {
            toDevice_ = painter.deviceTransform();
            painter.setWorldTransform(toDevice_.inverted(), true);
        }
    }
    ~DevicePixels() { painter_.restore(); }
    DevicePixels(const DevicePixels&) = delete;
    DevicePixels& operator=(const DevicePixels&) = delete;

    double ratio() const { return toDevice_.m11(); }
    /// Rectangles that touch still do.
    QRect of(QRect area) const {
        const QRectF exact = toDevice_.mapRect(QRectF(area));
        return {exact.topLeft().toPoint(), exact.bottomRight().toPoint() - QPoint(1, 1)};
    }

private:
    QPainter& painter_;
    QTransform toDevice_;
};

inline QColor faded(QColor color, float opacity) {
    color.setAlphaF(opacity);
    return color;
}

/// Around `area`, outside it.
inline void paintFrame(QPainter& painter, QRect area, int width, const QColor& color) {
    for (const int x : {area.left() - width, area.right() + 1}) {
        painter.fillRect(x, area.top(), width, area.height(), color);
    }
    for (const int y : {area.top() - width, area.bottom() + 1}) {
        painter.fillRect(area.left() - width, y, area.width() + 2 * width, width, color);
    }
}

}  // namespace servodesk::ui
