#include <cmath>

#include <gmock/gmock.h>

#include "app/scope/acquisition.h"
#include "tests/support/can_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

class CanSampling : public testing::Test, protected CanRig {
protected:
    void start(const std::vector<std::string>& channels) {
        scope = std::make_unique<Acquisition>(*device);
        scope->setChannels(channels);
        ASSERT_EQ(messageOf(scope->start()), "");
        clock.advance(1s);
    }

    /// TPDO 1 says that the position is minus the number of frames so far.
    void countInPosition() {
        simulator().canWire().onCanReply = [this](sim::CanReply& reply) {
            if (reply.content.id == 0x181) {
                std::ranges::copy(canopen::bytesOfNumber(static_cast<std::uint64_t>(-++frames), 4),
                                  reply.content.data.begin() + 2);
                reply.dropped = frames == lostFrame;
                reply.delay = frames == lateFrame ? 17ms : 0ms;
            }
        };
    }

    const Trace& trace(std::size_t channel = 0) const { return scope->capture()->channels[channel].trace; }
    std::vector<std::size_t> gaps() const {
        std::vector<std::size_t> found;
        for (std::size_t at = 0; at < trace().size(); ++at) {
            if (std::isnan(trace().value(at))) {
                found.push_back(at);
            }
        }
        return found;
    }

    std::int64_t frames = 0;
    std::int64_t lostFrame = 0;
    std::int64_t lateFrame = 0;
    std::unique_ptr<Acquisition> scope;
};

TEST_F(CanSampling, InObserveItPollsAndSendsNoSync) {
    control();
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    ASSERT_TRUE(await(device->releaseControl()));
    sent.clear();
    start({"actual_position", "D-Mode"});
    EXPECT_EQ(scope->capture()->method, "SDO polling");
    EXPECT_GT(trace().size(), 200U);
    EXPECT_EQ(trace(1).value(100), 3);
    EXPECT_EQ(countChanges(), 0);
}

TEST_F(CanSampling, ItSendsNoSyncThatCouldPutAControllersPdosIntoEffect) {
    control();
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    const CanFrame forNode5{.id = 0x305, .length = 8};
    link().network().heard.notify({forNode5});
    start({"actual_position"});
    EXPECT_EQ(scope->capture()->method, "SDO polling");
    EXPECT_EQ(countSent(canopen::kSyncId), 0);
}

TEST_F(CanSampling, EveryPdoHasTheTimeOfItsSyncAndOnlyALostOneIsAGap) {
    control();
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    countInPosition();
    lostFrame = 100;
    lateFrame = 50;
    start({"actual_position", "Axis2.actual_velocity"});
    EXPECT_EQ(scope->capture()->method, "TPDO 1, 4");
    ASSERT_EQ(gaps().size(), 1U);
    const std::size_t gap = gaps().front();
    EXPECT_EQ(trace().value(gap - 1), -99);
    EXPECT_EQ(trace().value(gap + 1), -101);
    EXPECT_EQ(trace().time(gap + 1) - trace().time(gap - 1), 10ms);
    ASSERT_GT(trace().size(), 150U);
    for (std::size_t at = 1; at < gap; ++at) {
        ASSERT_EQ(trace().value(at), trace().value(at - 1) - 1);
        ASSERT_EQ(trace().time(at) - trace().time(at - 1), 5ms);
        ASSERT_EQ(trace(1).time(at), trace().time(at));
    }
    scope->stop();
    clock.advance(100ms);
    sent.clear();
    clock.advance(1s);
    EXPECT_EQ(countChanges(), 0);
}

TEST_F(CanSampling, WhatIsNotMappedIsPolledBesideThePdos) {
    control();
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    ASSERT_TRUE(link().startSync(20ms));
    countInPosition();
    start({"D-Mode", "actual_position"});
    EXPECT_EQ(scope->capture()->method, "TPDO 1 and SDO polling");
    EXPECT_NEAR(scope->rateHz(), 50, 0.5);
    EXPECT_EQ(trace(0).value(20), 3);
    EXPECT_EQ(trace(1).value(20), trace(1).value(10) - 10);
    EXPECT_LT(std::chrono::abs(trace(0).time(20) - trace(1).time(20)), 5ms);
}

TEST_F(CanSampling, ItChangesOverAsThePdosBeginAndEnd) {
    control();
    start({"actual_position"});
    EXPECT_EQ(scope->capture()->method, "SDO polling");
    EXPECT_EQ(countChanges(), 0);
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    clock.advance(2s);
    EXPECT_EQ(scope->capture()->method, "TPDO 1");
    ASSERT_TRUE(await(device->releaseControl()));
    clock.advance(2s);
    EXPECT_EQ(scope->capture()->method, "SDO polling");
    EXPECT_EQ(gaps().size(), 2U);
    EXPECT_EQ(scope->state(), Acquisition::State::Streaming);
}

TEST_F(CanSampling, ANewMappingIsNeverReadByTheOldOne) {
    control();
    ASSERT_EQ(nmt(canopen::NmtCommand::Start), "");
    start({"actual_position"});
    ASSERT_EQ(scope->capture()->method, "TPDO 1");
    // D-Mode, which is 3, takes the position's place.
    ASSERT_EQ(set("tpdo1_cob_id", 0x80000181), "");
    ASSERT_EQ(set("tpdo1_count", 0), "");
    ASSERT_EQ(set("tpdo1_entry2", 0x23030020), "");
    ASSERT_EQ(set("tpdo1_count", 4), "");
    ASSERT_EQ(set("tpdo1_cob_id", 0x181), "");
    clock.advance(2s);
    EXPECT_EQ(scope->capture()->method, "SDO polling");
    EXPECT_EQ(scope->state(), Acquisition::State::Streaming);
    for (std::size_t at = 0; at < trace().size(); ++at) {
        ASSERT_NE(trace().value(at), 3);
    }
}

TEST(CoeSampling, Polls) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("ethercat:sim");
    Acquisition scope(*device);
    scope.setChannels({"D-Mode"});
    ASSERT_EQ(messageOf(bench.await(scope.streamFor(500ms))), "");
    ASSERT_GT(scope.capture()->channels[0].trace.size(), 20U);
    EXPECT_EQ(scope.capture()->channels[0].trace.value(20), 3);
}

}  // namespace
}  // namespace servodesk::test
