// The replacement of a dead drive, from its backup to the service record, on every link.
#include "app/backup/commissioning.h"
#include "app/backup/compare.h"
#include "app/backup/drive_traits.h"
#include "app/backup/recovery.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_words.h"
#include "app/backup/service_record.h"
#include "app/device/eeprom.h"
#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/spare_rig.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

Value whole(std::int64_t number) {
    return number;
}

/// The names of the settings that differ, sorted.
std::set<std::string> namesThatDiffer(const Device& device, const ParameterSet& left,
                                      const ParameterSet& right) {
    std::set<std::string> names;
    for (const Difference& difference : withBothSides(compare(device.dictionary(), left, right))) {
        names.insert(difference.name);
    }
    return names;
}

class Replacement : public testing::TestWithParam<const char*> {
protected:
    static bool isOn(const std::string& protocol) {
        return std::string(GetParam()).starts_with(protocol + ":");
    }
    static bool isTga() { return isOn("tga") || isOn("tga-can"); }
    static bool isStrict() { return std::string(GetParam()).ends_with("strict=1"); }

    /// What the old drive had that can start motion.
    static Values moving() {
        Values values{{"Axis2.D-Mode", whole(7)}, {"D-Mode", whole(3)}, {"C-UserProgStart", whole(1)}};
        if (isTga()) {
            values = {{"mode", "analogue_torque"}, {"enable_after_reset", "on"}};
        }
        if (isTga() && !isStrict()) {
            values["task2_enable"] = "on";
        }
        return values;
    }

    static Values tuning() {
        if (!isTga()) {
            return {{"V-K", whole(120'000)},
                    {"Axis2.P-K", whole(61'000)},
                    {"M-Name1", whole(0x41424344)},
                    {"C-ID", whole(5)}};
        }
        Values values{{"speed_kp", 12.5}, {"max_speed", 1234.0}, {"max_position_error", whole(54321)}};
        if (!isStrict()) {
            values.insert({{"node_id", whole(5)},
                           {"can_bitrate", "250000"},
                           {"serial_baud", "19200"},
                           {"analogue_offset", 0.25},
                           {"external_enable", "on"}});
        }
        return values;
    }

    static const ParameterSet& backup() {
        static std::map<std::string, ParameterSet> made;
        if (!made.contains(GetParam())) {
            SpareRig old(GetParam());
            old.setHardwareEnable(true);
            old.set(tuning());
            if (isOn("canopen")) {
                // Its PDOs get the identifiers of its node.
                EXPECT_EQ(messageOf(old.await(saveToEeprom(*old.device))), "");
                EXPECT_EQ(messageOf(old.await(resetDrive(*old.device))), "");
            }
            old.set(moving());
            ParameterSet set = old.settings();
            set.serial = set.serial.empty() ? "" : "4711";
            if (isOn("canopen")) {
                // The first TPDO carries the position alone.
                const Dictionary& dictionary = old.device->dictionary();
                set.values[dictionary.findAt(0x1A00, 0)->name] = whole(1);
                set.values[dictionary.findAt(0x1A00, 1)->name] = whole(0x60640020);
            }
            const TemporaryFolder folder;
            EXPECT_EQ(messageOf(saveParameterSet(folder.path("old"), set)), "");
            made[GetParam()] = loadParameterSet(folder.path("old")).value();
        }
        return made.at(GetParam());
    }

    /// One PDO stands for all eight where each write is a trial of its own.
    static ParameterSet briefBackup() {
        ParameterSet set = backup();
        std::erase_if(set.values, [](const auto& entry) {
            return entry.first.ends_with("_cob_id") && entry.first != "tpdo1_cob_id";
        });
        return set;
    }

    /// A TGA from another machine: its EEPROM enables it, and its mode runs at full reverse on a loose wire.
    static void makeDangerous(SpareRig& spare) {
        if (isTga()) {
            spare.set({{"mode", "analogue_torque"}, {"enable_after_reset", "on"}});
            spare.storeByOtherMeans();
        }
    }

    static RestoreReport begin(SpareRig& spare) {
        const Result<RestoreReport> report =
            spare.await(restore(*spare.device, backup(), {.goal = RestoreGoal::Replacement}));
        EXPECT_EQ(messageOf(report), "");
        return spare.followInstructions(report.value());
    }

    /// All that may differ from the backup at the end of step 9.
    static std::set<std::string> explained(const RestoreRecord& record) {
        std::set<std::string> names;
        for (const auto& entry : record.held) {
            names.insert(entry.first);
        }
        if (isTga() && !isStrict()) {
            names.insert("analogue_offset");
        }
        return names;
    }

    static void expectBlocked(SpareRig& spare) {
        for (Axis* axis : spare.device->axes()) {
            EXPECT_FAILS(spare.await(axis->enable()), "cannot be enabled");
        }
    }

    static void expectRestoredForGood(SpareRig& spare, const RestoreReport& report) {
        ASSERT_EQ(report.problem, "");
        ASSERT_EQ(report.record->stage, RestoreStage::Restored)
            << testing::PrintToString(report.record->differing);
        spare.cyclePower();
        spare.mend(spare.device->address());
        EXPECT_EQ(namesThatDiffer(*spare.device, backup(), spare.settings()), explained(*report.record));
        EXPECT_FALSE(spare.hasStirred());
    }
};

TEST_P(Replacement, GoesFromTheBackupToTheServiceRecord) {
    SpareRig spare(GetParam());
    makeDangerous(spare);
    spare.setHardwareEnable(true);
    Device& device = *spare.device;
    for (const SpareFinding& finding : spare.await(checkSpare(device, backup(), spare.settings()))) {
        EXPECT_EQ(finding.weight, SpareFinding::Weight::Note) << finding.text;
    }
    const RestoreReport report = begin(spare);
    expectRestoredForGood(spare, report);
    for (const auto& [name, value] : moving()) {
        EXPECT_EQ(report.record->held.at(name), value);
    }
    EXPECT_THAT(stateOf(*report.record),
                testing::StartsWith(backup().isPartial() ? "Partly restored" : "Restored"));
    if ((isOn("tga-can") && !isStrict()) || isOn("canopen")) {
        EXPECT_EQ(device.address().option("node"), "5");
    }

    // Step 10.
    EXPECT_THAT(device.restoreGuard().notice(), HasSubstr("not homed"));
    ASSERT_OK(device.checkFitToEnable());
    const TemporaryFolder folder;
    const std::set<std::string> held = usualRelease(*report.record, device.dictionary());
    EXPECT_FAILS(spare.await(releaseHeldBack(device, held, {})), "check of axis 1 is open");
    for (const AxisCheck check : kAxisChecks) {
        ASSERT_OK(noteCheck(device, 1, check, true));
    }
    if (!isTga()) {
        EXPECT_FAILS(spare.await(releaseHeldBack(device, held, {})), "check of axis 2 is open");
        ASSERT_OK(noteUnused(device, 2, true));
    }
    EXPECT_FAILS(spare.await(finishReplacement(device, {folder.path("new")}, {})), "still held back");
    if (!isTga() || !isStrict()) {
        EXPECT_FAILS(spare.await(releaseHeldBack(device, held, {})), "hardware enable is on");
    }
    spare.setHardwareEnable(false);
    if (isTga() && isStrict()) {
        // The function of its enable input has no public address.
        spare.simulatorOf(device).drive().configure(sim::address::kExternalEnable, 1);
    }
    const Result<RestoreReport> released = spare.await(releaseHeldBack(device, held, {}));
    ASSERT_OK(released);
    const RestoreReport verified = spare.followInstructions(*released);
    ASSERT_EQ(verified.problem, "");
    ASSERT_EQ(verified.record->stage, RestoreStage::Restored);

    // Step 11, while Stop has replaced the mode.
    device.stop();
    spare.clock.advance(std::chrono::milliseconds(500));
    const Result<ServiceRecord> service =
        spare.await(finishReplacement(device, {folder.path("new"), "", "X3"}, {}));
    ASSERT_OK(service);
    EXPECT_EQ(namesThatDiffer(device, backup(), loadParameterSet(folder.path("new")).value()),
              explained(*verified.record));
    EXPECT_THAT(readFile(service->path, kMebibyte).value(),
                testing::AllOf(HasSubstr("X3"), HasSubstr("The axis is homed"),
                               HasSubstr(backup().checksum.substr(0, 16))));
    EXPECT_EQ(device.restoreGuard().record(), nullptr);
    EXPECT_FALSE(spare.hasStirred());
}

TEST_P(Replacement, SurvivesACutAfterEachWriteByResuming) {
    int writes = 1;
    for (;; ++writes) {
        SCOPED_TRACE(writes);
        SpareRig spare(GetParam());
        makeDangerous(spare);
        spare.setHardwareEnable(true);
        spare.cutAfter(writes);
        Result<RestoreReport> report =
            spare.await(restore(*spare.device, briefBackup(), {.goal = RestoreGoal::Replacement}));
        ASSERT_OK(report);
        report = spare.followInstructions(*report);
        if (!spare.isCut()) {
            break;
        }
        const RecordRef record = report->record;
        spare.mend(addressAfterRestart(*spare.device, record->target));
        expectBlocked(spare);
        const ParameterSet atTheCut = spare.settings();
        for (const std::string& name : record->written) {
            EXPECT_TRUE(record->mark.contains(name) ||
                        sameValue(atTheCut.values.at(name), record->target.at(name)))
                << name;
        }
        report = spare.await(resumeRestore(*spare.device, {}));
        ASSERT_OK(report);
        expectRestoredForGood(spare, spare.followInstructions(*report));
    }
    EXPECT_GT(writes, 6);
}

TEST_P(Replacement, SurvivesACutAfterEachWriteByRollingBack) {
    int writes = 1;
    for (;; ++writes) {
        SCOPED_TRACE(writes);
        SpareRig spare(GetParam());
        makeDangerous(spare);
        spare.setHardwareEnable(true);
        spare.cutAfter(writes);
        Result<RestoreReport> report =
            spare.await(restore(*spare.device, briefBackup(), {.goal = RestoreGoal::Replacement}));
        ASSERT_OK(report);
        if (!spare.isCut()) {
            break;
        }
        const ParameterSet asFound = loadParameterSet(report->snapshotPath).value();
        spare.mend(addressAfterRestart(*spare.device, report->record->target));
        report = spare.await(rollBackRestore(*spare.device, {}));
        ASSERT_OK(report);
        EXPECT_TRUE(report->isComplete()) << report->problem;
        EXPECT_THAT(namesThatDiffer(*spare.device, asFound, spare.settings()), IsEmpty());
        EXPECT_EQ(messageOf(spare.device->checkFitToEnable()), "");
        EXPECT_FALSE(spare.hasStirred());
    }
    EXPECT_GT(writes, 5);
}

TEST_P(Replacement, FindsOutAnEepromThatAcknowledgesButForgets) {
    SpareRig spare(GetParam());
    // Where the user cycles the power, it is for the user to keep the hardware enable off.
    if (canSend(*spare.device, StorageCommand::Restart)) {
        makeDangerous(spare);
    }
    spare.setHardwareEnable(true);
    spare.setEepromForgets(true);
    const RestoreReport report = begin(spare);
    ASSERT_EQ(report.record->stage, RestoreStage::Forgotten) << report.problem;
    EXPECT_THAT(stateOf(*report.record), testing::StartsWith("Not restored: the EEPROM"));
    EXPECT_TRUE(report.record->differing.contains(isTga() ? "speed_kp" : "V-K"));
    expectBlocked(spare);
    EXPECT_FALSE(spare.hasStirred());

    spare.setEepromForgets(false);
    const Result<RestoreReport> again = spare.await(resumeRestore(*spare.device, {}));
    ASSERT_OK(again);
    expectRestoredForGood(spare, spare.followInstructions(*again));
}

TEST_P(Replacement, RepeatsTheReferenceMoveWithWhatStartsMotionStillHeldBack) {
    SpareRig spare(GetParam());
    ASSERT_EQ(begin(spare).record->stage, RestoreStage::Restored);
    const ParameterSet restored = spare.settings();
    Device& device = *spare.device;
    spare.setHardwareEnable(true);
    device.keepConnected();
    spare.clock.advance(std::chrono::milliseconds(500));
    ASSERT_OK(spare.await(prepareForTestMove(device, 1)));
    ASSERT_OK(spare.await(device.axis()->enable()));
    const Result<ReferenceMove> move =
        spare.await(recordReferenceMove(device, {.turns = 0.5, .speedRpm = 120}));
    if (isOn("canopen") && isStrict()) {
        // The unit of a real TGZ's 0x6081 is not published.
        EXPECT_FAILS(move, "units are not known");
        return;
    }
    ASSERT_OK(move);
    const std::vector<double>& turns = move->curves.at(0).values;
    EXPECT_NEAR(std::ranges::max(turns), 0.5, 0.05);
    EXPECT_NEAR(turns.back(), 0, 0.05);
    EXPECT_THAT(namesThatDiffer(*spare.device, restored, spare.settings()), IsEmpty());
}

TEST_P(Replacement, DoesNotLetAHalfRestoredDriveBeStored) {
    SpareRig spare(GetParam());
    Device& device = *spare.device;
    spare.cutAfter(2);
    ASSERT_OK(spare.await(restore(device, briefBackup(), {.goal = RestoreGoal::Replacement})));
    spare.mend(device.address());
    const RestoreOptions oneRow{.goal = RestoreGoal::Eeprom, .only = std::set{tuning().begin()->first}};
    EXPECT_FAILS(spare.await(restore(device, backup(), oneRow)), "Finish the earlier restore");
    if (canSend(device, StorageCommand::Store)) {
        EXPECT_FAILS(spare.await(saveToEeprom(device)), "Nothing was stored");
        EXPECT_FAILS(spare.await(isTga() ? device.write("command", "save_eeprom")
                                         : device.write("0x1010.1:u32", whole(0x65766173))),
                     "Nothing was stored");
    }
}

/// A TGZ over UDP, which the user has stored and is to restart.
class AwaitedRestart : public testing::Test {
protected:
    void SetUp() override {
        backup.values["V-K"] = whole(120'000);
        backup.values["D-Mode"] = whole(3);
        ASSERT_OK(spare.await(restore(device, backup, {.goal = RestoreGoal::Replacement})));
    }

    void store() {
        spare.storeByOtherMeans();
        ASSERT_OK(spare.await(noteStoredByHand(device, {})));
    }

    void restart() {
        spare.cyclePower();
        spare.mend(device.address());
    }

    void reachRelease() {
        store();
        restart();
        ASSERT_OK(spare.await(verifyRestore(device, {})));
        ASSERT_OK(noteUnused(device, 1, true));
        ASSERT_OK(noteUnused(device, 2, true));
    }

    SpareRig spare{"tgz:sim"};
    Device& device = *spare.device;
    ParameterSet backup = spare.settings();
};

TEST_F(AwaitedRestart, WhatTheEepromForgotCannotBeWrittenBackToPassForRestored) {
    spare.setEepromForgets(true);
    store();
    restart();
    EXPECT_FAILS(spare.await(restore(device, backup, {})), "Finish the earlier restore");
    EXPECT_FAILS(spare.await(device.write("V-K", whole(120'000))), "waits for its restart");
    EXPECT_EQ(spare.await(verifyRestore(device, {})).value().record->stage, RestoreStage::Forgotten);
}

TEST_F(AwaitedRestart, TheMarkIsInNoBackupAndOnlyARestartClearsIt) {
    store();
    const Value own = backup.values.at("D-Name3");
    ASSERT_NE(spare.settings().values.at("D-Name3"), own);
    EXPECT_EQ(spare.await(backUpWithHistory(device, {})).value().values.at("D-Name3"), own);
    EXPECT_FAILS(spare.await(restore(device, backup, {})), "Finish the earlier restore");
    EXPECT_THAT(spare.await(verifyRestore(device, {})).value().problem, HasSubstr("has not restarted"));
}

TEST_F(AwaitedRestart, ACutReleaseIsResumedOnlyWithTheHardwareEnableOff) {
    reachRelease();
    spare.setHardwareEnable(false);
    spare.cutAfter(1);
    ASSERT_OK(spare.await(releaseHeldBack(device, {"D-Mode"}, {})));
    spare.mend(device.address());
    spare.setHardwareEnable(true);
    EXPECT_FAILS(spare.await(resumeRestore(device, {})), "hardware enable is on");
    spare.setHardwareEnable(false);
    EXPECT_EQ(messageOf(spare.await(resumeRestore(device, {}))), "");
}

TEST_F(AwaitedRestart, WhatACutTestLeftBehindIsNotStoredUnseen) {
    reachRelease();
    spare.set({{"D-Mode", whole(7)}, {"V-K", whole(90'000)}});
    spare.setHardwareEnable(true);
    EXPECT_FAILS(spare.await(releaseHeldBack(device, {}, {})), "hardware enable is on");
    spare.setHardwareEnable(false);
    const RestoreReport report = spare.await(releaseHeldBack(device, {"D-Mode"}, {})).value();
    ASSERT_EQ(report.rows.size(), 2U);
    EXPECT_THAT(report.rows[0].reason, HasSubstr("after the restore"));
    EXPECT_EQ(report.rows[0].name, "V-K");
    EXPECT_EQ(report.rows[1].value, whole(3));
}

INSTANTIATE_TEST_SUITE_P(EveryLink, Replacement,
                         testing::Values("tga:sim", "tga:sim?strict=1", "tga-can:sim?node=1",
                                         "tga-can:sim?node=1&strict=1", "tgz:sim", "tgz:sim?strict=1",
                                         "canopen:sim?node=1", "canopen:sim?node=1&strict=1", "ethercat:sim"),
                         nameOfLink);

}  // namespace
}  // namespace servodesk::test
