#include "tests/protocols/simulation/tgz/raw_tgz.h"

namespace servodesk::test {
namespace {

namespace surroundings = sim::tgz_surroundings;

Bytes repeatedCommand(const std::string& command, int count) {
    std::string text = "47 54";
    for (int at = 0; at < count; ++at) {
        text += " " + command;
    }
    return hex(text);
}

TEST(SimulatedTgzUdp, AnswersTheManualsTelegrams) {
    RawTgz tgz;
    EXPECT_EQ(tgz.ask("47 54 02 03 03 07 00 00 00"), "47 54 02 03 03 00");
    EXPECT_EQ(tgz.ask("47 54 04 19 00 02 40 4B 4C 00 40 4B 4C 00 02 19 08 40 42 0F 00 "
                      "02 19 0B 01 00 00 00 02 19 09 00 00 00 00"),
              "47 54 04 19 00 00 02 02 19 08 00 02 19 0B 00 02 19 09 00");
    EXPECT_EQ(tgz.read(0x3901), 5'000'000);
    tgz.servo().place(-1.5);
    EXPECT_EQ(tgz.ask("47 54 03 13 10 02 03 13 25 02"),
              "47 54 03 13 10 00 02 00 00 00 80 FE FF FF FF 03 13 25 00 02 32 00 00 00 00 00 00 00");
    EXPECT_EQ(tgz.ask("47 54 02 11 0D 55 AA 00 00 02 13 12 00 00 00 00"), "47 54 02 11 0D 00 02 13 12 03");
}

TEST(SimulatedTgzUdp, EndsABlockAtItsFirstFailureAndGoesOnWithTheNextCommand) {
    RawTgz tgz;
    EXPECT_EQ(tgz.ask("47 54 03 03 02 05 01 03 04 01 03 03"),
              "47 54 03 03 02 02 02 00 00 00 00 03 00 00 00 01 03 04 02 01 03 03 00 03 00 00 00");
    EXPECT_EQ(tgz.ask("47 54 04 19 01 03 07 00 00 00 08 00 00 00 09 00 00 00"), "47 54 04 19 01 03 01");
    EXPECT_EQ(tgz.get(0x3901), 7);
    EXPECT_EQ(tgz.ask("47 54 02 19 0B 04 00 00 00 01 40 41"), "47 54 02 19 0B 03 01 40 41 02");
    EXPECT_EQ(tgz.ask("47 54 02 0B 01 00 10 00 00"), "47 54 02 0B 01 03") << "Hiperface tells its resolution";
    EXPECT_EQ(tgz.ask("47 54 07 01 02 01 03 03"), "47 54 07 01 02 01");
}

TEST(SimulatedTgzUdp, IgnoresWhatIsMalformedOrTooLong) {
    RawTgz tgz;
    EXPECT_EQ(tgz.ask("47 55 01 03 03"), "");
    EXPECT_EQ(tgz.ask("47 54 02 03 03 07 00 00 00 02 03 03 01"), "");
    EXPECT_EQ(tgz.get(0x2303), 3);
    EXPECT_EQ(hex(tgz.ask(repeatedCommand("01 03 03", 183))).size(), 1466U);
    EXPECT_EQ(tgz.ask(repeatedCommand("01 03 03", 184)), "");
    EXPECT_EQ(hex(tgz.ask(repeatedCommand("02 03 00 41 00 00 00", 210))).size(), 842U);
    EXPECT_EQ(tgz.ask(repeatedCommand("02 03 00 41 00 00 00", 211)), "");
}

TEST(SimulatedTgzUdp, FramesScopeMemoryAndMessages) {
    RawTgz tgz;
    EXPECT_EQ(tgz.ask("47 54 0B 10 01 01"), "47 54 0B 10 01 00 01 00 00 00 00");
    EXPECT_EQ(tgz.ask("47 54 0B FF 1F 02"), "47 54 0B FF 1F 02 01 00 00 00 00");
    EXPECT_THAT(tgz.ask("47 54 29 00 04"), testing::StartsWith("47 54 29 00 04 00 53 69 6D"));
    EXPECT_EQ(hex(tgz.ask("47 54 29 00 04")).size(), 1030U);
    EXPECT_EQ(tgz.ask("47 54 29 00 05"), "47 54 29 00 05 01");
}

TEST(SimulatedTgzUdp, SendsALateReplyToThePortThatAsked) {
    RawTgz tgz;
    int replies = 0;
    tgz.udp->onDatagram = [&](auto) { ++replies; };
    tgz.simulator.udpWire().onReply = [](sim::WireReply<Bytes>& reply) { reply.delay = 30ms; };
    tgz.ask("47 54 01 03 03");
    tgz.pass(50ms);
    EXPECT_EQ(replies, 1);
    tgz.ask("47 54 01 03 03");
    EXPECT_TRUE(tgz.udp->open());
    tgz.pass(50ms);
    EXPECT_EQ(replies, 1);
}

TEST(SimulatedTgzUdp, ActsOnARequestWhoseReplyIsCut) {
    RawTgz tgz;
    tgz.simulator.udpWire().cut = sim::WireCut::Replies;
    EXPECT_EQ(tgz.ask("47 54 02 03 03 07 00 00 00"), "");
    tgz.simulator.udpWire().cut = sim::WireCut::BothWays;
    EXPECT_EQ(tgz.ask("47 54 02 03 03 06 00 00 00"), "");
    EXPECT_EQ(tgz.read(0x2303), 7);
}

TEST(SimulatedTgzUdp, OffersItsSurroundingsUnlessStrict) {
    RawTgz tgz;
    EXPECT_EQ(tgz.ask("47 54 01 00 04"), "47 54 01 00 04 00 53 49 4D 00");
    tgz.set(surroundings::kHardwareEnable, 2);
    EXPECT_EQ(tgz.get(0x3325) & 2, 0);
    EXPECT_EQ(tgz.get(0x3425) & 2, 2);
    tgz.set(surroundings::kInputs, 0b0110);
    EXPECT_EQ(tgz.get(0x3330), 0b10);
    tgz.set(surroundings::kFaultOfAxis2, 0x1200);
    EXPECT_EQ(tgz.get(0x3426), 0x1200);
    EXPECT_EQ(tgz.get(surroundings::kFaultOfAxis2), 0);
    tgz.set(0x2303, 7);
    tgz.set(surroundings::kCyclePower, 1);
    EXPECT_EQ(tgz.get(0x2303), 3);
    EXPECT_EQ(tgz.get(0x3426), 0);
    EXPECT_EQ(tgz.get(surroundings::kHardwareEnable), 2);

    RawTgz strict({.strict = true, .hasTwoAxes = false});
    EXPECT_EQ(strict.ask("47 54 01 00 00 01 00 04 01 1F 00"),
              "47 54 01 00 00 00 54 47 5A 53 01 00 04 00 45 54 48 00 01 1F 00 02");
}

}  // namespace
}  // namespace servodesk::test
