#pragma once

#include <functional>

#include <QPushButton>

#include "protocols/base/scheduler.h"

namespace servodesk::ui {

/// Held with the left mouse button or Space. Whatever else happens to it ends the hold, and only a fresh
/// press begins another.
class HoldButton : public QPushButton {
public:
    HoldButton(Scheduler& scheduler, std::function<void()> began, std::function<void()> ended);

    bool isHeld() const { return isHeld_; }
    void release();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    void hold();

    Scheduler& scheduler_;
    Timer spaceRelease_{scheduler_};
    /// Until then, or with this time stamp, a press of Space is only the keyboard repeating.
    Nanoseconds repeatsUntil_ = Nanoseconds::min();
    quint64 spaceReleaseStamp_ = 0;
    std::function<void()> began_;
    std::function<void()> ended_;
    bool isHeld_ = false;
};

}  // namespace servodesk::ui
