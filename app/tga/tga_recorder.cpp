// TgaSampler's use of the drive's own recorder.
#include <algorithm>

#include "app/tga/tga_link.h"
#include "app/tga/tga_sampler.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

using namespace std::chrono_literals;

constexpr Nanoseconds kProgressPause = 50ms;
/// A longer block would keep Stop waiting for more than a few exchanges.
constexpr std::size_t kLongestBlockBytes = 64;

}  // namespace

bool TgaSampler::hasRecorder() const {
    return abilities_ && abilities_->hasScope && abilities_->board.recorderBytes > 0 &&
           abilities_->board.recorderTick > 0ns;
}

Result<TgaSampler::Recording> TgaSampler::planRecording(const std::vector<ParameterRef>& channels,
                                                        Nanoseconds duration) const {
    if (!hasRecorder()) {
        return fail(Cause::Refused, Text::tr("This drive offers no recorder."));
    }
    const Result<std::vector<Variable>> variables = variablesOf(channels);
    if (!variables) {
        return fail(variables.error());
    }
    const BoardInfo& board = abilities_->board;
    Recording recording{.channels = channels, .sampleBytes = totalBytes(*variables)};
    const auto capacity = static_cast<std::int64_t>(board.recorderBytes / recording.sampleBytes);
    if (channels.size() > kMostScopeVariables || capacity < 2 ||
        recorderSetUp(*variables, 2, 0).data.size() > board.mostDataBytes) {
        return fail(Cause::Refused,
                    Text::tr("The drive's recorder cannot take %1 channels.").arg(channels.size()));
    }
    const std::int64_t ticks =
        std::max<std::int64_t>(1, (duration + board.recorderTick - 1ns) / board.recorderTick);
    recording.ticksPerSample = (ticks + capacity - 2) / (capacity - 1);
    if (recording.ticksPerSample > 0x10000) {
        return fail(Cause::Refused,
                    Text::tr("The drive's recorder cannot cover %1 s.").arg(toSeconds(duration)));
    }
    recording.samples =
        static_cast<std::size_t>((ticks + recording.ticksPerSample - 1) / recording.ticksPerSample + 1);
    recording.period = board.recorderTick * recording.ticksPerSample;
    return recording;
}

Result<Nanoseconds> TgaSampler::recorderPeriod(const std::vector<ParameterRef>& channels,
                                               Nanoseconds duration) const {
    return planRecording(channels, duration).map([](const Recording& recording) { return recording.period; });
}

Task<Result<>> TgaSampler::startRecorder(std::vector<ParameterRef> channels, Nanoseconds duration) {
    CO_TRY(probe());
    Result<Recording> recording = planRecording(channels, duration);
    CO_CHECK(recording);
    CO_TRY(command(recorderSetUp(*variablesOf(channels), static_cast<std::uint16_t>(recording->samples),
                                 static_cast<std::uint16_t>(recording->ticksPerSample - 1)),
                   {}));
    CO_TRY(command(bareCommand(Command::StartRecorder), {}));
    recording_ = *recording;
    co_return Result<>{};
}

Task<Result<>> TgaSampler::awaitRecorder(std::function<void(double)> progress, Cancellation cancellation) {
    // Some drivers ignore a trigger until the ring has filled once. Stopping a full ring suits them all.
    Scheduler& scheduler = link_.scheduler();
    const Nanoseconds period = recording_.period;
    const Nanoseconds span = period * static_cast<std::int64_t>(recording_.samples);
    const Nanoseconds fullAt = scheduler.now() + span + span / 200 + period;
    while (scheduler.now() < fullAt && !cancellation.isCancelled()) {
        progress(std::max(0.0, 1 - toSeconds(fullAt - scheduler.now()) / toSeconds(span)));
        co_await sleepFor(scheduler, std::min(kProgressPause, fullAt - scheduler.now()));
    }
    CO_TRY_VALUE(trigger, command(bareCommand(Command::TriggerRecorder), {Priority::Normal, cancellation}));
    if (trigger.wasRetried) {
        co_return fail(Cause::Rejected,
                       Text::tr("The link faltered as the recorder was stopped, so its times are unknown."));
    }
    // The last sample falls somewhere in the period after the trigger.
    recording_.startedAt = trigger.time + period / 2 - (span - period);
    co_await sleepFor(scheduler, 2 * period);
    CO_TRY_VALUE(state, command(bareCommand(Command::RecorderState), {Priority::Normal, cancellation}));
    if (state.status != Status::RecorderDone) {
        co_return fail(
            Cause::Rejected,
            Text::tr("The drive's recorder runs slower than it reports, so its times would be wrong."));
    }
    co_return Result<>{};
}

Task<Result<std::vector<Sweep>>> TgaSampler::fetchRecording(std::function<void(double)> progress,
                                                            Cancellation cancellation) {
    const Recording recording = recording_;
    // Ahead of the sweeps that the oscilloscope may have queued.
    const Dispatch dispatch{Priority::Polling, cancellation};
    const std::size_t total = recording.samples * recording.sampleBytes;
    CO_TRY_VALUE(buffer, command(bareCommand(Command::RecorderBuffer, 4), dispatch));
    const std::uint32_t address = readLittleEndian(std::span(buffer.data).first(2));
    const std::size_t oldest = readLittleEndian(std::span(buffer.data).last(2));
    if (!hasRecorder() || oldest >= recording.samples || address + total / 2 > 0x10000) {
        co_return fail(Cause::Rejected,
                       Text::tr("The drive describes its recorder's buffer in a way that makes no sense."));
    }

    const std::size_t blockBytes = std::min(abilities_->board.mostDataBytes, kLongestBlockBytes) / 2 * 2;
    Bytes bytes;
    while (bytes.size() < total) {
        const auto at = static_cast<std::uint16_t>(address + bytes.size() / 2);
        CO_TRY_VALUE(block, command(blockRead(at, std::min(blockBytes, total - bytes.size())), dispatch));
        bytes.insert(bytes.end(), block.data.begin(), block.data.end());
        progress(static_cast<double>(bytes.size()) / static_cast<double>(total));
    }

    std::vector<Sweep> sweeps(recording.samples);
    for (std::size_t index = 0; index < sweeps.size(); ++index) {
        std::span<const std::uint8_t> sample =
            std::span(bytes).subspan((oldest + index) % recording.samples * recording.sampleBytes);
        for (const ParameterRef& channel : recording.channels) {
            sweeps[index].times.push_back(recording.startedAt +
                                          recording.period * static_cast<std::int64_t>(index));
            sweeps[index].values.push_back(channel->toPlotted(TgaLink::decode(*channel, sample)));
            sample = sample.subspan(static_cast<std::size_t>(channel->type.bits / 8));
        }
    }
    co_return sweeps;
}

}  // namespace servodesk::tga
