#pragma once

#include <functional>

#include "app/project/machine_axis.h"

class QWidget;

/// Both need an axis that has controls, and have the window show what goes wrong.
namespace servodesk::ui {

/// True if the axis is then under control.
bool takeControlOrReport(const MachineAxis& axis);

/// Enables the chosen axis. Asks first for the limits that a real axis lacks, and if the axis could then move
/// by itself. `isStillWanted` has the last word, since an answer can take a while. `next` follows unless the
/// user cancels.
void enableAfterWarning(QWidget* parent, const MachineAxis& axis, std::function<bool()> isStillWanted,
                        std::function<void()> next = {});

}  // namespace servodesk::ui
