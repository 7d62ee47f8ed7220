// The port against a far end that the test plays by hand.
#include "protocols/tgz/port.h"

#include <gmock/gmock.h>

#include "protocols/base/virtual_scheduler.h"
#include "tests/support/hex.h"
#include "tests/support/messages.h"

namespace servodesk::tgz {
namespace {

using namespace std::chrono_literals;

struct SentDatagram {
    std::string bytes;
    int sourcePort = 0;
};

class HandLink final : public DatagramLink {
public:
    Result<> open() override {
        sourcePort = ++opened;
        return {};
    }
    void close() override { sourcePort = 0; }
    void send(std::span<const std::uint8_t> datagram) override {
        sent.push_back({formatBytes(datagram), sourcePort});
    }

    /// As a network does it: to the port that the request came from.
    void replyTo(std::size_t request, const std::string& bytes) {
        if (sent.at(request).sourcePort == sourcePort) {
            onDatagram(test::hex(bytes));
        }
    }

    std::vector<SentDatagram> sent;
    int sourcePort = 0;
    int opened = 0;
};

class TgzPort : public testing::Test {
protected:
    using Slot = std::optional<Result<Answer>>;

    const Slot& submit(Command command, Dispatch dispatch = {}, bool identifies = false) {
        Slot& slot = results.emplace_back();
        port.submit({{std::move(command)}, std::move(dispatch), identifies},
                    [&slot](const Result<Answer>& result) { slot = result; });
        return slot;
    }
    const Slot& readSpeed() { return submit(Command::read(0x1312)); }
    const Slot& stopAxis(RegisterId speed) {
        return submit(Command::write(speed, {0}), {Priority::Stop, {}, true});
    }
    static std::string speedReply(const std::string& lowByte) {
        return "47 54 01 13 12 00 " + lowByte + " 00 00 00";
    }
    static std::uint32_t valueOf(const Slot& slot) {
        return slot.value().value().outcomes.at(0).values.at(0);
    }

    VirtualScheduler clock;
    std::shared_ptr<TrafficLog> traffic = std::make_shared<TrafficLog>();
    std::deque<Slot> results;
    HandLink* link = new HandLink;
    Port port{clock, traffic, "drive", std::unique_ptr<DatagramLink>(link)};
};

TEST_F(TgzPort, KeepsOneRequestInFlightAndLogsBothWays) {
    const Slot& first = readSpeed();
    submit(Command::read(0x0303));
    clock.advance(2ms);
    ASSERT_EQ(link->sent.size(), 1);
    link->replyTo(0, speedReply("05"));
    EXPECT_EQ(valueOf(first), 5);
    EXPECT_EQ((*first)->time, 1ms);
    EXPECT_EQ(link->sent.at(1).bytes, "47 54 01 03 03");
    const std::vector<TrafficEntry> log = traffic->after(0);
    EXPECT_EQ(log.at(0).meaning, "read 19/18");
    EXPECT_EQ(log.at(1).bytes, speedReply("05"));
}

TEST_F(TgzPort, ALateReplyIsNotTakenForTheRetrysOrTheNextPolls) {
    const Slot& first = readSpeed();
    clock.advance(101ms);
    ASSERT_EQ(link->sent.size(), 2);
    link->replyTo(0, speedReply("01"));
    EXPECT_FALSE(first);
    link->replyTo(1, speedReply("02"));
    EXPECT_EQ(valueOf(first), 2);
    EXPECT_TRUE((*first)->wasRetried);

    const Slot& second = readSpeed();
    link->replyTo(0, speedReply("01"));
    EXPECT_FALSE(second);
}

TEST_F(TgzPort, ADoubledReplyIsNotTakenForALaterPolls) {
    readSpeed();
    link->replyTo(0, speedReply("01"));
    const Slot& mode = submit(Command::read(0x0303));
    link->replyTo(0, speedReply("01"));
    EXPECT_FALSE(mode);
    link->replyTo(1, "47 54 01 03 03 00 07 00 00 00");
    EXPECT_EQ(valueOf(mode), 7);

    const Slot& again = readSpeed();
    link->replyTo(0, speedReply("01"));
    EXPECT_FALSE(again);
    link->replyTo(2, speedReply("03"));
    EXPECT_EQ(valueOf(again), 3);
}

TEST_F(TgzPort, ASilentDriveFailsAfterThreeTriesWithinFiveSeconds) {
    const Slot& read = readSpeed();
    const Slot& queued = submit(Command::write(0x1102, {100}));
    clock.advance(5s);
    EXPECT_EQ(read.value().error().cause, Cause::Timeout);
    EXPECT_EQ(queued.value().error().cause, Cause::Timeout);
    EXPECT_EQ(link->sent.size(), 3);

    // Nothing but Stop goes out until the drive is identified again.
    EXPECT_FALSE(readSpeed().value());
    submit(Command::read(0), {}, true);
    link->replyTo(3, "47 54 01 00 00 00 54 47 5A 44");
    readSpeed();
    EXPECT_EQ(link->sent.size(), 5);
}

TEST_F(TgzPort, DamagedRepliesAreNamedAsSuch) {
    const Slot& read = readSpeed();
    for (std::size_t tries = 0; tries < 3; ++tries) {
        link->replyTo(tries, "47 54 01 13 12 00 05");
        clock.advanceUntil([&] { return link->sent.size() > tries + 1 || read; }, 5s);
    }
    EXPECT_EQ(read.value().error().cause, Cause::Damaged);
}

TEST_F(TgzPort, AWriteThatCanStartMotionIsSentOnce) {
    const Slot& write = submit(Command::write(0x1904, {0, 5}));
    clock.advance(5s);
    EXPECT_EQ(link->sent.size(), 1);
    EXPECT_THAT(test::messageOf(write.value()), testing::HasSubstr("may or may not"));
}

TEST_F(TgzPort, StopOvertakesTheQueueAndALostReply) {
    const Slot& lost = readSpeed();
    submit(Command::read(0x0303));
    stopAxis(0x1102);
    clock.advance(21ms);
    ASSERT_EQ(link->sent.size(), 2);
    EXPECT_EQ(link->sent[1].bytes, "47 54 02 11 02 00 00 00 00");
    link->replyTo(1, "47 54 02 11 02 00");
    link->replyTo(2, speedReply("09"));
    EXPECT_EQ(valueOf(lost), 9);
}

TEST_F(TgzPort, AnOvertakenStartIsNotSentAgainAfterTheStop) {
    const Slot& start = submit(Command::write(0x1908, {1000}));
    stopAxis(0x1908);
    clock.advance(21ms);
    link->replyTo(1, "47 54 02 19 08 00");
    clock.advance(5s);
    EXPECT_EQ(link->sent.size(), 2);
    EXPECT_EQ(start.value().error().cause, Cause::Cancelled);
}

TEST_F(TgzPort, BothAxesGetTheirStopAtOnceWhenOnlyRepliesAreLost) {
    stopAxis(0x1102);
    stopAxis(0x1202);
    clock.advance(21ms);
    EXPECT_EQ(link->sent.at(1).bytes, "47 54 02 12 02 00 00 00 00");
}

TEST_F(TgzPort, ADriveThatTakesHalfASecondIsStillRead) {
    for (int poll = 0; poll < 2; ++poll) {
        const Slot& read = readSpeed();
        for (std::size_t request = link->sent.size() - 1; !read; request = link->sent.size() - 1) {
            const bool wasRetried =
                clock.advanceUntil([&] { return link->sent.size() > request + 1; }, 520ms);
            if (!wasRetried) {
                link->replyTo(request, speedReply("04"));
            }
        }
        EXPECT_EQ((*read).value().wasRetried, poll == 0);
    }
}

}  // namespace
}  // namespace servodesk::tgz
