// `servoctl sim tgz`, the real program, on real sockets.
#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "protocols/transports/adapters.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

TEST(SimulateTgz, BootsAndAnswersOnCanAsItsOptionsSay) {
    const std::unique_ptr<CanBus> bus = makeCanBus("virtualcan", virtualCanPort(), 500'000).value();
    std::vector<std::string> heard;
    bus->onFrame = [&](const CanFrame& frame) {
        heard.push_back(formatHex(frame.id, 3) + " " +
                        formatBytes(std::span(frame.data).first(frame.length)));
    };
    bool isOpen = false;
    bus->open([&](const Result<>& result) { isOpen = result.has_value(); });
    ASSERT_TRUE(spinUntil([&] { return isOpen; }));

    ChildProgram simulator(programPath("servoctl"),
                           {"sim", "tgz", "--one-axis", "--udp", "127.0.0.1:0", "--can",
                            virtualCanPort() + "?adapter=virtualcan&node=100"});
    ASSERT_TRUE(simulator.waitForLine("ready")) << simulator.waitForExit().err;
    ASSERT_TRUE(spinUntil([&] { return !heard.empty(); }));
    bus->send({.id = 0x664, .length = 8, .data = {0x40, 0x00, 0x20}});
    ASSERT_TRUE(spinUntil([&] { return heard.size() > 1; }));
    EXPECT_THAT(heard, testing::ElementsAre("0x764 00", "0x5E4 43 00 20 00 54 47 5A 53"));
    const ProgramOutcome outcome = simulator.terminate();
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, testing::HasSubstr("Listening on UDP port"));
}

TEST(SimulateTgz, NamesAWrongWire) {
    for (const auto& [option, value, word] : {std::array{"--udp", "127.0.0.1:99999", "ADDRESS:PORT"},
                                              {"--udp", "drive:502", "not an IP address"},
                                              {"--can", "no-such-can?node=128", "node=128"},
                                              {"--can", "no-such-can?bitrate=500", "bitrate=500"}}) {
        const ProgramOutcome outcome = runServoctl({"sim", "tgz", option, value});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, testing::HasSubstr(word));
    }
}

}  // namespace
}  // namespace servodesk::test
