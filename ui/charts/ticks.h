#pragma once

#include <vector>

#include <QString>

#include "app/scope/value_range.h"
#include "motion_core/signal/trace.h"

/// Scales, their ticks and the numbers that the oscilloscope shows.
namespace servodesk::ui {

using servodesk::ValueRange;

struct Tick {
    double share = 0;  ///< of the way along the scale
    QString label;
};

/// The first of 1, 2, 5, 10, 20 and so on that is no less than `least`.
double roundStep(double least);

/// Drawable, with a margin, and rounded so that it does not tremble with each new sample.
ValueRange automaticRange(const Extent& extent);

/// At least two, at round values, and at most `room` steps over the range. Labels keep every digit.
std::vector<Tick> valueTicks(ValueRange range, double room, const QString& unit);
/// Likewise, in s, ms or µs.
std::vector<Tick> timeTicks(TimeRange range, double room);

/// In the unit of timeTicks(), to a thousandth of `range`.
QString formatInstant(Nanoseconds time, TimeRange range);
/// All of its whole part, and a fraction up to four digits in all.
QString formatSample(double value);

}  // namespace servodesk::ui
