#include "ui/motion/core_view.h"

#include "app/ethercat/bus_service.h"

namespace servodesk::ui {

void CoreView::showEvent(QShowEvent* /*event*/) {
    subscriptions_.clear();
    for (Signal<>* signal : {&machine().changed, &service().refreshed, &service().bus().changed}) {
        subscriptions_.push_back(signal->connect([this] { refresh(); }));
    }
    // It comes for each axis that is opened or closed.
    subscriptions_.push_back(service().changed.connect([this] { refreshSoon(); }));
    refresh();
}

void CoreView::refreshSoon() {
    if (std::exchange(refreshIsDue_, true)) {
        return;
    }
    const auto refreshIfShown = [this] {
        refreshIsDue_ = false;
        if (!subscriptions_.empty()) {
            refresh();
        }
    };
    QMetaObject::invokeMethod(this, refreshIfShown, Qt::QueuedConnection);
}

void CoreView::hideEvent(QHideEvent* /*event*/) {
    subscriptions_.clear();
}

}  // namespace servodesk::ui
