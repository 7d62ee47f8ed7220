#pragma once

#include <string>

#include "protocols/base/result.h"
#include "protocols/base/task.h"

namespace servodesk::ui {

class MainWindow;

/// Opens `fileOrDevice` in the empty window, and saves a PNG of every page in `folder`. If that names no
/// device, it runs two steps on the demo, and gears two virtual axes. No other device is written to.
Task<Result<>> saveScreenshots(MainWindow& window, Scheduler& scheduler, std::string fileOrDevice,
                               std::string folder);

}  // namespace servodesk::ui
