#pragma once

#include "app/tuning/drive/gain_registers.h"
#include "app/tuning/procedures/procedure.h"
#include "motion_core/tuning/start_values.h"

namespace servodesk::tuner {

class Session;

/// How an Autotune works on this axis.
enum class Method {
    None,   ///< no gain registers are known: the user must bind some
    Steps,  ///< small guarded steps: the link is slow, or the gains have no published scale
    Model,  ///< frequency response, prediction and trial
};

struct CheckItem {
    Check check = Check::MotorData;
    std::string title;
    std::string instruction;
    CheckMark mark;
    /// Of the drive, to show as fields: those that it has.
    std::vector<std::string> parameters;
    /// What proves it, if this drive and link can. Otherwise the user marks it.
    std::optional<Procedure> procedure;
};

/// What some gains would do to the measured machine.
struct Prediction {
    /// With this plant, give them to predictedCurves() and predictStep().
    tuning::LoopGains gains;
    std::shared_ptr<const ResponseRun> basis;  ///< the newest that is used
    tuning::Margins speed;
    tuning::Margins position;
    /// Over all runs that are used, with their modes shifted too.
    tuning::Limit broken = tuning::Limit::None;
    std::string verdict;  ///< that, in words
    std::string caveat;   ///< empty, or that an unproven filter was left out
};

struct Proposals {
    struct One {
        Gains gains;
        tuning::Proposal predicted;
        std::string limitedBy;  ///< in words
    };
    /// By tuning::Stiffness.
    std::array<One, 3> byStiffness;
    /// Empty if no notch helps. It is only advice, unless `withNotch` is there.
    std::string notchAdvice;
    /// For a bound notch. A GainTrial takes them after a FilterTest has shown that it acts.
    std::optional<Gains> withNotch;
};

/// Tunes one axis, by what its link shows. It runs one procedure at a time, which goes on if its caller goes
/// away. Gains on trial are in RAM only, and anything but a good end brings back the last good ones: at once,
/// or on reconnecting. Destroy it from the event loop, before its devices.
class Tuner {
public:
    /// `mover` moves the axis, and `drive` has its registers. They differ for a servo of the motion core.
    /// `axis` is the drive's, from 1.
    Tuner(Device& mover, Device& drive, std::size_t axis, History history = {});
    ~Tuner();
    Tuner(const Tuner&) = delete;
    Tuner& operator=(const Tuner&) = delete;

    Device& mover() const;
    Device& drive() const;

    // What the axis offers. All this may change with `changed`.

    Method method() const;
    /// The method and its reason, and which frequencies the link cannot see.
    std::string describeMethod() const;
    /// Why no frequency response can be measured here, whatever the axis's state.
    Result<> checkHasResponse() const;
    const GainRegisters& registers() const;
    /// "A", or "%" of the rated torque on a drive that tells no current.
    std::string currentUnit() const;
    /// Setup::testCurrent or its default. Absent until the drive has been read.
    std::optional<double> testCurrent() const;
    /// A step that suits the Setup.
    StepTest usualStep(Loop loop) const;

    // What is kept.

    const History& history() const;
    /// Refused while a procedure runs. It passes Check::Limits once `canFall` is answered.
    Result<> setSetup(Setup setup);
    std::vector<CheckItem> checklist() const;
    /// By the user's word. A failed check refuses every test but the checks.
    void mark(Check check, CheckState state);
    void useResponse(int id, bool isUsed);
    /// A step, a response or a trial.
    void forget(int id);

    // Gains.

    /// As last read. They are polled for as long as the tuner lives.
    Gains gains() const;
    /// Reads them and the current limits now, for a device that is not polled.
    Task<Result<>> refresh();
    /// Writes those given to RAM, as a user's own edits: this is how a run's gains come back. During a
    /// repeating StepTest they go on trial from the next step instead, and the first calm step keeps them.
    Task<Result<>> setGains(Gains gains);
    /// Some are on trial, or wait for the link to be rolled back.
    bool hasTrialGains() const;
    /// By the maker's rule. Refused where the gains have no published meaning.
    Task<Result<Gains>> currentLoopStart(tuning::Winding winding);

    // Without motion. Both need a response that is used, and was measured with the present current loop.

    /// Quick enough for a slider. What `gains` lacks is taken from gains().
    Result<Prediction> predict(const Gains& gains) const;
    /// On a thread of its own.
    Task<Result<Proposals>> propose() const;

    // Procedures.

    /// How far, how long and with what current, or why it cannot run now. It touches nothing.
    Result<MotionPlan> plan(const Procedure& procedure) const;
    /// `hardwareStopConfirmed` answers MotionPlan::needsConfirmation. Gives the result in words. Stop and
    /// end() give Cause::Cancelled, but end() is the good end of a repeating step and of a DirectionCheck.
    Task<Result<std::string>> run(Procedure procedure, bool hardwareStopConfirmed = false);
    /// Brings the axis to rest, with no latch.
    void end();
    /// Absent while nothing runs.
    const std::optional<Procedure>& running() const;
    const Progress& progress() const;

    /// Anything but history(), progress() too. The devices' own changes are passed on.
    Signal<> changed;
    Signal<> historyChanged;

private:
    Result<> checkIdle() const;
    /// Control of a servo reaches its drive's registers.
    Result<> takeDriveControl();
    Task<Result<std::string>> supervise(Procedure procedure, std::optional<double> durationS);
    Task<Result<std::string>> work(Procedure procedure);

    std::unique_ptr<Session> session_;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;  // last, so that they end before what they use
};

/// "the gain margin", for "limited by ...".
std::string describe(tuning::Limit limit);

}  // namespace servodesk::tuner
