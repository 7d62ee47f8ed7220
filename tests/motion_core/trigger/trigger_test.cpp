#include "motion_core/trigger/trigger.h"

#include <cmath>
#include <functional>
#include <numbers>
#include <random>

#include <gmock/gmock.h>

namespace servodesk::trigger {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr double kGap = std::numeric_limits<double>::quiet_NaN();

/// The indices at which it holds.
std::vector<int> holdsAt(const Condition& condition, const std::vector<double>& values) {
    Detector detector(condition);
    std::vector<int> indices;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (detector.take(values[index])) {
            indices.push_back(static_cast<int>(index));
        }
    }
    return indices;
}

/// A sample every millisecond from `fromMs` to before `toMs`.
void feed(Trigger& trigger, std::size_t input, int fromMs, int toMs,
          const std::function<double(int)>& signal) {
    std::vector<Nanoseconds> times;
    std::vector<double> values;
    for (int ms = fromMs; ms < toMs; ++ms) {
        times.emplace_back(std::chrono::milliseconds(ms));
        values.push_back(signal(ms));
    }
    trigger.feed(input, times, values);
}

std::vector<std::int64_t> firingsMs(Trigger& trigger, Nanoseconds upTo) {
    std::vector<std::int64_t> times;
    while (const std::optional<Firing> firing = trigger.next(upTo)) {
        times.push_back(firing->time / 1ms);
    }
    return times;
}

/// An input for each condition, from time zero.
Trigger begunWith(const Plan& plan) {
    Trigger trigger(plan);
    for (std::size_t condition = 0; condition < plan.conditions.size(); ++condition) {
        trigger.addInput(condition);
    }
    trigger.begin(0ms);
    return trigger;
}

/// 1 for the first 2 ms of every period.
std::function<double(int)> pulsesEvery(int periodMs) {
    return [periodMs](int ms) { return ms % periodMs < 2; };
}

std::function<double(int)> highBetween(int fromMs, int toMs) {
    return [=](int ms) { return ms >= fromMs && ms < toMs; };
}

TEST(TriggerDetector, ANoisySineFiresOnceAPeriodUnderTheHysteresis) {
    // sin(2 pi n / 1200) rises through 0.5 at n = 100 and falls through it at 500, with a slope of 0.00453 a
    // sample. Noise of 0.05 moves that by 12 samples at most.
    std::mt19937 random(1);
    std::uniform_real_distribution noise(-0.05, 0.05);
    std::vector<double> sine(20 * 1200);
    for (std::size_t index = 0; index < sine.size(); ++index) {
        sine[index] = std::sin(2 * std::numbers::pi * static_cast<double>(index) / 1200) + noise(random);
    }
    for (const auto& [test, phase] : {std::pair(trigger::Test::Rises, 100), {trigger::Test::Falls, 500}}) {
        const std::vector<int> firings = holdsAt({test, 0.5, 0.11}, sine);
        ASSERT_EQ(firings.size(), 20U);
        for (std::size_t period = 0; period < firings.size(); ++period) {
            EXPECT_NEAR(firings[period], static_cast<int>(period) * 1200 + phase, 12);
        }
    }
    EXPECT_EQ(holdsAt({trigger::Test::Crosses, 0.5, 0.11}, sine).size(), 40U);
    EXPECT_GT(holdsAt({trigger::Test::Rises, 0.5, 0}, sine).size(), 60U);
}

TEST(TriggerDetector, EachTestHoldsWhereItsDefinitionSays) {
    const std::vector<double> triangle{0, 1, 2, 3, 4, 5, 4, 3, 2, 1, 0};
    const auto inWindow = [&](trigger::Test test, double hysteresis = 0) {
        return holdsAt({.test = test, .hysteresis = hysteresis, .low = 2, .high = 4}, triangle);
    };
    using enum trigger::Test;
    EXPECT_THAT(holdsAt({Rises, 3}, triangle), ElementsAre(3));
    EXPECT_THAT(holdsAt({Falls, 3}, triangle), ElementsAre(7));
    EXPECT_THAT(holdsAt({Rises, 0}, triangle), IsEmpty());
    EXPECT_THAT(holdsAt({Above, 3}, triangle), ElementsAre(4, 5, 6));
    EXPECT_THAT(holdsAt({Below, 1}, triangle), ElementsAre(0, 10));
    EXPECT_THAT(inWindow(Enters), ElementsAre(2, 6));
    EXPECT_THAT(inWindow(Enters, 1), ElementsAre(2));
    EXPECT_THAT(inWindow(Leaves), ElementsAre(5, 9));
    EXPECT_THAT(inWindow(Inside), ElementsAre(2, 3, 4, 6, 7, 8));
    EXPECT_THAT(inWindow(Outside), ElementsAre(0, 1, 5, 9, 10));
    EXPECT_THAT(holdsAt({.test = Leaves, .hysteresis = 0.5, .low = 2, .high = 4}, {3, 4.1, 3.9, 4.1, 3, 1}),
                ElementsAre(1, 5));

    const std::vector<double> bit{1, 0, 0, 1, 1, 0};
    EXPECT_THAT(holdsAt({Sets}, bit), ElementsAre(3));
    EXPECT_THAT(holdsAt({Clears}, bit), ElementsAre(1, 5));
    EXPECT_THAT(holdsAt({Toggles}, bit), ElementsAre(1, 3, 5));
    EXPECT_THAT(holdsAt({IsSet}, bit), ElementsAre(0, 3, 4));
    EXPECT_THAT(holdsAt({IsClear}, bit), ElementsAre(1, 2, 5));
    EXPECT_THAT(holdsAt({Faults}, bit), ElementsAre(3));
}

TEST(TriggerDetector, AGapFiresNoEdgeAndHoldsNoStateButHidesNoFault) {
    using enum trigger::Test;
    for (const trigger::Test test : {Rises, Falls, Crosses, Enters, Leaves, Sets, Clears, Toggles}) {
        EXPECT_THAT(holdsAt({test, 0.5, 0, 0.5, 2}, {0, kGap, 1, kGap, 0}), IsEmpty());
    }
    for (const trigger::Test test : {Above, Below, Inside, Outside, IsSet, IsClear, Faults}) {
        EXPECT_THAT(holdsAt({test}, {kGap}), IsEmpty());
    }
    EXPECT_THAT(holdsAt({Faults}, {0, kGap, 1, kGap, 1}), ElementsAre(2));
}

TEST(TriggerTiming, ItWaitsForThePreTriggerTheRecordAndTheHoldOff) {
    const auto firings = [](Nanoseconds before, Nanoseconds after, Nanoseconds holdOff) {
        Trigger trigger = begunWith({{{trigger::Test::Sets}}, Combination::Any, before, after, holdOff, {}});
        feed(trigger, 0, 0, 100, pulsesEvery(10));
        return firingsMs(trigger, 99ms);
    };
    EXPECT_THAT(firings(0ms, 5ms, 0ms), ElementsAre(10, 20, 30, 40, 50, 60, 70, 80, 90));
    EXPECT_THAT(firings(0ms, 5ms, 25ms), ElementsAre(10, 40, 70));
    EXPECT_THAT(firings(0ms, 35ms, 25ms), ElementsAre(10, 50, 90));
    EXPECT_THAT(firings(30ms, 20ms, 0ms), ElementsAre(30, 50, 70, 90));
    EXPECT_THAT(firings(31ms, 5ms, 30ms), ElementsAre(40, 70));
}

TEST(TriggerTiming, AutoFiresUnpromptedOnlyWhereTheSignalDoesNot) {
    Trigger trigger = begunWith({{{trigger::Test::Sets}}, Combination::Any, 10ms, 30ms, 0ms, 40ms});
    feed(trigger, 0, 0, 200, highBetween(100, 110));
    EXPECT_EQ(trigger.next(199ms), (Firing{50ms, Firing::Reason::Unprompted}));
    EXPECT_EQ(trigger.next(199ms), (Firing{100ms, Firing::Reason::Met}));
    EXPECT_EQ(trigger.next(199ms), (Firing{170ms, Firing::Reason::Unprompted}));
    EXPECT_EQ(trigger.next(199ms), std::nullopt);
}

TEST(TriggerTiming, ForcingFiresOnceWhenTheSamplesHaveComeThatFar) {
    Trigger trigger = begunWith({{{trigger::Test::Sets}}, Combination::Any, 50ms, 10ms, 0ms, {}});
    trigger.force(20ms);
    EXPECT_EQ(trigger.next(19ms), std::nullopt);
    EXPECT_EQ(trigger.next(25ms), (Firing{20ms, Firing::Reason::Forced}));
    EXPECT_EQ(trigger.next(1s), std::nullopt);
}

TEST(TriggerCombination, OrTakesTheEarlierEventThoughItArrivesLater) {
    Trigger trigger =
        begunWith({{{trigger::Test::Sets}, {trigger::Test::Sets}}, Combination::Any, 0ms, 100ms, 0ms, {}});
    feed(trigger, 0, 0, 100, highBetween(60, 100));
    feed(trigger, 1, 0, 30, highBetween(40, 100));
    EXPECT_EQ(trigger.next(29ms), std::nullopt);
    feed(trigger, 1, 30, 100, highBetween(40, 100));
    EXPECT_EQ(trigger.next(99ms), (Firing{40ms, Firing::Reason::Met, 1}));
    EXPECT_EQ(trigger.next(99ms), std::nullopt);
}

TEST(TriggerCombination, AndJudgesAStateAtTheTimeOfTheEvent) {
    using enum trigger::Test;
    for (const std::size_t event : {0U, 1U}) {
        Plan plan{{{IsSet}, {IsSet}}, Combination::All, 0ms, 1ms, 0ms, {}};
        plan.conditions[event].test = Sets;
        Trigger trigger = begunWith(plan);
        feed(trigger, event, 0, 100, pulsesEvery(10));
        feed(trigger, 1 - event, 0, 100, highBetween(30, 60));
        EXPECT_THAT(firingsMs(trigger, 99ms), ElementsAre(30, 40, 50));
    }
}

TEST(TriggerCombination, AndWaitsForEveryEventAndForOverlappingStates) {
    using enum trigger::Test;
    Trigger events = begunWith({{{Sets}, {Sets}}, Combination::All, 0ms, 1ms, 0ms, {}});
    feed(events, 0, 0, 100, pulsesEvery(10));
    feed(events, 1, 0, 100, pulsesEvery(35));
    EXPECT_THAT(firingsMs(events, 99ms), ElementsAre(35, 70));

    Trigger states = begunWith({{{IsSet}, {IsSet}}, Combination::All, 0ms, 50ms, 0ms, {}});
    feed(states, 0, 0, 100, highBetween(10, 50));
    feed(states, 1, 0, 100, highBetween(45, 99));
    EXPECT_THAT(firingsMs(states, 99ms), ElementsAre(45));
    EXPECT_EQ(states.waitingCount(), 0U);
}

}  // namespace
}  // namespace servodesk::trigger
