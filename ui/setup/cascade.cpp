#include "ui/setup/cascade.h"

#include <QEvent>
#include <QGridLayout>
#include <QPainter>

#include "ui/fields/number_field.h"
#include "ui/setup/card.h"
#include "ui/widgets/arrows.h"

namespace servodesk::ui {
namespace {

constexpr double kSumRadius = 9;
/// The room before a block for its summing point.
constexpr int kSumGap = 58;
/// The distance between two feedback paths.
constexpr int kLane = 18;

class DiagramPainter {
public:
    explicit DiagramPainter(QWidget* canvas) : painter_(canvas) {
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void arrow(const QPolygonF& path, const QColor& color) { drawArrowPath(painter_, path, color, 1.4); }

    /// A summing point fed from `fromX`, and its arrow into the block at `toX`.
    void sum(double fromX, QPointF centre, double toX) {
        const QPointF radius(kSumRadius, 0);
        arrow({{fromX, centre.y()}, centre - radius}, colors().accent);
        arrow({centre + radius, {toX, centre.y()}}, colors().accent);
        painter_.setPen(QPen(colors().accent, 1.4));
        painter_.setBrush(colors().surface);
        painter_.drawEllipse(centre, kSumRadius, kSumRadius);
        painter_.drawLine(centre - QPointF(4, 0), centre + QPointF(4, 0));
        painter_.drawLine(centre - QPointF(0, 4), centre + QPointF(0, 4));
    }

    /// Runs along `path`, then left and up into the summing point at `centre`, where it is subtracted.
    void feedback(QPolygonF path, QPointF centre, const QString& signal) {
        const double laneY = path.last().y();
        path << QPointF(centre.x(), laneY) << centre + QPointF(0, kSumRadius);
        arrow(path, colors().muted);
        painter_.setPen(QPen(colors().muted, 1.4));
        painter_.drawLine(centre + QPointF(7, 17), centre + QPointF(14, 17));
        text({centre.x() + kSumGap / 2.0 + kGap, laneY - 4}, signal);
    }

    void text(QPointF baseline, const QString& words) {
        painter_.setPen(colors().muted);
        painter_.drawText(baseline, words);
    }

private:
    QPainter painter_;
};

Card* makeBlock(Device& device, const QString& title,
                const std::vector<std::pair<std::string, QString>>& captionedNames) {
    constexpr int kGainDigits = 11;
    auto* block = new Card(title);
    for (const auto& [name, caption] : captionedNames) {
        block->add(new NumberField(device, name, caption, kGainDigits));
    }
    return block;
}

QPointF sumBefore(const QRectF& block, double y) {
    return {block.left() - kSumGap / 2.0, y};
}

}  // namespace

Cascade::Cascade(Device& device)
    : profile_(new Card(tr("Profile generator"))),
      position_(makeBlock(device, tr("Position loop"), {{"position_kp", tr("Kp")}})),
      speed_(makeBlock(device, tr("Speed loop"),
                       {{"speed_kp", tr("Kp")}, {"speed_ki", tr("Ki")}, {"current_limit", tr("Imax")}})),
      qCurrent_(
          makeBlock(device, tr("Current loop q"), {{"q_current_kp", tr("Kp")}, {"q_current_ki", tr("Ki")}})),
      dCurrent_(
          makeBlock(device, tr("Current loop d"), {{"d_current_kp", tr("Kp")}, {"d_current_ki", tr("Ki")}})),
      motor_(new Card(tr("Motor"))) {
    setObjectName("cascade");
    profile_->addFields(device, {"max_speed", "acceleration", "deceleration", "emergency_ramp"});
    motor_->add(columnOf({nullptr}), 1);
    motor_->add(rowOf({nullptr, new IconLabel(icon("motor", &Colors::accent), 5 * kGap), nullptr}));
    motor_->add(columnOf({nullptr}), 1);
    placeBlocks();
}

void Cascade::placeBlocks() {
    // Even columns and rows hold blocks; odd ones are the room for the lines between them.
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(profile_, 0, 0, 4, 1);
    grid->addLayout(columnOf({nullptr, position_}), 0, 2, 3, 1);
    grid->addLayout(columnOf({nullptr, speed_}), 0, 4, 3, 1);
    grid->addWidget(dCurrent_, 0, 6);
    grid->addWidget(qCurrent_, 2, 6);
    grid->addWidget(motor_, 0, 8, 3, 1);
    for (const int column : {1, 3, 5}) {
        grid->setColumnMinimumWidth(column, kSumGap);
        grid->setColumnStretch(column + 1, 2);
    }
    grid->setColumnStretch(0, 3);
    grid->setColumnMinimumWidth(7, kSumGap / 2);
    grid->setColumnMinimumWidth(8, 9 * kGap);
    grid->setRowMinimumHeight(1, kLane + kGap + 2);
    grid->setRowMinimumHeight(3, 3 * kLane + 2);
}

bool Cascade::event(QEvent* event) {
    // A message under a field moves the blocks, and the lines must follow.
    if (event->type() == QEvent::LayoutRequest) {
        update();
    }
    return QWidget::event(event);
}

void Cascade::paintEvent(QPaintEvent* /*event*/) {
    const QRectF position = position_->geometry();
    const QRectF speed = speed_->geometry();
    const QRectF q = qCurrent_->geometry();
    const QRectF d = dCurrent_->geometry();
    const QRectF motor = motor_->geometry();
    const double mainY = std::max({position.center().y(), speed.center().y(), q.center().y()}) - kGap;
    const double dY = d.center().y();
    DiagramPainter painter(this);

    painter.sum(QRectF(profile_->geometry()).right(), sumBefore(position, mainY), position.left());
    painter.sum(position.right(), sumBefore(speed, mainY), speed.left());
    painter.sum(speed.right(), sumBefore(q, mainY), q.left());
    painter.sum(d.left() - kSumGap, sumBefore(d, dY), d.left());
    painter.text({d.left() - kSumGap, dY - 6}, "0");
    painter.arrow({{q.right(), mainY}, {motor.left(), mainY}}, colors().accent);
    painter.arrow({{d.right(), dY}, {motor.left(), dY}}, colors().accent);

    const auto fromMotor = [&motor](int lane) {
        const double x = motor.left() + motor.width() * lane / 4;
        return QPolygonF{QPointF(x, motor.bottom()), QPointF(x, motor.bottom() + lane * kLane)};
    };
    painter.feedback({QPointF(motor.left(), d.bottom() + kLane)}, sumBefore(d, dY), tr("actual current d"));
    painter.feedback(fromMotor(1), sumBefore(q, mainY), tr("actual current q"));
    painter.feedback(fromMotor(2), sumBefore(speed, mainY), tr("actual speed"));
    painter.feedback(fromMotor(3), sumBefore(position, mainY), tr("actual position"));
}

}  // namespace servodesk::ui
