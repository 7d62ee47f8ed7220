#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "tests/app/tgz/udp_rig.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using testing::Contains;

Value whole(std::int64_t number) {
    return number;
}

TEST(TgzLink, ConnectingAndObservingOnlyRead) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("tgz:sim");
    EXPECT_THAT(device->identity().model, testing::MatchesRegex("TGZD-.*-SIM"));
    EXPECT_EQ(device->axes().size(), 2);
    device->stop();
    EXPECT_FAILS(bench.await(device->write("V-K", whole(1))), "only observed");
    EXPECT_FAILS(bench.await(device->axis()->enable()), "only observed");
    bench.clock.advance(std::chrono::seconds(1));
    const std::vector<TrafficEntry> traffic = bench.workbench.traffic().after(0);
    EXPECT_GT(traffic.size(), 10);
    for (const TrafficEntry& entry : traffic) {
        EXPECT_THAT(entry.meaning, testing::Not(testing::HasSubstr("write")));
    }
}

TEST(TgzLink, ReadsAWholeTwoAxisDriveInAtMostThreeExchanges) {
    for (const char* address : {"tgz:sim", "tgz:sim?strict=1"}) {
        VirtualBench bench;
        const std::unique_ptr<Device> device = bench.workbench.open(address).value();
        ASSERT_OK(bench.await(device->connect()));
        std::vector<ParameterRef> all = device->dictionary().parameters();
        std::erase_if(all, [](const ParameterRef& each) { return !each->address; });
        int exchanges = 0;
        tgz::simulatorOf(*device)->udpWire().onRequest = [&exchanges](auto) { ++exchanges; };
        const std::vector<Result<Reading>> readings = bench.await(device->readParameters(all, {}));
        EXPECT_LE(exchanges, 3);
        ASSERT_GE(all.size(), 383);
        sim::ecat::ObjectDictionary& objects = tgz::simulatorOf(*device)->drive().objects();
        for (std::size_t at = 0; at < all.size(); ++at) {
            ASSERT_OK(readings[at]);
            if (all[at]->kind == ParameterKind::Setting && !all[at]->joinsRegisters) {
                EXPECT_EQ(readings[at]->value, whole(objects.at(*all[at]->address))) << all[at]->name;
            }
        }
    }
}

TEST(TgzLink, MovesAPositionAsOneBlockOfTwoWords) {
    UdpRig rig;
    rig.servo().place(-1.5);
    EXPECT_EQ(rig.get("aPosition"), Value(-1.5));
    EXPECT_EQ(rig.get("aRevol"), whole(-2));
    EXPECT_EQ(rig.get("aAngle"), whole(0x8000'0000));
    EXPECT_EQ(rig.get("0x3310.0:i64"), whole(-0x1'8000'0000));
    ASSERT_OK(rig.set("DPos", -1.5));
    EXPECT_THAT(rig.requests, Contains("47 54 03 13 10 02"));
    EXPECT_THAT(rig.requests, Contains("47 54 04 19 04 02 00 00 00 80 FE FF FF FF"));
}

TEST(TgzLink, WritesAreReadBackJournalledAndUndone) {
    UdpRig rig("tgz:sim?axis=2");
    const std::int64_t before = rig.held(0x2700);
    ASSERT_OK(rig.set("V-K", whole(1234)));
    EXPECT_EQ(rig.simulator.drive().objects().at(0x2800), 1234);
    EXPECT_EQ(rig.simulator.drive().objects().at(0x2700), before);
    EXPECT_EQ(rig.workbench.journal().entries().back().parameter, "V-K of axis 2");
    ASSERT_OK(rig.await(rig.device->undo()));
    EXPECT_EQ(rig.held(0x2700), before);
}

TEST(TgzLink, SaysWhatItCannotDoAndWhy) {
    UdpRig rig("tgz:sim?strict=1");
    EXPECT_FAILS(rig.set("0x3312.0:i32", whole(0)), "read-only, or the value is out of range");
    EXPECT_FAILS(rig.await(rig.device->read("0x2D00.0:i32")), "no such register");
    EXPECT_FAILS(rig.await(rig.device->read("0x6064.0:i32")), "need CAN or EtherCAT");
    EXPECT_FAILS(rig.await(rig.device->read("0x2303.0:i16")), "has 32 bits");
    EXPECT_FAILS(rig.await(rig.device->read("C-CAN_Baudrate")), "register list");
    EXPECT_FAILS(rig.await(rig.device->read("sim_inputs")), "no parameter");
    EXPECT_FAILS(rig.device->link().checkStorageCommand(StorageCommand::Store), "TGZ_GUI");
    EXPECT_FAILS(rig.await(rig.device->link().sendStorageCommand(StorageCommand::Restart, {})),
                 "not published");
    EXPECT_TRUE(rig.device->isReady());

    EXPECT_FAILS(rig.workbench.open("tgz:sim?node=1"), "no option \"node\"");
    EXPECT_FAILS(rig.workbench.open("tgz:127.0.0.1?strict=1"), "no option \"strict\"");
    EXPECT_FAILS(rig.workbench.open("tgz:sim?firmware=1605"), "newer, older");
    EXPECT_FAILS(rig.workbench.open("tgz:sim?registers=/no/such.csv"), "/no/such.csv");
}

TEST(TgzLink, AOneAxisModelHasNoAxis2) {
    UdpRig rig("tgz:sim?axes=1");
    EXPECT_EQ(rig.device->axes().size(), 1);
    EXPECT_FAILS(rig.await(rig.device->read("Axis2.D-Mode")), "no parameter");
    ASSERT_OK(rig.await(rig.device->requirePowerOff("Restoring")));
    ASSERT_OK(rig.await(rig.axis.enable()));
}

TEST(TgzLink, ARegisterListIsTakenLiveAndAMissingRegisterIsAskedForOnce) {
    const TemporaryFolder folder;
    // The simulator has a stand-in for the first, and nothing at the second.
    ASSERT_OK(writeFile(folder.path("list.csv"), "name,index\nC-CAN_Baudrate,0x3F06\nM-Ke,0x2140\n"));
    UdpRig rig;
    ASSERT_OK(rig.await(rig.device->useOption("registers", folder.path("list.csv"))));
    EXPECT_EQ(rig.get("C-CAN_Baudrate"), whole(500));
    const Subscription watching = rig.device->watchBriskly({"M-Ke"});
    rig.wait(1);
    EXPECT_FAILS(rig.device->checkAvailable("M-Ke"), "no such register");
    EXPECT_EQ(std::ranges::count_if(
                  rig.requests,
                  [](const std::string& bytes) { return bytes.find("01 01 40") != std::string::npos; }),
              1);

    EXPECT_FAILS(rig.await(rig.device->useOption("registers", folder.path("none.csv"))), "none.csv");
    EXPECT_EQ(rig.get("C-CAN_Baudrate"), whole(500));
    ASSERT_OK(rig.await(rig.device->useOption("registers", "")));
    EXPECT_FALSE(rig.device->checkAvailable("C-CAN_Baudrate"));
}

TEST(TgzLink, ALateReplyNeverShowsAsTheCurrentValue) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.workbench.open("tgz:sim").value();
    ASSERT_OK(bench.await(device->connect()));
    sim::TgzSimulator& simulator = *tgz::simulatorOf(*device);
    // The first reply arrives while the second try waits for its own.
    std::int64_t gain = 0;
    simulator.udpWire().onRequest = [&](auto) { simulator.drive().objects().at(0x2700) = ++gain; };
    simulator.udpWire().onReply = [](sim::WireReply<Bytes>& reply) {
        reply.delay = std::chrono::milliseconds(150);
    };
    EXPECT_EQ(bench.await(device->read("V-K")).value(), whole(2));
    simulator.udpWire() = {};
}

TEST(TgzLink, MarksValuesStaleWhileCutAndComesBack) {
    UdpRig rig;
    rig.wire().cut = sim::WireCut::BothWays;
    rig.wait(3);
    EXPECT_EQ(rig.device->state(), Device::State::Lost);
    EXPECT_FALSE(rig.axis.status().known);
    rig.wire().cut = sim::WireCut::None;
    rig.wait(3);
    EXPECT_TRUE(rig.axis.status().known);
    EXPECT_TRUE(rig.device->isControlled());
}

TEST(TgzLink, TheOscilloscopeTakesARowAnExchangeEachMillisecond) {
    UdpRig rig;
    ASSERT_OK(rig.set("D-Mode", whole(2)));
    ASSERT_OK(rig.await(rig.axis.enable()));
    ASSERT_OK(rig.set("K-V", whole(120)));
    rig.wait(0.3);
    Acquisition acquisition(*rig.device);
    acquisition.setChannels({"aPosition", "aSpeed", "Axis2.aIq", "D-Mode"});
    rig.requests.clear();
    ASSERT_OK(rig.await(acquisition.streamFor(std::chrono::milliseconds(500))));
    const Trace& position = acquisition.capture()->channels[0].trace;
    const std::size_t last = position.size() - 1;
    EXPECT_NEAR(position.size(), 500, 5);
    EXPECT_LT(rig.requests.size(), position.size() + 10);
    EXPECT_NEAR(
        (position.value(last) - position.value(0)) / toSeconds(position.time(last) - position.time(0)), 2,
        0.01);
}

}  // namespace
}  // namespace servodesk::test
