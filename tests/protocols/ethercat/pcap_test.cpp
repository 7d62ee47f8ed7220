#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "protocols/ethercat/wire/frame.h"
#include "protocols/ethercat/wire/pcap_file.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/veth_pair.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::AllOf;
using testing::HasSubstr;

TEST(PcapFile, ReadsBackToTheNanosecondAndRefusesACutFile) {
    const TemporaryFolder folder;
    const std::string path = folder.path("bus.pcap");
    const std::vector<CapturedFrame> frames{{1'800'000'000'123'456'789ns, std::vector<std::uint8_t>(60, 7)},
                                            {1'800'000'001s, std::vector<std::uint8_t>(1514, 9)}};
    const std::string file = toPcap(frames);
    ASSERT_TRUE(writeFile(path, file));
    const std::vector<CapturedFrame> read = readPcap(path).value();
    ASSERT_EQ(read.size(), 2U);
    EXPECT_EQ(read[0].time, frames[0].time);
    EXPECT_EQ(read[1].bytes, frames[1].bytes);
    ASSERT_TRUE(writeFile(path, file.substr(0, file.size() - 1)));
    EXPECT_THAT(messageOf(readPcap(path)), HasSubstr("bus.pcap cannot be read"));
    EXPECT_THAT(messageOf(readPcap(folder.path("none.pcap"))), HasSubstr("none.pcap cannot be read"));
}

class PcapOnVeth : public testing::Test {
protected:
    void SetUp() override {
        if (!veth.problem().empty()) {
            GTEST_SKIP() << veth.problem();
        }
        near = PcapWire::open(VethPair::kMasterEnd).value();
        far = PcapWire::open(VethPair::kSlaveEnd).value();
    }

    static Frame numbered(std::uint32_t number, std::size_t bytes = 2) {
        Frame frame({0x10, 1, 2, 3, 4, 5});
        frame.add(Command::Lrd, number, bytes);
        return frame;
    }

    static std::uint32_t nextNumber(PcapWire& wire) {
        std::span<const std::uint8_t> frame = wire.receive();
        while (frame.empty() && wire.waitForFrame(kPatience)) {
            frame = wire.receive();
        }
        return isWellFormed(frame) ? load<std::uint32_t>(frame, kFrameHeaderBytes + 2) : 0;
    }

    VethPair veth;
    std::unique_ptr<PcapWire> near;
    std::unique_ptr<PcapWire> far;
};

TEST_F(PcapOnVeth, HoldsHundredsOfUnreadFramesInOrder) {
    for (std::uint32_t number = 1; number <= 500; ++number) {
        ASSERT_TRUE(near->send(numbered(number, number % 2 == 0 ? kMostDatagramData : 2).bytes()));
    }
    for (std::uint32_t number = 1; number <= 500; ++number) {
        ASSERT_EQ(nextNumber(*far), number);
    }
    EXPECT_TRUE(far->receive().empty());
    EXPECT_FALSE(far->waitForFrame(1ms));
}

TEST_F(PcapOnVeth, TakesNoFrameOfThisComputerOrOfAnotherProtocol) {
    const std::unique_ptr<PcapWire> neighbour = PcapWire::open(VethPair::kMasterEnd).value();
    Frame other = numbered(3);
    other.bytes()[13] = 0xB5;
    ASSERT_TRUE(near->send(numbered(1).bytes()) && neighbour->send(numbered(2).bytes()));
    ASSERT_TRUE(far->send(other.bytes()) && far->send(numbered(4).bytes()));
    EXPECT_EQ(nextNumber(*near), 4U);
}

TEST_F(PcapOnVeth, NamesAMissingOrDownAdapterAndOutlastsIt) {
    EXPECT_THAT(messageOf(PcapWire::open("eth9")), AllOf(HasSubstr("eth9"), HasSubstr("ecat0, ecat1")));
    EXPECT_THAT(messageOf(PcapWire::open("lo")), HasSubstr("no wired Ethernet adapter lo"));
    EXPECT_TRUE(listAdapters().at(1).hasLink);

    ASSERT_TRUE(veth.setUp(VethPair::kMasterEnd, false));
    EXPECT_THAT(messageOf(PcapWire::open("ecat0")), HasSubstr("sudo ip link set ecat0 up"));
    EXPECT_FALSE(listAdapters().at(1).hasLink);
    EXPECT_FALSE(near->send(numbered(1).bytes()));
    EXPECT_TRUE(near->receive().empty());

    ASSERT_TRUE(veth.setUp(VethPair::kMasterEnd, true));
    ASSERT_TRUE(far->send(numbered(2).bytes()));
    EXPECT_EQ(nextNumber(*near), 2U);
}

}  // namespace
}  // namespace servodesk::test
