#include <gmock/gmock.h>

#include "app/backup/backup.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/device.h"
#include "tests/support/can_rig.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using canopen::NmtCommand;
using canopen::NmtState;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class CanDevice : public testing::Test, protected CanRig {
protected:
    /// From now on the drive denies having these objects.
    void deny(const std::vector<std::uint16_t>& indices) {
        simulator().canWire().onCanReply = [indices](sim::CanReply& reply) {
            std::array<std::uint8_t, 8>& data = reply.content.data;
            if (reply.content.id == 0x581 && std::ranges::count(indices, data[1] | data[2] << 8) > 0) {
                data = {0x80, data[1], data[2], data[3], 0x00, 0x00, 0x02, 0x06};
            }
        };
    }

    /// Without its type registers it is any maker's drive.
    void disguise() {
        deny({0x2000});
        ASSERT_EQ(messageOf(await(device->connect())), "");
    }

    bool becomes(Device::State state, Nanoseconds limit = 5s) {
        return clock.advanceUntil([&] { return device->state() == state; }, limit);
    }
};

TEST_F(CanDevice, ATgzIsKnownByItsTypeRegisters) {
    control("node=7&serial=4711");
    EXPECT_EQ(device->dictionary().family(), "tgz");
    EXPECT_EQ(device->identity().serial, "4711");
    EXPECT_EQ(device->identity().link, "CANopen, node 7, 500 kb/s");
    EXPECT_EQ(device->axes().size(), 2U);
    EXPECT_EQ(get("tpdo1_cob_id"), std::to_string(0x187));
    EXPECT_EQ(set("Axis2.V-K", 1234), "");
    EXPECT_EQ(get(device->dictionary().find("Axis2.V-K")->addressText()), "1234");
    EXPECT_EQ(link().tgzFirmware(), tgz::Firmware::Newer);
    EXPECT_EQ(messageOf(await(device->useOption("firmware", "older"))), "");
    EXPECT_EQ(link().tgzFirmware(), tgz::Firmware::Older);
    EXPECT_NE(messageOf(await(device->useOption("firmware", "oldest"))), "");

    observe("axes=1&strict=1");
    EXPECT_EQ(device->axes().size(), 1U);
    EXPECT_TRUE(device->identity().simulated);
    EXPECT_FALSE(device->checkAvailable("sim_fault"));
}

TEST_F(CanDevice, BadAddressesAreNamed) {
    for (const auto& [address, cause] : {std::pair{"canopen:no-such-can", "needs its node"},
                                         {"canopen:sim?node=128", "from 1 to 127"},
                                         {"canopen:sim?node=5&host=5", "cannot both be"},
                                         {"canopen:sim?bitrate=123", "not one of"},
                                         {"canopen:sim?esi=x", "no option"},
                                         {"canopen:sim?eds=missing.eds", "no file missing.eds"},
                                         {"canopen:sim?axis=0", "from 1 to 8"},
                                         {"canopen:no-such-can?node=1&strict=1", "no option"},
                                         {"canopen:/no/such/port?node=1", "choose slcan"}}) {
        EXPECT_THAT(messageOf(workbench.open(address)), HasSubstr(cause)) << address;
    }
    const std::string bus = "canopen:" + virtualCanPort() + "?adapter=virtualcan";
    const auto first = workbench.open(bus + "&node=1");
    EXPECT_TRUE(workbench.open(bus + "&node=2"));
    EXPECT_THAT(messageOf(workbench.open(bus + "&node=1")), HasSubstr("already connected"));
    EXPECT_THAT(messageOf(workbench.open(bus + "&node=2&bitrate=125000")), HasSubstr("already open"));
}

TEST_F(CanDevice, ObserveSendsNothingButReads) {
    observe();
    ASSERT_TRUE(await(device->connect()));
    const Subscription beats = link().sendHeartbeats(10ms);
    for (const std::string& refusal :
         {nmt(NmtCommand::Start), messageOf(await(link().setOperational(false))),
          messageOf(link().startSync(10ms)), messageOf(await(link().sendSync({}))), set("V-K", 5),
          messageOf(await(link().sendStorageCommand(StorageCommand::Store, {}))),
          messageOf(await(link().sendStorageCommand(StorageCommand::Restart, {})))}) {
        EXPECT_THAT(refusal, HasSubstr("Take control"));
    }
    device->stop();
    EXPECT_TRUE(await(link().learnPdos()));
    clock.advance(1s);
    EXPECT_GT(sent.size(), 50U);
    EXPECT_EQ(countChanges(), 0);
}

TEST_F(CanDevice, SyncAndOurHeartbeatEndWithControl) {
    control();
    EXPECT_THAT(messageOf(link().startSync(1ms)), HasSubstr("from 2 to 1000 ms"));
    ASSERT_TRUE(link().startSync(10ms));
    const Subscription beats = link().sendHeartbeats(100ms);
    clock.advance(995ms);
    EXPECT_EQ(countSent(0x080), 100);
    EXPECT_EQ(countSent(0x77F), 10);
    ASSERT_TRUE(await(device->releaseControl()));
    clock.advance(0ms);
    sent.clear();
    clock.advance(1s);
    EXPECT_EQ(countChanges(), 0);
}

TEST_F(CanDevice, NmtIsConfirmedByTheHeartbeatAndAStoppedNodeStaysInReach) {
    control();
    EXPECT_EQ(link().isOperational(), std::nullopt);
    ASSERT_EQ(set("0x1017.0:u16", 50), "");
    EXPECT_EQ(nmt(NmtCommand::Start), "");
    EXPECT_TRUE(link().node().isStateConfirmed());
    EXPECT_EQ(link().isOperational(), true);
    EXPECT_EQ(nmt(NmtCommand::Stop), "");
    EXPECT_THAT(get("V-K"), HasSubstr("is stopped"));
    clock.advance(3s);
    EXPECT_TRUE(device->isReady());
    EXPECT_EQ(nmt(NmtCommand::PreOperational), "");
    EXPECT_EQ(get("vendor_id"), "1638");
    EXPECT_EQ(workbench.journal().entries().back().after, "enter pre-operational");
}

TEST_F(CanDevice, NoNodeIsStoppedOrResetUnderTorque) {
    control();
    ASSERT_EQ(set("0x3100.0:u32", 1), "");
    clock.advance(500ms);
    for (const NmtCommand command :
         {NmtCommand::Stop, NmtCommand::ResetNode, NmtCommand::ResetCommunication}) {
        EXPECT_THAT(nmt(command), HasSubstr("power stage"));
    }
    EXPECT_EQ(countSent(0x000), 0);
}

TEST_F(CanDevice, ALostHeartbeatIsALostLink) {
    control();
    ASSERT_EQ(set("0x1017.0:u16", 50), "");
    clock.advance(1s);
    simulator().canWire().onCanReply = [](sim::CanReply& reply) {
        reply.dropped = reply.content.id == 0x701;
    };
    EXPECT_TRUE(becomes(Device::State::Lost, 300ms));
    EXPECT_THAT(notices, ElementsAre("The heartbeat of node 1 has stopped."));
}

TEST_F(CanDevice, ABootUpTellsWhatTheRestartHasLost) {
    control();
    ASSERT_EQ(set("V-K", 1234), "");
    simulator().cyclePower();
    clock.advance(2s);
    EXPECT_TRUE(device->isReady());
    EXPECT_EQ(link().node().state(), NmtState::PreOperational);
    EXPECT_THAT(notices, ElementsAre("Node 1 has restarted.", HasSubstr("lost changes")));
}

TEST_F(CanDevice, ItStoresRestartsAndFollowsTheDriveToItsNewNodeAndRate) {
    control();
    EXPECT_THAT(messageOf(link().checkStorageCommand(StorageCommand::Reload)),
                HasSubstr("Restart the drive"));
    ASSERT_EQ(set("V-K", 1234) + set("C-ID", 9) + set("0x3F06.0:u32", 250), "");
    const DeviceAddress next = *DeviceAddress::parse("canopen:sim?node=9&bitrate=250000");
    EXPECT_EQ(await(link().answersAt(next)), false);
    ASSERT_TRUE(await(link().sendStorageCommand(StorageCommand::Store, {})));
    ASSERT_TRUE(await(link().sendStorageCommand(StorageCommand::Restart, {})));
    EXPECT_FALSE(await(device->connect()));
    ASSERT_EQ(messageOf(await(device->moveTo(next))), "");
    ASSERT_EQ(messageOf(await(device->connect())), "");
    EXPECT_EQ(get("V-K"), "1234");
    EXPECT_TRUE(device->isControlled());
    EXPECT_THAT(notices, IsEmpty());
}

TEST_F(CanDevice, AnEmergencyIsLogged) {
    observe();
    simulator().drive().injectFault(0, 4);
    clock.advance(100ms);
    ASSERT_EQ(link().emergencies().size(), 1U);
    EXPECT_EQ(describe(link().emergencies().front().emergency), "0x3120: mains undervoltage");
}

TEST_F(CanDevice, AnotherMastersSdosAreNoticedAndVoidTheMapping) {
    observe();
    ASSERT_TRUE(await(link().learnPdos()));
    const CanFrame remapping{.id = 0x601, .length = 8, .data = {0x2F, 0x00, 0x1A}};
    link().network().heard.notify({remapping});
    link().network().heard.notify({remapping});
    EXPECT_THAT(notices, ElementsAre(HasSubstr("Another master")));
    EXPECT_FALSE(link().pdos().isKnown());
}

TEST_F(CanDevice, ATgzWithoutAStatuswordStillShowsItsPowerStage) {
    control();
    deny({0x6041});
    ASSERT_TRUE(await(device->connect()));
    ASSERT_EQ(device->axis(), nullptr);
    EXPECT_EQ(messageOf(await(device->requirePowerOff("Restoring"))), "");
    ASSERT_EQ(set("0x3200.0:u32", 1), "");
    clock.advance(500ms);
    EXPECT_EQ(messageOf(await(device->requirePowerOff("Restoring"))), "Restoring needs the power stage off.");
}

TEST_F(CanDevice, AnAbsentObjectIsAskedForOnce) {
    observe();
    deny({0x6065});
    const Subscription watch = device->watchBriskly({"following_error_window"});
    clock.advance(3s);
    EXPECT_EQ(std::ranges::count_if(sent, [](const CanFrame& frame) { return frame.data[1] == 0x65; }), 1);
    EXPECT_TRUE(device->isReady());
    EXPECT_THAT(get("following_error_window"), HasSubstr("0x6065.0 is absent on this drive"));
}

TEST_F(CanDevice, ASilentNodeFailsWithinFiveSecondsAndComesBack) {
    observe();
    simulator().canWire().cut = sim::WireCut::BothWays;
    const Nanoseconds start = clock.now();
    EXPECT_THAT(get("V-K"), HasSubstr("No answer from node 1"));
    EXPECT_LT(clock.now() - start, 5s);
    EXPECT_EQ(device->state(), Device::State::Lost);
    simulator().canWire().cut = sim::WireCut::None;
    EXPECT_TRUE(becomes(Device::State::Connected));
}

TEST_F(CanDevice, AnotherMakersDriveGetsTheUsualObjectsOrItsEds) {
    observe();
    disguise();
    EXPECT_EQ(device->dictionary().family(), "canopen");
    EXPECT_EQ(device->identity().model, "Simulated TGZ servo drive");
    EXPECT_EQ(link().tgzFirmware(), std::nullopt);
    EXPECT_EQ(device->axes().size(), 2U);
    EXPECT_EQ(get("Axis2.mode_display"), "0");

    notices.clear();
    const std::string eds = sourcePath("tests/app/canopen/node.eds");
    ASSERT_EQ(messageOf(await(device->useOption("eds", eds))), "");
    EXPECT_EQ(device->dictionary().findAt(0x2100)->label, "Machine name");
    EXPECT_THAT(notices, ElementsAre(HasSubstr("is for another product")));
    EXPECT_EQ(device->axes().size(), 1U);
    EXPECT_THAT(messageOf(link().checkStorageCommand(StorageCommand::Store)), HasSubstr("no store command"));

    EXPECT_NE(messageOf(await(device->useOption("eds", sourcePath("README.md")))), "");
    EXPECT_EQ(device->address().option("eds"), eds);
    EXPECT_TRUE(device->dictionary().findAt(0x2100));
}

TEST_F(CanDevice, TheBackupOfAnotherMakersDriveIsPartialWithoutItsEds) {
    observe();
    disguise();
    EXPECT_THAT(await(backUp(*device, {})).value().missing,
                testing::Contains(testing::Pair("0x2000-0x5FFF", HasSubstr("EDS"))));
    ASSERT_EQ(messageOf(await(device->useOption("eds", sourcePath("tests/app/canopen/node.eds")))), "");
    EXPECT_FALSE(await(backUp(*device, {})).value().missing.contains("0x2000-0x5FFF"));
}

TEST_F(CanDevice, ANodeWithoutAStatuswordHasNoAxis) {
    observe();
    deny({0x2000, 0x6041});
    ASSERT_TRUE(await(device->connect()));
    EXPECT_EQ(device->axis(), nullptr);
    EXPECT_THAT(messageOf(await(device->requirePowerOff("Restoring"))), HasSubstr("cannot be seen"));
}

/// The shaft is at the next of these places whenever either word is read.
std::string readJoined(const std::vector<std::int64_t>& places) {
    std::size_t next = 0;
    const auto answer = [](Bytes data) -> Task<canopen::SdoResult<canopen::SdoAnswer>> {
        co_return canopen::SdoAnswer{std::move(data)};
    };
    const canopen::Transfer transfer = [&](const canopen::SdoRequest& request) {
        const auto place = static_cast<std::uint64_t>(places[next++ % places.size()]);
        return answer(canopen::bytesOfNumber(request.address.index == 0x3310 ? place : place >> 32U, 4));
    };
    JoinedReader reader;
    auto reading = reader.read(transfer, {.address = {0x3310, 0}});
    return reading.result()
               ? std::to_string(static_cast<std::int64_t>(canopen::numberOf(reading.result()->data)))
               : reading.result().error().error.message;
}

TEST(JoinedRegisters, AreNeverATurnOff) {
    constexpr std::int64_t kTurn = std::int64_t{1} << 32;
    EXPECT_EQ(readJoined({-3 * kTurn / 2}), std::to_string(-3 * kTurn / 2));
    EXPECT_EQ(readJoined({0}), "0");
    EXPECT_EQ(readJoined({kTurn - 9, kTurn - 2, kTurn + 5}), std::to_string(kTurn - 2));
    EXPECT_EQ(readJoined({kTurn - 9, kTurn + 2, kTurn + 5}), std::to_string(kTurn + 2));
    EXPECT_EQ(readJoined({5, -2, -9}), "-2");
    // Both high words agree, and the low word is from the other side.
    EXPECT_EQ(readJoined({3, -3, 3, -1, 2, 4}), "2");
    EXPECT_THAT(readJoined({0, 2 * kTurn, 4 * kTurn}), HasSubstr("too fast"));
}

}  // namespace
}  // namespace servodesk::test
