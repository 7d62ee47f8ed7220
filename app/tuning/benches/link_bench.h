#pragma once

#include "app/tuning/benches/bench.h"

namespace servodesk {
class Acquisition;
struct Capture;
}  // namespace servodesk

namespace servodesk::tuner {

/// Steps by the axis's own test motions, recorded as well as its link allows.
class LinkBench final : public Bench {
public:
    explicit LinkBench(Session& session);
    ~LinkBench() override;

    Result<MotionPlan> plan(const StepTest& test) const override;
    Task<Result<>> prepare() override;
    Task<Result<StepRun>> step(StepTest test, Gains trial) override;
    double offsetTurns() const override { return offsetTurns_; }
    double startTurns() const override { return startTurns_; }

private:
    /// What is left in the direction of this step.
    double roomTurns(const StepTest& test) const;
    Motion motionOf(const StepTest& test) const;
    std::vector<std::string> channelsOf(Loop loop) const;
    Task<Result<>> watchOver(Motion motion);
    StepTraces tracesOf(const Capture& capture, const StepTest& test) const;

    Session& session_;
    Gauges gauges_;
    std::unique_ptr<Acquisition> acquisition_;
    double originTurns_ = 0;
    double startTurns_ = 0;
    double offsetTurns_ = 0;
};

}  // namespace servodesk::tuner
