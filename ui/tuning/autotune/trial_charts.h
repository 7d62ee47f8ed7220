#pragma once

#include "app/tuning/history/history.h"
#include "ui/tuning/response/loop_charts.h"

namespace servodesk::ui {

/// The speed loop as it was predicted and as it was then measured. Absent if a run is gone or gave no model.
std::optional<LoopPicture> trialPicture(const tuner::History& history, const tuner::Trial& trial,
                                        const QString& currentUnit);

struct TitledStep {
    QString title;
    std::shared_ptr<const tuner::StepRun> run;
};
/// Each in per cent of its own size, since guarded steps shrink as the gain grows. The first is on top.
Chart comparedStepsChart(const std::vector<TitledStep>& steps);

/// The speed steps with the gains after and before a trial by steps, as far as they are still kept.
std::vector<TitledStep> stepsOfTrial(const tuner::History& history, const tuner::Trial& trial);

}  // namespace servodesk::ui
