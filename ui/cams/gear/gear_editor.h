#pragma once

class QWidget;

namespace servodesk {
class Machine;
namespace cams {
struct CamDesign;
}
}  // namespace servodesk

namespace servodesk::ui {

class CamDocument;

/// The segments of the document's GEAR design, in the place of the table of sectors. Both outlive it.
QWidget* makeGearEditor(CamDocument& document, Machine& machine);

/// Shows any design as a point table with its interpolation error, saves that, loads it into an axis's GEAR
/// and couples the axis.
void showPointTableDialog(QWidget* parent, const cams::CamDesign& design, Machine& machine);

}  // namespace servodesk::ui
