#include "ui/cia402/homing_drawing.h"

#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/arrows.h"

namespace servodesk::ui {
namespace {

constexpr double kStartPlace = 0.12;
constexpr double kEdgePlace = 0.7;
constexpr double kTurnPlace = 0.84;
constexpr double kIndexPlace = 0.54;
constexpr double kIndexPitch = 0.24;

constexpr double kSearchY = 24;
constexpr double kCreepY = 44;
constexpr double kSwitchY = 82;
constexpr double kIndexY = 106;
constexpr double kPulseHeight = 14;

}  // namespace

HomingDrawing::HomingDrawing() {
    setObjectName("homing_drawing");
    setMinimumSize(30 * kGap, 124);
}

void HomingDrawing::showMethod(const cia402::HomingMethod& method) {
    method_ = method;
    setAccessibleName(qt(method.title()));
    update();
}

double HomingDrawing::xOf(double place) const {
    return kGap + (width() - 2 * kGap) * (method_.side > 0 ? place : 1 - place);
}

void HomingDrawing::drawCaption(QPainter& painter, double place, double y, const QString& text) const {
    painter.setPen(colors().muted);
    painter.drawText(QRectF(xOf(place) - 60, y - 9, 120, 18), Qt::AlignCenter, text);
}

void HomingDrawing::drawSignals(QPainter& painter) const {
    const QRectF active =
        QRectF(QPointF(xOf(kEdgePlace), kSwitchY - kPulseHeight), QPointF(xOf(1), kSwitchY)).normalized();
    painter.fillRect(active, tint(colors().warning));
    painter.setPen(QPen(colors().warning, 1.4));
    painter.drawPolyline(pathThrough({{xOf(0), kSwitchY},
                                      {xOf(kEdgePlace), kSwitchY},
                                      {xOf(kEdgePlace), active.top()},
                                      {xOf(1), active.top()}}));
    drawCaption(
        painter, 0.17, kSwitchY - 9,
        method_.mark == cia402::HomingMethod::Mark::LimitSwitch ? tr("Limit switch") : tr("Home switch"));
    if (method_.usesIndex) {
        painter.setPen(QPen(colors().muted, 1.4));
        painter.drawLine(QPointF(xOf(0), kIndexY), QPointF(xOf(1), kIndexY));
        for (int pulse = -2; pulse <= 1; ++pulse) {
            const double x = xOf(kIndexPlace + pulse * kIndexPitch);
            painter.drawLine(QPointF(x, kIndexY), QPointF(x, kIndexY - kPulseHeight));
        }
        drawCaption(painter, 0.18, kIndexY - 9, tr("Index"));
    }
}

void HomingDrawing::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double home = !method_.moves() ? 0.5 : (method_.usesIndex ? kIndexPlace : kEdgePlace);
    painter.setPen(QPen(colors().good, 1, Qt::DashLine));
    painter.drawLine(QPointF(xOf(home), kCreepY), QPointF(xOf(home), kIndexY));
    if (method_.moves()) {
        drawSignals(painter);
        const double clearOfHome = 6.0 * method_.side;
        drawArrowPath(painter,
                      pathThrough({{xOf(kStartPlace), kSearchY},
                                   {xOf(kTurnPlace), kSearchY},
                                   {xOf(kTurnPlace), kCreepY},
                                   {xOf(home) + clearOfHome, kCreepY}}),
                      colors().accent, 2);
        painter.drawEllipse(QPointF(xOf(kStartPlace), kSearchY), 3.5, 3.5);
        drawCaption(painter, kStartPlace, kSearchY - 14, tr("Start"));
        drawCaption(painter, home - 0.1, kCreepY, tr("Home"));
    } else {
        drawCaption(painter, home, kCreepY - 18, tr("Start and home"));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().good);
    painter.drawEllipse(QPointF(xOf(home), kCreepY), 5, 5);
    painter.setPen(colors().muted);
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignLeft, tr("← negative"));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignRight, tr("positive →"));
}

}  // namespace servodesk::ui
