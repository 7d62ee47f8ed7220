#pragma once

#include "app/device/dictionary.h"
#include "protocols/base/cancellation.h"
#include "protocols/base/task.h"

namespace servodesk {

/// One sample of every channel, each with its own time.
struct Sweep {
    std::vector<Nanoseconds> times;
    std::vector<double> values;
    /// The link faltered, so the times cannot be trusted.
    bool isDoubtful = false;
};

struct SamplingPlan {
    std::string method;        ///< in words
    Nanoseconds sweepTime{0};  ///< at best
};

class LinkFeed;

/// The quickest ways in which a link can read signals. It streams one set of channels at a time, so its users
/// share it through openTap().
class Sampler {
public:
    Sampler() = default;
    virtual ~Sampler() = default;
    Sampler(const Sampler&) = delete;
    Sampler& operator=(const Sampler&) = delete;

    /// What the oscilloscope shows at first. Empty: the signals of a speed step.
    virtual std::vector<std::string> usualChannels() const { return {}; }

    /// Finds out what the drive offers, once a connection. It only reads.
    virtual Task<Result<>> probe() = 0;
    virtual Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) = 0;
    /// Of the prepared channels. Several may be under way, which keeps the link busy.
    /// Cause::Rejected means that the drive has forgotten them: prepare again.
    virtual Task<Result<Sweep>> sweep(Cancellation cancellation) = 0;
    /// Says when the adapter limits the rate more than the line does. Else empty.
    virtual std::string bottleneck() const = 0;

    virtual bool hasRecorder() const = 0;
    /// The time between samples that the drive's recorder needs to cover `duration`, or why it cannot.
    virtual Result<Nanoseconds> recorderPeriod(const std::vector<ParameterRef>& channels,
                                               Nanoseconds duration) const = 0;
    /// The drive is recording when this ends.
    virtual Task<Result<>> startRecorder(std::vector<ParameterRef> channels, Nanoseconds duration) = 0;
    /// `progress` goes from 0 to 1 in each of these two.
    virtual Task<Result<>> awaitRecorder(std::function<void(double)> progress, Cancellation cancellation) = 0;
    virtual Task<Result<std::vector<Sweep>>> fetchRecording(std::function<void(double)> progress,
                                                            Cancellation cancellation) = 0;

    /// For the taps, which own it.
    std::weak_ptr<LinkFeed> feed;
};

}  // namespace servodesk
