#include <thread>

#include <gmock/gmock.h>

#include "app/ethercat/cycle_advice.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/wire/pcap_file.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/veth_pair.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;
using test::VethPair;
using testing::HasSubstr;

/// Moves that servo by half a turn, and prints how far the shaft went.
std::string halfTurnRecipe(int servo) {
    return replaced(R"(
        S.Control = 0
        wait S.Status == 3 within 60
        Data.f64[0] = S.Position
        S.Command.Par[0] = 20 * S.Resolution
        S.Command.Par[1] = 20 * S.Resolution
        S.Command.Par[2] = 2 * S.Resolution
        S.Command.Par[3] = S.Resolution / 2
        S.Command.Par[5] = 2
        S.Command.Control = 3
        wait S.Pg.Rdy == 1
        cycles 200
        print (S.Position - Data.f64[0]) / S.Resolution
    )",
                    "S.", "Servo[" + std::to_string(servo) + "].");
}

class RunOnBus : public testing::Test {
protected:
    test::ProgramOutcome run(const std::string& recipe, std::vector<std::string> options) {
        options.insert(options.begin(), {"run", folder.write("test.recipe", recipe)});
        return test::runServoctl(options);
    }
    static double printed(const test::ProgramOutcome& outcome) {
        return parseNumber(trimmed(outcome.out)).value_or(NAN);
    }

    test::TemporaryFolder folder;
};

TEST_F(RunOnBus, TheSimulatedBusMovesEachOfItsAxesAndRecordsFromTheRecipesStart) {
    for (int servo = 0; servo < 3; ++servo) {
        const test::ProgramOutcome outcome =
            run(halfTurnRecipe(servo) + "cycles 1000\n",
                {"--bus", "ethercat:sim", "--record", "Servo[0].Status", "--out", folder.path("run.csv")});
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_NEAR(printed(outcome), 0.5, 2e-3);
        const CsvTable table =
            parseCsv(readTextFile(folder.path("run.csv"), kMebibyte).value(), {"time"}).value();
        EXPECT_THAT(table.rows.front().cells, testing::ElementsAre("0", "2"));
        // The move lasts 0.35 s, and enabling a little.
        EXPECT_NEAR(table.rows.size(), 1600, 50);
    }
}

TEST_F(RunOnBus, AnAxisOnADriveHasTheDefaultLimitsUnlessTheIniGivesOthers) {
    const std::string recipe = replaced(replaced(halfTurnRecipe(0), "= 2 *", "= 11 *"), "/ 2\n", "* 20\n");
    test::ProgramOutcome outcome = run(recipe, {"--bus", "ethercat:sim"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("the speed limit is 600 rpm"));
    outcome = run(recipe, {"--bus", "ethercat:sim", "--ini",
                           folder.write("a.ini", "[ServoDesk_Limits]\nServo[00].Speed_rpm=700\n")});
    EXPECT_NEAR(printed(outcome), 20, 2e-3) << outcome.err;
}

TEST(CycleAdvice, LeavesRoomForAllButOneWakeUpInAThousand) {
    motion::SystemTimers timers{.cycleUs = 500, .maxDelayUs = 9000, .delayCounts = std::vector<double>(22)};
    timers.delayCounts[9] = 200;  // below 50 µs
    EXPECT_FALSE(adviseCycle(timers, 20us));
    timers.delayCounts[9] = 9980;
    timers.delayCounts[14] = 12;  // below 300 µs
    timers.delayCounts[20] = 8;
    EXPECT_EQ(adviseCycle(timers, 20us, 2000).value().cycleUs, 2000);
    const CycleAdvice advice = adviseCycle(timers, 20us).value();
    EXPECT_EQ(advice.cycleUs, 1000);
    EXPECT_TRUE(advice.isInUseTooShort);
    timers.delayCounts[20] = 80;
    EXPECT_EQ(adviseCycle(timers, 20us).value().cycleUs, std::nullopt);
}

/// `servoctl sim ethercat` at the other end of a veth pair. The cycle and the stall limit are long, so that a
/// busy computer cannot fail these.
class RunOverVeth : public RunOnBus {
protected:
    void SetUp() override {
        if (!veth.problem().empty()) {
            GTEST_SKIP() << veth.problem();
        }
    }

    VethPair veth;
    std::string bus = std::string("ethercat:") + VethPair::kMasterEnd;
    std::string ini = folder.write(
        "patient.ini", "[System]\nCycle_Time=4000\n[ServoDesk]\nStall_Limit_ms=5000\nGap_Limit_rev=100\n");
};

TEST_F(RunOverVeth, SlavesReachOpAnAxisMovesAndTsharkDecodesEveryFrame) {
    const auto slaves = veth.serveDrives(2);
    // Each end takes in what the other sends.
    std::vector<std::unique_ptr<ethercat::PcapWire>> taps;
    for (const char* end : {VethPair::kMasterEnd, VethPair::kSlaveEnd}) {
        taps.push_back(ethercat::PcapWire::open(end).value());
    }
    std::vector<ethercat::CapturedFrame> frames;
    std::jthread tapping([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            taps[0]->waitForFrame(1ms);
            for (const auto& tap : taps) {
                for (auto frame = tap->receive(); !frame.empty(); frame = tap->receive()) {
                    frames.push_back({monotonicNow(), {frame.begin(), frame.end()}});
                }
            }
        }
    });
    // The second run finds the drives as the first has left them.
    for (int round = 0; round < 2; ++round) {
        const test::ProgramOutcome outcome = run(halfTurnRecipe(3), {"--bus", bus, "--ini", ini});
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_NEAR(printed(outcome), 0.5, 2e-3);
        EXPECT_THAT(outcome.err, HasSubstr("wake-ups"));
    }
    tapping = {};

    const std::string capture = folder.write("bus.pcap", ethercat::toPcap(frames));
    const auto count = [&capture](const std::string& filter) {
        const test::ProgramOutcome outcome = test::runProgram(
            "/usr/bin/tshark", {"-n", "-r", capture, "-Y", filter, "-T", "fields", "-e", "frame.number"});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return std::ranges::count(outcome.out, '\n');
    };
    EXPECT_EQ(count("ecat.cmd && !_ws.malformed && !(_ws.expert.severity >= warning)"), frames.size());
    EXPECT_GT(count("ecat.reg.alstatus.status == 8 && ecat.cmd == 0x0c && ecat.cnt == 3"), 500);
    EXPECT_GT(count("ecat_mailbox.coe.sdoidx == 0x2403"), 0);
}

TEST_F(RunOverVeth, ACycleThatTheWireCannotCarryIsRefused) {
    const auto slaves = veth.serveDrives(32);
    const test::ProgramOutcome outcome = run("cycles 1", {"--bus", bus, "--cycle-us", "100"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("80 ns a byte"));
}

TEST_F(RunOverVeth, WithNoSlaveItSaysWhatToLookAt) {
    const test::ProgramOutcome outcome = run("cycles 1", {"--bus", bus});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("C-Enable_1G"));
}

}  // namespace
}  // namespace servodesk
