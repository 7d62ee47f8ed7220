#pragma once

#include <map>

#include "app/scope/feed/measure.h"
#include "app/scope/feed/tap.h"
#include "protocols/base/scheduler.h"

namespace servodesk {

/// Samples measures of any number of devices, with one tap for those that are sampled together.
class Collector {
public:
    /// The next samples of a slot. It must leave the collector alone.
    using Take = std::function<void(std::size_t slot, std::span<const Nanoseconds>, std::span<const double>)>;

    /// With a `length`, it hands on no sweep that begins that long after beginning().
    Collector(Scheduler& scheduler, Take take, std::optional<Nanoseconds> length)
        : scheduler_(scheduler), take_(std::move(take)), length_(length) {}

    /// A slot that becomes empty gets a gap. Empty a device's slots before destroying it.
    void setMeasures(const std::vector<std::optional<Measure>>& measures);
    void flush();
    /// Ends all sampling, and marks no gap.
    void close() { streams_.clear(); }

    /// From the first sample of all to the time by which every link had given one. Absent until then.
    std::optional<TimeRange> beginning();
    /// Every link that still answers has delivered up to here.
    Nanoseconds reach() const;

    /// How it is sampled, in words. Empty until that is known.
    std::string methodOf(Device& device) const;
    /// Why sampling it has been given up. It is tried again when its measures change.
    std::optional<Error> failureOf(Device& device) const;
    std::uint64_t lostCycles() const;

private:
    struct Slot {
        std::optional<Measure> measure;
        const void* stream = nullptr;
        std::optional<Measure::Columns> columns;  ///< in its stream's `columnsOf`
        std::optional<Nanoseconds> lastTime;      ///< absent after a gap
    };
    struct Stream {
        std::unique_ptr<Tap> tap;
        Probes probes;
        std::shared_ptr<const Probes> columnsOf;
        std::optional<TimeRange> firstSweep;
        Nanoseconds reach{0};
        std::string method;
        bool isDown = false;
        std::optional<Error> failure;
    };

    void open(const void* key, Device& device);
    void take(const void* key, const Samples& samples);
    std::size_t countWanted(const Samples& samples);
    void markGap(std::size_t slot);
    bool isAwaited(const Stream& stream) const;

    Scheduler& scheduler_;
    Take take_;
    std::optional<Nanoseconds> length_;
    std::optional<TimeRange> beginning_;
    std::vector<Slot> slots_;
    std::vector<double> values_;
    std::map<const void*, Stream> streams_;
};

}  // namespace servodesk
