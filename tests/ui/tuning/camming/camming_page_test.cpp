#include <QTableWidget>

#include "tests/ui/tuning/tuning_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class CammingPageTest : public TuningWindowTest {
protected:
    enum Column { Now = 1, Found, Unit };
    enum Row { Maxvel, Offset };

    void SetUp() override {
        window.resize(1366, 768);
        openForTuning("camming:2");
        ASSERT_TRUE(bench.await(device().write("Plant.FullSpeed", 31000.0)));
        ASSERT_TRUE(bench.await(device().write("Plant.Drift", 120.0)));
    }

    double setting(Row row, Column column) { return numberIn(cell("cammingSettings", row, column)); }
    double held(const std::string& name) {
        return toNumber(bench.await(device().read(name)).value()).value();
    }
};

TEST_F(CammingPageTest, SaysHowFarAndHowLongThenMeasuresAndApplies) {
    EXPECT_THAT(textOf("cammingPlan"), HasSubstr("Take control"));
    EXPECT_FALSE(isEnabled("measureCamming"));
    pick("takeControl");
    type(find(window, "cammingTravel"), "far");
    EXPECT_FALSE(isEnabled("measureCamming"));
    type(find(window, "cammingTravel"), "8000");
    EXPECT_THAT(textOf("cammingPlan"), HasSubstr("within 8000 Um of here, for at most 14 s"));
    EXPECT_FALSE(isEnabled("applyCamming") || isEnabled("endCamming"));

    press("measureCamming");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return !textOf("cammingOutcome").empty(); }));
    settle();
    picture("camming");
    EXPECT_NEAR(setting(Maxvel, Found), 31000, 31) << textOf("cammingOutcome");
    EXPECT_NEAR(setting(Offset, Found), -120, 1);
    EXPECT_EQ(setting(Maxvel, Now), 20000);
    EXPECT_EQ(cell("cammingSettings", Maxvel, Unit), "Um/s");

    press("applyCamming");
    EXPECT_EQ(held("maxvel"), setting(Maxvel, Found));
    EXPECT_EQ(held("offset"), setting(Offset, Now));
    EXPECT_FALSE(isEnabled("applyCamming"));
}

TEST_F(CammingPageTest, EndAndClosingTheDeviceTakeTheVoltageAway) {
    pick("takeControl");
    press("measureCamming");
    EXPECT_EQ(held("st_cal"), 1);
    press("endCamming");
    EXPECT_THAT(textOf("cammingOutcome"), HasSubstr("Cancelled."));
    EXPECT_EQ(held("Output.Bits"), 0);

    press("measureCamming");
    EXPECT_NE(held("Output.Bits"), 0);
    window.machine().clear();
    open("camming:2");
    EXPECT_EQ(held("st_cal"), 0);
    EXPECT_EQ(held("Output.Bits"), 0);
}

TEST_F(CammingPageTest, CalculatesMaxvelAndForgetsItWithAnotherScale) {
    pick("takeControl");
    press("calculateMaxvel");
    EXPECT_THAT(textOf("cammingOutcome"), HasSubstr("Motor speed"));
    type(find(window, "cammingMotorRpm"), "3000");
    type(find(window, "cammingTurn"), "500");
    press("calculateMaxvel");
    EXPECT_EQ(setting(Maxvel, Found), 25000);
    EXPECT_TRUE(isEnabled("applyCamming"));

    ASSERT_TRUE(bench.await(device().write("decpt", std::int64_t{1})));
    settle();
    EXPECT_EQ(cell("cammingSettings", Maxvel, Found), "");
    EXPECT_FALSE(isEnabled("applyCamming"));
}

}  // namespace
}  // namespace servodesk::test
