// How ServoGroup brings axes to rest, and keeps them there.
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {

void ServoGroup::halt(ServoMask servos, const Complaint& cause) {
    haltEach(trips(cause.problem) ? coupledTo(servos, true) : servos, cause, true);
}

void ServoGroup::setStopped(ServoMask servos) {
    if (servos == stopped_) {
        return;
    }
    const ServoMask before = std::exchange(stopped_, servos);
    haltEach(servos & ~before, {Problem::Stop}, true);
    forEachServo(before & ~servos, [this](std::size_t number) {
        // What was written during Stop must not act now.
        disconnect(servos_[number]);
        showGuardState(number);
    });
}

bool ServoGroup::isBusy(std::size_t number) const {
    const Servo& servo = servos_[number];
    const ServoBlock& block = servo.registers;
    return servo.speed != 0 || servo.pg.isWanted(block.pg) || block.gear.mode != GearRegisters::Off ||
           block.command.control != CommandRegisters::Idle || block.mode == ServoBlock::ByCamming ||
           ((torqueServos_ & maskOf(number)) != 0 && block.torqueFeedForward != 0) ||
           inProgramWith(maskOf(number)) != 0;
}

ServoMask ServoGroup::busyServos() const {
    ServoMask busy = 0;
    for (std::size_t number = 0; number < kServoCount; ++number) {
        busy |= isBusy(number) ? maskOf(number) : 0;
    }
    return busy;
}

ServoMask ServoGroup::liveRealServos() const {
    ServoMask live = busyServos();
    for (std::size_t number = 0; number < kServoCount; ++number) {
        live |= servos_[number].hadTorque ? maskOf(number) : 0;
    }
    return live & bus_.realServos();
}

/// Bad input ends the motion of its own axis only. Its slaves follow it to rest, and stay coupled.
void ServoGroup::refuse(std::size_t number, const Complaint& complaint) {
    haltEach(maskOf(number), complaint, false);
}

void ServoGroup::refuseGear(std::size_t number, const Complaint& complaint) {
    Servo& servo = servos_[number];
    if (servo.registers.usesGear()) {
        refuse(number, complaint);
    } else {
        uncouple(servo);
        report(number, complaint);
    }
}

void ServoGroup::trip(std::size_t number, const Complaint& complaint) {
    if (complaint) {
        const ServoMask others = coupledTo(maskOf(number), true) & ~maskOf(number);
        haltEach(maskOf(number), complaint, false);
        haltEach(others, {.problem = Problem::CoupledAxis, .value = static_cast<double>(number)}, true);
    }
}

void ServoGroup::noteTorqueLost(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    servo.speed = 0;
    if ((block.control & ServoBlock::NoTorque) == 0 || block.status != ServoBlock::Ready) {
        trip(number, {.problem = Problem::DriveFailed, .value = static_cast<double>(block.status)});
        return;
    }
    haltProgramsOf(maskOf(number), Problem::NoTorque);
    haltEach(coupledTo(maskOf(number), false) & ~maskOf(number),
             {Problem::MasterDisabled, offsetof(ServoBlock, gear.sourceNumber), static_cast<double>(number)},
             true);
}

void ServoGroup::haltEach(ServoMask servos, const Complaint& cause, bool keepsStep) {
    const ServoMask fresh = servos & ~ramping_;
    ramping_ |= servos;
    jointlyRamping_ &= trips(cause.problem) ? ~servos : ~fresh;
    if (trips(cause.problem)) {
        newlyTripped_ |= servos;
        tripped_ |= servos;
        resettable_ &= ~servos;
    }
    forEachServo(fresh, [&](std::size_t number) {
        Servo& servo = servos_[number];
        const std::size_t master = drivingMaster(number);
        if (keepsStep && master != kNoMaster && (ramping_ & maskOf(master)) != 0 &&
            servos_[master].hadTorque) {
            beginEscort(number, master);
        }
        servo.speed = steadySpeed(servo);
    });
    tellCammingsOfHalt(servos);
    forEachServo(servos, [&](std::size_t number) {
        Servo& servo = servos_[number];
        const bool isAsked = cause.problem <= Problem::Emergency;
        if (!isAsked) {
            report(number, cause, servo.speed != 0);
        }
        // The cause of a trip stays on show until it is reset.
        if (trips(cause.problem) || (tripped_ & maskOf(number)) == 0) {
            servo.guard.cause = static_cast<std::uint32_t>(cause.problem);
        }
        // PG may have arrived in this very cycle, on a set-point that is not sent.
        if (!keepsStep || (servo.advancedIn != steps_ && servo.speed != 0)) {
            servo.registers.pg.rdy = 0;
        }
        disconnect(servo);
        showGuardState(number);
    });
    haltProgramsOf(servos, cause.problem);
}

/// The servo whose motion moves this one.
std::size_t ServoGroup::drivingMaster(std::size_t number) const {
    if ((cammed_ & maskOf(number)) != 0) {
        return cammings_[cammingOf_[number]].isFollowingCam() ? servoFollowedBy(cammingOf_[number])
                                                              : kNoMaster;
    }
    const Servo& servo = servos_[number];
    const bool isStanding = servo.registers.isCoupled() && servo.registers.gear.sourceNumber == servo.master;
    return isStanding ? servo.master : kNoMaster;
}

/// `servos`, their slaves, the slaves of those, and so on. With the masters come a program's other axes.
ServoMask ServoGroup::coupledTo(ServoMask servos, bool withMasters) const {
    for (ServoMask before = 0; std::exchange(before, servos) != servos;) {
        servos |= withMasters ? inProgramWith(servos) : 0;
        for (std::size_t number = 0; number < kServoCount; ++number) {
            const std::size_t master = drivingMaster(number);
            if (master != kNoMaster &&
                (servos & (maskOf(master) | (withMasters ? maskOf(number) : 0))) != 0) {
                servos |= maskOf(master) | maskOf(number);
            }
        }
    }
    return servos;
}

void ServoGroup::disconnect(Servo& servo) {
    ServoBlock& block = servo.registers;
    if (servo.pg.isWanted(block.pg) || block.command.control != CommandRegisters::Idle) {
        block.pg.rdy = 0;
    }
    block.mode = ServoBlock::Unconnected;
    block.writePosition = servo.present.writePosition;
    block.command.control = CommandRegisters::Idle;
    servo.pg.cancel(block.pg);
    if (block.gear.mode != GearRegisters::Off) {
        uncouple(servo);
    }
    servo.isUncoupling = false;
    if ((bus_.realServos() & maskOf(static_cast<std::size_t>(&servo - servos_.data()))) != 0) {
        block.torqueFeedForward = 0;
    }
}

double ServoGroup::holdOrRampDown(std::size_t number) {
    Servo& servo = servos_[number];
    const ServoBlock& block = servo.registers;
    const ServoMask mask = maskOf(number);
    if (block.mode != ServoBlock::Unconnected || block.command.control != CommandRegisters::Idle ||
        servo.pg.isWanted(block.pg) || block.gear.mode != GearRegisters::Off ||
        block.writePosition != servo.previous.writePosition) {
        report(number, {Problem::Halted});
        disconnect(servo);
    }

    std::optional<double> setPoint =
        (escorted_ & mask) != 0 && servo.hadTorque ? escort(number) : std::nullopt;
    if ((jointlyRamping_ & mask) != 0) {
        setPoint = rampJointly(number);
    }
    if (!setPoint) {
        escorted_ &= ~mask;
        jointlyRamping_ &= ~mask;
        setPoint = servo.previous.writePosition + guard_.slowed(servo.guard, servo.speed) * cycleS_;
        if (*setPoint == servo.previous.writePosition) {
            ramping_ &= ~mask;
        }
    }
    if ((block.control & ServoBlock::ResetFault) == 0) {
        resettable_ |= mask;
    } else if ((resettable_ & ~ramping_ & mask) != 0) {
        tripped_ &= ~mask;
    }
    showGuardState(number);
    return *setPoint;
}

void ServoGroup::beginEscort(std::size_t number, std::size_t master) {
    const Servo& servo = servos_[number];
    const ServoBlock& block = servo.registers;
    const bool isGearedOnly = block.usesGear() && !block.usesPath() &&
                              !(block.usesPg() && servo.pg.isMoving()) &&
                              block.gear.sourcePosition == GearRegisters::WritePosition;
    if ((cammed_ & maskOf(number)) != 0 && cammings_[cammingOf_[number]].beginEscort()) {
        escorted_ |= maskOf(number);
        escorts_[number].isOnCam = true;
        escorts_[number].registers.sourceNumber = static_cast<std::uint32_t>(master);
    } else if (isGearedOnly && servo.gear.isRunning() && !Gear::check(block.gear)) {
        escorted_ |= maskOf(number);
        escorts_[number] = {servo.gear, block.gear};
        escorts_[number].registers.in = block.gear.actualIn;
        escorts_[number].registers.shift = block.gear.actualShift;
    }
}

/// The next set-point in step with the master, unless that is at rest or leads beyond this axis's limits.
std::optional<double> ServoGroup::escort(std::size_t number) {
    const Servo& servo = servos_[number];
    auto& [gear, registers, isOnCam] = escorts_[number];
    const std::size_t master = registers.sourceNumber;
    if (servos_[master].advancedIn != steps_) {
        advance(master);
    }
    if ((ramping_ & maskOf(master)) == 0 || !servos_[master].hadTorque) {
        return std::nullopt;
    }
    std::optional<double> travel;
    if (isOnCam) {
        travel = cammings_[cammingOf_[number]].escort(servos_[master].present.writePosition);
    } else if (const double before = gear.output(registers);
               !gear.step(registers, masterOf(registers), memories_)) {
        travel = gear.output(registers) - before;
    }
    if (!travel) {
        return std::nullopt;
    }
    const double setPoint = servo.previous.writePosition + *travel;
    return guard_.check(servo.guard, propose(servo, setPoint)) ? std::nullopt : std::optional(setPoint);
}

void ServoGroup::showGuardState(std::size_t number) {
    const ServoMask mask = maskOf(number);
    GuardBlock& guard = servos_[number].guard;
    if ((ramping_ & mask) != 0) {
        guard.state = GuardBlock::RampingDown;
    } else if ((tripped_ & mask) != 0) {
        guard.state = GuardBlock::Tripped;
    } else {
        guard.state = (stopped_ & mask) != 0 ? GuardBlock::Stopped : GuardBlock::Free;
    }
}

}  // namespace servodesk::core
