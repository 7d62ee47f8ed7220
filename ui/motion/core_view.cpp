#include "ui/motion/core_view.h"

#include "app/ethercat/bus_service.h"

namespace servodesk::ui {

void CoreView::showEvent(QShowEvent* /*event*/) {
    subscriptions_.clear();
    for (Signal<>* signal :
         {&machine().changed, &service().changed, &service().refreshed, &service().bus().changed}) {
        subscriptions_.push_back(signal->connect([this] { refresh(); }));
    }
    refresh();
}

void CoreView::hideEvent(QHideEvent* /*event*/) {
    subscriptions_.clear();
}

}  // namespace servodesk::ui
