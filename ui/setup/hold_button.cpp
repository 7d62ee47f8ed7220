#include "ui/setup/hold_button.h"

#include <QKeyEvent>

namespace servodesk::ui {
namespace {

/// X11 repeats a key as a release and a press, and under load Qt fails to mark some of them.
constexpr std::chrono::milliseconds kRepeatGap{30};
/// A key that is still down repeats within this time of the window's return.
constexpr std::chrono::milliseconds kFirstRepeat{100};

}  // namespace

HoldButton::HoldButton(Scheduler& scheduler, std::function<void()> began, std::function<void()> ended)
    : scheduler_(scheduler), began_(std::move(began)), ended_(std::move(ended)) {
    setFocusPolicy(Qt::StrongFocus);
}

void HoldButton::hold() {
    if (!std::exchange(isHeld_, true)) {
        setDown(true);
        began_();
    }
}

void HoldButton::release() {
    spaceRelease_.stop();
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
        case QEvent::WindowActivate: repeatsUntil_ = scheduler_.now() + kFirstRepeat; break;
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
        return;
    }
    spaceRelease_.stop();
    const bool hasReleasesStamp = event->timestamp() != 0 && event->timestamp() == spaceReleaseStamp_;
    if (!event->isAutoRepeat() && !hasReleasesStamp && scheduler_.now() > repeatsUntil_) {
        hold();
    }
}

void HoldButton::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        repeatsUntil_ = scheduler_.now() + kRepeatGap;
        spaceReleaseStamp_ = event->timestamp();
        spaceRelease_.start(kRepeatGap, [this] { release(); });
    }
}

}  // namespace servodesk::ui
