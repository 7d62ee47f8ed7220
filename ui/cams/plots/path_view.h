#pragma once

#include <QCoreApplication>

#include "ui/cams/plots/design_diagram.h"
#include "ui/charts/chart_view.h"

namespace servodesk::ui {

/// The XY path of a table's arcs, with their handles.
class PathView : public ChartView {
    Q_DECLARE_TR_FUNCTIONS(PathView)

public:
    /// During a drag the scales stay as they are.
    void setPath(Chart path, std::vector<ArcHandle> handles);
    void setCurrentRow(int row);

    std::function<void(int row)> rowChosen;
    std::function<void(const ArcDrag&)> dragged;
    std::function<void(bool isKept)> dragEnded;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    struct Grip {
        ArcHandle handle;
        QPointF start;
        bool hasMoved = false;
    };

    std::optional<ArcHandle> handleAt(QPointF pixel) const;
    void endGrip(bool isKept);

    std::vector<ArcHandle> handles_;
    int currentRow_ = 0;
    std::optional<Grip> grip_;
};

}  // namespace servodesk::ui
