#pragma once

#include <deque>

#include "app/motion/motion_service.h"
#include "app/scope/sampler.h"

namespace servodesk::motion {

/// Hands on the rows of the core's recorder: a sweep for every cycle.
class CoreSampler final : public Sampler {
public:
    explicit CoreSampler(MotionService& service) : service_(service), drainTimer_(service.scheduler()) {}
    ~CoreSampler() override;

    std::vector<std::string> usualChannels() const override { return {"RefPosition", "WriteSpeed"}; }
    Task<Result<>> probe() override;
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;
    std::string bottleneck() const override { return {}; }

    // Streaming misses no cycle, so a single shot would add nothing.
    bool hasRecorder() const override { return false; }
    Result<Nanoseconds> recorderPeriod(const std::vector<ParameterRef>& channels,
                                       Nanoseconds duration) const override;
    Task<Result<>> startRecorder(std::vector<ParameterRef> channels, Nanoseconds duration) override;
    Task<Result<>> awaitRecorder(std::function<void(double)> progress, Cancellation cancellation) override;
    Task<Result<std::vector<Sweep>>> fetchRecording(std::function<void(double)> progress,
                                                    Cancellation cancellation) override;

private:
    struct Taker {
        Cancellation cancellation;
        std::function<void(Result<Sweep>)> resolve;
    };

    void drain();
    void drainSoon();
    /// Absent while the cycle has yet to make it.
    std::optional<Result<Sweep>> nextSweep();
    void endRecording();

    MotionService& service_;
    std::shared_ptr<core::Recording> recording_;
    core::Recording::Row row_;
    bool hasRow_ = false;  ///< that has not been handed on
    std::optional<std::uint64_t> nextCycle_;
    std::deque<Taker> takers_;
    Timer drainTimer_;
};

}  // namespace servodesk::motion
