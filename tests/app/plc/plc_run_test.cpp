// A PLC on a core that the test steps.
#include <thread>

#include "app/motion/plc/started_plc.h"
#include "app/motion/registers.h"
#include "protocols/base/text.h"
#include "tests/app/plc/plc_build.h"
#include "tests/support/allocation_count.h"
#include "tests/support/core_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using core::maskOf;
using testing::HasSubstr;

constexpr double kPlcTurn = 1 << 20;
/// The default stop ramp, and the default limit of a real axis.
constexpr double kPlcRamp = 100 * kPlcTurn;

/// Servos 0 and 1 are real, and only 0 is the PLC's.
class PlcOnCore : public testing::Test {
protected:
    PlcOnCore() {
        setup.servos = maskOf(0);
        setup.isStepped = true;
        setup.patience = kPatience;
    }

    void launch(const std::string& library) {
        setup.libraryPath = library;
        plc = motion::StartedPlc::start(setup).value();
        rig.port.send({.plc = plc->run()});
        stepUntil([this] { return run().hasStarted() || run().hasEnded(); });
    }
    void start(const PlcBuilder::Bodies& bodies) { launch(builder.build(bodies)); }

    /// In real time the PLC's process needs the processor too.
    void stepUntil(const std::function<bool()>& isReached) {
        for (int cycles = 0; !isReached(); ++cycles) {
            ASSERT_LT(cycles, 50'000);
            rig.step();
            std::this_thread::sleep_for(setup.isStepped ? 0ms : 1ms);
        }
    }

    void runUp(const std::string& onceMoving = {}, std::string PlcBuilder::Bodies::* in = nullptr) {
        PlcBuilder::Bodies bodies{.program04 = kInsistOnSpeed,
                                  .before = "#include <time.h>\n#include <unistd.h>"};
        bodies.*(in != nullptr ? in : &PlcBuilder::Bodies::program04) += "if (D(9)) {" + onceMoving + "}";
        start(bodies);
        stepUntil([this] { return rig.servo(0).pg.aSpeed == kPlcTurn; });
        rig.step(2);
        ASSERT_EQ(rig.servo(0).digitalOut, 1);
    }

    /// Lets the PLC do what runUp() was given.
    std::string provoke() {
        setData(9, 1);
        stepUntil([this] { return run().hasEnded(); });
        expectRampDown();
        return plc->failure();
    }

    void expectRampDown() {
        rig.step(20);
        EXPECT_EQ(rig.servo(0).writeSpeed, 0);
        EXPECT_LE(rig.takePeaks(0).acceleration, kPlcRamp * 1.0001);
        EXPECT_EQ(rig.servo(0).status, core::ServoBlock::UnderTorque);
        EXPECT_EQ(rig.servo(0).digitalOut, 0);
        EXPECT_EQ(memories.dio[2].out[1], 0);
    }

    core::PlcRun& run() { return *plc->run(); }
    std::int32_t data(std::size_t index) { return core::loadAt<std::int32_t>(&memories.data[4 * index]); }
    void setData(std::size_t index, std::int32_t value) { core::storeAt(&memories.data[4 * index], value); }
    std::string news() {
        std::string text;
        for (const core::plc::LogLine& line : plc->takeNews()) {
            text += std::to_string(static_cast<int>(line.severity)) + line.text + "\n";
        }
        return text;
    }

    PlcBuilder builder;
    CoreRig rig{{}, maskOf(0) | maskOf(1)};
    core::Memories& memories = rig.core.memories();
    core::PlcSetup setup = motion::plcSetupOf({}, {});
    std::optional<motion::StartedPlc> plc;
};

TEST_F(PlcOnCore, TheStartSequenceClearsDataOutputsAndModesBeforeProgramIni) {
    rig.enable({0, 1});
    rig.runAt(1, kPlcTurn, kPlcRamp / 2);
    rig.step(50);
    setData(100, 7);
    rig.writeCam(8, {42});
    rig.servo(0).digitalOut = memories.dio[3].out[0] = 1;
    start({.ini = "D(0) = 1 + D(100) + S[0].DigitalOut + plc->pDio_Memory[3].Out[0] + S[1].Mode;"
                  "D(1) = S[1].WriteSpeed == 0; D(2) = plc->pCam_Memory[2]; plc->pCam_Memory[3] = 43;"
                  "tgm_log(plc, TGM_WARNING, \"a %d\", 1); puts(\"b\");"});
    EXPECT_EQ(data(0), 1);
    EXPECT_EQ(data(1), 1);
    EXPECT_EQ(data(2), 42);
    EXPECT_EQ(core::loadAt<core::CamElement>(&memories.camProfile[12]), 43);
    EXPECT_LE(rig.takePeaks(1).acceleration, kPlcRamp * 1.0001);
    EXPECT_EQ(news(), "1a 1\n0b\n");
}

TEST_F(PlcOnCore, NothingActsIfProgramIniRefusesOrASymbolIsMissing) {
    start({.ini = "S[0].Control = 0; return 0;", .program04 = "D(0) = 1;"});
    rig.step(5);
    EXPECT_THAT(plc->failure(), HasSubstr("Program_Ini returned 0"));
    EXPECT_EQ(rig.servo(0).status, core::ServoBlock::Ready);
    EXPECT_EQ(data(0), 0);

    setData(0, 5);
    start({.program02 = "absent();", .before = "void absent(void);"});
    EXPECT_THAT(plc->failure(), HasSubstr("undefined symbol: absent"));
    EXPECT_EQ(data(0), 5);
}

TEST_F(PlcOnCore, SteppedProgramsTakeTurnsByTimeAndPriority) {
    setup.program02Us = 400;
    setup.program03Us = 2000;
    const auto mark = [](int digit) { return "D(++D(0)) = " + std::to_string(digit) + ";"; };
    start({.program01 = mark(1) + "tgm_sleep_us(plc, 1500);" + mark(9),
           .program02 = mark(2),
           .program03 = mark(3),
           .program04 = mark(4)});
    rig.step(3);
    std::string order;
    for (int index = 1; index <= data(0); ++index) {
        order += std::to_string(data(static_cast<std::size_t>(index)));
    }
    // 02 at 0, 400, 800 | 1200, 1600 | 2000, 2400, 2800; 01 wakes at 1500 and is called again.
    EXPECT_EQ(order,
              "432122"
              "42912"
              "43222");
    EXPECT_EQ(memories.system.programTasks[1].setUs, 400);
}

TEST(PlcPeriods, ACallIsPutOffByTicksWhenUnder100MicrosecondsRemain) {
    EXPECT_EQ(core::plc::nextCall(0us, 400us, 10us), 400us);
    EXPECT_EQ(core::plc::nextCall(0us, 400us, 300us), 400us);
    EXPECT_EQ(core::plc::nextCall(0us, 400us, 301us), 600us);
    EXPECT_EQ(core::plc::nextCall(0us, 400us, 950us), 1200us);
}

TEST_F(PlcOnCore, AServoThatIsNotItsOwnIsNeitherEnabledNorMoved) {
    runUp();
    EXPECT_EQ(rig.servo(1).status, core::ServoBlock::Ready);
    rig.enable({1});
    rig.step(50);
    EXPECT_EQ(rig.servo(1).writePosition, 0);
    EXPECT_EQ(rig.servo(1).digitalOut, 0);
    EXPECT_THAT(news(), HasSubstr("does not command servo 1"));
    EXPECT_EQ(countAllocations([this] { rig.core.step({}); }), 0);
}

TEST_F(PlcOnCore, InObserveItHasNeitherAxesNorOutputs) {
    setup.servos = 0;
    setup.hasOutputs = false;
    start({.program04 = kInsistOnSpeed});
    rig.step(10);
    EXPECT_EQ(data(0), 10);
    EXPECT_EQ(memories.dio[2].out[1], 0);
    EXPECT_EQ(rig.servo(0).status, core::ServoBlock::Ready);
}

TEST_F(PlcOnCore, AfterStopItRunsOnButMovesNothingEvenOnRelease) {
    runUp();
    rig.port.stop(maskOf(0));
    expectRampDown();
    const double position = rig.servo(0).writePosition;
    const std::int32_t calls = data(0);
    rig.port.release(maskOf(0));
    rig.step(100);
    EXPECT_EQ(rig.servo(0).writePosition, position);
    EXPECT_EQ(data(0), calls + 100);
    EXPECT_THAT(plc->lossText(), HasSubstr("Stop has taken"));
}

TEST_F(PlcOnCore, StoppingItRampsItsAxesDown) {
    runUp();
    run().cancel();
    expectRampDown();
    EXPECT_TRUE(run().hasEnded());
    EXPECT_EQ(plc->failure(), "");
}

TEST_F(PlcOnCore, ItsEndHaltsTheInterpolatorsAxesToo) {
    setup.servos = 0;
    start({});
    rig.servo(1).mode = core::ServoBlock::ByPath;
    rig.step(5);
    ASSERT_EQ(rig.servo(1).mode, core::ServoBlock::ByPath);
    run().cancel();
    rig.step();
    EXPECT_EQ(rig.servo(1).mode, core::ServoBlock::Unconnected);
}

TEST_F(PlcOnCore, AHungCommanderLosesItsPlcTheAxes) {
    core::Port& silent = rig.core.addPort(100ms);
    setup.libraryPath = builder.build({.program04 = kInsistOnSpeed});
    plc = motion::StartedPlc::start(setup).value();
    silent.send({.plc = plc->run()});
    rig.step(90);
    EXPECT_NEAR(rig.servo(0).writeSpeed, kPlcTurn, 0.01);
    rig.step(10);
    expectRampDown();
    EXPECT_THAT(plc->lossText(), HasSubstr("window hung"));
}

TEST_F(PlcOnCore, ItCanNeitherPassTheGuardNorChangeItsLimits) {
    runUp(
        "((TGM_SERVODESK*)plc->pServoDesk)->Guard[0].AccLimit = 1e30; S[0].Position = 5; S[0].Correction = "
        "1e6;");
    setData(9, 1);
    rig.step(50);
    EXPECT_EQ(rig.guard(0).state, core::GuardBlock::Tripped);
    EXPECT_EQ(rig.guard(0).accLimit, kPlcRamp);
    EXPECT_LE(rig.takePeaks(0).acceleration, kPlcRamp * 1.0001);
    EXPECT_THAT(news(), HasSubstr("read-only"));
}

TEST_F(PlcOnCore, ItsStoresToReadOnlyRegistersNeverReachTheCore) {
    start({.program04 = "if (D(0)) ((volatile uint8_t*)S)[D(0)] ^= 0x40; D(0) = 0;"});
    for (const motion::NamedRegister& named : motion::registersOfServo(0)) {
        if (named.where.memory != core::Memory::Servo || named.where.offset == 0) {
            continue;
        }
        const double before = memories.read(named.where);
        setData(0, static_cast<std::int32_t>(named.where.offset + core::sizeOf(named.where.type) - 1));
        rig.step(2);
        if (named.meaning->kind == ParameterKind::Live && !named.name.ends_with("Rdy")) {
            EXPECT_EQ(memories.read(named.where), before) << named.name;
        } else if (named.name.find(".GEAR.Cam") != std::string::npos ||
                   named.name.find(".Par[") != std::string::npos) {
            EXPECT_NE(memories.read(named.where), before) << named.name;
        }
    }
}

TEST_F(PlcOnCore, AMoveIsRetargetedAndAReferenceCountsAsForAnyWrite) {
    rig.setLimits(0, {.travelMinRev = -1, .travelMaxRev = 1});
    rig.enable({0});
    start({.program04 =
               "switch (++D(0)) {"
               "case 1: S[0].Offset = -5 << 20; S[0].Pg.APos = 5 << 20; S[0].Mode = 1; S[0].Pg.Type = 3;"
               "  S[0].Pg.Acc = S[0].Pg.Dec = 1 << 25; S[0].Pg.PosSpeed = 1 << 20; break;"
               "case 2: S[0].Pg.DPos = 6 << 20; S[0].Pg.Mode = 1; break;"
               "case 9: S[0].Control = 1; break;"
               "case 10: S[0].Mode = 1; S[0].Pg.APos = S[0].WritePosition - S[0].Offset;"
               "  S[0].Pg.DPos = 0; S[0].Pg.Mode = 1; break;"
               "case 99: S[0].Pg.DPos = 4 << 20; tgm_start_move(&S[0]); }"});
    // The new reference puts the axis at 5 turns, so the way up is barred.
    rig.step(5);
    EXPECT_EQ(rig.guard(0).cause, static_cast<std::uint32_t>(core::Problem::TravelLimit));
    rig.step(2000);
    EXPECT_EQ(rig.servo(0).refPosition, 4 * kPlcTurn);
    EXPECT_EQ(rig.servo(0).pg.rdy, 1);
}

TEST_F(PlcOnCore, GarbageFromAThreadBesideTheCycleNeverPassesTheGuard) {
    setup.isStepped = false;
    setup.servos = core::kAllServos;
    // So that the cycle waits for Program_04, however busy this computer is.
    setup.cycleUs = 20'000'000;
    setup.patience = 1000h;
    start({.program01 = "static const double odd[] = {0, 1, -1, 3, 1e6, 1e300, 0.0 / 0.0, 1.0 / 0.0};"
                        "for (int n = 0; n < 200; ++n) { garble(plc, odd[rand() % 8]); }",
           .program04 = "D(0) = D(0) + 1; for (int n = 0; n < 50; ++n) { garble(plc, rand() % 4096); }",
           .before =
               "static void garble(PLC_DATA* plc, double number) {"
               "  volatile uint32_t* words = (volatile uint32_t*)&S[rand() % 4];"
               "  const int at = rand() % 512; const uint32_t word = rand() % 3 ? rand() % 9 : rand() * 2u;"
               "  if (at == 6) { words[at] = word & 1; } else { words[at] = word; }"
               "  ((volatile double*)words)[58 + rand() % 198] = number;"
               "  ((volatile uint32_t*)&plc->pInterpolator_Memory[rand() % 3])[rand() % 310] = word;"
               "  ((volatile uint32_t*)plc->pDio_Memory)[rand() % 90] = word; }"});
    rig.enable({0, 1, 2, 3});
    rig.step(3000);
    EXPECT_EQ(plc->failure(), "");
    EXPECT_GT(rig.takeIncidents().size(), 100);
    for (const std::size_t servo : {0U, 1U}) {
        const CoreRig::Peaks peaks = rig.takePeaks(servo);
        EXPECT_LE(peaks.acceleration, kPlcRamp * 1.001);
        EXPECT_LE(peaks.speed, 10 * kPlcTurn * 1.001);
        EXPECT_TRUE(std::isfinite(rig.servo(servo).position));
    }
}

TEST_F(PlcOnCore, ACrashRampsDown) {
    runUp("S[TGM_SERVO_COUNT].Mode = 1;");
    EXPECT_EQ(provoke(), "The PLC crashed in Program_04, with SIGSEGV. Its axes ramp down.");
    runUp("abort();", &PlcBuilder::Bodies::program02);
    EXPECT_THAT(provoke(), HasSubstr("in Program_02, with SIGABRT"));
    runUp("exit(3);");
    EXPECT_THAT(provoke(), HasSubstr("with status 3"));
}

TEST_F(PlcOnCore, AnOverrunRampsDownAndItsStoresAreDropped) {
    runUp("S[0].Control = 2; tgm_sleep_us(plc, 501);");
    EXPECT_THAT(provoke(), HasSubstr("Program_04 overran: it took 501 µs, and may take 500 µs"));
}

TEST_F(PlcOnCore, InRealTimeAnOverrunOrACrashRampsDown) {
    setup.isStepped = false;
    setup.stallLimit = 30s;
    runUp("for (clock_t end = clock() + CLOCKS_PER_SEC / 100; clock() < end;) {}");
    EXPECT_THAT(provoke(), HasSubstr("Program_04 overran"));
    EXPECT_GT(memories.system.programTasks[3].maxUs, 1000);
    runUp("for (clock_t end = clock() + CLOCKS_PER_SEC / 500; D(0) % 50 == 0 && clock() < end;) {}");
    EXPECT_THAT(provoke(), HasSubstr("Program_04 overran"));
    runUp("abort();", &PlcBuilder::Bodies::program03);
    EXPECT_THAT(provoke(), HasSubstr("in Program_03, with SIGABRT"));
}

TEST_F(PlcOnCore, InRealTimeTheCycleGoesOnWhileProgram04NeverReturns) {
    setup.isStepped = false;
    setup.stallLimit = 1s;
    runUp("for (;;) { pause(); }");
    EXPECT_THAT(provoke(), HasSubstr("Program_04 did not return within 1000 ms"));
}

TEST_F(PlcOnCore, InRealTimeAProgram04ThatBlocksInEveryOtherCallOverruns) {
    setup.isStepped = false;
    setup.stallLimit = 1s;
    runUp("if (D(0) % 2) { usleep(100000); }");
    EXPECT_THAT(provoke(), HasSubstr("Program_04 overran"));
}

TEST_F(PlcOnCore, TheFlyingShearCutsEqualPiecesAtTheMaterialsSpeed) {
    constexpr double kMm = kPlcTurn / 100;
    setup.servos = maskOf(0) | maskOf(1);
    launch(programPath("flying_shear.so"));
    rig.step(100);
    EXPECT_EQ(rig.servo(0).status, core::ServoBlock::Ready);
    setData(1, 600);
    setData(2, 800);
    setData(0, 1);
    std::vector<double> cutsMm;
    while (cutsMm.size() < 4 && !HasFailure()) {
        stepUntil([this] { return rig.servo(1).digitalOut == 1; });
        cutsMm.push_back((rig.servo(0).position - rig.servo(1).position) / kMm);
        stepUntil([this] {
            EXPECT_NEAR(rig.servo(1).writeSpeed, 800 * kMm, 1);
            return data(4) != 5;
        });
        rig.step(2);
    }
    for (std::size_t cut = 1; cut < cutsMm.size(); ++cut) {
        EXPECT_NEAR(cutsMm[cut] - cutsMm[cut - 1], 600, 0.81);
    }
    setData(0, 0);
    stepUntil([this] { return data(4) == 1; });
    EXPECT_EQ(data(3), 4);
    EXPECT_EQ(rig.servo(1).position, 0);
    EXPECT_EQ(rig.servo(0).writeSpeed, 0);
    EXPECT_THAT(rig.takeProblems(), testing::IsEmpty());
}

}  // namespace
}  // namespace servodesk::test
