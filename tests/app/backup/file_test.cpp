#include <bit>
#include <cmath>

#include <QJsonDocument>
#include <QJsonObject>

#include "app/backup/compare.h"
#include "app/backup/matching.h"
#include "app/backup/reference_move.h"
#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/support/spare_rig.h"

namespace servodesk::test {
namespace {

std::string sampleFile(const std::string& name) {
    return sourcePath("tests/app/backup/" + name + ".sdparams");
}

TEST(BackupFile, KeepsEveryKindOfValueExactlyAndNamesWithTheirCase) {
    const ParameterSet set{.family = "canopen",
                           .values = {{"Lowest", std::numeric_limits<std::int64_t>::min()},
                                      {"Odd", std::int64_t{9'007'199'254'740'993}},
                                      {"U64", "18446744073709551615"},
                                      {"Single", static_cast<double>(0.1F)},
                                      {"Tiny", 5e-324},
                                      {"Huge", 1.7976931348623157e308},
                                      {"Infinite", -HUGE_VAL},
                                      {"Digits", "007"},
                                      {"Axis2.Název", "osa \"Y\"\n\\"},
                                      {"Nul", std::string("a\0b", 3)},
                                      {"Latin1", "\xB5m"}}};
    const TemporaryFolder folder;
    ASSERT_OK(saveParameterSet(folder.path("a"), set));
    EXPECT_EQ(loadParameterSet(folder.path("a")).value().values, set.values);
    for (const std::uint64_t bits : {0x8000'0000'0000'0000ULL, 0x7FF8'0000'2000'0000ULL}) {
        ASSERT_OK(saveParameterSet(folder.path("a"), {.values = {{"x", std::bit_cast<double>(bits)}}}));
        EXPECT_EQ(std::bit_cast<std::uint64_t>(
                      std::get<double>(loadParameterSet(folder.path("a"))->values.at("x"))),
                  bits);
    }
}

TEST(BackupFile, TheSampleOfVersionTwoOpensWholeWithAndWithoutADrive) {
    const ParameterSet set = loadParameterSet(sampleFile("version2")).value();
    EXPECT_EQ(join({set.machine, set.axis, set.model, set.firmware, set.serial}, "|"),
              "Saw 2|Feed|TGZD-320-05-14-ETH|1.2|77");
    EXPECT_THAT(set.faults, testing::ElementsAre("axis 2: Following error"));
    EXPECT_EQ(set.referenceMove->curves.at(0).values, (std::vector<double>{0, 1.5, 0}));
    VirtualBench bench;
    const std::unique_ptr<Device> offline = bench.workbench.openOffline(set).value();
    EXPECT_EQ(offline->reading("Axis2.V-K").value, Value(std::int64_t{90'000}));
    const ParameterSet again = bench.await(backUp(*offline, {})).value();
    EXPECT_EQ(again.values, set.values);
    EXPECT_EQ(again.places, set.places);
    EXPECT_EQ(again.missing.at("C-CAN_Baudrate"), "its address is unknown");
    EXPECT_EQ(again.machine + again.created, "Saw 2" + set.created);
    EXPECT_TRUE(again.referenceMove);
}

TEST(BackupFile, EveryTruncationAndEveryChangedByteIsRefusedOrChangesNothing) {
    const std::string good = readFile(sampleFile("version2"), kMebibyte).value();
    const QJsonObject content = toJson(loadParameterSet(sampleFile("version2")).value());
    const TemporaryFolder folder;
    // Without the flush of an atomic save, which would take most of the time.
    const auto load = [path = folder.path("bad")](const std::string& bytes) {
        std::remove(path.c_str());
        EXPECT_EQ(messageOf(appendToFile(path, bytes)), "");
        return loadParameterSet(path);
    };
    for (std::size_t length = 1; length <= good.rfind('}'); ++length) {
        EXPECT_FAILS(load(good.substr(0, length)), "cut short") << length;
    }
    for (std::size_t at = 0; at < good.size(); ++at) {
        for (const int flipped : {0x01, 0x03, 0x20, 0x80}) {
            std::string bad = good;
            bad[at] = static_cast<char>(bad[at] ^ flipped);
            if (const Result<ParameterSet> set = load(bad)) {
                EXPECT_EQ(toJson(*set), content) << at;
                EXPECT_FALSE(set->checksum.empty()) << at;
            }
        }
    }
}

TEST(BackupFile, MayBeEditedByHandOnceItsChecksumIsGone) {
    QJsonObject object = toJson({.values = {{"speed_kp", 5.0}}});
    object["values"] = QJsonObject{{"Speed_Kp", 6}};
    EXPECT_FAILS(parameterSetFromJson(object), "delete the \"checksum\" line");
    object.remove("checksum");
    SpareRig rig("tga:sim");
    EXPECT_TRUE(
        rig.await(restore(*rig.device, parameterSetFromJson(object).value(), {})).value().isComplete());
    EXPECT_EQ(rig.simulatorOf(*rig.device).drive().peek(0x1D8), 1966);
    object["values"] = QJsonObject{{"Speed_Kp", 6}, {"speed_kp", 7}};
    EXPECT_FAILS(parameterSetFromJson(object), "twice");
}

TEST(BackupFile, ThoseOfVersionOneRestoreWhole) {
    for (const auto& [address, file] :
         {std::pair("tga:sim?strict=1", sourcePath("tests/app/device/version1.sdparams")),
          {"ethercat:sim", sampleFile("version1-tgz-on-ethercat")},
          {"ethercat:sim?slave=1", sampleFile("version1-ethercat")}}) {
        const ParameterSet set = loadParameterSet(file).value();
        VirtualBench bench;
        const std::unique_ptr<Device> device = bench.connected(address);
        ASSERT_OK(device->takeControl());
        if (set.family == "ethercat") {
            ASSERT_OK(bench.await(device->write("0x6085.0:u32", std::int64_t{123'456})));
        }
        const RestoreReport report = bench.await(restore(*device, set, {})).value();
        for (const RestoreRow& row : report.rows) {
            EXPECT_NE(row.outcome, RestoreRow::Outcome::NotWritten)
                << file << " " << row.name << ": " << row.reason;
        }
        EXPECT_TRUE(report.isComplete());
        EXPECT_EQ(report.rows.size(), set.values.size());
        if (set.family == "ethercat") {
            EXPECT_EQ(bench.await(device->read("0x6085.0:u32")), set.values.at("quick_stop_deceleration"));
        }
        EXPECT_EQ(bench.await(backUp(*bench.workbench.openOffline(set).value(), {})).value().values,
                  set.values);
    }
}

/// Two of a maker's objects, and one of the profile's.
Dictionary threeObjects(const std::string& family) {
    Dictionary dictionary(family);
    for (const auto& [name, index] : {std::pair("Gain", 0x2001U), {"Limit", 0x2002U}, {"Ramp", 0x6083U}}) {
        dictionary.put({.name = name,
                        .label = name,
                        .kind = ParameterKind::Setting,
                        .address = index,
                        .subIndex = 0,
                        .type = {32, true},
                        .scale = 1,
                        .max = 100});
    }
    return dictionary;
}

TEST(Matching, GoesByNameOrAddressAndSaysSoWheneverTheyDisagree) {
    const auto adapt = [](const std::string& family, const std::string& name, const std::string& place,
                          const std::string& firmware = "1") {
        const ParameterSet set{
            .family = family, .firmware = "1", .values = {{name, 5.0}}, .places = {{name, place}}};
        const ParameterSet adapted = adaptedTo(threeObjects(family), set, firmware);
        const std::string matched = adapted.values.begin()->first;
        return matched + (adapted.remarks.contains(matched) ? " | " + adapted.remarks.at(matched) : "");
    };
    using testing::StartsWith;
    EXPECT_EQ(adapt("tgz", "gain", "0x2001.0:i32"), "Gain");
    EXPECT_THAT(adapt("tgz", "My gain", "0x2001.0:u32"), StartsWith("Gain | Matched by its address"));
    EXPECT_THAT(adapt("tgz", "Gain", "0x2002.0:i32", "2"), StartsWith("Gain | Matched by name"));
    EXPECT_EQ(adapt("tgz", "Old", "0x2001.0:i32", "2"),
              "Old | The file had it at 0x2001.0, where this drive has \"Gain\".");
    EXPECT_THAT(adapt("tgz", "Short", "0x2001.0:i16"), StartsWith("Short | "));
    EXPECT_THAT(adapt("canopen", "Gain", "0x2002.0:i32"), StartsWith("Limit | Matched by its address"));
    EXPECT_EQ(adapt("canopen", "Gain", "0x2009.0:i32"), "Gain (of the file) | The file had it at 0x2009.0.");
    EXPECT_THAT(adapt("canopen", "Acceleration", "0x6083.0:u32", "2"), StartsWith("Ramp | "));
}

TEST(Compare, TwoReferenceMovesOnTheWayOut) {
    // At 0.75 s the old drive was at 0.75 rev. The late return does not count.
    const ReferenceMove kept{.timesS = {0, 1, 2, 3}, .curves = {{"position", "rev", {0, 1, 1, 0}}}};
    const ReferenceMove fresh{.timesS = {0, 0.75, 1.5, 2.9},
                              .curves = {{"position", "rev", {0, 0.5, 1.25, 1}}}};
    EXPECT_THAT(
        compareMoves(kept, fresh),
        testing::ElementsAre(
            "Position: peak 1.25 rev, in the backup 1 rev. On the way out they are at most 0.25 rev apart."));
}

TEST(Compare, TellsEachKindOfDifference) {
    const ParameterSet drive{
        .values = {{"speed_kp", 10.0}, {"speed_ki", 5.0}, {"position_kp", 4.0}, {"max_speed", 600.0}},
        .missing = {{"motor_poles", "its address is unknown"}}};
    const ParameterSet file{.values = {{"speed_kp", 20.0},
                                       {"speed_ki", 150.0},
                                       {"max_speed", std::int64_t{600}},
                                       {"motor_poles", std::int64_t{8}},
                                       {"actual_speed", 1.0}}};
    std::vector<std::string> lines;
    for (const Difference& each : compare(Dictionary::builtIn("tga"), drive, file)) {
        lines.push_back(join({each.name, each.leftText, each.rightText, describe(each.kind)}, "|"));
    }
    EXPECT_THAT(lines,
                testing::ElementsAre("position_kp|4 %|missing|new", "speed_kp|10 %|20 %|changed",
                                     "speed_ki|5 %|150 %|out of range", "motor_poles|missing|8|missing",
                                     "actual_speed|missing|1 rpm|read-only"));
    EXPECT_FAILS(defaultsFor(Dictionary::builtIn("tga"), drive), "No default");
}

}  // namespace
}  // namespace servodesk::test
