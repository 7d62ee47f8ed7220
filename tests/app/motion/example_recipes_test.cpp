// The procedures of the Servo manual. The values are the manual's, or follow from its ramps and ratios.
#include <cmath>
#include <map>
#include <numbers>

#include "tests/app/motion/recipe_bench.h"

namespace servodesk::test {
namespace {

struct ExampleOutcome {
    /// On a new core at 1 ms, and on any core unless `countsFromStart`.
    std::vector<double> printed;
    /// The speed, in inc/s, at which a cycle more or less changes the result.
    double slack = 0;
    bool countsFromStart = false;
};

/// What is left of a short type 1 move of 10000 inc that is stopped at 20000 inc/s.
double restOfStoppedExample() {
    const double share = 2 / std::numbers::pi;
    const double top = std::sqrt(10000 / (share / 100000 + share / 200000));
    const double covered = share * top * top / 100000 * (1 - std::cos(std::asin(20000 / top)));
    return 10000 - covered - share * 20000 * 20000 / 100000;
}

const std::map<std::string, ExampleOutcome>& exampleOutcomes() {
    static const std::map<std::string, ExampleOutcome> kOutcomes{
        {"absolute-move", {{35000}}},
        {"absolute-move-new-target", {{60000}}},
        // V² / (2 Acc) up, and as much down.
        {"absolute-move-stop", {{2 * 12500}, 50000}},
        // Halfway between 3400 and 4000; the last element.
        {"cancelling-cam", {{3700, 0}}},
        // The ramp, and 100 cycles at 20 inc.
        {"capture", {{2000 + 2000}, 20000, true}},
        {"command-absolute-move", {{200000}}},
        // The pointer ends at 1024 + 32000: 8 passes, and a quarter of the way to 500.
        {"command-cam", {{8 * 4000 + 125}}},
        {"command-uncouple", {{20000 * 3000.0 / 2000, 0, 20000}}},
        {"linear-gear", {{20000 * -1000.0 / 2000, 20000 * 5000.0 / 2000, 2000}}},
        {"relative-move", {{10000}, 0, true}},
        {"relative-move-stop", {{restOfStoppedExample()}, 40000}},
        // Cyclic synchronous position; CiA 301's "no such sub-index".
        {"sdo-read", {{0, 8, 2, 0x06090011}}},
        {"sdo-write", {{0, 654}}},
        {"set-reference", {{100000}}},
        {"speed-control", {{20000, -20000}}},
    };
    return kOutcomes;
}

void expectExampleWorks(RecipeBench& bench, const motion::ExampleRecipe& example, int cycleUs = 1000) {
    SCOPED_TRACE(example.name);
    const bool isFirst = bench.cycles() == 0 && cycleUs == 1000;
    const ExampleOutcome& expected = exampleOutcomes().at(example.name);
    const RecipeBench::Outcome outcome = bench.run(example.text);
    EXPECT_EQ(outcome.failure, "");
    EXPECT_EQ(outcome.incidents, 0);
    if (isFirst || !expected.countsFromStart) {
        // Two cycles, for a stop that is asked for in one and begins in the next.
        const double tolerance = 2 * expected.slack * cycleUs / 1e6 + (isFirst ? 0 : 1e-9);
        EXPECT_THAT(outcome.printed, testing::Pointwise(testing::DoubleNear(tolerance), expected.printed));
    }
    EXPECT_THAT(
        bench.run("cycles 2\nprint Servo[0].WriteSpeed\nprint Servo[1].WriteSpeed\nprint Servo[1].GEAR.Mode")
            .printed,
        testing::ElementsAre(0, 0, 0));
}

TEST(ExampleRecipes, AreListedWithTheirTitlesAndUseTheFirstTwoServos) {
    const std::vector<motion::ExampleRecipe> examples = motion::exampleRecipes();
    ASSERT_EQ(examples.size(), exampleOutcomes().size());
    EXPECT_EQ(examples[0].name, "absolute-move");
    EXPECT_EQ(examples[0].title, "Absolute move");
    for (const motion::ExampleRecipe& example : examples) {
        EXPECT_THAT(core::servosWrittenBy(motion::compileRecipe(example.text).program), testing::AnyOf(1, 3))
            << example.name;
    }
}

TEST(ExampleRecipes, GiveTheManualsValuesTwiceOver) {
    for (const motion::ExampleRecipe& example : motion::exampleRecipes()) {
        RecipeBench bench;
        expectExampleWorks(bench, example);
        expectExampleWorks(bench, example);
    }
}

TEST(ExampleRecipes, FollowEachOtherWithinARealAxissDefaultLimits) {
    core::Settings settings;
    for (core::ServoSettings& servo : settings.servos) {
        servo.limits = {.speedRpm = core::Limits::kDefaultSpeedRpm,
                        .accelerationRevS2 = core::Limits::kDefaultAccelerationRevS2};
    }
    RecipeBench bench(settings);
    const std::vector<motion::ExampleRecipe> examples = motion::exampleRecipes();
    for (const motion::ExampleRecipe& first : examples) {
        for (const motion::ExampleRecipe& second : examples) {
            SCOPED_TRACE(first.name + ", then " + second.name);
            expectExampleWorks(bench, first);
            expectExampleWorks(bench, second);
        }
    }
}

TEST(ExampleRecipes, WorkAtTheShortestAndTheLongestCycle) {
    for (const int cycleUs : {100, 10000}) {
        RecipeBench bench({.cycleUs = cycleUs});
        for (const motion::ExampleRecipe& example : motion::exampleRecipes()) {
            expectExampleWorks(bench, example, cycleUs);
        }
    }
}

}  // namespace
}  // namespace servodesk::test
