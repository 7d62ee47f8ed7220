#include "motion_core/servo/servo_group.h"

#include <algorithm>

#include "motion_core/cnc/interpolator.h"

namespace servodesk::core {
namespace {

constexpr std::size_t kMostIncidentsInACycle = 4 * kServoCount;
constexpr std::uint32_t kAkdType = 5;

}  // namespace

ServoGroup::Servo::Servo(const Settings& settings, ServoBlock& block, GuardBlock& guardBlock)
    : registers(block), guard(guardBlock), pg(settings.cycleS(), settings.version == 4 ? 3 : 2) {}

ServoGroup::ServoGroup(const Settings& settings, Memories& memories, Fieldbus& bus)
    : memories_(memories),
      bus_(bus),
      cycleS_(settings.cycleS()),
      cyclesPerSecond_(1e6 / settings.cycleUs),
      version_(settings.version),
      guard_(cycleS_),
      services_(bus, settings.version == 4 ? 2 : -1) {
    incidents_.reserve(kMostIncidentsInACycle);
    servos_.reserve(kServoCount);
    for (std::uint32_t number = 0; number < kServoCount; ++number) {
        const ServoSettings& given = settings.servos[number];
        ServoBlock& block =
            servos_.emplace_back(settings, memories.servo[number], memories.guard[number]).registers;
        block.number = number;
        block.type = given.type;
        block.node = given.node;
        block.axe = given.axis;
        block.feedbackType = given.feedbackType;
        block.resolutionBits = given.resolutionBits;
        block.resolution = std::uint32_t{1} << given.resolutionBits;
        block.control = ServoBlock::NoTorque;
        setLimits(number, given.limits);
    }
    for (std::uint32_t number = 0; number < kDioCount; ++number) {
        memories.dio[number].number = number;
    }
    cammings_.reserve(kCammingCount);
    for (std::size_t number = 0; number < kCammingCount; ++number) {
        cammings_.emplace_back(&memories.camming[number * kCammingBytes], number, cycleS_);
    }
    for (std::size_t number = 0; number < kInterpolatorCount; ++number) {
        paths_[number].interpolator =
            std::make_unique<Interpolator>(memories.interpolator[number], number, cycleS_);
    }
    memories.system.interpolatorCount = kInterpolatorCount;
    // So that the registers are true before the first cycle.
    step({});
}

ServoGroup::~ServoGroup() = default;

void ServoGroup::setLimits(std::size_t number, const Limits& limits) {
    applyLimits(memories_.guard[number], limits, memories_.servo[number].resolution,
                (bus_.realServos() & maskOf(number)) != 0);
}

void ServoGroup::write(Register where, double value) {
    if (where.memory == Memory::Camming) {
        writeCamming(where, value);
        return;
    }
    if (usesCammings() && refusesForCamming(where)) {
        return;
    }
    memories_.write(where, value);
    if (const std::optional<std::size_t> interpolator = where.interpolator()) {
        pathsInUse_ |= maskOf(*interpolator);
    } else if (where.memory == Memory::Timing && memories_.timing.reset != 0) {
        for (InterpolatorBlock& block : memories_.interpolator) {
            block.maxWorkUs = 0;
        }
    }
    // A new reference counts even if a generator is connected before the next cycle.
    if (where.memory == Memory::Servo && where.offset % sizeof(ServoBlock) == offsetof(ServoBlock, offset) &&
        memories_.servo[*where.servo()].mode == ServoBlock::Unconnected && isCountable(value)) {
        servos_[*where.servo()].reference = value;
    }
    // Whoever writes 1 over the 1 of a move under way means another move.
    if (where.memory == Memory::Servo && where.offset % sizeof(ServoBlock) == offsetof(ServoBlock, pg.mode) &&
        memories_.servo[*where.servo()].pg.mode == PgRegisters::Positioning) {
        servos_[*where.servo()].pg.restart();
    }
}

Nanoseconds ServoGroup::step(Nanoseconds time) {
    const BusReport report = bus_.exchange(memories_, setPoints_, time);
    if (report.hasFailed) [[unlikely]] {
        halt(liveRealServos(), {Problem::BusFault});
    }
    ++steps_;
    if (usesCammings()) [[unlikely]] {
        simulateCammings();
    }
    // In three passes, so that the processor seldom waits for a value that it has only just begun on.
    ServoMask geared = 0;
    ServoMask onPaths = 0;
    for (std::size_t number = 0; number < kServoCount; ++number) {
        begin(number);
        geared |= memories_.servo[number].gear.mode != GearRegisters::Off ? maskOf(number) : 0;
        if (memories_.servo[number].usesPath()) [[unlikely]] {
            onPaths |= maskOf(number);
        }
    }
    if ((onPaths | pathsInUse_) != 0) [[unlikely]] {
        stepPaths(onPaths);
    }
    for (const ServoMask servos : {~geared, geared}) {
        forEachServo(servos, [this](std::size_t number) {
            if (servos_[number].advancedIn != steps_) {
                advance(number);
            }
        });
    }
    if (usesCammings()) [[unlikely]] {
        stepOtherCammings();
    }
    for (std::size_t unit = 0; unit < kDioCount; ++unit) {
        services_.serveSdo(kServoCount + unit, memories_.dio[unit].sdo);
    }
    return report.trim;
}

/// All that needs no other axis's new set-point: what has been written, and PG.
void ServoGroup::begin(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    servo.previous = servo.present;
    servo.present.position = block.position;
    servo.present.extPosition = block.extPosition;

    const bool hasTorque = block.status == ServoBlock::UnderTorque;
    if (std::exchange(servo.hadTorque, hasTorque) && !hasTorque) [[unlikely]] {
        noteTorqueLost(number);
    }
    if (block.offset != servo.offset || block.correction != servo.correction ||
        block.gear.offset != servo.gearOffset) [[unlikely]] {
        keepAddendsCountable(number);
    }
    if ((block.command.control != CommandRegisters::Idle || servo.isUncoupling) && !isHalted(number))
        [[unlikely]] {
        runCommand(number);
    }
    if (isHalted(number)) [[unlikely]] {
        return;
    }
    if (!hasTorque && block.mode != ServoBlock::Unconnected) {
        followShaft(number);
    }
    if (const Complaint complaint = servo.pg.step(block.pg)) [[unlikely]] {
        report(number, complaint, block.usesPg() && servo.pg.isMoving());
    }
}

void ServoGroup::advance(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    const bool hasTorque = servo.hadTorque;
    servo.advancedIn = steps_;
    advanceMaster(number);

    // Each of these may halt the axis.
    double setPoint = isHalted(number) ? 0 : generate(number);
    if (hasTorque && !isHalted(number)) {
        const Proposal next = propose(servo, setPoint);
        if (!guard_.isClearlyWithin(servo.guard, next)) [[unlikely]] {
            trip(number, guard_.check(servo.guard, next));
        }
    }
    if (isHalted(number)) [[unlikely]] {
        setPoint = holdOrRampDown(number);
    }
    publish(number, hasTorque ? setPoint : block.position);

    services_.serveSdo(number, block.sdo);
    if (const Complaint complaint = services_.serveCapture(number, memories_)) [[unlikely]] {
        report(number, complaint);
    }
}

void ServoGroup::keepAddendsCountable(std::size_t number) {
    Servo& servo = servos_[number];
    const auto keep = [&](double& value, double& lastGood, std::size_t offset) {
        if (isCountable(value)) {
            lastGood = value;
        } else {
            refuse(number, {Problem::NotANumber, offset, std::exchange(value, lastGood)});
        }
    };
    keep(servo.registers.offset, servo.offset, offsetof(ServoBlock, offset));
    keep(servo.registers.correction, servo.correction, offsetof(ServoBlock, correction));
    keep(servo.registers.gear.offset, servo.gearOffset, offsetof(ServoBlock, gear.offset));
}

/// The servo whose own motion drives this gear, or kNoMaster.
std::size_t ServoGroup::followedServo(const GearRegisters& gear) {
    const bool follows =
        gear.sourcePosition == GearRegisters::WritePosition || gear.sourcePosition == GearRegisters::Position;
    return gear.mode != GearRegisters::Off && follows ? std::min<std::size_t>(gear.sourceNumber, kNoMaster)
                                                      : kNoMaster;
}

void ServoGroup::advanceMaster(std::size_t number) {
    Servo& servo = servos_[number];
    const GearRegisters& gear = servo.registers.gear;
    const std::size_t master = isHalted(number) ? kNoMaster : followedServo(gear);
    if (master != servo.master) [[unlikely]] {
        servo.master = kNoMaster;
        if (master != kNoMaster && closesCircle(number, master)) {
            refuseGear(number, {Problem::MasterCircle, offsetof(ServoBlock, gear.sourceNumber),
                                static_cast<double>(master)});
            return;
        }
        servo.master = master;
    }
    if (master != kNoMaster && servos_[master].advancedIn != steps_) {
        advance(master);
    }
}

bool ServoGroup::closesCircle(std::size_t number, std::size_t master) const {
    // Only couplings that were accepted and still stand count, and these have no circle among them.
    while (master != number && master != kNoMaster) {
        const Servo& next = servos_[master];
        master = next.master == followedServo(next.registers.gear) ? next.master : kNoMaster;
    }
    return master == number;
}

Gear::Master ServoGroup::masterOf(const GearRegisters& gear) const {
    const Servo& master = servos_[gear.sourceNumber];
    const Sources& before = master.previous;
    switch (gear.sourcePosition) {
        case GearRegisters::WritePosition: return {before.writePosition, master.present.writePosition};
        case GearRegisters::Position: return {before.position, master.registers.position};
        case GearRegisters::ExtPosition: return {before.extPosition, master.registers.extPosition};
        case GearRegisters::Time: return {static_cast<double>(steps_ - 1), static_cast<double>(steps_)};
        default: return {};
    }
}

double ServoGroup::generate(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    if (block.gear.mode == GearRegisters::Off) {
        servo.gear.rest();
    } else {
        stepGear(number);
    }

    double sum = 0;
    switch (block.mode) {
        case ServoBlock::Unconnected:
            servo.reference = block.offset;
            sum = block.writePosition;
            break;
        case ServoBlock::ByPg: sum = block.pg.aPos + block.offset + block.correction; break;
        case ServoBlock::ByGear:
            sum = servo.gear.output(block.gear) + block.gear.offset + block.offset + block.correction;
            break;
        case ServoBlock::ByPgAndGear:
            sum = block.pg.aPos + servo.gear.output(block.gear) + block.gear.offset + block.offset +
                  block.correction;
            break;
        default:
            if (block.usesPath()) {
                sum = followPath(number);
            } else if (block.mode == ServoBlock::ByCamming && (cammed_ & maskOf(number)) != 0) {
                sum = followCamming(number);
            } else {
                refuse(number,
                       {Problem::UnknownCode, offsetof(ServoBlock, mode), static_cast<double>(block.mode)});
            }
    }
    if (!isCountable(sum)) [[unlikely]] {
        refuse(number, {Problem::NotANumber, offsetof(ServoBlock, writePosition), sum});
    }
    return sum;
}

void ServoGroup::stepGear(std::size_t number) {
    Servo& servo = servos_[number];
    GearRegisters& gear = servo.registers.gear;
    Complaint complaint = Gear::check(gear);
    if (!complaint) {
        const bool needsMaster =
            gear.sourcePosition != GearRegisters::NoSource && gear.sourcePosition != GearRegisters::Time;
        complaint = needsMaster && memories_.servo[gear.sourceNumber].status <= ServoBlock::Absent
                        ? Complaint{Problem::MasterLost, offsetof(ServoBlock, gear.sourceNumber),
                                    static_cast<double>(gear.sourceNumber)}
                        : servo.gear.step(gear, masterOf(gear), memories_);
    }
    if (complaint) [[unlikely]] {
        complaint.problem == Problem::RampHeld ? report(number, complaint) : refuseGear(number, complaint);
    }
}

/// Without torque the set-point is the shaft's position and nothing is pending, so enabling moves nothing.
void ServoGroup::followShaft(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    const bool drivesPg = block.usesPg() && servo.pg.isWanted(block.pg);
    const bool drivesGear = block.isCoupled();
    if (drivesPg) {
        servo.pg.cancel(block.pg);
        block.pg.rdy = 0;
    }
    if (drivesGear) {
        uncouple(servo);
    }
    if (drivesPg || drivesGear) {
        report(number, {Problem::NoTorque});
    }
    // The axis cannot follow this shaft without moving the other servo that is on it.
    if (block.mode == ServoBlock::ByPath && sharesPathAxis(block)) [[unlikely]] {
        if (std::abs(pathSum(servo) - block.position) >= 1) {
            refuse(number, {Problem::PathAxisShared});
        }
        return;
    }
    rebase(servo, block.position);
}

/// Makes the sum of the connected generators equal `setPoint`, without motion.
void ServoGroup::rebase(Servo& servo, double setPoint) {
    ServoBlock& block = servo.registers;
    const double generated = setPoint - block.offset - block.correction;
    servo.reference = block.offset;
    if (block.mode == ServoBlock::ByPg) {
        servo.pg.rebase(block.pg, generated);
    } else if (block.mode == ServoBlock::ByPgAndGear) {
        servo.pg.rebase(block.pg, generated - servo.gear.output(block.gear) - block.gear.offset);
    } else if (block.mode == ServoBlock::ByGear) {
        block.gear.offset = generated - servo.gear.output(block.gear);
    } else if (block.mode == ServoBlock::ByPath) {
        rebasePath(servo, setPoint);
    } else if (block.mode == ServoBlock::ByPgAndPath) {
        servo.pg.rebase(block.pg, generated - pathShare(block));
    } else if (block.mode == ServoBlock::ByGearAndPath) {
        block.gear.offset = generated - pathShare(block) - servo.gear.output(block.gear);
    }
}

Proposal ServoGroup::propose(const Servo& servo, double setPoint) const {
    return {setPoint, servo.reference, (setPoint - servo.previous.writePosition) * cyclesPerSecond_,
            servo.speed, servo.present.position};
}

void ServoGroup::publish(std::size_t number, double setPoint) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    const double speed = (setPoint - servo.previous.writePosition) * cyclesPerSecond_;
    setPoints_[number] = servo.present.writePosition = block.writePosition = setPoint;
    servo.speed = servo.hadTorque ? speed : 0;
    const double acc = (speed - block.writeSpeed) * cyclesPerSecond_;
    // A steep ramp keeps its acceleration from one cycle to the next, and a step does not.
    if (std::abs(acc) <= servo.guard.stopRamp || std::abs(acc - block.writeAcc) <= std::abs(acc) / 2) {
        servo.smoothSpeed = servo.speed;
    }
    block.writeAcc = acc;
    block.writeSpeed = speed;
    block.speed = (block.position - servo.previous.position) * cyclesPerSecond_;
    block.positionError = setPoint - block.position;
    block.refPosition = block.position - block.offset;
    if ((block.control & ServoBlock::AutomaticFeedForward) != 0 || servo.computesTorque) {
        feedTorqueForward(number);
    }
}

void ServoGroup::feedTorqueForward(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    servo.computesTorque = (block.control & ServoBlock::AutomaticFeedForward) != 0;
    if (!servo.computesTorque) {
        // Or the last value would push for ever.
        block.torqueFeedForward = 0;
        return;
    }
    const Complaint complaint =
        checkRate(block.accMaxTorqueFeedForward, offsetof(ServoBlock, accMaxTorqueFeedForward));
    if (!std::exchange(servo.lacksFeedForwardScale, static_cast<bool>(complaint)) && complaint) {
        report(number, complaint);
    }
    // The drive's peak current in version 4, and its rated torque in version 5.
    const double peakCurrent = block.type == kAkdType ? 3000 : 32767;
    const double fullScale = version_ == 4 ? peakCurrent : 1000;
    const double share = complaint || !servo.hadTorque ? 0 : block.writeAcc / block.accMaxTorqueFeedForward;
    block.torqueFeedForward =
        static_cast<std::int32_t>(std::lround(fullScale * std::clamp(share, -1.0, 1.0)));
}

/// The speed to go on from. An axis with no limits may just have made a step, which is no speed.
double ServoGroup::steadySpeed(const Servo& servo) {
    return std::isinf(servo.guard.accLimit) && servo.hadTorque ? servo.smoothSpeed : servo.speed;
}

void ServoGroup::report(std::size_t number, const Complaint& complaint, bool rampsDown) {
    if (incidents_.size() < kMostIncidentsInACycle) {
        incidents_.push_back({number, complaint, rampsDown});
    }
}

}  // namespace servodesk::core
