#pragma once

#include <memory>

#include "app/device/device.h"
#include "app/scope/capture.h"

namespace servodesk {

class Sampler;
class Tap;
struct Measure;
struct Samples;
struct SamplingPlan;

/// Fills captures from one device, and shares its link with whoever else samples it. Destroy it from the
/// event loop, right before that device.
class Acquisition {
public:
    enum class State { Idle, Streaming, RecordingInDrive, Downloading };

    explicit Acquisition(Device& device);
    ~Acquisition();
    Acquisition(const Acquisition&) = delete;
    Acquisition& operator=(const Acquisition&) = delete;

    Device& device() const { return device_; }
    State state() const { return state_; }

    /// Parameter names or raw addresses. Changing them while streaming begins a new capture.
    const std::vector<std::string>& channels() const { return channels_; }
    void setChannels(std::vector<std::string> names);

    /// Begins a new capture and samples as fast as the link allows. A link loss leaves a gap.
    Result<> start();
    /// Ends streaming, or cancels a recording in the drive.
    void stop();
    /// Streams for `duration`. Fails if the link is lost; what came until then stays in capture().
    Task<Result<>> streamFor(Nanoseconds duration);

    /// Known shortly after connecting.
    bool hasDriveRecorder() const;
    /// One shot on the drive's own clock, then the download.
    Task<Result<>> recordInDrive(Nanoseconds duration);

    /// Performs `motion` and captures it: in the drive's recorder if it has one and that is the finer
    /// way, else by streaming. Adds the signals that show this kind of motion to channels().
    Task<Result<>> recordMotion(Motion motion);

    bool isRecordingMotion() const { return isRecordingMotion_; }

    /// Null before the first. It grows while streaming.
    std::shared_ptr<const Capture> capture() const { return capture_; }
    /// The same, for adding notes and settings.
    std::shared_ptr<Capture> captureToAnnotate() { return capture_; }
    /// The capture of the motion before the one in capture(), if that was of the same kind. Else null.
    std::shared_ptr<const Capture> previousMotion() const { return previousMotion_; }

    /// Sweeps a second, as achieved.
    double rateHz() const;
    /// From 0 to 1, while recording in the drive or downloading.
    double progress() const { return progress_; }
    /// Says when the adapter, not the line, limits the rate. Else empty.
    std::string bottleneck() const;

    /// State, channels, progress or hasDriveRecorder(). Not for each sample: look at capture() on a timer.
    Signal<> changed;
    /// capture() is a new one.
    Signal<> captureBegan;

private:
    Sampler* sampler() const;
    void followDevice();
    Result<std::vector<ParameterRef>> resolveChannels() const;
    /// Ends the run before it, and begins a new capture.
    Cancellation beginRun(const std::vector<ParameterRef>& parameters, State state);
    void stopRun(const Cancellation& run);
    void setState(State state, double progress);
    /// Its samples count once a run is streaming.
    void openTapFor(const std::vector<ParameterRef>& parameters, bool survivesLoss);
    void take(const Samples& samples);
    void endStream(const Result<>& result);
    void appendGap(Nanoseconds notAfter);

    Task<Result<>> awaitStreamEnd();
    Task<Result<SamplingPlan>> awaitPlan();
    Task<Result<Cancellation>> armRecorder(std::vector<ParameterRef> parameters, Nanoseconds duration);
    Task<Result<>> download(Cancellation run);
    Task<Result<>> beginMotionCapture(Motion motion);

    Device& device_;
    State state_ = State::Idle;
    std::vector<std::string> channels_;
    std::shared_ptr<Capture> capture_;
    std::shared_ptr<const Capture> lastMotion_;
    std::shared_ptr<const Capture> previousMotion_;
    Motion::Kind lastMotionKind_ = Motion::Kind::Speed;
    double progress_ = 0;
    Cancellation run_;
    std::unique_ptr<Tap> tap_;
    std::vector<Measure> measures_;  ///< of the capture's channels
    std::function<void(Result<SamplingPlan>)> onPlan_;
    std::function<void(Result<>)> onStreamEnd_;
    bool isRecordingMotion_ = false;
    bool wasConnected_ = false;
    Subscription deviceChanged_;
    Subscription dictionaryChanged_;
    std::optional<Task<Result<>>> motionCapture_;
    TaskScope tasks_;
};

}  // namespace servodesk
