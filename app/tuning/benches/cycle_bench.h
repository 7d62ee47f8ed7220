#pragma once

#include "app/tuning/benches/bench.h"
#include "app/tuning/benches/script.h"
#include "motion_core/cycle/excitation.h"

namespace servodesk::tuner {

/// Plays scripts on a servo of the motion core, with the drive's position loop closed.
class CycleBench final : public Bench {
public:
    /// What came back, for each cycle that was played.
    struct Take {
        std::vector<double> turns;
        std::vector<double> current;
        std::vector<double> addedCurrent;  ///< as it was sent
        std::size_t spoiltCycles = 0;      ///< late, or with a lost frame
        Result<> outcome;
    };
    struct Watch {
        /// It ends in the cycle in which the current is higher.
        double highestCurrent = core::Excitation::Bounds::kNone;
        /// Not under a periodic signal, which would pass for an oscillation.
        bool seeksOscillation = true;
        /// Are put on trial as the script begins.
        Gains trial;
    };
    /// From where the procedure began: inside the window, and inside the guard's travel too.
    struct Room {
        double lowestTurns = 0;
        double highestTurns = 0;
    };

    explicit CycleBench(Session& session);
    ~CycleBench() override;

    /// Why no current can be added to this servo's, or read back.
    static Result<> checkInjection(const Session& session);

    Result<MotionPlan> plan(const StepTest& test) const override;
    Task<Result<>> prepare() override;
    Task<Result<StepRun>> step(StepTest test, Gains trial) override;
    double offsetTurns() const override { return offsetTurns_; }
    double startTurns() const override { return startTurns_; }

    double cycleS() const { return cycleS_; }
    Room room() const { return room_; }
    /// Within the Setup and the guard.
    double topSpeedRevS() const { return topSpeedRevS_; }
    double topAccelerationRevS2() const { return topAccelerationRevS2_; }
    /// What it needed at rest, as prepare() saw.
    double holdingCurrent() const { return holdingCurrent_; }
    /// Starts where the last one ended.
    Script script() const { return {cycleS_, offsetTurns_}; }
    Task<Take> play(Script script, Watch watch);

private:
    struct StepScript {
        Script script;
        std::size_t first = 0;  ///< the step's first cycle
        std::size_t last = 0;
    };

    /// At rest, while these gains go on trial.
    Task<Result<>> listen(Gains trial);
    double placeTurns() const;
    /// That share of the window, from where the procedure began.
    Room shareOfWindow(double share) const;
    StepScript scriptOf(const StepTest& test) const;
    double torquePerCurrent() const;
    std::shared_ptr<core::Excitation> excitationOf(const Script& script, double highestCurrent) const;
    Task<Result<>> follow(Watch watch);
    Result<> explain(core::Excitation::Outcome outcome, double highestCurrent);
    std::uint64_t lostFrames() const;

    Session& session_;
    motion::CoreAxis& servo_;
    double cycleS_;
    double currentPerCount_;
    Room room_;
    double topSpeedRevS_ = 0;
    double topAccelerationRevS2_ = 0;
    double startTurns_ = 0;
    double offsetTurns_ = 0;
    double holdingCurrent_ = 0;
    std::shared_ptr<core::Excitation> playing_;
    Subscription loan_;
};

}  // namespace servodesk::tuner
