#pragma once

#include "ui/theme/theme.h"

/// The colours of a theme that need not be the active one. Any thread may ask.
namespace servodesk::ui {

const Colors& colorsOf(Theme theme);
QColor traceColor(int index, Theme theme);
/// `share` of `added` in `base`.
QColor blend(const QColor& base, const QColor& added, float share);

}  // namespace servodesk::ui
