#pragma once

class QWidget;

namespace servodesk {
class Machine;
}  // namespace servodesk

namespace servodesk::ui {

class CamDocument;

/// The segments of the document's GEAR design, in the place of the table of sectors. Both outlive it.
QWidget* makeGearEditor(CamDocument& document, Machine& machine);

/// Shows the document's design as a point table with its interpolation error, saves that, loads it into an
/// axis's GEAR and couples the axis. A design for GEAR keeps the last settings that gave a table.
void showPointTableDialog(QWidget* parent, CamDocument& document, Machine& machine);

}  // namespace servodesk::ui
