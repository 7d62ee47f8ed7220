// The frames are written out from CiA 301, and the node at the other end is a script.
#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/canopen/node_watch.h"
#include "protocols/canopen/pdo.h"
#include "protocols/canopen/scan.h"
#include "tests/support/hex.h"

namespace servodesk::canopen {
namespace {

using namespace std::chrono_literals;
using test::canFrame;
using test::hex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ScriptedBus final : public CanBus {
public:
    explicit ScriptedBus(std::function<void(const CanFrame&)> sink) : sink_(std::move(sink)) {}
    void open(std::function<void(Result<>)> done) override { done({}); }
    void close() override {}
    void send(const CanFrame& frame) override { sink_(frame); }

private:
    std::function<void(const CanFrame&)> sink_;
};

class CanopenClient : public testing::Test {
protected:
    using Transferring = Task<SdoResult<SdoAnswer>>;
    using Lines = std::vector<std::string>;

    CanopenClient() {
        const Task<Result<>> opening = network.open();
        clock.advance(0ms);
    }

    Transferring read(std::uint16_t index, std::uint8_t subIndex = 0, Dispatch dispatch = {}) {
        return network.transfer(5, {.address = {index, subIndex}, .dispatch = std::move(dispatch)});
    }
    Transferring write(std::uint16_t index, const std::string& data, Dispatch dispatch = {}) {
        return network.transfer(5, {{index, 0}, hex(data), std::move(dispatch)});
    }

    /// What has gone out since the last call.
    Lines sent(Nanoseconds after = 0ms) {
        clock.advance(after);
        return std::exchange(frames, {});
    }
    /// Gives what goes out in return.
    Lines reply(const std::string& data, std::uint16_t id = 0x585) {
        sent();
        bus->onFrame(canFrame(id, data));
        return sent();
    }

    static std::string outcomeOf(Transferring& transfer) {
        if (!transfer.isDone()) {
            return "under way";
        }
        return transfer.result() ? formatBytes(transfer.result()->data)
                                 : transfer.result().error().error.message;
    }

    VirtualScheduler clock;
    Lines frames;
    std::function<void(const CanFrame&)> onRequest;
    CanBus* bus = nullptr;
    Network network{clock, clock, std::make_shared<TrafficLog>(), "can0", 500'000, [this](int) {
                        auto made = std::make_unique<ScriptedBus>([this](const CanFrame& frame) {
                            frames.push_back(formatFrame(frame));
                            if (onRequest) {
                                clock.post([this, frame] { onRequest(frame); });
                            }
                        });
                        bus = made.get();
                        return Result<std::unique_ptr<CanBus>>(std::move(made));
                    }};
};

TEST_F(CanopenClient, ExpeditedTransfersOfEverySize) {
    for (const auto& [head, data] :
         {std::pair{"2F", "11"}, {"2B", "11 22"}, {"27", "11 22 33"}, {"23", "11 22 33 44"}}) {
        Transferring writing = write(0x607A, data);
        EXPECT_THAT(sent(), ElementsAre(std::string("605  ") + head + " 7A 60 00 " +
                                        (data + std::string(" 00 00 00")).substr(0, 11)));
        reply("60 7A 60 00 00 00 00 00");
        EXPECT_EQ(outcomeOf(writing), "");

        Transferring reading = read(0x1018, 4);
        EXPECT_THAT(sent(), ElementsAre("605  40 18 10 04 00 00 00 00"));
        reply(std::string("4") + head[1] + " 18 10 04 11 22 33 44");
        EXPECT_EQ(outcomeOf(reading), data);
    }
    Transferring unsized = read(0x6061);
    reply("42 61 60 00 08 AA BB CC");
    EXPECT_FALSE(unsized.result()->isSizeKnown);
}

TEST_F(CanopenClient, SegmentsAlternateTheirToggle) {
    Transferring writing = write(0x2000, "01 02 03 04 05 06 07 08 09");
    EXPECT_THAT(sent(), ElementsAre("605  21 00 20 00 09 00 00 00"));
    EXPECT_THAT(reply("60 00 20 00 00 00 00 00"), ElementsAre("605  00 01 02 03 04 05 06 07"));
    EXPECT_THAT(reply("20 00 00 00 00 00 00 00"), ElementsAre("605  1B 08 09 00 00 00 00 00"));
    EXPECT_THAT(reply("30 00 00 00 00 00 00 00"), IsEmpty());
    EXPECT_EQ(outcomeOf(writing), "");

    Transferring reading = read(0x1008);
    EXPECT_THAT(reply("41 08 10 00 09 00 00 00"), ElementsAre("605  60 00 00 00 00 00 00 00"));
    EXPECT_THAT(reply("00 01 02 03 04 05 06 07"), ElementsAre("605  70 00 00 00 00 00 00 00"));
    reply("1B 08 09 FF FF FF FF FF");
    EXPECT_EQ(outcomeOf(reading), "01 02 03 04 05 06 07 08 09");

    Transferring empty = write(0x2000, "");
    EXPECT_THAT(reply("60 00 20 00 00 00 00 00"), ElementsAre("605  0F 00 00 00 00 00 00 00"));
}

TEST_F(CanopenClient, ABrokenTransferIsAbortedAndReadThreeTimes) {
    Transferring reading = read(0x1008);
    const std::string again = "605  40 08 10 00 00 00 00 00";
    reply("41 08 10 00 09 00 00 00");
    EXPECT_THAT(reply("10 01 02 03 04 05 06 07"), ElementsAre("605  80 08 10 00 00 00 03 05", again));
    reply("41 08 10 00 09 00 00 00");
    EXPECT_THAT(reply("01 01 02 03 04 05 06 07"), ElementsAre("605  80 08 10 00 10 00 07 06", again));
    EXPECT_THAT(reply("41 08 10 00 FF FF FF 7F"), ElementsAre("605  80 08 10 00 05 00 04 05"));
    EXPECT_EQ(reading.result().error().error.cause, Cause::Damaged);
}

TEST_F(CanopenClient, ANodeThatSendsNoSegmentsIsNotCalledSilent) {
    Transferring reading = read(0x1008);
    for (int tries = 0; tries < 3; ++tries) {
        reply("41 08 10 00 09 00 00 00");
        sent(500ms);
    }
    EXPECT_THAT(outcomeOf(reading), HasSubstr("broke off between its segments"));
}

TEST_F(CanopenClient, AnAbortComesInWordsAndIsNoLinkFailure) {
    Transferring writing = write(0x6060, "63");
    reply("80 61 60 00 00 00 02 06");
    reply("80 60 60 00 30 00 09 06", 0x586);
    EXPECT_EQ(outcomeOf(writing), "under way");
    EXPECT_THAT(reply("80 60 60 00 30 00 09 06"), IsEmpty());
    EXPECT_EQ(outcomeOf(writing),
              "0x6060.0 of node 5 cannot be written. It refuses with 0x06090030: the value is out of range.");
    EXPECT_FALSE(writing.result().error().error.isLinkFailure());
}

TEST_F(CanopenClient, SilenceEndsInAnAbortAndDropsWhatWaited) {
    Transferring reading = read(0x6064);
    Transferring waiting = write(0x6040, "0F 00");
    const std::string ask = "605  40 64 60 00 00 00 00 00";
    const std::string abort = "605  80 64 60 00 00 00 04 05";
    EXPECT_THAT(sent(2s), ElementsAre(ask, abort, ask, abort, ask, abort));
    EXPECT_THAT(outcomeOf(reading), HasSubstr("No answer from node 5 on can0"));
    EXPECT_THAT(outcomeOf(waiting), HasSubstr("No answer"));

    Transferring command = write(0x6040, "0F 00");
    EXPECT_EQ(sent(2s).size(), 2U);
    EXPECT_THAT(outcomeOf(command), HasSubstr("was not repeated"));
}

TEST_F(CanopenClient, ALateReplyIsNeverTakenForTheNextRequest) {
    Transferring first = read(0x6064);
    sent(600ms);
    reply("43 64 60 00 01 00 00 00");
    EXPECT_TRUE(first.result()->wasRetried);

    // The reply to the second try is still to come.
    Transferring second = read(0x6064);
    EXPECT_THAT(sent(), ElementsAre("605  40 00 10 00 00 00 00 00"));
    reply("43 64 60 00 02 00 00 00");
    EXPECT_EQ(outcomeOf(second), "under way");
    EXPECT_THAT(reply("43 00 10 00 92 01 02 00"), ElementsAre("605  40 64 60 00 00 00 00 00"));
    reply("43 64 60 00 03 00 00 00");
    EXPECT_EQ(outcomeOf(second), "03 00 00 00");
    const Transferring third = read(0x6064);
    EXPECT_THAT(sent(), ElementsAre("605  40 64 60 00 00 00 00 00"));
}

TEST_F(CanopenClient, StopGoesOutAtOnceAndTrustsNoOldAcknowledgement) {
    const Transferring lost = write(0x6040, "0F 00");
    sent(1s);
    Transferring stop = write(0x6040, "02 00", {.priority = Priority::Stop, .repeatable = true});
    const std::string quickStop = "605  2B 40 60 00 02 00 00 00";
    EXPECT_THAT(sent(), ElementsAre(quickStop));
    EXPECT_THAT(reply("60 40 60 00 00 00 00 00"), ElementsAre("605  40 00 10 00 00 00 00 00"));
    EXPECT_THAT(reply("43 00 10 00 92 01 02 00"), ElementsAre(quickStop));
    reply("60 40 60 00 00 00 00 00");
    EXPECT_EQ(outcomeOf(stop), "");
}

TEST_F(CanopenClient, StopOvertakesTheQueueAndATransferThatHangs) {
    const Cancellation dropped;
    Transferring hanging = read(0x1008);
    Transferring queued = write(0x607A, "01", {.cancellation = dropped});
    sent();
    const Transferring stop = write(0x6040, "02 00", {.priority = Priority::Stop});
    dropped.cancel();
    EXPECT_THAT(sent(20ms), ElementsAre("605  80 08 10 00 00 00 00 08", "605  2B 40 60 00 02 00 00 00"));
    EXPECT_THAT(reply("60 40 60 00 00 00 00 00"), ElementsAre("605  40 08 10 00 00 00 00 00"));
    EXPECT_THAT(reply("4F 08 10 00 41 00 00 00"), IsEmpty());
    EXPECT_EQ(outcomeOf(hanging), "41");
    EXPECT_EQ(outcomeOf(queued), "Cancelled.");
}

TEST_F(CanopenClient, ASilentNodeHoldsUpNoOtherAndALostAdapterEndsAll) {
    Transferring silent = read(0x1000);
    Transferring other = network.transfer(6, {.address = {0x1001, 0}});
    reply("4F 01 10 00 21 00 00 00", 0x586);
    EXPECT_EQ(outcomeOf(other), "21");
    bus->onLost({Cause::PortLost, "Unplugged."});
    Transferring later = read(0x1000);
    EXPECT_THAT(sent(), IsEmpty());
    EXPECT_EQ(outcomeOf(silent) + outcomeOf(later), "Unplugged.Unplugged.");
}

TEST_F(CanopenClient, SyncKeepsItsPeriodAndGivesWayToAnother) {
    Subscription sync = network.produceSync(10ms);
    EXPECT_EQ(sent(95ms), Lines(10, "080  "));
    reply("", 0x080);
    EXPECT_TRUE(network.hearsForeignSync());
    EXPECT_THAT(sent(1s), IsEmpty());
    EXPECT_THAT(sent(1s), testing::Not(IsEmpty()));
    sync.reset();
    EXPECT_THAT(sent(1s), IsEmpty());
}

TEST_F(CanopenClient, TheWatchFollowsHeartbeatsBootUpsAndEmergencies) {
    NodeWatch watch(network, 5);
    Lines news;
    const std::vector<Subscription> held{watch.bootedUp.connect([&] { news.emplace_back("boot-up"); }),
                                         watch.heartbeatLost.connect([&] { news.emplace_back("lost"); }),
                                         watch.emergency.connect([&](const Emergency& emergency) {
                                             news.push_back(describe(emergency) + "; " +
                                                            describeErrorRegister(emergency.errorRegister) +
                                                            "; " + formatBytes(emergency.data));
                                         })};
    watch.setHeartbeatPeriod(100ms);
    sent(5s);
    for (int beat = 0; beat < 10; ++beat) {
        reply("05", 0x705);
        reply("04", 0x706);
        sent(190ms);
    }
    EXPECT_EQ(watch.state(), NmtState::Operational);
    reply("80 00", 0x000);
    EXPECT_EQ(watch.state(), NmtState::PreOperational);
    EXPECT_FALSE(watch.isStateConfirmed());
    EXPECT_THAT(news, IsEmpty());
    sent(200ms);
    EXPECT_EQ(watch.state(), std::nullopt);
    reply("00", 0x705);
    reply("20 32 05 01 02 03 04 05", 0x085);
    reply("20 32 05 01 02 03 04 05", 0x086);
    EXPECT_THAT(news, ElementsAre("lost", "boot-up",
                                  "0x3220: DC link undervoltage; general, voltage; 01 02 03 04 05"));
    EXPECT_THAT(sent(5s), IsEmpty());
}

TEST_F(CanopenClient, AScanOnlyReadsAndAlsoListsAStoppedNode) {
    int others = 0;
    onRequest = [&](const CanFrame& request) {
        others += request.id > 0x600 && request.data[0] == 0x40 ? 0 : 1;
        if (request.id == 0x603 || request.id == 0x67F) {
            const bool isVendor = request.data[1] == 0x18 && request.data[3] == 1;
            bus->onFrame(canFrame(
                static_cast<std::uint16_t>(request.id - 0x80),
                isVendor ? "43 18 10 01 FB 00 00 00"
                         : "80 " + formatBytes(std::span(request.data).subspan(1, 3)) + " 00 00 02 06"));
        }
    };
    reply("04", 0x709);
    Task<Result<std::vector<FoundNode>>> scanning = scan(network, nullptr);
    ASSERT_TRUE(clock.advanceUntil([&] { return scanning.isDone(); }, 1s));
    const std::vector<FoundNode> found = scanning.result().value();
    ASSERT_THAT(found, ElementsAre(testing::Field(&FoundNode::node, 3), testing::Field(&FoundNode::node, 9),
                                   testing::Field(&FoundNode::node, 127)));
    EXPECT_EQ(found[0].identity.vendor, 0xFBU);
    EXPECT_EQ(found[1].state, NmtState::Stopped);
    EXPECT_EQ(others, 0);
}

TEST(CanopenFrames, NmtAndHeartbeat) {
    EXPECT_EQ(formatFrame(encodeNmt({NmtCommand::ResetCommunication, 127})), "000  82 7F");
    EXPECT_EQ(formatFrame(encodeHeartbeat({127, NmtState::Operational})), "77F  05");
    EXPECT_EQ(describeFrame(canFrame(0x701, "FF")), "node 1: heartbeat, Pre-operational");
    EXPECT_FALSE(decodeHeartbeat(canFrame(0x701, "80")));
    EXPECT_FALSE(decodeHeartbeat(canFrame(0x701, "")));
    EXPECT_FALSE(decodeHeartbeat({.id = 0x701, .remote = true, .length = 1}));
}

TEST(CanopenFrames, APdoIsTakenApartByBits) {
    const TransmitPdo pdo{.objects = layOut(std::array{0x60410010U, 0x20000101U, 0x00010007U, 0x60640020U})};
    const CanFrame frame = canFrame(0x181, "37 06 03 F0 D8 FF FF");
    ASSERT_TRUE(pdo.fits(frame));
    EXPECT_EQ(bitsOf(pdo.objects[0], frame), 0x0637U);
    EXPECT_EQ(bitsOf(pdo.objects[1], frame), 1U);
    EXPECT_EQ(bitsOf(pdo.objects[3], frame), 0xFFFFD8F0U);
    EXPECT_FALSE(pdo.fits(canFrame(0x181, "37 06 03 F0 D8 FF")));
    EXPECT_FALSE(TransmitPdo{.objects = layOut(std::array{0x20000040U, 0x20010008U})}.fits({.length = 8}));
}

}  // namespace
}  // namespace servodesk::canopen
