#include "app/motion/core_sampler.h"

#include "app/motion/registers.h"
#include "motion_core/cycle/core.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr std::chrono::milliseconds kDrainPeriod{20};
/// A window that is busy for longer than this leaves a gap.
constexpr std::chrono::seconds kBufferedTime{3};

tl::unexpected<Error> noSingleShot() {
    return fail(Cause::Refused,
                Text::tr("The motion core has no single shot: it is always sampled in every cycle."));
}

}  // namespace

CoreSampler::~CoreSampler() {
    endRecording();
}

void CoreSampler::endRecording() {
    if (recording_) {
        std::exchange(recording_, nullptr)->cancel();
    }
    nextCycle_.reset();
    hasRow_ = false;
}

Task<Result<>> CoreSampler::probe() {
    co_return Result<>{};
}

Task<Result<SamplingPlan>> CoreSampler::prepare(std::vector<ParameterRef> channels) {
    endRecording();
    // The run before this one still waits to hear that it is over.
    for (const Taker& taker : std::exchange(takers_, {})) {
        taker.resolve(fail(Cause::Cancelled, Text::tr("Cancelled.")));
    }
    std::vector<core::Register> registers;
    registers.reserve(channels.size());
    for (const ParameterRef& channel : channels) {
        registers.push_back(registerOf(*channel));
    }
    const std::chrono::microseconds period(service_.settings().cycleUs);
    recording_ = std::make_shared<core::Recording>(std::move(registers), kBufferedTime / period);
    core::Batch batch{.recording = recording_};
    CO_TRY(service_.exchange(std::move(batch)));
    co_return SamplingPlan{Text::tr("every cycle"), period};
}

Task<Result<Sweep>> CoreSampler::sweep(Cancellation cancellation) {
    const Pending<Result<Sweep>> next;
    takers_.push_back({cancellation, next.resolver()});
    drainSoon();
    Result<Sweep> result = co_await next;
    co_return result;
}

void CoreSampler::drainSoon() {
    if (!drainTimer_.isActive() && !takers_.empty()) {
        drainTimer_.start(kDrainPeriod, [this] { drain(); });
    }
}

void CoreSampler::drain() {
    while (!takers_.empty()) {
        if (takers_.front().cancellation.isCancelled()) {
            endRecording();
        }
        std::optional<Result<Sweep>> next = nextSweep();
        if (!next) {
            break;
        }
        // Resolving it asks for another.
        const Taker taker = std::move(takers_.front());
        takers_.pop_front();
        taker.resolve(std::move(*next));
    }
    drainSoon();
}

std::optional<Result<Sweep>> CoreSampler::nextSweep() {
    if (!recording_) {
        return fail(Cause::Cancelled, Text::tr("Cancelled."));
    }
    const bool hasEnded = recording_->hasEnded();
    hasRow_ = hasRow_ || recording_->take(row_);
    if (!hasRow_ && hasEnded) {
        return fail(Cause::Rejected, Text::tr("The motion core has ended the recording. It makes %1 at most.")
                                         .arg(core::Core::kMostRecordings));
    }
    if (!hasRow_) {
        return std::nullopt;
    }
    // A row after lost ones is handed on twice, first as the gap.
    hasRow_ = nextCycle_.value_or(row_.cycle) != row_.cycle;
    nextCycle_ = row_.cycle + (hasRow_ ? 0 : 1);
    return Sweep{std::vector(row_.values.size(), row_.time), row_.values, hasRow_};
}

Result<Nanoseconds> CoreSampler::recorderPeriod(const std::vector<ParameterRef>& /*channels*/,
                                                Nanoseconds /*duration*/) const {
    return noSingleShot();
}

Task<Result<>> CoreSampler::startRecorder(std::vector<ParameterRef> /*channels*/, Nanoseconds /*duration*/) {
    co_return noSingleShot();
}

Task<Result<>> CoreSampler::awaitRecorder(std::function<void(double)> /*progress*/,
                                          Cancellation /*cancellation*/) {
    co_return noSingleShot();
}

Task<Result<std::vector<Sweep>>> CoreSampler::fetchRecording(std::function<void(double)> /*progress*/,
                                                             Cancellation /*cancellation*/) {
    co_return noSingleShot();
}

}  // namespace servodesk::motion
