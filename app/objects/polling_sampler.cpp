#include "app/objects/polling_sampler.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::chrono::milliseconds kShortestSweep{2};

}  // namespace

PollingSampler::PollingSampler(ObjectLink& link)
    : SamplerWithoutRecorder(Text::tr("CANopen and CoE give no access to a recorder in the drive.")),
      link_(link) {}

std::vector<std::string> PollingSampler::usualChannels() const {
    // Asked before the drive is known, when only the standard's names can be relied on.
    return {"actual_position", "actual_velocity"};
}

Task<Result<SamplingPlan>> PollingSampler::prepare(std::vector<ParameterRef> channels) {
    for (const ParameterRef& channel : channels) {
        if (channel->encoding == Encoding::Text || channel->encoding == Encoding::Octets) {
            co_return fail(Cause::Invalid,
                           Text::tr("%1 is no number, so it cannot be plotted.").arg(channel->name));
        }
    }
    polled_ = channels;
    const Nanoseconds start = link_.scheduler().now();
    // The sweeps that were queued for other channels are cancelled, and must not keep their turns.
    nextSweepAt_ = start;
    const Dispatch sampling{.priority = Priority::Sampling};
    for (const ParameterRef& channel : channels) {
        CO_TRY(link_.read(channel, sampling));
    }
    co_return SamplingPlan{Text::tr("SDO polling"),
                           std::max<Nanoseconds>(link_.scheduler().now() - start, kShortestSweep)};
}

Task<Result<Sweep>> PollingSampler::sweep(Cancellation cancellation) {
    const std::vector<ParameterRef> channels = polled_;
    const Nanoseconds now = link_.scheduler().now();
    const Nanoseconds pause = std::max(nextSweepAt_, now) - now;
    nextSweepAt_ = now + pause + kShortestSweep;
    if (pause > Nanoseconds(0)) {
        co_await sleepFor(link_.scheduler(), pause);
    }
    const Dispatch sampling{.priority = Priority::Sampling, .cancellation = cancellation};
    std::vector<Task<Result<ObjectLink::Sample>>> reads;
    reads.reserve(channels.size());
    for (const ParameterRef& channel : channels) {
        reads.push_back(link_.sample(channel, sampling));
    }
    Sweep taken;
    for (std::size_t number = 0; number < channels.size(); ++number) {
        const Result<ObjectLink::Sample> sample = co_await reads[number];
        CO_CHECK(sample);
        taken.times.push_back(sample->reading.time);
        taken.values.push_back(channels[number]->toPlotted(sample->reading.value));
        taken.isDoubtful = taken.isDoubtful || sample->isTimeDoubtful;
    }
    co_return taken;
}

}  // namespace servodesk
