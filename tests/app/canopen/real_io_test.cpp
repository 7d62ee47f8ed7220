// The client on the real clock, through real adapters.
#include "tests/support/real_io.h"

#include <cmath>

#include <gmock/gmock.h>

#include "app/canopen/can_link.h"
#include "app/device/workbench.h"
#include "app/scope/acquisition.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/transports/adapters.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

std::string printed(const std::vector<std::string>& arguments) {
    const ProgramOutcome outcome = runServoctl(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out + outcome.err;
}

TEST(CanopenCommands, ScanNmtAndRecord) {
    EXPECT_EQ(printed({"scan", "canopen:sim?node=9&serial=12"}),
              "node,vendor,product,revision,name,state,serial,device_type\n"
              "9,0x00000666,0x53494D54,0x53494D31,Simulated TGZ servo drive,,12,0x00020192\n");
    EXPECT_EQ(printed({"nmt", "canopen:sim", "reset"}), "");
    EXPECT_EQ(runServoctl({"nmt", "tga:sim", "start"}).status, 2);
    const TemporaryFolder folder;
    EXPECT_THAT(printed({"scope", "record", "canopen:sim", "--channels", "actual_position", "--seconds", "1",
                         "--sync", "5", "--out", folder.path("pdo.csv")}),
                HasSubstr("by TPDO 1."));
}

TEST(CanopenAdapter, IsSharedWithATga) {
    EventLoopScheduler scheduler;
    const auto station = [] {
        std::unique_ptr<CanBus> bus = makeCanBus("virtualcan", virtualCanPort(), 500'000).value();
        bool isOpen = false;
        bus->open([&isOpen](const Result<>& opened) { isOpen = opened.has_value(); });
        EXPECT_TRUE(spinUntil([&isOpen] { return isOpen; }));
        return bus;
    };
    sim::TgzSimulator tgz(scheduler, {.node = 2});
    tgz.serve(station());
    sim::TgaSimulator tga(scheduler, {.node = 3});
    tga.serve(station());
    PortThread ports;
    Workbench workbench(scheduler, ports.scheduler());
    const std::string bus = virtualCanPort() + "?adapter=virtualcan";
    std::unique_ptr<Device> first = workbench.open("canopen:" + bus + "&node=2").value();
    ASSERT_EQ(messageOf(finish(first->connect())), "");
    EXPECT_THAT(messageOf(workbench.open("tga-can:" + bus + "&node=3&bitrate=125000")),
                HasSubstr("already open"));
    const std::unique_ptr<Device> second = workbench.open("tga-can:" + bus + "&node=3").value();
    ASSERT_EQ(messageOf(finish(second->connect())), "");
    EXPECT_EQ(toText(finish(first->read("D-Mode")).value()), "3");
    first.reset();
    EXPECT_TRUE(finish(second->read("firmware")));
}

/// Debian does not package python-canopen. PYTHONPATH may lead to it.
class PythonCanopen : public testing::Test {
protected:
    void SetUp() override {
        if (runProgram("/usr/bin/python3", {"-c", "import canopen"}).status != 0) {
            GTEST_SKIP() << "/usr/bin/python3 cannot import canopen";
        }
        judge.emplace("/usr/bin/python3",
                      std::vector<std::string>{"-B", sourcePath("tests/app/cli/canopen_judge.py"), eds,
                                               folder.path("can")});
        ASSERT_TRUE(judge->waitForLine("ready")) << judge->waitForExit().err;
    }

    TemporaryFolder folder;
    std::string eds = sourcePath("tests/app/canopen/node.eds");
    std::string bus = "canopen:" + folder.path("can") + "?adapter=slcan";
    std::string address = bus + "&node=5&eds=" + eds;
    std::optional<ChildProgram> judge;
};

TEST_F(PythonCanopen, AnswersServoctl) {
    EXPECT_THAT(printed({"scan", bus}),
                HasSubstr("\n5,0x00000123,0x00000456,0x00000000,A node that we did not write,"));
    EXPECT_EQ(
        printed({"set", address, "0x2100.0=Flying shear, line two", "0x2101.0=-5000000000", "0x2102.0=0.25"}),
        "");
    EXPECT_EQ(printed({"get", address, "0x2100.0", "0x2101.0:i64", "0x2102.0", "statusword"}),
              "Flying shear, line two\n-5000000000\n0.25\n576\n");
    EXPECT_THAT(runServoctl({"set", bus + "&node=5", "0x6064.0:i32=1"}).err, HasSubstr("read-only"));
    EXPECT_EQ(printed({"nmt", address, "start"}), "");
    EXPECT_THAT(split(judge->terminate().out, '\n'),
                testing::IsSupersetOf(
                    {"2100 = Flying shear, line two", "2101 = -5000000000", "2102 = 0.25", "OPERATIONAL"}));
}

TEST_F(PythonCanopen, BeatsReportsAndSendsPdos) {
    EventLoopScheduler scheduler;
    PortThread ports;
    Workbench workbench(scheduler, ports.scheduler());
    const std::unique_ptr<Device> device = workbench.open(address).value();
    canopen::CanLink& link = *canopen::CanLink::of(*device);
    ASSERT_EQ(messageOf(finish(device->connect())), "");
    ASSERT_TRUE(device->takeControl());
    EXPECT_THAT(runServoctl({"scan", bus}).err, HasSubstr("in use"));

    ASSERT_EQ(messageOf(finish(device->write("0x1017.0", std::int64_t{300}))), "");
    ASSERT_EQ(messageOf(finish(link.setOperational(true))), "");
    EXPECT_TRUE(link.node().isStateConfirmed());
    const Subscription beats = link.sendHeartbeats(1s);
    EXPECT_TRUE(judge->waitForLine("host 05"));

    ASSERT_TRUE(finish(device->write("0x2102.0", 2.5)));
    ASSERT_TRUE(spinUntil([&] { return !link.emergencies().empty(); }));
    EXPECT_EQ(describe(link.emergencies().front().emergency), "0x4210: the device is too hot");
    EXPECT_EQ(formatBytes(link.emergencies().front().emergency.data), "01 02 03 04 00");

    ASSERT_TRUE(link.startSync(20ms));
    Acquisition scope(*device);
    scope.setChannels({"actual_position"});
    ASSERT_EQ(messageOf(finish(scope.streamFor(1s))), "");
    EXPECT_EQ(scope.capture()->method, "TPDO 1");
    const Trace& trace = scope.capture()->channels[0].trace;
    ASSERT_GT(trace.size(), 10U);
    for (std::size_t at = 1; at < trace.size(); ++at) {
        const double step = trace.value(at) - trace.value(at - 1);
        EXPECT_TRUE(step == -1000 || std::isnan(step)) << step;
    }

    ASSERT_EQ(messageOf(finish(link.sendNmt(canopen::NmtCommand::ResetNode))), "");
    EXPECT_TRUE(link.network().signs().at(5).bootedAt);
}

}  // namespace
}  // namespace servodesk::test
