#pragma once

#include <algorithm>

#include "motion_core/camming/table.h"
#include "motion_core/memory/memories.h"

/// The registers of one CAMMING4 device. Those of the manual keep its names, and
/// resources/devices/camming4.json explains them all. The layout is ours: QEM publishes none.
namespace servodesk::camming {

struct Parameters {
    std::int32_t decpt = 0;
    std::int32_t measure = 4000;
    std::int32_t pulse = 4000;
    std::int32_t measurem = 4000;
    std::int32_t pulsem = 4000;
    std::int32_t unitvel = 1;
    std::int32_t maxvel = 20000;
    std::int32_t prsvel = 2000;
    std::int32_t sprsvel = 200;
    std::int32_t taccmax = 0;
    std::int32_t tdecmax = 0;
    std::int32_t tacc = 50;
    std::int32_t tdec = 50;
    std::int32_t maxpos = 999999;
    std::int32_t minpos = -999999;
    std::int32_t prspos = 0;
    std::int32_t prsposm = 0;
    std::int32_t toll = 5;
    std::int32_t maxfollerr = 1000;
    std::int32_t syncrange = 100;
    std::int32_t prsmode = 0;
    std::int32_t prsmodem = 0;
    std::int32_t prsdir = 0;
    std::int32_t mtype = 0;
    std::int32_t ramptype = 0;
    std::int32_t rtype = 0;
    std::int32_t stopt = 0;
    std::int32_t pgain = 100;
    std::int32_t feedfw = 1000;
    std::int32_t integt = 0;
    std::int32_t derivt = 0;
    std::int32_t offset = 0;
    std::int32_t tbfm = 0;
    std::int32_t tbf = 0;

    /// A recipe may store any value, as QCL may, so none leads to a division by zero.
    Scales scales() const {
        const auto quotient = [](std::int32_t um, std::int32_t counts) {
            return static_cast<double>(std::max(um, 1)) / std::max(counts, 1);
        };
        return {quotient(measure, pulse), quotient(measurem, pulsem), std::clamp(decpt, 0, 3)};
    }
};

struct Variables {
    std::int32_t frqm = 0;
    std::int32_t positm = 0;
    std::int32_t encoderm = 0;
    std::int32_t vout = 0;
    std::int32_t follerr = 0;
    std::int32_t vel = 0;
    std::int32_t frq = 0;
    std::int32_t posit = 0;
    std::int32_t encoder = 0;
    std::int32_t delta1 = 0;
    std::int32_t delta2 = 0;
    std::int32_t setvel = 2000;
    std::int32_t setpos = 0;
    std::int32_t rowex = 0;
    std::int32_t ffwdreg = 0;
    std::int32_t propreg = 0;
    std::int32_t intreg = 0;
    std::int32_t derreg = 0;
    std::int32_t codeMex = 0;
    std::int32_t funInp = 0;
    std::int32_t funInt = 0;
    std::int32_t funOut = 0;
    std::int32_t inpcapt = 0;
    std::int32_t intcapt = 0;
    std::int32_t errcode = 0;
    std::int32_t errvalue = 0;
    std::int32_t wrncode = 0;
    std::int32_t wrnvalue = 0;
};

/// Each is 0 or 1, and has "st_" in front of its name.
struct States {
    std::int32_t init = 0;
    std::int32_t chvel = 0;
    std::int32_t emrg = 0;
    std::int32_t toll = 0;
    std::int32_t tpos = 0;
    std::int32_t prson = 0;
    std::int32_t prsok = 0;
    std::int32_t prsonm = 0;
    std::int32_t prsokm = 0;
    std::int32_t still = 1;
    std::int32_t camex = 0;
    std::int32_t movdir = 0;
    std::int32_t loopon = 0;
    std::int32_t foller = 0;
    std::int32_t sync = 0;
    std::int32_t cal = 0;
    std::int32_t cntlock = 0;
    std::int32_t cntrev = 0;
    std::int32_t cntlockm = 0;
    std::int32_t cntrevm = 0;
    std::int32_t regoff = 0;
    std::int32_t enbl = 0;
    std::int32_t intenbl = 0;
    std::int32_t capt = 0;
    std::int32_t intcapt = 0;
    std::int32_t interrupt = 0;  ///< st_int
    std::int32_t error = 0;
    std::int32_t warning = 0;
    std::int32_t acc = 0;
    std::int32_t dec = 0;
    std::int32_t vconst = 0;
};

/// Each has a register, and writing anything but 0 to it gives the command.
enum class Command : std::uint8_t {
    Init,
    Emrg,
    Resume,
    Stop,
    Start,
    Preset,
    RsPrsOk,
    PresetM,
    RsPrsM,
    RsErr,
    RsWrn,
    LoopOn,
    LoopOff,
    ManFw,
    ManBw,
    CalOn,
    CalOff,
    CntLock,
    CntUnlock,
    CntRev,
    CntDir,
    CntLockM,
    CntUnlockM,
    CntRevM,
    CntDirM,
    StopCam,
    StartCam,
    RegOff,
    RegOn,
    Enbl,
    IntEnbl,
    Dsbl,
    IntDsbl,
    RsCapt,
    RsIntCapt,
    DelCnt,
    DelCntM,
    // ServoDesk's own.
    Shutdown,  ///< as after switching off and on: the settings stay, and INIT is due
    Swap,      ///< takes Block::next, at once or at the end of the running lap
};
inline constexpr std::size_t kCommandCount = static_cast<std::size_t>(Command::Swap) + 1;

/// Why a command or a write was dropped. A register shows these numbers, so they never change.
enum class Refusal : std::int32_t {
    None,
    NotInitialised,
    Initialised,
    StopLatched,
    Error,
    Emergency,
    NoEmergency,
    RegulationOff,
    Calibrating,
    NotCalibrating,
    CamRunning,
    NoCam,
    Searching,
    MasterSearching,
    Moving,
    Still,
    NoCapture,
    NoInterruptCapture,
    BadScale,
    ServoNotReady,
    ServoBusy,
    MasterLost,
    MasterCircle,
    ServoSlave,
    StopCamBlocked,
    BadSpeed,
    OutsideLimits,
    Unreachable,
    Braking,
    RunningRow,
    BadValue,
};

/// Why st_emrg is 1.
enum class EmergencyCause : std::int32_t {
    None,
    Command,
    Error,
    Halt,
    ServoHalted,
    MasterLost,
    MasterCircle
};

enum class MasterKind : std::int32_t { Simulated, WritePosition, Position, ExtPosition, AnalogueAxis };

/// The bits of Own::inputs.
enum Input : std::uint32_t { GeneralInput = 1, InterruptInput = 2, HomeInput = 4, MasterHomeInput = 8 };

/// Of funInp and funInt.
constexpr bool startsCam(std::int32_t function) {
    return function == 2 || function >= 9;
}

inline constexpr std::int32_t kAnalogueSlave = -1;

struct MasterWiring {
    MasterKind kind = MasterKind::Simulated;
    std::int32_t number = 0;   ///< of the servo, or of the device whose simulation it is
    double countsPerTurn = 0;  ///< of a servo; 0 makes a count of each increment
};

/// What a real device is told in its declaration.
struct Wiring {
    std::int32_t slave = kAnalogueSlave;  ///< or a servo's number
    std::int32_t sampleMs = 1;            ///< with a servo, every cycle is a sample
    double slaveCountsPerTurn = 0;
    std::array<MasterWiring, 2> masters;
    /// A servo's digital input from 1, or 0, in the order of Input. The last is the master's.
    std::array<std::int32_t, 4> inputs{};
    std::int32_t output = 0;

    /// Both masters are its own simulated one.
    static Wiring ofDevice(std::size_t number) {
        const MasterWiring own{.number = static_cast<std::int32_t>(number)};
        return {.masters = {own, own}};
    }
};

/// The simulated analogue axis, in counts.
struct Plant {
    double fullSpeed = 0;  ///< counts/s at 10 V; 0 for just what maxvel says
    double lagMs = 2;
    double driftBits = 0;
    double homeFrom = 10000;
    double homeTo = 12000;
};

/// What ServoDesk adds. Lengths are in Um, and keep their fractions.
struct Own {
    std::int32_t inputs = 0;  ///< set by hand
    std::int32_t inputLevels = 0;
    std::int32_t output = 0;
    std::int32_t outputBits = 0;  ///< of the DAC
    Refusal refusal = Refusal::None;
    std::int32_t refusedAt = -1;  ///< the register's offset; -1 again once a write to it succeeds
    EmergencyCause emergencyCause = EmergencyCause::None;
    std::int32_t isSwapPending = 0;
    std::int32_t laps = 0;
    std::int32_t swaps = 0;     ///< since STARTCAM
    double simulatedSpeed = 0;  ///< that the simulated master is to run at
    double simulatedRamp = 10000;
    double simulatedActualSpeed = 0;
    double plantPosition = 0;
    double setPoint = 0;  ///< counted like posit
    double setSpeed = 0;
    double error = 0;  ///< with its sign
    double masterSpeed = 0;
    double ratio = 0;
    /// Since STARTCAM.
    double masterTravel = 0;
    double slaveTravel = 0;
    /// Since STARTCAM or the end of the last lap.
    double lapMaster = 0;
    double lapSlave = 0;
    /// The travel at which the running table took over.
    double swapMaster = 0;
    double swapSlave = 0;
};

struct Block {
    Parameters parameters;
    Variables variables;
    States states;
    std::array<std::int32_t, kCommandCount> commands{};
    Wiring wiring;
    Plant plant;
    Own own;
    Table table;
    /// What Command::Swap takes.
    Table next;
    std::int32_t nextHandoverRow = 0;
    double nextHandoverRatio = 0;
};
static_assert(sizeof(Block) <= core::kCammingBytes);

constexpr std::size_t offsetOf(Command command) {
    return offsetof(Block, commands) + static_cast<std::size_t>(command) * sizeof(std::int32_t);
}

/// Within a Table.
constexpr std::size_t offsetOf(int row, Column column) {
    return static_cast<std::size_t>(row - 1) * sizeof(Row) +
           static_cast<std::size_t>(column) * sizeof(std::int32_t);
}

/// `offset` is within the block.
constexpr core::Register registerAt(std::size_t device, std::size_t offset,
                                    core::RegisterType type = core::RegisterType::I32) {
    return {core::Memory::Camming, static_cast<std::uint32_t>(device * core::kCammingBytes + offset), type};
}

}  // namespace servodesk::camming
