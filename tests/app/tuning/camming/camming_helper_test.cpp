// The truth is what the tests give the simulated axis as Plant.*, which the helper never reads.
#include "app/tuning/camming/camming_helper.h"

#include <gmock/gmock.h>

#include "app/camming/camming_service.h"
#include "tests/app/camming/camming_bench.h"

namespace servodesk::tuner {
namespace {

using test::messageOf;
using testing::HasSubstr;

class CammingHelperTest : public camming::CammingBench {
protected:
    void give(std::initializer_list<std::pair<const char*, const char*>> settings) {
        for (const auto& [name, text] : settings) {
            ASSERT_EQ(messageOf(set(*device, name, text)), "") << name;
        }
    }

    /// Also follows the true axis.
    Result<CammingFindings> measure(const CammingLimits& limits = {}) {
        const Nanoseconds began = clock.now();
        Task<Result<CammingFindings>> measuring = helper->measure(limits);
        clock.advanceUntil(
            [&] {
                farthestCounts = std::max(farthestCounts, std::abs(axis.state().own.plantPosition));
                return measuring.isDone();
            },
            std::chrono::minutes(2));
        tookS = toSeconds(clock.now() - began);
        return await(std::move(measuring));
    }

    void expectDisabledOnOwnSettings() {
        pass(0.2);
        EXPECT_EQ(get(*device, "st_emrg"), 1);
        EXPECT_EQ(get(*device, "st_cal"), 0);
        EXPECT_EQ(get(*device, "Output.Bits"), 0);
        EXPECT_EQ(get(*device, "maxvel"), 20000);
        EXPECT_EQ(get(*device, "offset"), 0);
        EXPECT_EQ(get(*device, "pgain"), 100);
        EXPECT_FALSE(axis.status().testing);
    }

    std::unique_ptr<Device> device = controlled("camming:0");
    camming::CammingAxis& axis = *camming::CammingAxis::of(device.get());
    std::optional<CammingHelper> helper{std::in_place, axis};
    double farthestCounts = 0;
    double tookS = 0;
};

TEST_F(CammingHelperTest, FindsTheAxisWithinItsPlanAndChangesNothingUntilItIsApplied) {
    give({{"Plant.FullSpeed", "31000"},
          {"Plant.Drift", "120"},
          {"Plant.Lag", "11"},
          {"Slave.SampleTime", "2"},
          {"integt", "500"}});
    ASSERT_TRUE(await(axis.enable()));
    const CammingSettings own = helper->present();
    const MotionPlan plan = helper->plan({}).value();
    EXPECT_THAT(plan.summary, HasSubstr("within 5000 Um of here, for at most 14 s"));
    const Result<CammingFindings> found = measure();
    ASSERT_EQ(messageOf(found), "");
    EXPECT_NEAR(found->settings.maxvel, 31000, 31);
    EXPECT_NEAR(found->settings.offset, -120, 1);
    EXPECT_NEAR(found->settings.feedfw, 1000, 2);
    // Sampling adds up to a sample. Critical damping: 1 / (4 (11 + 3) ms) is 17.9/s, or a pgain of 36.
    EXPECT_NEAR(found->lagS, 0.012, 0.0015);
    EXPECT_NEAR(found->settings.pgain, 34, 3);
    EXPECT_LT(std::abs(found->steadyErrorUm), 1);
    EXPECT_GT(farthestCounts, 1500);
    EXPECT_LT(farthestCounts, 5000);
    EXPECT_LT(tookS, 14);
    EXPECT_EQ(helper->present(), own);
    EXPECT_EQ(get(*device, "setvel"), 2000);
    EXPECT_TRUE(axis.status().enabled);

    EXPECT_THAT(await(helper->apply(found->settings)).value(), HasSubstr("ramps"));
    EXPECT_EQ(helper->present(), found->settings);
    EXPECT_EQ(workbench.motion().cammings().kept().at("Camming[0].maxvel"), found->settings.maxvel);
    EXPECT_NE(device->undoText(), "");
}

TEST_F(CammingHelperTest, CountsInTheDevicesUnitsAndLeavesADisabledDeviceSo) {
    // 50000 counts/s of a quarter of 0.01 mm each are 7500 mm/min.
    give({{"decpt", "2"},
          {"measure", "1000"},
          {"unitvel", "0"},
          {"tacc", "400"},
          {"Plant.FullSpeed", "50000"}});
    const Result<CammingFindings> found = measure({.travelUm = 2000, .volts = 5});
    ASSERT_EQ(messageOf(found), "");
    EXPECT_NEAR(found->settings.maxvel, 7500, 8);
    EXPECT_LT(found->volts, 1);
    EXPECT_LT(farthestCounts, 8000);
    expectDisabledOnOwnSettings();
    EXPECT_EQ(helper->maxvelFromMotor(3000, 250).value(), 7500);
}

TEST_F(CammingHelperTest, APoorAxisIsRefusedByNameInsideTheWindow) {
    for (const auto& [speed, lag, words] : {std::tuple{"-20000", "2", "counts downwards"},
                                            {"20", "2", "hardly follow"},
                                            {"20000", "400", "own speed loop"},
                                            {"3000000", "2", "travel window"}}) {
        give({{"Plant.FullSpeed", speed}, {"Plant.Lag", lag}});
        EXPECT_THAT(messageOf(measure()), HasSubstr(words));
        expectDisabledOnOwnSettings();
        EXPECT_LT(farthestCounts, 5000) << words;
    }
}

TEST_F(CammingHelperTest, HoweverItIsEndedTheVoltageGoesAndTheSettingsComeBack) {
    give({{"Plant.FullSpeed", "31000"}, {"Plant.Drift", "120"}});
    const std::vector<std::function<void()>> endings{[this] { device->stop(); }, [this] { helper->end(); },
                                                     [this] { EXPECT_TRUE(await(device->releaseControl())); },
                                                     [this] { helper.emplace(axis); }};
    for (const char* stage : {"Measuring", "Moving"}) {
        for (const std::function<void()>& end : endings) {
            ASSERT_TRUE(device->takeControl().and_then([this] { return await(axis.releaseStop()); }));
            const Task<Result<CammingFindings>> measuring = helper->measure({});
            ASSERT_TRUE(clock.advanceUntil([&] { return helper->stage().starts_with(stage); },
                                           std::chrono::seconds(20)));
            pass(0.3);
            ASSERT_NE(get(*device, "offset"), 0);
            end();
            pass(0.02);
            EXPECT_EQ(get(*device, "Output.Bits"), 0);
            expectDisabledOnOwnSettings();
        }
    }
}

TEST_F(CammingHelperTest, ItDoesNotStartWithoutRoomOrOnAServo) {
    EXPECT_THAT(messageOf(helper->plan({.volts = 10})), HasSubstr("from 0.1 to 5 V"));
    give({{"minpos", "0"}});
    EXPECT_THAT(messageOf(measure()), HasSubstr("minpos and maxpos leave 0"));
    give({{"Slave.Servo", "3"}});
    EXPECT_THAT(messageOf(measure()), HasSubstr("servo 3"));
    EXPECT_EQ(get(*device, "st_init"), 0);
}

}  // namespace
}  // namespace servodesk::tuner
