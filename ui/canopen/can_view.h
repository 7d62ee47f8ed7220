#pragma once

#include "app/canopen/can_link.h"
#include "ui/fields/device_view.h"

namespace servodesk::ui {

/// A part of the CANopen workspace. While it is visible it is also refreshed ten times a second, as frames
/// come far more often than anyone can read.
class CanView : public DeviceView {
protected:
    /// The device must be on CAN.
    explicit CanView(Device& device)
        : DeviceView(device, {}), link_(*canopen::CanLink::of(device)), tick_(device.scheduler()) {}

    canopen::CanLink& link() const { return link_; }

    void showEvent(QShowEvent* event) override {
        DeviceView::showEvent(event);
        keepRefreshing();
    }

    void hideEvent(QHideEvent* event) override {
        DeviceView::hideEvent(event);
        tick_.stop();
    }

private:
    void keepRefreshing() {
        tick_.start(std::chrono::milliseconds(100), [this] {
            keepRefreshing();
            refresh();
        });
    }

    canopen::CanLink& link_;
    Timer tick_;
};

}  // namespace servodesk::ui
