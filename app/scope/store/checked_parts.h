#pragma once

#include "motion_core/signal/segment.h"

namespace servodesk::capture_format {

/// Whether the straight line of the times stays between the first and the last, and ends on them if it is all
/// there is.
bool hasFittingTimeCode(const SegmentOutline& outline);

/// A checksum shows only that a part is as it was written. These parts also count as damaged if their times
/// are out of order, or contradict the outline.
std::shared_ptr<const PartSource> withTimesChecked(std::shared_ptr<const PartSource> source,
                                                   const SegmentOutline& outline);

}  // namespace servodesk::capture_format
