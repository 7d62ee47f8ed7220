// How a CAMMING4 device takes writes and commands, and when it refuses them.
#include <bit>

#include "motion_core/camming/device/camming4.h"

namespace servodesk::camming {
namespace {

/// A set of conditions has a bit for each refusal, and the lowest unmet one is given as the reason.
template <class... Refusals>
constexpr std::uint32_t unless(Refusals... refusals) {
    return ((1U << static_cast<unsigned>(refusals)) | ... | 0U);
}

constexpr std::uint32_t kInitialised = unless(Refusal::NotInitialised);
constexpr std::uint32_t kNoCam = kInitialised | unless(Refusal::CamRunning);
constexpr std::uint32_t kFree =
    kNoCam | unless(Refusal::RegulationOff, Refusal::Emergency, Refusal::Calibrating);
constexpr std::uint32_t kAtRest = unless(Refusal::Moving, Refusal::CamRunning, Refusal::Searching);
constexpr std::uint32_t kMayMove =
    kFree | unless(Refusal::StopLatched, Refusal::BadScale, Refusal::ServoNotReady, Refusal::ServoBusy);

constexpr std::uint32_t conditionsOf(Command command) {
    using enum Command;
    switch (command) {
        case Init: return unless(Refusal::Initialised);
        case Start:
        case ManFw:
        case ManBw: return kMayMove | kAtRest;
        case StartCam: return kMayMove | kAtRest | unless(Refusal::MasterLost, Refusal::MasterCircle);
        case Preset: return kMayMove;
        case Stop: return kFree | unless(Refusal::Still);
        case StopCam: return kInitialised | unless(Refusal::NoCam, Refusal::StopCamBlocked);
        case Resume: return kInitialised | unless(Refusal::NoEmergency, Refusal::Error, Refusal::StopLatched);
        case RegOff: return kInitialised | kAtRest;
        case RegOn: return kInitialised | unless(Refusal::Moving, Refusal::Emergency);
        case PresetM: return kNoCam | unless(Refusal::Searching);
        case RsPrsOk:
        case RsPrsM: return kInitialised | unless(Refusal::Searching);
        case DelCnt: return kInitialised | kAtRest | unless(Refusal::Calibrating, Refusal::RegulationOff);
        case DelCntM: return kNoCam | unless(Refusal::MasterSearching);
        case RsCapt: return kInitialised | unless(Refusal::NoCapture);
        case RsIntCapt: return kInitialised | unless(Refusal::NoInterruptCapture);
        case CalOn: return kInitialised | unless(Refusal::ServoSlave);
        case Enbl:
        case IntEnbl: return kInitialised | unless(Refusal::StopLatched);
        case Shutdown:
        case Swap: return 0;
        default: return kInitialised;
    }
}

bool leadsToCam(Command command, const Variables& variables) {
    return command == Command::StartCam || (command == Command::Enbl && startsCam(variables.funInp)) ||
           (command == Command::IntEnbl && startsCam(variables.funInt));
}

/// Of an integer register that can be written.
struct WriteRule {
    std::size_t offset = 0;
    std::uint32_t conditions = 0;
    int recalculatingSamples = 0;
};

#define CAMMING_AT(member) offsetof(Block, member)
constexpr std::array kWriteRules{
    WriteRule{CAMMING_AT(parameters.decpt), kAtRest, 6},
    WriteRule{CAMMING_AT(parameters.measure), kAtRest, 139},
    WriteRule{CAMMING_AT(parameters.pulse), kAtRest, 139},
    WriteRule{CAMMING_AT(parameters.measurem), kAtRest, 130},
    WriteRule{CAMMING_AT(parameters.pulsem), kAtRest, 130},
    WriteRule{CAMMING_AT(parameters.unitvel), kAtRest, 6},
    WriteRule{CAMMING_AT(parameters.maxvel), kAtRest, 5},
    WriteRule{CAMMING_AT(parameters.prsvel), unless(Refusal::Searching)},
    WriteRule{CAMMING_AT(parameters.sprsvel), unless(Refusal::Searching)},
    WriteRule{CAMMING_AT(parameters.taccmax), unless(Refusal::Searching), 1},
    WriteRule{CAMMING_AT(parameters.tdecmax), unless(Refusal::Searching), 1},
    WriteRule{CAMMING_AT(parameters.tacc), 0, 1},
    WriteRule{CAMMING_AT(parameters.tdec), 0, 1},
    WriteRule{CAMMING_AT(parameters.maxpos), unless(Refusal::Moving), 1},
    WriteRule{CAMMING_AT(parameters.minpos), unless(Refusal::Moving), 1},
    WriteRule{CAMMING_AT(parameters.prspos), unless(Refusal::Moving), 1},
    WriteRule{CAMMING_AT(parameters.prsposm), unless(Refusal::MasterSearching), 1},
    WriteRule{CAMMING_AT(parameters.toll), unless(Refusal::Moving), 1},
    WriteRule{CAMMING_AT(parameters.maxfollerr)},
    WriteRule{CAMMING_AT(parameters.syncrange), 0, 1},
    WriteRule{CAMMING_AT(parameters.prsmode), unless(Refusal::Searching)},
    WriteRule{CAMMING_AT(parameters.prsmodem), unless(Refusal::MasterSearching)},
    WriteRule{CAMMING_AT(parameters.prsdir), unless(Refusal::Searching)},
    WriteRule{CAMMING_AT(parameters.mtype)},
    WriteRule{CAMMING_AT(parameters.ramptype), unless(Refusal::Moving)},
    WriteRule{CAMMING_AT(parameters.rtype)},
    WriteRule{CAMMING_AT(parameters.stopt)},
    WriteRule{CAMMING_AT(parameters.pgain), 0, 1},
    WriteRule{CAMMING_AT(parameters.feedfw), 0, 1},
    WriteRule{CAMMING_AT(parameters.integt), 0, 1},
    WriteRule{CAMMING_AT(parameters.derivt), 0, 1},
    WriteRule{CAMMING_AT(parameters.offset)},
    WriteRule{CAMMING_AT(parameters.tbfm), 0, 2},
    WriteRule{CAMMING_AT(parameters.tbf), 0, 3},
    WriteRule{CAMMING_AT(variables.frqm)},
    WriteRule{CAMMING_AT(variables.positm), kNoCam},
    WriteRule{CAMMING_AT(variables.encoderm), kNoCam},
    WriteRule{CAMMING_AT(variables.vout), kInitialised | unless(Refusal::NotCalibrating, Refusal::StopLatched,
                                                                Refusal::Emergency, Refusal::RegulationOff)},
    WriteRule{CAMMING_AT(variables.posit), kNoCam},
    WriteRule{CAMMING_AT(variables.encoder), kNoCam},
    WriteRule{CAMMING_AT(variables.delta1)},
    WriteRule{CAMMING_AT(variables.delta2)},
    WriteRule{CAMMING_AT(variables.setvel)},
    WriteRule{CAMMING_AT(variables.setpos)},
    WriteRule{CAMMING_AT(variables.funInp)},
    WriteRule{CAMMING_AT(variables.funInt)},
    WriteRule{CAMMING_AT(variables.funOut)},
    WriteRule{CAMMING_AT(variables.inpcapt)},
    WriteRule{CAMMING_AT(variables.intcapt)},
    WriteRule{CAMMING_AT(states.cntlock)},
    WriteRule{CAMMING_AT(states.cntrev)},
    WriteRule{CAMMING_AT(states.cntlockm)},
    WriteRule{CAMMING_AT(states.cntrevm)},
    WriteRule{CAMMING_AT(own.inputs)},
};

/// Of ServoDesk's own settings. Unlike the manual's, they take no value out of range, since they are indices.
struct OwnRange {
    std::size_t offset = 0;
    double lowest = 0;
    double highest = 0;
};

constexpr double kLastServo = core::kServoCount - 1;
constexpr auto kLastMasterKind = static_cast<double>(MasterKind::AnalogueAxis);
constexpr double kLargestOwn = 1e12;
constexpr std::size_t kMasterA = CAMMING_AT(wiring.masters);
constexpr std::size_t kMasterB = kMasterA + sizeof(MasterWiring);

constexpr std::array kOwnIntegers{
    OwnRange{CAMMING_AT(wiring.slave), kAnalogueSlave, kLastServo},
    OwnRange{CAMMING_AT(wiring.sampleMs), 1, 250},
    OwnRange{kMasterA + offsetof(MasterWiring, kind), 0, kLastMasterKind},
    OwnRange{kMasterA + offsetof(MasterWiring, number), 0, kLastServo},
    OwnRange{kMasterB + offsetof(MasterWiring, kind), 0, kLastMasterKind},
    OwnRange{kMasterB + offsetof(MasterWiring, number), 0, kLastServo},
    OwnRange{CAMMING_AT(wiring.inputs), 0, 32},
    OwnRange{CAMMING_AT(wiring.inputs) + 4, 0, 32},
    OwnRange{CAMMING_AT(wiring.inputs) + 8, 0, 32},
    OwnRange{CAMMING_AT(wiring.inputs) + 12, 0, 32},
    OwnRange{CAMMING_AT(wiring.output), 0, 32},
    OwnRange{CAMMING_AT(nextHandoverRow), 0, kRowCount},
};
constexpr std::array kOwnReals{
    OwnRange{CAMMING_AT(wiring.slaveCountsPerTurn), 0, kLargestOwn},
    OwnRange{kMasterA + offsetof(MasterWiring, countsPerTurn), 0, kLargestOwn},
    OwnRange{kMasterB + offsetof(MasterWiring, countsPerTurn), 0, kLargestOwn},
    OwnRange{CAMMING_AT(plant.fullSpeed), -kLargestOwn, kLargestOwn},
    OwnRange{CAMMING_AT(plant.lagMs), 0, 10000},
    OwnRange{CAMMING_AT(plant.driftBits), -kFullScaleBits, kFullScaleBits},
    OwnRange{CAMMING_AT(plant.homeFrom), -kLargestOwn, kLargestOwn},
    OwnRange{CAMMING_AT(plant.homeTo), -kLargestOwn, kLargestOwn},
    OwnRange{CAMMING_AT(own.simulatedSpeed), -kLargestOwn, kLargestOwn},
    OwnRange{CAMMING_AT(own.simulatedRamp), 0, kLargestOwn},
    OwnRange{CAMMING_AT(nextHandoverRatio), -kLargestOwn, kLargestOwn},
};
#undef CAMMING_AT

bool isAllowed(std::span<const OwnRange> ranges, std::size_t offset, double value) {
    const auto range = std::ranges::find(ranges, offset, &OwnRange::offset);
    return range != ranges.end() && value >= range->lowest && value <= range->highest;
}

bool isWithin(std::size_t offset, std::size_t start, std::size_t bytes) {
    return offset >= start && offset < start + bytes;
}

bool isWiring(std::size_t offset) {
    return isWithin(offset, offsetof(Block, wiring), sizeof(Wiring));
}

template <class T>
void storeIn(Block& block, std::size_t offset, T value) {
    core::storeAt(reinterpret_cast<std::byte*>(&block) + offset, value);
}

}  // namespace

Camming4::Conditions Camming4::unmet() const {
    const States& states = block_.states;
    const auto either = [](bool isSo, Refusal ifSo, Refusal ifNot = Refusal::None) {
        return unless(isSo ? ifSo : ifNot);
    };
    using enum Refusal;
    return either(states.init != 0, Initialised, NotInitialised) | either(isStopped_, StopLatched) |
           either(states.error != 0, Refusal::Error) | either(states.emrg != 0, Emergency, NoEmergency) |
           either(states.regoff != 0, RegulationOff) | either(states.cal != 0, Calibrating, NotCalibrating) |
           either(isFollowingCam(), CamRunning, NoCam) | either(states.prson != 0, Searching) |
           either(states.prsonm != 0, MasterSearching) |
           either(positioner_.isMoving() || isSlaveRampingDown_, Moving, Still) |
           either(states.capt == 0, NoCapture) | either(states.intcapt == 0, NoInterruptCapture) |
           either(!derived_.isScaleValid, BadScale) | either(hasServoSlave(), ServoSlave) |
           either(stopCamBlockedS_ > derived_.sampleS / 2, StopCamBlocked) |
           unless(slaveObstacle_, masterObstacle_);
}

Refusal Camming4::check(Conditions needed) const {
    const Conditions failed = needed & unmet();
    return failed == 0 ? Refusal::None : static_cast<Refusal>(std::countr_zero(failed));
}

void Camming4::noteOutcome(std::size_t offset, Refusal refusal) {
    Own& own = block_.own;
    if (refusal != Refusal::None) {
        own.refusal = refusal;
        own.refusedAt = static_cast<std::int32_t>(offset);
    } else if (own.refusedAt == static_cast<std::int32_t>(offset)) {
        own.refusedAt = -1;
    }
}

void Camming4::write(std::size_t offset, core::RegisterType type, double value) {
    if (type == core::RegisterType::F64) {
        noteOutcome(offset, writeReal(offset, value));
    } else if (type != core::RegisterType::I32 || offset % sizeof(std::int32_t) != 0) {
        noteOutcome(offset, Refusal::BadValue);
    } else if (!isWithin(offset, offsetof(Block, commands), sizeof(Block::commands))) {
        noteOutcome(offset, writeInteger(offset, static_cast<std::int32_t>(value)));
    } else if (value != 0) {
        give(static_cast<Command>((offset - offsetof(Block, commands)) / sizeof(std::int32_t)));
    }
}

Refusal Camming4::writeReal(std::size_t offset, double value) {
    const bool startsMaster = offset == offsetof(Block, own.simulatedSpeed) && value != 0;
    const Refusal refusal = isAllowed(kOwnReals, offset, value)
                                ? check((isWiring(offset) ? kAtRest : 0) |
                                        (startsMaster ? kInitialised | unless(Refusal::StopLatched) : 0))
                                : Refusal::BadValue;
    if (refusal == Refusal::None) {
        storeIn(block_, offset, value);
        isRewired_ = isRewired_ || isWiring(offset);
        derive();
    }
    return refusal;
}

Refusal Camming4::writeInteger(std::size_t offset, std::int32_t value) {
    if (isWithin(offset, offsetof(Block, table), sizeof(Table))) {
        return writeCell(offset - offsetof(Block, table), value);
    }
    if (isWithin(offset, offsetof(Block, next), sizeof(Table))) {
        // Half of a table must never be taken.
        block_.own.isSwapPending = 0;
        storeIn(block_, offset, value);
        return Refusal::None;
    }
    const auto* found = std::ranges::find(kWriteRules, offset, &WriteRule::offset);
    if (found == kWriteRules.end() && !isAllowed(kOwnIntegers, offset, value)) {
        return Refusal::BadValue;
    }
    const WriteRule rule =
        found != kWriteRules.end()
            ? *found
            : WriteRule{offset, isWiring(offset) ? kAtRest | unless(Refusal::Calibrating) : 0};
    if (const Refusal refusal = check(rule.conditions); refusal != Refusal::None) {
        return refusal;
    }
    recalculatingSamples_ = std::max(recalculatingSamples_, rule.recalculatingSamples);
    switch (offset) {
        case offsetof(Block, variables.setvel): return changeMove(block_.variables.setvel, value);
        case offsetof(Block, parameters.tacc): return changeMove(block_.parameters.tacc, value);
        case offsetof(Block, parameters.tdec): return changeMove(block_.parameters.tdec, value);
        case offsetof(Block, variables.posit): loadSlaveCounter(slave_.count(), slaveCounts(value)); break;
        case offsetof(Block, variables.encoder): loadSlaveCounter(slave_.count(), value); break;
        case offsetof(Block, variables.positm): master_.load(master_.count(), masterCounts(value)); break;
        case offsetof(Block, variables.encoderm): master_.load(master_.count(), value); break;
        case offsetof(Block, states.cntlock): return setCounting(block_.states.cntlock, value != 0);
        case offsetof(Block, states.cntrev): return setCounting(block_.states.cntrev, value != 0);
        case offsetof(Block, states.cntlockm): return setCounting(block_.states.cntlockm, value != 0);
        case offsetof(Block, states.cntrevm): return setCounting(block_.states.cntrevm, value != 0);
        default: storeIn(block_, offset, value); derive();
    }
    // It decides the ratio that a tangent axis leaves.
    isTableChecked_ = isTableChecked_ && offset != offsetof(Block, parameters.decpt);
    if (isWiring(offset) || offset == offsetof(Block, parameters.mtype)) {
        isRewired_ = true;
    }
    if (isWiring(offset)) {
        zeroError();
        disarm();
    }
    showCounters();
    return Refusal::None;
}

Refusal Camming4::checkSpeed(std::int32_t speed) const {
    return speed > 0 && speed <= block_.parameters.maxvel ? Refusal::None : Refusal::BadSpeed;
}

/// `parameter` is setvel, tacc or tdec, which a move under way takes at once if it can.
Refusal Camming4::changeMove(std::int32_t& parameter, std::int32_t value) {
    const std::int32_t before = std::exchange(parameter, value);
    derive();
    if (!positioner_.hasTarget() || value == before) {
        return Refusal::None;
    }
    const bool isDeceleration = &parameter == &block_.parameters.tdec;
    const bool isBraking = !positioner_.takesNewSpeed();
    if (isBraking && &parameter == &block_.parameters.tacc) {
        return Refusal::None;
    }
    Refusal refusal = checkSpeed(block_.variables.setvel);
    if (isBraking && !isDeceleration) {
        refusal = Refusal::Braking;
    } else if (!positioner_.canReach(derived_.rates)) {
        refusal = Refusal::Unreachable;
    }
    if (refusal == Refusal::None) {
        positioner_.replan(block_.variables.setvel * derived_.countsPerSpeedUnit, derived_.rates);
    } else {
        parameter = before;
        derive();
    }
    return refusal;
}

void Camming4::give(Command command) {
    Refusal refusal = check(conditionsOf(command));
    if (refusal == Refusal::None && !isFollowingCam() && leadsToCam(command, block_.variables)) {
        refusal = checkTable();
    }
    if (refusal == Refusal::None) {
        refusal = execute(command);
    }
    noteOutcome(offsetOf(command), refusal);
    if (refusal != Refusal::None) {
        warn(Warning::CommandRefused);
    }
    showCounters();
}

/// A jog goes to a limit, and so only in `onlyDirection`.
Refusal Camming4::startMove(double targetUm, int onlyDirection) {
    const Parameters& parameters = block_.parameters;
    const double target = slave_.countOf(slaveCounts(targetUm));
    if (targetUm < parameters.minpos || targetUm > parameters.maxpos ||
        (target - setPoint_) * onlyDirection < 0) {
        return Refusal::OutsideLimits;
    }
    const Refusal refusal = checkSpeed(block_.variables.setvel);
    if (refusal == Refusal::None) {
        Positioner::Rates rates = derived_.rates;
        rates.keepsTimes = rates.keepsTimes && onlyDirection == 0;
        positioner_.place(setPoint_, 0, derived_.sampleS);
        positioner_.moveTo(target, block_.variables.setvel * derived_.countsPerSpeedUnit, rates);
        startedTarget_ = onlyDirection == 0 ? std::optional(targetUm) : std::nullopt;
        jogDirection_ = onlyDirection;
        block_.states.toll = 0;
    }
    return refusal;
}

/// `state` is one of those that lock or reverse a counter.
Refusal Camming4::setCounting(std::int32_t& state, bool isOn) {
    // A servo's direction is that of its set-point too.
    if (&state == &block_.states.cntrev && (state != 0) != isOn && hasServoSlave() && isDriving()) {
        return Refusal::Moving;
    }
    state = isOn;
    isRewired_ = true;
    return Refusal::None;
}

void Camming4::shutDown() {
    escort_.reset();
    halt();
    endMotion();
    const States before = std::exchange(block_.states, {});
    States& states = block_.states;
    states.cntlock = before.cntlock;
    states.cntrev = before.cntrev;
    states.cntlockm = before.cntlockm;
    states.cntrevm = before.cntrevm;
    Variables& variables = block_.variables;
    variables.inpcapt = variables.intcapt = variables.rowex = 0;
    variables.frq = variables.frqm = variables.vel = variables.follerr = 0;
    variables.ffwdreg = variables.propreg = variables.intreg = variables.derreg = 0;
    Own& own = block_.own;
    own.outputBits = own.output = own.inputs = 0;
    own.setSpeed = own.masterSpeed = own.error = 0;
    own.emergencyCause = EmergencyCause::None;
    startedTarget_.reset();
    faults_ = {};
    showFaults();
}

Refusal Camming4::execute(Command command) {
    const Parameters& parameters = block_.parameters;
    Variables& variables = block_.variables;
    States& states = block_.states;
    using enum Command;
    switch (command) {
        case Init:
            states.init = 1;
            zeroError();
            break;
        case Shutdown: shutDown(); break;
        case Emrg:
            escort_.reset();
            enterEmergency(EmergencyCause::Command);
            break;
        case Resume:
            states.emrg = 0;
            states.loopon = 1;
            block_.own.emergencyCause = EmergencyCause::None;
            zeroError();
            break;
        case Start: return startMove(variables.setpos, 0);
        case ManFw: return startMove(parameters.maxpos, 1);
        case ManBw: return startMove(parameters.minpos, -1);
        case Stop:
            search_ = Search::None;
            states.prson = 0;
            positioner_.stop(derived_.rates);
            break;
        case Preset:
            if (positioner_.isMoving() && search_ == Search::None) {
                return Refusal::Moving;
            }
            if (checkSpeed(parameters.prsvel) != Refusal::None ||
                checkSpeed(parameters.sprsvel) != Refusal::None) {
                return Refusal::BadSpeed;
            }
            beginSearch();
            break;
        case PresetM:
            states.prsonm = parameters.prsmodem != 2;
            states.prsokm = 0;
            awaitsMasterZero_ = false;
            break;
        case RsPrsOk: states.prsok = 0; break;
        case RsPrsM: states.prsokm = states.prsonm = 0; break;
        case RsErr:
        case RsWrn:
            (command == RsErr ? faults_.error : faults_.warning) = {};
            showFaults();
            break;
        case LoopOn:
            if (std::exchange(states.loopon, 1) == 0) {
                zeroError();
            }
            break;
        case LoopOff: states.loopon = 0; break;
        case CalOn:
            if (std::exchange(states.cal, 1) == 0) {
                endMotion();
            }
            break;
        case CalOff: states.cal = 0; break;
        case CntLock:
        case CntUnlock: return setCounting(states.cntlock, command == CntLock);
        case CntRev:
        case CntDir: return setCounting(states.cntrev, command == CntRev);
        case CntLockM:
        case CntUnlockM: return setCounting(states.cntlockm, command == CntLockM);
        case CntRevM:
        case CntDirM: return setCounting(states.cntrevm, command == CntRevM);
        case StartCam: startCam(); break;
        case StopCam: stopCam(); break;
        case RegOff:
            states.regoff = 1;
            variables.vout = 0;
            break;
        case RegOn: states.regoff = 0; break;
        case Enbl:
        case Dsbl: states.enbl = command == Enbl; break;
        case IntEnbl:
        case IntDsbl:
            states.intenbl = command == IntEnbl;
            isInterruptDelayed_ = false;
            break;
        case RsCapt: states.capt = 0; break;
        case RsIntCapt: states.intcapt = 0; break;
        case DelCnt: slave_.subtract(-slaveCounts(variables.delta1)); break;
        case DelCntM: master_.subtract(-masterCounts(variables.delta2)); break;
        case Swap:
            block_.own.isSwapPending = 1;
            if (!isFollowingCam()) {
                takeNextTable();
            }
            break;
    }
    return Refusal::None;
}

}  // namespace servodesk::camming
