#pragma once

#include "ui/scope/trace_painter.h"

namespace servodesk::ui {

/// The narrow parts of a trace that stand out far from what lies on both sides of them. None if there are
/// none.
std::optional<TraceShape> spikesOf(const TraceShape& shape, QSize lane, double pixelRatio);

}  // namespace servodesk::ui
