#pragma once

#include "app/tuning/drive/session.h"

/// Each procedure's own plan and work. What all share, the Tuner does before and after.
namespace servodesk::tuner {

using Words = Task<Result<std::string>>;

/// A model can be measured here, and the gains have scales.
bool tunesByModel(const Session& session);
StepTest usualStepOf(const Session& session, Loop loop);

// step_test.cpp
Result<MotionPlan> planOf(Session& session, const StepTest& test);
Words perform(Session& session, StepTest test);
/// "Rise 12 ms, overshoot 4 %, settling 40 ms."
std::string describe(const StepRun& run);

// model_tuning.cpp
Result<MotionPlan> planOf(Session& session, const ResponseTest& test);
Words perform(Session& session, ResponseTest test);
Result<MotionPlan> planOf(Session& session, const FilterTest& test);
Words perform(Session& session, FilterTest test);
Result<MotionPlan> planByModel(Session& session, const GainTrial& trial);
Words performByModel(Session& session, GainTrial trial);
Result<MotionPlan> planByModel(Session& session, const Autotune& autotune);
Words performByModel(Session& session, Autotune autotune);

// guarded_steps.cpp
Result<MotionPlan> planBySteps(Session& session, const GainTrial& trial);
Words performBySteps(Session& session, GainTrial trial);
Result<MotionPlan> planBySteps(Session& session, const Autotune& autotune);
Words performBySteps(Session& session, Autotune autotune);

// checks.cpp
Result<MotionPlan> planOf(Session& session, const DirectionCheck& check);
Words perform(Session& session, DirectionCheck check);
Result<MotionPlan> planOf(Session& session, const SwitchCheck& check);
Words perform(Session& session, SwitchCheck check);
Result<MotionPlan> planOf(Session& session, const CommutationCheck& check);
Words perform(Session& session, CommutationCheck check);

}  // namespace servodesk::tuner
