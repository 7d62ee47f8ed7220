#pragma once

#include "app/tuning/drive/drive_facts.h"
#include "app/tuning/drive/gain_keeper.h"
#include "app/tuning/procedures/procedure.h"

namespace servodesk::motion {
class CoreAxis;
}

namespace servodesk::tuner {

/// What made a test end itself.
enum class Alarm { None, Limit, Oscillation };

/// The state of the procedure that runs.
struct Run {
    Nanoseconds began{0};
    Dispatch untilStop;
    bool isConfirmed = false;  ///< a hardware stop is within reach
    bool isEndAsked = false;
    Alarm alarm = Alarm::None;
    /// What the user has set during a repeating step.
    Gains wantedGains;
    /// What the user had set by hand, and an alarm has taken back.
    Gains revokedGains;
    /// Goes into the history when the procedure ends, unless it has been closed before.
    std::optional<Trial> trial;
};

/// Stays where the first test began, so that one test after another cannot walk the axis away.
struct TravelWindow {
    /// Where an axis at `placeTurns` is from the middle. Zero if it has been taken far outside, since the
    /// next test then begins a new window.
    double offsetOf(double placeTurns, double travelTurns) const;
    /// Before a test moves.
    void enterAt(double placeTurns, double travelTurns);

    std::optional<double> middleTurns;
    /// Of the axis, as a test last saw it.
    double offsetTurns = 0;
};

/// A tuner's devices and state, which its procedures share.
class Session {
public:
    Session(Device& moving, Device& withRegisters, std::size_t number, History kept);

    /// Null while the device has not shown it.
    Axis* controls() const;
    /// Null unless the motion core moves the axis.
    motion::CoreAxis* servo() const;
    Scheduler& scheduler() const { return mover.scheduler(); }
    const Setup& setup() const { return history.setup; }
    /// Needs controls().
    Gauges gauges() const { return gaugesOf(mover, *controls(), axis); }
    Currents currents() const { return currentsOf(drive, axis); }
    std::optional<double> testCurrent() const;
    /// "1.5 A"
    std::string inCurrentUnit(double current) const;
    /// After a change of the dictionary or the bindings.
    void findRegisters();

    /// Fails after Stop, end(), a lost link or a loss of control.
    Result<> checkGoOn() const;
    /// Waits, and then checks that.
    Task<Result<>> pause(Nanoseconds time);
    tl::unexpected<Error> raise(Alarm alarm, std::string cause);
    /// After an alarm: the next roll-back also takes back what was changed by hand since `lastCalm`. False if
    /// that changes nothing.
    bool fallBackToCalm();
    /// Only the first call counts.
    void noteAsFound(Gains gains);
    void report(std::string stage);
    /// Moves Run::trial into the history.
    void closeTrial(bool isKept, std::string verdict);
    void mark(Check check, CheckState state, std::string finding);

    Device& mover;
    Device& drive;
    const std::size_t axis;
    History history;
    GainRegisters registers;
    GainKeeper keeper{drive, registers};
    /// Of the last test that ended calmly on gains that were not on trial.
    Gains lastCalm;
    TravelWindow window;

    std::optional<Procedure> running;
    Progress progress;
    Run run;

    Signal<> changed;
    Signal<> historyChanged;

private:
    Subscription polling_;
};

}  // namespace servodesk::tuner
