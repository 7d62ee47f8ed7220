#pragma once

#include "app/cia402/drive_axis.h"

class QWidget;

namespace servodesk {
class Acquisition;
class MachineAxis;
}  // namespace servodesk

/// The tabs of the CiA 402 workspace.
namespace servodesk::ui {

QWidget* makeStatePage(const MachineAxis& machineAxis, cia402::DriveAxis& axis);
/// For every mode but homing.
QWidget* makeModePage(cia402::DriveAxis& axis, Acquisition* scope, cia402::Mode mode);
QWidget* makeHomingPage(cia402::DriveAxis& axis, Acquisition* scope);
QWidget* makeUnitsPage(cia402::DriveAxis& axis);

}  // namespace servodesk::ui
