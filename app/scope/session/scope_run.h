#pragma once

#include "app/scope/session/collector.h"
#include "app/scope/session/sources.h"
#include "motion_core/trigger/trigger.h"

namespace servodesk {

/// One run of the oscilloscope, from Start to Stop: it samples, triggers and fills captures. Its owner calls
/// advance() every kPeriod.
class ScopeRun {
public:
    static constexpr std::chrono::milliseconds kPeriod{20};
    /// Of all channels together, in memory.
    static constexpr std::size_t kMostSamples = 24'000'000;

    enum class Phase { Rolling, Filling, Armed, Triggered, Ended };
    struct Options {
        /// A roll ends after this long.
        std::optional<Nanoseconds> length;
        /// The capture goes to a file as it grows, so kMostSamples does not bind it.
        bool isOnDisk = false;
        std::size_t mostSamples = kMostSamples;
    };
    struct Begun {
        std::shared_ptr<Capture> capture;
        std::optional<TimeRange> frame;  ///< absent for a roll
        bool isUnprompted = false;
    };

    /// Refuses unless one channel at least, and every rule, can be sampled.
    static Result<> check(const ScopeSetup& setup, const Sources& sources);

    ScopeRun(Scheduler& scheduler, ScopeSetup setup, Sources sources, Options options);

    /// Call it when one has come, gone, lost or regained contact, or changed its dictionary or its unit.
    /// False if a channel's unit is now another, which leaves it a gap.
    bool setSources(Sources sources);
    void rename(const std::string& from, const std::string& to);

    /// Gives the captures that have begun since the last call. All but the last are complete.
    std::vector<Begun> advance();
    void force();
    /// Takes the last samples, and ends.
    std::vector<Begun> finish();

    Phase phase() const;
    /// Why it has ended by itself, other than by being done.
    const std::optional<Error>& failure() const { return failure_; }
    /// From the first sample of a roll to the last.
    Nanoseconds elapsed() const;
    /// A roll has outgrown the memory, and forgets its oldest samples.
    bool isForgetting() const { return isForgetting_; }
    double rateHz(const std::string& source) const;
    std::vector<std::string> problems() const;
    /// Why sampling it has been given up.
    std::optional<Error> failureOf(Device& device) const { return collector_.failureOf(device); }

private:
    /// A slot of the collector: a channel, or the fault of an axis.
    struct Wanted {
        SignalRef signal;
        std::optional<std::size_t> faultAxis;
        std::vector<std::size_t> inputs;  ///< of the trigger
        std::optional<Measure> first;     ///< as it was when it could first be sampled
        std::string problem;
    };

    std::size_t addChannel(const SignalRef& signal);
    void addFaults();
    std::optional<Measure> measureNow(std::size_t slot, bool& keepsUnits);
    void take(std::size_t slot, std::span<const Nanoseconds> times, std::span<const double> values);
    void noteMethod();
    void advanceRoll();
    void advanceTriggered(std::vector<Begun>& begun);
    void beginRecord(const trigger::Firing& firing);
    void fillRecord();
    void nameTrigger();
    void boundMemory();
    void end(std::optional<Error> failure);

    Scheduler& scheduler_;
    ScopeSetup setup_;
    Sources sources_;
    Options options_;
    trigger::Plan plan_;
    trigger::Trigger trigger_;
    std::vector<Wanted> wanted_;  ///< the channels first
    std::vector<std::size_t> slotOfInput_;
    /// A roll's capture, or else what a record may yet need.
    std::shared_ptr<Capture> live_;
    bool hasAnnouncedRoll_ = false;
    std::optional<TimeRange> beginning_;
    Nanoseconds reach_{0};
    std::optional<Begun> record_;  ///< the latest
    trigger::Firing firing_;
    bool isRecordOpen_ = false;
    std::optional<Nanoseconds> awaitsFaultWordsUntil_;
    std::string triggerRule_;  ///< the record's trigger, without its fault's name
    bool isForgetting_ = false;
    bool hasEnded_ = false;
    std::optional<Error> failure_;
    std::uint64_t lostCycles_ = 0;
    Collector collector_;
};

}  // namespace servodesk
