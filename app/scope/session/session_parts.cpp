#include "app/scope/session/session_parts.h"

#include <algorithm>

#include "app/motion/core_sampler.h"
#include "app/scope/acquisition.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

auto footingOf(const Device& device) {
    return std::tuple(device.state(), device.axes().size(), device.positionUnit().name,
                      device.positionUnit().perTurn);
}

}  // namespace

ScopeSession::Parts::Parts(ScopeSession& owner, Scheduler& clock)
    : session(owner), scheduler(clock), flightRecorder(clock), timer_(clock) {
    recorded_ = flightRecorder.recorded.connect([this](const FlightRecord& record) {
        shelf.add(record.capture, Origin::FlightRecorder);
        session.changed.notify();
    });
}

ScopeSession::Parts::~Parts() {
    if (stream) {
        run->finish();
        stream->finish();
    }
    for (const std::unique_ptr<CaptureStream>& each : closing_) {
        each->finish();
    }
}

Sources ScopeSession::Parts::sources() const {
    Sources all;
    for (const Member& member : members) {
        all.push_back({member.name, member.device});
    }
    return all;
}

ScopeSession::Parts::Member* ScopeSession::Parts::memberOf(const Device& device) {
    const auto found = std::ranges::find(members, &device, &Member::device);
    return found != members.end() ? &*found : nullptr;
}

void ScopeSession::Parts::add(const std::string& name, Device& device) {
    Member& member = members.emplace_back(
        Member{name, &device, nullptr, std::make_unique<SettingsReader>(device), footingOf(device)});
    member.subscriptions = {device.changed.connect([this, &member] { noteChangeOf(member); }),
                            device.dictionaryChanged.connect([this] { haveSourcesChanged_ = true; }),
                            member.settings->completed.connect([this] { session.changed.notify(); })};
    haveSourcesChanged_ = true;
}

void ScopeSession::Parts::noteChangeOf(Member& member) {
    const auto footing = footingOf(*member.device);
    haveSourcesChanged_ = std::exchange(member.footing, footing) != footing || haveSourcesChanged_;
}

void ScopeSession::Parts::followTests(Member& member, Acquisition* tests) {
    if (tests == nullptr || member.tests != nullptr) {
        return;
    }
    member.tests = tests;
    member.subscriptions.push_back(tests->captureBegan.connect([this, &member] { takeTest(member); }));
    member.subscriptions.push_back(tests->changed.connect([this, &member] {
        const bool isTesting = member.tests->isRecordingMotion();
        member.settings->setPaused(isTesting && motion::CoreSampler::serviceOf(*member.device) == nullptr);
        if (!isTesting && member.tests->state() == Acquisition::State::Idle) {
            const auto hidden = hiddenTests_.extract(member.device);
            if (hidden && sampleCountOf(*hidden.mapped()) > 0) {
                shelf.add(hidden.mapped(), Origin::Test);
                session.changed.notify();
            }
        }
        if (shown.acquisition == member.tests) {
            session.changed.notify();
        }
    }));
}

void ScopeSession::Parts::takeTest(Member& member) {
    const std::shared_ptr<Capture> capture = member.tests->captureToAnnotate();
    for (Channel& channel : capture->channels) {
        channel.source = member.name;
    }
    member.settings->addTo(capture, member.name);
    const bool isArmed = run && run->phase() != ScopeRun::Phase::Rolling;
    if (!recordingPath.empty() || (isArmed && member.tests->isRecordingMotion())) {
        hiddenTests_[member.device] = capture;
        return;
    }
    endRun();
    show({.capture = capture, .acquisition = member.tests, .origin = Origin::Test});
    session.captureBegan.notify();
    session.changed.notify();
}

void ScopeSession::Parts::rename(Member& member, const std::string& name) {
    const std::string old = std::exchange(member.name, name);
    const auto follow = [&](std::string& source) { source = source == old ? name : source; };
    for (SignalRef& channel : setup.channels) {
        follow(channel.source);
    }
    for (TriggerRule& rule : setup.rules) {
        follow(rule.signal.source);
    }
    if (run) {
        run->rename(old, name);
    }
    member.settings->rename(name);
    if (shown.capture) {
        for (Channel& channel : shown.capture->channels) {
            follow(channel.source);
        }
        for (CaptureSetting& setting : shown.capture->settings) {
            follow(setting.source);
        }
    }
}

void ScopeSession::Parts::remove(Device& device) {
    if (shown.acquisition != nullptr && &shown.acquisition->device() == &device) {
        shown.acquisition = nullptr;
    }
    hiddenTests_.erase(&device);
    members.remove_if([&device](const Member& member) { return member.device == &device; });
    flightRecorder.forget(device);
    passSources();
}

bool ScopeSession::Parts::passSources() {
    haveSourcesChanged_ = false;
    return !run || run->setSources(sources());
}

Result<> ScopeSession::Parts::begin(const std::string& path) {
    ScopeSetup wanted = setup;
    wanted.mode = path.empty() ? setup.mode : ScopeMode::Roll;
    if (Result<> usable = ScopeRun::check(wanted, sources()); !usable) {
        return usable;
    }
    endRun();
    if (shown.acquisition != nullptr && !shown.acquisition->isRecordingMotion()) {
        shown.acquisition->stop();
    }
    recordingPath = path;
    run = std::make_unique<ScopeRun>(scheduler, std::move(wanted), sources(),
                                     ScopeRun::Options{.isOnDisk = !path.empty()});
    haveSourcesChanged_ = false;
    tickSoon();
    if (showAll(run->advance())) {
        session.captureBegan.notify();
    }
    return {};
}

void ScopeSession::Parts::endRun() {
    if (!run) {
        return;
    }
    const bool hasBegun = showAll(run->finish());
    run.reset();
    recordingPath.clear();
    shown.isOfThisRun = false;
    if (stream) {
        closing_.push_back(std::move(stream));
        tickSoon();
    }
    for (const Member& member : members) {
        // Nobody could see or stop it.
        if (const auto hidden = hiddenTests_.find(member.device); hidden != hiddenTests_.end() &&
                                                                  hidden->second == member.tests->capture() &&
                                                                  !member.tests->isRecordingMotion()) {
            member.tests->stop();
        }
    }
    if (hasBegun) {
        session.captureBegan.notify();
    }
}

void ScopeSession::Parts::show(Shown next) {
    const Shown old = std::exchange(shown, std::move(next));
    if (old.capture && sampleCountOf(*old.capture) > 0 && !(old.isUnprompted && old.isOfThisRun)) {
        shelf.add(old.capture, old.origin, old.isOnDisk);
    }
    // Nobody could stop it any more.
    if (old.acquisition != nullptr && old.acquisition != shown.acquisition &&
        !old.acquisition->isRecordingMotion()) {
        old.acquisition->stop();
    }
}

bool ScopeSession::Parts::showAll(const std::vector<ScopeRun::Begun>& begun) {
    for (const auto& [capture, frame, isUnprompted] : begun) {
        for (const Member& member : members) {
            if (std::ranges::count(capture->channels, member.name, &Channel::source) > 0 &&
                member.device->isReady()) {
                member.settings->addTo(capture, member.name);
            }
        }
        if (!recordingPath.empty()) {
            stream = std::make_unique<CaptureStream>(recordingPath, capture);
        }
        show({capture, frame, nullptr, Origin::Scope, true, isUnprompted, stream != nullptr});
    }
    return !begun.empty();
}

void ScopeSession::Parts::tickSoon() {
    if (!timer_.isActive() && (run || !closing_.empty())) {
        timer_.start(ScopeRun::kPeriod, [this] { tick(); });
    }
}

void ScopeSession::Parts::tick() {
    std::optional<Error> failure = run ? advanceRun() : std::nullopt;
    if (std::optional<Error> unwritten = closeFiles(); unwritten && !failure) {
        failure = std::move(unwritten);
    }
    tickSoon();
    const auto now =
        std::tuple(session.state(), problems(), shown.capture ? shown.capture->trigger : std::string());
    if (std::exchange(announced_, now) != now) {
        session.changed.notify();
    }
    if (failure) {
        session.failed.notify(*failure);
    }
}

std::optional<Error> ScopeSession::Parts::advanceRun() {
    if (haveSourcesChanged_ && !passSources() && recordingPath.empty() && begin({})) {
        session.changed.notify();
        return std::nullopt;
    }
    const bool hasBegun = showAll(run->advance());
    std::optional<Error> failure = run->failure();
    if (stream) {
        stream->follow(scheduler.now());
        failure = failure ? failure : stream->writer().failure();
    }
    if (stream && stream->writer().failure()) {
        stream.reset();
        shown.isOnDisk = false;
    }
    if (failure || run->phase() == ScopeRun::Phase::Ended) {
        endRun();
        session.changed.notify();
    }
    if (hasBegun) {
        session.captureBegan.notify();
        session.changed.notify();
    }
    return failure;
}

std::optional<Error> ScopeSession::Parts::closeFiles() {
    const bool awaitsSettings =
        !run && std::ranges::any_of(members, [](const Member& member) { return member.settings->isBusy(); });
    std::optional<Error> failure;
    closing_.remove_if([&](const std::unique_ptr<CaptureStream>& each) {
        awaitsSettings ? each->follow(scheduler.now()) : each->finish();
        const bool isDone = each->isDone();
        failure = isDone && !failure ? each->writer().failure() : failure;
        return isDone;
    });
    return failure;
}

std::vector<std::string> ScopeSession::Parts::problems() const {
    std::vector<std::string> all = run ? run->problems() : std::vector<std::string>();
    for (const Member& member : members) {
        const bool isSampled = (run || shown.acquisition != nullptr) && isLinkSampled(*member.device);
        if (std::string advice = isSampled ? member.device->link().sampler()->bottleneck() : "";
            !advice.empty()) {
            all.push_back(std::move(advice));
        }
    }
    return all;
}

}  // namespace servodesk
