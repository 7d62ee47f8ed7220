// The history in the project.
#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/project/machine.h"
#include "app/tuning/tuners.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::tuner {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

TEST(TuningHistory, AServoAndItsDriveShareATunerWhoseRunsSurviveTheProjectFile) {
    const test::TemporaryFolder folder;
    test::VirtualBench bench;
    Machine machine(bench.workbench);
    Tuners tuners(machine);
    ASSERT_TRUE(machine.connect("core:sim?servo=1"));
    bench.clock.advance(2s);
    MachineAxis& servo = *machine.current();
    EXPECT_THAT(messageOf(tuners.of(servo)), HasSubstr("Open ethercat:sim?slave=0 too"));
    ASSERT_TRUE(tuners.addMissingHalfOf(servo));
    EXPECT_EQ(machine.current(), &servo);
    Tuner& tuner = *tuners.of(servo).value();
    bench.clock.advance(2s);
    machine.axes().back()->device()->chooseAxis(2);
    EXPECT_EQ(tuners.of(*machine.axes().back()).value(), &tuner);

    ASSERT_TRUE(servo.device()->takeControl());
    ASSERT_TRUE(bench.await(servo.controls()->enable()));
    ASSERT_TRUE(tuner.setSetup({.canFall = false, .torqueNmPerA = 0.1}));
    ASSERT_EQ(messageOf(bench.await(tuner.run(tuner.usualStep(Loop::Speed)))), "");
    ASSERT_EQ(messageOf(bench.await(tuner.run(Autotune{}))), "");
    EXPECT_TRUE(machine.isModified());
    const History before = tuner.history();
    const auto peakOf = [](const History& history) {
        const Trial& trial = history.trials.at(0);
        return tuning::marginsOf(history.response(*trial.basis)->found.plant,
                                 history.response(*trial.result)->loopGains)
            .peakSensitivity;
    };
    EXPECT_TRUE(before.trials.at(0).isKept) << before.trials[0].verdict;
    ASSERT_TRUE(machine.save(folder.path("a.sdproj"), {}));

    int left = 0;
    const Subscription leaving = tuners.leaving.connect([&left](Tuner&) { ++left; });
    machine.adopt(loadProject(folder.path("a.sdproj")).value(), {});
    EXPECT_EQ(left, 1);
    const History& after = *machine.axes().front()->tuning(1);
    EXPECT_EQ(after.setup, before.setup);
    EXPECT_EQ(after.steps.at(0)->gains, before.steps.at(0)->gains);
    EXPECT_THAT(after.steps[0]->response.values,
                testing::Pointwise(testing::DoubleNear(1e-4), before.steps[0]->response.values));
    EXPECT_EQ(after.trials.at(0).verdict, before.trials.at(0).verdict);
    EXPECT_NEAR(peakOf(after), peakOf(before), 1e-4);
}

TEST(TuningHistory, VersionOneOpensAndAWrongValueIsNamed) {
    const std::string sample = test::sourcePath("tests/app/tuning/version-1.sdproj");
    const History history = *loadProject(sample).value().axes.at(0).tuning.at(1);
    EXPECT_EQ(history.setup.bindings.at(0).role, Role::SpeedGain);
    EXPECT_EQ(history.checks.at(Check::Direction).state, CheckState::Passed);
    EXPECT_TRUE(std::isnan(history.steps.at(0)->response.values.at(1)));
    EXPECT_EQ(history.response(2)->found.plant.modes.at(0).resonanceHz, 134.2);

    const test::TemporaryFolder folder;
    const std::string text = readFile(sample, 100'000).value();
    for (const auto& [good, bad, named] :
         {std::tuple{"\"travelTurns\": 2", "\"travelTurns\": -2", "setup"},
          {"\"speed\"", "\"fast\"", "loop"},
          {"0 nan 59", "0 nan", "response"},
          {"0 nan 59", "0,1 2 3", "values"},
          {"\"inertiaKgM2\": 0.0005", "\"inertiaKgM2\": 0", "responses"},
          {"tuning\", \"version\": 1", "tuning\", \"version\": 2", "version"}}) {
        ASSERT_TRUE(writeFile(folder.path("bad.sdproj"), replaced(text, good, bad)));
        EXPECT_THAT(messageOf(loadProject(folder.path("bad.sdproj"))), HasSubstr(named));
    }
}

}  // namespace
}  // namespace servodesk::tuner
