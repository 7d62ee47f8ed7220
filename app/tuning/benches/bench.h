#pragma once

#include "app/tuning/drive/session.h"

namespace servodesk::tuner {

/// A way to step an axis and record it. It serves one procedure, which keeps inside the session's
/// TravelWindow, and also within that travel of the place where it begins.
class Bench {
public:
    Bench() = default;
    virtual ~Bench() = default;
    Bench(const Bench&) = delete;
    Bench& operator=(const Bench&) = delete;

    /// How far and how long one such step goes, or why it cannot be made.
    virtual Result<MotionPlan> plan(const StepTest& test) const = 0;
    /// Before the first step.
    virtual Task<Result<>> prepare() = 0;
    /// One step on the drive's gains with `trial` laid over them. It goes into the history, also if it is
    /// cut short.
    virtual Task<Result<StepRun>> step(StepTest test, Gains trial) = 0;
    /// Of the axis, from where the procedure began.
    virtual double offsetTurns() const = 0;
    /// Of that place, from the middle of the window.
    virtual double startTurns() const = 0;
};

std::unique_ptr<Bench> makeBench(Session& session);

/// A step's signals, in the units of StepRun.
struct StepTraces {
    Loop loop = Loop::Speed;
    tuning::Step step;
    Trace command;
    Trace response;
    Trace current;
    std::optional<double> followingErrorTurns;
    std::vector<std::string> notes;
};

/// Measures it and adds it to the history. Gives the run, or else the error of `outcome`.
Result<StepRun> fileStep(Session& session, const StepTraces& traces, const Gains& gains,
                         const Result<>& outcome);

/// The link saw too little of the rise for an overshoot to show.
bool isTooQuickToSee(const StepRun& run);

}  // namespace servodesk::tuner
