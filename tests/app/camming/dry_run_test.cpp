#include "app/camming/dry_run.h"

#include <cmath>

#include "app/motion/core_axis.h"
#include "motion_core/camming/evaluation.h"
#include "tests/app/camming/camming_bench.h"

namespace servodesk::camming {
namespace {

class DryRunning : public CammingBench {
protected:
    void openDevice() {
        device = controlled(CammingAxis::addressOf(DryRun::kDevice));
        run.emplace(*CammingAxis::of(device.get()));
    }
    void awaitEnd() {
        ASSERT_TRUE(clock.advanceUntil([this] { return !run->isRunning(); }, std::chrono::seconds(10)));
    }

    /// Of the trace from the design's curve, in mm.
    double largestDeviation() const {
        double largest = 0;
        for (const XyPoint& point : run->view().actual) {
            if (!std::isnan(point.x)) {
                const Point wanted = evaluate(run->design().table, {}, std::array{point.x * 100})[0].point;
                largest = std::max(largest, std::abs(wanted.slave / 100 - point.y));
            }
        }
        return largest;
    }

    std::unique_ptr<Device> servo;
    std::unique_ptr<Device> device;
    std::optional<DryRun> run;
};

TEST_F(DryRunning, TheAnalogueAxisIsDrawnOverTheDesignLapAfterLap) {
    openDevice();
    ASSERT_OK(await(run->start(shear(), {}, 1)));
    // 100 mm on the ramp, and 400 after it.
    pass(3);
    EXPECT_EQ(run->laps(), 4);
    EXPECT_NEAR(run->view().marker.value().x, 500 - 4 * 120, 9);
    EXPECT_EQ(run->masterSpeed(), 200);
    EXPECT_GT(run->view().actual.size(), 500U);
    EXPECT_LT(run->errors().peak, 0.2);
    EXPECT_LE(largestDeviation(), run->errors().peak + 0.01);
    EXPECT_FAILS(workbench.motion().runRecipe("Camming[7].STOPCAM = 1"), "dry run is commanding");

    run->stop();
    awaitEnd();
    pass(0.1);
    EXPECT_TRUE(run->failure().empty() && !run->view().marker && get(*device, "st_camex") == 0);
    EXPECT_NEAR(get(*device, "Cam.MasterTravel"), 60000, 50);
}

TEST_F(DryRunning, TheErrorAtTheKnifeIsThatOfItsRowAlone) {
    openDevice();
    cams::CamDesign design = shear();
    design.table.row(2).codeM = 1000;
    ASSERT_OK(await(run->start(design, {}, 1)));
    // The master has come 9 mm, and the knife's row runs from 20 to 40 mm.
    pass(0.3);
    EXPECT_FALSE(run->errors().knifePeak);
    pass(2.7);

    double drawn = 0;
    for (const XyPoint& point : run->view().actual) {
        if (point.x > 20.5 && point.x < 39.5) {
            drawn = std::max(drawn, std::abs(point.x - 10 - point.y));
        }
    }
    EXPECT_NEAR(run->errors().knifePeak.value(), drawn, 0.03);
    EXPECT_LT(run->errors().knifePeak.value(), run->errors().peak);
}

TEST_F(DryRunning, ATableIsSwappedOnlyAtASafeBoundary) {
    openDevice();
    cams::CamDesign design = shear();
    design.table = Table::of({{131, 1000, 500}, {134, 10000, 9000}, {139, 10000, 9000}, {137, 2}});
    ASSERT_OK(await(run->start(design, {}, 0.5)));
    pass(0.7);
    EXPECT_FAILS(await(run->swap(shear())), "ends at ratio 1");
    design.table.row(2) = {134, 8000, 6000};
    ASSERT_OK(await(run->swap(design)));
    pass(0.5);
    EXPECT_TRUE(run->isSwapPending() && get(*device, "codeQm2") == 10000);
    pass(1.5);
    EXPECT_TRUE(!run->isSwapPending() && run->design() == design && get(*device, "codeQm2") == 8000);
    EXPECT_LT(largestDeviation(), 0.1);
}

TEST_F(DryRunning, ErrorsAreRefusedBeforehandOrNamedWhenTheSpeedRaisesThem) {
    openDevice();
    cams::CamDesign design = shear();
    design.table.row(6) = {137, 200};
    EXPECT_FALSE(await(run->start(design, {}, 1)));
    EXPECT_EQ(get(*device, "st_init"), 0);
    design = shear();
    design.table.row(2) = {133, 2, 2};
    ASSERT_OK(await(run->start(design, {}, 1)));
    awaitEnd();
    EXPECT_THAT(run->failure(), testing::HasSubstr("Error 4 in sector 2"));
}

TEST_F(DryRunning, ItRunsOnTheSimulatedEthercatAxis) {
    servo = controlled("core:sim?servo=0");
    openDevice();
    EXPECT_FAILS(await(run->start(shear(), {0, 100}, 1)), "Enable the axis first");
    ASSERT_OK(await(servo->axis()->enable()));
    const double from = get(*servo, "Position");
    ASSERT_OK(await(run->start(shear(), {0, 100}, 0.5)));
    // The master ramps for 25 mm, and the slave is at its far end after 60.
    pass(0.85);
    EXPECT_NEAR((get(*servo, "Position") - from) / servo->axis()->incrementsPerTurn(), 0.4, 0.002);
    pass(1.5);
    EXPECT_TRUE(run->isRunning() && run->laps() == 1);
    EXPECT_LT(largestDeviation(), 2);

    device->stop();
    awaitEnd();
    pass(0.2);
    EXPECT_EQ(get(*servo, "WriteSpeed"), 0);
    EXPECT_TRUE(run->failure().empty() && servo->axis()->status().enabled && !servo->axis()->status().fault);
    EXPECT_FAILS(await(run->start(shear(), {0, 100}, 0.5)), "Stop is latched");

    ASSERT_OK(await(device->axis()->releaseStop()));
    pass(1);
    ASSERT_OK(await(run->start(shear(), {0, 5}, 1)));
    awaitEnd();
    EXPECT_THAT(run->failure(), testing::HasSubstr("limit is"));
}

}  // namespace
}  // namespace servodesk::camming
