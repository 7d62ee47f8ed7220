#include "ui/widgets/dialog_shield.h"

#include <algorithm>
#include <vector>

#include <QDialog>
#include <QEvent>
#include <QPointer>

#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

std::vector<QPointer<QDialog>>& shieldedDialogs() {
    static std::vector<QPointer<QDialog>> dialogs;
    return dialogs;
}

/// Releases pass, since they only ever end something.
bool beginsSomething(const QEvent& event) {
    switch (event.type()) {
        case QEvent::MouseButtonPress:
        case QEvent::MouseButtonDblClick:
        case QEvent::Wheel:
        case QEvent::KeyPress:
        case QEvent::Shortcut:
        case QEvent::ContextMenu:
        case QEvent::Drop: return true;
        case QEvent::Close: return event.spontaneous();
        default: return false;
    }
}

bool isExempt(const QObject* receiver, const QDialog* dialog) {
    // A window only hands events on to its widgets, where they are judged.
    if (receiver->isWindowType() || dynamic_cast<const StopButton*>(receiver) != nullptr) {
        return true;
    }
    for (; receiver != nullptr; receiver = receiver->parent()) {
        const auto* widget = qobject_cast<const QWidget*>(receiver);
        // A completer's list has no parent.
        if (receiver == dialog || (widget != nullptr && widget->windowType() == Qt::Popup)) {
            return true;
        }
    }
    return false;
}

class DialogShield : public QObject {
public:
    explicit DialogShield(QDialog* dialog) : QObject(dialog), dialog_(dialog) {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override {
        if (!beginsSomething(*event) || topDialog() != dialog_ || isExempt(receiver, dialog_)) {
            return false;
        }
        dialog_->raise();
        dialog_->activateWindow();
        event->setAccepted(event->type() != QEvent::Close);
        return true;
    }

private:
    QDialog* dialog_;
};

}  // namespace

void shieldBehind(QDialog* dialog) {
    std::erase(shieldedDialogs(), nullptr);
    shieldedDialogs().emplace_back(dialog);
    new DialogShield(dialog);
}

QDialog* topDialog() {
    const auto& dialogs = shieldedDialogs();
    const auto open = std::find_if(dialogs.rbegin(), dialogs.rend(), [](const QPointer<QDialog>& dialog) {
        return dialog && dialog->isVisible();
    });
    return open == dialogs.rend() ? nullptr : open->data();
}

}  // namespace servodesk::ui
