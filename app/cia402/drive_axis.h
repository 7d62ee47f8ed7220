#pragma once

#include "app/axes/latching_axis.h"
#include "app/cia402/profile/sequences.h"
#include "app/cia402/trials/timeout.h"
#include "app/cia402/trials/trial.h"

namespace servodesk::cia402 {

/// A CiA 402 axis that is commanded by SDO, on CAN or EtherCAT.
class DriveAxis final : public LatchingAxis {
public:
    using Starting = std::function<Task<Result<>>()>;

    DriveAxis(Device& device, FieldbusLink& link, std::size_t number);

    AxisStatus status() const override;
    std::vector<Fault> faults() const override;
    double incrementsPerTurn() const override { return incrementsPerTurnOf(objects_, scales()); }
    AxisSignals signalNames() const override;
    Task<std::optional<Result<std::vector<Fault>>>> readFaultHistory() override;

    Result<> checkCommand(const std::string& key) const override;
    Task<Result<std::string>> enableWarning() override;
    Task<Result<>> enable() override;
    Task<Result<>> disable() override;
    Task<Result<>> clearFault() override;
    Task<Result<>> setReference() override;

    void stop() override;
    Task<Result<>> releaseStop() override;

    Result<MotionPlan> plan(const Motion& motion) const override;
    Task<Result<>> perform(Motion motion, Starting starting) override;
    void endMotion() override;

    Task<Result<>> putBackSettings() override;
    Task<Result<>> handBack() override;
    Task<Result<>> guardedWrite(ParameterRef parameter, Value value) override;
    Task<Result<>> requirePowerOff(std::string action) override;

    const Objects& objects() const { return objects_; }
    /// Absent while it is not known.
    std::optional<State> state() const;
    /// The factors and limits have been read, so scales() and plans can be trusted.
    bool isSurveyed() const { return isSurveyed_; }
    Scales scales() const { return scalesOf(objects_, declared_); }
    const DeclaredUnits& declaredUnits() const { return declared_; }
    void declareUnits(const DeclaredUnits& units);

    /// Why this one transition cannot be made now.
    Result<> checkTransition(Command command) const;
    Task<Result<>> makeTransition(Command command);

    Result<> checkModeChoice(Mode mode) const;
    /// For testing: the user's own mode comes back with putBackSettings().
    Task<Result<>> chooseMode(Mode mode);
    /// Gives a disabled TGZ the D-Mode that its 0x6060 needs: for now if that mode is, else for good.
    Task<Result<>> matchDriveMode();

    /// Why no trial can start now in this mode.
    Result<> checkTrial(Mode mode) const;
    Result<MotionPlan> plan(const Trial& trial) const;
    /// As perform() does.
    Task<Result<>> run(Trial trial, Starting starting);

private:
    using Procedure = std::function<Task<Result<>>(Objects)>;

    void watchWhatIsThere();
    void follow(const std::string& name);
    void followPosition();
    Task<Done> surveyOnce();
    Task<Result<>> survey(Objects drive);

    Result<> checkCommandable() const override;
    Result<> checkMayEnable() const;
    Result<> checkObeyed() const;
    Task<Result<>> exclusively(Procedure procedure);
    Task<Result<>> awaitIdle();

    Task<Result<>> switchOn(Objects drive, State goal);
    Task<Result<>> step(Objects drive, Command command, State next);
    Task<Result<>> switchOff(Command command);
    Task<Result<>> clear(Objects drive);
    Task<Result<>> zeroPosition(Objects drive);

    Task<Done> holdStop(Cancellation latch, bool mustBrake);
    Task<Result<>> quickStop();
    Task<Result<bool>> needsBraking(std::optional<std::int64_t>& anchor);

    Task<Result<>> test(Objects drive, std::function<Result<Trial>()> makeTrial, Starting starting);
    Task<Result<>> windDown(bool isAtRest);
    Task<Result<>> prepareForMode(Objects drive, Mode mode);
    Task<Result<>> changeMode(Objects drive, Mode mode);
    Task<Result<>> writeMode(Objects drive, ParameterRef parameter, Value value);
    Task<Result<>> writeDriveMode(Objects drive);
    Task<Result<>> putBack(Objects drive, bool withChosenMode);

    Task<Result<>> writeControlword(ParameterRef parameter, Value value);
    Task<Result<>> writeSetpoint(ParameterRef parameter, Value value);
    Task<Result<>> writeSetting(ParameterRef parameter, Value value);

    Objects objects_;
    Timeouts timeouts_;
    DeclaredUnits declared_;
    Identity declaredFor_;
    bool isSurveyed_ = false;
    bool isSurveying_ = false;
    Timer surveyTimer_;
    /// Runs while the position has lately left `restingPosition_`.
    Timer movingTimer_;
    std::optional<std::int64_t> restingPosition_;

    /// The borrowed mode is the user's choice for testing, and outlasts each test.
    bool keepsMode_ = false;

    Subscription liveWatch_;
    Subscription traitWatch_;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

/// The chosen axis, if it is one of these.
DriveAxis* driveAxisOf(const Device& device);

}  // namespace servodesk::cia402
