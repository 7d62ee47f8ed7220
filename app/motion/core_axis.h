#pragma once

#include "app/device/axis.h"
#include "app/motion/motion_service.h"

namespace servodesk {
class Device;
}

namespace servodesk::motion {

/// A motion by the profile generator, in increments and seconds.
struct Move {
    enum class Kind {
        Jog,           ///< at `speed`, which has a sign, until endMotion()
        Absolute,      ///< to `position`, counted like RefPosition
        Relative,      ///< by `position`
        BackAndForth,  ///< by `position` and back, `legs` times in all
    };

    Kind kind = Kind::Jog;
    double position = 0;
    double speed = 0;
    double acc = 0;
    double dec = 0;
    std::uint32_t type = 2;  ///< Pg.Type
    double pauseS = 0;       ///< between two legs
    int legs = 0;            ///< 0: until endMotion()
};

/// What Command 6 is given.
struct Coupling {
    enum class Kind { Linear, CancellingCam, IncrementalCam };

    Kind kind = Kind::Linear;
    std::size_t master = 0;
    std::uint32_t source = core::GearRegisters::WritePosition;
    std::int32_t in = 1;
    std::int32_t out = 1;
    double clutchS = 0.5;  ///< from standstill to the whole ratio

    /// For a cam: where it is in TGM_Cam_Profile. Unless `table` is empty, it is first written there, and
    /// its length counts.
    std::uint32_t camLine = 0;
    std::uint32_t camLen = 0;
    std::vector<core::CamElement> table;
    double camScale = 1;
};

/// Why an axis on this EtherCAT port has no contact.
Error notMasterOf(const std::string& port);

/// One servo of the motion core. On a coupled axis, a move is added to the gear's motion.
class CoreAxis final : public Axis {
public:
    CoreAxis(Device& device, MotionService& service, std::size_t servo);
    ~CoreAxis() override;

    /// Null unless `device` is an axis of the motion core.
    static CoreAxis* of(const Device* device);
    /// "core:virtual?servo=3"
    static std::string addressOf(std::size_t servo, const std::string& bus = MotionService::kVirtualBus);

    Device& device() const { return device_; }
    MotionService& service() const { return service_; }
    std::size_t servo() const { return servo_; }
    /// "virtual", or an EtherCAT port.
    const std::string& busName() const;
    /// It is on a drive, be that simulated.
    bool isOnDrive() const { return (service_.realServos() & core::maskOf(servo_)) != 0; }
    /// It moves a machine, and nobody has given it a speed and an acceleration limit. Nothing may enable it.
    bool needsLimits() const;
    Result<> checkHasLimits() const;
    const ServoState& state() const { return service_.state(servo_); }

    bool isInRecipe() const;
    /// No motion is under way or being commanded.
    bool isIdle() const;
    /// Why no register may be written now: Observe, Stop, or another commander.
    Result<> checkCommandable() const;
    /// Why no motion can start now: Observe, no torque, a fault, Stop, a recipe or another move.
    Result<> checkMovable() const;
    /// Checks the numbers, also against the axis's limits, and says how far and how long it goes.
    Result<MotionPlan> plan(const Move& move) const;
    /// Ends at rest. Ending by endMotion() is success; by Stop, Cause::Cancelled.
    Task<Result<>> move(Move move);
    /// Declares the present position to be `position`, without motion.
    Task<Result<>> setReference(double position);
    /// Ends once the clutch begins to close.
    Task<Result<>> couple(Coupling coupling);
    /// Ends once the clutch is open, which takes `clutchS`.
    Task<Result<>> uncouple(double clutchS);
    /// While this is held, a test of the caller's is the axis's only commander, and endMotion() calls `end`.
    [[nodiscard]] Subscription lendToTest(std::function<void()> end);

    AxisStatus status() const override;
    std::vector<Fault> faults() const override;
    double incrementsPerTurn() const override;
    Result<> checkCommand(const std::string& key) const override;
    Task<Result<std::string>> enableWarning() override;
    Task<Result<>> enable() override;
    /// Ramps down first.
    Task<Result<>> disable() override;
    Task<Result<>> clearFault() override;
    Task<Result<>> setReference() override { return setReference(0); }
    void stop() override;
    Task<Result<>> releaseStop() override;
    Result<MotionPlan> plan(const Motion& motion) const override;
    Task<Result<>> perform(Motion motion, std::function<Task<Result<>>()> starting) override;
    void endMotion() override;
    Task<Result<>> putBackSettings() override;
    Task<Result<>> handBack() override;
    Dispatch untilStop() const override;
    Task<Result<>> guardedWrite(ParameterRef parameter, Value value) override;
    Task<Result<>> requirePowerOff(std::string action) override;

    // For MotionService and the link.

    /// Ends once state() is newer than this call.
    Task<Result<>> readState() { return send({}); }
    void noteState();
    void noteIncident(const core::Incident& incident, const core::Settings& settings);

private:
    static constexpr std::chrono::milliseconds kLookPeriod{10};
    /// The guard takes a fault reset only after the bit was clear.
    static constexpr std::array kResetPulse{false, true, false};

    bool isInPlc() const;
    /// A recipe, the PLC or a G-code program commands it.
    bool isInProgram() const;
    /// Or else a move or a test.
    bool hasCommander() const;
    Result<> checkControlled() const;
    /// checkCommandable(), but a running PLC or G-code program is no obstacle.
    Result<> checkDataWritable() const;
    /// What the bus knows of the drive's fault.
    Fault driveFault() const;
    core::Register own(const std::string& name) const;
    Task<Result<>> send(core::Batch batch);
    Task<Result<>> waitUntil(std::function<bool()> isReached);
    Task<Result<>> switchControlBit(std::uint32_t bit, bool isSet);
    Task<Result<>> switchTorque(bool isOn);
    Task<Result<>> comeToRest();
    Task<Result<>> unlatch();
    void cancelProcedures() { std::exchange(procedures_, {}).cancel(); }

    core::GuardBlock limits() const;
    core::Batch commandBatch(std::int32_t command, const std::vector<double>& parameters) const;
    /// Fails with the cause if the core refuses it.
    Task<Result<>> sendCommand(core::Batch batch);
    core::Batch legBatch(const Move& move, int leg) const;
    Task<Result<>> runLegs(Move move, Cancellation cancellation);
    double clutchStep(double numerator, double clutchS) const;
    Result<Move> moveOf(const Motion& motion) const;

    Device& device_;
    MotionService& service_;
    std::size_t servo_;
    AxisStatus shownStatus_;
    bool isStopLatched_ = false;
    bool wasEnabled_ = false;
    std::string shownFault_;
    /// Of all procedures under way. Stop cancels it and makes a new one.
    Cancellation procedures_;
    std::optional<Move> move_;
    std::weak_ptr<std::function<void()>> endTest_;
    bool isEnding_ = false;
    int endRequests_ = 0;
    bool isListening_ = false;  ///< for a command's refusal, which is then no notice
    std::string refusal_;
    std::string tripCause_;
    Subscription interrupted_;
};

}  // namespace servodesk::motion
