#pragma once

#include "app/scope/sampler.h"

namespace servodesk::tgz {

class TgzLink;

/// Polls all channels in one exchange. The set-up of the drive's own recorder is not published.
class TgzSampler final : public Sampler {
public:
    explicit TgzSampler(TgzLink& link) : link_(link) {}

    std::vector<std::string> usualChannels() const override { return {"rSpeed", "aSpeed", "aIq"}; }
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
    TgzLink& link_;
    std::vector<ParameterRef> channels_;
};

}  // namespace servodesk::tgz
