#include "app/ethercat/bus_service.h"

#include <gmock/gmock.h>

#include "app/motion/core_axis.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/veth_pair.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::motion {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

/// The generic drive of the simulated bus, under control.
class AxisOnBus : public testing::Test {
protected:
    AxisOnBus() { EXPECT_TRUE(device->takeControl()); }

    test::VirtualBench bench;
    MotionService& service = bench.workbench.motion();
    BusService& bus = service.bus();
    std::unique_ptr<Device> device = bench.connected("core:sim?servo=2");
    CoreAxis& axis = *CoreAxis::of(device.get());
    const Move turn{Move::Kind::Relative, 1 << 17, 2 << 17, 20 << 17, 20 << 17};
};

TEST_F(AxisOnBus, ItMovesInItsDrivesOwnTurnsAndTheBusEndsWithIt) {
    EXPECT_EQ(axis.incrementsPerTurn(), 1 << 17);
    EXPECT_THAT(messageOf(bench.workbench.open("core:virtual")), HasSubstr("on the bus sim"));
    ASSERT_EQ(messageOf(bench.await(axis.enable())), "");
    ASSERT_EQ(messageOf(bench.await(axis.move(turn))), "");
    bench.clock.advance(500ms);
    EXPECT_NEAR(bus.simulation()->chain().shaftTurns(1, 0), 1, 1e-3);
    EXPECT_THAT(messageOf(bus.giveUp()), HasSubstr("Disable servo 2"));
    device.reset();
    EXPECT_EQ(bus.state(), BusService::State::Idle);
    EXPECT_FALSE(service.isRunning());
}

TEST_F(AxisOnBus, AClosedAxisHoldsItsLoadAndKeepsTheBusFromEnding) {
    const std::unique_ptr<Device> other = bench.connected("core:sim?servo=0");
    ASSERT_TRUE(bench.await(axis.enable()));
    device.reset();
    bench.clock.advance(200ms);
    EXPECT_THAT(messageOf(bus.giveUp()), HasSubstr("Servo 2 still has torque"));
    EXPECT_THAT(messageOf(service.configure("[System]\nCycle_Time=500\n")), HasSubstr("Servo 2 still has"));
    EXPECT_TRUE(bus.simulation()->chain().hasTorque(1, 0));
}

TEST_F(AxisOnBus, AfterAPulledCableItNeedsClearFaultAndEnable) {
    ASSERT_TRUE(bench.await(axis.enable()));
    Move jog = turn;
    jog.kind = Move::Kind::Jog;
    Task<Result<>> moving = axis.move(jog);
    bench.clock.advance(300ms);
    sim::EthercatChain& chain = bus.simulation()->chain();
    chain.setCable(1, false);
    EXPECT_FALSE(bench.await(std::move(moving)));
    bench.clock.advance(500ms);
    EXPECT_THAT(axis.faults().back().cause, HasSubstr("and slave 1"));

    chain.setCable(1, true);
    bench.clock.advance(3s);
    EXPECT_THAT(messageOf(bench.await(axis.enable())), HasSubstr("Clear the fault"));
    EXPECT_TRUE(bench.await(axis.clearFault()));
    bench.clock.advance(200ms);
    EXPECT_FALSE(chain.hasTorque(1, 0));
    EXPECT_EQ(messageOf(bench.await(axis.enable())), "");
}

TEST_F(AxisOnBus, ARefusalToEnableComesInWords) {
    const std::unique_ptr<Device> tgz = bench.connected("core:sim?servo=0");
    ASSERT_TRUE(tgz->takeControl());
    bus.simulation()->chain().setObject(0, 0x2303, 0, 0);
    EXPECT_THAT(messageOf(bench.await(tgz->axis()->enable())), HasSubstr("D-Mode is 0"));
}

TEST_F(AxisOnBus, GivingUpLosesContactAndANewCycleTimeRestartsTheBus) {
    ASSERT_TRUE(bus.giveUp());
    bench.clock.advance(2s);
    EXPECT_THAT(device->problem(), HasSubstr("not the master of sim"));
    ASSERT_TRUE(bus.becomeMaster("sim"));
    ASSERT_TRUE(bench.clock.advanceUntil([this] { return device->isReady(); }, 10s));
    ASSERT_EQ(messageOf(service.configure("[System]\nCycle_Time=500\n")), "");
    ASSERT_TRUE(
        bench.clock.advanceUntil([this] { return bus.master() != nullptr && device->isReady(); }, 10s));
    EXPECT_EQ(bus.simulation()->chain().object(0, 0x2010), 500);
    EXPECT_FALSE(axis.status().enabled);
}

TEST(AxisOnAnAdapter, OpeningSendsNothingAndEnablingNeedsLimits) {
    const test::VethPair veth;
    if (!veth.problem().empty()) {
        GTEST_SKIP() << veth.problem();
    }
    const auto slaves = veth.serveDrives(1);
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    MotionService& service = workbench.motion();
    const auto errorOf = [](auto task) { return messageOf(test::finish(std::move(task))); };
    ASSERT_TRUE(service.configure("[System]\nCycle_Time=4000\n[ServoDesk]\nStall_Limit_ms=5000\n"));
    const std::unique_ptr<Device> device =
        workbench.open(CoreAxis::addressOf(0, test::VethPair::kMasterEnd)).value();
    EXPECT_THAT(errorOf(device->connect()), HasSubstr("not the master"));
    EXPECT_TRUE(workbench.traffic().after(0).empty());

    ASSERT_TRUE(service.bus().becomeMaster(test::VethPair::kMasterEnd));
    ASSERT_EQ(errorOf(device->connect()), "");
    EXPECT_TRUE(service.bus().cycleAdvice());
    ASSERT_TRUE(device->takeControl());
    EXPECT_THAT(errorOf(device->axis()->enable()), HasSubstr("limit first"));
    EXPECT_THAT(errorOf(device->axis()->guardedWrite(device->dictionary().find("Control"), 0)),
                HasSubstr("limit first"));
    EXPECT_THAT(messageOf(service.runRecipe("Servo[0].Control = 0\n")), HasSubstr("limit first"));
    ASSERT_TRUE(service.setLimits(0, {.speedRpm = 100, .accelerationRevS2 = 10}));
    EXPECT_EQ(errorOf(device->axis()->enable()), "");
}

}  // namespace
}  // namespace servodesk::motion
