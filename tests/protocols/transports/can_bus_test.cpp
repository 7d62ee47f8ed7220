#include <atomic>

#include <QTcpServer>
#include <QTcpSocket>

#include <gmock/gmock.h>
#include <unistd.h>

#include "protocols/base/event_loop_scheduler.h"
#include "protocols/transports/pseudo_terminal.h"
#include "protocols/transports/qt_can_bus.h"
#include "protocols/transports/slcan.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr CanFrame kSpeedFrame{
    .id = 0x603, .length = 8, .data = {0x09, 0x01, 0x94, 0x0A, 0x3D, 0x70, 0xA3, 0x02}};
constexpr CanFrame kRemoteFrame{.id = 0x183, .remote = true};

Bytes asBytes(std::string_view text) {
    return {text.begin(), text.end()};
}

/// A bus, and all that it has reported.
struct CanStation {
    CanStation(const std::string& adapter, const std::string& port)
        : bus(makeCanBus(adapter, port, 500'000).value()) {
        bus->onFrame = [this](const CanFrame& frame) { frames.push_back(frame); };
        bus->onLost = [this](const Error&) { ++losses; };
    }

    /// The error's message, or "".
    std::string open() const {
        std::optional<std::string> message;
        bus->open([&](const Result<>& result) { message = messageOf(result); });
        spinUntil([&] { return message.has_value(); });
        return message.value_or("no answer");
    }

    std::unique_ptr<CanBus> bus;
    std::vector<CanFrame> frames;
    int losses = 0;
};

TEST(Slcan, EncodesAndDecodesFrames) {
    EXPECT_EQ(encodeSlcanFrame(kSpeedFrame), "t60380901940A3D70A302\r");
    EXPECT_EQ(encodeSlcanFrame({.id = 1, .remote = true, .length = 8}), "r0018\r");
    EXPECT_EQ(decodeSlcanLine("t60380901940a3d70a302"), kSpeedFrame);
    EXPECT_EQ(decodeSlcanLine("t60380901940A3D70A302EA5F"), kSpeedFrame);
    EXPECT_EQ(decodeSlcanLine("r1830"), kRemoteFrame);
    for (const char* line : {"", "z", "S6", "t603", "t6031", "t60310", "t6031000", "t60310G", "t8000",
                             "r1839", "t6039000000000000000000", "T0000060310", "t-030"}) {
        EXPECT_EQ(decodeSlcanLine(line), std::nullopt) << line;
    }
}

TEST(Slcan, FindsFramesAmongOtherLinesHoweverTheyAreCut) {
    const Bytes stream = asBytes("V1013\r\a\ar1830\r\nz\rt6038" + std::string(5000, '0') +
                                 "r1840\rt60380901940A3D70A302\rt60");
    for (const std::size_t step : {std::size_t{1}, std::size_t{7}, stream.size()}) {
        SlcanDecoder decoder;
        std::vector<CanFrame> frames;
        for (std::size_t at = 0; at < stream.size(); at += step) {
            std::ranges::copy(decoder.feed(std::span(stream).subspan(at, std::min(step, stream.size() - at))),
                              std::back_inserter(frames));
        }
        EXPECT_THAT(frames, ElementsAre(kRemoteFrame, kSpeedFrame));
    }
}

TEST(Slcan, DrivesASilentAdapterUntilItIsUnplugged) {
    const TemporaryFolder folder;
    const auto adapter = makePseudoTerminal(folder.path("adapter"));
    std::string heard;
    adapter->onBytes = [&](std::span<const std::uint8_t> bytes) { heard.append(bytes.begin(), bytes.end()); };
    CanStation station("slcan", folder.path("adapter"));
    EXPECT_THAT(station.open(), HasSubstr("There is no port"));
    ASSERT_TRUE(adapter->open(115200));
    station.bus->send(kSpeedFrame);
    ASSERT_EQ(station.open(), "");
    station.bus->send(kRemoteFrame);
    station.bus->close();
    ASSERT_TRUE(spinUntil([&] { return heard.ends_with("0\rC\r"); }));
    EXPECT_EQ(heard, "V\rC\rS6\rO\rr1830\rC\r");

    ASSERT_EQ(station.open(), "");
    adapter->close();
    ASSERT_TRUE(spinUntil([&] { return station.losses == 1; }));

    ASSERT_TRUE(adapter->open(115200));
    ASSERT_EQ(station.open(), "");
    station.bus->onFrame = [&](const CanFrame& frame) {
        station.frames.push_back(frame);
        station.bus.reset();
    };
    adapter->write(asBytes("r1830\rr1840\r"));
    ASSERT_TRUE(spinUntil([&] { return !station.bus; }));
    EXPECT_THAT(station.frames, ElementsAre(kRemoteFrame));
}

TEST(VirtualCan, StationsShareABusThatOutlivesTheFirstOnesThread) {
    CanStation first("virtualcan", virtualCanPort());
    {
        std::atomic<bool> opened = false;
        PortThread thread;
        thread.scheduler().post([&] {
            first.bus->open([&](const Result<>& result) {
                first.bus.reset();
                opened = result.has_value();
            });
        });
        ASSERT_TRUE(spinUntil([&] { return opened.load(); }));
    }
    CanStation drive("virtualcan", virtualCanPort());
    CanStation host("virtualcan", virtualCanPort());
    ASSERT_EQ(drive.open(), "");
    drive.bus->onFrame = [&](const CanFrame& frame) { drive.bus->send(frame); };
    host.bus->send({.id = 1});
    ASSERT_EQ(host.open(), "");
    host.bus->send(kSpeedFrame);
    host.bus->send(kRemoteFrame);
    ASSERT_TRUE(spinUntil([&] { return host.frames.size() >= 2; }));
    EXPECT_THAT(host.frames, ElementsAre(kSpeedFrame, kRemoteFrame));
}

TEST(VirtualCan, DropsOtherKindsOfFrameAndReportsTheServersEnd) {
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    CanStation station("virtualcan", "tcp://localhost:" + std::to_string(server.serverPort()) + "/can1");
    ASSERT_EQ(station.open(), "");
    ASSERT_TRUE(spinUntil([&] { return server.hasPendingConnections(); }));
    QTcpSocket* peer = server.nextPendingConnection();
    peer->write("1539#X#00\n1539#F#00\n1539##000000000000000000\n1539##0901940a3d70a302\n");
    ASSERT_TRUE(spinUntil([&] { return !station.frames.empty(); }));
    EXPECT_THAT(station.frames, ElementsAre(kSpeedFrame));

    peer->close();
    ASSERT_TRUE(spinUntil([&] { return station.losses > 0; }));
    EXPECT_LT(spinFor(50ms), 10);
    EXPECT_EQ(station.losses, 1);

    ASSERT_EQ(station.open(), "");
    station.bus->send(kSpeedFrame);
    station.bus->close();
    ASSERT_TRUE(spinUntil([&] { return server.hasPendingConnections(); }));
    peer = server.nextPendingConnection();
    ASSERT_TRUE(spinUntil([&] { return peer->state() == QAbstractSocket::UnconnectedState; }));
    EXPECT_THAT(peer->readAll().toStdString(), HasSubstr("connect:can1\ncan1:1539##0901940a3d70a302\n"));
}

TEST(VirtualCan, OpeningHasATimeLimit) {
    // Once Qt's one server runs, nobody serves a second port.
    ASSERT_EQ(CanStation("virtualcan", virtualCanPort()).open(), "");
    QTcpServer probe;
    ASSERT_TRUE(probe.listen(QHostAddress::LocalHost));
    const CanStation station("virtualcan", "tcp://127.0.0.1:" + std::to_string(probe.serverPort()) + "/can0");
    probe.close();
    EXPECT_THAT(station.open(), HasSubstr("did not connect"));
    EXPECT_EQ(station.losses, 0);
}

TEST(CanAdapters, ARealPortIsLockedAndAMissingOneComesWithAdvice) {
    const std::string port = "none" + std::to_string(getpid());
    const CanStation station("socketcan", port);
    auto lock = lockCanPort("socketcan", port).value();
    EXPECT_THAT(station.open(), HasSubstr("in use"));
    lock.reset();
    EXPECT_THAT(station.open(), HasSubstr("ip link set " + port + " up type can bitrate 500000"));
    EXPECT_TRUE(lockCanPort("socketcan", port));
    EXPECT_THAT(CanStation("peakcan", port).open(), HasSubstr("Cannot open " + port));
}

TEST(CanAdapters, BadChoicesAreRefusedBeforeAnythingOpens) {
    EXPECT_THAT(messageOf(makeCanBus("other", "can0", 500'000)), HasSubstr("socketcan, slcan"));
    EXPECT_THAT(messageOf(makeCanBus("slcan", "port", 400'000)), HasSubstr("400000 bit/s"));
    EXPECT_THAT(messageOf(makeCanBus("socketcan", "can0", 0)), HasSubstr("0 bit/s"));
    EXPECT_THAT(messageOf(makeCanBus("socketcan", "/dev/ttyACM0", 500'000)), HasSubstr("choose slcan"));
    for (const char* port : {"can2", "", "tcp://127.0.0.1:70000/can0"}) {
        EXPECT_THAT(messageOf(makeCanBus("virtualcan", port, 500'000)), HasSubstr("not a virtualcan port"));
    }
    EXPECT_EQ(availableCanPorts("virtualcan").size(), 2);
}

}  // namespace
}  // namespace servodesk::test
