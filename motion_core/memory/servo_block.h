#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

/// The Servo group's registers, laid out as TG Motion does. Positions are in increments and times in
/// seconds. resources/devices/core.json names and explains them.
namespace servodesk::core {

template <std::size_t From, std::size_t To>
using Reserved = std::array<std::byte, To - From>;

struct PgRegisters {
    enum Mode : std::uint32_t { SpeedControl = 0, Positioning = 1 };

    double acc;
    double dec;
    double aPos;
    double dPos;
    double aSpeed;
    double posSpeed;
    double speed;
    Reserved<1352, 1432> reserved;
    std::uint32_t mode;
    std::uint32_t rdy;
    std::uint32_t type;
    std::uint32_t jerkLimitation;
};

struct SdoRegisters {
    enum Control : std::uint32_t { Idle = 0, Write = 1, Read = 2 };

    std::uint32_t control;
    std::int32_t status;
    std::uint32_t numberByte;
    std::uint32_t index;
    std::uint32_t subIndex;
    std::int32_t data;
};

struct GearRegisters {
    enum Mode : std::uint32_t { Off = 0, Linear = 1, Cam = 2 };
    enum Source : std::uint32_t { NoSource = 0, WritePosition = 1, Position = 2, Time = 3, ExtPosition = 4 };

    double position;
    double camPosition;
    double offset;
    double shift;
    double actualShift;
    double incShift;
    double incIn;
    double camIncPosition;
    double camScale;
    Reserved<1592, 1656> reserved;
    std::uint32_t sourceNumber;
    std::uint32_t sourcePosition;
    std::uint32_t mode;
    std::int32_t in;
    std::int32_t out;
    std::int32_t actualIn;
    std::uint32_t camLine;
    std::uint32_t camLen;
    std::uint32_t camType;
    std::uint32_t camTab;
    std::uint32_t camExpControl;
    std::array<std::uint32_t, 2> camExpLine;
    std::array<std::uint32_t, 2> camExpAddress;
    std::uint32_t padding;
};

struct CaptureRegisters {
    enum Control : std::uint32_t { Idle = 0, OnInput = 1, AtOnce = 2 };

    std::uint32_t control;
    std::uint32_t typExtCapture;
    std::uint32_t offset;
    std::int32_t iData;
    Reserved<1808, 1824> reserved;
    double pPosition;
    double nPosition;
    double pExtPosition;
    double nExtPosition;
    double writePosition;
    double dData;
    double zeroPosition;
};

struct CommandRegisters {
    enum Control : std::int32_t {
        Idle = 0,
        RunAtSpeed = 1,
        MoveTo = 2,
        MoveBy = 3,
        SetReference = 4,
        Brake = 5,
        Couple = 6,
        Uncouple = 7,
    };

    std::int32_t control;
    std::int32_t reserve;
    std::array<double, 15> par;
};

struct ServoBlock {
    enum Control : std::uint32_t { ResetFault = 1, NoTorque = 2, ResetBus = 4, AutomaticFeedForward = 8 };
    enum Status : std::int32_t { Lost = -1, Absent = 0, Fault = 1, Ready = 2, UnderTorque = 3 };
    /// ByCamming is ServoDesk's own, and only a CAMMING4 device sets it.
    enum Mode : std::int32_t {
        Unconnected = 0,
        ByPg = 1,
        ByGear = 3,
        ByPgAndGear = 4,
        ByPath = 6,
        ByPgAndPath = 7,
        ByGearAndPath = 8,
        ByCamming = 100
    };

    bool usesPg() const { return mode == ByPg || mode == ByPgAndGear || mode == ByPgAndPath; }
    bool usesGear() const { return mode == ByGear || mode == ByPgAndGear || mode == ByGearAndPath; }
    bool isCoupled() const { return usesGear() && gear.mode != GearRegisters::Off; }
    /// That of an interpolator.
    bool usesPath() const { return mode >= ByPath && mode <= ByGearAndPath; }

    std::uint32_t number;
    std::uint32_t node;
    std::uint32_t axe;
    std::uint32_t type;
    std::uint32_t resolution;
    std::int32_t serialNumber;
    std::uint32_t control;
    std::int32_t status;
    std::int32_t mode;
    std::uint32_t error;
    std::uint32_t etherCatState;
    std::uint32_t digitalIn;
    std::uint32_t digitalOut;
    std::int32_t torqueFeedForward;
    std::uint32_t controlWord;
    std::uint32_t statusWord;
    std::uint32_t sysTimeDifference;
    Reserved<68, 84> reserved1;
    std::uint32_t ecatBusPosition;
    std::uint32_t resolutionBits;
    Reserved<92, 96> reserved2;
    std::int32_t feedbackType;
    std::int32_t revision;
    Reserved<104, 464> reserved3;
    double writePosition;
    double position;
    double refPosition;
    double extPosition;
    double offset;
    double correction;
    double positionError;
    double writeSpeed;
    double speed;
    double limitCurrent;
    double current;
    double maxCurrent;
    double analogIn;
    double writeAcc;
    double accMaxTorqueFeedForward;
    Reserved<584, 1296> reserved4;
    PgRegisters pg;
    Reserved<1448, 1496> reserved5;
    SdoRegisters sdo;
    GearRegisters gear;
    Reserved<1720, 1776> reserved6;
    std::uint32_t cncNumber;
    std::uint32_t cncNumberAxes;
    Reserved<1784, 1792> reserved7;
    CaptureRegisters capture;
    Reserved<1880, 1920> reserved8;
    CommandRegisters command;
};

static_assert(offsetof(ServoBlock, feedbackType) == 96 && offsetof(ServoBlock, writePosition) == 464);
static_assert(offsetof(ServoBlock, pg.acc) == 1296 && offsetof(ServoBlock, pg.mode) == 1432);
static_assert(offsetof(ServoBlock, sdo) == 1496 && offsetof(ServoBlock, gear.sourceNumber) == 1656);
static_assert(offsetof(ServoBlock, cncNumber) == 1776 && offsetof(ServoBlock, capture.pPosition) == 1824);
static_assert(offsetof(ServoBlock, command) == 1920 && sizeof(ServoBlock) == 2048);

}  // namespace servodesk::core
