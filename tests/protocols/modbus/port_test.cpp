#include "protocols/modbus/port.h"

#include <gmock/gmock.h>

#include "protocols/base/virtual_scheduler.h"
#include "protocols/modbus/tcp_stream.h"
#include "tests/support/hex.h"
#include "tests/support/messages.h"

namespace servodesk::test {
namespace {

struct ScriptedServer : ByteStream {
    Result<> open(int /*baud*/) override {
        ++connections;
        return {};
    }
    void close() override {}
    Result<> setBaud(int /*baud*/) override { return {}; }
    void write(std::span<const std::uint8_t> bytes) override { requests.push_back(formatBytes(bytes)); }

    int connections = 0;
    std::vector<std::string> requests;
};

class ModbusPort : public testing::Test {
protected:
    void submit(const modbus::Access& access) {
        port.submit({access}, [this](const Result<modbus::Answer>& given) { answer = given; });
    }

    VirtualScheduler clock;
    std::unique_ptr<ScriptedServer> stream = std::make_unique<ScriptedServer>();
    ScriptedServer& server = *stream;
    modbus::Port port{clock, std::make_shared<TrafficLog>(), "there", 7, std::move(stream)};
    std::optional<Result<modbus::Answer>> answer;
};

TEST_F(ModbusPort, TakesNoReplyButTheRightOne) {
    submit({modbus::Table::Input, 0x0102, 2});
    EXPECT_EQ(server.requests.back(), "00 01 00 00 00 06 07 04 01 02 00 02");
    server.onBytes(hex("00 09 00 00 00 07 07 04 04 00 01 00 02"));
    server.onBytes(hex("00 02 00 00 00 05 07 04 02 00 01"));
    EXPECT_EQ(server.connections, 3);
    server.onBytes(hex("00 03 00 00 00 07 07 04"));
    EXPECT_FALSE(answer);
    server.onBytes(hex("04 AB CD 00 02"));
    EXPECT_THAT(answer.value().value().reply.values, testing::ElementsAre(0xABCD, 2));
}

TEST_F(ModbusPort, ASilentServerFailsWithinFiveSecondsAfterThreeTries) {
    submit({});
    clock.advance(std::chrono::seconds(5));
    EXPECT_EQ(server.requests.size(), 3U);
    EXPECT_THAT(messageOf(answer.value()), testing::HasSubstr("No Modbus server answers at there as unit 7"));
}

TEST_F(ModbusPort, NeverRepeatsAWrite) {
    submit({modbus::Table::Coil, 3, 1, {1}});
    clock.advance(std::chrono::seconds(5));
    EXPECT_THAT(server.requests, testing::ElementsAre("00 01 00 00 00 08 07 0F 00 03 00 01 01 01"));
    EXPECT_THAT(messageOf(answer.value()), testing::HasSubstr("may or may not have carried it out"));
}

TEST(ModbusPeer, IsAHostAndAPort) {
    for (const auto& [typed, meant] : {std::pair{"localhost", "localhost:502"},
                                       {"127.0.0.1:1502", "127.0.0.1:1502"},
                                       {"[::1]:7", "[::1]:7"}}) {
        EXPECT_EQ(modbus::TcpPeer::parse(typed).value().text(), meant);
    }
    for (const char* bad :
         {":502", "a:", "a:0", "a:65536", "a:5x", "127.0.0.010", "127.1", "[::1", "[::1]x7", "a b"}) {
        EXPECT_FALSE(modbus::TcpPeer::parse(bad)) << bad;
    }
}

}  // namespace
}  // namespace servodesk::test
