#include "motion_core/cnc/interpolator.h"

#include <algorithm>

namespace servodesk::core {
namespace {

/// The upper half of Run_Flag.
enum SpeedPhase : std::uint32_t { AtRest = 1, SpeedingUp = 2, AtSpeed = 3, Braking = 4, EmergencyRamp = 7 };

constexpr std::uint32_t runFlagOf(Interpolator::Activity activity, SpeedPhase phase) {
    return static_cast<std::uint32_t>(activity) | (static_cast<std::uint32_t>(phase) << 16U);
}

bool isUsableRatio(double ratio) {
    return ratio == 0 ||
           (std::abs(ratio) >= Interpolator::kLeastRatio && std::abs(ratio) <= Interpolator::kLargestRatio);
}

}  // namespace

Interpolator::Interpolator(InterpolatorBlock& block, std::size_t number, double cycleS)
    : block_(block), cycleS_(cycleS), follower_(cycleS) {
    block.number = static_cast<std::uint32_t>(number);
    block.numberAxes = kPathAxisCount;
    block.bufferSize = LookAhead::kMostPieces;
    block.runFlag = runFlagOf(Inactive, AtRest);
    block.relSpeed = 1;
    block.speedLimit.fill(kDefaultSpeedLimit);
    block.accLimit.fill(kDefaultAccLimit);
}

Interpolator::~Interpolator() {
    if (run_ != nullptr) {
        run_->finish(PathRun::Outcome::Halted, {Problem::Ended});
    }
}

bool Interpolator::isHeld() const {
    return !isAtM0_ && (stop_ == Stop::Resumable || override_ == 0);
}

bool Interpolator::isWaiting() const {
    return isAtM0_ || (block_.runFlag & 0xFFFFU) == AwaitingM;
}

bool Interpolator::takeRegisters(unsigned heldAxes) {
    if (!std::isnan(block_.relSpeed)) {
        override_ = block_.relSpeed < 1e-6 ? 0 : std::min(block_.relSpeed, LookAhead::kLargestOverride);
    }
    block_.relSpeed = override_;
    if (block_.ratio != ratios_) [[unlikely]] {
        takeRatios();
    }
    if (run_ != nullptr && run_->isCancelled() && stop_ != Stop::Final) [[unlikely]] {
        requestStop(Stop::Final, false);
    }
    const std::int32_t command = std::exchange(block_.command, InterpolatorBlock::NoCommand);
    if (command == InterpolatorBlock::NoCommand) {
        return false;
    }
    block_.commandStatus = InterpolatorBlock::Done;
    if (const Problem problem = runCommand(command, heldAxes); problem != Problem::None) {
        block_.commandStatus = InterpolatorBlock::Failed;
        block_.cause = static_cast<std::uint32_t>(problem);
    }
    return command == InterpolatorBlock::EmergencyStopOffPath && run_ != nullptr;
}

/// A new ratio keeps PositionInc, so it moves nothing.
void Interpolator::takeRatios() {
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        const double wanted = block_.ratio[axis];
        if (wanted != ratios_[axis] && (run_ != nullptr || !isUsableRatio(wanted))) {
            block_.ratio[axis] = ratios_[axis];
            block_.cause =
                static_cast<std::uint32_t>(run_ != nullptr ? Problem::PathBusy : Problem::NotANumber);
        } else if (wanted != ratios_[axis]) {
            ratios_[axis] = wanted;
            setPositionInc(axis, block_.positionInc[axis]);
        }
    }
}

Problem Interpolator::runCommand(std::int32_t command, unsigned heldAxes) {
    const auto& par = block_.commandPar;
    switch (command) {
        case InterpolatorBlock::EmergencyStopOnPath: requestStop(Stop::Resumable, true); break;
        case InterpolatorBlock::EmergencyStopOffPath: break;
        case InterpolatorBlock::StopOnPath: requestStop(Stop::Resumable, false); break;
        case InterpolatorBlock::StopOffPath: requestStop(Stop::Final, false); break;
        case InterpolatorBlock::Resume:
            if (run_ == nullptr || stop_ == Stop::Final ||
                block_.status == InterpolatorBlock::EmergencyBraking) {
                return Problem::PathNotResumable;
            }
            stop_ = Stop::None;
            isEmergency_ = isAtM0_ = false;
            block_.status = InterpolatorBlock::Moving;
            break;
        case InterpolatorBlock::SetRatio:
            if (run_ != nullptr) {
                return Problem::PathBusy;
            }
            if (static_cast<std::uint32_t>(par[0]) >= kPathAxisCount || par[2] == 0) {
                return par[2] == 0 ? Problem::ZeroDivisor : Problem::UnknownCode;
            }
            block_.ratio[static_cast<std::size_t>(par[0])] = static_cast<double>(par[1]) / par[2];
            takeRatios();
            break;
        case InterpolatorBlock::SetPositionOnPath:
        case InterpolatorBlock::SetPositionOffPath: return setPositions(heldAxes);
        default: return Problem::UnknownCode;
    }
    return Problem::None;
}

Problem Interpolator::setPositions(unsigned heldAxes) {
    if (run_ != nullptr || block_.status == InterpolatorBlock::EmergencyBraking) {
        return Problem::PathBusy;
    }
    const auto isHeld = [heldAxes](std::size_t axis) { return ((heldAxes >> axis) & 1U) != 0; };
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        if (isHeld(axis) && std::abs(block_.commandPar[axis] - block_.positionInc[axis]) >= 1) {
            return Problem::PathWouldJump;
        }
    }
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        if (!isHeld(axis)) {
            setPositionInc(axis, block_.commandPar[axis]);
        }
    }
    return Problem::None;
}

void Interpolator::setPositionInc(std::size_t axis, double increments) {
    block_.positionInc[axis] = increments;
    if (ratios_[axis] != 0) {
        block_.origPosition[axis] = block_.position[axis] = increments / ratios_[axis];
    }
}

void Interpolator::requestStop(Stop stop, bool isEmergency) {
    if (run_ == nullptr) {
        return;
    }
    stop_ = std::max(stop_, stop);
    block_.commandStatus = InterpolatorBlock::Busy;
    if (isEmergency) {
        isEmergency_ = true;
        block_.status = InterpolatorBlock::EmergencyBraking;
        block_.cause = static_cast<std::uint32_t>(Problem::PathEmergency);
    }
}

void Interpolator::start(PathRun& run, const PathLimits& limits) {
    run_ = &run;
    stop_ = Stop::None;
    isEmergency_ = isInEvent_ = isAtM0_ = false;
    block_.status = InterpolatorBlock::Moving;
    block_.cause = block_.mFunc = block_.actMFunc = block_.lastContinuousMFunc = block_.line =
        block_.actPart = 0;
    follower_.begin(run.path(), block_.position, limits);
}

void Interpolator::refuse(PathRun& run, const PathFailure& failure) {
    block_.cause = static_cast<std::uint32_t>(failure.problem);
    // The last program's end must not pass for this one's.
    if (block_.status == InterpolatorBlock::AtEnd) {
        block_.status = InterpolatorBlock::Empty;
    }
    run.finish(PathRun::Outcome::Refused, failure);
}

void Interpolator::advance() {
    const double speedBefore = follower_.speed();
    follower_.advance(stop_ == Stop::None ? override_ : 0);
    showMotion(speedBefore);
    if (const std::uint32_t signal = follower_.takeSignal(); signal != PathPiece::kNoSignal) [[unlikely]] {
        showMFunction(run_->path().steps[signal]);
        block_.lastContinuousMFunc = block_.mFunc;
    }
    // An end is shown a cycle after the last motion, when the last set-point has left for the drives.
    if (follower_.speed() == 0 && speedBefore == 0) [[unlikely]] {
        if (stop_ != Stop::None) {
            settleStop();
        } else if (follower_.isAtEvent()) {
            serveEvent();
        }
    }
}

void Interpolator::showMotion(double speedBefore) {
    const Path& path = run_->path();
    const PathAxes& position = follower_.position();
    for (std::size_t axis = 0; axis < path.axisCount; ++axis) {
        block_.speed[axis] = (position[axis] - block_.position[axis]) / cycleS_;
        if (ratios_[axis] != 0 && position[axis] != block_.position[axis]) {
            block_.positionInc[axis] = position[axis] * ratios_[axis];
        }
        block_.origPosition[axis] = block_.position[axis] = position[axis];
    }
    const double speed = follower_.speed();
    block_.actSpeed = 60 * speed;
    block_.moveDistance = follower_.distance();
    if (const std::size_t part = std::min(follower_.step() + 1, path.steps.size()); part > 0) {
        const PathStep& step = path.steps[part - 1];
        block_.actPart = static_cast<std::uint32_t>(part);
        block_.line = static_cast<std::uint32_t>(step.line);
        if (step.kind != PathStep::Kind::MFunction) {
            block_.actGFunc = static_cast<std::uint32_t>(step.kind);
            block_.setSpeed = step.isMove() ? 60 * step.value : 0;
        }
    }
    SpeedPhase phase = speed == 0 ? AtRest : AtSpeed;
    if (std::abs(speed - speedBefore) > 1e-9 * speed) {
        phase = speed > speedBefore ? SpeedingUp : Braking;
    }
    const bool awaitsM = isInEvent_ && path.steps[follower_.step()].kind == PathStep::Kind::MFunction;
    block_.runFlag =
        runFlagOf(awaitsM ? AwaitingM : Running, isEmergency_ && speed != 0 ? EmergencyRamp : phase);
}

void Interpolator::showMFunction(const PathStep& step) {
    constexpr std::uint8_t kTool = 'T' - 'A';
    block_.mFunc = block_.actMFunc = static_cast<std::uint32_t>(step.value);
    block_.mPar.fill(0);
    for (std::size_t index = 0; index < step.parameterCount; ++index) {
        const Path::Parameter& parameter = run_->path().parameters[step.firstParameter + index];
        block_.mPar[parameter.letter] = parameter.value;
        if (block_.mFunc == 6 && parameter.letter == kTool) {
            block_.toolNumber = static_cast<std::uint32_t>(std::clamp(parameter.value, 0.0, 1e9));
        }
    }
}

void Interpolator::serveEvent() {
    if (follower_.step() == run_->path().steps.size()) {
        finish(PathRun::Outcome::Done, InterpolatorBlock::AtEnd);
        return;
    }
    const PathStep& step = run_->path().steps[follower_.step()];
    const bool isNew = !std::exchange(isInEvent_, true);
    if (step.kind == PathStep::Kind::Dwell) {
        dwellLeftS_ = (isNew ? step.value : dwellLeftS_) - cycleS_;
        isInEvent_ = dwellLeftS_ > cycleS_ / 1000;
    } else if (step.value <= 1) {
        // M0 waits to be resumed, and M1 only comes to rest.
        block_.actMFunc = static_cast<std::uint32_t>(step.value);
        isAtM0_ = step.value == 0;
        stop_ = isAtM0_ ? Stop::Resumable : Stop::None;
        isInEvent_ = false;
    } else if (isNew) {
        showMFunction(step);
        block_.runFlag = runFlagOf(AwaitingM, AtRest);
    } else {
        isInEvent_ = block_.mFunc != 0;
    }
    if (!isInEvent_) {
        follower_.passEvent();
    }
}

void Interpolator::settleStop() {
    if (block_.commandStatus == InterpolatorBlock::Busy) {
        block_.commandStatus = InterpolatorBlock::Done;
    }
    if (stop_ == Stop::Final) {
        finish(PathRun::Outcome::Cancelled,
               isEmergency_ ? InterpolatorBlock::EmergencyStopped : InterpolatorBlock::Empty);
    } else {
        block_.status = isEmergency_ ? InterpolatorBlock::EmergencyStopped : InterpolatorBlock::Ready;
    }
}

void Interpolator::halt(PathFailure failure) {
    failure.line = static_cast<int>(block_.line);
    failure.awaitedM = isInEvent_ && block_.mFunc < PathStep::kFirstContinuousM ? block_.mFunc : 0;
    block_.cause = static_cast<std::uint32_t>(failure.problem);
    finish(PathRun::Outcome::Halted, InterpolatorBlock::EmergencyBraking, failure);
    block_.runFlag = runFlagOf(Inactive, EmergencyRamp);
}

void Interpolator::noteAtRest() {
    block_.status = InterpolatorBlock::EmergencyStopped;
    block_.runFlag = runFlagOf(Inactive, AtRest);
}

void Interpolator::finish(PathRun::Outcome outcome, InterpolatorBlock::Status status,
                          const PathFailure& failure) {
    block_.status = status;
    block_.runFlag = runFlagOf(Inactive, AtRest);
    block_.speed.fill(0);
    block_.actSpeed = block_.setSpeed = block_.workUs = 0;
    if (outcome != PathRun::Outcome::Done) {
        block_.mFunc = 0;
    }
    if (block_.commandStatus == InterpolatorBlock::Busy) {
        block_.commandStatus = InterpolatorBlock::Done;
    }
    std::exchange(run_, nullptr)->finish(outcome, failure);
}

}  // namespace servodesk::core
