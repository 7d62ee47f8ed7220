#pragma once

#include <array>
#include <cstdint>

#include "protocols/tga/identity.h"

/// The simulated firmware's view of its memory. It must agree with resources/devices/tga.json for what is
/// published, and with tga-simulator.csv for the rest, which is invented.
namespace servodesk::sim {

using Address = std::uint16_t;

namespace address {

// Published.
constexpr Address kDesiredCurrent = 0x0190;
constexpr Address kDesiredPosition = 0x0192;
constexpr Address kDesiredSpeed = 0x0194;
constexpr Address kActualPosition = 0x0196;
constexpr Address kActualSpeed = 0x019A;
constexpr Address kStatus = 0x01A0;
constexpr Address kFaults = 0x01A1;
constexpr Address kQCurrent = 0x01A8;
constexpr Address kFirmware = tga::kFirmwareAddress;
constexpr Address kMaxPositionError = 0x01CB;
constexpr Address kMaxSpeed = 0x01D2;
constexpr Address kAcceleration = 0x01D4;
constexpr Address kDeceleration = 0x01D6;
constexpr Address kSpeedKp = 0x01D8;
constexpr Address kSpeedKi = 0x01D9;
constexpr Address kCurrentLimit = 0x01DC;
constexpr Address kQCurrentKp = 0x01DD;
constexpr Address kQCurrentKi = 0x01DE;
constexpr Address kDCurrentKp = 0x01E2;
constexpr Address kDCurrentKi = 0x01E3;
constexpr Address kPositionKp = 0x01E7;
constexpr Address kCommand = 0x01ED;
constexpr Address kEnableAfterReset = 0x01EE;
constexpr Address kMode = 0x01EF;
constexpr Address kEmergencyRamp = 0x0204;
constexpr Address kPositionError = 0x0287;

// Invented settings.
constexpr Address kExternalEnable = 0x0300;
constexpr Address kNegativeStop = 0x0301;
constexpr Address kPositiveStop = 0x0302;
constexpr Address kOutputError = 0x0303;
constexpr Address kOutputReady = 0x0304;
constexpr Address kOutputInPosition = 0x0305;
constexpr Address kOutputSpeedZero = 0x0306;
constexpr Address kTimerAfterReset = 0x0307;
constexpr Address kSerialBaud = 0x0308;
constexpr Address kCanBitrate = 0x0309;
constexpr Address kNodeId = 0x030A;
constexpr Address kPulseMultiplier = 0x030B;
constexpr Address kTimerPeriod = 0x030C;
constexpr Address kAnalogueOffset = 0x030D;
constexpr Address kHomingLeaveTime = 0x030E;
constexpr Address kMotorNominalCurrent = 0x0310;
constexpr Address kMotorMaxCurrent = 0x0311;
constexpr Address kMotorMaxSpeed = 0x0312;
constexpr Address kMotorPoles = 0x0314;
constexpr Address kResolverAlign = 0x0315;
constexpr Address kFeedbackType = 0x0316;
constexpr Address kI2tLimit = 0x0317;

// Invented set-points and commands.
constexpr Address kManualOutputs = 0x0400;
constexpr Address kTimerRunning = 0x0401;
constexpr Address kStartTask = 0x0402;

// Invented live values.
constexpr Address kDCurrent = 0x0500;
constexpr Address kRotorAngle = 0x0501;
constexpr Address kDcBus = 0x0502;
constexpr Address kAnalogueInput = 0x0503;
constexpr Address kI2tLoad = 0x0504;
constexpr Address kInputs = 0x0505;
constexpr Address kOutputs = 0x0506;
constexpr Address kReferenceCurrent = 0x0507;
constexpr Address kReferencePosition = 0x0508;
constexpr Address kReferenceSpeed = 0x050A;

// The drive's surroundings.
constexpr Address kSimInputs = 0x0600;
constexpr Address kSimAnalogueInput = 0x0601;
constexpr Address kSimPulseRate = 0x0602;
constexpr Address kSimSupply = 0x0604;
constexpr Address kSimLoadInertia = 0x0605;
constexpr Address kSimLoadTorque = 0x0607;
constexpr Address kSimFriction = 0x0608;
constexpr Address kSimJammed = 0x0609;
constexpr Address kSimSwitches = 0x060A;
constexpr Address kSimNegativeLimit = 0x060B;
constexpr Address kSimPositiveLimit = 0x060D;
constexpr Address kSimHomeSensor = 0x060F;
constexpr Address kSimFaults = 0x0611;

constexpr Address kRecorderBuffer = 0x1000;

}  // namespace address

struct AddressRange {
    Address first = 0;
    int words = 1;

    constexpr bool overlaps(AddressRange other) const {
        return first < other.first + other.words && other.first < first + words;
    }
};

constexpr AddressRange kInventedRange{0x0300, 0x0500};
constexpr AddressRange kSurroundingsRange{0x0600, 0x0100};

constexpr int kTaskCount = 10;

/// Offsets within a task's block.
enum class TaskField {
    Function = 0,
    Trigger = 1,
    Edge = 2,
    Delay = 3,
    Position = 4,
    Speed = 6,
    Current = 8,
    Acceleration = 9,
    Deceleration = 11,
    Enable = 13,
};

/// `number` counts from 1.
constexpr Address taskAddress(int number, TaskField field) {
    return static_cast<Address>(0x0320 + 0x10 * (number - 1) + static_cast<int>(field));
}

enum class TgaMode : std::uint32_t {
    DigitalTorque = 0x1001,
    DigitalSpeed = 0x2002,
    AbsolutePosition = 0x4004,
    AnalogueTorque = 0x8001,
    AnalogueSpeed = 0x10002,
    Stepper = 0x20004,
    IncrementalPosition = 0x40004,
    RelativePosition = 0x80004,
    Encoder = 0x100004,
    CanTrajectory = 0x200004,
};

enum class TgaCommand : std::uint16_t { Disable = 1, Enable, SaveEeprom, ReadEeprom, ClearFault, Reset };
enum class AfterReset : std::uint16_t { On = 1, Off };

enum class TaskFunction : std::uint16_t {
    AbsolutePosition,
    IncrementalPosition,
    RelativePosition,
    Stop,
    SetReference,
    DigitalSpeed,
    DigitalTorque,
    Reset,
    StartTimer,
    StopTimer,
    Homing,
};
enum class TaskTrigger : std::uint16_t { None, In4, In5, In6, In7, In8, Timer, InPosition, SpeedZero };
enum class TaskEdge : std::uint16_t { Rising, Falling };

// Bit numbers.
enum class TgaStatus { Enabled, InPosition, CanTrajectory, SpeedZero, NegativeStop, PositiveStop, Fault };
enum class TgaInput { ExternalEnable, NegativeStop, PositiveStop, HomeSensor };
enum class TgaFault {
    Resolver,
    DriveOverheat,
    MotorOverheat,
    ShortCircuit,
    Overload,
    PositionError,
    UnderVoltage,
    DisabledByInput,
};

/// The mask of a bit if `isSet`, else 0.
template <class Bit>
constexpr unsigned maskOf(Bit bit, bool isSet = true) {
    return isSet ? 1U << static_cast<unsigned>(bit) : 0U;
}

/// A rate's code is its index.
inline constexpr std::array<int, 4> kSerialBauds{9600, 19200, 38400, 57600};
inline constexpr std::array<int, 4> kCanBitrates{125000, 250000, 500000, 1000000};

/// Raw counts per unit.
namespace counts {

constexpr double kPerRev = 65536;
constexpr double kPerRevS = 17179869.184;
constexpr double kPerRevS2 = 178957;
constexpr double kPerAmp = 1434.816;
constexpr double kPerPercentGain = 327.67;
constexpr double kPerPercentI2t = 100;
constexpr double kPerSupplyVolt = 100;
constexpr double kPerAnalogueVolt = 1000;
constexpr double kPerDegree = 10;
constexpr double kPerKgM2 = 1e7;
constexpr double kPerNm = 1000;

}  // namespace counts

}  // namespace servodesk::sim
