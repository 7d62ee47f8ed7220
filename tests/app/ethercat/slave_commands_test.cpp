// servoctl's scan, get and set, through libpcap against simulated drives at the other end of a veth pair.
#include <QTimer>

#include <gmock/gmock.h>

#include "app/ethercat/wires.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/veth_pair.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class SlaveCommands : public testing::Test {
protected:
    void SetUp() override {
        if (!veth.problem().empty()) {
            GTEST_SKIP() << veth.problem();
        }
    }

    std::string output(const std::vector<std::string>& arguments) const {
        const ProgramOutcome outcome = runProgram(program, arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.out;
    }

    std::string failure(const std::vector<std::string>& arguments) const {
        const ProgramOutcome outcome = runProgram(program, arguments);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome.out, "");
        return outcome.err;
    }

    VethPair veth;
    std::string program = programPath("servoctl");
};

TEST(ScanCommand, ListsTheDemoMachineAndWantsABus) {
    EXPECT_THAT(runServoctl({"scan", "ethercat:sim"}).out,
                testing::EndsWith("\n2,0x53494D56,0x00001616,0x53494D31,Simulated I/O terminal,INIT\n"));
    EXPECT_EQ(runServoctl({"scan", "tga:sim"}).status, 2);
}

TEST_F(SlaveCommands, ScanGetAndSet) {
    const auto drives = veth.serveDrives(2);
    const std::string first =
        "position,vendor,product,revision,name,state\n0,0x00000666,0x53494D54,0x53494D31,TGZ Drive "
        "V5.0,INIT\n";
    const std::string second = "1,0x00000666,0x53494D54,0x53494D31,TGZ Drive V5.0,";
    EXPECT_EQ(output({"scan", "ethercat:ecat0"}), first + second + "INIT\n");
    EXPECT_EQ(output({"set", "ethercat:ecat0?slave=1", "0x2303.0:i32=7"}), "");
    EXPECT_EQ(output({"scan", "ethercat:ecat0"}), first + second + "PRE-OP\n");
    EXPECT_EQ(output({"get", "ethercat:ecat0?slave=1", "0x2303.0:i32", "vendor_id"}), "7\n1638\n");
    EXPECT_EQ(output({"get", "ethercat:ecat0", "0x2303.0:i32"}), "3\n");
    EXPECT_THAT(failure({"get", "ethercat:ecat0", "vendor_id", "0x5555.0:u8"}), HasSubstr("no such object"));
}

TEST_F(SlaveCommands, ASilentOrMissingAdapterIsNamed) {
    EXPECT_THAT(failure({"scan", "ethercat:ecat0"}), HasSubstr("C-Enable_1G = 5"));
    EXPECT_THAT(failure({"get", "ethercat:ecat0", "vendor_id"}), HasSubstr("No slave answers"));
    EXPECT_THAT(failure({"scan", "ethercat:eth7"}), HasSubstr("adapter eth7"));
}

TEST_F(SlaveCommands, AreRefusedWhileServoDeskHoldsTheAdapter) {
    const auto held = openEthercatWire(VethPair::kMasterEnd);
    ASSERT_TRUE(held);
    EXPECT_THAT(failure({"get", "ethercat:ecat0", "vendor_id"}), HasSubstr("ecat0 is in use"));
}

TEST_F(SlaveCommands, AreRefusedWhileAnotherMasterSends) {
    const auto drives = veth.serveDrives(2);
    const auto other = ethercat::PcapWire::open(VethPair::kMasterEnd).value();
    ethercat::Frame frame({0x01, 1, 1, 1, 1, 1});
    frame.add(ethercat::Command::Brd, 0, 2);
    QTimer cycle;
    QObject::connect(&cycle, &QTimer::timeout, [&] { other->send(frame.bytes()); });
    cycle.start(2);
    EXPECT_THAT(failure({"set", "ethercat:ecat0", "0x2303.0:i32=7"}), HasSubstr("Another master"));
    cycle.stop();
    EXPECT_THAT(output({"scan", "ethercat:ecat0"}), testing::Not(HasSubstr("PRE-OP")));
}

TEST_F(SlaveCommands, WithoutTheRightTheyGiveTheCommandThatGrantsIt) {
    const ProgramOutcome outcome =
        runProgram("/usr/bin/setpriv",
                   {"--bounding-set=-net_raw", "--inh-caps=-net_raw", program, "scan", "ethercat:ecat0"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, testing::ContainsRegex("\nsudo setcap cap_net_raw\\+ep '?/.*/servoctl'?\n"));
}

}  // namespace
}  // namespace servodesk::test
