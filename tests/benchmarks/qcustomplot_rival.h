#pragma once

#include <functional>

#include <QSize>

#include "app/scope/capture.h"

namespace servodesk::test {

/// Shows the capture in QCustomPlot at its fastest settings, a lane for each channel. Calling the result
/// shows that part and repaints. It is empty if the benchmarks were built without QCustomPlot.
std::function<void(TimeRange)> showInQCustomPlot(const Capture& capture, QSize size);

}  // namespace servodesk::test
