#include <cmath>
#include <random>

#include <QUdpSocket>

#include "protocols/base/event_loop_scheduler.h"
#include "tests/protocols/simulation/tgz/raw_tgz.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using sim::ecat::lowByte;
using sim::ecat::lowWord;

TEST(SimulatedTgzPorts, AnswerEachSenderOnARealSocket) {
    EventLoopScheduler scheduler;
    sim::TgzSimulator simulator(scheduler, {});
    const std::uint16_t port = simulator.serveUdp("127.0.0.1", 0).value();
    EXPECT_FALSE(simulator.serveUdp("127.0.0.1", port));
    std::array<QUdpSocket, 2> senders;
    senders[0].writeDatagram(QByteArray::fromHex("4754010303"), QHostAddress::LocalHost, port);
    senders[1].writeDatagram(QByteArray::fromHex("4754010304"), QHostAddress::LocalHost, port);
    const auto replyTo = [](QUdpSocket& sender) {
        spinUntil([&] { return sender.hasPendingDatagrams(); });
        QByteArray reply(100, 0);
        reply.resize(sender.readDatagram(reply.data(), reply.size()));
        return reply.toHex().toStdString();
    };
    EXPECT_EQ(replyTo(senders[0]), "47540103030003000000");
    EXPECT_EQ(replyTo(senders[1]), "475401030402");
}

/// Its timers run only after each jump, like those of a host that stalls.
class JumpingScheduler final : public Scheduler {
public:
    Nanoseconds now() const override { return now_; }
    void post(Action action) override { at(now_, std::move(action)); }
    void jump(Nanoseconds time) {
        now_ += time;
        while (nextDeadline() && *nextDeadline() <= now_) {
            runNextTimer();
        }
    }
    bool isAsleep() const { return !nextDeadline(); }

private:
    Nanoseconds now_{0};
};

TEST(SimulatedTgzPorts, StandStillWhileTheHostStallsAndSleepWhileIdle) {
    JumpingScheduler host;
    sim::TgzSimulator simulator(host, {});
    EXPECT_TRUE(host.isAsleep());
    const std::unique_ptr<DatagramLink> udp = simulator.udpCable();
    ASSERT_TRUE(udp->open());
    // A watchdog of 100 ms, and the enable.
    udp->send(hex("47 54 02 03 19 64 00 00 00 02 11 00 01 00 00 00"));
    host.jump(10s);
    EXPECT_TRUE(simulator.drive().servo(0)->isPowered());
    for (int step = 0; step < 100; ++step) {
        host.jump(10ms);
    }
    EXPECT_FALSE(simulator.drive().servo(0)->isPowered());
    host.jump(1ms);
    EXPECT_TRUE(host.isAsleep());
}

TEST(SimulatedTgzPorts, SurviveRandomBytes) {
    RawTgz tgz;
    std::mt19937 random(1);
    int replies = 0;
    for (int round = 0; round < 20'000; ++round) {
        Bytes datagram{0x47, 0x54, lowByte(random() % 2 != 0 ? random() % 5 : random() % 42)};
        std::generate_n(std::back_inserter(datagram), random() % 14, [&] { return lowByte(random() % 27); });
        replies += tgz.ask(datagram).empty() ? 0 : 1;
        CanFrame frame{.id = lowWord(random() % 2 != 0 ? 0x601 : random() % 16 * 0x80 + random() % 2),
                       .remote = random() % 16 == 0,
                       .length = lowByte(random() % 2 != 0 ? 8 : random() % 9)};
        std::ranges::generate(frame.data, [&] { return lowByte(random()); });
        tgz.can->send(frame);
    }
    EXPECT_GT(replies, 5000);
    tgz.simulator.cyclePower();
    EXPECT_EQ(tgz.read(0x2303), 3);
}

TEST(SimulatedTgzPorts, SurviveExtremeValuesInEveryObject) {
    RawTgz tgz({.hasSpringyLoad = true});
    std::vector<const sim::ecat::Entry*> writable;
    for (const sim::ecat::Entry& entry : tgz.simulator.drive().objects().entries()) {
        const bool isPlain = entry.index >= 0x2100 && entry.index >> 8U != 0x3F;
        if (entry.isWritable() && isPlain && (entry.index < 0x3910 || entry.index >= 0x6000)) {
            writable.push_back(&entry);
        }
    }
    const std::array<std::int64_t, 7> values{0, 1, -1, 1000, 1 << 20, 0x7FFF'FFFF, 0x8000'0000};
    const std::array<std::pair<int, int>, 8> modes{
        {{1, 7}, {3, 6}, {6, 7}, {8, 3}, {9, 10}, {10, 9}, {0, 7}, {0, 3}}};
    std::mt19937 random(2);
    for (int round = 0; round < 400; ++round) {
        tgz.simulator.cyclePower();
        const auto [operationMode, driveMode] = modes[random() % modes.size()];
        tgz.write(0x2303, driveMode);
        tgz.write(0x6060, operationMode);
        tgz.write(0x3100, 1);
        for (int change = 0; change < 40; ++change) {
            const sim::ecat::Entry& entry = *writable[random() % writable.size()];
            tgz.download(entry.index, entry.subIndex, values[random() % values.size()]);
            tgz.write(0x6040, change == 0 ? 6 : 15 + 16 * (change % 2));
        }
        ASSERT_TRUE(std::isfinite(tgz.turns()) && std::isfinite(tgz.servo().speedRadS())) << round;
    }
}

}  // namespace
}  // namespace servodesk::test
