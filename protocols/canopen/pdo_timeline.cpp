#include "protocols/canopen/pdo_timeline.h"

namespace servodesk::canopen {
namespace {

/// An adapter or a busy computer holds frames back for no longer.
constexpr std::chrono::milliseconds kLongestLateness{60};
constexpr std::size_t kSyncsKept = 512;

}  // namespace

void PdoTimeline::follow(const TransmitPdo& pdo, const PdoWatch::Arrival& last) {
    streams_[pdo.number] = {pdo, last.time, last.syncCount};
}

void PdoTimeline::noteSync(std::uint64_t count, Nanoseconds time) {
    syncTimes_[count] = time;
    if (syncTimes_.size() > kSyncsKept) {
        syncTimes_.erase(syncTimes_.begin());
    }
}

std::vector<PdoTimeline::Sample> PdoTimeline::take(int number, const PdoWatch::Arrival& arrival) {
    if (streams_.contains(number)) {
        held_.push_back({number, arrival});
    }
    std::vector<Sample> settled;
    while (const std::optional<Sample> next = held_.empty() ? std::nullopt : settleFirst()) {
        settled.push_back(*next);
        held_.pop_front();
    }
    return settled;
}

std::optional<PdoTimeline::Sample> PdoTimeline::settleFirst() {
    const auto& [number, arrival] = held_.front();
    Stream& stream = streams_.at(number);
    Sample sample{number, arrival.frame, arrival.time};
    const auto step = static_cast<std::uint64_t>(stream.pdo.syncsPerFrame());
    if (step == 0) {
        sample.followsLoss = arrival.time - std::exchange(stream.time, arrival.time) >
                             stream.pdo.eventTimer * 7 / 4 + std::chrono::milliseconds(2);
        return sample;
    }
    // No frame comes before its own SYNC, so each later one sets a bound on this one's.
    std::uint64_t sync = arrival.syncCount;
    std::uint64_t distance = 0;
    for (const Held& later : held_) {
        if (later.number == number) {
            sync = std::min(sync, later.arrival.syncCount - std::min(distance, later.arrival.syncCount));
            distance += step;
        }
    }
    sample.followsLoss = sync > stream.sync + step;
    if (sample.followsLoss && held_.back().arrival.time - arrival.time < kLongestLateness) {
        return std::nullopt;
    }
    if (const auto sent = syncTimes_.find(sync); sent != syncTimes_.end() && sync > stream.sync) {
        sample.time = sent->second;
    }
    stream.sync = sync;
    return sample;
}

}  // namespace servodesk::canopen
