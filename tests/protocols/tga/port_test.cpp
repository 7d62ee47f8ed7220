#include <random>

#include <gmock/gmock.h>

#include "protocols/base/virtual_scheduler.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/tga/can_port.h"
#include "protocols/tga/serial_port.h"
#include "tests/support/await.h"
#include "tests/support/hex.h"
#include "tests/support/messages.h"

namespace servodesk::tga {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

/// Plain memory on every simulated drive.
constexpr std::uint16_t kScratch = 0x1000;

struct PortRig {
    explicit PortRig(const sim::TgaOptions& options = {}, bool isCan = false, std::optional<int> baud = {})
        : simulator(clock, options), port(clock, clock, [this, isCan, baud]() -> std::unique_ptr<Port> {
              if (isCan) {
                  return std::make_unique<CanPort>(clock, traffic, "bus", simulator.canCable(500000));
              }
              return std::make_unique<SerialPort>(clock, traffic, "line", simulator.serialCable(), baud);
          }) {
        simulator.drive().onAccess = [this](const sim::MemoryAccess& access) { accesses.push_back(access); };
    }

    ~PortRig() { simulator.drive().onAccess = nullptr; }
    PortRig(const PortRig&) = delete;
    PortRig& operator=(const PortRig&) = delete;

    Result<Answer> await(Task<Result<Answer>> task) { return test::awaitOn(clock, std::move(task)); }
    Result<Answer> identify() { return await(port.send({.kind = Request::Kind::Identify, .node = 1})); }
    Task<Result<Answer>> read(int address, std::size_t size, Dispatch dispatch = {}) {
        return port.send({.node = 1,
                          .address = static_cast<std::uint16_t>(address),
                          .sizeBytes = size,
                          .dispatch = std::move(dispatch)});
    }
    Task<Result<Answer>> write(int address, std::uint32_t value, Dispatch dispatch = {}) {
        return port.send({.kind = Request::Kind::Write,
                          .node = 1,
                          .address = static_cast<std::uint16_t>(address),
                          .value = value,
                          .dispatch = std::move(dispatch)});
    }
    long accessesTo(int address) const {
        return std::count_if(accesses.begin(), accesses.end(),
                             [address](const auto& access) { return access.address == address; });
    }

    VirtualScheduler clock;
    std::shared_ptr<TrafficLog> traffic = std::make_shared<TrafficLog>();
    sim::TgaSimulator simulator;
    std::vector<sim::MemoryAccess> accesses;
    PortHandle port;
};

TEST(TgaSerialPort, DetectsEveryRateByReadingTheFirmwareWordAlone) {
    for (const int baud : {9600, 19200, 38400, 57600}) {
        PortRig rig({.baud = baud, .firmware = 123});
        const Result<Answer> answer = rig.identify();
        ASSERT_EQ(messageOf(answer), "");
        EXPECT_EQ(answer->baud, baud);
        EXPECT_EQ(readLittleEndian(answer->data), 123U);
        EXPECT_EQ(rig.accessesTo(0x1B0), static_cast<long>(rig.accesses.size()));
    }
}

TEST(TgaSerialPort, ASilentOrBabblingDeviceFailsWithinFiveSeconds) {
    PortRig silent;
    silent.simulator.wire().cut = sim::WireCut::BothWays;
    EXPECT_THAT(messageOf(silent.identify()),
                HasSubstr("No answer from line at 9600, 19200, 38400 or 57600"));
    EXPECT_LT(silent.clock.now(), 5s);

    PortRig babbling;
    babbling.simulator.wire().onSerialReply = [](sim::SerialReply& reply) { reply.content.assign(40, 0x55); };
    EXPECT_THAT(messageOf(babbling.identify()), HasSubstr("noise"));
    EXPECT_LT(babbling.clock.now(), 5s);

    PortRig wrongRate({}, false, 9600);
    EXPECT_THAT(messageOf(wrongRate.identify()), HasSubstr("at 9600 b/s"));
}

TEST(TgaSerialPort, TriesAReadThreeTimesAndNamesTheCause) {
    const std::vector<std::pair<std::function<void(sim::SerialReply&)>, const char*>> faults{
        {[](sim::SerialReply& reply) { reply.content.back() ^= 1U; }, "wrong checksum"},
        {[](sim::SerialReply& reply) { reply.content.pop_back(); }, "cut short"},
        {[](sim::SerialReply& reply) { reply.content = test::hex("11 22 33"); }, "noise"},
        {[](sim::SerialReply& reply) { reply.content = test::hex("2B 82 7E"); }, "wrong checksum"},
        {[](sim::SerialReply& reply) { reply.content = test::hex("2B 81 7F"); }, "unknown command"},
        {[](sim::SerialReply& reply) { reply.dropped = true; }, "No answer"}};
    for (const auto& [spoil, cause] : faults) {
        for (const int spoilt : {2, 3}) {
            PortRig rig;
            rig.simulator.drive().poke(kScratch, 0x1234);
            ASSERT_TRUE(rig.identify());
            rig.simulator.wire().onSerialReply =
                [&spoil = spoil, left = std::make_shared<int>(spoilt)](sim::SerialReply& reply) {
                    if ((*left)-- > 0) {
                        spoil(reply);
                    }
                };
            const Result<Answer> answer = rig.await(rig.read(kScratch, 2));
            EXPECT_EQ(rig.accessesTo(kScratch), 3) << cause;
            if (spoilt == 2) {
                EXPECT_EQ(answer.value().data, test::hex("34 12")) << cause;
            } else {
                EXPECT_THAT(messageOf(answer), HasSubstr(cause));
            }
        }
    }
}

TEST(TgaSerialPort, NoLateLostCutOrNoisyReplyEverGivesAWrongValue) {
    int answered = 0;
    int failed = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        std::mt19937 random(seed);
        PortRig rig;
        for (int word = 0; word < 16; ++word) {
            rig.simulator.drive().poke(static_cast<sim::Address>(kScratch + word), 0x1100 + 7 * word);
        }
        const unsigned oneIn = 6 + seed % 30;
        rig.simulator.wire().onSerialReply = [&random, oneIn](sim::SerialReply& reply) {
            switch (random() % oneIn) {
                case 0: reply.dropped = true; break;
                case 1: reply.delay = std::chrono::milliseconds(random() % 1500); break;
                case 2: reply.delay = std::chrono::milliseconds(240 + random() % 60); break;
                case 3:
                    reply.content[random() % reply.content.size()] ^=
                        static_cast<std::uint8_t>(1U << random() % 8);
                    break;
                case 4: reply.content.resize(random() % reply.content.size() + 1); break;
                case 5:
                    reply.content.insert(reply.content.begin(),
                                         static_cast<std::uint8_t>(random() % 2 == 0 ? 0x2B : random()));
                    break;
                default: break;
            }
        };
        Result<Answer> answer = rig.identify();
        for (int count = 0; count < 100; ++count) {
            if (!answer) {
                ++failed;
                answer = rig.identify();
                ASSERT_TRUE(!answer || readLittleEndian(answer->data) == kSimulatorFirmware) << seed;
                continue;
            }
            const auto word = static_cast<unsigned>(random() % 15);
            const std::size_t size = random() % 3 == 0 ? 4 : 2;
            answer = rig.await(rig.read(static_cast<int>(kScratch + word), size));
            const unsigned expected = (0x1100 + 7 * word) | (size == 4 ? (0x1107 + 7 * word) << 16U : 0);
            ASSERT_TRUE(!answer || readLittleEndian(answer->data) == expected)
                << "seed " << seed << ", read " << count;
            answered += answer ? 1 : 0;
        }
    }
    EXPECT_GT(answered, 10000);
    EXPECT_GT(failed, 100);
}

TEST(TgaSerialPort, AByteOfNoiseThatKeepsTheChecksumRightIsCaught) {
    PortRig rig;
    rig.simulator.drive().poke(kScratch, 0x01FF);  // its checksum is 00
    ASSERT_TRUE(rig.identify());
    rig.simulator.wire().onSerialReply = [&rig](sim::SerialReply& reply) {
        reply.content = test::hex("2B 00 00 FF 01 00");
        rig.simulator.wire().onSerialReply = nullptr;
    };
    EXPECT_EQ(rig.await(rig.read(kScratch, 2)).value().data, test::hex("FF 01"));
}

TEST(TgaSerialPort, AReplyThatComesTwiceShiftsNothing) {
    const std::vector<unsigned> words{1111, 2222, 0, 0, 3333, 3333, 263, 4444};
    for (const std::uint16_t firmware : {0, 263}) {
        for (const Priority priority : {Priority::Normal, Priority::Sampling}) {
            for (int doubled = 0; doubled < 24; ++doubled) {
                PortRig rig({.firmware = firmware});
                for (std::size_t index = 0; index < words.size(); ++index) {
                    rig.simulator.drive().poke(static_cast<sim::Address>(kScratch + index), words[index]);
                }
                ASSERT_TRUE(rig.identify());
                // From the doubled one on, each request meets the reply before its own, until the port
                // catches up.
                Bytes held;
                int count = 0;
                rig.simulator.wire().onSerialReply = [&](sim::SerialReply& reply) {
                    if (count++ == doubled) {
                        held = reply.content;
                    } else if (!held.empty() && reply.request == Bytes{0xD1, 0xB0, 0x01}) {
                        reply.content.insert(reply.content.begin(), held.begin(), held.end());
                        held.clear();
                    } else if (!held.empty()) {
                        std::swap(held, reply.content);
                    }
                };
                for (std::size_t index = 0; index < 3 * words.size(); ++index) {
                    const auto address = static_cast<int>(kScratch + index % words.size());
                    const Result<Answer> answer = rig.await(rig.read(address, 2, {priority}));
                    ASSERT_EQ(messageOf(answer), "");
                    ASSERT_EQ(readLittleEndian(answer->data), words[index % words.size()])
                        << firmware << ", " << doubled << ", " << index;
                }
            }
        }
    }
}

TEST(TgaSerialPort, ValuesThatEqualTheFirmwareWordConfuseNothing) {
    PortRig rig({.baud = 9600, .firmware = 0});
    rig.simulator.drive().poke(kScratch + 1, 2222);
    ASSERT_TRUE(rig.identify());
    EXPECT_FALSE(rig.await(rig.read(kScratch + 2, 4)).value().wasRetried);

    int count = 0;
    Nanoseconds busyUntil{0};
    rig.simulator.wire().onSerialReply = [&](sim::SerialReply& reply) {
        busyUntil = std::max(busyUntil, rig.clock.now()) + (count++ == 0 ? 350ms : 40ms);
        reply.delay = busyUntil - rig.clock.now();
    };
    EXPECT_EQ(readLittleEndian(rig.await(rig.read(kScratch, 2)).value().data), 0U);
    EXPECT_EQ(readLittleEndian(rig.await(rig.read(kScratch + 1, 2)).value().data), 2222U);
}

TEST(TgaCanPort, ADeadNodeHoldsUpAnothersStopForOneTimeoutOnly) {
    PortRig rig({}, true);
    ASSERT_TRUE(rig.identify());
    const Request dead{.kind = Request::Kind::Write, .node = 9, .dispatch = {Priority::Stop, {}, true}};
    const Task<Result<Answer>> first = rig.port.send(dead);
    const Task<Result<Answer>> second = rig.port.send(dead);
    const Task<Result<Answer>> alive = rig.write(kScratch, 1, dead.dispatch);
    rig.clock.advance(210ms);
    EXPECT_EQ(rig.accessesTo(kScratch), 1);
}

class BothLinks : public testing::TestWithParam<bool> {
protected:
    void SetUp() override { ASSERT_EQ(messageOf(rig.identify()), ""); }

    PortRig rig{{}, GetParam()};
};
INSTANTIATE_TEST_SUITE_P(TgaPort, BothLinks, testing::Bool(),
                         [](const auto& link) { return link.param ? "Can" : "Serial"; });

TEST_P(BothLinks, AWriteIsSentAgainOnlyIfThatIsHarmless) {
    rig.simulator.wire().cut = sim::WireCut::Replies;
    EXPECT_THAT(messageOf(rig.await(rig.write(kScratch, 1))), HasSubstr("was not repeated"));
    EXPECT_EQ(rig.accessesTo(kScratch), 1);

    rig.simulator.wire().cut = sim::WireCut::None;
    ASSERT_TRUE(rig.identify());
    ASSERT_TRUE(rig.await(rig.read(kScratch, 2)));
    rig.simulator.wire().cut = sim::WireCut::Replies;
    EXPECT_FALSE(rig.await(rig.write(kScratch + 1, 1, {.repeatable = true})));
    EXPECT_EQ(rig.accessesTo(kScratch + 1), 3);
}

TEST_P(BothLinks, StopOvertakesTheQueueAndCancelledWorkIsNeverSent) {
    rig.accesses.clear();
    std::vector<Task<Result<Answer>>> queued;
    queued.reserve(20);
    for (int count = 0; count < 20; ++count) {
        queued.push_back(rig.read(kScratch, 2));
    }
    const Cancellation cancellation;
    Task<Result<Answer>> move = rig.write(kScratch + 1, 1, {.cancellation = cancellation});
    rig.clock.advance(1us);
    cancellation.cancel();
    ASSERT_TRUE(rig.await(rig.write(kScratch + 2, 1, {.priority = Priority::Stop})));
    EXPECT_EQ(rig.accesses.at(1).address, kScratch + 2);
    EXPECT_EQ(rig.await(std::move(move)).error().cause, Cause::Cancelled);
    EXPECT_EQ(rig.accessesTo(kScratch + 1), 0);
}

TEST_P(BothLinks, EveryWriteOfAStopGoesOutBeforeAnyIsRepeated) {
    rig.simulator.wire().cut = sim::WireCut::Replies;
    const Task<Result<Answer>> speed = rig.write(kScratch, 0, {Priority::Stop, {}, true});
    const Task<Result<Answer>> mode = rig.write(kScratch + 1, 0, {Priority::Stop, {}, true});
    rig.clock.advance(300ms);
    EXPECT_EQ(rig.accessesTo(kScratch + 1), 1);
}

TEST_P(BothLinks, WhatWasQueuedBeforeALossIsNeverSentAfterIt) {
    for (const bool unplugs : {false, true}) {
        rig.simulator.wire().cut = sim::WireCut::BothWays;
        Task<Result<Answer>> first = rig.read(kScratch, 2);
        Task<Result<Answer>> move = rig.write(kScratch + 1, 1);
        if (unplugs) {
            rig.simulator.unplug();
        }
        EXPECT_EQ(rig.await(std::move(first)).error().cause, unplugs ? Cause::PortLost : Cause::Timeout);
        rig.simulator.plug();
        rig.simulator.wire().cut = sim::WireCut::None;
        EXPECT_FALSE(rig.await(rig.write(kScratch + 1, 1)));
        ASSERT_TRUE(rig.identify());
        EXPECT_FALSE(rig.await(std::move(move)));
        EXPECT_TRUE(rig.await(rig.read(kScratch, 2)));
        EXPECT_EQ(rig.accessesTo(kScratch + 1), 0);
    }
}

TEST_P(BothLinks, TheLogShowsFramesDecoded) {
    rig.traffic->clear();
    rig.simulator.drive().poke32(kScratch, -10000);
    ASSERT_TRUE(rig.await(rig.read(kScratch, 4)));
    const std::vector<TrafficEntry> entries = rig.traffic->after(0);
    ASSERT_EQ(entries.size(), 2U);
    EXPECT_EQ(entries[0].bytes, GetParam() ? "601  08 10 00 00 00 00 00 02" : "2B D2 00 10 1E");
    EXPECT_EQ(entries[0].meaning, "read dword 0x1000");
    EXPECT_EQ(entries[1].meaning, "OK: 0xFFFFD8F0 (-10000)");
}

TEST(TgaCanPort, ReadsAndWritesWordsInEitherLayout) {
    for (const bool wordFirst : {false, true}) {
        PortRig rig({.canWordFirst = wordFirst}, true);
        ASSERT_TRUE(rig.identify());
        ASSERT_TRUE(rig.await(rig.write(kScratch, 0xFF38)));
        EXPECT_EQ(rig.simulator.drive().peek32(kScratch), 0xFF38);
        EXPECT_EQ(rig.await(rig.read(kScratch, 2)).value().data, test::hex("38 FF"));
    }
}

TEST(TgaCanPort, ALateAnswerIsNotTakenForTheNext) {
    PortRig rig({}, true);
    rig.simulator.drive().poke32(kScratch, 0x00020001);
    ASSERT_TRUE(rig.identify());
    rig.simulator.wire().latency = 250ms;
    EXPECT_EQ(rig.await(rig.read(kScratch, 2)).value().data, test::hex("01 00"));
    EXPECT_EQ(rig.await(rig.read(kScratch + 1, 2)).value().data, test::hex("02 00"));
}

}  // namespace
}  // namespace servodesk::tga
