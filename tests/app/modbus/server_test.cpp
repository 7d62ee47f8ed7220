// The server on a running core, judged by mbpoll.
#include <filesystem>

#include "app/files/file_io.h"
#include "app/files/numbers.h"
#include "app/modbus/server_service.h"
#include "app/motion/motion_service.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using ServerState = modbus::ServerService::State;
using testing::HasSubstr;

constexpr const char* kMbpoll = "/usr/bin/mbpoll";
constexpr const char* kServingIni = "[Modbus]\nEnable=1\nPort=0\n";

class ModbusJudged : public testing::Test {
protected:
    void SetUp() override {
        if (!std::filesystem::exists(kMbpoll)) {
            GTEST_SKIP() << "mbpoll is not installed";
        }
    }

    std::vector<std::string> mbpollArguments(const std::string& options, const std::string& values) const {
        return split(trimmed("-0 -1 -o 10 -p " + port + " " + options + " 127.0.0.1 " + values), ' ');
    }
    /// The values read, "written", or mbpoll's complaint.
    std::string mbpoll(const std::string& options, const std::string& values = {}) const {
        const ProgramOutcome outcome = runProgram(kMbpoll, mbpollArguments(options, values));
        std::vector<std::string> read;
        for (const std::string& line : split(outcome.out, '\n')) {
            if (line.starts_with('[')) {
                read.emplace_back(trimmed(line.substr(line.find(':') + 1)));
            }
        }
        return outcome.status != 0 || !outcome.err.empty() ? outcome.err
               : values.empty()                            ? join(read, " ")
                                                           : "written";
    }

    /// `servoctl run`, once it listens.
    void run(const std::string& ini, std::vector<std::string> arguments) {
        ASSERT_OK(writeFile(folder.path("TGM.INI"), ini));
        arguments.insert(arguments.begin(),
                         {"-c", R"(exec "$@" 2>"$0")", folder.path("err"), programPath("servoctl"), "run",
                          "--ini", folder.path("TGM.INI")});
        core.emplace("/bin/sh", arguments);
        const std::string announcement = "listening on 127.0.0.1:";
        ASSERT_TRUE(spinUntil([&] { return messages().find("as unit") != std::string::npos; })) << messages();
        port =
            std::to_string(std::stoi(messages().substr(messages().find(announcement) + announcement.size())));
    }
    std::string recipe(const std::string& text) const { return folder.write("a.recipe", text); }
    std::string messages() const { return readFile(folder.path("err"), kMebibyte).value_or(""); }

    TemporaryFolder folder;
    std::string port;
    std::optional<ChildProgram> core;
};

TEST_F(ModbusJudged, MbpollReadsAndWritesTheCoreOfARecipeThatWaitsForIt) {
    run(std::string(kServingIni) + "Offset=16384\nUnitId=9\n",
        {recipe(
            "Data.u16[16384] = 1234\nData.u16[16388] = 77\nwait Data.u16[16424] == 1 within 60\n"
            "print Data.i32[16392]\nprint Data.i32[16396]\nprint Data.i32[16404]\nprint Data.i32[16412]")});
    EXPECT_EQ(mbpoll("-a 9 -r 0 -c 2"), "1234 77");
    EXPECT_EQ(mbpoll("-a 9 -t 3 -r 1"), "77");
    EXPECT_EQ(mbpoll("-a 9 -r 2", "300 65535"), "written");
    EXPECT_EQ(mbpoll("-a 9 -t 0 -r 5", "1 0 1"), "written");
    EXPECT_EQ(mbpoll("-a 9 -t 0 -r 4 -c 4"), "0 1 0 1");
    EXPECT_EQ(mbpoll("-a 9 -t 1 -r 0 -c 2"), "0 1");
    EXPECT_THAT(mbpoll("-a 9 -t 0 -r 10", "1"), HasSubstr("Illegal function"));
    EXPECT_THAT(mbpoll("-a 9 -r 65535 -c 2"), HasSubstr("Illegal data address"));
    EXPECT_THAT(mbpoll("-a 1 -r 10", "1"), HasSubstr("Target device failed to respond"));
    // This ends the recipe in the same cycle, and still gets its reply.
    EXPECT_EQ(mbpoll("-a 9 -r 10", "1"), "written");
    const ProgramOutcome outcome = core->waitForExit();
    EXPECT_EQ(outcome.out, "300\n65535\n1\n1\n");
    EXPECT_EQ(outcome.status, 0) << messages();
}

TEST_F(ModbusJudged, WithMultiplierTwoMbpollAndOurClientAgreeOnWideValues) {
    run(std::string(kServingIni) + "Multiplier=2\n",
        {recipe("Data.i32[8] = -123456789\nData.f64[16] = 0.1\nwait Data.i32[0] == 70000 within 60\n"
                "print Data.i32[32]")});
    const std::string device = "modbus:127.0.0.1:" + port + "?multiplier=2";
    EXPECT_EQ(mbpoll("-t 4:int -r 4"), "-123456789");
    EXPECT_EQ(runServoctl({"get", device, "Data.i32[8]", "Data.f64[16]"}).out, "-123456789\n0.1\n");
    EXPECT_EQ(runServoctl({"set", device, "Data.i32[32]=-70000", "20:f32=2.5"}).err, "");
    EXPECT_EQ(mbpoll("-t 4:float -r 20"), "2.5");
    EXPECT_THAT(runServoctl({"get", device + "&unit=2", "0:i16"}).err, HasSubstr("unit 2: Exception 11"));
    EXPECT_EQ(mbpoll("-t 4:int -r 0", "70000"), "written");
    EXPECT_EQ(core->waitForExit().out, "-70000\n");
}

TEST_F(ModbusJudged, TheExamplePlcCutsOnceMbpollStartsIt) {
    run(kServingIni, {"--plc", programPath("flying_shear.so")});
    // Its registers: 0 run, 1 the cut length in mm, 3 the cuts made, 4 the step, which is 1 while idle.
    ASSERT_TRUE(spinUntil([this] { return mbpoll("-r 4") == "1"; })) << messages();
    EXPECT_EQ(mbpoll("-r 0 -c 5"), "0 500 500 0 1");
    EXPECT_EQ(mbpoll("-r 0", "1"), "written");
    EXPECT_TRUE(spinUntil([this] { return parseInteger(mbpoll("-r 3")).value_or(0) >= 1; })) << messages();
    EXPECT_EQ(mbpoll("-r 0", "0"), "written");
    EXPECT_TRUE(spinUntil([this] { return mbpoll("-r 4") == "1"; })) << messages();
    EXPECT_EQ(core->terminate().status, 0) << messages();
}

TEST_F(ModbusJudged, ARunWhoseServerCannotStartIsRefused) {
    const auto taken = modbus::Server::listen({.port = 0}).value();
    for (const auto& [key, cause] :
         {std::pair{"Port=" + std::to_string(taken->port()), "another program does"},
          {"Port=70000", "cannot start. Port: 70000 is outside"}}) {
        ASSERT_OK(writeFile(folder.path("TGM.INI"), "[Modbus]\nEnable=1\n" + key));
        const ProgramOutcome outcome =
            runServoctl({"run", recipe("print 1"), "--ini", folder.path("TGM.INI")});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

/// The window's core, on the virtual clock.
class ModbusInWindow : public ModbusJudged {
protected:
    void writeByMbpoll(const std::string& options, const std::string& values) {
        port = std::to_string(server.port());
        const std::uint64_t before = server.status().writes;
        ChildProgram child(kMbpoll, mbpollArguments(options, values));
        ASSERT_TRUE(spinUntil([&] {
            bench.clock.advance(std::chrono::milliseconds(1));
            return server.status().writes > before;
        }));
        EXPECT_EQ(child.waitForExit().status, 0);
    }

    VirtualBench bench;
    motion::MotionService& motion = bench.workbench.motion();
    modbus::ServerService& server = bench.workbench.modbusServer();
};

TEST_F(ModbusInWindow, FollowsTheIniAndTheCore) {
    EXPECT_EQ(server.state(), ServerState::Off);
    ASSERT_OK(motion.configure(kServingIni));
    EXPECT_EQ(server.state(), ServerState::AwaitsCore);
    std::unique_ptr<Device> axis = bench.connected("core:virtual?servo=0");
    writeByMbpoll("-r 1", "5");
    // The server's keys restart only the server, and TGM_Data stays.
    ASSERT_OK(motion.configure(std::string(kServingIni) + "Multiplier=2"));
    writeByMbpoll("-r 3", "1");
    EXPECT_EQ(toNumber(bench.await(axis->read("Data.i32[4]")).value()), 65536 + 5);
    ASSERT_OK(motion.configure(std::string(kServingIni) + "[System]\nCycle_Time=500"));
    writeByMbpoll("-r 1", "6");
    EXPECT_EQ(toNumber(bench.await(axis->read("Data.i32[4]")).value()), 6);
    axis.reset();
    EXPECT_EQ(server.state(), ServerState::AwaitsCore);
}

TEST_F(ModbusInWindow, OpensNoOtherAddressUnasked) {
    const std::string elsewhere = std::string(kServingIni) + "Address=127.0.0.2\n";
    ASSERT_OK(motion.configure(elsewhere));
    std::unique_ptr<Device> axis = bench.connected("core:virtual?servo=0");
    EXPECT_EQ(server.state(), ServerState::AwaitsConsent);
    EXPECT_EQ(server.port(), 0);
    server.listen();
    ASSERT_OK(motion.configure(elsewhere + "[System]\nCycle_Time=500"));
    EXPECT_EQ(server.state(), ServerState::Listening);

    ASSERT_OK(motion.configure(std::string(kServingIni) + "Address=127.0.0.3"));
    EXPECT_EQ(server.state(), ServerState::AwaitsConsent);
    server.listen();
    axis.reset();
    axis = bench.connected("core:virtual?servo=0");
    EXPECT_EQ(server.state(), ServerState::AwaitsConsent);
}

TEST_F(ModbusInWindow, AfterStopNoWriteMovesAnAxis) {
    ASSERT_OK(motion.configure(kServingIni));
    const std::unique_ptr<Device> axis = bench.connected("core:virtual?servo=0");
    ASSERT_OK(axis->takeControl());
    const auto travelOnCommand = [&](const std::string& command, bool isStopped) {
        EXPECT_EQ(messageOf(motion.runRecipe(
                      "Servo[0].Control = 0\nwait Data.i16[0] == " + command +
                      " within 600\nServo[0].Mode = 1\nServo[0].Pg.Acc = 1e7\nServo[0].Pg.Speed = 1000\n"
                      "cycles 100\nServo[0].Pg.Speed = 0\ncycles 100")),
                  "");
        bench.clock.advance(std::chrono::milliseconds(100));
        if (isStopped) {
            axis->stop();
        }
        const double before = motion.state(0).refPosition;
        writeByMbpoll("-r 0", command);
        bench.clock.advance(std::chrono::seconds(1));
        return motion.state(0).refPosition - before;
    };
    EXPECT_NEAR(travelOnCommand("1", false), 100, 2);
    EXPECT_EQ(travelOnCommand("2", true), 0);
    EXPECT_TRUE(axis->axis()->status().stopLatched);
}

}  // namespace
}  // namespace servodesk::test
