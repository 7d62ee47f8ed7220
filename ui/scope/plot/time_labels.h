#pragma once

#include "ui/scope/plot/text_cache.h"
#include "ui/scope/plot_content.h"

/// What is written along the time axis.
namespace servodesk::ui {

struct TimeAxis {
    /// Far from the origin and zoomed in, the ticks count from this time: "3599.999 s" and "+20 µs".
    QString base;
    std::vector<Tick> ticks;
};

/// With room between its labels.
TimeAxis timeAxisOf(TimeRange times, int width, const TextCache& text);

/// In s, ms or µs, without trailing zeros, rounded to `resolution`, which is a power of ten.
QString formatTime(Nanoseconds time, Nanoseconds resolution);

struct AxisFlag {
    enum class Kind { CursorA, CursorB, Difference, Trigger };

    Kind kind = Kind::CursorA;
    QString text;
    QRect area;
};

/// The flags of the cursors and the trigger within `row`, none over another. `lanes` spans `times`. The flag
/// of a cursor that is out of view waits at that side.
std::vector<AxisFlag> layOutFlags(const Cursors& cursors, bool hasTrigger, TimeRange times, QRect lanes,
                                  QRect row, const TextCache& text);

}  // namespace servodesk::ui
