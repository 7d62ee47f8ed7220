#pragma once

#include <deque>

#include "app/device/sampler_without_recorder.h"
#include "app/motion/motion_service.h"
#include "app/scope/feed/tap.h"

namespace servodesk::motion {

/// Hands on the rows of the core's recorder: a sweep for every cycle. A Tap takes them in bulk instead.
class CoreSampler final : public SamplerWithoutRecorder {
public:
    explicit CoreSampler(MotionService& service,
                         std::vector<std::string> usual = {"RefPosition", "WriteSpeed"});

    /// Null unless `device` is one of the motion core's.
    static MotionService* serviceOf(const Device& device);

    std::vector<std::string> usualChannels() const override { return usual_; }
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;

private:
    struct Taker {
        Cancellation cancellation;
        std::function<void(Result<Sweep>)> resolve;
    };

    void take(const Samples& samples);
    void end(const Error& why);

    MotionService& service_;
    std::vector<std::string> usual_;
    std::unique_ptr<Tap> tap_;
    std::deque<Sweep> ready_;
    std::deque<Taker> takers_;
};

}  // namespace servodesk::motion
