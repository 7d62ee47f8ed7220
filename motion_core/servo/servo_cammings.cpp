// How ServoGroup runs the CAMMING4 devices, and lends them servos. A device holds its servo only while it
// moves it, so its set-points pass the guard like any generator's, and every halt of the servo ends them.
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {

using camming::EmergencyCause;
using camming::MasterKind;
using camming::Refusal;

void ServoGroup::writeCamming(Register where, double value) {
    const std::size_t number = *where.camming();
    camming::Camming4& device = cammings_[number];
    const std::size_t offset = where.offset % kCammingBytes;
    const std::size_t held = servoHeldBy(number);
    cammingsInUse_ |= maskOf(number);
    const bool isInTable = offset >= offsetof(camming::Block, table);
    if (!isInTable) {
        device.sense(sensedBy(number));
    }
    // An output that the write takes from the device must not stay on.
    showCammingOutput(number, false);
    device.write(offset, where.type, value);
    showCammingOutput(number, device.block().own.output != 0);
    if (held != kNoMaster && offset == camming::offsetOf(camming::Command::Shutdown)) {
        refuse(held, {Problem::Ended});
    } else if (held != kNoMaster && held != slaveOf(number)) {
        endHold(held);
    }
    settleCamming(number);
    if (!isInTable) {
        device.sense(sensedBy(number));
    }
}

/// A servo has one commander, so this drops a write that would take it from a device that is moving it.
bool ServoGroup::refusesForCamming(Register where) {
    const std::size_t number = where.servo().value_or(0);
    const std::size_t offset = where.offset % sizeof(ServoBlock);
    if (where.memory != Memory::Servo || (cammed_ & maskOf(number)) == 0 ||
        (offset != offsetof(ServoBlock, mode) && offset != offsetof(ServoBlock, writePosition) &&
         offset != offsetof(ServoBlock, command.control))) {
        return false;
    }
    if (!cammings_[cammingOf_[number]].isDriving()) {
        endHold(number);
        return false;
    }
    report(number, {Problem::HeldByCamming, offset});
    return true;
}

void ServoGroup::haltCammings(CammingMask devices) {
    forEachServo(devices & cammingsInUse_, [this](std::size_t number) {
        cammings_[number].halt();
        settleCamming(number);
    });
}

void ServoGroup::setCammingsStopped(CammingMask devices) {
    forEachServo(cammingsInUse_, [&](std::size_t number) {
        if (const bool isStopped = (devices & maskOf(number)) != 0;
            isStopped != cammings_[number].isStopped()) {
            cammings_[number].setStopped(isStopped);
            settleCamming(number);
        }
    });
}

ServoMask ServoGroup::slavesOf(CammingMask devices) const {
    ServoMask slaves = 0;
    forEachServo(devices & cammingsInUse_, [&](std::size_t number) {
        slaves |= slaveOf(number) != kNoMaster ? maskOf(slaveOf(number)) : 0;
    });
    return slaves;
}

std::size_t ServoGroup::slaveOf(std::size_t device) const {
    const camming::Camming4& each = cammings_[device];
    return each.hasServoSlave() ? static_cast<std::size_t>(each.block().wiring.slave) : kNoMaster;
}

std::size_t ServoGroup::servoHeldBy(std::size_t device) const {
    const std::size_t slave = slaveOf(device);
    return slave != kNoMaster && (cammed_ & maskOf(slave)) != 0 && cammingOf_[slave] == device ? slave
                                                                                               : kNoMaster;
}

/// The servo whose own motion the device counts as its master's, or kNoMaster.
std::size_t ServoGroup::servoFollowedBy(std::size_t device) const {
    const camming::MasterWiring& master = cammings_[device].master();
    return master.kind == MasterKind::WritePosition || master.kind == MasterKind::Position
               ? static_cast<std::size_t>(master.number)
               : kNoMaster;
}

/// Whether the device's master is its own slave, or follows that.
bool ServoGroup::closesCammingCircle(std::size_t device) const {
    const std::size_t slave = slaveOf(device);
    std::size_t master = servoFollowedBy(device);
    for (std::size_t links = 0; links < kServoCount && master != kNoMaster && master != slave; ++links) {
        master = (cammed_ & maskOf(master)) != 0 ? servoFollowedBy(cammingOf_[master])
                                                 : followedServo(memories_.servo[master].gear);
    }
    return master == slave && slave != kNoMaster;
}

camming::Feed ServoGroup::masterFeedOf(std::size_t device) const {
    const camming::MasterWiring& wiring = cammings_[device].master();
    const auto number = static_cast<std::size_t>(wiring.number);
    if (wiring.kind == MasterKind::Simulated || wiring.kind == MasterKind::AnalogueAxis) {
        if (number >= kCammingCount) {
            return {.obstacle = Refusal::MasterLost};
        }
        return wiring.kind == MasterKind::Simulated
                   ? camming::Feed{cammings_[number].simulatedMasterPosition()}
                   : camming::Feed{.position = cammings_[number].analogueAxisPosition(),
                                   .obstacle = number == device ? Refusal::MasterCircle : Refusal::None};
    }
    const ServoBlock& block = memories_.servo[number];
    camming::Feed feed{servos_[number].present.writePosition, static_cast<double>(block.resolution),
                       block.digitalIn};
    if (wiring.kind != MasterKind::WritePosition) {
        feed.position = wiring.kind == MasterKind::Position ? block.position : block.extPosition;
    }
    if (block.status <= ServoBlock::Absent) {
        feed.obstacle = Refusal::MasterLost;
    } else if (closesCammingCircle(device)) {
        feed.obstacle = Refusal::MasterCircle;
    }
    return feed;
}

camming::Sensed ServoGroup::sensedBy(std::size_t device) const {
    camming::Sensed sensed{.master = masterFeedOf(device)};
    const std::size_t slave = slaveOf(device);
    if (slave == kNoMaster) {
        return sensed;
    }
    const Servo& servo = servos_[slave];
    const ServoBlock& block = servo.registers;
    sensed.slave = {block.position, static_cast<double>(block.resolution), block.digitalIn};
    sensed.slaveSetPoint = servo.present.writePosition;
    sensed.isSlaveRampingDown = (ramping_ & maskOf(slave)) != 0;
    if (!servo.hadTorque || (block.control & ServoBlock::NoTorque) != 0 || isHalted(slave)) {
        sensed.slave.obstacle = Refusal::ServoNotReady;
    } else if (servoHeldBy(device) == kNoMaster && isBusy(slave)) {
        sensed.slave.obstacle = Refusal::ServoBusy;
    }
    return sensed;
}

/// Lends the device its servo once it has a motion for it, and halts the servo in an emergency.
void ServoGroup::settleCamming(std::size_t device) {
    const camming::Camming4& each = cammings_[device];
    const std::size_t slave = slaveOf(device);
    if (servoHeldBy(device) == kNoMaster) {
        if (slave != kNoMaster && each.isDriving()) {
            cammed_ |= maskOf(slave);
            cammingOf_[slave] = static_cast<std::uint8_t>(device);
            memories_.servo[slave].mode = ServoBlock::ByCamming;
        }
        return;
    }
    const auto master = static_cast<double>(each.master().number);
    constexpr std::size_t kSource = offsetof(ServoBlock, gear.sourceNumber);
    switch (each.block().own.emergencyCause) {
        case EmergencyCause::None: break;
        case EmergencyCause::MasterLost: refuse(slave, {Problem::MasterLost, kSource, master}); break;
        default: refuse(slave, {Problem::Emergency});
    }
}

void ServoGroup::endHold(std::size_t number) {
    cammed_ &= ~maskOf(number);
    memories_.servo[number].mode = ServoBlock::Unconnected;
}

void ServoGroup::tellCammingsOfHalt(ServoMask servos) {
    forEachServo(cammingsInUse_, [&](std::size_t number) {
        camming::Camming4& device = cammings_[number];
        if ((slavesOf(maskOf(number)) & servos) == 0) {
            return;
        }
        device.disarm();
        if (const std::size_t held = servoHeldBy(number); held != kNoMaster) {
            endHold(held);
        }
        if (device.isDriving()) {
            device.enterEmergency(EmergencyCause::ServoHalted);
        }
    });
}

void ServoGroup::simulateCammings() {
    steppedCammings_ = 0;
    forEachServo(cammingsInUse_, [this](std::size_t number) { cammings_[number].simulate(); });
}

/// The set-point of a servo that a device holds.
double ServoGroup::followCamming(std::size_t number) {
    const std::size_t device = cammingOf_[number];
    const Servo& servo = servos_[number];
    if (const std::size_t master = servoFollowedBy(device);
        master != kNoMaster && servos_[master].advancedIn != steps_ && !closesCammingCircle(device)) {
        advance(master);
    }
    if (!servo.hadTorque && !isHalted(number)) {
        refuse(number, {Problem::NoTorque});
    }
    if (isHalted(number)) {
        return 0;
    }
    stepCamming(device);
    const double setPoint = cammings_[device].servoSetPoint();
    if (!cammings_[device].isDriving() && setPoint == servo.previous.writePosition && !isHalted(number)) {
        endHold(number);
    }
    return setPoint;
}

void ServoGroup::stepCamming(std::size_t device) {
    camming::Camming4& each = cammings_[device];
    steppedCammings_ |= maskOf(device);
    each.step(sensedBy(device));
    settleCamming(device);
    showCammingOutput(device, each.block().own.output != 0);
}

void ServoGroup::showCammingOutput(std::size_t device, bool isOn) {
    const camming::Block& block = cammings_[device].block();
    if (block.wiring.output > 0 && block.variables.funOut != 0 && slaveOf(device) != kNoMaster) {
        std::uint32_t& outputs = memories_.servo[slaveOf(device)].digitalOut;
        const std::uint32_t bit = 1U << (block.wiring.output - 1);
        outputs = isOn ? outputs | bit : outputs & ~bit;
    }
}

void ServoGroup::stepOtherCammings() {
    forEachServo(cammingsInUse_ & ~steppedCammings_, [this](std::size_t device) {
        // Its servo has got another Mode in spite of write().
        if (const std::size_t held = servoHeldBy(device); held != kNoMaster) {
            refuse(held, {Problem::HeldByCamming, offsetof(ServoBlock, mode)});
        }
        stepCamming(device);
        if (!cammings_[device].isInUse()) {
            cammingsInUse_ &= ~maskOf(device);
        }
    });
}

}  // namespace servodesk::core
