// CammingAxis's jogs and test moves, by the device's own positioner. A turn is "pulse" counts.
#include <cmath>

#include "app/camming/camming_axis.h"
#include "app/camming/camming_registers.h"
#include "app/device/device.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::camming {

/// In Um.
double CammingAxis::targetOf(const Motion& motion) const {
    const double um = motion.value * state_.parameters.scales().slaveUmPerCount;
    return std::round(motion.kind == Motion::Kind::Absolute ? um : state_.own.setPoint + um);
}

/// In the speed unit.
double CammingAxis::speedOf(const Motion& motion) const {
    const Parameters& parameters = state_.parameters;
    const double rpm = std::abs(motion.kind == Motion::Kind::Jog ? motion.value : motion.speedRpm);
    return std::round(rpm / 60 * parameters.measure /
                      parameters.scales().umPerSecond(1, parameters.unitvel != 0));
}

Result<MotionPlan> CammingAxis::plan(const Motion& motion) const {
    if (motion.kind == Motion::Kind::Torque || motion.kind == Motion::Kind::Speed) {
        return fail(Cause::Refused,
                    Text::tr("CAMMING4 commands positions, so it makes no speed or torque step."));
    }
    const Parameters& parameters = state_.parameters;
    const double speed = speedOf(motion);
    if (!(speed >= 1 && speed <= parameters.maxvel)) {
        return fail(Cause::Invalid, Text::tr("That is a setvel of %1, which must be from 1 to maxvel, %2.")
                                        .arg(speed, parameters.maxvel));
    }
    MotionPlan made;
    if (motion.rampRevS2) {
        made.warnings.push_back(Text::tr("The ramps are those of tacc and tdec."));
    }
    if (motion.kind == Motion::Kind::Jog) {
        made.summary = Text::tr("Jogs at setvel %1, as far as minpos or maxpos.").arg(speed);
        return made;
    }
    const double target = targetOf(motion);
    if (!(target >= parameters.minpos && target <= parameters.maxpos)) {
        return fail(Cause::Invalid, Text::tr("The target, %1 Um, is outside minpos to maxpos.").arg(target));
    }
    made.summary = (motion.steps == 1 ? Text::tr("Moves to %1 Um at setvel %2.")
                                      : Text::tr("Moves between here and %1 Um at setvel %2."))
                       .arg(target, speed);
    return made;
}

Task<Result<>> CammingAxis::perform(Motion motion, std::function<Task<Result<>>()> starting) {
    CO_CHECK(checkCommand("enable").and_then([this] { return checkServo(state_.wiring.slave); }));
    const Result<MotionPlan> planned = plan(motion);
    CO_CHECK(planned);
    const Cancellation cancellation = procedures_;
    isEnding_ = false;
    Subscription loan = lend([this] {
        if (!std::exchange(isEnding_, true) && state_.states.still == 0) {
            giveStop();
        }
    });
    if (starting) {
        CO_TRY(starting());
    }
    journal(Text::tr("Move"), planned->summary);
    const Task<Result<>> running = runSteps(motion, cancellation);
    const Result<> result = co_await running;
    loan.reset();
    showStatus();
    co_return cancellation.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : result;
}

Task<Result<>> CammingAxis::runSteps(Motion motion, Cancellation cancellation) {
    const bool isJog = motion.kind == Motion::Kind::Jog;
    const std::array ends{targetOf(motion), std::round(state_.own.setPoint)};
    for (int step = 0; step < (isJog ? 1 : motion.steps) && !isEnding_ && !cancellation.isCancelled();
         ++step) {
        Writes writes(number_);
        writes.set("setvel", speedOf(motion));
        if (isJog) {
            writes.give({motion.value > 0 ? Command::ManFw : Command::ManBw});
        } else {
            writes.set("setpos", ends[static_cast<std::size_t>(step % 2)]).give({Command::Start});
        }
        CO_TRY(send(writes.all()));
        // The end may have been asked for before the start showed.
        if (isEnding_ && state_.states.still == 0) {
            giveStop();
        }
        CO_TRY(waitUntilStill());
        if (state_.states.emrg != 0) {
            co_return fail(Cause::Cancelled, emergencyText());
        }
        co_await sleepFor(service_.scheduler(), fromSeconds(step + 1 < motion.steps ? motion.durationS : 0));
    }
    co_return Result<>{};
}

/// The device's own STOP, which latches nothing.
void CammingAxis::giveStop() {
    std::ignore = send(Writes(number_).give({Command::Stop}).all());
}

void CammingAxis::endMotion() {
    if (!device_.isControlled() || isStopLatched_) {
        return;
    }
    if (const auto end = endLoan_.lock()) {
        (*end)();
    } else if (isInRecipe()) {
        service_.stopRecipe();
    } else if (state_.states.still == 0 && state_.states.emrg == 0) {
        giveStop();
    }
}

}  // namespace servodesk::camming
