#include <QDialog>

#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/ui/tuning/tuning_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using tuner::Check;

using TuningChecklist = TuningWindowTest;

TEST_F(TuningChecklist, ARefusedLimitSaysWhyAndLeavesTheEarlierOne) {
    openForTuning("tga:sim");
    selectCheck(Check::Limits);
    fill("limitTravel", "0,5");
    EXPECT_EQ(tuned().history().setup.travelTurns, 0.5);
    fill("limitTravel", "0");
    EXPECT_THAT(textOf("limitProblem"), HasSubstr("above zero"));
    fill("limitCurrent", "500");
    EXPECT_THAT(textOf("limitProblem"), HasSubstr("at most"));
    EXPECT_EQ(cell("checkList", static_cast<int>(Check::Limits), 1), "Open");

    // What is typed and left counts too.
    find(window, "limitSpeed").setFocus();
    type(find(window, "limitSpeed"), "40");
    showTab("steps");
    EXPECT_EQ(textOf("stepSize"), "10");
    showTab("checklist");
    EXPECT_EQ(textOf("limitTravel"), "0.5");
    EXPECT_EQ(textOf("limitCurrent"), "");
}

TEST_F(TuningChecklist, ATgaHasNoRuleForItsCurrentGains) {
    openForTuning("tga:sim");
    takeControl();
    fill("windingResistance", "2");
    fill("windingInductance", "5");
    EXPECT_THAT(textOf("windingResult"), HasSubstr("not published"));
    EXPECT_THAT(textOf("windingResult"), HasSubstr("2.5 ms"));
    EXPECT_FALSE(find(window, "windingWrite").isEnabled());
}

TEST_F(TuningChecklist, AFailedCheckRefusesStepsUntilItIsOverruled) {
    openForTuning("core:sim?servo=0", 1000);
    selectCheck(Check::Direction);
    start("checkProve");
    settle();
    chain().placeShaft(0, 0, chain().shaftTurns(0, 0) - 1);
    settle();
    EXPECT_THAT(textOf("tuningStage"), HasSubstr("-1 rev"));
    click(window, "tuningEnd");
    EXPECT_THAT(awaitEnd(), HasSubstr("the other one"));
    picture("direction-failed");

    makeReady();
    showTab("steps");
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("has failed"));
    showTab("checklist");
    selectCheck(Check::Direction);
    press("checkSkip");
    EXPECT_EQ(cell("checkList", static_cast<int>(Check::Direction), 1), "Failed");
    press("confirm");
    showTab("steps");
    EXPECT_TRUE(find(window, "stepRun").isEnabled());
}

}  // namespace
}  // namespace servodesk::test
