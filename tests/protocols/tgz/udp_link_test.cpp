#include "protocols/transports/udp_link.h"

#include <set>

#include <QNetworkDatagram>
#include <QUdpSocket>

#include <gmock/gmock.h>

#include "tests/support/messages.h"
#include "tests/support/real_io.h"

namespace servodesk {
namespace {

TEST(UdpPeer, TakesOneHostsAddressAndNothingElse) {
    EXPECT_EQ(UdpPeer::parse("127.0.0.2", 502).value().text(), "127.0.0.2:502");
    EXPECT_EQ(UdpPeer::parse("LocalHost:15020", 502).value().text(), "127.0.0.1:15020");
    for (const char* text :
         {"", "127.1", "127.0.0.256", "127.0.0.010", "127.0.0.1.", "127.0.0.1.1", "127,0,0,1", "drive"}) {
        EXPECT_THAT(test::messageOf(UdpPeer::parse(text, 502)), testing::HasSubstr("not an IPv4 address"))
            << text;
    }
    for (const char* text : {"127.0.0.1:", "127.0.0.1:0", "127.0.0.1:65536", "127.0.0.1:5x"}) {
        EXPECT_THAT(test::messageOf(UdpPeer::parse(text, 502)), testing::HasSubstr("not a UDP port")) << text;
    }
    for (const char* text : {"0.0.0.0", "224.0.0.1", "255.255.255.255"}) {
        EXPECT_THAT(test::messageOf(UdpPeer::parse(text, 502)), testing::HasSubstr("of one drive")) << text;
    }
}

TEST(UdpLink, HearsOnlyItsPeerAndOnlyOnItsNewestPort) {
    QUdpSocket drive;
    QUdpSocket stranger;
    ASSERT_TRUE(drive.bind(QHostAddress::LocalHost) && stranger.bind(QHostAddress::LocalHost));
    const std::unique_ptr<DatagramLink> link =
        makeUdpLink(UdpPeer::parse("127.0.0.1", drive.localPort()).value());
    std::vector<std::string> heard;
    link->onDatagram = [&heard](std::span<const std::uint8_t> bytes) {
        heard.emplace_back(bytes.begin(), bytes.end());
    };

    std::vector<QNetworkDatagram> requests;
    std::set<int> sourcePorts;
    // Enough for the system to hand out some port twice, were that not prevented.
    constexpr std::size_t kOpenings = 600;
    while (requests.size() < kOpenings) {
        ASSERT_TRUE(link->open());
        link->send(Bytes{'?'});
        ASSERT_TRUE(test::spinUntil([&] { return drive.hasPendingDatagrams(); }));
        sourcePorts.insert(requests.emplace_back(drive.receiveDatagram()).senderPort());
    }
    EXPECT_EQ(sourcePorts.size(), kOpenings);

    drive.writeDatagram(requests[kOpenings - 2].makeReply("late"));
    stranger.writeDatagram(requests.back().makeReply("foreign"));
    drive.writeDatagram(requests.back().makeReply("first"));
    drive.writeDatagram(requests.back().makeReply("second"));
    ASSERT_TRUE(test::spinUntil([&] { return heard.size() >= 2; }));
    EXPECT_THAT(heard, testing::ElementsAre("first", "second"));
}

}  // namespace
}  // namespace servodesk
