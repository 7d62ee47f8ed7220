// How ServoGroup runs the interpolators. A program needs every servo that it started with: whatever takes one
// away ends it, and halts the others.
#include <algorithm>

#include "motion_core/cnc/interpolator.h"
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {
namespace {

bool namesPathAxis(const ServoBlock& block) {
    return block.cncNumber < kInterpolatorCount && block.cncNumberAxes < kPathAxisCount;
}

bool isOnPath(const ServoBlock& block, std::size_t interpolator) {
    return block.usesPath() && block.cncNumber == interpolator && namesPathAxis(block);
}

}  // namespace

void ServoGroup::startPath(PathRun& run) {
    PathSlot& slot = paths_[run.interpolator()];
    pathsInUse_ |= maskOf(run.interpolator());
    if (slot.starting != nullptr) {
        slot.interpolator->refuse(run, {Problem::PathBusy});
    } else {
        slot.starting = &run;
    }
}

void ServoGroup::haltPath(const PathRun& run) {
    PathSlot& slot = paths_[run.interpolator()];
    if (slot.starting == &run) {
        std::exchange(slot.starting, nullptr)->finish(PathRun::Outcome::Cancelled);
    } else if (slot.interpolator->run() == &run) {
        haltProgram(run.interpolator(), {Problem::Ended});
    }
}

bool ServoGroup::isPathHeld(const PathRun& run) const {
    const Interpolator& interpolator = *paths_[run.interpolator()].interpolator;
    return interpolator.run() == &run && interpolator.isHeld();
}

bool ServoGroup::isPathWaiting(const PathRun& run) const {
    const Interpolator& interpolator = *paths_[run.interpolator()].interpolator;
    return interpolator.run() == &run && interpolator.isWaiting();
}

ServoMask ServoGroup::servosOnPaths(std::uint64_t interpolators) const {
    ServoMask servos = 0;
    forEachServo(interpolators, [&](std::size_t number) { servos |= paths_[number].servos; });
    return servos;
}

/// Those that share a program with one of `servos`.
ServoMask ServoGroup::inProgramWith(ServoMask servos) const {
    ServoMask together = 0;
    forEachServo(pathsInUse_, [&](std::size_t number) {
        const PathSlot& slot = paths_[number];
        together |= slot.interpolator->run() != nullptr && (slot.servos & servos) != 0 ? slot.servos : 0;
    });
    return together;
}

void ServoGroup::stepPaths(ServoMask candidates) {
    forEachServo(candidates, [this](std::size_t servo) {
        const ServoBlock& block = memories_.servo[servo];
        pathsInUse_ |= namesPathAxis(block) ? maskOf(block.cncNumber) : 0;
    });
    forEachServo(pathsInUse_, [&](std::size_t number) { stepPath(number, candidates); });
}

void ServoGroup::stepPath(std::size_t number, ServoMask candidates) {
    PathSlot& slot = paths_[number];
    Interpolator& interpolator = *slot.interpolator;
    InterpolatorBlock& block = interpolator.block();
    const bool isTimed = interpolator.run() != nullptr || slot.starting != nullptr;
    const Nanoseconds began = isTimed ? monotonicNow() : Nanoseconds(0);
    if (block.status == InterpolatorBlock::EmergencyBraking && interpolator.run() == nullptr) [[unlikely]] {
        followHaltedServos(number);
    }
    const unsigned heldAxes = noteConnections(number, candidates);
    // A stop that is written together with a start is meant for that program.
    const bool isStop = block.command >= InterpolatorBlock::EmergencyStopOnPath &&
                        block.command <= InterpolatorBlock::StopOffPath;
    const std::int32_t deferred = slot.starting != nullptr && isStop ? std::exchange(block.command, 0) : 0;
    bool isEmergency = interpolator.takeRegisters(heldAxes);
    if (slot.starting != nullptr) [[unlikely]] {
        beginProgram(number, *std::exchange(slot.starting, nullptr));
        block.command = deferred;
        isEmergency = interpolator.takeRegisters(heldAxes);
    }
    if (isEmergency) [[unlikely]] {
        haltProgram(number, {Problem::PathEmergency});
    }
    if (interpolator.run() != nullptr) {
        interpolator.advance();
    }
    if (isTimed) {
        const double workUs = toSeconds(monotonicNow() - began) * 1e6;
        block.workUs = interpolator.run() != nullptr ? workUs : 0;
        block.maxWorkUs = std::max(block.maxWorkUs, workUs);
    } else if (slot.servos == 0 && block.status != InterpolatorBlock::EmergencyBraking) {
        pathsInUse_ &= ~maskOf(number);
    }
}

/// Gives a bit for each axis on which a servo with torque has stayed.
unsigned ServoGroup::noteConnections(std::size_t number, ServoMask candidates) {
    PathSlot& slot = paths_[number];
    ServoMask connected = 0;
    ServoMask stayed = 0;
    unsigned heldAxes = 0;
    forEachServo(candidates, [&](std::size_t servo) {
        const ServoBlock& block = memories_.servo[servo];
        if (!isOnPath(block, number) || isHalted(servo)) {
            return;
        }
        connected |= maskOf(servo);
        if ((slot.servos & maskOf(servo)) != 0 && slot.axisOf[servo] == block.cncNumberAxes) {
            stayed |= maskOf(servo);
            heldAxes |= servos_[servo].hadTorque ? 1U << block.cncNumberAxes : 0;
        }
    });
    const ServoMask changed = (connected | slot.servos) & ~stayed;
    if (changed != 0 && slot.interpolator->run() != nullptr) [[unlikely]] {
        const auto servo = static_cast<std::size_t>(std::countr_zero(changed));
        haltProgram(number, {Problem::PathAxisLost, servo});
        haltEach(connected & ~ramping_,
                 {.problem = Problem::PathAxisLost, .value = static_cast<double>(servo)}, true);
        return 0;
    }
    forEachServo(connected & ~stayed, [&](std::size_t servo) {
        slot.axisOf[servo] = static_cast<std::uint8_t>(memories_.servo[servo].cncNumberAxes);
    });
    slot.servos = connected;
    return heldAxes;
}

void ServoGroup::beginProgram(std::size_t number, PathRun& run) {
    Interpolator& interpolator = *paths_[number].interpolator;
    const InterpolatorBlock& block = interpolator.block();
    if (interpolator.run() != nullptr || block.status == InterpolatorBlock::EmergencyBraking) {
        interpolator.refuse(run, {Problem::PathBusy});
        return;
    }
    PathFailure failure = run.assignment() ? assignServos(number, run) : PathFailure{};
    for (std::size_t servo = 0; servo < kServoCount && !failure; ++servo) {
        // Stop drops the Mode that is written with a start, and the other axes must not go alone.
        if (isOnPath(memories_.servo[servo], number) && isHalted(servo)) {
            failure = {Problem::Halted, servo};
        }
    }
    PathLimits limits{block.speedLimit, block.accLimit};
    for (std::size_t axis = 0; axis < run.path().axisCount && !failure; ++axis) {
        if (checkRate(limits.speed[axis], 0) || checkRate(limits.acc[axis], 0)) {
            failure = {.problem = Problem::PathBadLimit, .axis = axis};
        }
    }
    if (run.path().axisCount > block.numberAxes && !failure) {
        failure = {.problem = Problem::PathNoAxis, .axis = run.path().axisCount - 1};
    }
    if (const int line = run.path().badArcFrom(block.position); line != 0 && !failure) {
        failure = {.problem = Problem::PathBadArc, .line = line};
    }
    const Reaches reaches = run.path().reachesFrom(block.position);
    forEachServo(paths_[number].servos, [&](std::size_t servo) {
        if (!failure) {
            failure = admitServo(servo, reaches[memories_.servo[servo].cncNumberAxes], limits);
        }
    });
    failure ? interpolator.refuse(run, failure) : interpolator.start(run, limits);
    if (!failure && !run.assignment()) {
        warnOfUnconnectedAxes(number, reaches);
    }
}

void ServoGroup::warnOfUnconnectedAxes(std::size_t number, std::span<const Reach> reaches) {
    const PathSlot& slot = paths_[number];
    unsigned connected = 0;
    forEachServo(slot.servos, [&](std::size_t servo) { connected |= 1U << slot.axisOf[servo]; });
    for (std::size_t axis = 0; axis < kPathAxisCount && connected != 0; ++axis) {
        if (((connected >> axis) & 1U) == 0 && memories_.interpolator[number].ratio[axis] != 0 &&
            reaches[axis].low < reaches[axis].high) {
            report(static_cast<std::size_t>(std::countr_zero(slot.servos)),
                   {.problem = Problem::PathAxisUnconnected, .value = static_cast<double>(axis)});
        }
    }
}

/// Connects exactly the run's servos, in Mode 6 and with no offsets, so a coordinate is RefPosition / Ratio.
PathFailure ServoGroup::assignServos(std::size_t number, const PathRun& run) {
    PathSlot& slot = paths_[number];
    const PathRun::Assignment& assignment = *run.assignment();
    for (const std::optional<std::size_t>& servo : assignment) {
        if (servo && (isHalted(*servo) || !servos_[*servo].hadTorque)) {
            return {isHalted(*servo) ? Problem::Halted : Problem::NoTorque, servo};
        }
        if (servo && isBusy(*servo)) {
            return {Problem::StillMoving, servo};
        }
    }
    forEachServo(std::exchange(slot.servos, run.assignedServos()), [this](std::size_t servo) {
        isBusy(servo) ? refuse(servo, {Problem::Ended}) : disconnect(servos_[servo]);
    });
    InterpolatorBlock& block = slot.interpolator->block();
    for (std::uint8_t axis = 0; axis < kPathAxisCount; ++axis) {
        if (assignment[axis]) {
            Servo& servo = servos_[*assignment[axis]];
            block.offset[axis] = block.backlash[axis] = 0;
            servo.registers.cncNumber = static_cast<std::uint32_t>(number);
            servo.registers.cncNumberAxes = slot.axisOf[*assignment[axis]] = axis;
            servo.registers.mode = ServoBlock::ByPath;
            rebase(servo, servo.present.writePosition);
        }
    }
    return {};
}

/// Checks that the servo can go where its axis goes, and lowers `limits` to its guard's.
PathFailure ServoGroup::admitServo(std::size_t number, const Reach& reach, PathLimits& limits) const {
    const Servo& servo = servos_[number];
    const GuardBlock& guard = servo.guard;
    const std::size_t axis = servo.registers.cncNumberAxes;
    const InterpolatorBlock& block = memories_.interpolator[servo.registers.cncNumber];
    const double ratio = block.ratio[axis];
    if (!servo.hadTorque) {
        return {Problem::NoTorque, number, axis};
    }
    if (ratio == 0) {
        return reach.low < reach.high ? PathFailure{Problem::PathNoRatio, number, axis} : PathFailure{};
    }
    // Where the axis's zero lies, counted like the travel.
    const double zero = pathSum(servo) - block.positionInc[axis] - servo.reference;
    for (const auto& [position, line] : {std::pair(reach.low, reach.lowLine), {reach.high, reach.highLine}}) {
        // From outside the travel, the way back is free.
        const double outward = (position - block.position[axis]) * ratio;
        const double end = outward > 0 ? std::min(guard.travelMax, kLargestPosition)
                                       : std::max(guard.travelMin, -kLargestPosition);
        if (outward != 0 && std::copysign(1.0, outward) * (zero + position * ratio - end) > 1e-6) {
            return {Problem::PathLeavesTravel, number, axis, line, position, (end - zero) / ratio};
        }
    }
    // Near the end of a travel, the guard lets nothing pass that its stop ramp could not stop.
    const bool hasTravel = std::isfinite(guard.travelMin) || std::isfinite(guard.travelMax);
    const double acc = hasTravel ? std::min(guard.accLimit, guard.stopRamp) : guard.accLimit;
    limits.speed[axis] = std::min(limits.speed[axis], guard.speedLimit / std::abs(ratio));
    limits.acc[axis] = std::min(limits.acc[axis], acc / std::abs(ratio));
    return {};
}

/// What its interpolator gives a servo in Modes 6 to 8.
double ServoGroup::pathShare(const ServoBlock& block) const {
    if (!namesPathAxis(block)) {
        return 0;
    }
    const InterpolatorBlock& path = memories_.interpolator[block.cncNumber];
    const std::size_t axis = block.cncNumberAxes;
    return path.positionInc[axis] + path.backlash[axis] + path.offset[axis];
}

double ServoGroup::pathSum(const Servo& servo) const {
    const ServoBlock& block = servo.registers;
    double sum = pathShare(block);
    if (block.mode == ServoBlock::ByPgAndPath) {
        sum += block.pg.aPos;
    } else if (block.mode == ServoBlock::ByGearAndPath) {
        sum = sum + servo.gear.output(block.gear) + block.gear.offset;
    }
    return sum + block.offset + block.correction;
}

double ServoGroup::followPath(std::size_t number) {
    const ServoBlock& block = memories_.servo[number];
    if (!namesPathAxis(block)) [[unlikely]] {
        refuse(number, block.cncNumber >= kInterpolatorCount
                           ? Complaint{Problem::NoInterpolator, offsetof(ServoBlock, cncNumber),
                                       static_cast<double>(block.cncNumber)}
                           : Complaint{Problem::UnknownCode, offsetof(ServoBlock, cncNumberAxes),
                                       static_cast<double>(block.cncNumberAxes)});
        return 0;
    }
    const double sum = pathSum(servos_[number]);
    if (isCountable(sum)) {
        besidePath_[number] = sum - memories_.interpolator[block.cncNumber].positionInc[block.cncNumberAxes];
    }
    return sum;
}

bool ServoGroup::sharesPathAxis(const ServoBlock& block) const {
    return std::ranges::any_of(memories_.servo, [&block](const ServoBlock& other) {
        return &other != &block && isOnPath(other, block.cncNumber) &&
               other.cncNumberAxes == block.cncNumberAxes;
    });
}

/// For a servo in Mode 6 that is alone on its axis. It changes nothing that a program depends on.
void ServoGroup::rebasePath(Servo& servo, double setPoint) {
    ServoBlock& block = servo.registers;
    const double missing = setPoint - pathSum(servo);
    if (missing == 0 || !isCountable(missing) || !namesPathAxis(block)) {
        return;
    }
    Interpolator& interpolator = *paths_[block.cncNumber].interpolator;
    const std::size_t axis = block.cncNumberAxes;
    if (interpolator.run() != nullptr) {
        interpolator.block().offset[axis] += missing;
    } else {
        interpolator.setPositionInc(axis, interpolator.block().positionInc[axis] + missing);
    }
}

void ServoGroup::haltProgramsOf(ServoMask servos, Problem cause) {
    forEachServo(pathsInUse_, [&](std::size_t number) {
        if (const ServoMask lost = paths_[number].servos & servos;
            lost != 0 && paths_[number].interpolator->run() != nullptr) {
            haltProgram(number, {cause, static_cast<std::size_t>(std::countr_zero(lost))});
        }
    });
}

void ServoGroup::haltProgram(std::size_t number, const PathFailure& failure) {
    PathSlot& slot = paths_[number];
    const Problem cause = failure.problem;
    const ServoMask servos = slot.halted = std::exchange(slot.servos, 0);
    slot.interpolator->halt(failure);
    // A trip reaches the others by itself, and says so.
    const bool isAsked = cause <= Problem::Ended || cause == Problem::PathEmergency;
    haltEach(servos & ~ramping_,
             isAsked || trips(cause) ? Complaint{Problem::Ended}
                                     : Complaint{.problem = Problem::PathAxisLost,
                                                 .value = static_cast<double>(failure.servo.value_or(0))},
             true);
    if (!isAsked) {
        return;
    }
    // With every axis still sound, they keep their direction: all take as long as the slowest.
    double cycles = 1;
    forEachServo(servos, [&](std::size_t servo) {
        cycles = std::max(cycles, std::abs(servos_[servo].speed) / (servos_[servo].guard.stopRamp * cycleS_));
    });
    forEachServo(servos,
                 [&](std::size_t servo) { jointSteps_[servo] = std::abs(servos_[servo].speed) / cycles; });
    jointlyRamping_ |= servos;
}

/// The next set-point of a ramp that it shares with its program's other axes, unless that breaks a limit.
std::optional<double> ServoGroup::rampJointly(std::size_t number) const {
    const Servo& servo = servos_[number];
    const double step = jointSteps_[number];
    const double setPoint =
        servo.previous.writePosition + (servo.speed - std::clamp(servo.speed, -step, step)) * cycleS_;
    // A step that is lost in the position's rounding would never come to rest.
    const Proposal next = propose(servo, setPoint);
    const bool slows =
        next.speed != 0 && std::abs(next.speed) <= std::abs(servo.speed) - step / 2 && step > 0;
    return slows && !guard_.check(servo.guard, next) ? std::optional(setPoint) : std::nullopt;
}

/// The interpolator's position goes with the servos that ramp down, so connecting them again makes no step.
void ServoGroup::followHaltedServos(std::size_t number) {
    PathSlot& slot = paths_[number];
    unsigned done = 0;
    forEachServo(slot.servos, [&](std::size_t servo) { done |= 1U << slot.axisOf[servo]; });
    forEachServo(slot.halted, [&](std::size_t servo) {
        const std::size_t axis = slot.axisOf[servo];
        if ((std::exchange(done, done | (1U << axis)) & (1U << axis)) == 0) {
            slot.interpolator->setPositionInc(axis,
                                              servos_[servo].present.writePosition - besidePath_[servo]);
        }
    });
    slot.halted &= ramping_;
    if (slot.halted == 0) {
        slot.interpolator->noteAtRest();
    }
}

}  // namespace servodesk::core
