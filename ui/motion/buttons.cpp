#include "ui/motion/buttons.h"

#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

QPushButton* makePushButton(const ButtonSpec& spec, std::function<void()> clicked) {
    auto* button = new QPushButton;
    describeButton(button, spec);
    QObject::connect(button, &QPushButton::clicked, button, std::move(clicked));
    return button;
}

QPushButton* makeBrakeButton(const ButtonSpec& spec, std::function<void()> pressed) {
    auto* button = new QPushButton;
    describeButton(button, spec);
    QObject::connect(button, &QPushButton::pressed, button, std::move(pressed));
    return button;
}

void describeButton(QPushButton* button, const ButtonSpec& spec) {
    button->setObjectName(spec.name);
    button->setText(spec.text);
    if (!spec.icon.isEmpty()) {
        button->setIcon(icon(spec.icon));
    }
    button->setAccessibleDescription(spec.tip);
    setObstacle(button, {});
}

void setObstacle(QPushButton* button, const QString& reason) {
    // Qt would hand the keyboard to the next control, which may be one that moves the axis.
    if (!reason.isEmpty() && button->hasFocus()) {
        button->parentWidget()->setFocus();
    }
    button->setEnabled(reason.isEmpty());
    const QString tip = reason.isEmpty() ? button->accessibleDescription() : reason;
    button->setToolTip(tip.isEmpty() ? tip : plainToolTip(tip));
}

}  // namespace servodesk::ui
