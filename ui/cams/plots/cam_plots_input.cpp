// The mouse and the keyboard on a cam's plots.
#include <cmath>
#include <numeric>
#include <set>

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include "ui/cams/plots/cam_plots.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

std::optional<CamHandle> CamPlots::handleAt(QPointF pixel) const {
    constexpr double kPointReach = 8;
    constexpr double kBoundaryReach = 4;
    if (diagram_.lanes.empty() || !dragged) {
        return std::nullopt;
    }
    std::optional<CamHandle> nearest;
    double least = kPointReach + kBoundaryReach;
    for (CamHandle handle : diagram_.handles) {
        const QPointF away = camLayout().lanes[handle.lane].pixelOf(handle.point) - pixel;
        double distance = std::hypot(away.x(), away.y());
        if (!handle.movesY || distance > kPointReach) {
            // Any point in reach comes before a boundary.
            distance = handle.movesX ? kPointReach + std::abs(away.x()) : least;
            handle.movesY = false;
        }
        if (distance < least && isOffered(handle)) {
            least = distance;
            nearest = handle;
        }
    }
    for (std::size_t lane = 1; nearest && !nearest->movesY && lane < diagram_.lanes.size(); ++lane) {
        nearest->lane = pixel.y() > camLayout().lanes[lane - 1].area.bottom() ? lane : nearest->lane;
    }
    return nearest;
}

QString CamPlots::tipAt(QPointF pixel) const {
    QStringList lines;
    for (const CamFlag& flag : diagram_.flags) {
        if (flagBox(flag, camLayout()).adjusted(-2, -2, 2, 2).contains(pixel)) {
            lines.prepend(flag.text);
        }
    }
    if (!lines.isEmpty()) {
        return lines.mid(0, 4).join(u'\n');
    }
    if (const std::optional<CamHandle> handle = handleAt(pixel)) {
        const QString order = handle->movesY      ? tr("Drag to change sector %1.")
                              : handle->lane == 0 ? tr("Drag the end of sector %1. The slave's travels stay.")
                                                  : tr("Drag the end of sector %1. The slave's speeds stay.");
        return order.arg(diagram_.spans[handle->span].row) + u'\n' +
               tr("The next sector makes up for it; with Shift, all that follows moves along.");
    }
    const CamSpan* span = diagram_.spanAt(camLayout().xAt(pixel.x()));
    return span != nullptr && camLayout().strip.contains(pixel)
               ? tr("Sector %1: %2").arg(span->row).arg(span->name)
               : QString();
}

bool CamPlots::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && !diagram_.lanes.empty()) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString tip = tipAt(help->pos());
        QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainToolTip(tip), this);
        return true;
    }
    return QWidget::event(event);
}

void CamPlots::chooseRow(int row) {
    setCurrentRow(row);
    if (rowChosen) {
        rowChosen(row);
    }
}

void CamPlots::stepRow(int direction) {
    std::set<int> rows;
    for (const CamSpan& span : diagram_.spans) {
        rows.insert(span.row);
    }
    if (const auto next = rows.upper_bound(currentRow_); direction > 0 && next != rows.end()) {
        chooseRow(*next);
    } else if (const auto own = rows.lower_bound(currentRow_); direction < 0 && own != rows.begin()) {
        chooseRow(*std::prev(own));
    }
}

CamDrag CamPlots::dragOf(const CamHandle& handle, const CamLayout& from, QPointF pixels) const {
    const ChartLayout& lane = from.lanes[handle.lane];
    const XyPoint perPixel{lane.window.x.span() / lane.area.width(),
                           lane.window.y.span() / lane.area.height()};
    return {handle,
            diagram_.lanes[handle.lane].derivative,
            {handle.movesX ? pixels.x() * perPixel.x : 0, handle.movesY ? -pixels.y() * perPixel.y : 0},
            perPixel};
}

void CamPlots::nudge(QPointF pixels) {
    const auto found = std::ranges::find_if(diagram_.handles, [this](const CamHandle& handle) {
        return handle.lane == 0 && diagram_.spans[handle.span].row == currentRow_;
    });
    if (found != diagram_.handles.end() && dragged && dragEnded) {
        CamDrag drag = dragOf(*found, camLayout(), pixels);
        drag.isByKey = true;
        dragged(drag);
        dragEnded(true);
    }
}

void CamPlots::keyPressEvent(QKeyEvent* event) {
    constexpr double kNudgePixels = 3;
    const int key = event->key();
    if (grip_ && key == Qt::Key_Escape) {
        endGrip(false);
        return;
    }
    const int across = int{key == Qt::Key_Right} - int{key == Qt::Key_Left};
    const int down = int{key == Qt::Key_Down} - int{key == Qt::Key_Up};
    const auto current = std::ranges::find(diagram_.spans, currentRow_, &CamSpan::row);
    const ValueRange around = current != diagram_.spans.end() ? current->x : view();
    const double middle = std::clamp(std::midpoint(around.low, around.high), view().low, view().high);
    const bool isZoom = key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus;
    if (diagram_.lanes.empty() || grip_ || (across == 0 && down == 0 && !isZoom && key != Qt::Key_Home)) {
        QWidget::keyPressEvent(event);
    } else if (isZoom) {
        zoomAround(middle, key == Qt::Key_Minus ? 2 : 0.5);
    } else if (key == Qt::Key_Home) {
        fit();
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        nudge(QPointF(across, down) * kNudgePixels);
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        const double step = across * view().span() / 10;
        setZoom(ValueRange{view().low + step, view().high + step});
    } else {
        stepRow(across + down);
    }
}

void CamPlots::wheelEvent(QWheelEvent* event) {
    if (!diagram_.lanes.empty() && !grip_) {
        zoomAround(camLayout().xAt(event->position().x()), std::pow(0.8, event->angleDelta().y() / 120.0));
    }
}

void CamPlots::mousePressEvent(QMouseEvent* event) {
    if (grip_) {
        endGrip(false);
    } else if (!diagram_.lanes.empty() && event->button() == Qt::LeftButton) {
        grip_ = Grip{event->position(), camLayout(), handleAt(event->position())};
        if (grip_->handle) {
            chooseRow(diagram_.spans[grip_->handle->span].row);
        }
    }
}

void CamPlots::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->position();
    update();
    if (!grip_) {
        const std::optional<CamHandle> handle = handleAt(*mouse_);
        setCursor(!handle           ? Qt::ArrowCursor
                  : !handle->movesY ? Qt::SplitHCursor
                  : handle->movesX  ? Qt::SizeAllCursor
                                    : Qt::SizeVerCursor);
        return;
    }
    // A click with an unsteady hand changes nothing.
    constexpr double kSteadiness = 3;
    QPointF pixels = *mouse_ - grip_->start;
    grip_->hasMoved = grip_->hasMoved || pixels.manhattanLength() > kSteadiness;
    if (grip_->hasMoved && grip_->handle) {
        if (event->modifiers().testFlag(Qt::ControlModifier) && grip_->handle->movesX &&
            grip_->handle->movesY) {
            (std::abs(pixels.x()) > std::abs(pixels.y()) ? pixels.ry() : pixels.rx()) = 0;
        }
        CamDrag drag = dragOf(*grip_->handle, grip_->layout, pixels);
        drag.carriesRest = event->modifiers().testFlag(Qt::ShiftModifier);
        dragged(drag);
    } else if (grip_->hasMoved && zoom_) {
        const QRectF& strip = grip_->layout.strip;
        setZoom(ValueRange{grip_->layout.xAt(strip.left() - pixels.x()),
                           grip_->layout.xAt(strip.right() - pixels.x())});
    }
}

void CamPlots::mouseReleaseEvent(QMouseEvent* event) {
    if (grip_ && !grip_->hasMoved && !grip_->handle) {
        const auto flag = std::ranges::find_if(diagram_.flags, [&](const CamFlag& each) {
            return flagBox(each, grip_->layout).contains(event->position());
        });
        if (flag != diagram_.flags.end()) {
            chooseRow(flag->row);
        } else if (const CamSpan* span = diagram_.spanAt(grip_->layout.xAt(event->position().x()))) {
            chooseRow(span->row);
        }
    }
    endGrip(true);
}

void CamPlots::endGrip(bool isKept) {
    const std::optional<Grip> grip = std::exchange(grip_, std::nullopt);
    if (grip && grip->handle && grip->hasMoved && dragEnded) {
        dragEnded(isKept);
    }
    setZoom(zoom_);
}

void CamPlots::mouseDoubleClickEvent(QMouseEvent* event) {
    handleAt(event->position()) ? mousePressEvent(event) : fit();
}

void CamPlots::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    update();
}

void CamPlots::focusOutEvent(QFocusEvent* /*event*/) {
    endGrip(false);
}

}  // namespace servodesk::ui
