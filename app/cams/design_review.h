#pragma once

#include "app/cams/review/review.h"

namespace servodesk::cams {

/// Of a table of sectors, or of a GEAR design, whose segments then count as its rows.
Review reviewOf(const CamDesign& design);

}  // namespace servodesk::cams
