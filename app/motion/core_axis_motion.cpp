// CoreAxis's moves and couplings, all by the core's Command block.
#include "app/motion/cam_memory.h"
#include "app/motion/core_axis.h"
#include "app/motion/move_plan.h"
#include "app/motion/registers.h"
#include "motion_core/generators/ramp_shape.h"
#include "motion_core/servo/guard.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using Command = core::CommandRegisters;

/// Par[4] of Commands 1 to 3. A gear stays in. An interpolator does not, or a target would count from the end
/// of its path.
double keepsSource(const ServoState& state) {
    return state.isOnPath() && !state.isCoupled() ? 0 : 1;
}

Result<> checkClutch(double clutchS) {
    return clutchS > 0 && clutchS <= 3600
               ? Result<>()
               : fail(Cause::Invalid, Text::tr("The clutch time must be above 0 and at most 3600 s."));
}

}  // namespace

core::GuardBlock CoreAxis::limits() const {
    core::GuardBlock guard{};
    applyLimits(guard, service_.settings().servos[servo_].limits, incrementsPerTurn(), isOnDrive());
    return guard;
}

core::Batch CoreAxis::commandBatch(std::int32_t command, const std::vector<double>& parameters) const {
    core::Batch batch;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        batch.writes.push_back({own("Command.Par[" + std::to_string(index) + "]"), parameters[index]});
    }
    batch.writes.push_back({own("Command.Control"), static_cast<double>(command)});
    return batch;
}

Task<Result<>> CoreAxis::sendCommand(core::Batch batch) {
    refusal_.clear();
    isListening_ = true;
    const Task<Result<>> sending = send(std::move(batch));
    const Result<> sent = co_await sending;
    isListening_ = false;
    co_return sent && !refusal_.empty() ? fail(Cause::Refused, refusal_) : sent;
}

Result<MotionPlan> CoreAxis::plan(const Move& move) const {
    return planMove(move, {state(), limits(), incrementsPerTurn(), device_.positionUnit()});
}

Task<Result<>> CoreAxis::move(Move move) {
    CO_CHECK(checkMovable());
    const Result<MotionPlan> planned = plan(move);
    CO_CHECK(planned);
    move_ = move;
    isEnding_ = false;
    const Task<Result<>> running = runLegs(move, procedures_);
    service_.journal(device_.address().text(), Text::tr("Move"), planned->summary);
    noteState();
    const Result<> result = co_await running;
    move_.reset();
    noteState();
    co_return result;
}

core::Batch CoreAxis::legBatch(const Move& move, int leg) const {
    const auto positioning = [&](std::int32_t command, double position) {
        return commandBatch(command, {move.acc, move.dec, std::abs(move.speed), position,
                                      keepsSource(state()), static_cast<double>(move.type)});
    };
    if (move.kind == Move::Kind::Absolute) {
        return positioning(Command::MoveTo, move.position - state().correction);
    }
    if (move.kind != Move::Kind::Jog) {
        return positioning(Command::MoveBy, leg % 2 == 0 ? move.position : -move.position);
    }
    // So it comes to rest at the end of the travel, where speed control would trip the guard.
    const double end = move.speed > 0 ? limits().travelMax : limits().travelMin;
    if (std::isfinite(end) && !state().isCoupled()) {
        return positioning(Command::MoveTo, end - state().correction);
    }
    return commandBatch(Command::RunAtSpeed, {move.acc, move.dec, move.speed, 0, keepsSource(state()),
                                              static_cast<double>(move.type)});
}

Task<Result<>> CoreAxis::runLegs(Move move, Cancellation cancellation) {
    Scheduler& scheduler = service_.scheduler();
    const int legs = move.kind == Move::Kind::BackAndForth ? move.legs : 1;
    const auto isOver = [&] { return isEnding_ || cancellation.isCancelled(); };
    for (int leg = 0; !isOver(); ++leg) {
        CO_TRY(sendCommand(legBatch(move, leg)));
        CO_TRY(waitUntil([this] { return state().isPgIdle() && !state().isRampingDown(); }));
        if (!isOver() && !state().isReady) {
            co_return fail(Cause::Cancelled, Text::tr("The move was cut short."));
        }
        if (leg + 1 == legs) {
            break;
        }
        const Nanoseconds resumeAt = scheduler.now() + fromSeconds(move.pauseS);
        CO_TRY(waitUntil([&] { return isOver() || scheduler.now() >= resumeAt; }));
    }
    co_return cancellation.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>();
}

void CoreAxis::endMotion() {
    ++endRequests_;
    if (!device_.isControlled() || isStopLatched_) {
        return;
    }
    if (const auto endTest = endTest_.lock()) {
        (*endTest)();
    } else if (move_) {
        if (!std::exchange(isEnding_, true) && state().guardState == core::GuardBlock::Free) {
            device_.run(send(commandBatch(Command::Brake, {move_->acc, move_->dec, 0, 0, 0,
                                                           static_cast<double>(move_->type)})),
                        [](const Result<>&) {});
        }
    } else if (isInRecipe()) {
        service_.stopRecipe();
    } else if (!state().isPgIdle()) {
        device_.run(send({.writes = {{own("Pg.Mode"), 0}, {own("Pg.Speed"), 0}}}), [](const Result<>&) {});
    }
}

Task<Result<>> CoreAxis::setReference(double position) {
    CO_CHECK(checkCommand("enable"));
    if (!isIdle()) {
        co_return fail(Cause::Refused, Text::tr("The axis must be at rest."));
    }
    CO_TRY(sendCommand(commandBatch(Command::SetReference, {0, 0, 0, position})));
    service_.journal(device_.address().text(), Text::tr("Set reference"), Text::tr("%1 inc").arg(position));
    co_return Result<>{};
}

Task<Result<>> CoreAxis::couple(Coupling coupling) {
    CO_CHECK(checkMovable());
    CO_CHECK(checkClutch(coupling.clutchS));
    if (coupling.in == 0 || coupling.out == 0) {
        co_return fail(Cause::Invalid, Text::tr("Neither part of the ratio may be zero."));
    }
    if (state().isCoupled()) {
        co_return fail(Cause::Refused, Text::tr("The axis is coupled already. Uncouple it first."));
    }
    if (coupling.kind == Coupling::Kind::Linear) {
        coupling.table.clear();
    }
    CO_CHECK(checkCamPlace(coupling, service_));
    const auto real = [](auto number) { return static_cast<double>(number); };
    const std::size_t length = coupling.table.empty() ? coupling.camLen : coupling.table.size();
    core::Batch batch = commandBatch(
        Command::Couple,
        {real(coupling.master), real(coupling.source), real(coupling.kind) + 1, real(coupling.in),
         real(coupling.out), clutchStep(coupling.in, coupling.clutchS), real(coupling.camLine), real(length),
         coupling.camScale, 0, 0, 0, real(core::ServoBlock::ByGear), 0});
    for (std::size_t index = 0; index < coupling.table.size(); ++index) {
        batch.writes.push_back({camElementAt(coupling.camLine, index), real(coupling.table[index])});
    }
    CO_TRY(sendCommand(std::move(batch)));
    service_.journal(device_.address().text(), Text::tr("Couple"),
                     Text::tr("%1 : %2 to servo %3").arg(coupling.in, coupling.out, coupling.master));
    co_return Result<>{};
}

double CoreAxis::clutchStep(double numerator, double clutchS) const {
    return std::max(1.0, std::abs(numerator)) * service_.settings().cycleS() / clutchS;
}

Task<Result<>> CoreAxis::uncouple(double clutchS) {
    CO_CHECK(checkCommandable());
    CO_CHECK(checkClutch(clutchS));
    if (!state().isCoupled()) {
        co_return fail(Cause::Refused, Text::tr("The axis is not coupled."));
    }
    const double numerator = std::max(std::abs(1.0 * state().gearIn), std::abs(1.0 * state().gearActualIn));
    CO_TRY(sendCommand(commandBatch(Command::Uncouple, {0, 0, 0, 0, 0, clutchStep(numerator, clutchS)})));
    service_.journal(device_.address().text(), Text::tr("Uncouple"), {});
    CO_TRY(waitUntil([this] { return !state().isCoupled(); }));
    co_return Result<>{};
}

Result<Move> CoreAxis::moveOf(const Motion& motion) const {
    const double perRpm = incrementsPerTurn() / 60;
    const double ramp = motion.rampRevS2 ? *motion.rampRevS2 * incrementsPerTurn() : limits().stopRamp;
    Move move{.position = motion.value,
              .speed = motion.speedRpm * perRpm,
              .acc = ramp,
              .dec = ramp,
              .type = core::RampShape::kLinearType,
              .pauseS = motion.durationS,
              .legs = motion.steps};
    switch (motion.kind) {
        case Motion::Kind::Jog: move.speed = motion.value * perRpm; return move;
        case Motion::Kind::Absolute:
            move.kind = Move::Kind::Absolute;
            if (motion.steps == 1) {
                return move;
            }
            move.position -= state().refPosition;
            [[fallthrough]];
        case Motion::Kind::Relative:
        case Motion::Kind::Incremental:
            move.kind = motion.steps == 1 ? Move::Kind::Relative : Move::Kind::BackAndForth;
            return move;
        default:
            return fail(Cause::Refused,
                        Text::tr("The motion core commands positions, so it makes no speed or torque step."));
    }
}

Result<MotionPlan> CoreAxis::plan(const Motion& motion) const {
    return moveOf(motion).and_then([this](const Move& move) { return plan(move); });
}

Task<Result<>> CoreAxis::perform(Motion motion, std::function<Task<Result<>>()> starting) {
    CO_CHECK(checkMovable().and_then([&] { return plan(motion); }));
    const Cancellation cancellation = procedures_;
    const int endsBefore = endRequests_;
    if (starting) {
        CO_TRY(starting());
    }
    if (cancellation.isCancelled()) {
        co_return fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    if (endRequests_ == endsBefore) {
        CO_TRY(move(*moveOf(motion)));
    }
    co_return Result<>{};
}

}  // namespace servodesk::motion
