// The vectors are the worked examples of the protocol's description; A and B are the vendor's own telegrams.
#include "protocols/tgz/codec.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "tests/support/hex.h"
#include "tests/support/messages.h"

namespace servodesk::tgz {
namespace {

using test::hex;
using test::messageOf;
using testing::ElementsAre;
using testing::HasSubstr;
using Commands = std::vector<Command>;

TEST(TgzCodec, ExampleASetsTheDriveMode) {
    const Commands commands{Command::write(0x0303, {7})};
    EXPECT_EQ(encode(commands), hex("47 54  02 03 03 07 00 00 00"));
    EXPECT_THAT(decode(commands, hex("47 54  02 03 03 00")).value(), ElementsAre(Outcome{.done = 1}));
    EXPECT_EQ(describe(commands), "write 3/3 = 7");
}

TEST(TgzCodec, ExampleBChainsABlockAndSingleWrites) {
    const Commands commands{Command::write(0x1900, {5'000'000, 5'000'000}),
                            Command::write(0x1908, {1'000'000}), Command::write(0x190B, {1}),
                            Command::write(0x1909, {0})};
    EXPECT_EQ(encode(commands), hex("47 54  04 19 00 02 40 4B 4C 00 40 4B 4C 00  02 19 08 40 42 0F 00 "
                                    "02 19 0B 01 00 00 00  02 19 09 00 00 00 00"));
    EXPECT_THAT(decode(commands, hex("47 54  04 19 00 00 02  02 19 08 00  02 19 0B 00  02 19 09 00")).value(),
                ElementsAre(Outcome{.done = 2}, Outcome{.done = 1}, Outcome{.done = 1}, Outcome{.done = 1}));
}

TEST(TgzCodec, ExampleCReadsAPositionAndTheStatus) {
    const Commands commands{Command::read(0x1310, 2), Command::read(0x1325, 2)};
    EXPECT_EQ(encode(commands), hex("47 54  03 13 10 02  03 13 25 02"));
    const Bytes reply =
        hex("47 54  03 13 10 00 02 00 00 00 80 FE FF FF FF  03 13 25 00 02 3F 00 00 00 00 00 00 00");
    EXPECT_THAT(decode(commands, reply).value(),
                ElementsAre(Outcome{.done = 2, .values = {0x8000'0000, 0xFFFF'FFFE}},
                            Outcome{.done = 2, .values = {0x3F, 0}}));
}

TEST(TgzCodec, ExampleDFeedsTheWatchdogAndIsRefusedAWrite) {
    const Commands commands{Command::write(0x110D, {0xAA55}), Command::write(0x1312, {0})};
    EXPECT_EQ(encode(commands), hex("47 54  02 11 0D 55 AA 00 00  02 13 12 00 00 00 00"));
    EXPECT_THAT(decode(commands, hex("47 54  02 11 0D 00  02 13 12 03")).value(),
                ElementsAre(Outcome{.done = 1}, Outcome{Status::NotWritten}));
}

TEST(TgzCodec, ReadsTheCommonGroupTheScopeAndTheMessages) {
    EXPECT_EQ(encode(Commands{Command::read(0, 18)}), hex("47 54  03 00 00 12"));

    const Commands scope{{Operation::ReadScope, 0x0102, 1}};
    EXPECT_EQ(encode(scope), hex("47 54  0B 02 01 01"));
    EXPECT_THAT(decode(scope, hex("47 54  0B 02 01 00 01 2A 00 00 00")).value()[0].values, ElementsAre(42));

    // Its status follows the count.
    const Commands messages{{Operation::ReadMessages, 5, 2}, Command::read(0x0303)};
    EXPECT_EQ(encode(messages), hex("47 54  29 05 02  01 03 03"));
    Bytes reply = hex("47 54  29 05 02 00");
    reply.resize(reply.size() + 256, 'a');
    reply.resize(reply.size() + 256, 'b');
    std::ranges::copy(hex("01 03 03 00 07 00 00 00"), std::back_inserter(reply));
    EXPECT_THAT(decode(messages, reply).value(),
                ElementsAre(Outcome{.done = 2, .lines = {Bytes(256, 'a'), Bytes(256, 'b')}},
                            Outcome{.done = 1, .values = {7}}));
    EXPECT_EQ(decode(messages, hex("47 54  29 05 02 02  01 03 03 00 07 00 00 00")).value()[0].status,
              Status::BadAddress);
}

TEST(TgzCodec, KeepsWhatABlockDidBeforeItFailed) {
    const Commands commands{Command::read(0x0302, 4), Command::write(0x1900, {1, 2, 3}),
                            Command::read(0x0404)};
    const std::string rest = " 04 19 00 03 02  01 04 04 02";
    const Outcome written{Status::NotWritten, 2};
    EXPECT_THAT(decode(commands, hex("47 54  03 03 02 02 02 01 00 00 00 07 00 00 00" + rest)).value(),
                ElementsAre(Outcome{Status::BadAddress, 2, {1, 7}}, written, Outcome{Status::BadAddress}));
    // The data is optional, and a drive may go no further than its first error.
    EXPECT_THAT(decode(commands, hex("47 54  03 03 02 02 02" + rest)).value(),
                ElementsAre(Outcome{Status::BadAddress, 2}, written, Outcome{Status::BadAddress}));
    EXPECT_THAT(decode(commands, hex("47 54  03 03 02 02 00")).value(),
                ElementsAre(Outcome{Status::BadAddress}));
}

TEST(TgzCodec, KeepsTheRequestAndTheReplyWithin1472Bytes) {
    EXPECT_TRUE(encode(Commands(183, Command::read(0x1312))));
    EXPECT_THAT(messageOf(encode(Commands(184, Command::read(0x1312)))), HasSubstr("reply of 1474"));
    EXPECT_EQ(encode(Commands(210, Command::write(0x1102, {0}))).value().size(), 1472);
    EXPECT_THAT(messageOf(encode(Commands(211, Command::write(0x1102, {0})))), HasSubstr("1479 bytes"));
    EXPECT_EQ(2 + Command::read(0x1300, 255).replyBytes(), 1027);
    EXPECT_TRUE(encode(Commands{Command::read(0x1300, 255)}));
}

TEST(TgzCodec, RefusesWhatItCannotCarry) {
    for (const Command& command : Commands{Command::read(0x1300, 0),
                                           Command::read(0x1300, 256),
                                           Command::read(0x13FF, 2),
                                           Command::write(0x1300, {}),
                                           {Operation::ReadMessages, 0, 5},
                                           {Operation::ReadMessages, 256, 1}}) {
        EXPECT_THAT(messageOf(encode(Commands{command})), HasSubstr("cannot carry"));
    }
    EXPECT_FALSE(encode({}));
}

TEST(TgzCodec, TakesNoReplyThatIsCutLongerOrAnothers) {
    const Commands commands{Command::read(0x1310, 2), Command::read(0x0303)};
    const Bytes right = hex("47 54  03 13 10 00 02 01 00 00 00 02 00 00 00  01 03 03 00 07 00 00 00");
    ASSERT_TRUE(decode(commands, right));
    for (std::size_t size = 0; size < right.size(); ++size) {
        EXPECT_FALSE(decode(commands, std::span(right).first(size))) << size;
    }
    for (const std::size_t echoed : {0, 1, 2, 3, 4, 6, 15, 16, 17}) {
        Bytes other = right;
        other[echoed] ^= 1;
        EXPECT_FALSE(decode(commands, other)) << echoed;
    }
    Bytes longer = right;
    longer.push_back(0);
    EXPECT_EQ(decode(commands, longer).error().cause, Cause::Damaged);
}

RC_GTEST_PROP(TgzCodec, GarbageAfterAnEchoNeverGivesMoreThanItHolds, (const Bytes& garbage)) {
    const auto count = *rc::gen::inRange<std::size_t>(2, 6);
    const Commands commands{Command::read(0x1310, count), Command::read(0x0303)};
    Bytes reply = hex("47 54  03 13 10");
    reply.push_back(*rc::gen::inRange<std::uint8_t>(0, 5));
    reply.push_back(*rc::gen::inRange<std::uint8_t>(0, 7));
    const auto size = *rc::gen::elementOf(std::vector<std::size_t>{0, 4, 8, 12, garbage.size()});
    std::copy_n(garbage.begin(), std::min(size, garbage.size()), std::back_inserter(reply));
    const Result<std::vector<Outcome>> outcomes = decode(commands, reply);
    if (outcomes) {
        const Outcome& block = outcomes->front();
        RC_ASSERT(block.done <= count && block.values.size() <= block.done);
        RC_ASSERT(7 + 4 * block.values.size() <= reply.size());
        RC_ASSERT(outcomes->size() == 2U || block.status != Status::Done);
    }
    RC_ASSERT(!decode(commands, garbage));
}

}  // namespace
}  // namespace servodesk::tgz
