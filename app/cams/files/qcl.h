#pragma once

#include <string_view>

#include "app/cams/files/cam_files.h"

/// Assignments in QCL, the language of QEM's controllers: `AxisX:codeG1 = 132`.
namespace servodesk::cams {

/// A cam for each device that is given a codeG, in the order of the text. It also takes the device's
/// resolutions and decpt. No statement is run, so a cell needs a number or a constant of a CONST section, and
/// may be given only one value.
Result<std::vector<LoadedCam>> parseQcl(std::string_view text);

/// Every cell of every used row, so that nothing of an older table is left in them. The resolutions are the
/// machine's, and stand only in a comment.
std::string qclOf(const CamDesign& design);

/// Whether it assigns to a device's sector.
bool looksLikeQcl(std::string_view text);

}  // namespace servodesk::cams
