#include "app/motion/core_axis.h"

#include <thread>

#include <gmock/gmock.h>

#include "app/project/machine.h"
#include "app/scope/acquisition.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::motion {
namespace {

using namespace std::chrono_literals;
using test::finish;
using test::messageOf;
using testing::HasSubstr;

constexpr double kOneTurn = 1 << 20;

Move moveBy(Move::Kind kind, double turns, double turnsPerSecond = 2) {
    return {kind, turns * kOneTurn, turnsPerSecond * kOneTurn, 20 * kOneTurn, 20 * kOneTurn, 3};
}

/// Servos 0 and 1, under control and enabled.
class CoreAxisTest : public testing::Test {
protected:
    CoreAxisTest() {
        for (Device* device : {first.get(), second.get()}) {
            EXPECT_TRUE(device->takeControl());
            EXPECT_EQ(messageOf(bench.await(device->axis()->enable())), "");
        }
    }
    double read(const std::string& name) { return toNumber(bench.await(first->read(name)).value()).value(); }

    test::VirtualBench bench;
    MotionService& service = bench.workbench.motion();
    std::unique_ptr<Device> first = bench.connected("core:virtual");
    std::unique_ptr<Device> second = bench.connected("core:virtual?servo=1");
    CoreAxis& master = *CoreAxis::of(first.get());
    CoreAxis& slave = *CoreAxis::of(second.get());
};

TEST_F(CoreAxisTest, AnAxisOpensInObserveWithoutTorqueAndOnlyOnce) {
    const std::unique_ptr<Device> third = bench.connected("core:virtual?servo=63");
    EXPECT_FALSE(third->axis()->status().enabled);
    EXPECT_THAT(messageOf(bench.await(third->axis()->enable())), HasSubstr("Take control"));
    EXPECT_THAT(messageOf(bench.await(first->write("Servo[63].Control", std::int64_t{0}))),
                HasSubstr("Servo 63: "));
    EXPECT_THAT(messageOf(bench.await(first->write("Servo[9].Control", std::int64_t{0}))),
                HasSubstr("not open"));
    EXPECT_THAT(messageOf(bench.workbench.open("core:virtual?servo=63")), HasSubstr("open already"));
    for (const char* address : {"core:virtual?servo=64", "core:virtual?node=1"}) {
        EXPECT_EQ(bench.workbench.open(address).error().cause, Cause::Invalid);
    }
}

TEST_F(CoreAxisTest, RegistersAreReadAndWrittenByName) {
    EXPECT_TRUE(bench.await(first->write("pg.acc", 0.1)));
    EXPECT_TRUE(bench.await(second->write("Data.i16[3]", std::int64_t{-2})));
    EXPECT_EQ(toNumber(bench.await(second->read("Servo[0].Pg.Acc")).value()), 0.1);
    EXPECT_EQ(read("Data.u16[3]"), 65534);
    EXPECT_THAT(messageOf(bench.await(first->write("Data.i16[3]", std::int64_t{40000}))),
                HasSubstr("out of range"));
    EXPECT_THAT(messageOf(bench.await(first->write("Position", 1.0))), HasSubstr("read-only"));
    EXPECT_EQ(first->addParameter("cam[5]").value()->name, "Cam[5]");
    EXPECT_TRUE(first->dictionary().find("Cam[5]"));
    EXPECT_EQ(first->addParameter("Servo[0].Mode").value()->name, "Mode");
    EXPECT_EQ(bench.workbench.journal().entries().back().parameter, "Data.i16[3]");
}

TEST_F(CoreAxisTest, MovesArriveWhereAndWhenTheirPlanSays) {
    EXPECT_TRUE(bench.await(master.setReference(10 * kOneTurn)));
    first->setPositionUnit({"mm", 5});
    const Move move = moveBy(Move::Kind::Absolute, 13);
    // 3 turns at 2 a second, and 0.1 s for the two ramps.
    EXPECT_EQ(master.plan(move).value().summary, "By 15 mm to 65 mm, in 1.6 s.");
    const Nanoseconds start = bench.clock.now();
    EXPECT_TRUE(bench.await(master.move(move)));
    EXPECT_NEAR(toSeconds(bench.clock.now() - start), 1.6, 0.02);
    EXPECT_EQ(read("Position"), 3 * kOneTurn);

    Move shuttle = moveBy(Move::Kind::BackAndForth, -0.5);
    shuttle.legs = 3;
    EXPECT_TRUE(bench.await(master.move(shuttle)));
    EXPECT_EQ(read("RefPosition"), 12.5 * kOneTurn);
    EXPECT_TRUE(bench.await(master.perform({.kind = Motion::Kind::Relative, .value = 100}, {})));
    EXPECT_EQ(read("RefPosition"), 12.5 * kOneTurn + 100);
}

TEST_F(CoreAxisTest, AJogBrakesOnReleaseAndRestsAtTheEndOfTheTravel) {
    Task<Result<>> jog = master.move(moveBy(Move::Kind::Jog, 0, -2));
    bench.clock.advance(500ms);
    EXPECT_THAT(messageOf(master.checkMovable()), HasSubstr("still running"));
    master.endMotion();
    EXPECT_TRUE(bench.await(std::move(jog)));
    EXPECT_NEAR(read("Position"), -kOneTurn, 1e-3);

    ASSERT_TRUE(service.setLimits(0, {.travelMaxRev = 1, .speedRpm = 180}));
    EXPECT_TRUE(bench.await(master.move(moveBy(Move::Kind::Jog, 0))));
    EXPECT_EQ(read("Position"), kOneTurn);
    EXPECT_FALSE(master.status().fault);
    EXPECT_THAT(messageOf(master.plan(moveBy(Move::Kind::Jog, 0))), HasSubstr("travel ends at 1 rev"));
    EXPECT_THAT(messageOf(master.plan(moveBy(Move::Kind::Relative, 0.1))), HasSubstr("travel ends at 1 rev"));
    EXPECT_THAT(messageOf(master.plan(moveBy(Move::Kind::Relative, -1, 4))),
                HasSubstr("speed limit of 3 rev/s"));
}

TEST_F(CoreAxisTest, StopEndsBackAndForthEvenInAPauseAndLatches) {
    Move shuttle = moveBy(Move::Kind::BackAndForth, 0.2);
    shuttle.pauseS = 1;
    Task<Result<>> moving = master.move(shuttle);
    bench.clock.advance(500ms);
    master.stop();
    EXPECT_THAT(messageOf(bench.await(first->write("Pg.Speed", 5.0))), HasSubstr("Stop is latched"));
    EXPECT_TRUE(bench.await(master.releaseStop()));
    EXPECT_EQ(bench.await(std::move(moving)).error().cause, Cause::Cancelled);
    bench.clock.advance(3s);
    EXPECT_EQ(read("Position"), 0.2 * kOneTurn);
    EXPECT_TRUE(master.checkMovable());
}

TEST_F(CoreAxisTest, ATripIsAFaultWithItsCauseUntilCleared) {
    ASSERT_TRUE(service.setLimits(0, {.accelerationRevS2 = 50}));
    EXPECT_TRUE(bench.await(master.move(moveBy(Move::Kind::Relative, 0.1))));
    EXPECT_TRUE(bench.await(first->write("Offset", 1000.0)));
    bench.clock.advance(100ms);
    ASSERT_EQ(master.faults().size(), 1);
    EXPECT_EQ(master.faults()[0].label, "Acceleration limit");
    EXPECT_THAT(master.faults()[0].cause, HasSubstr("limit is 50 rev/s²"));
    EXPECT_THAT(messageOf(master.checkMovable()), HasSubstr("Clear the fault"));
    EXPECT_TRUE(bench.await(master.clearFault()));
    EXPECT_TRUE(master.checkMovable());
    EXPECT_EQ(read("Position"), 0.1 * kOneTurn);
}

TEST_F(CoreAxisTest, TheOscilloscopeHasEveryCycleOfAGearedPair) {
    Acquisition scope(*second);
    scope.setChannels({"Servo[0].WritePosition", "WritePosition"});
    EXPECT_TRUE(bench.await(slave.couple({.in = -3, .out = 4, .clutchS = 0.1})));
    bench.clock.advance(100ms);
    ASSERT_TRUE(scope.start());
    EXPECT_TRUE(bench.await(master.move(moveBy(Move::Kind::Relative, 1))));
    bench.clock.advance(100ms);

    const Trace& led = scope.capture()->channels[0].trace;
    const Trace& following = scope.capture()->channels[1].trace;
    ASSERT_GT(led.size(), 600);
    for (std::size_t index = 1; index < led.size(); ++index) {
        ASSERT_EQ(led.time(index) - led.time(index - 1), 1ms);
        ASSERT_NEAR(following.value(index), -0.75 * led.value(index), 1e-6);
    }
    EXPECT_EQ(led.value(led.size() - 1), kOneTurn);
    EXPECT_THAT(messageOf(bench.await(master.couple({.master = 1}))), HasSubstr("circle of masters"));
    EXPECT_TRUE(bench.await(slave.uncouple(0.1)));
    EXPECT_EQ(slave.state().mode, 0);
}

TEST_F(CoreAxisTest, ARunningCamsTableIsNotOverwritten) {
    Coupling cam{.kind = Coupling::Kind::IncrementalCam,
                 .master = 5,
                 .source = 3,
                 .in = 1024,
                 .clutchS = 1e-3,
                 .table = {10, 30}};
    EXPECT_TRUE(bench.await(slave.couple(cam)));
    cam.camLine = 4;
    EXPECT_THAT(messageOf(bench.await(master.couple(cam))), HasSubstr("running cam of servo 1"));
    const double before = read("Servo[1].WritePosition");
    bench.clock.advance(99ms);
    EXPECT_EQ(read("Servo[1].WritePosition") - before, 50 * 30);
}

TEST_F(CoreAxisTest, ARecipeIsTheOnlyCommanderOfItsAxes) {
    const std::string recipe =
        "Servo[1].Mode = 1\nServo[1].Pg.Acc = 1e6\nServo[1].Pg.Speed = 1e5\nprint 7\nwait 0 within 60\n";
    EXPECT_THAT(messageOf(service.runRecipe("Servo[2].Control = 0")), HasSubstr("Servo 2: It is not open"));
    ASSERT_EQ(messageOf(service.runRecipe(recipe)), "");
    bench.clock.advance(300ms);
    EXPECT_EQ(service.recipe().line, 5);
    EXPECT_EQ(service.recipe().printed, std::vector<double>{7});
    EXPECT_THAT(messageOf(slave.checkMovable()), HasSubstr("recipe"));
    EXPECT_TRUE(master.checkMovable());

    EXPECT_TRUE(bench.await(second->releaseControl()));
    EXPECT_EQ(service.recipe().failure.value().line, 5);
    EXPECT_EQ(read("Servo[1].WriteSpeed"), 0);
    EXPECT_TRUE(slave.status().enabled);
}

TEST_F(CoreAxisTest, DisablingOrDroppingAnAxisRampsItDownFirst) {
    ASSERT_TRUE(service.setLimits(0, {.stopRampRevS2 = 2}));
    Task<Result<>> jog = master.move(moveBy(Move::Kind::Jog, 0));
    bench.clock.advance(550ms);
    EXPECT_TRUE(bench.await(master.disable()));
    EXPECT_NEAR(read("Position"), 2 * kOneTurn, 0.002 * kOneTurn);

    EXPECT_TRUE(bench.await(slave.couple({.source = 3, .in = 100})));
    second.reset();
    bench.clock.advance(100ms);
    EXPECT_EQ(read("Servo[1].WriteSpeed"), 0);
}

TEST_F(CoreAxisTest, ANewCycleTimeNeedsEveryAxisDisabledAndKeepsStopLatched) {
    const std::string ini = "[System]\nCycle_Time=250\n";
    EXPECT_THAT(messageOf(service.configure(ini)), HasSubstr("Disable servo 0"));
    EXPECT_TRUE(bench.await(master.disable()));
    EXPECT_TRUE(bench.await(slave.disable()));
    Acquisition scope(*first);
    ASSERT_TRUE(scope.start());
    bench.clock.advance(100ms);
    slave.stop();
    ASSERT_EQ(messageOf(service.configure(ini)), "");
    bench.clock.advance(500ms);
    EXPECT_EQ(read("System.Cycle_Time"), 250);
    EXPECT_EQ(slave.state().guardState, core::GuardBlock::Stopped);
    EXPECT_NEAR(scope.rateHz(), 4000, 1e-6);
}

TEST(CoreProject, KeepsTheIniAndTheRecipeAndOpensWithNothingEnabled) {
    const test::TemporaryFolder folder;
    test::VirtualBench bench;
    MotionService& service = bench.workbench.motion();
    Machine machine(bench.workbench);
    ASSERT_TRUE(machine.connect("core:virtual?servo=2"));
    bench.clock.advance(200ms);
    EXPECT_EQ(machine.current()->name(), "Servo 2");
    EXPECT_FALSE(machine.isModified());
    ASSERT_TRUE(machine.current()->device()->takeControl());
    ASSERT_TRUE(bench.await(machine.current()->controls()->enable()));
    ASSERT_TRUE(service.setLimits(2, {.speedRpm = 90}));
    service.setRecipeText("print 1\n");
    EXPECT_TRUE(machine.isModified());
    ASSERT_TRUE(machine.save(folder.path("a.sdproj"), {}));

    machine.clear();
    EXPECT_EQ(service.recipeText(), "");
    EXPECT_EQ(service.settings(), core::Settings());
    machine.adopt(loadProject(folder.path("a.sdproj")).value(), {});
    bench.clock.advance(200ms);
    EXPECT_EQ(service.recipeText(), "print 1\n");
    EXPECT_EQ(toNumber(bench.await(machine.current()->device()->read("Guard.SpeedLimit")).value()),
              1.5 * kOneTurn);
    EXPECT_FALSE(machine.current()->controls()->status().enabled);
    EXPECT_FALSE(machine.isModified());
}

TEST(MachineStop, ASlaveKeepsStepHoweverLongItsStopTakesTheWindow) {
    test::VirtualBench bench;
    Machine machine(bench.workbench);
    std::vector<CoreAxis*> servos;
    for (const char* address : {"core:virtual?servo=1", "core:virtual?servo=0"}) {
        ASSERT_TRUE(machine.connect(address));
        bench.clock.advance(200ms);
        ASSERT_TRUE(machine.current()->device()->takeControl());
        ASSERT_TRUE(bench.await(machine.current()->controls()->enable()));
        servos.push_back(CoreAxis::of(machine.current()->device()));
    }
    CoreAxis& slave = *servos[0];
    CoreAxis& master = *servos[1];
    ASSERT_TRUE(bench.await(slave.couple({.in = 1, .out = 2, .clutchS = 0.1})));
    bench.clock.advance(200ms);
    const Task<Result<>> moving = master.move(moveBy(Move::Kind::Relative, 100));
    bench.clock.advance(500ms);

    Nanoseconds delay = 5ms;
    const Subscription slowFirstEntry = bench.workbench.journal().added.connect([&] {
        if (delay > 0ms) {
            bench.clock.advance(std::exchange(delay, 0ms));
        }
    });
    machine.stopAll();
    bench.clock.advance(2s);
    const auto positionOf = [&](const char* servo) {
        const std::string name = std::string(servo) + ".WritePosition";
        return toNumber(bench.await(machine.current()->device()->read(name)).value()).value();
    };
    EXPECT_NEAR(positionOf("Servo[0]"), kOneTurn, 0.5 * kOneTurn);
    EXPECT_NEAR(positionOf("Servo[1]"), positionOf("Servo[0]") / 2, 1e-3);
}

// On the real clock, but it waits for cycles, not for time.
TEST(CoreThread, AHungWindowsMotionRampsDownAndDoesNotResume) {
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    const std::unique_ptr<Device> device = workbench.open("core:virtual").value();
    CoreAxis& axis = *CoreAxis::of(device.get());
    ASSERT_TRUE(finish(device->connect()));
    ASSERT_TRUE(device->takeControl());
    ASSERT_TRUE(finish(axis.enable()));

    Task<Result<>> moving = axis.move(moveBy(Move::Kind::BackAndForth, 1000));
    const core::Register speed =
        core::Register::ofServo(0, offsetof(core::ServoBlock, writeSpeed), core::RegisterType::F64);
    const auto recording = std::make_shared<core::Recording>(std::vector{speed}, 1 << 16);
    const Task<Result<core::Batch>> started = axis.service().exchange({.recording = recording});
    // The hang: this thread serves no timer until the core has run 700 cycles.
    core::Recording::Row row;
    double fastest = 0;
    for (int rows = 0; rows < 700; std::this_thread::sleep_for(1ms)) {
        for (; recording->take(row); ++rows) {
            fastest = std::max(fastest, row.values[0]);
        }
    }
    EXPECT_NEAR(fastest, 2 * kOneTurn, 1);
    EXPECT_EQ(row.values[0], 0);
    EXPECT_FALSE(finish(std::move(moving)));
    ASSERT_EQ(axis.faults().size(), 1);
    EXPECT_EQ(axis.faults()[0].label, "Window hung");
}

}  // namespace
}  // namespace servodesk::motion
