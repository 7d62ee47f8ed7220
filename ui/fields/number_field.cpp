#include "ui/fields/number_field.h"

#include <QKeyEvent>

#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

NumberField::NumberField(Device& device, const std::string& name, const QString& caption, int digits)
    : Field(device, name), edit_(new UnitEdit) {
    edit_->setObjectName(qt(name));
    edit_->setPlaceholderText(unknownValueText());
    edit_->installEventFilter(this);
    setEditorSize(edit_, digits);
    addMarkedRow(captionedRow(plainLabel(captionOr(caption)), edit_));
    connect(edit_, &QLineEdit::returnPressed, this, [this] { commit(); });
    connect(edit_, &QLineEdit::textEdited, this, [this] {
        edited_ = true;
        edit_->setState(Look::Edited);
        showProblem({});
    });

    if (parameter().reciprocal) {
        otherUnit_ = new LinkButton;
        otherUnit_->setObjectName(qt(name) + "_unit");
        otherUnit_->setToolTip(tr("Click to enter the value in this unit."));
        addHint(otherUnit_);
        connect(otherUnit_, &LinkButton::clicked, this, [this] {
            entersReciprocal_ = !entersReciprocal_;
            revert();
        });
    } else if (parameter().isPosition && device.axis() != nullptr) {
        axisUnit_ = plainLabel({}, Look::Muted);
        axisUnit_->setObjectName(qt(name) + "_unit");
        addHint(axisUnit_);
    }
}

void NumberField::showValue(const std::optional<Value>& value) {
    edit_->setReadOnly(!isWritable());
    edited_ = edited_ && isWritable();
    showOtherUnit(value);
    if (edited_) {
        return;
    }
    const QString own = value ? qt(parameter().display(*value)) : QString();
    const QString text = entersReciprocal_ ? reciprocalText(value) : own;
    if (text != edit_->text()) {
        edit_->setText(text);
        edit_->setCursorPosition(0);
        // Else the next digits typed would be joined to a number that the user has not seen arrive.
        if (edit_->hasFocus()) {
            edit_->selectAll();
        }
    }
    edit_->setState(Look::Plain);
}

void NumberField::showOtherUnit(const std::optional<Value>& value) {
    if (axisUnit_ != nullptr) {
        axisUnit_->setText(inAxisUnit(value));
    }
    const std::optional<ReciprocalUnit>& reciprocal = parameter().reciprocal;
    if (otherUnit_ == nullptr || !reciprocal) {
        edit_->setUnit(qt(parameter().unit));
        return;
    }
    // "ms to 3000 rpm" is too long for the entry, so all but its first word goes underneath.
    const QString unit = qt(reciprocal->unit);
    if (entersReciprocal_) {
        const QString rate = qt(value ? parameter().displayWithUnit(*value) : parameter().unit);
        edit_->setUnit(unit.section(u' ', 0, 0));
        otherUnit_->setText(unit.section(u' ', 1) + " ⇄ " + rate);
    } else {
        edit_->setUnit(qt(parameter().unit));
        otherUnit_->setText(("⇄ " + reciprocalText(value) + " " + unit).simplified());
    }
}

QString NumberField::reciprocalText(const std::optional<Value>& value) const {
    const std::optional<ReciprocalUnit>& reciprocal = parameter().reciprocal;
    const double number = value ? toNumber(*value).value_or(0) : 0;
    return reciprocal && number != 0 ? qt(formatRounded(reciprocal->product / number, 2)) : QString();
}

Result<Value> NumberField::typedValue() const {
    const std::string text = edit_->text().toStdString();
    const std::optional<ReciprocalUnit>& reciprocal = parameter().reciprocal;
    if (!entersReciprocal_ || !reciprocal) {
        return parameter().parse(text);
    }
    const Result<double> typed = parseNumber(text);
    if (!typed) {
        return fail(typed.error());
    }
    if (*typed <= 0) {
        return fail(Cause::Invalid, tr("The time must be above zero.").toStdString());
    }
    Value value = reciprocal->product / *typed;
    if (const Result<> allowed = parameter().check(value); !allowed) {
        return fail(allowed.error());
    }
    return value;
}

void NumberField::commit() {
    if (!edited_) {
        return;
    }
    const Result<Value> value = typedValue();
    if (!value) {
        edit_->setState(Look::Error);
        showProblem(qt(value.error().message));
        return;
    }
    edited_ = false;
    edit_->selectAll();
    send(*value);
}

void NumberField::revert() {
    edited_ = false;
    showProblem({});
    refresh();
}

bool NumberField::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    const auto* focus = dynamic_cast<const QFocusEvent*>(event);
    const bool leaves = focus != nullptr && focus->lostFocus() && focus->reason() != Qt::PopupFocusReason;
    // Esc is also Stop, so it is never consumed; its shortcut check reaches us even if Stop takes the key.
    const bool escapes = key != nullptr && key->key() == Qt::Key_Escape;
    if ((leaves && edited_) || escapes) {
        revert();
    } else if (key != nullptr && event->type() == QEvent::KeyPress && key->text().size() == 1 &&
               key->text().front().isPrint()) {
        admitsChange();
    }
    return false;
}

}  // namespace servodesk::ui
