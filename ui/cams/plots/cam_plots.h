#pragma once

#include <functional>

#include <QCoreApplication>
#include <QPixmap>
#include <QWidget>

#include "ui/cams/plots/cam_diagram.h"

namespace servodesk::ui {

/// Shows a diagram, with zoom, a read-out under the mouse, and its handles. It changes no cam by itself.
class CamPlots : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CamPlots)

public:
    explicit CamPlots(QWidget* parent = nullptr);

    const CamDiagram& diagram() const { return diagram_; }
    /// The zoom stays as long as the master axis means the same. Without lanes, `message` is shown.
    void setDiagram(CamDiagram diagram, const QString& message = {});
    /// From 1, or 0 for none.
    void setCurrentRow(int row);
    /// Of a running cam, in the first lane: where it is, and where it has been. NaN breaks the path.
    void setActual(std::optional<XyPoint> marker, std::vector<XyPoint> path);
    const std::optional<XyPoint>& marker() const { return marker_; }
    const std::vector<XyPoint>& actualPath() const { return actual_; }

    /// Needs a diagram with lanes.
    const CamLayout& camLayout() const;
    void fit() { setZoom(std::nullopt); }
    /// The master's place and each lane's value under the mouse.
    QStringList readOut() const;

    QSize minimumSizeHint() const override { return {240, 160}; }

    std::function<void(int row)> rowChosen;
    std::function<void(const CamDrag& drag)> dragged;
    std::function<void(bool isKept)> dragEnded;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Grip {
        QPointF start;
        CamLayout layout;
        std::optional<CamHandle> handle;  ///< else the view is panned
        bool hasMoved = false;
    };

    ValueRange view() const;
    void setZoom(std::optional<ValueRange> zoom);
    void zoomAround(double x, double factor);
    void redraw();
    bool isOffered(const CamHandle& handle) const;
    std::optional<CamHandle> handleAt(QPointF pixel) const;
    QString tipAt(QPointF pixel) const;
    void chooseRow(int row);
    void stepRow(int direction);
    void nudge(QPointF pixels);
    CamDrag dragOf(const CamHandle& handle, const CamLayout& from, QPointF pixels) const;
    void endGrip(bool isKept);
    void paintHandles(QPainter& painter) const;
    void paintActual(QPainter& painter) const;
    void paintReadOut(QPainter& painter) const;

    CamDiagram diagram_;
    QString message_;
    int currentRow_ = 0;
    std::optional<ValueRange> zoom_;
    std::optional<QPointF> mouse_;
    std::optional<Grip> grip_;
    std::optional<XyPoint> marker_;
    std::vector<XyPoint> actual_;
    mutable std::optional<CamLayout> layout_;
    QPixmap drawn_;                    ///< so that the mouse and the marker draw no curve
    std::optional<Theme> drawnTheme_;  ///< absent while drawn_ is out of date
};

}  // namespace servodesk::ui
