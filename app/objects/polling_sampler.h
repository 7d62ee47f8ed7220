#pragma once

#include "app/device/sampler_without_recorder.h"
#include "app/objects/object_link.h"

namespace servodesk {

/// Reads the channels by SDO, one after another.
class PollingSampler : public SamplerWithoutRecorder {
public:
    explicit PollingSampler(ObjectLink& link);

    std::vector<std::string> usualChannels() const override;
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;

private:
    ObjectLink& link_;
    std::vector<ParameterRef> polled_;
    /// No sweep begins before this, so that a simulator which answers at once does not take the whole thread.
    Nanoseconds nextSweepAt_{0};
};

}  // namespace servodesk
