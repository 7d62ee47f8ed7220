#include "app/cams/design_review.h"

#include "app/cams/gear/gear_review.h"

namespace servodesk::cams {

Review reviewOf(const CamDesign& design) {
    return design.gear ? reviewGear(design) : reviewSectors(design);
}

}  // namespace servodesk::cams
