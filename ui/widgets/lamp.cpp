#include "ui/widgets/lamp.h"

#include <QPainter>

#include "ui/theme/painted_icon.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kLampSide = 14;
constexpr int kCaptionGap = 5;

void drawLamp(QPainter& painter, const QRectF& square, Lamp::State state) {
    painter.save();
    painter.translate(square.center());
    painter.scale(square.width() / kLampSide, square.height() / kLampSide);
    painter.setPen(Qt::NoPen);
    const auto pen = [](const QColor& color) { return QPen(color, 1.4, Qt::SolidLine, Qt::RoundCap); };
    switch (state) {
        case Lamp::State::Unknown:
            painter.setPen(pen(colors().muted));
            painter.drawLine(QPointF(-3, 0), QPointF(3, 0));
            break;
        case Lamp::State::Off:
            painter.setPen(pen(colors().muted));
            painter.drawEllipse(QPointF(), 4.3, 4.3);
            break;
        case Lamp::State::On:
            painter.setBrush(colors().good);
            painter.drawEllipse(QPointF(), 5, 5);
            break;
        case Lamp::State::Warning:
            painter.setBrush(colors().warning);
            painter.drawPolygon(QPolygonF({{0, -5.5}, {6, 5}, {-6, 5}}));
            break;
        case Lamp::State::Fault:
            painter.setBrush(colors().danger);
            painter.drawRoundedRect(QRectF(-5.5, -5.5, 11, 11), 2.5, 2.5);
            painter.setPen(pen(colors().surface));
            painter.drawLine(QPointF(-2.2, -2.2), QPointF(2.2, 2.2));
            painter.drawLine(QPointF(-2.2, 2.2), QPointF(2.2, -2.2));
            break;
    }
    painter.restore();
}

}  // namespace

Lamp::Lamp(const QString& caption, QWidget* parent) : QWidget(parent), caption_(caption) {
    setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    setAccessibleName(caption);
}

void Lamp::setState(State state) {
    if (state != state_) {
        state_ = state;
        update();
    }
}

QSize Lamp::sizeHint() const {
    const int captionWidth =
        caption_.isEmpty() ? 0 : kCaptionGap + fontMetrics().horizontalAdvance(caption_) + 1;
    return {kLampSide + captionWidth, std::max(kLampSide, fontMetrics().height()) + 2};
}

QIcon Lamp::icon(State state) {
    return paintedIcon(
        [state](QPainter& painter, const QRectF& square, QIcon::Mode) { drawLamp(painter, square, state); });
}

void Lamp::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    drawLamp(painter, QRectF(0, (height() - kLampSide) / 2.0, kLampSide, kLampSide), state_);
    painter.setPen(isEnabled() && state_ != State::Unknown ? colors().text : colors().muted);
    painter.drawText(rect().adjusted(kLampSide + kCaptionGap, 0, 0, 0), Qt::AlignVCenter, caption_);
}

}  // namespace servodesk::ui
