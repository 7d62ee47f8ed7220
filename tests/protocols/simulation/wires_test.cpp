
#include "protocols/base/text.h"
#include "tests/protocols/simulation/drive_rig.h"
#include "tests/support/hex.h"

namespace servodesk::sim {
namespace {

using namespace std::chrono_literals;

constexpr const char* kAsksFirmware = "2B D1 B0 01 7E";
constexpr const char* kTellsFirmware = "2B 00 44 53 69";

struct SerialRig : DriveRig {
    explicit SerialRig(const TgaOptions& options = {}) : DriveRig(options) {
        cable->onBytes = [this](std::span<const std::uint8_t> bytes) {
            heard.insert(heard.end(), bytes.begin(), bytes.end());
            heardAt = scheduler.now();
        };
        EXPECT_TRUE(cable->open(options.baud));
    }

    /// All that comes back within 50 ms.
    std::string exchange(const std::string& hex) {
        heard.clear();
        cable->write(test::hex(hex));
        wait(50ms);
        return formatBytes(heard);
    }
    /// The same without the framing, for replies that hold no 2B.
    std::string ask(const std::string& body) {
        const std::string reply = exchange(formatBytes(tga::frame(test::hex(body))));
        return reply.empty() ? reply : reply.substr(3, reply.size() - 6);
    }

    std::unique_ptr<ByteStream> cable = simulator.serialCable();
    Bytes heard;
    Nanoseconds heardAt{0};
};

struct SimulatedSerial : testing::Test, SerialRig {};

TEST(SimulatedVectors, ThePublishedCommandsAnswerByteForByte) {
    SerialRig rig({.strict = true});
    rig.drive.poke32(0x0196, -10000);
    EXPECT_EQ(rig.exchange("2B D2 96 01 97"), "2B 00 F0 D8 FF FF 3A");
    EXPECT_EQ(rig.exchange("2B D1 97 01 97"), "2B 00 FF FF 02");
    for (const auto& [request, reply] : {
             std::pair{"2B 02 05 02 A6 01 34 12 0A", "2B 00 00"},
             {"2B D1 A6 01 88", "2B 00 34 12 BA"},
             {"2B 02 05 02 ED 01 02 00 07", "2B 00 00"},
             {"2B 02 07 04 EF 01 02 20 00 00 E1", "2B 00 00"},
             {"2B 02 07 04 94 01 66 66 66 E6 46", "2B 00 00"},
             {"2B D1 2B 2B 01 03", "2B 00 00 00 00"},
             {"2B 02 07 04 92 01 2B 2B 00 00 00 35", "2B 00 00"},
             {"2B D2 92 01 9B", "2B 00 2B 2B 00 00 00 D5"},
             {"2B D1 03 01 2B 2B", "2B 00 00 00 00"},
             {"2B D1 B0 01 00", "2B 82 7E"},
             {"2B CF 31", "2B 81 7F"},
             {"2B 02 07 04 92 01 35 00 00 00 2B 2B", "2B 00 00"},
         }) {
        EXPECT_EQ(rig.exchange(request), reply) << request;
    }
    EXPECT_EQ(rig.drive.peek32(0x0192), 53);
    rig.drive.poke32(0x0192, 213);
    EXPECT_EQ(rig.exchange("2B D2 92 01 9B"), "2B 00 D5 00 00 00 2B 2B");
    rig.settle();
    EXPECT_NEAR(rig.rpm(), -1500, 0.01);
}

TEST(SimulatedVectors, TheOptionalCommandsAnswerByteForByte) {
    SerialRig rig({.bufferBytes = 11, .briefInfo = true});
    rig.drive.setFrozen(true);
    rig.drive.poke32(0x0194, -429496730);
    rig.drive.poke32(0x0196, -10000);
    rig.drive.poke32(0x019A, 171798691);
    rig.drive.poke(0x01A8, 1435);
    EXPECT_EQ(rig.exchange("2B C0 40"), "2B 81 7F");
    EXPECT_EQ(rig.exchange("2B C8 38"), "2B 00 03 00 02 02 00 0B EE");
    EXPECT_EQ(rig.exchange("2B C5 3B"), "2B 88 78");
    EXPECT_EQ(rig.exchange("2B 01 03 08 94 01 5F"), "2B 00 66 66 66 E6 F0 D8 FF FF 22");
    EXPECT_EQ(rig.exchange("2B 08 0A 03 04 96 01 04 9A 01 02 A8 01 06"), "2B 00 00");
    EXPECT_EQ(rig.exchange("2B C5 3B"), "2B 00 F0 D8 FF FF A3 70 3D 0A 9B 05 40");
    EXPECT_EQ(rig.ask("01 03 0C 94 01"), "84");
    EXPECT_EQ(rig.ask("02 0D 0A 00 20 00 00 00 00 00 00 00 00 00 00"), "83");
}

TEST(SimulatedExtras, EachLevelAddsItsCommandsAndAStrictDriveHasNone) {
    const auto answers = [](const TgaOptions& options) {
        SerialRig rig(options);
        std::string statuses;
        for (const char* request : {"C0", "01 03 02 B0 01", "C5", "C3"}) {
            statuses += rig.ask(request).substr(0, 2) + " ";
        }
        return statuses;
    };
    EXPECT_EQ(answers({.strict = true}), "81 81 81 81 ");
    EXPECT_EQ(answers({.extras = TgaExtras::None}), "81 81 81 81 ");
    EXPECT_EQ(answers({.extras = TgaExtras::BlockRead}), "00 00 81 81 ");
    EXPECT_EQ(answers({.extras = TgaExtras::Scope}), "00 00 88 81 ");
    EXPECT_EQ(answers({}), "00 00 88 88 ");
}

TEST_F(SimulatedSerial, TheInformationGivesTheRecordersSizeAndTimeBase) {
    EXPECT_EQ(ask("C0").substr(0, 32), "00 03 00 02 02 00 40 00 10 7D 80");
    EXPECT_EQ(heard.size(), 3U + 35);
    EXPECT_EQ(ask("C8"), "81");
}

TEST_F(SimulatedSerial, AMaskedWriteChangesOnlyTheMaskedBits) {
    drive.poke32(0x2000, 0x12345678);
    EXPECT_EQ(ask("03 0B 04 00 20 FF FF FF 00 0F 00 F0 F0"), "00");
    EXPECT_EQ(drive.peek32(0x2000), 0x02F4567F);
}

TEST_F(SimulatedSerial, MalformedCommandsAreRefusedAndAFailedSetUpClearsTheScope) {
    EXPECT_EQ(ask("08 04 01 02 B0 01"), "00");
    for (const char* request :
         {"01 00", "01 03 03 00 20", "02 04 02 00 20 01", "09 01 00", "08 04 01 03 B0 01"}) {
        EXPECT_EQ(ask(request), "86") << request;
    }
    EXPECT_EQ(ask("C5"), "88");
    EXPECT_EQ(ask("08 01 00"), "85");
    EXPECT_EQ(ask("08 04 02 02 B0 01"), "85");
    EXPECT_EQ(drive.peek(0x2000), 0);
}

TEST_F(SimulatedSerial, AStrayStartByteSwallowsTheNextRequestHoweverLateItComes) {
    EXPECT_EQ(exchange("2B"), "");
    wait(1min);
    EXPECT_EQ(exchange(kAsksFirmware), "");
    EXPECT_EQ(exchange(kAsksFirmware), kTellsFirmware);
}

TEST_F(SimulatedSerial, AnUndoubledChecksumIsCompletedByTheNextRequest) {
    EXPECT_EQ(exchange("2B D1 03 01 2B"), "");
    EXPECT_EQ(exchange(kAsksFirmware), "2B 00 00 00 00");
}

TEST_F(SimulatedSerial, ACutFrameGivesWayToANewOneButFillerCompletesIt) {
    EXPECT_EQ(exchange("2B D1 B0"), "");
    EXPECT_EQ(exchange(kAsksFirmware), kTellsFirmware);
    EXPECT_EQ(exchange("2B D1 B0"), "");
    EXPECT_EQ(exchange("00 00 00 00"), "2B 82 7E");
}

TEST(SimulatedPacing, AnExchangeTakesItsBytesTimeAndTheAdaptersLatency) {
    for (const int baud : {9600, 19200, 38400, 57600}) {
        SerialRig rig({.baud = baud});
        rig.exchange("2B D2 96 01 97");
        EXPECT_NEAR(toSeconds(rig.heardAt), (5 + 7) * 10.0 / baud, 1e-8);
        rig.simulator.wire().latency = 16ms;
        rig.cable->write(test::hex("2B D2"));
        rig.exchange("96 01 97");
        EXPECT_NEAR(toSeconds(rig.heardAt - 50ms), (5 + 7) * 10.0 / baud + 0.016, 1e-8);
    }
}

TEST_F(SimulatedSerial, AResetIsAcknowledgedAndThenTheSavedRateHolds) {
    drive.poke(address::kSerialBaud, 1);
    command(TgaCommand::SaveEeprom);
    EXPECT_EQ(ask("08 04 01 02 B0 01"), "00");
    EXPECT_EQ(ask("02 05 02 ED 01 06 00"), "00");
    EXPECT_TRUE(cable->setBaud(19200));
    wait(200ms);
    EXPECT_EQ(exchange(kAsksFirmware), "");
    wait(10ms);
    EXPECT_EQ(ask("C5"), "88");
    EXPECT_TRUE(cable->setBaud(57600));
    EXPECT_EQ(exchange(kAsksFirmware), "");
}

TEST_F(SimulatedSerial, TheRecorderKeepsWhatCameBeforeAndAfterARisingEdge) {
    // Six samples, 1 ms apart, of the word at 2000; two after it has reached -5.
    EXPECT_EQ(ask("09 13 01 06 00 02 00 07 00 00 20 02 01 FB FF FF FF 01 02 00 20"), "00");
    EXPECT_EQ(ask("C3"), "02");
    EXPECT_EQ(ask("C1"), "00");
    EXPECT_EQ(ask("C1"), "01");
    EXPECT_EQ(ask("C4"), "87");
    for (int value = -20; value < 20; ++value, wait(1ms)) {
        drive.poke(0x2000, value);
    }
    EXPECT_EQ(ask("C3"), "02");
    const Bytes place = test::hex(ask("C4"));
    ASSERT_EQ(place.size(), 5U);
    for (int index = 0; index < 6; ++index) {
        const auto at = static_cast<Address>(place[1] + 256 * place[2] + (place[3] + index) % 6);
        EXPECT_EQ(static_cast<std::int16_t>(drive.peek(at)), -8 + index);
    }
}

TEST(SimulatedRecorder, CanArmAtSetUpAndStopsOnlyWhenTriggered) {
    SerialRig rig({.recorderArmsAtSetUp = true});
    EXPECT_EQ(rig.ask("09 13 00 01 04 00 00 00 00 00 00 00 00 00 00 00 00 01 04 96 01"), "86") << "too many";
    EXPECT_EQ(rig.ask("09 13 00 00 04 63 00 07 00 00 00 00 00 00 00 00 00 01 04 96 01"), "00");
    rig.wait(5s);
    EXPECT_EQ(rig.ask("C2"), "00");
    EXPECT_EQ(rig.ask("C3"), "01");
    rig.wait(2ms);
    EXPECT_EQ(rig.ask("C3"), "02") << "100 samples of 1 ms after the trigger";
}

TEST_F(SimulatedSerial, ACutWireLosesTheReplyOrTheRequestToo) {
    std::vector<std::uint32_t> written;
    drive.onAccess = [&](const MemoryAccess& access) {
        written.push_back(access.isWrite ? access.value : 0);
    };
    std::size_t bytesSent = 0;
    simulator.wire().onSerialRequest = [&](std::span<const std::uint8_t> bytes) {
        bytesSent += bytes.size();
    };
    simulator.wire().cut = WireCut::BothWays;
    EXPECT_EQ(ask("02 05 02 00 20 01 00"), "");
    simulator.wire().cut = WireCut::Replies;
    EXPECT_EQ(ask("02 05 02 00 20 02 00"), "");
    EXPECT_EQ(written, std::vector{2U});
    EXPECT_EQ(bytesSent, 18U);
}

TEST_F(SimulatedSerial, AHookAltersDropsAndDelaysRepliesButCannotReorderThem) {
    simulator.wire().onSerialReply = [](SerialReply& reply) { reply.dropped = reply.request[0] == 0xD1; };
    EXPECT_EQ(exchange(kAsksFirmware), "");
    simulator.wire().onSerialReply = [](SerialReply& reply) {
        reply.content = {0xAA};
        reply.delay = 70ms;
    };
    EXPECT_EQ(exchange(kAsksFirmware), "");
    simulator.wire().onSerialReply = nullptr;
    EXPECT_EQ(exchange("2B CF 31"), "AA 2B 81 7F");
}

TEST_F(SimulatedSerial, UnpluggingIsReportedOnceAndLosesTheReplyUnderWay) {
    int losses = 0;
    cable->onLost = [&](const Error& error) { losses += error.cause == Cause::PortLost ? 1 : 100; };
    cable->write(test::hex(kAsksFirmware));
    simulator.unplug();
    EXPECT_EQ(losses, 0);
    wait(0ms);
    EXPECT_FALSE(cable->open(57600));
    simulator.plug();
    EXPECT_TRUE(cable->open(57600));
    EXPECT_EQ(exchange("2B CF 31"), "2B 81 7F");
    EXPECT_EQ(losses, 1);
}

TEST(SimulatedCable, KeepsTheSimulationAliveAndMayDieInItsOwnHandler) {
    VirtualScheduler scheduler;
    auto cable = TgaSimulator(scheduler, {.firmware = 0x0102}).serialCable();
    std::string heard;
    cable->onBytes = [&](std::span<const std::uint8_t> bytes) {
        cable.reset();
        heard += formatBytes(bytes);
    };
    ASSERT_TRUE(cable->open(57600));
    cable->write(test::hex(kAsksFirmware));
    cable->write(test::hex(kAsksFirmware));
    scheduler.advance(5s);
    EXPECT_EQ(heard, "2B 00 02 01 FD");
}

/// A served line that the test talks into.
class ScriptedLine final : public ByteStream {
public:
    Result<> open(int /*baud*/) override { return {}; }
    void close() override {}
    Result<> setBaud(int /*baud*/) override { return {}; }
    void write(std::span<const std::uint8_t> bytes) override { sent += formatBytes(bytes); }

    std::string sent;
};

TEST(SimulatedPacing, AServedLineIsPacedAndDeafAtAnotherRate) {
    DriveRig rig({.baud = 9600});
    auto owned = std::make_unique<ScriptedLine>();
    const ScriptedLine& line = *owned;
    int hostBaud = 57600;
    rig.simulator.serve(std::move(owned), [&hostBaud] { return hostBaud; });
    line.onBytes(test::hex(kAsksFirmware));
    rig.wait(1s);
    hostBaud = 9600;
    line.onBytes(test::hex(kAsksFirmware));
    rig.wait(10400us);
    EXPECT_EQ(line.sent, "");
    rig.wait(20us);
    EXPECT_EQ(line.sent, kTellsFirmware);
}

struct CanRig : DriveRig {
    explicit CanRig(const TgaOptions& options) : DriveRig(options) {
        cable->onFrame = [this](const CanFrame& frame) {
            heard = formatHex(frame.id, 3) + " " + formatBytes(std::span(frame.data).first(frame.length));
        };
        cable->open([](const Result<>& result) { EXPECT_TRUE(result); });
    }

    /// Without data it sends a remote frame.
    std::string exchange(std::uint16_t id, const std::string& hex = {}) {
        CanFrame frame = test::canFrame(id, hex);
        frame.remote = hex.empty();
        heard.clear();
        cable->send(frame);
        wait(999us);
        EXPECT_EQ(heard, "");
        wait(1us);
        return heard;
    }

    std::unique_ptr<CanBus> cable = simulator.canCable(500000);
    std::string heard;
};

TEST(SimulatedCan, AnswersTheManualsFrames) {
    CanRig third({.node = 3});
    EXPECT_EQ(third.exchange(0x603, "09 01 94 0A 3D 70 A3 02"), "0x583 09 01 94 0A 3D 70 A3 02");
    EXPECT_EQ(third.drive.peek32(0x0194), 171798691);
    CanRig fifteenth({.node = 15});
    fifteenth.drive.poke32(0x0196, -10000);
    EXPECT_EQ(fifteenth.exchange(0x60F, "08 01 96 00 00 00 00 02"), "0x58F 08 01 96 FF FF D8 F0 02");
}

TEST(SimulatedCan, TheMonitoringFrameHasStatusPositionInvertedInputsAndOutputs) {
    CanRig rig({.strict = true});
    rig.drive.poke32(0x0196, -10000);
    rig.drive.setInputs(0x81);
    rig.command(TgaCommand::Enable);
    EXPECT_EQ(rig.exchange(0x181), "0x181 09 FF FF D8 F0 7E 00 0A");
}

TEST(SimulatedCan, AWordSitsInEitherHalf) {
    CanRig last({});
    CanRig first({.canWordFirst = true});
    EXPECT_EQ(last.exchange(0x601, "08 01 B0 00 00 00 00 01"), "0x581 08 01 B0 00 00 53 44 01");
    EXPECT_EQ(first.exchange(0x601, "08 01 B0 00 00 00 00 01"), "0x581 08 01 B0 53 44 00 00 01");
    last.exchange(0x601, "09 20 00 11 22 33 44 01");
    first.exchange(0x601, "09 20 00 11 22 33 44 01");
    EXPECT_EQ(last.drive.peek32(0x2000), 0x3344);
    EXPECT_EQ(first.drive.peek32(0x2000), 0x1122);
}

TEST(SimulatedCan, IgnoresWhatIsMalformedOrNotItsOwn) {
    CanRig rig({});
    EXPECT_EQ(rig.exchange(0x602, "08 01 B0 00 00 00 00 01"), "");
    EXPECT_EQ(rig.exchange(0x601, "40 00 10 00 00 00 00 01"), "");
    EXPECT_EQ(rig.exchange(0x601, "08 01 B0 00 00 00 00 03"), "");
    EXPECT_EQ(rig.exchange(0x601, "08 01 B0 00 00 00 00"), "");
    EXPECT_EQ(rig.exchange(0x181, "00"), "");
    EXPECT_EQ(rig.exchange(0x182), "");
}

TEST(SimulatedCan, TakesItsRateAndNodeFromTheEepromAtReset) {
    CanRig rig({.bitrate = 125000});
    rig.drive.poke(address::kCanBitrate, 2);
    rig.drive.poke(address::kNodeId, 63);
    EXPECT_EQ(rig.exchange(0x181), "");
    rig.saveAndReset();
    EXPECT_EQ(rig.exchange(0x181), "");
    EXPECT_NE(rig.exchange(0x1BF), "");
}

}  // namespace
}  // namespace servodesk::sim
