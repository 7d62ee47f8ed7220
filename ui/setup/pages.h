#pragma once

#include "app/device/address_map.h"
#include "ui/setup/motion_draft.h"

class QWidget;

namespace servodesk {
class Acquisition;
class Device;
}  // namespace servodesk

namespace servodesk::ui {

struct PageContext {
    Device& device;
    Acquisition* acquisition;  ///< null offline
    /// The Regulator and Testing pages run the same step.
    std::shared_ptr<MotionDraft> step;
    /// The Address map page begins with it, and keeps its unsaved edits in it.
    std::shared_ptr<std::optional<AddressMap>> mapDraft;
};

QWidget* makeServoModePage(const PageContext& context);
QWidget* makeTasksPage(const PageContext& context);
QWidget* makeMonitorPage(const PageContext& context);
QWidget* makeRegulatorPage(const PageContext& context);
QWidget* makeMotorPage(const PageContext& context);
QWidget* makeReferencePage(const PageContext& context);
QWidget* makeTestingPage(const PageContext& context);
QWidget* makeSimulatorPage(const PageContext& context);
QWidget* makeAddressMapPage(const PageContext& context);

}  // namespace servodesk::ui
