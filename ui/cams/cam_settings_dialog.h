#pragma once

class QWidget;

namespace servodesk::ui {

class CamDocument;

/// The name, notes, units and resolutions of the cam on show, as one step of undo.
void showCamSettings(CamDocument& document, QWidget* parent);

}  // namespace servodesk::ui
