#include "ui/motion/cnc/tool_path_view.h"

#include <algorithm>
#include <cmath>

#include <QElapsedTimer>
#include <QPainter>
#include <QWheelEvent>

#include "protocols/base/text.h"
#include "ui/charts/ticks.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr double kLeastPixelsPerMm = 1e-13;
constexpr double kMostPixelsPerMm = 1e5;
/// A long path of long strokes takes half a second, for which the window must not be held up.
constexpr std::size_t kStepsInASlice = 2000;
constexpr qint64 kLongestPaintMs = 50;

}  // namespace

ToolPathView::ToolPathView() {
    setObjectName("toolPathView");
    setAccessibleName(tr("The path"));
    setToolTip(
        tr("Dashed lines are rapid moves. The wheel zooms, a drag pans, and a double click shows all."));
    setMinimumSize(240, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ToolPathView::setPath(std::shared_ptr<const core::Path> path, const core::PathAxes& start) {
    if (path != path_ || start != start_) {
        path_ = std::move(path);
        start_ = start;
        redraw();
    }
}

void ToolPathView::setPlane(std::size_t across, std::size_t up) {
    across_ = across;
    up_ = up;
    isFitted_ = true;
    redraw();
}

void ToolPathView::setPosition(const core::PathAxes& position, int line) {
    if (position != position_ || line != line_) {
        position_ = position;
        line_ = line;
        update();
    }
}

QRectF ToolPathView::plotArea() const {
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("-0000.0") + kGap / 2.0, 1, -1,
                                   -fontMetrics().height() - 2);
}

QPointF ToolPathView::placeOf(const core::PathAxes& point) const {
    return plotArea().center() +
           QPointF(point[across_] - centreMm_.x(), centreMm_.y() - point[up_]) * pixelsPerMm_;
}

void ToolPathView::fit() {
    const core::Reaches reaches = path_ ? path_->reachesFrom(start_) : core::Path().reachesFrom(start_);
    const core::Reach& across = reaches[across_];
    const core::Reach& up = reaches[up_];
    const QRectF area = plotArea().adjusted(2 * kGap, 2 * kGap, -2 * kGap, -2 * kGap);
    const double mmPerPixel =
        std::max((across.high - across.low) / area.width(), (up.high - up.low) / area.height());
    centreMm_ = {(across.low + across.high) / 2, (up.low + up.high) / 2};
    pixelsPerMm_ = mmPerPixel > 0 ? std::clamp(1 / mmPerPixel, kLeastPixelsPerMm, kMostPixelsPerMm) : 4;
}

void ToolPathView::redraw() {
    if (isFitted_) {
        fit();
    }
    picture_ = {};
    update();
}

void ToolPathView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF()) {
        beginPicture();
    }
    addMovesToPicture();
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plotArea());
    if (path_ && line_ > 0) {
        const auto moves = std::ranges::equal_range(path_->steps, line_, {}, &core::PathStep::line);
        const auto first = static_cast<std::size_t>(moves.begin() - path_->steps.begin());
        const QPen pen(colors().warning, 3);
        paintMoves(painter, first, first + moves.size(), pen, pen);
    }
    painter.setPen(QPen(colors().surface, 1.5));
    painter.setBrush(colors().danger);
    painter.drawEllipse(placeOf(position_), 5, 5);
}

void ToolPathView::beginPicture() {
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(colors().surface);
    QPainter painter(&picture_);
    painter.setFont(font());
    paintGrid(painter);
    pictureSteps_ = 0;
}

void ToolPathView::addMovesToPicture() {
    if (!path_ || pictureSteps_ == path_->steps.size()) {
        return;
    }
    QPainter painter(&picture_);
    // Qt draws hairlines many times faster than wide ones.
    const bool isDense = path_->steps.size() > 2000;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plotArea());
    QElapsedTimer spent;
    for (spent.start(); pictureSteps_ < path_->steps.size();) {
        const std::size_t end = std::min(pictureSteps_ + kStepsInASlice, path_->steps.size());
        paintMoves(painter, std::exchange(pictureSteps_, end), end, QPen(colors().accent, isDense ? 0 : 1.6),
                   QPen(colors().muted, 0, Qt::DashLine));
        if (spent.hasExpired(kLongestPaintMs)) {
            update();
            return;
        }
    }
}

void ToolPathView::paintGrid(QPainter& painter) const {
    const QRectF area = plotArea();
    const double step = roundStep(56 / pixelsPerMm_);
    const double textHeight = fontMetrics().height();
    for (const bool isAcross : {true, false}) {
        const double centre = isAcross ? centreMm_.x() : centreMm_.y();
        const double halfMm = (isAcross ? area.width() : area.height()) / 2 / pixelsPerMm_;
        const double first = std::ceil((centre - halfMm) / step);
        for (int count = 0; count < 200 && (first + count) * step <= centre + halfMm; ++count) {
            core::PathAxes point{};
            point[across_] = point[up_] = (first + count) * step;
            const QPointF place = placeOf(point);
            painter.setPen(first + count == 0 ? colors().border : colors().grid);
            painter.drawLine(isAcross ? QLineF(place.x(), area.top(), place.x(), area.bottom())
                                      : QLineF(area.left(), place.y(), area.right(), place.y()));
            const QString label = qt(formatRounded(point[up_], 5));
            const double width = fontMetrics().horizontalAdvance(label);
            const QRectF box = isAcross ? QRectF(place.x() - width / 2, area.bottom() + 2, width, textHeight)
                                        : QRectF(area.left() - width - kGap / 2.0, place.y() - textHeight / 2,
                                                 width, textHeight);
            painter.setPen(colors().muted);
            if (QRectF(rect()).contains(box)) {
                painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
            }
        }
    }
    painter.setPen(colors().border);
    painter.drawRect(area);
    painter.setPen(colors().muted);
    const auto title = [](std::size_t axis) {
        return tr("%1 in mm").arg(QLatin1Char(core::kPathAxisLetters[axis]));
    };
    painter.drawText(area.adjusted(4, 1, -4, -1), Qt::AlignRight | Qt::AlignBottom, title(across_));
    painter.drawText(area.adjusted(4, 1, -4, -1), Qt::AlignLeft | Qt::AlignTop, title(up_));
}

void ToolPathView::paintMoves(QPainter& painter, std::size_t first, std::size_t end, const QPen& feed,
                              const QPen& rapid) const {
    const QPointF origin = placeOf({});
    const auto place = [&](const core::PathAxes& point) {
        return origin + QPointF(point[across_], -point[up_]) * pixelsPerMm_;
    };
    QList<QLineF> feeds;
    QList<QLineF> rapids;
    QPointF last = place(path_->pointBefore(first, start_));
    for (std::size_t index = first; index < end; ++index) {
        if (!path_->steps[index].isMove()) {
            continue;
        }
        const core::Shape shape = path_->shapeOf(index, start_);
        // Chords that keep within a fifth of a pixel of the arc.
        const double chords =
            shape.isArc ? std::abs(shape.sweep) * std::sqrt(shape.radius * pixelsPerMm_ / 1.6) : 0;
        const int count = 1 + static_cast<int>(std::min(chords, 500.0));
        for (int chord = 1; chord <= count; ++chord) {
            const QPointF next = place(shape.at(static_cast<double>(chord) / count));
            if ((next - last).manhattanLength() >= 1 || index + 1 == end) {
                (path_->steps[index].kind == core::PathStep::Kind::Rapid ? rapids : feeds)
                    .append({std::exchange(last, next), next});
            }
        }
    }
    painter.setPen(rapid);
    painter.drawLines(rapids);
    painter.setPen(feed);
    painter.drawLines(feeds);
}

void ToolPathView::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void ToolPathView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange ||
        event->type() == QEvent::FontChange) {
        redraw();
    }
}

void ToolPathView::wheelEvent(QWheelEvent* event) {
    const double zoomed = std::clamp(pixelsPerMm_ * std::pow(1.002, event->angleDelta().y()),
                                     kLeastPixelsPerMm, kMostPixelsPerMm);
    // What is under the pointer stays there.
    const QPointF shift = (event->position() - plotArea().center()) * (1 / pixelsPerMm_ - 1 / zoomed);
    centreMm_ += QPointF(shift.x(), -shift.y());
    pixelsPerMm_ = zoomed;
    isFitted_ = false;
    redraw();
}

void ToolPathView::mousePressEvent(QMouseEvent* event) {
    grabbedAt_ = event->position();
}

void ToolPathView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF shift =
        (event->position() - std::exchange(grabbedAt_, event->position())) * (1 / pixelsPerMm_);
    centreMm_ += QPointF(-shift.x(), shift.y());
    isFitted_ = false;
    redraw();
}

void ToolPathView::mouseDoubleClickEvent(QMouseEvent* event) {
    grabbedAt_ = event->position();
    isFitted_ = true;
    redraw();
}

}  // namespace servodesk::ui
