#include "app/scope/session/file_recording.h"

#include <algorithm>
#include <cstdio>

#include "app/backup/drive_traits.h"
#include "app/scope/capture_file.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {

FileRecording::FileRecording(Scheduler& scheduler, ScopeSetup setup, Sources sources, std::string path)
    : scheduler_(scheduler),
      setup_(std::move(setup)),
      sources_(std::move(sources)),
      path_(std::move(path)),
      streamPath_(namesCsvFile(path_) ? path_ + ".part.sdcap" : path_),
      readyCount_(sources_.size()) {}

std::shared_ptr<const Capture> FileRecording::capture() const {
    return capture_ && sampleCountOf(*capture_) > 0 ? capture_ : nullptr;
}

Result<> FileRecording::check() const {
    for (const SignalRef& channel : setup_.channels) {
        if (const Result<Measure> measure = measureOf(sources_, channel); !measure) {
            return fail(measure.error());
        }
    }
    return checkCanBeWritten(streamPath_).and_then([this] { return ScopeRun::check(setup_, sources_); });
}

Task<Result<>> FileRecording::run(std::optional<Nanoseconds> patience) {
    CO_CHECK(check());
    Result<> sampled = co_await sample(patience);
    if (!capture()) {
        CO_CHECK(sampled);
        co_return fail(isInterrupted_ ? Cause::Cancelled : Cause::Timeout,
                       setup_.rules.empty() ? Text::tr("No sample arrived.") : Text::tr("No trigger came."));
    }
    CO_TRY(close());
    if (!sampled) {
        sampled.error().message += " " + Text::tr("What came before that is in %1.").arg(path_);
    }
    co_return sampled;
}

Task<Result<>> FileRecording::sample(std::optional<Nanoseconds> patience) {
    const bool rolls = setup_.mode == ScopeMode::Roll;
    ScopeRun run(
        scheduler_, setup_, sources_,
        {.length = rolls ? std::optional(fromSeconds(setup_.recordS)) : std::nullopt, .isOnDisk = true});
    std::optional<Nanoseconds> armedAt;
    std::optional<Error> failure;
    while (run.phase() != ScopeRun::Phase::Ended && !isInterrupted_ && !failure) {
        co_await sleepFor(scheduler_, ScopeRun::kPeriod);
        adopt(run.advance());
        failure = run.failure() ? run.failure() : followDevices(run);
        if (stream_ && !failure) {
            stream_->follow(scheduler_.now());
            failure = stream_->writer().failure();
        }
        if (run.phase() == ScopeRun::Phase::Armed && !armedAt) {
            armedAt = scheduler_.now();
            tell(Text::tr("Armed: %1").arg(describeRules(sources_, setup_)));
        }
        if (!capture_ && armedAt && patience && scheduler_.now() - *armedAt >= *patience) {
            failure = {Cause::Timeout, Text::tr("No trigger came in %1 s.").arg(toSeconds(*patience))};
        }
    }
    adopt(run.finish());
    if (capture_ && !capture_->trigger.empty()) {
        tell(Text::tr("Triggered: %1").arg(capture_->trigger));
    }
    failure = failure ? failure : loss_;
    for (const std::string& problem : failure ? std::vector<std::string>() : run.problems()) {
        tell(problem);
    }
    if (const std::string gaps = capture_ ? gapsOf(*capture_) : std::string(); !gaps.empty()) {
        tell(gaps);
    }
    co_return failure ? Result<>(fail(*failure)) : Result<>();
}

void FileRecording::adopt(const std::vector<ScopeRun::Begun>& begun) {
    if (begun.empty()) {
        return;
    }
    capture_ = begun.front().capture;
    stream_.emplace(streamPath_, capture_);
    for (const Source& source : sources_) {
        // A script does not poll, and an axis names its fault from the words last read.
        if (!setup_.rules.empty()) {
            source.device->run(
                source.device->readParameters(faultWordsOf(*source.device), {.priority = Priority::Polling}),
                [](const std::vector<Result<Reading>>&) {});
        }
        if (streamPath_ == path_ &&
            std::ranges::count(capture_->channels, source.name, &Channel::source) > 0) {
            settings_.emplace_back(*source.device).addTo(capture_, source.name);
        }
    }
}

std::optional<Error> FileRecording::followDevices(ScopeRun& run) {
    std::size_t ready = 0;
    bool hasChannels = false;
    bool hasLostTrigger = false;
    for (const Source& source : sources_) {
        const Result<> contact = source.device->checkReady();
        std::optional<Error> problem = contact ? run.failureOf(*source.device) : contact.error();
        ready += contact ? 1U : 0U;
        hasChannels = hasChannels ||
                      (!problem && std::ranges::count(setup_.channels, source.name, &SignalRef::source) > 0);
        hasLostTrigger = hasLostTrigger || (problem && !capture_);
        if (problem && !loss_) {
            problem->message = (sources_.size() > 1 ? source.name + ": " : "") + problem->message;
            loss_ = problem;
        }
    }
    if (std::exchange(readyCount_, ready) != ready) {
        run.setSources(sources_);
    }
    const bool isHopeless = loss_ && (!hasChannels || hasLostTrigger || !capture());
    return isHopeless ? loss_ : std::nullopt;
}

Task<Result<>> FileRecording::close() {
    while (!isInterrupted_ && std::ranges::any_of(settings_, &SettingsReader::isBusy)) {
        stream_->follow(scheduler_.now());
        co_await sleepFor(scheduler_, ScopeRun::kPeriod);
    }
    stream_->finish();
    const Result<> written = stream_->writer().wait();
    if (streamPath_ == path_) {
        co_return written;
    }
    // Another recording has taken the name since this one began to wait for its trigger.
    if (!written && written.error().cause == Cause::Refused) {
        co_return written;
    }
    if (const Result<> converted = saveCapture(path_, *capture_); !converted) {
        co_return fail(Cause::File, converted.error().message + " " +
                                        Text::tr("What was recorded is in %1.").arg(streamPath_));
    }
    std::remove(streamPath_.c_str());
    co_return Result<>{};
}

}  // namespace servodesk
