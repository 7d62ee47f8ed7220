#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/tuning/benches/cycle_bench.h"
#include "app/tuning/procedures/performers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr double kLongestTestStepS = 10;
constexpr std::chrono::milliseconds kPauseBetweenSteps{200};

/// A step on the wanted gains, which a calm one keeps.
Task<Result<StepRun>> stepOnWantedGains(Session& session, Bench& bench, StepTest test) {
    const Gains wanted = session.run.wantedGains;
    CO_TRY_VALUE(run, bench.step(test, wanted));
    if (!run.rings) {
        CO_TRY(session.keeper.keep());
        session.lastCalm = run.gains;
        // Unless the user has changed them again meanwhile.
        if (session.run.wantedGains == wanted) {
            session.run.wantedGains.clear();
        }
    }
    co_return run;
}

/// The step, or its mirror image where the window has no room for it and has for that.
StepTest turnedToFit(const Bench& bench, StepTest test) {
    StepTest back = test;
    back.size = -test.size;
    const bool headsOutwards = test.size * (bench.startTurns() + bench.offsetTurns()) > 0;
    return headsOutwards && !bench.plan(test) && bench.plan(back) ? back : test;
}

/// A procedure's first step. Earlier ones may have taken the axis towards the end of the window.
StepTest firstStepOf(const Session& session, const Bench& bench, StepTest test) {
    if (test.size * bench.startTurns() > 0 &&
        std::abs(bench.startTurns()) > session.setup().travelTurns / 2) {
        test.size = -test.size;
    }
    return turnedToFit(bench, test);
}

}  // namespace

bool tunesByModel(const Session& session) {
    return session.registers.hasScales() && CycleBench::checkInjection(session);
}

StepTest usualStepOf(const Session& session, Loop loop) {
    const Setup& setup = session.setup();
    StepTest test{loop};
    if (loop == Loop::Current) {
        test.size = session.testCurrent().value_or(0);
        test.durationS = session.servo() != nullptr ? 0.008 : 0.02;
    } else if (loop == Loop::Speed) {
        const double windowRpm = 60 * setup.travelTurns / test.durationS;
        test.size = std::max(1.0, std::floor(std::min(setup.speedRpm, windowRpm) / 4));
    } else {
        test.size = std::min(0.05, setup.travelTurns / 2);
    }
    return test;
}

std::string describe(const StepRun& run) {
    const auto milliseconds = [](std::optional<double> timeS) {
        return timeS ? formatFigure(1000 * *timeS) + " ms" : Text::tr("not reached").arg();
    };
    std::vector<std::string> words;
    if (run.metrics) {
        words.push_back(Text::tr("Rise %1, overshoot %2 %, settling %3.")
                            .arg(milliseconds(run.metrics->riseTimeS),
                                 formatRounded(run.metrics->overshootPercent, 1),
                                 milliseconds(run.metrics->settlingTimeS)));
    } else {
        words.push_back(Text::tr("The response gives no figures."));
    }
    if (run.isSaturated) {
        words.push_back(Text::tr("The current saturated."));
    }
    if (run.rings) {
        words.push_back(Text::tr("It rings."));
    }
    return join(words, " ");
}

Result<MotionPlan> planOf(Session& session, const StepTest& test) {
    if (!std::isfinite(test.size) || test.size == 0 ||
        !(test.durationS > 0 && test.durationS <= kLongestTestStepS)) {
        return fail(Cause::Invalid,
                    Text::tr("A step needs a size, and a duration above zero and of at most %1 s.")
                        .arg(kLongestTestStepS));
    }
    if (test.loop == Loop::Current && *session.setup().canFall) {
        return fail(Cause::Refused, Text::tr("The load can fall, so there is no current step: a current that "
                                             "is set by hand does not hold it."));
    }
    if (test.loop == Loop::Current && std::abs(test.size) > *session.testCurrent()) {
        return fail(Cause::Invalid, Text::tr("The step is above the test current of %1.")
                                        .arg(session.inCurrentUnit(*session.testCurrent())));
    }
    if (test.loop == Loop::Speed && std::abs(test.size) > session.setup().speedRpm) {
        return fail(Cause::Invalid,
                    Text::tr("The step is above the speed limit of %1 rpm.").arg(session.setup().speedRpm));
    }
    const std::unique_ptr<Bench> bench = makeBench(session);
    const StepTest first = firstStepOf(session, *bench, test);
    return bench->plan(first).map([&](MotionPlan plan) {
        if (first.size * test.size < 0) {
            plan.summary += " " + Text::tr("It goes the other way, to stay inside the travel.").arg();
        }
        if (test.repeats) {
            plan.summary += " " + Text::tr("Then back, and so on until it is ended.").arg();
            plan.durationS.reset();
        }
        return plan;
    });
}

Words perform(Session& session, StepTest test) {
    const std::unique_ptr<Bench> bench = makeBench(session);
    // Before the bench looks at the axis again, so that it goes the way that the plan has said.
    test = firstStepOf(session, *bench, test);
    CO_TRY(bench->prepare());
    session.report(Text::tr("%1 step").arg(labelOf(test.loop)));
    const double outwards = test.size;
    std::string words;
    for (int count = 1;; ++count) {
        const Result<StepRun> run = co_await stepOnWantedGains(session, *bench, test);
        if (!run && test.repeats && session.run.isEndAsked && run.error().cause == Cause::Cancelled &&
            !session.run.untilStop.isCancelled()) {
            co_return words;
        }
        CO_CHECK(run);
        words = describe(*run);
        if (!test.repeats) {
            co_return words;
        }
        session.report(Text::tr("Step %1: %2").arg(count, words));
        co_await sleepFor(session.scheduler(), kPauseBetweenSteps);
        // Friction makes the way back shorter than the way out, and that must not add up.
        const bool isAway = std::abs(bench->offsetTurns()) > session.setup().travelTurns / 2;
        test.size = isAway ? std::copysign(outwards, -bench->offsetTurns()) : -test.size;
        test = turnedToFit(*bench, test);
    }
}

}  // namespace servodesk::tuner
