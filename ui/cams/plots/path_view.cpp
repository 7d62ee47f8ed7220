#include "ui/cams/plots/path_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/qt_text.h"

namespace servodesk::ui {

void PathView::setPath(Chart path, std::vector<ArcHandle> handles) {
    if (grip_) {
        path.x = chart().x;
        path.y = chart().y;
    }
    handles_ = std::move(handles);
    setChart(std::move(path));
}

void PathView::setCurrentRow(int row) {
    currentRow_ = row;
    update();
}

std::optional<ArcHandle> PathView::handleAt(QPointF pixel) const {
    const ChartLayout layout = chartLayout();
    std::optional<ArcHandle> nearest;
    double reach = kGap;
    for (const ArcHandle& handle : handles_) {
        if (const double distance = QLineF(layout.pixelOf(handle.point), pixel).length(); distance < reach) {
            reach = distance;
            nearest = handle;
        }
    }
    return nearest;
}

bool PathView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return ChartView::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const std::optional<ArcHandle> handle = handleAt(help->pos())) {
        const QString order = handle->isEnd ? tr("Drag the end of arc %1. The next arc makes up for it; with "
                                                 "Shift, all that follows moves along.")
                                            : tr("Drag to change the radius of arc %1.");
        tip = plainToolTip(order.arg(handle->row) + u'\n' +
                           tr("The tables of the other axes need the same numbers."));
    }
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void PathView::paintEvent(QPaintEvent* event) {
    ChartView::paintEvent(event);
    const ChartLayout layout = chartLayout();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(traceColor(0));
    for (const ArcHandle& handle : handles_) {
        if (const QPointF at = layout.pixelOf(handle.point); layout.area.contains(at)) {
            painter.setBrush(handle.row == currentRow_ ? traceColor(0) : colors().surface);
            painter.drawEllipse(at, 4, 4);
        }
    }
}

void PathView::keyPressEvent(QKeyEvent* event) {
    if (!grip_) {
        ChartView::keyPressEvent(event);
    } else if (event->key() == Qt::Key_Escape) {
        endGrip(false);
    }
}

void PathView::wheelEvent(QWheelEvent* event) {
    if (!grip_) {
        ChartView::wheelEvent(event);
    }
}

void PathView::mousePressEvent(QMouseEvent* event) {
    const std::optional<ArcHandle> handle = handleAt(event->position());
    if (grip_) {
        endGrip(false);
    } else if (handle && event->button() == Qt::LeftButton) {
        grip_ = Grip{*handle, event->position()};
        rowChosen(handle->row);
    } else {
        ChartView::mousePressEvent(event);
    }
}

void PathView::mouseMoveEvent(QMouseEvent* event) {
    ChartView::mouseMoveEvent(event);
    if (!grip_) {
        setCursor(handleAt(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        return;
    }
    // A click with an unsteady hand changes nothing.
    constexpr double kSteadiness = 3;
    const QPointF pixels = event->position() - grip_->start;
    grip_->hasMoved = grip_->hasMoved || pixels.manhattanLength() > kSteadiness;
    if (grip_->hasMoved) {
        const ChartLayout layout = chartLayout();
        const double perPixel = layout.window.x.span() / layout.area.width();
        dragged({grip_->handle,
                 {pixels.x() * perPixel, -pixels.y() * perPixel},
                 perPixel,
                 event->modifiers().testFlag(Qt::ShiftModifier)});
    }
}

void PathView::mouseReleaseEvent(QMouseEvent* event) {
    ChartView::mouseReleaseEvent(event);
    endGrip(true);
}

void PathView::focusOutEvent(QFocusEvent* event) {
    endGrip(false);
    ChartView::focusOutEvent(event);
}

void PathView::endGrip(bool isKept) {
    if (const std::optional<Grip> grip = std::exchange(grip_, std::nullopt); grip && grip->hasMoved) {
        dragEnded(isKept);
    }
}

}  // namespace servodesk::ui
