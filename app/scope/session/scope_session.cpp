#include "app/scope/session/scope_session.h"

#include <algorithm>
#include <filesystem>

#include "app/scope/acquisition.h"
#include "app/scope/session/session_parts.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

SignalInfo infoOf(const Measure& measure, const std::string& source) {
    return {{source, measure.name}, measure.label, measure.unit, measure.isDigital()};
}

/// "1:05" or "2:01:05".
std::string stopwatchText(Nanoseconds time) {
    const std::int64_t seconds = std::chrono::duration_cast<std::chrono::seconds>(time).count();
    const auto twoDigits = [](std::int64_t number) { return std::to_string(100 + number % 60).substr(1); };
    return (seconds < 3600 ? std::to_string(seconds / 60)
                           : std::to_string(seconds / 3600) + ":" + twoDigits(seconds / 60)) +
           ":" + twoDigits(seconds);
}

tl::unexpected<Error> stillRecording() {
    return fail(Cause::Refused, Text::tr("A file is being recorded. Stop that first."));
}

}  // namespace

ScopeSession::ScopeSession(Scheduler& scheduler) : parts_(std::make_unique<Parts>(*this, scheduler)) {}

ScopeSession::~ScopeSession() = default;

void ScopeSession::attach(const std::string& name, Device& device, Acquisition* tests) {
    const ScopeSetup before = setup();
    if (Parts::Member* known = parts_->memberOf(device); known == nullptr) {
        parts_->add(name, device);
    } else if (known->name != name) {
        parts_->rename(*known, name);
    } else if (known->tests != nullptr || tests == nullptr) {
        return;
    }
    parts_->followTests(*parts_->memberOf(device), tests);
    parts_->flightRecorder.watch(name, device);
    if (setup() != before) {
        setupChanged.notify();
    }
    changed.notify();
}

void ScopeSession::detach(Device& device) {
    if (parts_->memberOf(device) != nullptr) {
        parts_->remove(device);
        if (parts_->members.empty()) {
            parts_->endRun();
        }
        changed.notify();
    }
}

std::vector<std::string> ScopeSession::sources() const {
    std::vector<std::string> names;
    for (const Parts::Member& member : parts_->members) {
        names.push_back(member.name);
    }
    return names;
}

Device* ScopeSession::device(const std::string& source) const {
    return deviceNamed(parts_->sources(), source);
}

std::string ScopeSession::sourceOf(const Device& device) const {
    const Parts::Member* member = parts_->memberOf(device);
    return member != nullptr ? member->name : std::string();
}

const ScopeSetup& ScopeSession::setup() const {
    return parts_->setup;
}

Result<> ScopeSession::setSetup(ScopeSetup setup) {
    if (setup == parts_->setup) {
        return {};
    }
    if (!recordingPath().empty()) {
        return stillRecording();
    }
    if (Result<> valid = checkSetup(setup); !valid) {
        return valid;
    }
    const ScopeSetup old = std::exchange(parts_->setup, std::move(setup));
    const bool rollsOn = old.mode == ScopeMode::Roll && parts_->setup.mode == ScopeMode::Roll &&
                         old.channels == parts_->setup.channels;
    const Result<> restarted = isRunning() && !rollsOn ? parts_->begin({}) : Result<>();
    if (!restarted) {
        parts_->endRun();
    }
    setupChanged.notify();
    changed.notify();
    if (!restarted && !parts_->setup.channels.empty()) {
        failed.notify(restarted.error());
    }
    return {};
}

Result<> ScopeSession::addChannel(const SignalRef& signal) {
    return describe(signal).and_then([this](const SignalInfo& info) {
        ScopeSetup more = setup();
        if (std::ranges::count(more.channels, info.signal) == 0) {
            more.channels.push_back(info.signal);
        }
        return setSetup(std::move(more));
    });
}

Result<> ScopeSession::removeChannel(const SignalRef& signal) {
    ScopeSetup fewer = setup();
    std::erase(fewer.channels, signal);
    std::erase(fewer.channels, describe(signal).value_or(SignalInfo{signal}).signal);
    return setSetup(std::move(fewer));
}

Result<SignalInfo> ScopeSession::describe(const SignalRef& signal) const {
    return measureOf(parts_->sources(), signal).map([&signal](const Measure& measure) {
        return infoOf(measure, signal.source);
    });
}

std::vector<SignalInfo> ScopeSession::bitsOf(const SignalRef& word) const {
    std::vector<SignalInfo> bits;
    if (const Result<Measure> measure = measureOf(parts_->sources(), word)) {
        for (const Measure& bit : servodesk::bitsOf(*measure)) {
            bits.push_back(infoOf(bit, word.source));
        }
    }
    return bits;
}

std::string ScopeSession::channelName(const SignalRef& signal) const {
    if (!capture()) {
        return {};
    }
    const std::string name = describe(signal).value_or(SignalInfo{signal}).signal.name;
    for (const Channel& channel : capture()->channels) {
        if (channel.source == signal.source && (channel.name == name || channel.name.ends_with("/" + name))) {
            return channel.name;
        }
    }
    return {};
}

std::string ScopeSession::triggerText() const {
    return describeRules(parts_->sources(), setup());
}

Result<> ScopeSession::start() {
    if (!recordingPath().empty()) {
        return stillRecording();
    }
    return parts_->begin({}).map([this] { changed.notify(); });
}

Result<> ScopeSession::recordTo(const std::string& path) {
    if (!recordingPath().empty()) {
        return stillRecording();
    }
    if (namesCsvFile(path)) {
        return fail(Cause::Invalid, Text::tr("Record to a capture file, and export that as CSV afterwards."));
    }
    return checkCanBeWritten(path).and_then([&] { return parts_->begin(path); }).map([this] {
        changed.notify();
    });
}

void ScopeSession::stop() {
    parts_->endRun();
    if (Acquisition* acquisition = shownAcquisition()) {
        acquisition->stop();
    }
    changed.notify();
}

void ScopeSession::force() {
    if (parts_->run) {
        parts_->run->force();
    }
}

ScopeSession::State ScopeSession::state() const {
    switch (parts_->run ? parts_->run->phase() : ScopeRun::Phase::Ended) {
        case ScopeRun::Phase::Rolling: return State::Rolling;
        case ScopeRun::Phase::Filling: return State::Filling;
        case ScopeRun::Phase::Armed: return State::Armed;
        case ScopeRun::Phase::Triggered: return State::Triggered;
        case ScopeRun::Phase::Ended: break;
    }
    return State::Stopped;
}

std::string ScopeSession::stateText() const {
    const Parts::Shown& shown = parts_->shown;
    if (parts_->stream) {
        return Text::tr("Recording to %1: %2, %3 MB")
            .arg(std::filesystem::path(recordingPath()).filename().string(),
                 stopwatchText(parts_->run->elapsed()),
                 formatRounded(static_cast<double>(parts_->stream->writer().fileBytes()) / 1e6, 1));
    }
    if (isRunning() && state() != State::Rolling && setup().rules.empty() &&
        setup().mode != ScopeMode::Single) {
        return Text::tr("Running without a trigger");
    }
    switch (state()) {
        case State::Stopped: break;
        case State::Rolling:
            return parts_->run->isForgetting()
                       ? Text::tr("Rolling: the memory is full, so the oldest samples go")
                       : Text::tr("Rolling");
        case State::Filling:
            return shown.isOfThisRun ? Text::tr("Holding off") : Text::tr("Filling the pre-trigger");
        case State::Armed: return Text::tr("Armed: %1").arg(triggerText());
        case State::Triggered:
            return shown.capture->trigger.empty() ? Text::tr("Capturing without a trigger")
                                                  : Text::tr("Triggered: %1").arg(shown.capture->trigger);
    }
    return Text::tr("Stopped");
}

double ScopeSession::rateHz(const std::string& source) const {
    return parts_->run ? parts_->run->rateHz(source) : 0;
}

std::vector<std::string> ScopeSession::problems() const {
    return parts_->problems();
}

const std::string& ScopeSession::recordingPath() const {
    return parts_->recordingPath;
}

std::shared_ptr<const Capture> ScopeSession::capture() const {
    return parts_->shown.capture;
}

bool ScopeSession::isGrowing() const {
    if (const Acquisition* acquisition = shownAcquisition()) {
        return acquisition->state() == Acquisition::State::Streaming;
    }
    return parts_->shown.isOfThisRun && (state() == State::Rolling || state() == State::Triggered);
}

std::optional<TimeRange> ScopeSession::frame() const {
    return parts_->shown.frame;
}

Acquisition* ScopeSession::shownAcquisition() const {
    Acquisition* acquisition = parts_->shown.acquisition;
    return acquisition != nullptr && acquisition->capture() == capture() ? acquisition : nullptr;
}

void ScopeSession::setNotes(const std::string& notes) {
    if (parts_->shown.capture) {
        parts_->shown.capture->notes = notes;
        // With notes it is worth keeping.
        parts_->shown.isUnprompted = parts_->shown.isUnprompted && notes.empty();
    }
}

const std::vector<ScopeSession::Kept>& ScopeSession::earlier() const {
    return parts_->shelf.kept();
}

FlightRecorder& ScopeSession::flightRecorder() const {
    return parts_->flightRecorder;
}

}  // namespace servodesk
