#include "ui/cams/panels/design_entry.h"

#include <QKeyEvent>
#include <QToolTip>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

DesignEntry::DesignEntry(CamDocument& document, const Spec& spec, Setter set)
    : NumberEntry(spec), document_(document), set_(std::move(set)) {
    setEditorSize(this, 17);
}

void DesignEntry::showValue(std::optional<double> value, const QString& unit) {
    if (std::exchange(unit_, unit) != unit) {
        setUnit(unit);
    }
    if (const QString text = value ? qt(formatNumber(*value)) : QString();
        std::exchange(shown_, text) != text) {
        revert();
    }
}

void DesignEntry::revert() {
    setText(shown_);
    setState(Look::Plain);
}

void DesignEntry::commit() {
    if (!isModified()) {
        return;
    }
    cams::CamDesign next = document_.design();
    const Result<> checked = read().and_then([&](std::optional<double> value) {
        set_(next, value);
        return cams::checkSettings(next);
    });
    if (checked) {
        document_.edit(tr("Change \"%1\"").arg(accessibleName()), std::move(next));
        revert();
    } else {
        setState(Look::Error);
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(reasonOf(checked)), this);
    }
}

void DesignEntry::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
    } else if (event->key() == Qt::Key_Escape) {
        revert();
    } else {
        NumberEntry::keyPressEvent(event);
    }
}

void DesignEntry::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        commit();
        // The field must not show a value that the figures do not rest on.
        revert();
    }
    NumberEntry::focusOutEvent(event);
}

}  // namespace servodesk::ui
