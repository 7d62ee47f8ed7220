#include "tests/protocols/ethercat/slave_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::HasSubstr;

class EthercatLine : public testing::Test, protected SlaveBench {
protected:
    /// In one frame, which is sent once.
    Task<Result<std::vector<Datagram>>> readState() { return line.transact({slave(0).reading(0x0130, 2)}); }

    void expectInit(const Result<std::vector<Datagram>>& reply) {
        ASSERT_EQ(messageOf(reply), "");
        EXPECT_EQ(reply->front().data, (Bytes{1, 0}));
        EXPECT_EQ(reply->front().workingCounter, 1);
    }
};

TEST_F(EthercatLine, GivesEachDatagramItsOwnReply) {
    const auto reply = await(line.transact({slave(1).writing(0x0010, {0x34, 0x12}),
                                            {Command::Fprd, 0x1234, 0x0010, Bytes(2)},
                                            {Command::Brd, 0, 0x0130, Bytes(1)},
                                            slave(3).reading(0x0010, 2)}));
    ASSERT_EQ(messageOf(reply), "");
    EXPECT_EQ(wire.framesSent, 1);
    EXPECT_EQ((*reply)[1].data, (Bytes{0x34, 0x12}));
    EXPECT_EQ((*reply)[2].workingCounter, 3);
    EXPECT_EQ((*reply)[3].workingCounter, 0);
}

TEST_F(EthercatLine, RefusesWhatFitsNoFrame) {
    EXPECT_EQ(messageOf(await(line.transact({slave(0).reading(0, kMostDatagramData)}))), "");
    EXPECT_THAT(messageOf(await(line.transact({slave(0).reading(0, kMostDatagramData + 1)}))),
                HasSubstr("do not fit"));
}

TEST_F(EthercatLine, ReportsALostOrTruncatedFrameAndGoesOn) {
    for (const Mishap mishap : {Mishap::LostOnTheWayOut, Mishap::LostOnTheWayBack, Mishap::Truncated}) {
        wire.inner.spoil(mishap);
        const Nanoseconds start = clock.now();
        const auto reply = await(readState());
        ASSERT_FALSE(reply);
        EXPECT_EQ(reply.error().cause, Cause::Timeout);
        EXPECT_LT(clock.now() - start, Line::kReplyPatience + 1ms);
        expectInit(await(readState()));
    }
    EXPECT_EQ(line.strayFrames().damaged, 1U);
}

TEST_F(EthercatLine, TakesALateFrameAndDropsWhatFollowsAReply) {
    for (const Mishap mishap : {Mishap::Late, Mishap::Duplicated, Mishap::FollowedByForeign}) {
        wire.inner.spoil(mishap);
        expectInit(await(readState()));
        expectInit(await(readState()));
    }
    const StrayFrames strays = line.strayFrames();
    EXPECT_EQ(strays.late + strays.foreign, 2U);
}

TEST_F(EthercatLine, NeverTakesAnOldReplyForANewOneWithItsIndex) {
    expectInit(await(readState()));
    Bytes old = line.capturedFrames().back().bytes;
    old[kFrameHeaderBytes + kDatagramHeaderBytes] = 8;
    wire.afterSend = [&] { wire.planted = old; };
    for (int round = 0; round < 300; ++round) {
        expectInit(await(readState()));
    }
    EXPECT_EQ(line.strayFrames().late, 300U);
}

TEST_F(EthercatLine, ServesMoreRequestsThanItHasIndices) {
    std::vector<Task<Result<std::vector<Datagram>>>> tasks;
    tasks.reserve(300);
    for (int count = 0; count < 300; ++count) {
        tasks.push_back(readState());
    }
    // One that is dropped holds nothing up.
    tasks.erase(tasks.begin());
    for (auto& task : tasks) {
        expectInit(await(std::move(task)));
    }
}

TEST_F(EthercatLine, NoticesAnotherMasterAndSendsNothing) {
    EXPECT_EQ(messageOf(await(line.checkNoOtherMaster())), "");
    Frame foreign({0x03, 1, 1, 1, 1, 1});
    foreign.add(Command::Lrw, 0, 8);
    wire.planted.assign(foreign.bytes().begin(), foreign.bytes().end());
    EXPECT_THAT(messageOf(await(line.checkNoOtherMaster())), HasSubstr("Another master"));
    EXPECT_EQ(wire.framesSent, 0);
}

TEST_F(EthercatLine, APatientAccessSendsThreeFrames) {
    wire.inner.spoil(Mishap::LostOnTheWayBack, 2);
    EXPECT_EQ(await(slave(0).read(0x0130, 1)).value_or(Bytes()), Bytes{1});
    wire.inner.spoil(Mishap::LostOnTheWayOut, 3);
    EXPECT_THAT(messageOf(await(slave(0).read(0x0130, 1))), HasSubstr("cable"));
    EXPECT_EQ(messageOf(await(slave(7).read(0x0130, 1))), "Slave 7 does not answer at register 0x0130.");
}

}  // namespace
}  // namespace servodesk::test
