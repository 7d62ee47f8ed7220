#include "app/scope/session/collector.h"

#include <algorithm>
#include <cmath>

namespace servodesk {
namespace {

/// A silent link fails sooner than this. One that does not must not hold up the others for ever.
constexpr std::chrono::seconds kLongestWaitForLink{6};

}  // namespace

void Collector::setMeasures(const std::vector<std::optional<Measure>>& measures) {
    flush();
    slots_.resize(measures.size());
    std::map<const void*, Probes> wanted;
    for (std::size_t index = 0; index < measures.size(); ++index) {
        Slot& slot = slots_[index];
        slot.measure = measures[index];
        slot.stream = slot.measure ? streamOf(*slot.measure->device) : nullptr;
        if (slot.measure) {
            slot.measure->addProbesTo(wanted[slot.stream]);
        } else {
            markGap(index);
        }
    }
    std::erase_if(streams_, [&wanted](const auto& entry) { return !wanted.contains(entry.first); });
    for (auto& [key, probes] : wanted) {
        if (!streams_.contains(key)) {
            open(key, *probes.front().device);
        }
        Stream& stream = streams_[key];
        stream.columnsOf.reset();
        if (stream.probes != probes) {
            stream.probes = probes;
            stream.failure.reset();
            stream.tap->setProbes(std::move(probes));
        }
    }
}

void Collector::open(const void* key, Device& device) {
    TapHandlers handlers{[this, key](const std::shared_ptr<const Samples>& samples) { take(key, *samples); }};
    handlers.planned = [this, key](const SamplingPlan& plan) { streams_[key].method = plan.method; };
    handlers.failed = [this, key](const Error& error, bool isFinal) {
        Stream& stream = streams_[key];
        stream.isDown = isFinal || error.isLinkFailure();
        stream.failure = isFinal ? std::optional(error) : std::nullopt;
    };
    streams_[key] = {.tap = openTap(device, std::move(handlers)), .reach = scheduler_.now()};
}

void Collector::flush() {
    for (const auto& entry : streams_) {
        entry.second.tap->flush();
    }
}

void Collector::take(const void* key, const Samples& samples) {
    Stream& stream = streams_[key];
    const bool hasOtherColumns = std::exchange(stream.columnsOf, samples.probes) != samples.probes;
    const bool isGap = std::ranges::all_of(samples.values, [](double value) { return std::isnan(value); });
    bool isOurs = false;
    for (Slot& slot : slots_) {
        if (slot.stream == key && hasOtherColumns) {
            slot.columns = slot.measure->columnsIn(*samples.probes);
        }
        isOurs = isOurs || (slot.stream == key && slot.columns);
    }
    if (isOurs && !isGap) {
        stream.isDown = false;
        stream.reach = samples.reach();
        if (!stream.firstSweep) {
            const auto [first, last] = std::ranges::minmax(samples.times);
            stream.firstSweep = {first, samples.count == 1 ? last : first};
        }
    }
    const std::size_t count = countWanted(samples);
    for (std::size_t index = 0; index < slots_.size() && count > 0; ++index) {
        Slot& slot = slots_[index];
        if (slot.stream != key || !slot.columns || (isGap && !slot.lastTime)) {
            continue;
        }
        const std::span<const Nanoseconds> times = samples.timesOf(slot.columns->front()).first(count);
        slot.measure->derive(samples, *slot.columns, values_);
        slot.lastTime = isGap ? std::nullopt : std::optional(times.back());
        take_(index, times, std::span(values_).first(count));
    }
}

std::size_t Collector::countWanted(const Samples& samples) {
    if (!length_ || !beginning()) {
        return samples.count;
    }
    const Nanoseconds end = beginning_->to + *length_;
    if (samples.count == 1) {
        return samples.reach() < end ? 1 : 0;
    }
    return static_cast<std::size_t>(std::ranges::lower_bound(samples.times, end) - samples.times.begin());
}

void Collector::markGap(std::size_t slot) {
    if (const std::optional<Nanoseconds> last = std::exchange(slots_[slot].lastTime, std::nullopt)) {
        const Nanoseconds time = std::max(*last, (*last + scheduler_.now()) / 2);
        const double lost = std::nan("");
        take_(slot, {&time, 1}, {&lost, 1});
    }
}

bool Collector::isAwaited(const Stream& stream) const {
    return !stream.isDown && scheduler_.now() - stream.reach < kLongestWaitForLink;
}

std::optional<TimeRange> Collector::beginning() {
    if (beginning_) {
        return beginning_;
    }
    std::optional<TimeRange> all;
    for (const auto& [key, stream] : streams_) {
        if (const std::optional<TimeRange>& own = stream.firstSweep) {
            all = all ? TimeRange{std::min(all->from, own->from), std::max(all->to, own->to)} : *own;
        } else if (isAwaited(stream)) {
            return std::nullopt;
        }
    }
    return beginning_ = all;
}

Nanoseconds Collector::reach() const {
    Nanoseconds reached = scheduler_.now();
    for (const auto& [key, stream] : streams_) {
        reached = isAwaited(stream) ? std::min(reached, stream.reach) : reached;
    }
    return reached;
}

std::string Collector::methodOf(Device& device) const {
    const auto found = streams_.find(streamOf(device));
    return found != streams_.end() ? found->second.method : std::string();
}

std::optional<Error> Collector::failureOf(Device& device) const {
    const auto found = streams_.find(streamOf(device));
    return found != streams_.end() ? found->second.failure : std::nullopt;
}

std::uint64_t Collector::lostCycles() const {
    std::uint64_t lost = 0;
    for (const auto& entry : streams_) {
        lost += entry.second.tap->lostCycles();
    }
    return lost;
}

}  // namespace servodesk
