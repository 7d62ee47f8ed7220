#pragma once

#include <functional>

class QWidget;

namespace servodesk {
class Machine;
namespace cams {
struct CamDesign;
struct PointSettings;
}  // namespace cams
}  // namespace servodesk

namespace servodesk::ui {

class CamDocument;

/// The segments of the document's GEAR design, in the place of the table of sectors. Both outlive it.
QWidget* makeGearEditor(CamDocument& document, Machine& machine);

/// Shows any design as a point table with its interpolation error, saves that, loads it into an axis's GEAR
/// and couples the axis. On closing, `kept` gets the last settings that gave a table.
void showPointTableDialog(QWidget* parent, const cams::CamDesign& design, Machine& machine,
                          std::function<void(const cams::PointSettings&)> kept = {});

}  // namespace servodesk::ui
