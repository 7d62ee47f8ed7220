#include <algorithm>
#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/cia402/profile/homing.h"
#include "app/cia402/profile/sequences.h"
#include "app/cia402/trials/timeout.h"
#include "app/cia402/trials/trial.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

constexpr double kLargestCount = 0x7FFF'FFFF;

class Planner {
public:
    Planner(const Objects& drive, const Scales& scales, const Trial& trial)
        : drive_(drive), scales_(scales), trial_(trial), units_(unitsOf(scales, trial.mode)) {}

    Result<MotionPlan> plan() const {
        if (!(trial_.durationS >= 0 && trial_.durationS <= 3600) || trial_.steps < 1 ||
            trial_.steps > 10000) {
            return fail(Cause::Invalid,
                        Text::tr("A step lasts from 0 to 3600 s, and there are from 1 to 10000 steps."));
        }
        if (trial_.mode == Mode::Homing) {
            return planHoming();
        }
        switch (quantityOf(trial_.mode)) {
            case Quantity::Position:
                return checkProfile(trial_.speed).and_then([this] { return planMove(); });
            case Quantity::Speed:
                return checkProfile(std::abs(trial_.amount)).and_then([this] { return planSpeed(); });
            case Quantity::Torque: break;
        }
        return planTorque();
    }

private:
    static Result<> checkRange(const std::string& what, double counts, const Unit& unit,
                               double most = kLargestCount) {
        if (counts >= 0.5 && counts <= most) {
            return {};
        }
        return fail(Cause::Invalid,
                    Text::tr("The %1 must be above zero and at most %2.").arg(what, unit.show(most)));
    }

    double number(Object object) const { return static_cast<double>(drive_.last(object).value_or(0)); }

    Result<> checkSpeed(double speed, const Unit& unit) const {
        const double mostRpm = number(drive_.isTgz() ? object::kTgzMaxSpeed : object::kMaxMotorSpeed);
        const bool hasLimit = mostRpm > 0 && unit.name == "rpm";
        return checkRange(Text::tr("speed"), speed, unit,
                          hasLimit ? std::min(kLargestCount, mostRpm * unit.counts) : kLargestCount);
    }

    Result<> checkProfile(double speed) const {
        return checkSpeed(speed, units_.speed).and_then([this] {
            return checkRange(Text::tr("ramp"), trial_.ramp, units_.ramp);
        });
    }

    Result<> checkTravelLimit() const {
        return checkRange(Text::tr("travel limit"), trial_.travelLimit, units_.position, 0x1p52);
    }

    bool lacksTimeout() const { return !hasTimeout(drive_, trial_.mode); }

    Result<MotionPlan> planJog() const {
        const std::string held = Text::tr("Moves at %1 while held.").arg(units_.speed.show(trial_.speed));
        if (trial_.mode != Mode::Pp) {
            return MotionPlan{held};
        }
        const std::optional<double> lead = jogLeadOf(scales_, trial_);
        if (!lead || *lead > kLargestCount / 2) {
            return fail(Cause::Refused,
                        lead ? Text::tr("The ramp is too gentle for a jog at this speed.")
                             : Text::tr("A jog needs the position units of a turn. Give them under Units."));
        }
        return MotionPlan{
            held + " " +
            Text::tr("It stops within %1 if the link is lost.").arg(units_.position.show(*lead))};
    }

    Result<MotionPlan> planMove() const {
        if (trial_.isJog) {
            return planJog();
        }
        const double position = number(object::kPosition);
        const double origin =
            trial_.origin == Trial::Origin::Target ? number(object::kTargetPosition) : position;
        const double target = trial_.amount + (trial_.origin == Trial::Origin::Zero ? 0 : origin);
        if (!(std::abs(target) <= kLargestCount && std::abs(target - position) <= kLargestCount)) {
            return fail(Cause::Invalid, Text::tr("The target and the way to it must be within ±%1.")
                                            .arg(units_.position.show(kLargestCount)));
        }
        const double lowest = number(object::kLowestPosition);
        const double highest = number(object::kHighestPosition);
        if (lowest < highest && (target < lowest || target > highest)) {
            return fail(Cause::Invalid, Text::tr("The target, %1, is outside the drive's limits of %2 to %3.")
                                            .arg(units_.position.show(target), units_.position.show(lowest),
                                                 units_.position.show(highest)));
        }
        MotionPlan plan{Text::tr("Moves by %1, to %2, at up to %3.")
                            .arg(units_.position.show(target - position), units_.position.show(target),
                                 units_.speed.show(trial_.speed))};
        if (const std::optional<double> travel = travelPerSpeedUnit(scales_, trial_.mode)) {
            const double timeS =
                moveTimeS((target - position) / *travel, trial_.speed, trial_.ramp, trial_.ramp);
            plan.durationS = trial_.steps * (timeS + trial_.durationS);
        }
        return plan;
    }

    Result<MotionPlan> planSpeed() const {
        const std::string speed = units_.speed.show(trial_.amount);
        if (trial_.isJog) {
            if (lacksTimeout()) {
                return fail(Cause::Refused, Text::tr("The drive would run on if the link died, so it is "
                                                     "jogged in a position mode only."));
            }
            return MotionPlan{Text::tr("Runs at %1 while held.").arg(speed)};
        }
        if (const Result<> limited = checkTravelLimit(); !limited) {
            return fail(limited.error());
        }
        const std::string limit = units_.position.show(trial_.travelLimit);
        MotionPlan plan{.needsConfirmation = lacksTimeout()};
        if (trial_.durationS == 0) {
            plan.summary = Text::tr("Runs at %1 until it is ended, for at most %2.").arg(speed, limit);
            return plan;
        }
        const double peak = std::min(std::abs(trial_.amount), trial_.ramp * trial_.durationS);
        plan.summary = Text::tr("%1 for %2 s, for at most %3.").arg(speed, trial_.durationS, limit);
        if (const std::optional<double> travel = travelPerSpeedUnit(scales_, trial_.mode)) {
            // What the ramp up loses, the ramp down gains.
            const double needed = peak * trial_.durationS * *travel;
            if (needed > trial_.travelLimit) {
                return fail(Cause::Invalid, Text::tr("The step needs %1, more than the travel limit of %2.")
                                                .arg(units_.position.show(needed), limit));
            }
            plan.summary =
                Text::tr("%1 for %2 s: about %3.").arg(speed, trial_.durationS, units_.position.show(needed));
            plan.durationS =
                trial_.steps * (trial_.durationS + std::max(trial_.durationS, peak / trial_.ramp));
        }
        return plan;
    }

    Result<MotionPlan> planTorque() const {
        double most = 0x7FFF;
        if (drive_.isTgz() && scales_.perAmp) {
            most = std::min(most, number(object::kTgzPeakCurrent) / 1000 * *scales_.perAmp);
        } else if (number(object::kMaxTorque) > 0) {
            most = std::min(most, number(object::kMaxTorque));
        }
        const Result<> allowed =
            checkRange(Text::tr("torque"), std::abs(trial_.amount), units_.torque, most)
                .and_then([this] { return checkSpeed(trial_.speed, units_.travelSpeed); })
                .and_then([this] { return checkTravelLimit(); });
        if (!allowed) {
            return fail(allowed.error());
        }
        MotionPlan plan{.needsConfirmation = true};
        const std::string length = trial_.durationS == 0 ? Text::tr("until it is ended").arg()
                                                         : Text::tr("for %1 s").arg(trial_.durationS);
        plan.summary =
            Text::tr("%1 %2, cut short at %3 or %4. A quick stop ends it if the shaft then turns.")
                .arg(units_.torque.show(trial_.amount), length, units_.travelSpeed.show(trial_.speed),
                     units_.position.show(trial_.travelLimit));
        plan.warnings.push_back(Text::tr("In a torque mode nothing holds the load: it can fall."));
        if (drive_.link().tgzFirmware() == tgz::Firmware::Older) {
            plan.warnings.push_back(
                Text::tr("The torque is scaled for older firmware. Newer firmware would "
                         "make many times as much of it."));
        }
        if (trial_.durationS > 0) {
            plan.durationS = trial_.steps * 2 * trial_.durationS;
        }
        return plan;
    }

    Result<MotionPlan> planHoming() const {
        const HomingMethod* method = findHomingMethod(trial_.homingMethod);
        if (method == nullptr) {
            return fail(Cause::Invalid,
                        Text::tr("There is no homing method %1 here.").arg(trial_.homingMethod));
        }
        if (!(std::abs(trial_.homeOffset) <= kLargestCount)) {
            return fail(Cause::Invalid,
                        Text::tr("The offset must be within ±%1.").arg(units_.position.show(kLargestCount)));
        }
        MotionPlan plan{Text::tr("The position is set without motion.")};
        if (method->moves()) {
            const Result<> allowed =
                checkProfile(trial_.speed)
                    .and_then([this] { return checkSpeed(trial_.creepSpeed, units_.speed); })
                    .and_then([this] { return checkTravelLimit(); });
            if (!allowed) {
                return fail(allowed.error());
            }
            plan.needsConfirmation = lacksTimeout();
            plan.summary =
                Text::tr("Searches at %1, and gives up %2 from the start.")
                    .arg(units_.speed.show(trial_.speed), units_.position.show(trial_.travelLimit));
        }
        if (std::round(trial_.homeOffset) != number(object::kHomeOffset)) {
            plan.warnings.push_back(Text::tr("The drive's home offset changes from %1 to %2, and stays so.")
                                        .arg(units_.position.show(number(object::kHomeOffset)),
                                             units_.position.show(trial_.homeOffset)));
        }
        return plan;
    }

    const Objects& drive_;
    const Scales& scales_;
    const Trial& trial_;
    Units units_;
};

Result<Mode> chooseMode(const Objects& drive, Motion::Kind kind) {
    std::vector<Mode> modes{Mode::Pp, Mode::Csp, Mode::Ip};
    if (kind == Motion::Kind::Speed) {
        modes = {Mode::Pv, Mode::Csv};
    } else if (kind == Motion::Kind::Torque) {
        modes = {Mode::Pt, Mode::Cst};
    } else if (kind == Motion::Kind::Jog) {
        for (const Mode mode : {Mode::Pv, Mode::Csv}) {
            if (hasTimeout(drive, mode)) {
                modes.push_back(mode);
            }
        }
    }
    const Mode usual = modes.front();
    const Mode cyclic = modes[1];
    std::erase_if(modes, [&](Mode mode) { return !checkRunnable(drive, mode); });
    if (modes.empty()) {
        return fail(checkRunnable(drive, offers(drive, cyclic) ? cyclic : usual).error());
    }
    if (std::ranges::count(modes, modeOf(drive)) > 0) {
        return modeOf(drive);
    }
    const auto reachable = std::ranges::find_if(modes, [&](Mode mode) { return canSwitchTo(drive, mode); });
    if (reachable != modes.end()) {
        return *reachable;
    }
    return fail(Cause::Refused, Text::tr("This needs %1, and so another D-Mode. Disable the axis, and choose "
                                         "%1 on the CiA 402 page.")
                                    .arg(shortNameOf(modes.front())));
}

}  // namespace

double incrementsPerTurnOf(const Objects& drive, const Scales& scales) {
    return drive.isTgz() ? kCountsPerTurn : scales.perTurn.value_or(0);
}

std::optional<double> travelPerSpeedUnit(const Scales& scales, Mode mode) {
    if (mode == Mode::Ip || mode == Mode::Csp) {
        return 1;
    }
    return scales.perTurn && scales.perRpm ? std::optional(*scales.perTurn / 60 / *scales.perRpm)
                                           : std::nullopt;
}

std::optional<double> jogLeadOf(const Scales& scales, const Trial& trial) {
    constexpr double kRenewalS = 0.15;
    if (const std::optional<double> travel = travelPerSpeedUnit(scales, trial.mode)) {
        return trial.speed * *travel * (kRenewalS + trial.speed / trial.ramp / 2);
    }
    return scales.perTurn ? std::optional(*scales.perTurn / 2) : std::nullopt;
}

Result<> checkRunnable(const Objects& drive, Mode mode) {
    if (!offers(drive, mode)) {
        return fail(Cause::Refused, Text::tr("The drive does not offer %1.").arg(shortNameOf(mode)));
    }
    if (isCyclic(mode) && !drive.link().isOnCan()) {
        return fail(Cause::Refused, Text::tr("On EtherCAT, %1 needs the motion core's cyclic frames. Become "
                                             "master in the Bus workspace, and move the axis in Motion.")
                                        .arg(shortNameOf(mode)));
    }
    return {};
}

Result<MotionPlan> planTrial(const Objects& drive, const Scales& scales, const Trial& trial) {
    Result<MotionPlan> plan =
        checkRunnable(drive, trial.mode).and_then([&] { return Planner(drive, scales, trial).plan(); });
    if (plan && trial.steps > 1) {
        plan->summary += " " + Text::tr("%1 steps, every second one back.").arg(trial.steps);
    }
    if (plan && plan->durationS) {
        plan->summary += " " + Text::tr("It takes %1 s.").arg(formatRounded(*plan->durationS, 2));
    }
    return plan;
}

Result<Trial> trialFor(const Objects& drive, const Scales& scales, const Motion& motion) {
    using Kind = Motion::Kind;
    const Result<Mode> mode = chooseMode(drive, motion.kind);
    if (!mode) {
        return fail(mode.error());
    }
    const Units units = unitsOf(scales, *mode);
    const bool isTorque = motion.kind == Kind::Torque;
    if (!scales.perTurn || (isTorque ? !scales.perAmp : !travelPerSpeedUnit(scales, *mode))) {
        return fail(Cause::Refused, Text::tr("The drive's units are not known. Use the CiA 402 page, which "
                                             "takes the drive's own, or give them there under Units."));
    }
    const double ownRamp = static_cast<double>(drive.own(object::kAcceleration).value_or(0));
    const std::optional<double> ownRevS2 =
        scales.perRevS2() ? std::optional(ownRamp / *scales.perRevS2()) : std::nullopt;
    Trial trial{.mode = *mode,
                .amount = motion.value * units.speed.counts,
                .isJog = motion.kind == Kind::Jog,
                .speed = motion.speedRpm * units.speed.counts,
                .ramp = motion.rampRevS2.value_or(ownRevS2.value_or(0)) * units.ramp.counts,
                .durationS = motion.durationS,
                .steps = motion.steps,
                .travelLimit = motion.travelLimitTurns * *scales.perTurn,
                .hardwareStopConfirmed = motion.hardwareStopConfirmed};
    if (trial.isJog) {
        trial.speed = std::abs(trial.amount);
    } else if (isTorque) {
        trial.amount = motion.value * *scales.perAmp;
        trial.speed = motion.speedRpm * units.travelSpeed.counts;
    } else if (motion.kind != Kind::Speed) {
        trial.amount = motion.value / incrementsPerTurnOf(drive, scales) * *scales.perTurn;
        trial.origin = motion.kind == Kind::Absolute
                           ? Trial::Origin::Zero
                           : (motion.kind == Kind::Relative ? Trial::Origin::Shaft : Trial::Origin::Target);
    }
    return trial;
}

}  // namespace servodesk::cia402
