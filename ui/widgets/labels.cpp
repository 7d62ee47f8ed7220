#include "ui/widgets/labels.h"

#include <QPainter>

namespace servodesk::ui {

QLabel* plainLabel(const QString& text, Look look) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setLook(label, look);
    return label;
}

QLabel* wrappedLabel(const QString& text, Look look) {
    QLabel* label = plainLabel(text, look);
    label->setWordWrap(true);
    return label;
}

IconLabel::IconLabel(QIcon icon, int side, QWidget* parent) : QWidget(parent), icon_(std::move(icon)) {
    setFixedSize(side, side);
}

void IconLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    icon_.paint(&painter, rect(), Qt::AlignCenter, isEnabled() ? QIcon::Normal : QIcon::Disabled);
}

}  // namespace servodesk::ui
