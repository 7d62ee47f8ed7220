// ServoGroup's Command block. A command is checked whole before it changes a register.
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {
namespace {

/// Reads Command.Par, and keeps the first complaint.
class Parameters {
public:
    explicit Parameters(const CommandRegisters& command) : command_(command) {}

    double rate(std::size_t index) { return note(index, checkRate(command_.par[index], offsetOf(index))); }
    double position(std::size_t index) {
        return note(index, checkPosition(command_.par[index], offsetOf(index)));
    }

    template <class Integer>
    Integer whole(std::size_t index) {
        const bool fits =
            holds(std::is_signed_v<Integer> ? RegisterType::I32 : RegisterType::U32, command_.par[index]);
        note(index, fits ? Complaint{} : problemWith(Problem::NotWhole, index));
        return fits ? static_cast<Integer>(command_.par[index]) : 0;
    }

    std::uint32_t code(std::size_t index, std::uint32_t first, std::uint32_t last) {
        const double value = command_.par[index];
        const bool isKnown = holds(RegisterType::U32, value) && value >= first && value <= last;
        note(index, isKnown ? Complaint{} : problemWith(Problem::UnknownCode, index));
        return isKnown ? static_cast<std::uint32_t>(value) : first;
    }

    Complaint problemWith(Problem problem, std::size_t index) const {
        return {problem, offsetOf(index), command_.par[index]};
    }
    const Complaint& complaint() const { return complaint_; }

private:
    static std::size_t offsetOf(std::size_t index) {
        return offsetof(ServoBlock, command.par) + index * sizeof(double);
    }

    double note(std::size_t index, const Complaint& complaint) {
        complaint_ = firstOf({complaint_, complaint});
        return command_.par[index];
    }

    const CommandRegisters& command_;
    Complaint complaint_;
};

/// The GEAR registers as Command 6 sets them.
GearRegisters gearFrom(Parameters& par, GearRegisters gear) {
    gear.sourceNumber = par.code(0, 0, kServoCount - 1);
    gear.sourcePosition = par.code(1, GearRegisters::NoSource, GearRegisters::ExtPosition);
    const std::uint32_t kind = par.code(2, 1, 3);
    gear.mode = kind == 1 ? GearRegisters::Linear : GearRegisters::Cam;
    gear.in = par.whole<std::int32_t>(3);
    gear.out = par.whole<std::int32_t>(4);
    gear.incIn = par.rate(5);
    gear.position = par.position(9);
    gear.actualIn = 0;
    gear.shift = gear.actualShift = 0;
    if (gear.mode == GearRegisters::Cam) {
        gear.camType = kind - 2;
        gear.camLine = par.whole<std::uint32_t>(6);
        gear.camLen = par.whole<std::uint32_t>(7);
        gear.camScale = par.position(8);
        gear.camTab = par.code(10, 0, 1);
        gear.camIncPosition = kind == 3 ? par.position(13) : 0;
    }
    return gear;
}

}  // namespace

void ServoGroup::runCommand(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    const std::int32_t command = block.command.control;
    if (command == CommandRegisters::Uncouple || (command == CommandRegisters::Idle && servo.isUncoupling)) {
        advanceUncoupling(number);
        return;
    }
    block.command.control = CommandRegisters::Idle;
    Complaint complaint;
    switch (command) {
        case CommandRegisters::RunAtSpeed:
        case CommandRegisters::MoveTo:
        case CommandRegisters::MoveBy: complaint = startPg(servo, command); break;
        case CommandRegisters::SetReference: complaint = setReference(servo); break;
        case CommandRegisters::Brake: complaint = brake(servo); break;
        case CommandRegisters::Couple: complaint = couple(number); break;
        default:
            complaint = {Problem::UnknownCode, offsetof(ServoBlock, command.control),
                         static_cast<double>(command)};
    }
    if (!complaint) {
        return;
    }
    // A motion that was to be replaced must not run on, nor its Rdy pass for the new one's.
    const bool endsMotion = command != CommandRegisters::SetReference && command != CommandRegisters::Couple;
    const bool startsPg = command >= CommandRegisters::RunAtSpeed && command <= CommandRegisters::MoveBy;
    if (startsPg && servo.hadTorque && block.isCoupled() && block.command.par[4] != 1) {
        refuse(number, complaint);
        return;
    }
    report(number, complaint, endsMotion && block.usesPg() && servo.pg.isMoving());
    if (endsMotion) {
        servo.pg.abandon(block.pg);
    }
}

Complaint ServoGroup::startPg(Servo& servo, std::int32_t command) {
    ServoBlock& block = servo.registers;
    Parameters par(block.command);
    PgRegisters wanted = block.pg;
    wanted.acc = par.rate(0);
    if (command == CommandRegisters::RunAtSpeed) {
        wanted.speed = par.position(2);
    } else {
        wanted.dec = par.rate(1);
        wanted.posSpeed = par.rate(2);
        wanted.dPos = par.position(3);
        wanted.speed = 0;
    }
    const bool keepsGear = par.code(4, 0, 1) == 1 && block.isCoupled();
    wanted.type = par.code(5, 0, RampShape::kLastType);
    if (const Complaint complaint = firstOf({par.complaint(), Pg::checkShape(wanted),
                                             servo.hadTorque ? Complaint{} : Complaint{Problem::NoTorque}})) {
        return complaint;
    }

    const bool keepsPath = block.command.par[4] == 1 && block.usesPath();
    const std::int32_t alone = keepsPath ? ServoBlock::ByPgAndPath : ServoBlock::ByPg;
    const std::int32_t mode = keepsGear ? ServoBlock::ByPgAndGear : alone;
    if (block.mode != mode || !isCountable(block.pg.aPos)) {
        // PG goes on at the speed that the axis has by whatever it replaces.
        const double pgSpeed = block.usesPg() ? block.pg.aSpeed : 0;
        const double speed = block.isCoupled() && !keepsGear ? steadySpeed(servo) : pgSpeed;
        if (block.isCoupled() && !keepsGear) {
            uncouple(servo);
        }
        block.mode = mode;
        rebase(servo, servo.present.writePosition);
        servo.pg.takeOver(block.pg, block.pg.aPos, speed);
    }
    wanted.aPos = block.pg.aPos;
    wanted.aSpeed = block.pg.aSpeed;
    wanted.dPos += command == CommandRegisters::MoveBy ? wanted.aPos : 0;
    wanted.mode =
        command == CommandRegisters::RunAtSpeed ? PgRegisters::SpeedControl : PgRegisters::Positioning;
    wanted.rdy = 0;
    block.pg = wanted;
    servo.pg.restart();
    return {};
}

Complaint ServoGroup::setReference(Servo& servo) {
    Parameters par(servo.registers.command);
    const double reference = par.position(3);
    if (servo.registers.mode == ServoBlock::ByPath && sharesPathAxis(servo.registers)) {
        return {Problem::PathAxisShared};
    }
    if (!par.complaint()) {
        servo.registers.offset = servo.present.writePosition - reference;
        rebase(servo, servo.present.writePosition);
    }
    return par.complaint();
}

Complaint ServoGroup::brake(Servo& servo) {
    PgRegisters& pg = servo.registers.pg;
    Parameters par(servo.registers.command);
    PgRegisters wanted = pg;
    wanted.dec = par.rate(1);
    wanted.type = par.code(5, 0, RampShape::kLastType);
    const Complaint complaint = firstOf({par.complaint(), Pg::checkShape(wanted)});
    if (!complaint) {
        pg = wanted;
        servo.pg.brake(pg);
    }
    return complaint;
}

Complaint ServoGroup::couple(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    if (block.isCoupled()) {
        return {Problem::AlreadyCoupled};
    }
    Parameters par(block.command);
    GearRegisters wanted = gearFrom(par, block.gear);
    const auto mode = par.whole<std::int32_t>(12);
    const bool keepsPg = mode == ServoBlock::ByPgAndGear;
    if (const Complaint complaint = firstOf({par.complaint(), Gear::check(wanted)})) {
        return complaint;
    }
    if (mode != 0 && mode != ServoBlock::ByGear && mode != ServoBlock::ByGearAndPath && !keepsPg) {
        return par.problemWith(Problem::UnknownCode, 12);
    }
    if (closesCircle(number, followedServo(wanted))) {
        return par.problemWith(Problem::MasterCircle, 0);
    }
    if (!servo.hadTorque) {
        return {Problem::NoTorque};
    }
    if (!keepsPg && block.usesPg() && servo.pg.isMoving()) {
        return {Problem::StillMoving};
    }
    Gear gear;
    if (const Complaint complaint = gear.start(wanted, memories_)) {
        return complaint;
    }

    if (keepsPg && !block.usesPg()) {
        servo.pg.cancel(block.pg);
    }
    servo.gear = gear;
    servo.isUncoupling = false;
    block.gear = wanted;
    block.mode = mode == ServoBlock::ByGearAndPath ? mode : ServoBlock::ByGear;
    rebase(servo, servo.present.writePosition);
    if (keepsPg) {
        block.mode = ServoBlock::ByPgAndGear;
        block.gear.offset -= block.pg.aPos;
    }
    return {};
}

void ServoGroup::advanceUncoupling(std::size_t number) {
    Servo& servo = servos_[number];
    ServoBlock& block = servo.registers;
    if (!servo.isUncoupling) {
        Parameters par(block.command);
        const double step = par.rate(5);
        if (block.gear.mode == GearRegisters::Off) {
            block.command.control = CommandRegisters::Idle;
            report(number, {Problem::NotCoupled});
            return;
        }
        if (par.complaint()) {
            // The clutch would never open, so the stop ramp does its work.
            block.command.control = CommandRegisters::Idle;
            refuseGear(number, par.complaint());
            return;
        }
        block.gear.in = 0;
        block.gear.incIn = step;
        servo.isUncoupling = true;
    }
    if (servo.gear.isClutchOpen(block.gear) || block.gear.mode == GearRegisters::Off) {
        uncouple(servo);
    }
}

/// Switches GEAR off and takes it out of the sum, without a jump.
void ServoGroup::uncouple(Servo& servo) {
    ServoBlock& block = servo.registers;
    // Beside another servo on its axis, only Mode 8 has a place for the way that the gear has gone.
    if (block.mode == ServoBlock::ByPgAndGear ||
        (block.mode == ServoBlock::ByGearAndPath && !sharesPathAxis(block))) {
        block.mode = block.usesPath() ? ServoBlock::ByPath : ServoBlock::ByPg;
        rebase(servo, servo.present.writePosition);
    } else if (block.mode == ServoBlock::ByGear) {
        block.mode = ServoBlock::Unconnected;
        block.writePosition = servo.present.writePosition;
    }
    block.gear.mode = GearRegisters::Off;
    block.gear.actualIn = 0;
    servo.gear.rest();
    if (std::exchange(servo.isUncoupling, false) && block.command.control == CommandRegisters::Uncouple) {
        block.command.control = CommandRegisters::Idle;
    }
}

}  // namespace servodesk::core
