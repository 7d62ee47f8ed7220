#include <cmath>
#include <numbers>

#include "app/files/file_io.h"
#include "app/motion/registers.h"
#include "tests/app/cnc/path_rig.h"
#include "tests/app/motion/recipe_bench.h"
#include "tests/support/allocation_count.h"
#include "tests/support/fixed_number.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using core::PathRun;
using core::Problem;
using core::ServoBlock;
using testing::ElementsAre;
using testing::HasSubstr;
using Block = core::InterpolatorBlock;

std::string polygon(int sides, double radius, int decimals) {
    std::string text = "G1 F3000\n";
    for (int side = 1; side <= sides; ++side) {
        const double angle = 2 * std::numbers::pi * side / sides;
        text += "X" + fixedNumber(radius * std::sin(angle), decimals) + " Y" +
                fixedNumber(radius * (1 - std::cos(angle)), decimals) + "\n";
    }
    return text;
}

/// At 100 mm/s on X and 50 mm/s on Y, with stop ramps of 1000 mm/s².
std::shared_ptr<PathRun> runDiagonally(PathRig& rig) {
    for (const std::size_t servo : {0, 1}) {
        rig.setLimits(servo, {.accelerationRevS2 = 1e6 / kIncPerRev});
    }
    auto run = rig.start("G1 X200 Y100 F6708.2039325");
    rig.step(300);
    EXPECT_NEAR(rig.servo(0).writeSpeed, 1e5, 1);
    return run;
}

TEST(Interpolator, ItsRegistersAreAtTgMotionsOffsets) {
    const std::vector<std::pair<std::string, std::uint32_t>> offsets{
        {"Number", 0},
        {"Number_Axes", 4},
        {"Buffer_Size", 8},
        {"Command", 12},
        {"Command_Parameter[11]", 60},
        {"Command_Status", 64},
        {"Status", 68},
        {"Act_Part", 72},
        {"M_Func", 80},
        {"Act_G_Func", 84},
        {"Act_M_Func", 88},
        {"Last_Cont_M_Func", 92},
        {"Run_Flag", 96},
        {"Tool_Number", 100},
        {"Orig_Position[0]", 376},
        {"Position[0]", 456},
        {"PositionInc[0]", 536},
        {"Backlash[0]", 616},
        {"Offset[0]", 696},
        {"Speed[0]", 776},
        {"Ratio[9]", 928},
        {"M_Function_Parameter[0]", 936},
        {"Rel_Speed", 1192},
        {"Set_Speed", 1200},
        {"Act_Speed", 1208},
        {"Move_Distance", 1216},
        {"SpeedLimit[0]", offsetof(Block, speedLimit)},
        {"AccLimit[0]", offsetof(Block, accLimit)},
        {"Work", offsetof(Block, workUs)},
        {"WorkMax", offsetof(Block, maxWorkUs)},
        {"Line", offsetof(Block, line)},
        {"Cause", offsetof(Block, cause)}};
    for (const auto& [name, offset] : offsets) {
        EXPECT_EQ(motion::findRegister("Interpolator[2]." + name).value().where.offset, 2 * 16384 + offset)
            << name;
    }
}

TEST(Interpolator, ModesSixToEightGiveTheManualsSums) {
    PathRig rig(0);
    rig.enable({0, 1, 2, 3, 4});
    rig.block().ratio[1] = 1000;
    rig.block().backlash[1] = 3;
    rig.block().offset[1] = 40;
    rig.writeCam(0, {500, 2000, 0});
    rig.gear(2, 4, 1, 2);
    rig.command(3, 6, {4, 1, 2, 1, 1, 1e9, 0, 3, 1});
    const core::GearRegisters& cam = rig.servo(3).gear;
    rig.runAt(4, 3000, 1e6);
    rig.runAt(1, 7000, 1e6);
    rig.step();
    for (std::size_t number = 0; number < 4; ++number) {
        ServoBlock& servo = rig.servo(number);
        servo.mode = std::array{6, 7, 8, 8}[number];
        servo.cncNumberAxes = 1;
        servo.offset = 500;
        servo.correction = 6000;
        servo.gear.offset = 70000;
    }
    const auto run = rig.start("G1 Y25 F3000");
    while (!run->hasEnded()) {
        rig.step();
        const double common = rig.block().position[1] * 1000 + 3 + 40 + 500 + 6000;
        ASSERT_DOUBLE_EQ(rig.servo(0).writePosition, common);
        ASSERT_DOUBLE_EQ(rig.servo(1).writePosition, common + rig.servo(1).pg.aPos);
        ASSERT_DOUBLE_EQ(rig.servo(2).writePosition, common + rig.servo(2).gear.position + 70000);
        ASSERT_DOUBLE_EQ(rig.servo(3).writePosition, common + cam.camPosition + 70000);
    }
    EXPECT_EQ(rig.servo(0).writePosition, 31543);
    EXPECT_GT(rig.servo(1).pg.aPos, 3000);
    EXPECT_GT(rig.servo(2).gear.position, 700);
    EXPECT_GT(cam.camPosition, 500);
}

TEST(Interpolator, CommandsAddAndRemovePgAndGearWithoutAStep) {
    PathRig rig;
    rig.enable({4});
    rig.runAt(4, 2000, 1e6);
    const auto run = rig.start("G1 X100 Y100 F3000");
    rig.step(200);
    rig.command(0, 3, {1e5, 1e5, 1e4, 1000, 1, 3});
    rig.command(1, 6, {4, 1, 1, 100, 100, 1, 0, 0, 0, 0, 0, 0, 8});
    rig.step(500);
    EXPECT_EQ(rig.servo(0).mode, 7);
    EXPECT_EQ(rig.servo(1).mode, 8);
    rig.command(1, 7, {0, 0, 0, 0, 0, 1});
    rig.stepUntil([&] { return run->hasEnded(); });
    EXPECT_EQ(rig.block().status, Block::AtEnd);
    EXPECT_EQ(rig.servo(1).mode, 6);
    EXPECT_NEAR(rig.mm(0), 101, 1e-9);
    // The clutch closes and opens alike, so the gear has added 0.5 s at 2000 inc/s.
    EXPECT_NEAR(rig.mm(1), 101, 0.005);
    EXPECT_LE(rig.takePeaks(1).acceleration, 5e6);
}

TEST(Interpolator, ALineTakesTheTimeOfItsTrapezoid) {
    PathRig rig;
    rig.block().accLimit[0] = 1000;
    EXPECT_NEAR(rig.run("G1 X100 F6000"), 100.0 / 100 + 100.0 / 1000, 0.006);
    EXPECT_NEAR(rig.takePeaks(0).acceleration, 1e6, 3e3);
    rig.block().relSpeed = 0.5;
    EXPECT_NEAR(rig.run("G1 X0 F6000\nG4 X0.25"), 100.0 / 50 + 50.0 / 1000 + 0.25, 0.006);
    rig.block().relSpeed = 7;
    EXPECT_NEAR(rig.run("G0 X1000"), 1000.0 / 500 + 500.0 / 1000, 0.006);
    EXPECT_EQ(rig.block().relSpeed, 2);
}

TEST(Interpolator, ManyShortLinesHoldTheirFeed) {
    std::string straight = "G91 G1 F3000\n";
    for (int line = 0; line < 30'000; ++line) {
        straight += "X0.0016 Y0.0012\n";
    }
    for (const std::string& text :
         {straight, polygon(360, 10, 4), polygon(600, 10, 3), polygon(6000, 10, 4), polygon(60'000, 10, 6)}) {
        PathRig rig;
        const auto run = rig.start(text);
        double slowest = INFINITY;
        while (!run->hasEnded()) {
            rig.step();
            if (rig.block().moveDistance > 2 && rig.block().moveDistance < 58) {
                slowest = std::min(slowest, std::hypot(rig.servo(0).writeSpeed, rig.servo(1).writeSpeed));
            }
        }
        EXPECT_NEAR(slowest, 50'000, 50) << text.substr(0, 60);
    }
}

TEST(Interpolator, ShortLinesWithThreeDecimalsHoldTheirFeed) {
    for (const auto& [lineMm, feed] : {std::pair(0.05, 6000), {0.1, 12000}, {0.02, 3000}, {0.1, 6000}}) {
        for (const double angle : {0.3, 0.05, 0.77, 1.0, 2.5}) {
            // With and without a curve of short lines before them.
            for (const int sides : {0, 100}) {
                std::string text = polygon(sides, 1, 3) + "F" + std::to_string(feed) + "\n";
                for (int line = 1; line * lineMm < 70; ++line) {
                    text += "X" + fixedNumber(line * lineMm * std::cos(angle), 3) + " Y" +
                            fixedNumber(line * lineMm * std::sin(angle), 3) + "\n";
                }
                PathRig rig(2);
                const auto run = rig.start(text);
                double slowest = INFINITY;
                while (!run->hasEnded()) {
                    rig.step();
                    if (const double way = std::hypot(rig.mm(0), rig.mm(1)); way > 20 && way < 50) {
                        slowest = std::min(slowest, rig.block().actSpeed);
                    }
                }
                EXPECT_NEAR(slowest, feed, 1) << lineMm << " mm at " << angle << " after " << sides;
                EXPECT_LE(std::max(rig.takePeaks(0).acceleration, rig.takePeaks(1).acceleration), 5e6);
            }
        }
    }
}

TEST(Interpolator, ALowerFeedIsReachedBeforeItsLineBegins) {
    PathRig rig;
    rig.block().relSpeed = 0.5;
    rig.start("G1 X50 F24000\nX60 F1200");
    rig.stepUntil([&] { return rig.mm(0) > 50; });
    EXPECT_NEAR(rig.block().actSpeed, 600, 1e-6);
    EXPECT_EQ(rig.block().line, 2);
    EXPECT_EQ(rig.block().setSpeed, 1200);
}

TEST(Interpolator, ItStopsAndResumesOnThePath) {
    for (const auto& [command, status] : {std::pair(Block::StopOnPath, Block::Ready),
                                          {Block::EmergencyStopOnPath, Block::EmergencyStopped}}) {
        PathRig rig;
        const auto run = rig.start("G3 I10 F6000");
        rig.step(200);
        rig.block().command = command;
        rig.step();
        EXPECT_EQ(rig.block().commandStatus, Block::Busy);
        rig.step(100);
        EXPECT_EQ(rig.block().status, status);
        EXPECT_EQ(rig.block().commandStatus, Block::Done);
        EXPECT_NEAR(std::hypot(rig.mm(0) - 10, rig.mm(1)), 10, 1e-9);
        rig.takePeaks(0);
        rig.step(500);
        EXPECT_EQ(rig.takePeaks(0).speed, 0);
        rig.block().command = Block::Resume;
        rig.stepUntil([&] { return run->hasEnded(); });
        EXPECT_EQ(rig.block().status, Block::AtEnd);
        EXPECT_NEAR(rig.block().moveDistance, 20 * std::numbers::pi, 1e-9);
    }
}

TEST(Interpolator, MFunctionsWaitOrAreSignalled) {
    PathRig rig;
    const auto run = rig.start("G1 X10 F6000\nM1005\nX20\nM6 T4 S9\nX30 M0\nX40\nM30\nX99");
    rig.stepUntil([&] { return rig.block().lastContinuousMFunc == 1005; });
    EXPECT_NEAR(rig.mm(0), 10, 0.1);
    EXPECT_EQ(rig.block().actSpeed, 6000);
    rig.step(1000);
    EXPECT_EQ(rig.mm(0), 20);
    EXPECT_EQ(rig.block().mFunc, 6);
    EXPECT_EQ(rig.block().toolNumber, 4);
    EXPECT_EQ(rig.block().mPar['S' - 'A'], 9);
    EXPECT_EQ(rig.block().runFlag, 0x10005);
    rig.block().mFunc = 0;
    rig.step(1000);
    EXPECT_EQ(rig.mm(0), 30);
    EXPECT_EQ(rig.block().status, Block::Ready);
    rig.block().command = Block::Resume;
    rig.stepUntil([&] { return run->hasEnded(); });
    EXPECT_EQ(rig.mm(0), 40);
}

TEST(Interpolator, WhateverTakesOneAxisEndsTheProgramForAll) {
    const std::vector<std::pair<std::string, std::function<void(PathRig&)>>> mishaps{
        {"Stop", [](PathRig& rig) { rig.port.stop(core::maskOf(1)); }},
        {"disabled", [](PathRig& rig) { rig.servo(1).control = ServoBlock::NoTorque; }},
        {"lost", [](PathRig& rig) { rig.bus.lost = core::maskOf(1); }},
        {"tripped", [](PathRig& rig) { rig.servo(1).correction = 1e6; }},
        {"disconnected", [](PathRig& rig) { rig.servo(1).mode = 0; }},
        {"on another axis", [](PathRig& rig) { rig.servo(1).cncNumberAxes = 0; }},
        {"jogged", [](PathRig& rig) { rig.runAt(1, 1000, 1e5); }},
        {"joined", [](PathRig& rig) { rig.servo(5).mode = 6, rig.servo(5).control = 0; }},
        {"NaN", [](PathRig& rig) { rig.block().offset[1] = NAN; }},
        {"Command 5", [](PathRig& rig) { rig.block().command = Block::EmergencyStopOffPath; }}};
    for (const auto& [name, mishap] : mishaps) {
        SCOPED_TRACE(name);
        PathRig rig;
        const auto run = runDiagonally(rig);
        const double before = rig.mm(0);
        mishap(rig);
        rig.step(105);
        EXPECT_EQ(run->outcome(), PathRun::Outcome::Halted);
        EXPECT_EQ(rig.block().status, Block::EmergencyStopped);
        // v² / 2a
        EXPECT_NEAR(rig.mm(0) - before, 5, 0.11);
        EXPECT_LE(rig.takePeaks(0).acceleration, 1e6 + 1);
        EXPECT_LE(rig.takePeaks(1).speed, 5e4 + 1);

        rig.port.release(core::kAllServos);
        rig.bus.lost = 0;
        rig.servo(0).control = rig.servo(1).control = ServoBlock::ResetFault;
        rig.step(5);
        rig.servo(0).mode = ServoBlock::ByPath;
        rig.block().command = Block::Resume;
        rig.step(100);
        EXPECT_EQ(rig.servo(0).mode, ServoBlock::ByPath);
        EXPECT_EQ(rig.block().commandStatus, Block::Failed);
        EXPECT_LT(rig.takePeaks(0).speed + rig.takePeaks(1).speed + rig.takePeaks(5).speed, 1e-6);
    }
}

TEST(Interpolator, StopKeepsTheDirectionAndATripLatchesEveryAxis) {
    PathRig stopped;
    runDiagonally(stopped);
    stopped.port.stop(core::kAllServos);
    stopped.step(105);
    EXPECT_NEAR(stopped.servo(1).writePosition, stopped.servo(0).writePosition / 2, 0.01);

    PathRig tripped;
    runDiagonally(tripped);
    tripped.servo(1).correction = 1e6;
    tripped.step(105);
    EXPECT_EQ(tripped.guard(0).state, core::GuardBlock::Tripped);
    EXPECT_THAT(tripped.takeProblems(),
                ElementsAre(Problem::AccelerationLimit, Problem::CoupledAxis, Problem::CoupledAxis));
}

TEST(Interpolator, WhatCannotRunIsRefusedBeforeAnythingMoves) {
    const std::vector<std::pair<std::function<void(PathRig&)>, std::string>> cases{
        {[](PathRig& rig) { rig.servo(2).control = ServoBlock::NoTorque; }, "0: Servo 2 is not enabled."},
        {[](PathRig& rig) { rig.block().ratio[1] = 0; }, "0: The program moves servo 1 as Y, but"},
        {[](PathRig& rig) { rig.block().accLimit[1] = NAN; }, "limit of Y must be above zero"},
        {[](PathRig& rig) { rig.block().numberAxes = 1; }, "names Y"},
        {[](PathRig& rig) { rig.setLimits(1, {.travelMinRev = -4000 / kIncPerRev}); },
         "2: Y would go to -5 mm, and the travel of servo 1 ends at -4 mm."},
        {[](PathRig& rig) { rig.run("G0 Y1"); }, "2: The arc does not fit"}};
    for (const auto& [spoil, words] : cases) {
        PathRig rig;
        spoil(rig);
        rig.takePeaks(0);
        const auto run = rig.start("G1 X1 F600\nG3 X11 Y0 I5 J0");
        rig.step(20);
        EXPECT_EQ(run->outcome(), PathRun::Outcome::Refused);
        EXPECT_THAT(std::to_string(run->failure().line) + ": " + motion::describe(run->failure()),
                    HasSubstr(words));
        EXPECT_EQ(rig.block().status, Block::Empty);
        EXPECT_EQ(rig.takePeaks(0).speed, 0);
    }
}

TEST(Interpolator, NoSettingMovesAConnectedServo) {
    PathRig rig;
    rig.run("G0 X10");
    rig.takePeaks(0);
    rig.block().ratio[0] = 2000;
    rig.step();
    EXPECT_EQ(rig.block().position[0], 5);
    rig.block().commandPar = {0, 10000, 4};
    rig.block().command = Block::SetRatio;
    rig.step();
    EXPECT_EQ(rig.block().position[0], 4);
    rig.block().commandPar = {};
    rig.block().command = Block::SetPositionOnPath;
    rig.step();
    EXPECT_EQ(rig.block().commandStatus, Block::Failed);
    rig.command(0, 4, {0, 0, 0, 2500});
    rig.step();
    EXPECT_EQ(rig.block().position[0], 1);
    EXPECT_EQ(rig.takePeaks(0).speed, 0);

    const auto run = rig.start("G1 X3 F600");
    rig.step(50);
    rig.block().ratio[0] = 1;
    rig.stepUntil([&] { return run->hasEnded(); });
    EXPECT_EQ(rig.block().ratio[0], 2500);
    EXPECT_EQ(rig.servo(0).writePosition, 15000);
}

TEST(Interpolator, AnAssignmentStartsFromWhereTheServosStand) {
    PathRig rig(1);
    rig.enable({7});
    rig.servo(7).writePosition = 12000;
    rig.servo(7).offset = 2000;
    rig.step(2);
    rig.block().offset[0] = 300;
    rig.step(2);
    rig.takePeaks(0);
    rig.takePeaks(7);
    const auto run = rig.start("G1 X4 F600", PathRun::Assignment{7});
    rig.stepUntil([&] { return run->hasEnded(); });
    EXPECT_EQ(rig.servo(7).refPosition, 4000);
    EXPECT_LE(rig.takePeaks(7).speed, 10001);
    EXPECT_EQ(rig.servo(0).mode, 0);
    EXPECT_EQ(rig.takePeaks(0).speed, 0);
}

TEST(Interpolator, ACycleAllocatesNothing) {
    PathRig rig;
    const auto run = rig.start(polygon(600, 2, 4) + "G2 I3 Z1\nM1001\nG4 X0.01\nG1 X500");
    EXPECT_EQ(countAllocations([&] {
                  rig.step(1500);
                  rig.port.stop(core::kAllServos);
                  rig.step(100);
              }),
              0);
    EXPECT_EQ(run->failure().line, 605);
}

TEST(GcodeRecipe, ItRunsAFileBesideTheRecipeAndSaysWhatHeldItUp) {
    const TemporaryFolder folder;
    ASSERT_TRUE(writeFile(folder.path("part.nc"), "G1 Y12.5 F600\n"));
    ASSERT_TRUE(writeFile(folder.path("my spindle.nc"), "G0 Y1\nM3\n"));
    ASSERT_TRUE(writeFile(folder.path("bad.nc"), "G0 Y1\nG41\n"));
    const motion::CompiledRecipe compiled =
        motion::compileRecipe("gcode 0 part.nc\ngcode 1 bad.nc", folder.path("a.recipe"));
    ASSERT_EQ(compiled.errors.size(), 1);
    EXPECT_EQ(compiled.errors[0].line, 2);
    EXPECT_THAT(compiled.errors[0].message, HasSubstr("bad.nc, line 2: G41 is not supported."));

    ASSERT_TRUE(writeFile(folder.path("empty.nc"), ""));
    EXPECT_EQ(motion::compileRecipe("gcode 0 empty.nc", folder.path("a.recipe")).errors.at(0).message,
              "empty.nc is empty.");

    RecipeBench bench;
    const std::string part = "gcode 0 " + folder.path("part.nc") + "\n";
    const std::string spindle = "gcode 0 \"" + folder.path("my spindle.nc") + "\"\n";
    const std::string wait = "wait Interpolator[0].Status == 3\n";
    EXPECT_THAT(bench
                    .run("Servo[3].Control = 0\nServo[3].Cnc.NumberAxes = 1\nServo[3].Mode = "
                         "6\nInterpolator[0].Ratio[1] = 1000\n" +
                         part + wait + "print Servo[3].Position")
                    .printed,
                ElementsAre(12500));
    EXPECT_EQ(bench.run(spindle + "wait Interpolator[0].M_Func == 3").failure, "");
    EXPECT_THAT(bench.run(spindle).failure, HasSubstr("waited for M3"));
    EXPECT_EQ(bench.run(part + "cycles 50\nInterpolator[0].Command = 8").failure, "");
    EXPECT_THAT(bench.run("Interpolator[1].Rel_Speed = 0\ngcode 1 " + folder.path("part.nc")).failure,
                HasSubstr("cut short"));
    EXPECT_EQ(bench.read("Servo[3].Position"), 1000);
    EXPECT_THAT(bench.run(spindle + wait).failure, HasSubstr("line 2, waiting for M3"));
    EXPECT_THAT(bench.run(part + "cycles 5\n" + part).failure,
                testing::AllOf(testing::StartsWith("3: "), HasSubstr("still has a program")));
    EXPECT_THAT(bench.run("cycles 20\nServo[3].Mode = 6\nServo[3].Control = 2\n" + part + wait).failure,
                testing::AllOf(testing::StartsWith("4: "), HasSubstr("Servo 3 is not enabled")));
}

}  // namespace
}  // namespace servodesk::test
