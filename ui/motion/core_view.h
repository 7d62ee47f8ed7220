#pragma once

#include <QWidget>

#include "ui/motion/core_axes.h"

namespace servodesk::ui {

/// What every part of the Motion and Bus workspaces works on. Both outlive it.
struct MotionContext {
    Machine& machine;
    motion::MotionService& service;
};

/// A widget that follows the motion core and the project's axes, only while it is visible.
class CoreView : public QWidget {
protected:
    explicit CoreView(const MotionContext& context) : context_(context) {}

    Machine& machine() const { return context_.machine; }
    motion::MotionService& service() const { return context_.service; }

    /// Called on showing, on any change, and many times a second while the core runs.
    virtual void refresh() = 0;

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refreshSoon();

    MotionContext context_;
    bool refreshIsDue_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
