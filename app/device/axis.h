#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/device/dictionary.h"
#include "protocols/base/dispatch.h"
#include "protocols/base/task.h"

namespace servodesk {

struct AxisStatus {
    bool known = false;  ///< false while the link is down: show none of the next four
    bool enabled = false;
    bool fault = false;
    bool inPosition = false;
    bool standing = false;
    bool stopLatched = false;
    bool stopUnconfirmed = false;  ///< Stop has not reached the drive yet
    bool testing = false;          ///< a motion of ours is under way

    bool operator==(const AxisStatus&) const = default;
};

struct Fault {
    std::string label;
    std::string cause;
    std::string remedy;
};

/// A test motion. Its mode, speed and ramp are temporary: the user's own are put back afterwards.
struct Motion {
    enum class Kind {
        Jog,          ///< `value` rpm until endMotion(), as a target renewed just ahead
        Torque,       ///< `value` A
        Speed,        ///< `value` rpm
        Absolute,     ///< to `value` inc
        Relative,     ///< by `value` inc from the shaft
        Incremental,  ///< by `value` inc from the last target
    };

    Kind kind = Kind::Jog;
    double value = 0;
    /// The top speed of a move; the speed at which a torque test is cut short.
    double speedRpm = 600;
    /// For both ramps. Absent: the drive's own.
    std::optional<double> rampRevS2;
    /// How long a speed or torque step lasts, and the rest after it; the rest between moves.
    /// Zero holds a speed or torque until endMotion().
    double durationS = 0;
    /// Every second step goes back: the value negated, or to where an absolute move began.
    int steps = 1;
    /// A speed or torque test is stopped before it gets further than this from its start.
    double travelLimitTurns = 10;
    /// The user has confirmed that a hardware stop is within reach, for this one test.
    bool hardwareStopConfirmed = false;
};

struct MotionPlan {
    std::string summary;  ///< how far and how long, in words
    std::vector<std::string> warnings;
    bool needsConfirmation = false;
    /// Until it is at rest again. Absent if it lasts until endMotion().
    std::optional<double> durationS;
};

/// The parameters that show an axis at a glance. A name is empty where the drive has none.
struct AxisSignals {
    std::string position;
    std::string speed;
    std::string current;
    std::string mode;
    std::string state;
    std::string inputs;  ///< a set of named bits, like outputs
    std::string outputs;
    std::string analogInput;
};

/// The controls of one axis. Device::changed announces every change of status.
class Axis {
public:
    Axis() = default;
    virtual ~Axis() = default;
    Axis(const Axis&) = delete;
    Axis& operator=(const Axis&) = delete;

    virtual AxisStatus status() const = 0;
    virtual std::vector<Fault> faults() const = 0;
    virtual double incrementsPerTurn() const = 0;
    virtual AxisSignals signalNames() const { return {}; }
    /// The faults that the drive itself remembers, newest first. Absent if it keeps none that this link
    /// reads.
    virtual Task<std::optional<Result<std::vector<Fault>>>> readFaultHistory() { co_return std::nullopt; }

    /// Why "enable", "disable" or "clear_fault" cannot be sent now.
    virtual Result<> checkCommand(const std::string& key) const = 0;
    /// What could move by itself once enabled (an analogue mode, a task), or empty. Ask the user first.
    virtual Task<Result<std::string>> enableWarning() = 0;
    /// From the actual position, with no old set-point pending.
    virtual Task<Result<>> enable() = 0;
    virtual Task<Result<>> disable() = 0;
    /// Never switches the power stage on, and starts no motion.
    virtual Task<Result<>> clearFault() = 0;
    /// Makes the present position zero. Needs the power stage off.
    virtual Task<Result<>> setReference() = 0;

    /// Overtakes all queued work and latches. Does nothing on an axis that is only observed.
    /// If the link is down, it is delivered on reconnecting.
    virtual void stop() = 0;
    virtual Task<Result<>> releaseStop() = 0;

    /// Checks the numbers and describes the motion, without touching the drive.
    virtual Result<MotionPlan> plan(const Motion& motion) const = 0;
    /// Ends at rest. `starting` runs just before the first set-point goes out.
    /// Ending by endMotion() is success; by Stop, Cause::Cancelled.
    virtual Task<Result<>> perform(Motion motion, std::function<Task<Result<>>()> starting) = 0;
    /// Brings a motion of ours to rest, a started task too, without the latch. Harmless if there is none.
    virtual void endMotion() = 0;

    /// Puts back the settings that Stop or a test replaced, or says why that would not be safe.
    virtual Task<Result<>> putBackSettings() = 0;

    /// For Device: ends our motion, puts settings back and drops the Stop latch, before control is given up.
    virtual Task<Result<>> handBack() = 0;
    /// For procedures: a request sent this way is dropped from the queue by Stop.
    virtual Dispatch untilStop() const = 0;
    /// For Device: a user's write, with whatever must precede it so that nothing moves unasked.
    virtual Task<Result<>> guardedWrite(ParameterRef parameter, Value value) = 0;
    /// For Device: reads the state afresh, and refuses unless the power stage is off and will stay off.
    virtual Task<Result<>> requirePowerOff(std::string action) = 0;
};

}  // namespace servodesk
