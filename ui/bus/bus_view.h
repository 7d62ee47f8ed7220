#pragma once

#include "app/ethercat/bus_service.h"
#include "ui/motion/core_view.h"

namespace servodesk::ui {

/// A part of the Bus workspace.
class BusView : public CoreView {
protected:
    using CoreView::CoreView;

    BusService& bus() const { return service().bus(); }
    /// Empty while ServoDesk is master.
    QString whyNotMaster() const;
    /// Empty unless a servo on the running bus has torque.
    QString whyNotAllDisabled() const;
    /// Empty if TGM.INI may change in a way that restarts the bus.
    QString whyNoRestart() const;
    /// Gives the core this TGM.INI. It asks first if there is a `caution`, or if the core would restart.
    void askToConfigure(const QString& title, const QString& caution, const std::string& iniText);
};

}  // namespace servodesk::ui
