// Tuning by small steps on measured responses, which needs neither a model nor the gains' scales.
#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/tuning/benches/bench.h"
#include "app/tuning/procedures/performers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr double kGainRung = 1.4;
constexpr double kIntegralRung = 1.8;
constexpr int kMostGainRungs = 8;
/// What still rings at a third of its gain is the load, and a lower gain would only hide that.
constexpr int kMostDownwardRungs = 3;
constexpr int kMostIntegralRungs = 5;
constexpr int kMostGuardedSteps = 2 * (kMostGainRungs + 1) + kMostIntegralRungs + 4;
/// With the axis's own preparations and a download.
constexpr double kUsualGuardedStepS = 2.2;
/// By stiffness: the share of the highest calm gain that is kept, so the gain margin is at least 6 dB.
constexpr std::array kKeptShares{0.3, 0.4, 0.5};
/// By stiffness: what the integral may add.
constexpr std::array kIntegralOvershootsPercent{5.0, 10.0, 15.0};
/// An overshoot above this that has grown with the gain comes from the loop's delay.
constexpr double kDelayOvershootPercent = 20;
constexpr double kOvershootGrowthPercent = 5;
/// New gains must not overshoot more than this, unless the old ones did.
constexpr double kAcceptedOvershootPercent = 30;
/// Beyond a rise that the link still sees. These double the gain, and are halved away again.
constexpr int kMostBlindRungs = 2;
/// A step's kick, in test currents and as a share of the drive's limit.
constexpr double kKickInTestCurrents = 3;
constexpr double kKickShareOfLimit = 0.7;
/// A first-order loop's bandwidth in rad/s, times its rise time.
constexpr double kBandwidthTimesRise = 2.2;
/// Smaller steps drown in a speed that is counted in whole rpm.
constexpr double kSmallestStepRpm = 10;

double overshootOf(const StepRun& run) {
    return run.metrics ? run.metrics->overshootPercent : HUGE_VAL;
}

double kickCurrentOf(const Session& session) {
    return std::min(kKickInTestCurrents * *session.testCurrent(),
                    kKickShareOfLimit * session.currents().limit.value_or(HUGE_VAL));
}

class Ladder {
public:
    explicit Ladder(Session& session)
        : session_(session),
          bench_(makeBench(session)),
          speedStep_(usualStepOf(session, Loop::Speed)),
          largestRpm_(speedStep_.size),
          move_(usualStepOf(session, Loop::Position)) {
        // Nothing is known of the gains yet.
        speedStep_.size = std::min(largestRpm_, 2 * kSmallestStepRpm);
    }

    Result<MotionPlan> plan(const std::string& what, int steps) const {
        StepTest largest = speedStep_;
        largest.size = largestRpm_;
        return bench_->plan(largest).map([&](MotionPlan plan) {
            plan.durationS = steps * kUsualGuardedStepS;
            plan.summary =
                what + " " +
                Text::tr(
                    "Up to %1 steps of at most %2 rpm or %3 rev, all within %4 rev of here, "
                    "with peaks of about %5. Up to about %6 s.")
                    .arg(steps, largestRpm_, move_.size, session_.setup().travelTurns,
                         session_.inCurrentUnit(kickCurrentOf(session_)), formatRounded(*plan.durationS, 0));
            return plan;
        });
    }

    Words tune(tuning::Stiffness stiffness);
    Words tryGains(Gains gains);

private:
    Task<Result<>> begin();
    Task<Result<StepRun>> stepWith(Loop loop, Gains gains);
    /// What forbids the next higher rung, or empty.
    std::string obstacleTo(const GainRegister& gain, const Gains& last, const Gains& next,
                           int blindRungs) const;
    Task<Result<>> tuneGain(Role role, double keptShare);
    Task<Result<>> tuneIntegral(double overshootPercent);
    Words judge();
    Gains scaled(const Gains& gains, const GainRegister& which, double factor) const;
    bool canMove() const { return bench_->plan(move_).has_value(); }

    Session& session_;
    std::unique_ptr<Bench> bench_;
    StepTest speedStep_;
    double largestRpm_;
    StepTest move_;
    Gains before_;
    StepRun first_;
    Gains best_;
    /// The peak current of a step, for each rpm and each unit of the speed gain.
    double kick_ = 0;
    /// Of the speed loop, with the speed gain that is kept.
    std::optional<double> riseS_;
    std::vector<std::string> findings_;
};

Gains Ladder::scaled(const Gains& gains, const GainRegister& which, double factor) const {
    const std::string& name = which.parameter->name;
    const double stronger = which.role == Role::SpeedIntegralTime ? 1 / factor : factor;
    return overlaid(gains, {{name, which.rounded(gains.at(name) * stronger)}});
}

Task<Result<StepRun>> Ladder::stepWith(Loop loop, Gains gains) {
    const double gain = session_.registers.valueOf(gains, Role::SpeedGain).value_or(1);
    if (kick_ > 0) {
        speedStep_.size = std::clamp(std::floor(kickCurrentOf(session_) / (kick_ * gain)),
                                     std::min(kSmallestStepRpm, largestRpm_), largestRpm_);
    }
    StepTest test = loop == Loop::Speed ? speedStep_ : move_;
    if (loop == Loop::Position) {
        // A link's move lasts a fiftieth of a second, and its speed kicks like a step.
        test.size = std::min(test.size, speedStep_.size / 60 / 50);
    }
    if (bench_->offsetTurns() > 0) {
        test.size = -test.size;
    }
    if (!bench_->plan(test)) {
        test.size = -test.size;
    }
    session_.run.trial->tried = gains;
    session_.report(Text::tr("%1 step with %2").arg(labelOf(loop), session_.registers.describe(gains, loop)));
    CO_TRY_VALUE(run, bench_->step(test, gains));
    if (loop == Loop::Speed && gain > 0) {
        kick_ = run.peakCurrent / std::abs(test.size) / gain;
    }
    co_return run;
}

Task<Result<>> Ladder::begin() {
    CO_TRY(bench_->prepare());
    CO_TRY_VALUE(before, session_.keeper.read());
    best_ = before_ = before;
    session_.run.trial = {.before = before, .tried = before};
    // The first only finds the size for the second.
    for (int round = 0; round < 2; ++round) {
        CO_TRY_VALUE(run, stepWith(Loop::Speed, before));
        first_ = run;
    }
    if (!first_.metrics || first_.isSaturated) {
        co_return fail(Cause::Refused,
                       Text::tr("The steps cannot be judged. %1").arg(join(first_.notes, " ")));
    }
    if (!first_.rings) {
        session_.lastCalm = before;
    }
    co_return Result<>{};
}

std::string Ladder::obstacleTo(const GainRegister& gain, const Gains& last, const Gains& next,
                               int blindRungs) const {
    if (next == last) {
        return Text::tr("the register's range");
    }
    if (gain.role == Role::SpeedGain &&
        kick_ * next.at(gain.parameter->name) * kSmallestStepRpm > kickCurrentOf(session_)) {
        return Text::tr("the test current");
    }
    // With feed-forward, a move hardly shows that the position loop has outrun the speed loop.
    if (gain.role == Role::PositionGain && gain.physicalPerUnit && riseS_ &&
        next.at(gain.parameter->name) * *gain.physicalPerUnit * *riseS_ > kBandwidthTimesRise) {
        return Text::tr("the speed loop's bandwidth");
    }
    return blindRungs > kMostBlindRungs ? Text::tr("the link's speed").arg() : std::string();
}

Task<Result<>> Ladder::tuneGain(Role role, double keptShare) {
    const GainRegister gain = *session_.registers.find(role);
    const std::string& name = gain.parameter->name;
    const Loop loop = loopOf(role);
    Result<StepRun> run = first_;
    if (loop != Loop::Speed) {
        run = co_await stepWith(loop, best_);
    }
    CO_CHECK(run);
    // Down from a gain that rings, and else up until one does.
    const bool descends = run->rings;
    std::optional<Gains> calm = descends ? std::nullopt : std::optional(best_);
    bool hasCeiling = descends;
    double leastOvershoot = overshootOf(*run);
    int blindRungs = 0;
    std::string end = Text::tr("the number of steps");
    Gains next = best_;
    const int rungs = descends ? kMostDownwardRungs : kMostGainRungs;
    for (int rung = 0; rung < rungs && !(calm && hasCeiling); ++rung) {
        const Gains last = std::exchange(next, scaled(next, gain, descends ? 1 / kGainRung : kGainRung));
        blindRungs += isTooQuickToSee(*run) ? 1 : 0;
        const std::string obstacle = descends ? "" : obstacleTo(gain, last, next, blindRungs);
        if (!obstacle.empty()) {
            end = obstacle;
            break;
        }
        run = co_await stepWith(loop, next);
        CO_CHECK(run);
        if (run->isSaturated && !run->rings) {
            end = Text::tr("the drive's current limit");
            break;
        }
        const bool overshoots =
            !descends &&
            overshootOf(*run) > std::max(kDelayOvershootPercent, leastOvershoot + kOvershootGrowthPercent);
        leastOvershoot = std::min(leastOvershoot, overshootOf(*run));
        if (run->rings || overshoots) {
            hasCeiling = true;
        } else {
            calm = next;
        }
    }
    if (!calm) {
        co_return fail(
            Cause::Refused,
            Text::tr("The axis still rings at a third of its %1, so its load is springy or loose, or its "
                     "integral action too strong. Steps cannot tune that; a frequency response can.")
                .arg(gain.parameter->label));
    }
    const Gains kept = scaled(*calm, gain, keptShare);
    // Without a ceiling, nothing speaks against the gain that was found.
    if (hasCeiling || kept.at(name) > best_.at(name)) {
        best_ = kept;
    }
    findings_.push_back(Text::tr("%1 was calm up to %2, where %3 ended the search.")
                            .arg(gain.parameter->label, gain.parameter->displayWithUnit(calm->at(name)),
                                 hasCeiling ? Text::tr("ringing or overshoot").arg() : end));
    co_return Result<>{};
}

Task<Result<>> Ladder::tuneIntegral(double overshootPercent) {
    const GainRegister integral = *session_.registers.speedIntegral();
    const auto isGood = [overshootPercent](const StepRun& run) {
        return !run.rings && !run.isSaturated && overshootOf(run) <= overshootPercent;
    };
    CO_TRY_VALUE(first, stepWith(Loop::Speed, best_));
    riseS_ = first.metrics ? first.metrics->riseTimeS : std::nullopt;
    const bool ascends = isGood(first);
    double lastOvershoot = overshootOf(first);
    for (int rung = 0; rung < kMostIntegralRungs; ++rung) {
        const Gains next = scaled(best_, integral, ascends ? kIntegralRung : 1 / kIntegralRung);
        if (next == best_) {
            break;
        }
        CO_TRY_VALUE(run, stepWith(Loop::Speed, next));
        // Less integral cannot take away an overshoot that has another cause.
        const bool helps = overshootOf(run) < std::exchange(lastOvershoot, overshootOf(run)) - 1;
        if (ascends ? !isGood(run) : !helps) {
            break;
        }
        best_ = next;
        if (!ascends && isGood(run)) {
            break;
        }
    }
    co_return Result<>{};
}

/// Keeps best_, or leaves it to be rolled back.
Words Ladder::judge() {
    CO_TRY_VALUE(run, stepWith(Loop::Speed, best_));
    const std::string figures =
        Text::tr("Speed step before: %1 After: %2").arg(describe(first_), describe(run));
    if (run.rings || run.isSaturated ||
        overshootOf(run) > std::max(kAcceptedOvershootPercent, overshootOf(first_))) {
        co_return fail(Cause::Refused, figures + " " + Text::tr("That is not good enough.").arg());
    }
    if (canMove()) {
        CO_TRY_VALUE(move, stepWith(Loop::Position, best_));
        if (move.rings) {
            co_return fail(Cause::Refused, Text::tr("The axis rings after a move."));
        }
    }
    CO_CHECK(session_.checkGoOn());
    CO_TRY(session_.keeper.keep());
    session_.lastCalm = best_;
    findings_.push_back(figures);
    findings_.push_back(
        Text::tr("No resonance above %1 Hz could be seen.").arg(formatRounded(run.sampleRateHz / 2, 0)));
    findings_.push_back(best_ == before_ ? Text::tr("The gains stay as they were.")
                                         : Text::tr("The gains are kept, in RAM."));
    session_.closeTrial(true, join(findings_, " "));
    co_return join(findings_, " ");
}

Words Ladder::tune(tuning::Stiffness stiffness) {
    const auto level = static_cast<std::size_t>(stiffness);
    CO_TRY(begin());
    CO_TRY(tuneGain(Role::SpeedGain, kKeptShares.at(level)));
    if (session_.registers.speedIntegral() != nullptr) {
        CO_TRY(tuneIntegral(kIntegralOvershootsPercent.at(level)));
    }
    if (session_.registers.find(Role::PositionGain) != nullptr && canMove()) {
        CO_TRY(tuneGain(Role::PositionGain, kKeptShares.at(level)));
    } else {
        findings_.push_back(Text::tr("The position gain was left alone."));
    }
    CO_TRY_VALUE(words, judge());
    co_return session_.registers.describe(best_) + ". " + words;
}

Words Ladder::tryGains(Gains gains) {
    CO_TRY(begin());
    best_ = overlaid(before_, gains);
    CO_TRY_VALUE(words, judge());
    co_return words;
}

}  // namespace

Result<MotionPlan> planBySteps(Session& session, const GainTrial& /*trial*/) {
    return Ladder(session).plan(
        Text::tr("Steps with the old gains and with the new, and keeps those or rolls back."), 4);
}

Words performBySteps(Session& session, GainTrial trial) {
    Ladder ladder(session);
    CO_TRY_VALUE(words, ladder.tryGains(std::move(trial.gains)));
    co_return words;
}

Result<MotionPlan> planBySteps(Session& session, const Autotune& /*autotune*/) {
    if (session.registers.find(Role::SpeedGain) == nullptr) {
        return fail(Cause::Refused,
                    Text::tr("ServoDesk does not know this drive's gains. Bind its speed gain, "
                             "integral and position gain first."));
    }
    return Ladder(session).plan(
        Text::tr("Raises each gain in RAM by small steps until the first sign of ringing, "
                 "and keeps at most half of the last calm one."),
        kMostGuardedSteps);
}

Words performBySteps(Session& session, Autotune autotune) {
    Ladder ladder(session);
    CO_TRY_VALUE(words, ladder.tune(autotune.stiffness));
    co_return words;
}

}  // namespace servodesk::tuner
