#include "protocols/simulation/tga_motion.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::sim {
namespace {

constexpr std::array kKnownModes{
    TgaMode::DigitalTorque, TgaMode::DigitalSpeed, TgaMode::AbsolutePosition,    TgaMode::AnalogueTorque,
    TgaMode::AnalogueSpeed, TgaMode::Stepper,      TgaMode::IncrementalPosition, TgaMode::RelativePosition,
    TgaMode::Encoder,       TgaMode::CanTrajectory};

std::optional<TgaMode> modeOfCode(std::uint32_t code, bool strict) {
    constexpr std::uint32_t kPublishedAnalogueSpeed = 0x10001;
    if (code == kPublishedAnalogueSpeed) {
        return TgaMode::AnalogueSpeed;
    }
    const auto mode = static_cast<TgaMode>(code);
    if (std::ranges::count(kKnownModes, mode) == 0 || (strict && mode == TgaMode::AnalogueSpeed)) {
        return std::nullopt;
    }
    return mode;
}

ServoLoop loopOf(TgaMode mode) {
    switch (mode) {
        case TgaMode::DigitalTorque:
        case TgaMode::AnalogueTorque: return ServoLoop::Current;
        case TgaMode::DigitalSpeed:
        case TgaMode::AnalogueSpeed: return ServoLoop::Speed;
        default: return ServoLoop::Position;
    }
}

bool takesTarget(TgaMode mode) {
    return loopOf(mode) == ServoLoop::Position && mode != TgaMode::Stepper && mode != TgaMode::Encoder;
}

TgaMode modeOfTask(TaskFunction function) {
    switch (function) {
        case TaskFunction::AbsolutePosition: return TgaMode::AbsolutePosition;
        case TaskFunction::IncrementalPosition: return TgaMode::IncrementalPosition;
        case TaskFunction::RelativePosition: return TgaMode::RelativePosition;
        case TaskFunction::DigitalTorque: return TgaMode::DigitalTorque;
        default: return TgaMode::DigitalSpeed;
    }
}

double speedAt(const TgaMemory& ram, Address at) {
    return ram.i32(at) * (counts::kPerRev / counts::kPerRevS);
}

double rampAt(const TgaMemory& ram, Address at) {
    return std::max(1, ram.i32(at)) * (counts::kPerRev / counts::kPerRevS2);
}

}  // namespace

TgaMotion::TgaMotion(const TgaMemory& ram, const TgaAxis& axis, bool strict)
    : ram_(&ram),
      axis_(&axis),
      strict_(strict),
      mode_(modeOfCode(ram.dword(address::kMode), strict).value_or(TgaMode::DigitalSpeed)),
      modeAtStart_(mode_) {
    // A resolver knows the angle within a turn, and nothing of whole turns.
    setCounter(static_cast<std::int16_t>(counter()));
}

void TgaMotion::powerChanged() {
    lastLoop_ = ServoLoop::Current;
    hasTarget_ = false;
    enterMode();
}

void TgaMotion::modeWritten() {
    const std::optional<TgaMode> mode = modeOfCode(ram_->dword(address::kMode), strict_);
    if (mode && (*mode != mode_ || task_)) {
        mode_ = *mode;
        enterMode();
    }
}

void TgaMotion::written(AddressRange range) {
    if (range.overlaps({address::kMode, 2})) {
        modeWritten();
    }
    if ((takesTarget(mode_) && range.overlaps({address::kDesiredPosition, 2})) ||
        (mode_ == TgaMode::DigitalSpeed && range.overlaps({address::kDesiredSpeed, 2})) ||
        (mode_ == TgaMode::DigitalTorque && range.overlaps({address::kDesiredCurrent}))) {
        enterMode();
    }
    if (range.overlaps({address::kActualPosition, 2})) {
        setCounter(ram_->i32(address::kActualPosition));
    }
}

void TgaMotion::startTask(int number, TaskFunction function) {
    const bool isHoming = function == TaskFunction::Homing;
    if (!axis_->isPowered() || function > TaskFunction::Homing || (isHoming && number != 1)) {
        return;
    }
    const double speedIncS = speedAt(*ram_, taskAddress(number, TaskField::Speed));
    task_ = Task{
        .mode = modeOfTask(function),
        .limits = {.speed = std::abs(speedIncS),
                   .acceleration = rampAt(*ram_, taskAddress(number, TaskField::Acceleration)),
                   .deceleration = rampAt(*ram_, taskAddress(number, TaskField::Deceleration))},
        .speedIncS = function == TaskFunction::Stop ? 0 : speedIncS,
        .currentA = ram_->i16(taskAddress(number, TaskField::Current)) / counts::kPerAmp,
        .homing = isHoming ? std::optional(Homing{}) : std::nullopt,
    };
    aim(modeOfTask(function), ram_->i32(taskAddress(number, TaskField::Position)));
}

AxisDemand TgaMotion::step(MotionSwitches switches) {
    if (task_ && task_->homing) {
        steerHoming(*task_, *task_->homing, switches);
    }
    const ServoLoop loop = loopOf(activeMode());
    // What no loop was holding, the profile takes over from the shaft.
    const ServoLoop held = std::exchange(lastLoop_, loop);
    if (held != ServoLoop::Position) {
        profile_.reset(axis_->shaftInc(), held == ServoLoop::Speed ? profile_.speed() : axis_->speedIncS());
    }
    if (loop == ServoLoop::Current) {
        const double mostA = std::max(0.0, ram_->i16(address::kMotorMaxCurrent) / counts::kPerAmp);
        return {.currentA = std::clamp(currentDemandA(), -mostA, mostA)};
    }
    const double fromInc = profile_.position();
    if (loop == ServoLoop::Position) {
        stepPosition(switches);
    } else if (!brakeAtSwitch(speedDemandIncS(), switches)) {
        profile_.stepToSpeed(speedDemandIncS(), limits(), kTickS);
    }
    return {.loop = loop, .positionInc = fromInc, .speedIncS = (profile_.position() - fromInc) / kTickS};
}

std::int32_t TgaMotion::counterAt(double shaftInc) const {
    return static_cast<std::int32_t>(std::llround(shaftInc) + counterOffset_);
}

void TgaMotion::setCounter(std::int32_t value) {
    counterOffset_ = value - std::llround(axis_->shaftInc());
}

void TgaMotion::enterMode() {
    task_.reset();
    aim(mode_, ram_->i32(address::kDesiredPosition));
}

void TgaMotion::aim(TgaMode mode, std::int32_t value) {
    const double shaftInc = std::round(axis_->shaftInc());
    if (mode == TgaMode::IncrementalPosition) {
        targetInc_ = (hasTarget_ ? targetInc_ : shaftInc) + value;
    } else if (mode == TgaMode::RelativePosition) {
        targetInc_ = shaftInc + value;
    } else {
        targetInc_ = shaftInc - counter() + value;
    }
    hasTarget_ = takesTarget(mode) && axis_->isPowered();
}

void TgaMotion::steerHoming(Task& task, Homing& homing, MotionSwitches switches) {
    if (!std::exchange(homing.hasBegun, true) && switches.homeSensor &&
        ram_->isOn(address::kHomingLeaveTime)) {
        homing.leaveTicks = ram_->word(address::kHomingLeaveTime);
        task.speedIncS = -task.speedIncS;
    } else if (homing.leaveTicks > 0) {
        if (--homing.leaveTicks == 0) {
            task.speedIncS = -task.speedIncS;
        }
    } else if (switches.homeSensor) {
        setCounter(0);
        task.mode = TgaMode::AbsolutePosition;
        aim(task.mode, 0);
        task.homing.reset();
    } else if (switches.block(task.speedIncS)) {
        task.speedIncS = -task.speedIncS;
    }
}

double TgaMotion::currentDemandA() const {
    if (task_) {
        return task_->currentA;
    }
    const double raw = mode_ == TgaMode::AnalogueTorque
                           ? analogueFraction() * ram_->i16(address::kMotorMaxCurrent)
                           : ram_->i16(address::kDesiredCurrent);
    return raw / counts::kPerAmp;
}

double TgaMotion::speedDemandIncS() const {
    if (task_) {
        return task_->speedIncS;
    }
    return mode_ == TgaMode::AnalogueSpeed ? analogueFraction() * speedAt(*ram_, address::kMotorMaxSpeed)
                                           : speedAt(*ram_, address::kDesiredSpeed);
}

double TgaMotion::analogueFraction() const {
    constexpr double kMiddle = 2.5 * counts::kPerAnalogueVolt;
    const int level = ram_->i16(address::kSimAnalogueInput) + ram_->i16(address::kAnalogueOffset);
    return std::clamp(level / kMiddle - 1, -1.0, 1.0);
}

ProfileLimits TgaMotion::limits() const {
    const double topIncS = std::max(0.0, speedAt(*ram_, address::kMaxSpeed));
    if (task_) {
        return {std::min(task_->limits.speed, topIncS), task_->limits.acceleration,
                task_->limits.deceleration};
    }
    return {topIncS, rampAt(*ram_, address::kAcceleration), rampAt(*ram_, address::kDeceleration)};
}

bool TgaMotion::brakeAtSwitch(double direction, MotionSwitches switches) {
    ProfileLimits braking = limits();
    if (switches.block(profile_.speed())) {
        braking.deceleration = rampAt(*ram_, address::kEmergencyRamp);
    } else if (!switches.block(direction)) {
        return false;
    }
    profile_.stepToSpeed(0, braking, kTickS);
    return true;
}

void TgaMotion::stepPosition(MotionSwitches switches) {
    const TgaMode mode = activeMode();
    const double fromInc = profile_.position();
    if (takesTarget(mode)) {
        if (brakeAtSwitch(targetInc_ - fromInc, switches)) {
            return;
        }
        if (mode == TgaMode::CanTrajectory) {
            profile_.reset(targetInc_, (targetInc_ - fromInc) / kTickS);
        } else {
            profile_.stepToPosition(targetInc_, limits(), kTickS);
        }
        return;
    }
    const int exponent = std::min<int>(ram_->word(address::kPulseMultiplier), 15);
    const double pulsesIncS =
        mode == modeAtStart_ ? std::ldexp(ram_->i32(address::kSimPulseRate), exponent) : 0;
    if (!brakeAtSwitch(pulsesIncS, switches)) {
        profile_.reset(fromInc + pulsesIncS * kTickS, pulsesIncS);
    }
}

}  // namespace servodesk::sim
