#pragma once

#include "app/scope/sampler.h"
#include "protocols/tga/extras.h"

namespace servodesk::tga {

class TgaLink;

/// Samples by scope reads, block reads or single reads, whichever the safe probe finds.
class TgaSampler final : public Sampler {
public:
    explicit TgaSampler(TgaLink& link) : link_(link) {}

    /// After connecting: it may be another drive.
    void forgetDrive();

    Task<Result<>> probe() override;
    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override;
    Task<Result<Sweep>> sweep(Cancellation cancellation) override;
    std::string bottleneck() const override;

    bool hasRecorder() const override;
    Result<Nanoseconds> recorderPeriod(const std::vector<ParameterRef>& channels,
                                       Nanoseconds duration) const override;
    Task<Result<>> startRecorder(std::vector<ParameterRef> channels, Nanoseconds duration) override;
    Task<Result<>> awaitRecorder(std::function<void(double)> progress, Cancellation cancellation) override;
    Task<Result<std::vector<Sweep>>> fetchRecording(std::function<void(double)> progress,
                                                    Cancellation cancellation) override;

private:
    struct Abilities {
        BoardInfo board;
        bool readsBlocks = false;
        bool hasScope = false;
    };
    /// One exchange of a sweep, whose reply holds these channels one after the other.
    struct Portion {
        Request request;
        std::vector<std::size_t> channels;
    };
    struct Schedule {
        std::vector<ParameterRef> channels;
        std::vector<Portion> portions;
    };
    struct Recording {
        std::vector<ParameterRef> channels;
        std::size_t samples = 0;
        std::size_t sampleBytes = 0;
        std::int64_t ticksPerSample = 1;
        Nanoseconds period{0};
        Nanoseconds startedAt{0};
    };

    Task<Result<Abilities>> findAbilities();
    /// The data of a successful reply; nothing if the drive refuses, garbles or ignores the request.
    Task<Result<std::optional<Bytes>>> ask(Request request);
    /// An error status is an error here.
    Task<Result<Answer>> command(Request request, Dispatch dispatch);
    Result<std::vector<Variable>> variablesOf(const std::vector<ParameterRef>& channels) const;
    Result<Recording> planRecording(const std::vector<ParameterRef>& channels, Nanoseconds duration) const;
    void noteTiming(const Request& request, const Answer& answer);

    TgaLink& link_;
    std::optional<Abilities> abilities_;
    std::vector<std::function<void(Result<>)>> waitingForProbe_;
    std::shared_ptr<const Schedule> schedule_;
    Recording recording_;
    double overheadS_ = 0;
    double wireS_ = 0;
    TaskScope tasks_;
};

}  // namespace servodesk::tga
