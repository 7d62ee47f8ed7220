#include "protocols/modbus/server.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "tests/support/core_rig.h"
#include "tests/support/hex.h"
#include "tests/support/messages.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

struct RawClient {
    explicit RawClient(std::uint16_t port) {
        socket.setProxy(QNetworkProxy::NoProxy);
        socket.connectToHost(QHostAddress::LocalHost, port);
        EXPECT_TRUE(socket.waitForConnected());
    }
    void send(const Bytes& bytes) {
        socket.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
        socket.flush();
    }
    /// Of a frame with that PDU, for unit 1.
    static Bytes framed(const Bytes& pdu) {
        Bytes bytes{0x12, 0x34, 0, 0, 0, static_cast<std::uint8_t>(pdu.size() + 1), 1};
        bytes.insert(bytes.end(), pdu.begin(), pdu.end());
        return bytes;
    }
    bool isClosed() const { return socket.state() == QAbstractSocket::UnconnectedState; }

    QTcpSocket socket;
};

/// The test's thread is the cycle's, so between two steps it sees what a PLC would.
class ModbusServer : public testing::Test {
protected:
    ModbusServer() { start({}); }

    void start(const modbus::Layout& layout) {
        server.reset();
        server = modbus::Server::listen({.port = 0, .layout = layout}).value();
        server->serve(data);
    }
    void stepUntil(const std::function<bool()>& done) {
        ASSERT_TRUE(spinUntil([&] {
            rig.step();
            afterStep();
            return done();
        }));
    }
    Bytes awaitFrame(RawClient& client) {
        stepUntil([&] {
            const QByteArray head = client.socket.peek(6);
            return head.size() == 6 && client.socket.bytesAvailable() >= 6 + (head[5] & 0xFF);
        });
        const QByteArray frame = client.socket.read(6 + (client.socket.peek(6).back() & 0xFF));
        return {frame.begin(), frame.end()};
    }
    /// The reply's PDU.
    std::string ask(const std::string& pdu) {
        RawClient client(server->port());
        client.send(RawClient::framed(hex(pdu)));
        const Bytes frame = awaitFrame(client);
        const Bytes reply(frame.begin() + 7, frame.end());
        EXPECT_EQ(frame, RawClient::framed(reply));
        return formatBytes(reply);
    }
    std::uint8_t* memory() { return reinterpret_cast<std::uint8_t*>(rig.core.memories().data.data()); }
    std::string bytesAt(std::size_t at, std::size_t count) { return formatBytes({memory() + at, count}); }

    CoreRig rig;
    modbus::DataPort data{&rig.core.addPort()};
    std::function<void()> afterStep = [] {};
    std::unique_ptr<modbus::Server> server;
};

TEST_F(ModbusServer, PutsRegisterRAtOffsetPlusMultiplierTimesR) {
    start({16384, 4, 4});
    std::fill_n(memory() + 16384, 20, 0xEE);
    EXPECT_EQ(ask("06 00 01 12 34"), "06 00 01 12 34");
    EXPECT_EQ(ask("10 00 02 00 02 04 00 0A FF FE"), "10 00 02 00 02");
    EXPECT_EQ(bytesAt(16384, 16), "EE EE EE EE 34 12 EE EE 0A 00 EE EE FE FF EE EE");
    EXPECT_EQ(ask("03 00 01 00 03"), "03 06 12 34 00 0A FF FE");
    EXPECT_EQ(ask("04 00 00 00 02"), "04 04 EE EE 12 34");
    EXPECT_EQ(server->status().reads, 2U);
    EXPECT_EQ(server->status().writes, 2U);
}

TEST_F(ModbusServer, StepsByTheStrideWithinARequest) {
    start({0, 4, 2});
    EXPECT_EQ(ask("10 00 01 00 02 04 56 78 12 34"), "10 00 01 00 02");
    EXPECT_EQ(bytesAt(4, 6), "78 56 34 12 00 00");
}

TEST_F(ModbusServer, ACoilIsBitZeroOfItsByteAndLeavesTheRest) {
    start({3, 1, 1});
    std::fill_n(memory(), 16, 0xF3);
    EXPECT_EQ(ask("0F 00 00 00 0A 02 CD 01"), "0F 00 00 00 0A");
    EXPECT_EQ(bytesAt(2, 12), "F3 F3 F2 F3 F3 F2 F2 F3 F3 F3 F2 F3");
    EXPECT_EQ(ask("01 00 00 00 0A"), "01 02 CD 01");
    EXPECT_EQ(ask("02 00 01 00 03"), "02 01 06");
}

TEST_F(ModbusServer, ReachesTheLastByteAndNoFurther) {
    start({524280, 1, 1});
    EXPECT_EQ(ask("06 00 06 AA BB"), "06 00 06 AA BB");
    EXPECT_EQ(ask("0F 00 07 00 01 01 01"), "0F 00 07 00 01");
    for (const auto& [request, reply] : {std::pair{"06 00 07 00 00", "86 02"},
                                         {"03 00 06 00 02", "83 02"},
                                         {"01 00 07 00 02", "81 02"},
                                         {"0F 00 07 00 02 01 00", "8F 02"},
                                         {"10 00 06 00 02 04 00 00 00 00", "90 02"}}) {
        EXPECT_EQ(ask(request), reply) << request;
    }
    EXPECT_EQ(bytesAt(524286, 2), "BB AB");
    // 8192 × 524287 wraps round in 32 bits.
    start({8192, 524287, 524287});
    EXPECT_EQ(ask("03 20 00 00 01"), "83 02");
}

TEST_F(ModbusServer, RefusesWithTheProperExceptionAndWritesNothing) {
    for (const auto& [request, reply] : {std::pair{"05 00 00 FF 00", "85 01"},
                                         {"00", "80 01"},
                                         {"08 00 00 12 34", "88 01"},
                                         {"11", "91 01"},
                                         {"16 00 00 00 00 FF FF", "96 01"},
                                         {"17 00 00 00 01 00 00 00 01 02 11 11", "97 01"},
                                         {"2B 0E 01 00", "AB 01"},
                                         {"86 00 00 11 11", "86 01"},
                                         {"03 FF FF 00 02", "83 02"},
                                         {"10 FF FF 00 02 04 11 11 11 11", "90 02"},
                                         {"03 00 00 00 00", "83 03"},
                                         {"04 00 00 00 7E", "84 03"},
                                         {"01 00 00 07 D1", "81 03"},
                                         {"02 00 00 00 00", "82 03"},
                                         {"03", "83 03"},
                                         {"03 00 00 00 01 00", "83 03"},
                                         {"06 00 00 11", "86 03"},
                                         {"0F 00 00 00 09 01 FF", "8F 03"},
                                         {"0F 00 00 00 00 00", "8F 03"},
                                         {"10 00 00 00 02 02 11 11", "90 03"},
                                         {"10 00 00 00 02 04 11 11", "90 03"},
                                         {"10 00 00 00 01 02 11 11 11", "90 03"}}) {
        EXPECT_EQ(ask(request), reply) << request;
    }
    RawClient client(server->port());
    client.send(hex("00 07 00 00 00 06 02 06 00 00 11 11"));
    EXPECT_EQ(awaitFrame(client), hex("00 07 00 00 00 03 02 86 0B"));
    EXPECT_EQ(std::count(memory(), memory() + 524288, 0), 524288);
    EXPECT_EQ(hex(ask("03 FF 83 00 7D")).size(), 2U + 250);
    EXPECT_EQ(hex(ask("01 00 00 07 D0")).size(), 2U + 250);
}

TEST_F(ModbusServer, WritesAndReadsWholeBetweenTwoCycles) {
    start({0, 2, 2});
    std::uint8_t cycle = 0;
    afterStep = [&] {
        EXPECT_EQ(std::count(memory(), memory() + 246, memory()[0]), 246);
        std::fill_n(memory() + 512, 250, ++cycle);
    };
    RawClient client(server->port());
    for (std::uint8_t round = 1; round <= 20; ++round) {
        Bytes write = hex("10 00 00 00 7B F6");
        write.resize(write.size() + 246, round);
        client.send(RawClient::framed(write));
        awaitFrame(client);
        EXPECT_EQ(memory()[245], round);
        client.send(RawClient::framed(hex("03 01 00 00 7D")));
        const Bytes read = awaitFrame(client);
        EXPECT_EQ(std::count(read.begin() + 9, read.end(), read.back()), 250);
    }
}

TEST_F(ModbusServer, AnswersPiecemealAndQueuedRequestsInOrder) {
    RawClient client(server->port());
    const Bytes requests = hex(
        "00 01 00 00 00 06 01 06 00 00 00 07  00 02 00 00 00 02 01 11  00 03 00 00 00 06 01 03 00 00 00 01");
    for (std::size_t at = 0; at < 9; ++at) {
        client.send({requests[at]});
        EXPECT_EQ(ask("03 00 00 00 01"), "03 02 00 00");
    }
    client.send({requests.begin() + 9, requests.end()});
    EXPECT_EQ(awaitFrame(client), hex("00 01 00 00 00 06 01 06 00 00 00 07"));
    EXPECT_EQ(awaitFrame(client), hex("00 02 00 00 00 03 01 91 01"));
    EXPECT_EQ(awaitFrame(client), hex("00 03 00 00 00 05 01 03 02 00 07"));
}

TEST_F(ModbusServer, AClientThatQueuesThousandsHoldsNobodyUp) {
    RawClient greedy(server->port());
    greedy.socket.setReadBufferSize(1);
    for (int count = 0; count < 4000; ++count) {
        greedy.send(RawClient::framed(hex("01 00 00 07 D0")));
    }
    stepUntil([this] { return server->status().reads > 0; });
    RawClient client(server->port());
    client.send(RawClient::framed(hex("06 00 00 00 01")));
    awaitFrame(client);
    EXPECT_LT(server->status().reads, 2000U);
}

TEST_F(ModbusServer, DropsWhatIsNoModbusAndMakesRoomAmongIdleClients) {
    for (const char* garbage :
         {"47 45 54 20 2F 20 48 54", "00 01 00 00 00 00 01", "00 01 00 00 00 FF 01 03"}) {
        RawClient broken(server->port());
        broken.send(hex(garbage));
        stepUntil([&] { return broken.isClosed(); });
        EXPECT_EQ(ask("03 00 00 00 01"), "03 02 00 00");
        EXPECT_THAT(server->status().lastProblem, HasSubstr("not the head of a Modbus TCP frame"));
    }
    RawClient panel(server->port());
    const Bytes read = RawClient::framed(hex("03 00 00 00 01"));
    panel.send(read);
    awaitFrame(panel);
    std::deque<RawClient> idle;
    for (std::size_t count = 0; count < modbus::Server::kMostClients + 8; ++count) {
        idle.emplace_back(server->port());
    }
    EXPECT_EQ(ask("03 00 00 00 01"), "03 02 00 00");
    stepUntil([&] { return idle.front().isClosed(); });
    panel.send(read);
    EXPECT_EQ(awaitFrame(panel), RawClient::framed(hex("03 02 00 00")));
}

TEST_F(ModbusServer, ANewServerNeverTakesTheOldOnesAnswer) {
    memory()[0] = 1;
    memory()[4] = 2;
    RawClient old(server->port());
    old.send(RawClient::framed(hex("03 00 00 00 01")));
    // A refusal needs no cycle, and shows that the earlier request has been taken.
    RawClient later(server->port());
    for (std::uint64_t count = 1; count <= 2; ++count) {
        later.send(RawClient::framed(hex("11")));
        ASSERT_TRUE(spinUntil([&] { return server->status().refusals == count; }));
    }
    start({});
    EXPECT_EQ(data.abandoned, 1U);
    EXPECT_EQ(ask("03 00 01 00 01"), "03 02 00 02");
}

TEST_F(ModbusServer, SaysWhenItsPortIsTaken) {
    EXPECT_THAT(messageOf(modbus::Server::listen({.port = server->port()})),
                HasSubstr(std::to_string(server->port()) + ": another program does"));
}

}  // namespace
}  // namespace servodesk::test
