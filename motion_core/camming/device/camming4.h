#pragma once

#include "motion_core/camming/cursor.h"
#include "motion_core/camming/device/block.h"
#include "motion_core/camming/device/counter.h"
#include "motion_core/camming/device/positioner.h"
#include "motion_core/camming/device/regulator.h"
#include "motion_core/camming/device/simulation.h"

namespace servodesk::camming {

/// An axis that a device counts, in that axis's own increments.
struct Feed {
    double position = 0;
    double incrementsPerTurn = 0;  ///< of a servo; 0 for a simulation, whose position is in counts
    std::uint32_t digitalIn = 0;
    /// Why it cannot be moved, or followed.
    Refusal obstacle = Refusal::None;
};

/// What the rest of the core shows a device.
struct Sensed {
    Feed master;
    /// These three count only if the slave is a servo.
    Feed slave;
    double slaveSetPoint = 0;
    bool isSlaveRampingDown = false;
};

/// One CAMMING4 device, which runs inside the cycle. camming4.cpp takes a sample, camming4_cam.cpp follows
/// the cam, camming4_inputs.cpp has presets and input functions, and camming4_commands.cpp takes writes.
class Camming4 {
public:
    /// Makes its registers in `memory`, which has core::kCammingBytes.
    Camming4(std::byte* memory, std::size_t number, double cycleS);

    /// Before and after a write, so that it acts on the counters as they stand.
    void sense(const Sensed& sensed);
    /// Between two cycles. `offset` is within the block. Commands are given this way too.
    void write(std::size_t offset, core::RegisterType type, double value);
    /// Ends all motion, the simulated master's too, and disarms the inputs.
    void halt();
    /// No input starts the cam until it is enabled again.
    void disarm();
    /// Halts it, and refuses motion until this is undone.
    void setStopped(bool isStopped);
    bool isStopped() const { return isStopped_; }
    void enterEmergency(EmergencyCause cause);

    /// Before the emergency of a servo slave that is halted with its master. Whether it can keep step.
    bool beginEscort();
    /// The servo's travel in this cycle, for the master's new position. Absent once it cannot keep step.
    std::optional<double> escort(double masterPosition);

    /// Each cycle: first this for every device, and then step().
    void simulate();
    void step(const Sensed& sensed);

    const Block& block() const { return block_; }
    /// Unless it is, a cycle would change nothing.
    bool isInUse() const { return block_.states.init != 0 || simulatedMaster_.speed != 0 || isStopped_; }
    bool isFollowingCam() const { return block_.states.camex != 0; }
    /// It has a set-point for its slave.
    bool isDriving() const { return isFollowingCam() || positioner_.isMoving(); }
    bool hasServoSlave() const { return block_.wiring.slave != kAnalogueSlave; }
    const MasterWiring& master() const { return block_.wiring.masters[block_.parameters.mtype != 0 ? 1 : 0]; }
    double servoSetPoint() const { return servoAnchor_ + (setPoint_ - countAnchor_) / slaveGain_; }
    double simulatedMasterPosition() const { return simulatedMaster_.position; }
    double analogueAxisPosition() const { return analogueAxis_.encoder(); }

private:
    using Conditions = std::uint32_t;
    enum class Search { None, Seeking, BackingOff, AwaitingZero };

    /// The parameters, in counts and seconds.
    struct Derived {
        Scales scales;
        bool isScaleValid = true;
        double sampleS = 0;
        double samplesPerS = 0;
        double masterCountsPerUm = 1;
        int cyclesPerSample = 1;
        double countsPerSpeedUnit = 1;
        double analogueSpeedPerBit = 0;
        Dynamics dynamics;
        Positioner::Rates rates;
        Regulator::Gains gains;
    };

    /// The normal input or the interrupt input.
    struct Capture {
        std::int32_t& isEnabled;
        std::int32_t& hasCaptured;
        std::int32_t function;
    };

    /// The cursor goes on by these copies, which no write can reach.
    struct Escort {
        Table table;
        Counter master;
        double slaveGain = 1;
    };

    // camming4.cpp
    void derive();
    void moveSlave();
    void regulate(double error);
    void supervise(double error);
    void showCounters();
    void showMotion();
    void showOutput();
    void showFaults();
    void raise(Fault fault);
    void warn(Warning warning) { raise(Fault::of(warning, block_.variables.rowex)); }
    void endMotion();
    void zeroError();
    double slaveCounts(double um) const { return um / derived_.scales.slaveUmPerCount; }
    double masterCounts(double um) const { return um * derived_.masterCountsPerUm; }

    // camming4_cam.cpp
    Refusal checkTable();
    void startCam();
    void stopCam();
    void followCam();
    void takeCursor();
    void leaveCam();
    void takeNextTable();
    void findShownCells();
    void showCells();
    Refusal writeCell(std::size_t offset, std::int32_t value);

    // camming4_inputs.cpp
    void readInputs(const Sensed& sensed);
    std::uint32_t levelsOf(const Sensed& sensed) const;
    void beginSearch();
    void searchSlave(std::uint32_t rising, std::uint32_t falling, double from, double perTurn);
    void searchMaster(std::uint32_t rising, std::uint32_t falling, double from, double perTurn);
    void loadSlavePreset(double count);
    void loadSlaveCounter(double count, double value);
    void loadMasterPreset(double count);
    void capture(const Capture& input);

    // camming4_commands.cpp
    Conditions unmet() const;
    Refusal check(Conditions needed) const;
    void give(Command command);
    Refusal execute(Command command);
    Refusal startMove(double targetUm, int onlyDirection);
    void shutDown();
    Refusal setCounting(std::int32_t& state, bool isOn);
    Refusal writeInteger(std::size_t offset, std::int32_t value);
    Refusal writeReal(std::size_t offset, double value);
    Refusal changeMove(std::int32_t& parameter, std::int32_t value);
    Refusal checkSpeed(std::int32_t speed) const;
    void noteOutcome(std::size_t offset, Refusal refusal);

    Block& block_;
    double cycleS_;
    Derived derived_;
    int cyclesSinceSample_ = 0;
    bool isStopped_ = false;
    /// The counters must take their sources afresh.
    bool isRewired_ = true;
    Refusal slaveObstacle_ = Refusal::None;
    Refusal masterObstacle_ = Refusal::None;
    bool isSlaveRampingDown_ = false;

    Counter slave_;
    Counter master_;
    FrequencyMeter slaveMeter_;
    FrequencyMeter masterMeter_;
    double sampledMaster_ = 0;
    double masterSpeed_ = 0;  ///< Um/s
    double setPoint_ = 0;     ///< counted like slave_.count()
    double setSpeed_ = 0;
    /// A servo's set-point and ours, when they last were the same place.
    double servoAnchor_ = 0;
    double countAnchor_ = 0;
    double slaveGain_ = 1;  ///< counts for each increment, with the direction
    Regulator regulator_;
    double followingErrorHeldS_ = 0;
    ShownFaults faults_;

    std::optional<double> startedTarget_;  ///< Um
    int jogDirection_ = 0;                 ///< of the last move; 0 if that was no jog
    Search search_ = Search::None;
    double searchDirection_ = 1;
    bool awaitsMasterZero_ = false;
    int recalculatingSamples_ = 0;
    bool isInterruptDelayed_ = false;
    double stopCamBlockedS_ = 0;

    SimulatedMaster simulatedMaster_;
    AnalogueAxis analogueAxis_;
    Positioner positioner_;

    Position camOrigin_;      ///< in counts
    Position camZero_;        ///< the counts that read as 0 at STARTCAM
    Position camShift_;       ///< that the counters have had
    double ratioBefore_ = 0;  ///< at the start of the last sample
    /// And not written since, so that an input starts it with no further check.
    bool isTableChecked_ = false;
    /// The rows whose codeQma the device writes.
    std::array<std::uint8_t, kRowCount> shownRows_{};
    std::size_t shownRowCount_ = 0;
    Cursor cursor_;
    std::optional<Escort> escort_;
};

}  // namespace servodesk::camming
