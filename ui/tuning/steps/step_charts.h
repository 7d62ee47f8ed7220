#pragma once

#include "app/tuning/history/history.h"
#include "ui/charts/chart.h"

namespace servodesk::ui {

using StepRuns = std::vector<std::shared_ptr<const tuner::StepRun>>;

/// Of a loop's steps and responses.
QString unitOfSteps(tuner::Loop loop, const std::string& currentUnit);

// The runs are of one loop: the chosen one, then those to lay over it. All are drawn upwards.

Chart stepResponseChart(const StepRuns& runs, const std::string& currentUnit);
Chart stepCurrentChart(const StepRuns& runs, const std::string& currentUnit);

}  // namespace servodesk::ui
