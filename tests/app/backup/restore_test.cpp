// The rules of a restore that the whole replacement does not reach.
#include <QDir>

#include "app/backup/commissioning.h"
#include "app/backup/compare.h"
#include "app/backup/recovery.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_words.h"
#include "app/backup/write_order.h"
#include "app/device/eeprom.h"
#include "app/ethercat/bus_service.h"
#include "app/ethercat/wires.h"
#include "app/files/file_io.h"
#include "app/motion/motion_service.h"
#include "app/tga/tga_link.h"
#include "app/tgz/tgz_device.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/tga/can_port.h"
#include "protocols/tga/serial_port.h"
#include "tests/support/spare_rig.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Value count(std::int64_t number) {
    return number;
}

const ParameterSet kThreeGains{.values = {{"position_kp", 11.0}, {"speed_kp", 12.0}, {"speed_ki", 13.0}}};

/// Drives that outlive the programs which talk to them, on ports that are not "sim".
class TwoRuns : public testing::Test, protected VirtualBench {
public:
    ~TwoRuns() override { QDir(QString::fromStdString(userDataPath("restores"))).removeRecursively(); }

protected:
    /// A new run of the program, with nothing but the disk in common with the last.
    Device& run(sim::TgaSimulator& simulator, const std::string& port) {
        device.reset();
        journal = std::make_unique<Journal>();
        auto handle = std::make_shared<tga::PortHandle>(clock, clock, [&] {
            return std::make_unique<tga::SerialPort>(clock, workbench.sharedTraffic(), port,
                                                     simulator.serialCable(), std::nullopt);
        });
        clock.advance(std::chrono::milliseconds(1));
        device = std::make_unique<Device>(
            DeviceAddress{"tga", port},
            std::make_unique<tga::TgaLink>(handle, tga::PortSettings{.port = port}), clock, *journal);
        EXPECT_EQ(messageOf(await(device->connect()).and_then([this] { return device->takeControl(); })), "");
        return *device;
    }

    void cutARestoreAtTheSecondWrite() {
        int writes = 0;
        drive.drive().onAccess = [&](const sim::MemoryAccess& access) {
            if (access.isWrite) {
                EXPECT_EQ(listAllRecords(*journal).size(), 1U);
                drive.wire().cut = ++writes == 2 ? sim::WireCut::BothWays : sim::WireCut::None;
            }
        };
        EXPECT_FALSE(await(restore(run(drive, "usb0"), kThreeGains, {})).value().isComplete());
        drive.drive().onAccess = nullptr;
        drive.wire().cut = sim::WireCut::None;
    }

    sim::TgaSimulator drive{clock, {.strict = true}};
    std::unique_ptr<Journal> journal;
    std::unique_ptr<Device> device;
};

TEST_F(TwoRuns, AHalfRestoredDriveStaysOffByEveryWayUntilTheRestoreIsRunAgain) {
    cutARestoreAtTheSecondWrite();
    Device& again = run(drive, "usb0");
    EXPECT_FAILS(await(again.axis()->enable()), "only part of it");
    for (const auto& [name, value] : Values{{"command", "enable"},
                                            {"0x1ED:i16", count(2)},
                                            {"0x1ED:u32", count(2)},
                                            {"0x1EC:i32", count(0x20000)},
                                            {"enable_after_reset", "on"}}) {
        EXPECT_FAILS(await(again.write(name, value)), "cannot be enabled") << name;
    }
    std::vector<std::string> lines;
    const RecoveryView view = await(inspectRestore(again, {})).value();
    lines.reserve(view.rows.size());
    for (const RestoreRow& row : view.rows) {
        lines.push_back(row.name + (row.outcome == RestoreRow::Outcome::Written ? " written" : " not"));
    }
    EXPECT_THAT(lines, ElementsAre("position_kp written", "speed_kp written", "speed_ki not"));
    ASSERT_OK(await(restore(again, {.values = {{"max_speed", 500.0}}}, {})));
    EXPECT_FAILS(again.checkFitToEnable(), "only part of it");
    EXPECT_FALSE(drive.drive().hasTorque());
    EXPECT_TRUE(await(restore(again, kThreeGains, {})).value().isComplete());
    ASSERT_OK(await(run(drive, "usb0").axis()->enable()));
}

TEST_F(TwoRuns, OnAnotherPortItIsKnownByItsSettingsAndItsNeighbourIsNot) {
    cutARestoreAtTheSecondWrite();
    sim::TgaSimulator neighbour(clock, {.strict = true});
    ASSERT_OK(run(neighbour, "usb2").checkFitToEnable());
    Device& moved = run(drive, "usb1");
    EXPECT_FAILS(moved.checkFitToEnable(), "only part of it");
    EXPECT_FAILS(await(rollBackRestore(moved, {})), "Only the settings suggest");
    ASSERT_OK(await(rollBackRestore(moved, {}, true)));
    EXPECT_EQ(drive.drive().peek(0x1D8), 3277);
    ASSERT_OK(run(drive, "usb0").checkFitToEnable());
}

TEST_F(TwoRuns, AnotherDriveOnTheSameCableIsNotResumedUnasked) {
    cutARestoreAtTheSecondWrite();
    sim::TgaSimulator other(clock, {.strict = true});
    other.drive().poke(0x1DC, 999);
    EXPECT_FAILS(await(resumeRestore(run(other, "usb0"), {})), "may be another drive");
    EXPECT_EQ(other.drive().peek(0x1D8), 3277);
    device.reset();
}

TEST_F(TwoRuns, ADamagedRecordBlocksItsFamilyUntilItIsDiscarded) {
    cutARestoreAtTheSecondWrite();
    ASSERT_OK(writeFile(listAllRecords(*journal).at(0)->path, "{"));
    EXPECT_FAILS(run(drive, "usb1").checkFitToEnable(), "unreadable");
    ASSERT_OK(removeRecord(*device->restoreGuard().record()));
    ASSERT_OK(device->checkFitToEnable());
}

TEST_F(TwoRuns, NothingIsWrittenIfTheRecordCannotBe) {
    ASSERT_OK(writeFile(userDataPath("restores"), "in the way"));
    EXPECT_FAILS(await(restore(run(drive, "usb0"), kThreeGains, {})), "could not be noted");
    EXPECT_EQ(drive.drive().peek(0x1D8), 3277);
    QFile::remove(QString::fromStdString(userDataPath("restores")));
}

TEST(Replacing, APowerCycleThatWasOnlyClaimedProvesNothing) {
    SpareRig spare("tgz:sim?strict=1");
    const ParameterSet set{.family = "tgz", .values = {{"V-K", count(120'000)}}};
    const RestoreReport written =
        spare.await(restore(*spare.device, set, {.goal = RestoreGoal::Eeprom})).value();
    EXPECT_THAT(manualStepOf(*written.record, *spare.device), HasSubstr("maker's program"));
    EXPECT_FAILS(spare.await(verifyRestore(*spare.device, {})), "not the next step");
    ASSERT_OK(spare.await(noteStoredByHand(*spare.device, {})));
    EXPECT_THAT(spare.await(verifyRestore(*spare.device, {})).value().problem,
                HasSubstr("has not restarted"));
    // Nor was it stored.
    spare.cyclePower();
    EXPECT_EQ(spare.await(verifyRestore(*spare.device, {})).value().record->stage, RestoreStage::Forgotten);
    for (const char* name : {"K-Command", "Axis2.K-Command", "0x3100.0:u32"}) {
        EXPECT_FAILS(spare.await(spare.device->write(name, count(1))), "cannot be enabled") << name;
    }
    const RestoreReport accepted =
        spare.followInstructions(spare.await(acceptDifferences(*spare.device, {})).value());
    EXPECT_THAT(stateOf(*accepted.record), testing::StartsWith("Partly restored"));
    EXPECT_TRUE(accepted.record->gaps.contains("V-K"));
    ASSERT_OK(spare.device->checkFitToEnable());
}

TEST(Replacing, ASpareWhoseProgramStartsByItselfIsRestartedOnlyWithItsHardwareEnableOff) {
    SpareRig spare("canopen:sim?node=1");
    spare.set({{"C-UserProgStart", count(1)}});
    const ParameterSet set{.family = "tgz", .values = {{"V-K", count(120'000)}}};
    const RestoreReport report =
        spare.await(restore(*spare.device, set, {.goal = RestoreGoal::Replacement})).value();
    EXPECT_THAT(report.problem, HasSubstr("was not restarted"));
    EXPECT_FAILS(spare.await(spare.device->write("0x6840.0:u16", count(0x0F))), "cannot be enabled");
    spare.setHardwareEnable(false);
    EXPECT_EQ(spare.await(verifyRestore(*spare.device, {})).value().record->stage, RestoreStage::Restored);
    EXPECT_EQ(spare.settings().values.at("C-UserProgStart"), count(0));
}

TEST(Replacing, TheSpareKeepsItsCalibrationAndANewMotorItsAlignment) {
    const ParameterSet set{.values = {{"analogue_offset", 0.25}, {"resolver_align", 30.0}}};
    const auto outcomes = [&set](const RestoreOptions& options) {
        SpareRig spare("tga:sim");
        EXPECT_EQ(messageOf(spare.await(restore(*spare.device, set, options))), "");
        const Values now = spare.settings().values;
        return toText(now.at("analogue_offset")) + " " + toText(now.at("resolver_align"));
    };
    EXPECT_EQ(outcomes({}), "0.25 30");
    EXPECT_EQ(outcomes({.goal = RestoreGoal::Replacement}), "0 30");
    EXPECT_EQ(outcomes({.goal = RestoreGoal::Replacement, .isNewMotor = true}), "0 0");
}

/// One station that reaches the drives at the ends of two cables.
class ForkedCable : public CanBus {
public:
    ForkedCable(sim::TgaSimulator& first, sim::TgaSimulator& second)
        : ends_{first.canCable(500'000), second.canCable(500'000)} {}

    void open(std::function<void(Result<>)> done) override {
        for (const auto& end : ends_) {
            end->onFrame = [this](const CanFrame& frame) { onFrame(frame); };
            end->open([](const Result<>&) {});
        }
        done({});
    }
    void close() override {}
    void send(const CanFrame& frame) override {
        for (const auto& end : ends_) {
            end->send(frame);
        }
    }

private:
    std::array<std::unique_ptr<CanBus>, 2> ends_;
};

TEST(Replacing, AnotherModelIsInDoubtAndATakenNodeIsAnObstacle) {
    VirtualBench bench;
    sim::TgaSimulator fresh(bench.clock, {.node = 1});
    sim::TgaSimulator old(bench.clock, {.node = 3});
    auto port = std::make_shared<tga::PortHandle>(bench.clock, bench.clock, [&] {
        return std::make_unique<tga::CanPort>(bench.clock, bench.workbench.sharedTraffic(), "sim",
                                              std::make_unique<ForkedCable>(fresh, old));
    });
    const DeviceAddress address = DeviceAddress::parse("tga-can:sim?node=1").value();
    Device spare(address, std::make_unique<tga::TgaLink>(port, tga::PortSettings::from(address).value()),
                 bench.clock, bench.workbench.journal());
    ASSERT_OK(bench.await(spare.connect()).and_then([&spare] { return spare.takeControl(); }));
    const ParameterSet set{.firmware = "263", .values = {{"node_id", count(3)}}, .model = "TGA-48"};
    const auto findings = [&] {
        std::string text;
        for (const SpareFinding& finding :
             bench.await(checkSpare(spare, set, bench.await(backUp(spare, {})).value()))) {
            text += std::to_string(static_cast<int>(finding.weight)) + " " + finding.text + "\n";
        }
        return text;
    };
    EXPECT_THAT(findings(), testing::AllOf(testing::StartsWith("2 Another drive answers"),
                                           HasSubstr("1 The values were saved from the model TGA-48"),
                                           HasSubstr("1 The values were saved from firmware 263")));
    EXPECT_THAT(bench.await(restore(spare, set, {.goal = RestoreGoal::Eeprom})).value().problem,
                HasSubstr("was not restarted"));
    old.wire().cut = sim::WireCut::BothWays;
    EXPECT_THAT(findings(), HasSubstr("node=3, where nothing answers"));
    EXPECT_EQ(bench.await(verifyRestore(spare, {})).value().record->stage, RestoreStage::Restored);
}

TEST(Replacing, APolledDriveIsFollowedToItsNewNodeWheneverThePollFalls) {
    for (const auto& [address, set] :
         {std::pair("tga-can:sim?node=1", ParameterSet{.values = {{"node_id", count(3)}}}),
          {"canopen:sim?node=1", ParameterSet{.family = "tgz", .values = {{"C-ID", count(3)}}}}}) {
        for (int delayMs = 0; delayMs < 100; delayMs += 35) {
            VirtualBench bench;
            const std::unique_ptr<Device> device = bench.connected(address);
            bench.clock.advance(std::chrono::milliseconds(delayMs));
            ASSERT_OK(device->takeControl());
            EXPECT_EQ(bench.await(restore(*device, set, {.goal = RestoreGoal::Eeprom})).value().problem, "")
                << address;
            EXPECT_EQ(device->address().option("node"), "3");
        }
    }
}

TEST(Replacing, ATgzBackupCrossesFromEachLinkToEachOther) {
    const std::vector<std::string> links{"tgz:sim?strict=1", "canopen:sim?node=1&strict=1", "ethercat:sim"};
    const Values changes{
        {"V-K", count(120'000)}, {"Axis2.P-K", count(61'000)}, {"P-MaxAngleError", count(0xF000'0000)}};
    for (const std::string& from : links) {
        SpareRig old(from);
        old.set(changes);
        const ParameterSet backup = old.settings();
        for (const std::string& to : links) {
            SpareRig spare(to);
            const RestoreReport report = spare.await(restore(*spare.device, backup, {})).value();
            const Values now = spare.settings().values;
            for (const auto& [name, value] : changes) {
                EXPECT_EQ(now.at(name), value) << from << " to " << to;
            }
            for (const RestoreRow& row : report.rows) {
                // Only what the other link does not reach may be left, and UDP reaches the least.
                EXPECT_TRUE(row.outcome != RestoreRow::Outcome::NotWritten ||
                            (!now.contains(row.name) && from != links[0]))
                    << from << " to " << to << ": " << row.name << ": " << row.reason;
            }
        }
    }
}

TEST(Backing, AWholeTgzTakesAtMostThreeUdpExchanges) {
    SpareRig rig("tgz:sim?strict=1");
    int exchanges = 0;
    tgz::simulatorOf(*rig.device)->udpWire().onRequest = [&exchanges](auto) { ++exchanges; };
    ASSERT_OK(rig.await(backUpWithHistory(*rig.device, {})));
    EXPECT_THAT(exchanges, testing::AllOf(testing::Ge(1), testing::Le(3)));
    tgz::simulatorOf(*rig.device)->udpWire().onRequest = nullptr;
}

TEST(Backing, NotesTheFaultsOfTheMoment) {
    SpareRig tga("tga:sim");
    tga.simulatorOf(*tga.device).drive().setFaultCause(sim::TgaFault::Resolver, true);
    tga.clock.advance(std::chrono::milliseconds(50));
    EXPECT_THAT(tga.settings().faults, ElementsAre("Resolver error"));
    for (const char* address : {"tgz:sim", "canopen:sim?node=1"}) {
        SpareRig rig(address);
        rig.set({{rig.device->dictionary().findAt(0x3F03)->name, count(1 << 15)}});
        EXPECT_THAT(rig.settings().faults, ElementsAre(testing::StartsWith("axis 2: "))) << address;
    }
}

TEST(WriteOrder, APdoIsChangedInTheOrderOfCia301AndTheNodeComesLast) {
    SpareRig rig("canopen:sim?node=1");
    const Dictionary& dictionary = rig.device->dictionary();
    const auto at = [&](std::uint32_t index, std::uint8_t sub) {
        return dictionary.findAt(index, sub)->name;
    };
    const Values present{{at(0x1800, 1), count(0x181)},
                         {at(0x1800, 2), count(1)},
                         {at(0x1A00, 0), count(1)},
                         {at(0x1A00, 1), count(0x60410010)},
                         {"C-ID", count(1)},
                         {"V-K", count(1)},
                         {"D-Mode", count(0)},
                         {"Axis2.D-Mode", count(2)}};
    const Values target{{at(0x1800, 2), count(255)}, {at(0x1A00, 1), count(0x60640020)},
                        {"C-ID", count(2)},          {"V-K", count(2)},
                        {"D-Mode", count(3)},        {"Axis2.D-Mode", count(0)}};
    std::vector<std::string> steps;
    for (const PlannedWrite& write : orderWrites(dictionary, present, target, {})) {
        steps.push_back(write.parameter->placeText() + "=" +
                        formatHex(static_cast<std::uint64_t>(*write.parameter->toRaw(write.value)), 1));
    }
    EXPECT_THAT(steps, ElementsAre("0x2403.0=0x0", "0x2700.0=0x2", "0x2303.0=0x3", "0x1800.1=0x80000181",
                                   "0x1A00.0=0x0", "0x1800.2=0xFF", "0x1A00.1=0x60640020", "0x1A00.0=0x1",
                                   "0x1800.1=0x181", "0x200D.0=0x2"));
}

TEST(WriteOrder, APdoWithARefusedEntryStaysInvalid) {
    SpareRig rig("canopen:sim?node=1");
    const auto at = [&](std::uint32_t index, std::uint8_t sub) {
        return rig.device->dictionary().findAt(index, sub)->name;
    };
    const ParameterSet set{.family = "tgz", .values = {{at(0x1600, 1), count(0x12340020)}}};
    EXPECT_FALSE(rig.await(restore(*rig.device, set, {})).value().isComplete());
    EXPECT_EQ(rig.settings().values.at(at(0x1400, 1)), count(0x80000201));
}

TEST(CoeRestore, NeedsEveryAxisOfTheSlaveOff) {
    SpareRig rig("ethercat:sim");
    const std::shared_ptr<ethercat::Line> line = rig.workbench.ethercatLines().open("sim").value();
    sim::EthercatChain& chain = static_cast<sim::EthercatWire&>(line->wire()).chain();
    chain.setObject(0, 0x3200, 0, 1);
    chain.advance(std::chrono::milliseconds(300));
    ASSERT_TRUE(chain.hasTorque(0, 1) && !chain.hasTorque(0, 0));
    const std::int64_t gain = chain.object(0, 0x2700);
    EXPECT_FAILS(rig.await(restore(*rig.device, {.family = "tgz", .values = {{"V-K", count(gain + 1)}}}, {})),
                 "power stage off");
    EXPECT_EQ(chain.object(0, 0x2700), gain);
}

TEST(CoeRestore, ASlaveThatIsNotRestoredYetIsNotEnabledByTheCore) {
    VirtualBench bench;
    std::unique_ptr<Device> slave = bench.connected("ethercat:sim");
    ASSERT_OK(slave->takeControl());
    const ParameterSet set{.family = "tgz", .values = {{"V-K", count(120'000)}}};
    const RecordRef record = bench.await(restore(*slave, set, {.goal = RestoreGoal::Eeprom})).value().record;
    slave.reset();
    const std::unique_ptr<Device> servo = bench.connected("core:sim?servo=1");
    const std::unique_ptr<Device> onOtherSlave = bench.connected("core:sim?servo=2");
    ASSERT_OK(servo->takeControl().and_then([&] { return onOtherSlave->takeControl(); }));
    ASSERT_OK(bench.await(onOtherSlave->axis()->enable()));
    EXPECT_FAILS(bench.await(servo->axis()->enable()), "Not restored yet");
    EXPECT_FALSE(bench.workbench.motion().bus().simulation()->chain().hasTorque(0, 1));
}

TEST(EepromOfALink, IsStoredAndRestartedAndKnowsWhatIsUnsaved) {
    SpareRig rig("canopen:sim?node=1");
    Device& device = *rig.device;
    EXPECT_FALSE(checkDriveCommand(device, "read_eeprom"));
    rig.set({{"V-K", count(120'000)}, {"C-ID", count(9)}});
    EXPECT_THAT(device.unstoredSettings(), ElementsAre("C-ID", "V-K"));
    ASSERT_OK(rig.await(saveToEeprom(device)));
    EXPECT_THAT(device.unstoredSettings(), testing::IsEmpty());
    rig.set({{"V-K", count(99'000)}});
    EXPECT_THAT(device.unstoredSettings(), ElementsAre("V-K"));
    ASSERT_OK(rig.await(resetDrive(device)));
    EXPECT_EQ(device.address().option("node"), "9");
    EXPECT_EQ(device.reading("V-K").value, count(120'000));
    rig.set({{"C-UserProgStart", count(1)}});
    EXPECT_FAILS(rig.await(resetDrive(device)), "enable itself");

    SpareRig udp("tgz:sim");
    EXPECT_FALSE(udp.await(saveToEeprom(*udp.device)));
    udp.set({{"V-K", count(120'000)}});
    EXPECT_THAT(udp.device->unstoredSettings(), ElementsAre("V-K"));
}

}  // namespace
}  // namespace servodesk::test
