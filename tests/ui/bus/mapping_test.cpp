#include <QComboBox>
#include <QTableWidget>

#include "app/ethercat/servo_mapping.h"
#include "app/files/file_io.h"
#include "app/motion/tgm_ini.h"
#include "tests/ui/bus/bus_fixture.h"
#include "ui/bus/mapping_table.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

using BusMapping = BusWindowTest;

TEST_F(BusMapping, ItLandsInTheIniAndOnTheBus) {
    ASSERT_TRUE(service().setLimits(0, {.speedRpm = 300}));
    becomeMaster();
    showBusPage("mapping");
    chooseIn("mapServo2", "Servo 0");
    EXPECT_THAT(textOf("mappingStatus"), HasSubstr("Servo 0 is given to two axes"));
    EXPECT_FALSE(isEnabled("mappingApply"));
    chooseIn("mapServo0", "Servo 5");
    chooseIn("mapServo1", "None");
    chooseIn("mapPdo1", "CoE velocity (0x1702)");
    EXPECT_EQ(find<QComboBox>(window, "mapPdo0").currentText(), "CoE velocity (0x1702)");
    chooseIn("mapResolution2", "16 bits, 65536 inc/rev");
    EXPECT_FALSE(hasMapping(service().settings()));

    press("mappingApply");
    confirmAndAwaitBus();
    const auto& servos = service().settings().servos;
    EXPECT_EQ(
        servos[0],
        (core::ServoSettings{
            .type = 402, .axis = 1, .resolutionBits = 16, .limits = {.speedRpm = 300}, .busPosition = 1}));
    EXPECT_EQ(servos[5], (core::ServoSettings{.type = 99, .node = 1, .axis = 1, .outputPdo = 0x1702}));
    EXPECT_EQ(service().realServos(), core::maskOf(0) | core::maskOf(5));
    EXPECT_TRUE(window.machine().isModified());
    EXPECT_FALSE(isEnabled("mappingApply"));

    press("mappingSave");
    chooseFile(folder.path("TGM.INI"));
    EXPECT_EQ(motion::readTgmIni(folder.path("TGM.INI")), service().iniText());
}

TEST_F(BusMapping, OneThatDoesNotSuitTheBusCanBeTakenOut) {
    ASSERT_TRUE(
        writeFile(folder.path("other.ini"), "[Servo_Configuration]\nServo[00].Type=9\nServo[00].Node=7\n"));
    showBusPage("mapping");
    press("mappingOpen");
    chooseFile(folder.path("other.ini"));
    press("confirm");
    press("becomeMaster");
    press("confirm");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return find(window, "busProblem").isVisible(); }));
    EXPECT_THAT(visibleText(find(window, "busProblem")), HasSubstr("No drive has the address 7"));

    press("mappingForget");
    press("confirm");
    becomeMaster();
    EXPECT_EQ(service().realServos(), 0b111U);
    EXPECT_FALSE(find(window, "busProblem").isVisible());
}

TEST_F(BusMapping, OnlyAReadableEsiFileIsKept) {
    ASSERT_TRUE(writeFile(folder.path("cut.xml"), "<EtherCATInfo><Vendor>"));
    ASSERT_TRUE(writeFile(folder.path("io.xml"),
                          "<EtherCATInfo><Vendor><Id>2</Id></Vendor><Descriptions><Devices><Device>"
                          "<Type ProductCode=\"1\" RevisionNo=\"1\">IO</Type><Name>IO</Name>"
                          "</Device></Devices></Descriptions></EtherCATInfo>"));
    showBusPage("mapping");
    press("esiAdd");
    chooseFile(folder.path("cut.xml"));
    EXPECT_THAT(dialogText(), HasSubstr("cut.xml"));
    press("cancel");
    press("esiAdd");
    chooseFile(folder.path("io.xml"));
    EXPECT_EQ(bus().esiPaths(), std::vector{folder.path("io.xml")});
    press("esiRemove");
    EXPECT_TRUE(bus().esiPaths().empty());
}

TEST(ServoMapping, DrivesThatShareAnAliasAreKnownByTheirPlace) {
    std::vector<ethercat::SlavePlan> plans;
    for (const int alias : {4, 4, 6}) {
        plans.push_back({.found = {.position = plans.size(), .alias = static_cast<std::uint16_t>(alias)},
                         .role = ethercat::SlaveRole::Cia402Drive,
                         .axes = {{}}});
    }
    std::vector<MappedAxis> axes = mappingOf(plans, {});
    EXPECT_THAT(withMapping("", axes).error().message, HasSubstr("at least one"));
    axes[1].servo = 1;
    axes[2].servo = 2;
    EXPECT_THAT(withMapping("", axes).error().message, HasSubstr("resolution of servo 1"));
    axes[1].resolutionBits = axes[2].resolutionBits = 17;
    const core::Settings settings = motion::checkTgmIni(withMapping("", axes).value()).settings;
    EXPECT_EQ(settings.servos[1],
              (core::ServoSettings{.type = 402, .axis = 1, .resolutionBits = 17, .busPosition = 1}));
    EXPECT_EQ(settings.servos[2],
              (core::ServoSettings{.type = 402, .node = 6, .axis = 1, .resolutionBits = 17}));
}

TEST_F(BusMapping, WithoutTheBusEachTypeShowsTheProcessDataThatTheMasterWouldChoose) {
    core::Settings settings;
    settings.servos[0].type = 5;
    settings.servos[1].type = 9;
    settings.servos[2].type = 99;
    settings.servos[3].type = 402;
    ui::MappingTable mapping;
    mapping.showOnly(settings);

    const auto& table = find<QTableWidget>(mapping, "busMapping");
    std::vector<std::string> shown(static_cast<std::size_t>(table.rowCount()));
    for (int row = 0; std::string & text : shown) {
        text = table.item(row++, ui::MappingTable::ProcessData)->text().toStdString();
    }
    EXPECT_THAT(shown, testing::ElementsAre("CiA 402 position", "Native (0x1721)", "CoE position (0x1701)",
                                            "CiA 402 position"));
}

}  // namespace
}  // namespace servodesk::test
