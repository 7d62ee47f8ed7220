#include "ui/setup/hold_button.h"

#include <QKeyEvent>

namespace servodesk::ui {

HoldButton::HoldButton(std::function<void()> began, std::function<void()> ended)
    : began_(std::move(began)), ended_(std::move(ended)) {
    setFocusPolicy(Qt::StrongFocus);
}

void HoldButton::hold() {
    if (!std::exchange(isHeld_, true)) {
        setDown(true);
        began_();
    }
}

void HoldButton::release() {
    if (std::exchange(isHeld_, false)) {
        setDown(false);
        ended_();
    }
}

bool HoldButton::event(QEvent* event) {
    switch (event->type()) {
        case QEvent::FocusOut:
        case QEvent::Hide:
        case QEvent::WindowDeactivate:
        case QEvent::WindowBlocked:
        case QEvent::EnabledChange:
        case QEvent::ContextMenu: release(); break;
        default: break;
    }
    return QPushButton::event(event);
}

void HoldButton::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        hold();
    }
}

void HoldButton::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton && !rect().contains(event->position().toPoint())) {
        release();
    }
}

void HoldButton::mouseReleaseEvent(QMouseEvent* /*event*/) {
    release();
}

void HoldButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space) {
        // A second key can swallow the release of the first.
        release();
        QPushButton::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        hold();
    }
}

void HoldButton::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        release();
    }
}

}  // namespace servodesk::ui
