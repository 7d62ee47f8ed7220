#include "app/scope/acquisition.h"

#include <algorithm>
#include <cmath>

#include "app/scope/feed/measure.h"
#include "app/scope/feed/tap.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;

/// Hours at any serial rate, in about 100 MB a channel.
constexpr std::size_t kMostSweeps = 4'000'000;
/// Shown before and after a motion.
constexpr Nanoseconds kLeadIn = 80ms;
/// A position loop is still closing its error when the profile has ended.
constexpr double kMoveSettlingS = 0.4;

bool isMove(Motion::Kind kind) {
    return kind != Motion::Kind::Speed && kind != Motion::Kind::Torque;
}

std::string sizeOf(const Motion& motion) {
    switch (motion.kind) {
        case Motion::Kind::Torque: return Text::tr("%1 A").arg(motion.value);
        case Motion::Kind::Jog:
        case Motion::Kind::Speed: return Text::tr("%1 rpm").arg(motion.value);
        case Motion::Kind::Absolute: return Text::tr("To %1 inc").arg(motion.value);
        default: return Text::tr("By %1 inc").arg(motion.value);
    }
}

std::vector<std::string> signalsOf(Motion::Kind kind) {
    switch (kind) {
        case Motion::Kind::Torque: return {"desired_current", "q_current", "actual_speed"};
        case Motion::Kind::Speed: return {"desired_speed", "actual_speed", "q_current"};
        default: return {"actual_position", "position_error", "actual_speed"};
    }
}

std::vector<std::string> gainsOf(Motion::Kind kind) {
    switch (kind) {
        case Motion::Kind::Torque: return {"q_current_kp", "q_current_ki"};
        case Motion::Kind::Speed: return {"speed_kp", "speed_ki"};
        default: return {"position_kp", "speed_kp", "speed_ki"};
    }
}

}  // namespace

Acquisition::Acquisition(Device& device) : device_(device), channels_(signalsOf(Motion::Kind::Speed)) {
    if (sampler() != nullptr && !sampler()->usualChannels().empty()) {
        channels_ = sampler()->usualChannels();
    }
    deviceChanged_ = device.changed.connect([this] { followDevice(); });
    dictionaryChanged_ = device.dictionaryChanged.connect([this] {
        // A channel's name may stand for another address now.
        if (state_ == State::Streaming && !device_.acceptsMoreParameters()) {
            stop();
        }
    });
    followDevice();
}

Acquisition::~Acquisition() {
    run_.cancel();
}

void Acquisition::followDevice() {
    const bool isConnected = device_.state() == Device::State::Connected;
    if (!std::exchange(wasConnected_, isConnected) && isConnected && sampler() != nullptr) {
        tasks_.run(sampler()->probe(), [this](const Result<>&) { changed.notify(); });
    }
}

Sampler* Acquisition::sampler() const {
    return device_.link().sampler();
}

void Acquisition::setChannels(std::vector<std::string> names) {
    if (names == channels_) {
        return;
    }
    channels_ = std::move(names);
    const Result<> restarted = state_ == State::Streaming && !isRecordingMotion_ ? start() : Result<>();
    if (!restarted) {
        stop();
        device_.notice.notify(Severity::Information,
                              Text::tr("The oscilloscope has stopped. %1").arg(restarted.error().message));
    }
    changed.notify();
}

Result<std::vector<ParameterRef>> Acquisition::resolveChannels() const {
    if (sampler() == nullptr) {
        return fail(Cause::Refused, Text::tr("The oscilloscope needs a drive."));
    }
    if (channels_.empty()) {
        return fail(Cause::Invalid, Text::tr("Choose at least one channel."));
    }
    std::vector<ParameterRef> parameters;
    for (const std::string& name : channels_) {
        if (const Result<> usable =
                device_.checkReady().and_then([&] { return device_.checkAvailable(name); });
            !usable) {
            return fail(usable.error());
        }
        parameters.push_back(*device_.resolve(name));
    }
    return parameters;
}

Cancellation Acquisition::beginRun(const std::vector<ParameterRef>& parameters, State state) {
    run_.cancel();
    run_ = {};
    measures_.clear();
    capture_ = std::make_shared<Capture>();
    capture_->device = device_.address().text();
    capture_->created = wallClockText();
    capture_->simulated = device_.identity().simulated;
    capture_->origin = device_.scheduler().now();
    for (const ParameterRef& parameter : parameters) {
        const Measure& measure = measures_.emplace_back(measureOf(device_, parameter));
        capture_->channels.push_back({measure.name, measure.label, measure.unit});
    }
    previousMotion_ = isRecordingMotion_ ? lastMotion_ : nullptr;
    progress_ = 0;
    state_ = state;
    const Cancellation run = run_;
    captureBegan.notify();
    changed.notify();
    return run;
}

void Acquisition::setState(State state, double progress) {
    state_ = state;
    progress_ = progress;
    changed.notify();
}

Result<> Acquisition::start() {
    if (isRecordingMotion_) {
        return fail(Cause::Refused, Text::tr("A test is being recorded."));
    }
    return resolveChannels().map([this](const std::vector<ParameterRef>& parameters) {
        openTapFor(parameters, true);
        tasks_.run(awaitStreamEnd(), [this](const Result<>& result) {
            if (!result) {
                device_.notice.notify(Severity::Error, result.error().message);
            }
        });
        beginRun(parameters, State::Streaming);
    });
}

void Acquisition::stop() {
    if (tap_) {
        tap_->flush();
    }
    endStream({});
    run_.cancel();
    setState(State::Idle, 0);
}

Task<Result<>> Acquisition::streamFor(Nanoseconds duration) {
    const Result<std::vector<ParameterRef>> parameters = resolveChannels();
    CO_CHECK(parameters);
    CO_TRY(sampler()->probe());
    openTapFor(*parameters, false);
    const Task<Result<>> streaming = awaitStreamEnd();
    const Cancellation run = beginRun(*parameters, State::Streaming);
    Timer end(device_.scheduler());
    end.start(duration, [this, run] { stopRun(run); });
    const Result<> streamed = co_await streaming;
    CO_CHECK(streamed);
    // A drive that fell silent just before the end has not had its three tries yet.
    const Result<Value> last = co_await device_.read(parameters->front()->name);
    if (!last) {
        appendGap(device_.scheduler().now());
    }
    co_return last.map([](const Value&) {});
}

void Acquisition::stopRun(const Cancellation& run) {
    if (!run.isCancelled()) {
        stop();
    }
}

void Acquisition::openTapFor(const std::vector<ParameterRef>& parameters, bool survivesLoss) {
    endStream({});
    TapHandlers handlers{[this](const std::shared_ptr<const Samples>& samples) { take(*samples); }};
    handlers.planned = [this](const SamplingPlan& plan) {
        if (onPlan_) {
            device_.scheduler().post([resolve = std::exchange(onPlan_, nullptr), plan] { resolve(plan); });
        } else if (state_ == State::Streaming) {
            capture_->method = plan.method;
            changed.notify();
        }
    };
    handlers.failed = [this, survivesLoss](const Error& error, bool isFinal) {
        if (isFinal || (error.isLinkFailure() && !survivesLoss)) {
            endStream(fail(error));
            stop();
        }
    };
    tap_ = openTap(device_, std::move(handlers));
    Probes probes;
    for (const ParameterRef& parameter : parameters) {
        measureOf(device_, parameter).addProbesTo(probes);
    }
    tap_->setProbes(std::move(probes));
}

void Acquisition::endStream(const Result<>& result) {
    tap_.reset();
    // From the event loop, since whoever waits may go on to destroy this.
    if (onStreamEnd_) {
        device_.scheduler().post(
            [resolve = std::exchange(onStreamEnd_, nullptr), result] { resolve(result); });
    }
    if (onPlan_) {
        const Error error = result ? Error{Cause::Cancelled, Text::tr("Cancelled.")} : result.error();
        device_.scheduler().post(
            [resolve = std::exchange(onPlan_, nullptr), error] { resolve(fail(error)); });
    }
}

Task<Result<>> Acquisition::awaitStreamEnd() {
    const Pending<Result<>> ended;
    onStreamEnd_ = ended.resolver();
    const Result<> result = co_await ended;
    co_return result;
}

Task<Result<SamplingPlan>> Acquisition::awaitPlan() {
    const Pending<Result<SamplingPlan>> planned;
    onPlan_ = planned.resolver();
    const Result<SamplingPlan> plan = co_await planned;
    co_return plan;
}

void Acquisition::take(const Samples& samples) {
    const auto isIn = [&samples](const Measure& measure) {
        return measure.columnsIn(*samples.probes).has_value();
    };
    if (state_ != State::Streaming || !std::ranges::all_of(measures_, isIn)) {
        return;
    }
    const Trace& first = capture_->channels.front().trace;
    if (first.empty() && samples.count == 1 && std::isnan(samples.values.front())) {
        return;
    }
    std::vector<double> values;
    for (std::size_t index = 0; index < measures_.size(); ++index) {
        const Measure::Columns columns = *measures_[index].columnsIn(*samples.probes);
        measures_[index].derive(samples, columns, values);
        capture_->channels[index].trace.append(samples.timesOf(columns.front()), values);
    }
    if (first.size() >= kMostSweeps) {
        endStream(
            fail(Cause::Refused, Text::tr("The capture is full at %1 samples a channel.").arg(kMostSweeps)));
        stop();
    }
}

void Acquisition::appendGap(Nanoseconds notAfter) {
    const Trace& first = capture_->channels.front().trace;
    if (first.empty() || std::isnan(first.value(first.size() - 1))) {
        return;
    }
    const Nanoseconds time = (first.time(first.size() - 1) + notAfter) / 2;
    for (Channel& channel : capture_->channels) {
        channel.trace.append(time, std::nan(""));
    }
}

bool Acquisition::hasDriveRecorder() const {
    return sampler() != nullptr && sampler()->hasRecorder();
}

Task<Result<>> Acquisition::recordInDrive(Nanoseconds duration) {
    if (isRecordingMotion_) {
        co_return fail(Cause::Refused, Text::tr("A test is being recorded."));
    }
    const Result<std::vector<ParameterRef>> parameters = resolveChannels();
    CO_CHECK(parameters);
    CO_TRY_VALUE(run, armRecorder(*parameters, duration));
    CO_TRY(download(run));
    co_return Result<>{};
}

Task<Result<Cancellation>> Acquisition::armRecorder(std::vector<ParameterRef> parameters,
                                                    Nanoseconds duration) {
    CO_TRY(sampler()->probe());
    CO_CHECK(sampler()->recorderPeriod(parameters, duration));
    endStream({});
    const Cancellation run = beginRun(parameters, State::RecordingInDrive);
    capture_->method = Text::tr("the drive's recorder");
    const Result<> armed = co_await sampler()->startRecorder(parameters, duration);
    if (!armed) {
        stopRun(run);
        co_return fail(armed.error());
    }
    if (!run.isCancelled()) {
        capture_->origin = device_.scheduler().now();
    }
    co_return run;
}

Task<Result<>> Acquisition::download(Cancellation run) {
    const auto reportAs = [this, run](State state) {
        return [this, run, state](double progress) {
            if (!run.isCancelled()) {
                setState(state, progress);
            }
        };
    };
    const Task<Result<>> recording = sampler()->awaitRecorder(reportAs(State::RecordingInDrive), run);
    const Result<> recorded = co_await recording;
    Result<std::vector<Sweep>> sweeps = recorded.map([] { return std::vector<Sweep>(); });
    if (recorded) {
        const Task<Result<std::vector<Sweep>>> fetching =
            sampler()->fetchRecording(reportAs(State::Downloading), run);
        sweeps = co_await fetching;
    }
    if (run.isCancelled()) {
        co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
    }
    for (const Sweep& sweep : sweeps.value_or(std::vector<Sweep>())) {
        for (std::size_t index = 0; index < capture_->channels.size(); ++index) {
            capture_->channels[index].trace.append(sweep.times[index], sweep.values[index]);
        }
    }
    stop();
    co_return sweeps.map([](const auto&) {});
}

Task<Result<>> Acquisition::recordMotion(Motion motion) {
    Axis* axis = device_.axis();
    if (axis == nullptr || isRecordingMotion_) {
        co_return fail(Cause::Refused, axis == nullptr ? Text::tr("The oscilloscope needs a drive.")
                                                       : Text::tr("A test is being recorded."));
    }
    isRecordingMotion_ = true;
    motionCapture_.reset();
    if (std::exchange(lastMotionKind_, motion.kind) != motion.kind) {
        lastMotion_.reset();
    }
    const Task<Result<>> moving =
        axis->perform(motion, [this, motion] { return beginMotionCapture(motion); });
    const Result<> moved = co_await moving;
    Result<> captured;
    if (motionCapture_) {
        if (state_ == State::Streaming) {
            co_await sleepFor(device_.scheduler(), kLeadIn);
            stop();
        }
        captured = co_await *motionCapture_;
        if (!capture_->channels.front().trace.empty()) {
            lastMotion_ = capture_;
        }
    }
    if (state_ != State::Streaming) {
        endStream({});
    }
    isRecordingMotion_ = false;
    changed.notify();
    co_return moved ? captured : moved;
}

Task<Result<>> Acquisition::beginMotionCapture(Motion motion) {
    for (const std::string& name : signalsOf(motion.kind)) {
        if (std::find(channels_.begin(), channels_.end(), name) == channels_.end()) {
            channels_.push_back(name);
        }
    }
    std::erase_if(channels_, [this](const std::string& name) { return !device_.checkAvailable(name); });
    const Result<std::vector<ParameterRef>> parameters = resolveChannels();
    CO_CHECK(parameters);
    std::vector<std::string> gains;
    std::vector<std::string> gainNames = gainsOf(motion.kind);
    std::erase_if(gainNames, [this](const std::string& name) { return !device_.dictionary().find(name); });
    for (const std::string& name : gainNames) {
        CO_TRY_VALUE(value, device_.read(name));
        const ParameterRef gain = device_.dictionary().find(name);
        gains.push_back(gain->label + " " + gain->displayWithUnit(value));
    }

    stop();
    openTapFor(*parameters, false);
    CO_TRY_VALUE(streaming, awaitPlan());
    const std::optional<double> motionS = device_.axis()->plan(motion).value_or(MotionPlan{}).durationS;
    const Nanoseconds duration =
        fromSeconds(1.05 * motionS.value_or(0) + (isMove(motion.kind) ? kMoveSettlingS : 0)) + 2 * kLeadIn;
    const Result<Nanoseconds> period = sampler()->recorderPeriod(*parameters, duration);
    // Streaming shares the link with the test's own guard, and so reaches about half its best rate.
    if (motionS && period && *period < 2 * streaming.sweepTime) {
        const Result<Cancellation> run = co_await armRecorder(*parameters, duration);
        if (run) {
            motionCapture_ = download(*run);
        }
    }
    if (!motionCapture_) {
        if (!tap_) {
            openTapFor(*parameters, false);
        }
        motionCapture_ = awaitStreamEnd();
        beginRun(*parameters, State::Streaming);
        capture_->method = streaming.method;
    }
    capture_->note = sizeOf(motion) + (gains.empty() ? "" : ": ") + join(gains, ", ");
    co_await sleepFor(device_.scheduler(), kLeadIn);
    // Time zero is the first set-point, so that two runs line up.
    capture_->origin = device_.scheduler().now();
    changed.notify();
    co_return Result<>{};
}

double Acquisition::rateHz() const {
    return capture_ ? recentRateHz(capture_->channels.front().trace) : 0;
}

std::string Acquisition::bottleneck() const {
    return sampler() == nullptr ? std::string() : sampler()->bottleneck();
}

}  // namespace servodesk
