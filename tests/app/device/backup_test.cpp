#include "app/backup/compare.h"
#include "app/backup/restore.h"
#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

using Outcome = RestoreRow::Outcome;

ParameterSet backupOf(TgaRig& rig) {
    return rig.await(backUp(*rig.device, {})).value();
}

std::map<std::string, Outcome> outcomesOf(const RestoreReport& report) {
    std::map<std::string, Outcome> outcomes;
    for (const RestoreRow& row : report.rows) {
        if (row.outcome != Outcome::Unchanged) {
            outcomes[row.name] = row.outcome;
        }
    }
    return outcomes;
}

TEST(Backup, OfARealDriveIsPartialAndListsWhatItLacks) {
    TgaRig strict("tga:sim?strict=1");
    const ParameterSet partial = backupOf(strict);
    EXPECT_EQ(partial.values.size(), 15U);
    EXPECT_EQ(partial.missing.at("motor_poles"), "its address is unknown");
    TgaRig full;
    const ParameterSet whole = backupOf(full);
    EXPECT_FALSE(whole.isPartial());
    EXPECT_EQ(whole.values.size(), partial.values.size() + partial.missing.size());
    full.simulator.wire().cut = sim::WireCut::BothWays;
    EXPECT_FAILS(full.await(backUp(*full.device, {})), "No answer");
}

TEST(Backup, RestoresEveryCountThroughAFileOntoAnotherDriveAndLink) {
    const std::map<sim::Address, int> dwords{
        {0x1CB, 54321}, {0x1D2, 0x7FFFFFFF}, {0x1D4, 7654321}, {0x1EF, 0x4004}, {0x204, 99999999}};
    TgaRig old;
    for (const auto& [address, raw] : dwords) {
        old.drive.poke32(address, raw);
    }
    old.drive.poke(0x1D8, 4321);
    ASSERT_OK(old.set("node_id", std::int64_t{5}));
    ASSERT_OK(old.set("task3_speed", -123.4));
    const TemporaryFolder folder;
    ASSERT_OK(saveParameterSet(folder.path("a"), backupOf(old)));

    TgaRig spare("tga-can:sim");
    const ParameterSet before = backupOf(spare);
    const RestoreReport report =
        spare.await(restore(*spare.device, loadParameterSet(folder.path("a")).value(), {})).value();
    EXPECT_EQ(report.summary(),
              Text::tr("8 written and verified, %1 already right, 0 held back, 0 not written.")
                  .arg(before.values.size() - 8));
    for (const auto& [address, raw] : dwords) {
        EXPECT_EQ(spare.drive.peek32(address), raw);
    }
    EXPECT_EQ(spare.drive.peek(0x1D8), 4321);
    EXPECT_EQ(spare.workbench.journal().entries().back().parameter, "Servo address");
    EXPECT_THAT(spare.writesTo(0x1ED), testing::IsEmpty());
    EXPECT_THAT(compare(spare.device->dictionary(), loadParameterSet(report.snapshotPath).value(), before),
                testing::IsEmpty());
}

TEST(Restore, WritesWhatItCanHoldsBackWhatMovesAndListsTheRest) {
    TgaRig rig("tga:sim?strict=1");
    const ParameterSet set{.values = {{"speed_kp", 15.0},
                                      {"speed_ki", 150.0},
                                      {"motor_poles", std::int64_t{8}},
                                      {"desired_speed", 100.0},
                                      {"command", "enable"},
                                      {"enable_after_reset", "on"},
                                      {"mode", "analogue_torque"},
                                      {"stranger", 1.0},
                                      {"max_speed", 20.0}},
                           .units = {{"max_speed", "rev/s"}}};
    const RestoreReport report = rig.await(restore(*rig.device, set, {})).value();
    const std::map<std::string, Outcome> expected{
        {"speed_kp", Outcome::Written},       {"speed_ki", Outcome::NotWritten},
        {"motor_poles", Outcome::NotWritten}, {"desired_speed", Outcome::NotWritten},
        {"command", Outcome::NotWritten},     {"enable_after_reset", Outcome::HeldBack},
        {"mode", Outcome::HeldBack},          {"stranger", Outcome::NotWritten},
        {"max_speed", Outcome::NotWritten}};
    EXPECT_EQ(outcomesOf(report), expected);
    EXPECT_FALSE(report.isComplete());
    EXPECT_EQ(std::count_if(rig.accesses.begin(), rig.accesses.end(),
                            [](const auto& access) { return access.isWrite; }),
              1);

    ASSERT_OK(rig.await(restore(*rig.device, set, {.releaseHeldBack = true})));
    EXPECT_EQ(rig.drive.peek(0x1EE), 1);
    EXPECT_EQ(rig.drive.peek32(0x1EF), 0x8001);
    EXPECT_LT(rig.strayOver(0.5), 1e-6);
}

TEST(Compare, TheSameNumberInAnotherUnitIsADifference) {
    const ParameterSet left{.values = {{"max_speed", 50.0}}};
    const ParameterSet right{.values = left.values, .units = {{"max_speed", "rev/s"}}};
    const Difference difference = compare(Dictionary::builtIn("tga"), left, right).at(0);
    EXPECT_EQ(difference.leftText + ", " + difference.rightText, "50 rpm, 50 rev/s");
}

TEST(Restore, NeedsThePowerOffThroughout) {
    TgaRig rig;
    const ParameterSet set{.values = {{"speed_kp", 15.0}, {"speed_ki", 15.0}}};
    rig.drive.onAccess = [&rig](const sim::MemoryAccess& access) {
        if (access.isWrite) {
            rig.drive.poke(0x1ED, 2);
        }
    };
    const RestoreReport report = rig.await(restore(*rig.device, set, {})).value();
    EXPECT_EQ(outcomesOf(report), (std::map<std::string, Outcome>{{"speed_kp", Outcome::Written},
                                                                  {"speed_ki", Outcome::NotWritten}}));
    EXPECT_FAILS(rig.await(restore(*rig.device, set, {})), "power stage off");
}

TEST(Restore, GivingUpControlHalfWayIsReported) {
    TgaRig rig;
    const Task<Result<RestoreReport>> restoring =
        restore(*rig.device, {.values = {{"speed_kp", 15.0}, {"speed_ki", 15.0}}}, {});
    ASSERT_TRUE(
        rig.clock.advanceUntil([&rig] { return !rig.writesTo(0x1D8).empty(); }, std::chrono::seconds(9)));
    EXPECT_FAILS(rig.await(rig.device->releaseControl()), "only part of it");
}

TEST(Restore, NeverGivesTorqueToADriveThatOnlyItsEnableInputHeldOff) {
    TgaRig rig;
    rig.drive.setInputs(1);
    ASSERT_OK(rig.set("external_enable", "on"));
    ASSERT_OK(rig.enable());
    rig.drive.setInputs(0);
    rig.wait(0.3);
    ASSERT_TRUE(
        rig.await(restore(*rig.device, {.values = {{"external_enable", "off"}}}, {})).value().isComplete());
    rig.wait(0.3);
    EXPECT_FALSE(rig.drive.hasTorque());
}

TEST(Restore, ACutAfterAnyWriteIsReportedTrulyAndCanBeResumed) {
    const ParameterSet set{.values = {{"position_kp", 11.0}, {"speed_kp", 12.0}, {"speed_ki", 13.0}}};
    for (int cutAfter = 1; cutAfter <= 3; ++cutAfter) {
        TgaRig rig("tga:sim?strict=1");
        int writes = 0;
        rig.drive.onAccess = [&](const sim::MemoryAccess& access) {
            if (access.isWrite && ++writes == cutAfter) {
                rig.simulator.wire().cut = sim::WireCut::BothWays;
            }
        };
        const RestoreReport report = rig.await(restore(*rig.device, set, {})).value();
        EXPECT_EQ(report.count(Outcome::Written), cutAfter - 1);
        EXPECT_FALSE(report.isComplete());
        rig.simulator.wire().cut = sim::WireCut::None;
        rig.wait(4);
        EXPECT_TRUE(rig.await(restore(*rig.device, set, {})).value().isComplete());
    }
}

TEST(ParameterFile, TheSavedSampleOfVersionOneOpens) {
    const ParameterSet set = loadParameterSet(sourcePath("tests/app/device/version1.sdparams")).value();
    EXPECT_EQ(set.values.size(), 15U);
    EXPECT_TRUE(sameValue(set.values.at("max_speed"), 3000.0));
    EXPECT_EQ(set.values.at("mode"), Value("digital_speed"));
    EXPECT_TRUE(set.isPartial());
}

TEST(ParameterFile, DamageIsRefusedWithItsCause) {
    const std::string good = readFile(sourcePath("tests/app/device/version1.sdparams"), kMebibyte).value();
    const TemporaryFolder folder;
    for (const auto& [text, cause] : {std::pair(replaced(good, "3000", "3900"), "checksum"),
                                      {replaced(good, "\"version\": 1", "\"version\": 3"), "newer"},
                                      {replaced(good, "3000", "[3000]"), "max_speed"},
                                      {replaced(good, "\"values\"", "\"valves\""), "damaged"},
                                      {good.substr(0, good.size() / 2), "cut"}}) {
        ASSERT_OK(writeFile(folder.path("bad"), text));
        EXPECT_FAILS(loadParameterSet(folder.path("bad")), cause);
    }
}

TEST(OfflineDevice, EditsAFileAndLosesNothingOfIt) {
    VirtualBench bench;
    const std::unique_ptr<Device> device =
        bench.workbench
            .openOffline({.values = {{"speed_kp", 15.0}, {"mine", -1.25}}, .units = {{"mine", "mm"}}})
            .value();
    EXPECT_EQ(device->reading("speed_kp").value, Value(15.0));
    ASSERT_OK(bench.await(device->write("task2_function", "digital_speed")));
    EXPECT_FAILS(bench.await(device->write("speed_kp", 101.0)), "out of range");
    EXPECT_FAILS(bench.await(device->write("desired_speed", 1.0)), "needs a drive");
    const ParameterSet saved = bench.await(backUp(*device, {})).value();
    EXPECT_EQ(saved.values, (std::map<std::string, Value>{
                                {"speed_kp", 15.0}, {"mine", -1.25}, {"task2_function", "digital_speed"}}));
    EXPECT_EQ(saved.units.at("mine"), "mm");
}

}  // namespace
}  // namespace servodesk::test
