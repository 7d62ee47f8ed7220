#pragma once

#include "app/tuning/benches/cycle_bench.h"
#include "motion_core/tuning/multisine.h"

namespace servodesk::tuner {

/// Measures frequency responses while the axis travels slowly through its window and back, which keeps dry
/// friction constant. Between measurements it waits at the window's low end.
class ResponseMeter {
public:
    /// Averaged in each direction, after one that is dropped.
    static constexpr std::size_t kPeriods = 4;
    static constexpr std::size_t kPeriodsAtHalfAmplitude = 3;

    ResponseMeter(Session& session, CycleBench& bench);

    /// Says how far and with what current.
    std::string describeTravel() const;
    double sweepTimeS(std::size_t periods) const;
    /// To the low end, or back from there.
    double approachTimeS() const;
    double highestHz() const;
    /// It ends a test.
    double highestCurrent() const;

    /// Goes to the low end under a weak signal.
    Task<Result<>> approach();
    /// Out and back, at this share of the amplitude.
    Task<Result<tuning::FrequencyResponse>> sweep(std::size_t periods, double share = 1);
    /// Makes the amplitude suit the gains that are now in force, by what the last motion showed.
    void adaptAmplitude();
    void useLongPeriod();
    Task<Result<>> goHome();

    double amplitude() const { return amplitude_; }
    double periodS() const { return static_cast<double>(period_) * bench_.cycleS(); }
    /// In all sweeps so far.
    std::size_t spoiltCycles() const { return spoiltCycles_; }

private:
    Task<Result<>> makeSignal();
    Task<Result<CycleBench::Take>> travel(double toTurns, double cruiseS, double amplitude);

    Session& session_;
    CycleBench& bench_;
    std::size_t period_;
    double lowTurns_ = 0;
    double highTurns_ = 0;
    tuning::Multisine signal_;
    double amplitude_ = 0;
    std::size_t spoiltCycles_ = 0;
    /// The peaks of the last travel, for each unit of amplitude.
    double rippleRevS_ = 0;
    double errorTurns_ = 0;
    double current_ = 0;
};

}  // namespace servodesk::tuner
