#pragma once

#include <functional>

#include "app/cams/wizards/wizards.h"

class QWidget;

namespace servodesk::ui {

/// Asks for the wizard's numbers beside a preview. Each entry is named by its field's key, and the button
/// that calls `done` is named "confirm". The new design has the units and limits of `current`.
void showCamWizard(cams::WizardKind kind, QWidget* parent, const cams::CamDesign& current,
                   std::function<void(cams::CamDesign)> done);

}  // namespace servodesk::ui
