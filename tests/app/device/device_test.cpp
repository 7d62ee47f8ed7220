#include "app/backup/backup.h"
#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "protocols/tga/framing.h"
#include "tests/support/paths.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

Result<> useMap(TgaRig& rig, const std::string& text) {
    const TemporaryFolder folder;
    return writeFile(folder.path("map.csv"), text).and_then([&] {
        return rig.device->useAddressMap(folder.path("map.csv"));
    });
}

TEST(Device, WritesAreReadBackJournalledAndUndoable) {
    TgaRig rig;
    ASSERT_OK(rig.set("speed_kp", 20.0));
    EXPECT_EQ(rig.drive.peek(0x1D8), 6553);
    const JournalEntry entry = rig.workbench.journal().entries().back();
    EXPECT_EQ(entry.parameter + ", " + entry.before + ", " + entry.after + entry.failure,
              "Speed Kp, 10 %, 20 %");
    ASSERT_OK(rig.set("max_speed", 100.0));
    ASSERT_OK(rig.enable());
    EXPECT_FAILS(rig.await(rig.device->undo()), "power stage off");
    ASSERT_OK(rig.await(rig.axis.disable()));
    ASSERT_OK(rig.await(rig.device->undo()));
    EXPECT_EQ(rig.device->undoText(), "Speed Kp: 20 % to 10 %");
    ASSERT_OK(rig.enable());
    ASSERT_OK(rig.await(rig.device->undo()));
    EXPECT_EQ(rig.drive.peek(0x1D8), 3277);
    EXPECT_EQ(rig.drive.peek32(0x1D2), 858993459);
    EXPECT_THAT(rig.device->unstoredSettings(), testing::IsEmpty());
}

TEST(Device, ItsAddressMapCannotChangeUnderARestore) {
    TgaRig rig;
    const std::string map = "name,address,type\nspare_word,0x3000,u16\n";
    {
        const Subscription restoring = rig.device->remind(Device::Reminder::HalfWritten, "half");
        EXPECT_FAILS(useMap(rig, map), "a restore is running");
        EXPECT_FALSE(rig.device->dictionary().find("spare_word"));
    }
    ASSERT_OK(useMap(rig, map));
    EXPECT_TRUE(rig.device->dictionary().find("spare_word"));
}

TEST(Device, ADriveThatDoesNotTakeAValueIsFoundOut) {
    TgaRig rig;
    rig.drive.onAccess = [&rig](const sim::MemoryAccess&) { rig.drive.poke(0x1D8, 3277); };
    EXPECT_FAILS(rig.set("speed_kp", 20.0), "20 % was written, but 10 % reads back");
    EXPECT_THAT(rig.workbench.journal().entries().back().failure, testing::HasSubstr("reads back"));
    EXPECT_FAILS(rig.set("speed_kp", 101.0), "out of range");
    EXPECT_FAILS(rig.set("actual_speed", 1.0), "read-only");
}

TEST(Device, SaysWhichChangesARestartOfTheDriveHasLost) {
    TgaRig rig;
    std::string told;
    const Subscription listening =
        rig.device->notice.connect([&told](Severity, const std::string& text) { told += text; });
    ASSERT_OK(rig.set("speed_kp", 25.0));
    for (const bool restarts : {false, true}) {
        rig.simulator.unplug();
        if (restarts) {
            rig.drive.powerCycle();
        }
        rig.wait(1);
        rig.simulator.plug();
        rig.wait(2);
        EXPECT_EQ(told.find("Speed Kp was 25 % and is 10 %") != std::string::npos, restarts) << told;
    }
}

TEST(Device, InventedAddressesLockAgainWhenARealDriveTakesTheSimulatorsPlace) {
    TgaRig rig;
    const Subscription watched = rig.device->watch({"dc_bus", "motor_poles"});
    Acquisition acquisition(*rig.device);
    acquisition.setChannels({"dc_bus"});
    ASSERT_OK(acquisition.start());
    rig.wait(0.5);
    EXPECT_EQ(rig.device->reading("dc_bus").value, Value(24.0));

    rig.simulator.unplug();
    rig.wait(0.5);
    rig.axis.stop();
    rig.simulator.wire().onSerialReply = [](sim::SerialReply& reply) {
        reply.content = reply.request == Bytes{0xD1, 0xB0, 0x01} ? tga::frame(Bytes{0, 7, 1}) : reply.content;
    };
    rig.accesses.clear();
    rig.simulator.plug();
    rig.wait(3);
    EXPECT_EQ(rig.device->identity().firmware, "263");
    EXPECT_FALSE(rig.device->identity().simulated);
    EXPECT_FALSE(rig.device->isControlled());
    EXPECT_EQ(rig.device->reading("dc_bus").quality, Quality::Unknown);
    EXPECT_FAILS(rig.await(rig.device->read("dc_bus")), "address map");
    EXPECT_TRUE(rig.await(backUp(*rig.device, {})).value().isPartial());
    for (const sim::MemoryAccess& access : rig.accesses) {
        ASSERT_LT(access.address, 0x300);
        ASSERT_FALSE(access.isWrite);
    }
}

TEST(Device, InputsAndOutputsComeFromTheMonitoringFrameOnCan) {
    TgaRig rig("tga-can:sim?node=9&strict=1");
    rig.drive.setInputs(0x85);
    rig.wait(0.1);
    EXPECT_EQ(rig.get("inputs"), Value(std::int64_t{0x85}));
    EXPECT_FALSE(rig.device->dictionary().find("outputs")->hasBit(rig.get("outputs"), "out2"));
    ASSERT_OK(rig.enable());
    EXPECT_TRUE(rig.device->dictionary().find("outputs")->hasBit(rig.get("outputs"), "out2"));
}

TEST(AddressMap, SuppliesAddressesCodesAndNamesOfTheUsersOwn) {
    TgaRig rig("tga:sim?strict=1");
    rig.drive.poke(0x1000, 2415);
    rig.drive.poke32(0x1002, -7);
    ASSERT_OK(useMap(
        rig,
        "Variables of our TGA\r\n\r\nName;Address;Type;Scale;Code;Unit;Kind\r\nDC_Bus;$1000;I16;100,0\r\n"
        "mine;1002h;i32;0,5;;mm;setting\r\nmotor_poles;100A;u16\r\ncommand.reset;;;;6\r\nfaults.overload;;;;"
        "4\r\ni2t_limit\r\n"));
    EXPECT_EQ(rig.get("dc_bus"), Value(24.15));
    EXPECT_EQ(rig.get("mine"), Value(-14.0));
    ASSERT_OK(rig.set("motor_poles", std::int64_t{8}));
    EXPECT_EQ(rig.drive.peek(0x100A), 8);
    EXPECT_EQ(rig.device->dictionary().find("dc_bus")->evidence, Evidence::UserFile);
    ASSERT_OK(rig.device->checkAvailable("command", "reset"));
    EXPECT_FAILS(rig.device->checkAvailable("i2t_limit"), "not public");
    EXPECT_EQ(rig.await(backUp(*rig.device, {})).value().values.at("mine"), Value(-14.0));
    rig.drive.setFaultCause(sim::TgaFault::Overload, true);
    rig.wait(0.5);
    EXPECT_EQ(rig.axis.faults().at(0).label, "Motor overload");
}

TEST(AddressMap, ABadRowIsNamedAndNothingOfTheMapIsUsed) {
    TgaRig rig("tga:sim?strict=1");
    for (const auto& [row, cause] : {std::pair("i2t_limit,0196,u16,,", "hex or decimal"),
                                     {"i2t_limit,1.00E+02,u16,,", "hex or decimal"},
                                     {"i2t_limit,0x10000,u16,,", "0x0000 to 0xFFFF"},
                                     {"i2t_limit,0x1001,f32,,", "i16, u16"},
                                     {"dc_bus,0x1001,i16,,", "a scale is needed"},
                                     {"dc_bus,0x1001,i16,0,", "scale 0"},
                                     {"i2t_limit,0x1D5,u16,,", "overlaps acceleration"},
                                     {"node_id,0x1001,u16,,", "line 2 has this name"},
                                     {"command.reset,,,,2", "command.enable has the same code"},
                                     {"faults.overload,,,,16", "bit's number"},
                                     {"command.explode,,,,9", "no such code"},
                                     {"task1_position,0xFFFF,i32,,", "beyond"}}) {
        const Result<> used =
            useMap(rig, std::string("name,address,type,scale,code\nnode_id,0x1000,u16,,\n") + row);
        EXPECT_FAILS(used, cause);
        EXPECT_FAILS(used, "line 3");
        EXPECT_FALSE(rig.device->checkAvailable("node_id"));
    }
}

TEST(AddressMap, DoubtfulScalesAndAMisplacedPositionCounterAreRefused) {
    TgaRig rig("tga:sim?strict=1");
    EXPECT_FAILS(
        useMap(rig, "name;address;type;scale\ndc_bus;0x1000;i16;100,5\nanalogue_input;0x1001;i16;1.000\n"),
        "thousands");
    EXPECT_FAILS(useMap(rig, "name,address\nactual_position,0x1D4\n"), "overlaps acceleration");
    ASSERT_OK(useMap(rig, "name,address,type\nrotor_angle,0x196,u16\n"));
}

TEST(AddressMap, TheSimulatorsMapLeavesNothingBlank) {
    const TgaRig rig;
    EXPECT_THAT(withBlankRows({}, rig.device->dictionary()), testing::IsEmpty());
    EXPECT_GT(withBlankRows({}, Dictionary::builtIn("tga")).size(), 150U);
}

}  // namespace
}  // namespace servodesk::test
