#pragma once

#include "app/project/machine.h"
#include "ui/shell/banner_area.h"

namespace servodesk::ui {

/// What the user must know about the axes now, most urgent first.
std::vector<Banner> conditionsOf(const Machine& machine, const std::function<void()>& showTraffic);

}  // namespace servodesk::ui
