// A new axis with a springy load, from connecting to storing, on the simulated TGZ over EtherCAT.
#include <QDialog>

#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/paths.h"
#include "tests/support/tuning_judge.h"
#include "tests/ui/tuning/tuning_fixture.h"
#include "ui/tuning/steps/run_table.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using tuner::Check;

class NewSpringyAxis : public TuningWindowTest {
protected:
    void goThroughChecklist() {
        fill("windingResistance", "1");
        fill("windingInductance", "2");
        picture("a-motor");
        press("windingWrite");
        EXPECT_THAT(textOf("tuningOutcome"), HasSubstr("RAM"));
        press("checkPass");
        selectCheck(Check::Brake);
        press("checkSkip");

        selectCheck(Check::Limits);
        fill("limitTravel", "2");
        fill("limitTorqueConstant", "0.1");
        chooseIn("limitCanFall", "No");
        picture("a-limits");

        for (const auto& [check, input] :
             {std::pair{Check::NegativeSwitch, 2U}, {Check::PositiveSwitch, 8U}}) {
            selectCheck(check);
            start("checkProve");
            advance(bench.clock, 200ms);
            chain().setInputs(0, input);
            advance(bench.clock, 200ms);
            chain().setInputs(0, 0);
            EXPECT_THAT(awaitEnd(), HasSubstr("rises while it is pressed"));
        }

        selectCheck(Check::Direction);
        start("checkProve");
        advance(bench.clock, 200ms);
        chain().placeShaft(0, 1, chain().shaftTurns(0, 1) + 1);
        advance(bench.clock, 200ms);
        picture("a-direction");
        click(window, "tuningEnd");
        awaitEnd();

        selectCheck(Check::Commutation);
        EXPECT_THAT(textOf("tuningPlan"), HasSubstr("0.4 rev"));
        EXPECT_THAT(runTest("checkProve"), HasSubstr("The motor followed"));
        picture("a-commutation");
        for (int row = 0; row < rowCount("checkList"); ++row) {
            EXPECT_EQ(cell("checkList", row, 1), row == 1 ? "Skipped" : "Passed") << row;
        }
    }

    void setOuterGains(const char* speedGain, const char* integralTime, const char* positionGain) {
        chooseIn("stepLoop", "Position");
        fill("gain:Axis2.P-K", positionGain);
        fill("gain:Axis2.V-Ti", integralTime);
        fill("gain:Axis2.V-K", speedGain);
    }

    double riseMsOfStep(const char* loop) {
        chooseIn("stepLoop", loop);
        EXPECT_EQ(textOf("tuningWarnings"), "");
        runTest("stepRun");
        picture(QString("a-step-") + loop);
        return numberIn(cell("stepRuns", 0, ui::RunTable::Rise));
    }

    void stepEachLoop() {
        showTab("steps");
        // Limp, so that the speed loop does not work against the current step.
        setOuterGains("5000", "400000", "2000");
        const double startingRiseMs = riseMsOfStep("Current");
        fill("gain:Axis2.C-K", "5000");
        EXPECT_LT(riseMsOfStep("Current"), startingRiseMs / 2);
        setOuterGains("30000", "60000", "15000");
        EXPECT_GT(riseMsOfStep("Speed"), 0);
        EXPECT_GT(riseMsOfStep("Position"), 0);
    }
};

TEST_F(NewSpringyAxis, IsCheckedTunedAndStored) {
    openForTuning(kSpringyServo);
    EXPECT_FALSE(tuned().mover().isControlled() || tuned().drive().isControlled());
    takeControl();
    goThroughChecklist();
    enable();
    stepEachLoop();
}

}  // namespace
}  // namespace servodesk::test
