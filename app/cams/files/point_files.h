#pragma once

#include "app/cams/gear/point_table.h"

namespace servodesk::cams {

/// By extension: for .recipe, statements that load it for servo 1's GEAR and start nothing; else a CSV. Both
/// begin with comments that give the registers and the interpolation error.
Result<> savePointTable(const std::string& path, const PointTable& table, const CamDesign& design);

}  // namespace servodesk::cams
