#pragma once

#include "app/device/sampler_without_recorder.h"

namespace servodesk::tgz {

class TgzLink;

/// Polls all channels in one exchange. The set-up of the drive's own recorder is not published.
class TgzSampler final : public SamplerWithoutRecorder {
public:
    explicit TgzSampler(TgzLink& link);

    std::vector<std::string> usualChannels() const override { return {"rSpeed", "aSpeed", "aIq"}; }
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;

private:
    TgzLink& link_;
    std::vector<ParameterRef> channels_;
};

}  // namespace servodesk::tgz
