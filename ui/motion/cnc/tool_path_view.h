#pragma once

#include <memory>

#include <QCoreApplication>
#include <QPixmap>
#include <QWidget>

#include "motion_core/cnc/path.h"

namespace servodesk::ui {

/// A program's path to scale, with the present position. The wheel zooms, a drag pans, and a double click
/// shows all of it again.
class ToolPathView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ToolPathView)

public:
    ToolPathView();

    /// `path` may be null.
    void setPath(std::shared_ptr<const core::Path> path, const core::PathAxes& start);
    /// The axes that run to the right and upwards.
    void setPlane(std::size_t across, std::size_t up);
    /// The moves of `line` stand out; 0 for none.
    void setPosition(const core::PathAxes& position, int line);
    /// Where that is drawn.
    QPointF placeOf(const core::PathAxes& point) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QRectF plotArea() const;
    void fit();
    void redraw();
    void beginPicture();
    void addMovesToPicture();
    void paintGrid(QPainter& painter) const;
    void paintMoves(QPainter& painter, std::size_t first, std::size_t end, const QPen& feed,
                    const QPen& rapid) const;

    std::shared_ptr<const core::Path> path_;
    core::PathAxes start_{};
    core::PathAxes position_{};
    int line_ = 0;
    std::size_t across_ = 0;
    std::size_t up_ = 1;
    QPointF centreMm_;
    double pixelsPerMm_ = 1;
    bool isFitted_ = true;
    QPointF grabbedAt_;
    QPixmap picture_;               ///< of the grid and the path; null when it is out of date
    std::size_t pictureSteps_ = 0;  ///< that it shows so far
};

}  // namespace servodesk::ui
