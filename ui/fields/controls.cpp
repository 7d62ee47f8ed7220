#include "ui/fields/controls.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QPainter>

namespace servodesk::ui {

Remark::Remark(const QString& text, Look look) : look_(look) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setText(text);
    setLook(this, look);
    if (text.isEmpty()) {
        hide();
    }
}

void Remark::say(const QString& text, Look look) {
    setText(text);
    if (std::exchange(look_, look) != look) {
        setLook(this, look);
    }
    setHidden(text.isEmpty());
}

UnitEdit::UnitEdit() : unit_(plainLabel({}, Look::Muted)) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    unit_->setParent(this);
    unit_->setAttribute(Qt::WA_TransparentForMouseEvents);
}

void UnitEdit::setUnit(const QString& unit) {
    if (unit != unit_->text()) {
        unit_->setText(unit);
        placeUnit();
    }
}

void UnitEdit::setState(Look look) {
    if (std::exchange(look_, look) != look) {
        setLook(this, look);
    }
}

void UnitEdit::resizeEvent(QResizeEvent* event) {
    QLineEdit::resizeEvent(event);
    placeUnit();
}

void UnitEdit::placeUnit() {
    constexpr int kInset = 6;
    const int unitWidth = unit_->text().isEmpty() ? 0 : unit_->sizeHint().width();
    unit_->setGeometry(width() - unitWidth - kInset, 0, unitWidth, height());
    setTextMargins(0, 0, unitWidth > 0 ? unitWidth + 2 : 0, 0);
}

DeliberateCombo::DeliberateCombo() {
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(12);
}

void DeliberateCombo::showPopup() {
    if (!mayOpen || mayOpen()) {
        QComboBox::showPopup();
    }
}

void DeliberateCombo::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

void DeliberateCombo::keyPressEvent(QKeyEvent* event) {
    const bool isArrow = event->key() == Qt::Key_Down || event->key() == Qt::Key_Up;
    if (event->key() == Qt::Key_Space || event->key() == Qt::Key_F4 ||
        (isArrow && event->modifiers().testFlag(Qt::AltModifier))) {
        showPopup();
    } else {
        event->ignore();
    }
}

void DeliberateCombo::inputMethodEvent(QInputMethodEvent* event) {
    event->ignore();
}

RequestBox::RequestBox(const QString& text, std::function<void(bool on)> requested)
    : QCheckBox(text), requested_(std::move(requested)) {}

void RequestBox::showState(std::optional<bool> on) {
    if (on) {
        setCheckState(*on ? Qt::Checked : Qt::Unchecked);
    } else {
        setCheckState(Qt::PartiallyChecked);
    }
}

void RequestBox::nextCheckState() {
    // From an unknown state the first click asks for "off", which starts nothing.
    requested_(checkState() == Qt::Unchecked);
}

LinkButton::LinkButton(const QString& text) {
    setText(text);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setAttribute(Qt::WA_Hover);
}

QSize LinkButton::sizeHint() const {
    return {fontMetrics().horizontalAdvance(text()) + 2, fontMetrics().height()};
}

void LinkButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QFont linkFont = font();
    linkFont.setUnderline(isEnabled() && (hasFocus() || underMouse()));
    painter.setFont(linkFont);
    painter.setPen(isEnabled() ? colors().accent : colors().muted);
    painter.drawText(rect(), Qt::AlignCenter, text());
}

void setEditorSize(QWidget* editor, int digits) {
    const QFontMetrics metrics = editor->fontMetrics();
    editor->setFixedSize(metrics.horizontalAdvance(QString(digits, u'0')), metrics.height() + 9);
}

QHBoxLayout* captionedRow(QLabel* caption, QWidget* editor) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(kGap / 2);
    row->addWidget(caption, 1);
    row->addWidget(editor);
    editor->setAccessibleName(caption->text());
    return row;
}

}  // namespace servodesk::ui
