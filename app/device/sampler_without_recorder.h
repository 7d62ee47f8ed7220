#pragma once

#include "app/scope/sampler.h"

namespace servodesk {

/// For a link that reaches no recorder in the drive, and so has nothing to probe for.
class SamplerWithoutRecorder : public Sampler {
public:
    explicit SamplerWithoutRecorder(std::string reason) : refusal_{Cause::Refused, std::move(reason)} {}

    Task<Result<>> probe() override { co_return Result<>{}; }
    std::string bottleneck() const override { return {}; }

    bool hasRecorder() const override { return false; }
    Result<Nanoseconds> recorderPeriod(const std::vector<ParameterRef>& /*channels*/,
                                       Nanoseconds /*duration*/) const override {
        return fail(refusal_);
    }
    Task<Result<>> startRecorder(std::vector<ParameterRef> /*channels*/, Nanoseconds /*duration*/) override {
        co_return fail(refusal_);
    }
    Task<Result<>> awaitRecorder(std::function<void(double)> /*progress*/,
                                 Cancellation /*cancellation*/) override {
        co_return fail(refusal_);
    }
    Task<Result<std::vector<Sweep>>> fetchRecording(std::function<void(double)> /*progress*/,
                                                    Cancellation /*cancellation*/) override {
        co_return fail(refusal_);
    }

private:
    Error refusal_;
};

}  // namespace servodesk
