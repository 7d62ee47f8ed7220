#pragma once

#include <deque>

#include "app/motion/motion_service.h"
#include "app/scope/feed/tap.h"

namespace servodesk::motion {

/// Hands on the rows of the core's recorder: a sweep for every cycle. A Tap takes them in bulk instead.
class CoreSampler final : public Sampler {
public:
    explicit CoreSampler(MotionService& service,
                         std::vector<std::string> usual = {"RefPosition", "WriteSpeed"})
        : service_(service), usual_(std::move(usual)) {}

    /// Null unless `device` is one of the motion core's.
    static MotionService* serviceOf(const Device& device);

    std::vector<std::string> usualChannels() const override { return usual_; }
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

    void take(const Samples& samples);
    void end(const Error& why);

    MotionService& service_;
    std::vector<std::string> usual_;
    std::unique_ptr<Tap> tap_;
    std::deque<Sweep> ready_;
    std::deque<Taker> takers_;
};

}  // namespace servodesk::motion
