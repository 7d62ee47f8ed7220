#pragma once

#include "app/ethercat/bus_service.h"
#include "ui/shell/banner_area.h"

namespace servodesk::ui {

/// Posts the bus's faults as banners. One cause can upset every slave, so a burst is cut short.
class BusNotices {
    Q_DECLARE_TR_FUNCTIONS(BusNotices)

public:
    /// While `workspace` is visible, it says itself why a scan or a start has failed.
    BusNotices(BusService& bus, Scheduler& scheduler, BannerArea& banners, const QWidget& workspace);

private:
    void post(const ethercat::BusEvent& event);

    BusService& bus_;
    BannerArea& banners_;
    const QWidget& workspace_;
    int inBurst_ = 0;
    Timer burst_;
    Subscription eventCame_;
};

}  // namespace servodesk::ui
