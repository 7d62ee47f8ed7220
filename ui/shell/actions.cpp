#include "ui/shell/actions.h"

#include <QPushButton>

#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

QAction* makeAction(QObject* owner, const ActionSpec& spec, std::function<void()> run) {
    auto* action = new QAction(spec.text, owner);
    action->setObjectName(spec.name);
    if (!spec.icon.isEmpty()) {
        action->setIcon(icon(spec.icon));
    }
    action->setShortcut(spec.shortcut);
    action->setAutoRepeat(false);
    QObject::connect(action, &QAction::triggered, owner, std::move(run));
    setObstacle(action, {});
    return action;
}

void setObstacle(QAction* action, const QString& reason) {
    QString tip = action->iconText().remove(u'…');
    if (!action->shortcut().isEmpty()) {
        tip += " (" + action->shortcut().toString(QKeySequence::NativeText) + ")";
    }
    action->setEnabled(reason.isEmpty());
    action->setToolTip(plainToolTip(reason.isEmpty() ? tip : tip + "\n" + reason));
}

QPushButton* makeActionButton(const char* name, const QString& text, QAction* action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    const auto follow = [button, action] {
        button->setEnabled(action->isEnabled());
        button->setToolTip(action->toolTip());
    };
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    follow();
    return button;
}

}  // namespace servodesk::ui
