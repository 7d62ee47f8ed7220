#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "motion_core/camming/device/camming4.h"
#include "motion_core/generators/gear.h"
#include "motion_core/generators/pg.h"
#include "motion_core/servo/drive_services.h"
#include "motion_core/servo/guard.h"

namespace servodesk::core {

class Interpolator;
class PathRun;
struct PathFailure;
struct PathLimits;
struct Reach;

/// TG Motion's Servo group: what turns the registers of all axes into set-points, once a cycle.
/// servo_group.cpp forms them, servo_commands.cpp is the Command block, servo_halts.cpp brings axes to rest,
/// servo_cammings.cpp runs the CAMMING4 devices, and servo_paths.cpp the interpolators.
class ServoGroup {
public:
    ServoGroup(const Settings& settings, Memories& memories, Fieldbus& bus);
    ~ServoGroup();
    ServoGroup(const ServoGroup&) = delete;
    ServoGroup& operator=(const ServoGroup&) = delete;

    Memories& memories() const { return memories_; }
    /// Between two cycles.
    void write(Register where, double value);
    void setLimits(std::size_t number, const Limits& limits);

    /// The exchange with the bus, then the generators and the guard. Gives the bus's trim.
    Nanoseconds step(Nanoseconds time);

    /// Disconnects these from their generators and ramps them down, a slave in step with its master.
    /// A cause that trips() takes the axes coupled to them too, and latches until a fault reset.
    void halt(ServoMask servos, const Complaint& cause);
    /// These are halted, and stay so for as long as they are named here.
    void setStopped(ServoMask servos);

    /// A CAMMING4 device is in use from the first write to it, for as long as it is initialised.
    bool usesCammings() const { return cammingsInUse_ != 0; }
    void haltCammings(CammingMask devices);
    void setCammingsStopped(CammingMask devices);
    /// The servos that these devices move.
    ServoMask slavesOf(CammingMask devices) const;

    /// It starts, or is refused, in the coming step. It must last until it has ended.
    void startPath(PathRun& run);
    /// Ends it at once, and its servos ramp down.
    void haltPath(const PathRun& run);
    /// It brakes or rests because of a command or its override.
    bool isPathHeld(const PathRun& run) const;
    /// It rests at an M function.
    bool isPathWaiting(const PathRun& run) const;
    /// Those that are connected to these interpolators, each a bit as maskOf() gives it.
    ServoMask servosOnPaths(std::uint64_t interpolators) const;

    /// Those that move, or that a generator could move.
    ServoMask busyServos() const;
    /// What a bus that cannot be trusted must halt: also the axes on drives that wait for their next move.
    ServoMask liveRealServos() const;
    ServoMask rampingServos() const { return ramping_; }
    ServoMask takeNewlyTripped() { return std::exchange(newlyTripped_, 0); }

    std::span<const Incident> incidents() const { return incidents_; }
    void clearIncidents() { incidents_.clear(); }

private:
    static constexpr std::size_t kNoMaster = kServoCount;

    /// What a slave can follow.
    struct Sources {
        double writePosition = 0;
        double position = 0;
        double extPosition = 0;
    };

    struct Servo {
        Servo(const Settings& settings, ServoBlock& block, GuardBlock& guardBlock);

        ServoBlock& registers;
        GuardBlock& guard;
        std::uint64_t advancedIn = 0;  ///< the last step in which it got its set-point
        Sources present;
        Sources previous;
        /// Of the set-points under torque. WriteSpeed also shows a shaft that is turned by hand.
        double speed = 0;
        double smoothSpeed = 0;  ///< the last that was no step
        /// The last good values of the registers that are added to the generators.
        double offset = 0;
        double correction = 0;
        double gearOffset = 0;
        /// Offset as it was last set without moving the axis.
        double reference = 0;
        /// The servo whose WritePosition or Position it follows, once found to close no circle.
        std::size_t master = kNoMaster;
        bool hadTorque = false;
        bool isUncoupling = false;  ///< Command 7 is under way
        bool computesTorque = false;
        bool lacksFeedForwardScale = false;
        Gear gear;
        Pg pg;
    };

    /// A slave that is halted with its master runs on copies, which no write can reach.
    struct Escort {
        Gear gear;
        GearRegisters registers{};
        bool isOnCam = false;  ///< its CAMMING4 device has the copies, and only sourceNumber counts here
    };

    struct PathSlot {
        std::unique_ptr<Interpolator> interpolator;
        PathRun* starting = nullptr;
        ServoMask servos = 0;  ///< that are connected
        ServoMask halted = 0;  ///< out of its program, and still ramping down
        std::array<std::uint8_t, kServoCount> axisOf{};
    };

    // servo_group.cpp
    static std::size_t followedServo(const GearRegisters& gear);
    void begin(std::size_t number);
    void advance(std::size_t number);
    void keepAddendsCountable(std::size_t number);
    void advanceMaster(std::size_t number);
    bool closesCircle(std::size_t number, std::size_t master) const;
    Gear::Master masterOf(const GearRegisters& gear) const;
    double generate(std::size_t number);
    void stepGear(std::size_t number);
    void followShaft(std::size_t number);
    Proposal propose(const Servo& servo, double setPoint) const;
    void publish(std::size_t number, double setPoint);
    void feedTorqueForward(std::size_t number);
    void rebase(Servo& servo, double setPoint);
    static double steadySpeed(const Servo& servo);
    void report(std::size_t number, const Complaint& complaint, bool rampsDown = false);

    // servo_commands.cpp
    void runCommand(std::size_t number);
    Complaint startPg(Servo& servo, std::int32_t command);
    Complaint setReference(Servo& servo);
    Complaint brake(Servo& servo);
    Complaint couple(std::size_t number);
    void advanceUncoupling(std::size_t number);
    void uncouple(Servo& servo);

    // servo_halts.cpp
    bool isHalted(std::size_t number) const {
        return ((ramping_ | tripped_ | stopped_) & maskOf(number)) != 0;
    }
    bool isBusy(std::size_t number) const;
    void refuse(std::size_t number, const Complaint& complaint);
    void refuseGear(std::size_t number, const Complaint& complaint);
    void trip(std::size_t number, const Complaint& complaint);
    void noteTorqueLost(std::size_t number);
    void haltEach(ServoMask servos, const Complaint& cause, bool keepsStep);
    std::size_t drivingMaster(std::size_t number) const;
    ServoMask coupledTo(ServoMask servos, bool withMasters) const;
    void disconnect(Servo& servo);
    double holdOrRampDown(std::size_t number);
    void beginEscort(std::size_t number, std::size_t master);
    std::optional<double> escort(std::size_t number);
    void showGuardState(std::size_t number);

    // servo_cammings.cpp
    void writeCamming(Register where, double value);
    bool refusesForCamming(Register where);
    std::size_t slaveOf(std::size_t device) const;
    std::size_t servoHeldBy(std::size_t device) const;
    std::size_t servoFollowedBy(std::size_t device) const;
    bool closesCammingCircle(std::size_t device) const;
    camming::Feed masterFeedOf(std::size_t device) const;
    camming::Sensed sensedBy(std::size_t device) const;
    void settleCamming(std::size_t device);
    void endHold(std::size_t number);
    void tellCammingsOfHalt(ServoMask servos);
    void simulateCammings();
    double followCamming(std::size_t number);
    void stepCamming(std::size_t device);
    void showCammingOutput(std::size_t device, bool isOn);
    void stepOtherCammings();

    // servo_paths.cpp
    ServoMask inProgramWith(ServoMask servos) const;
    void stepPaths(ServoMask candidates);
    void stepPath(std::size_t number, ServoMask candidates);
    unsigned noteConnections(std::size_t number, ServoMask candidates);
    void beginProgram(std::size_t number, PathRun& run);
    PathFailure assignServos(std::size_t number, const PathRun& run);
    PathFailure admitServo(std::size_t number, const Reach& reach, PathLimits& limits) const;
    void warnOfUnconnectedAxes(std::size_t number, std::span<const Reach> reaches);
    double pathShare(const ServoBlock& block) const;
    double pathSum(const Servo& servo) const;
    double followPath(std::size_t number);
    bool sharesPathAxis(const ServoBlock& block) const;
    void rebasePath(Servo& servo, double setPoint);
    void haltProgramsOf(ServoMask servos, Problem cause);
    void haltProgram(std::size_t number, const PathFailure& failure);
    std::optional<double> rampJointly(std::size_t number) const;
    void followHaltedServos(std::size_t number);

    Memories& memories_;
    Fieldbus& bus_;
    double cycleS_;
    double cyclesPerSecond_;
    int version_;
    Guard guard_;
    DriveServices services_;
    std::uint64_t steps_ = 0;
    std::vector<Servo> servos_;
    std::array<double, kServoCount> setPoints_{};

    ServoMask ramping_ = 0;
    ServoMask escorted_ = 0;
    ServoMask tripped_ = 0;
    ServoMask stopped_ = 0;
    /// Between two that every cycle reads, so that a core without CAMMING4 touches no further memory.
    CammingMask cammingsInUse_ = 0;
    /// Likewise, the interpolators that were written to or have a servo or a program.
    std::uint64_t pathsInUse_ = 0;
    ServoMask torqueServos_ = bus_.torqueServos();
    ServoMask newlyTripped_ = 0;
    /// Tripped, and the fault reset bit has been clear since, so that one left set does not count.
    ServoMask resettable_ = 0;
    std::array<Escort, kServoCount> escorts_;
    std::vector<Incident> incidents_;

    std::vector<camming::Camming4> cammings_;
    CammingMask steppedCammings_ = 0;
    /// The servos that a device holds, and which one that is.
    ServoMask cammed_ = 0;
    std::array<std::uint8_t, kServoCount> cammingOf_{};

    std::array<PathSlot, kInterpolatorCount> paths_;
    /// What each servo last added to its axis's PositionInc.
    std::array<double, kServoCount> besidePath_{};
    /// Those that ramp down together, and the speed that each loses in a cycle.
    ServoMask jointlyRamping_ = 0;
    std::array<double, kServoCount> jointSteps_{};
};

}  // namespace servodesk::core
