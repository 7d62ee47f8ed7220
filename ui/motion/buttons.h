#pragma once

#include <functional>

#include <QPushButton>

namespace servodesk::ui {

struct ButtonSpec {
    const char* name;  ///< the object name
    QString text;
    QString icon;
    QString tip;
};

QPushButton* makePushButton(const ButtonSpec& spec, std::function<void()> clicked);
/// For a button that ends a motion. It acts on the press, like Stop.
QPushButton* makeBrakeButton(const ButtonSpec& spec, std::function<void()> pressed);
/// For a button that exists already.
void describeButton(QPushButton* button, const ButtonSpec& spec);

/// Enables the button unless there is a reason against it, which then replaces its tool tip.
void setObstacle(QPushButton* button, const QString& reason);

}  // namespace servodesk::ui
