#pragma once

#include "app/cams/review/review.h"

namespace servodesk::cams {

/// Of a design with `gear`. Its segments count as rows.
Review reviewGear(const CamDesign& design);

/// Those that leave the segments without a curve.
std::vector<Finding> errorsOfSegments(const GearCam& cam);

}  // namespace servodesk::cams
