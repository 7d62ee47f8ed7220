#pragma once

#include "app/objects/object_link.h"
#include "app/scope/sampler.h"

namespace servodesk {

/// Reads the channels by SDO, one after another.
class PollingSampler : public Sampler {
public:
    explicit PollingSampler(ObjectLink& link) : link_(link) {}

    std::vector<std::string> usualChannels() const override;
    Task<Result<>> probe() override { co_return Result<>{}; }
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;
    std::string bottleneck() const override { return {}; }

    bool hasRecorder() const override { return false; }
    Result<Nanoseconds> recorderPeriod(const std::vector<ParameterRef>& channels,
                                       Nanoseconds duration) const override;
    Task<Result<>> startRecorder(std::vector<ParameterRef> channels, Nanoseconds duration) override;
    Task<Result<>> awaitRecorder(std::function<void(double)> progress, Cancellation cancellation) override;
    Task<Result<std::vector<Sweep>>> fetchRecording(std::function<void(double)> progress,
                                                    Cancellation cancellation) override;

private:
    ObjectLink& link_;
    std::vector<ParameterRef> polled_;
    /// No sweep begins before this, so that a simulator which answers at once does not take the whole thread.
    Nanoseconds nextSweepAt_{0};
};

}  // namespace servodesk
