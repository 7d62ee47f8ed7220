#include <gmock/gmock.h>

#include "protocols/ethercat/bus/axis_map.h"
#include "protocols/ethercat/bus/clocks.h"
#include "tests/protocols/ethercat/bus/bus_rig.h"
#include "tests/support/allocation_count.h"

namespace servodesk::ethercat {
namespace {

using namespace std::chrono_literals;
using test::BusRig;
using testing::HasSubstr;
using Kind = sim::EthercatSlaveOptions::Kind;

test::Slaves strictly(test::Slaves slaves) {
    for (sim::EthercatSlaveOptions& slave : slaves) {
        slave.isStrictAboutSync = true;
    }
    return slaves;
}

unsigned alStatusOf(BusRig& rig, std::size_t position) {
    return load<std::uint16_t>(rig.chain().memory(position), 0x0130);
}

TEST(BusStart, StrictSlavesReachOpAtEveryCycleTimeAndMissNoSync) {
    for (const int cycleUs : {100, 250, 1000, 3000, 10000}) {
        SCOPED_TRACE(cycleUs);
        BusRig rig(strictly(sim::EthercatChain::demoMachine()));
        ASSERT_EQ(rig.start({.cycleUs = cycleUs}), "");
        rig.step(2000);
        for (std::size_t position = 0; position < 3; ++position) {
            EXPECT_EQ(alStatusOf(rig, position), 8);
            EXPECT_EQ(rig.chain().missedSyncs(position), 0);
        }
        EXPECT_EQ(rig.chain().object(0, 0x2010), cycleUs);
        EXPECT_DOUBLE_EQ(
            rig.chain().object(1, 0x60C2, 1) * std::pow(10, 6 + rig.chain().object(1, 0x60C2, 2)), cycleUs);
        EXPECT_EQ(rig.master.counts().lostFrames + rig.master.counts().shortWorkingCounters, 0);
        EXPECT_EQ(rig.core->realServos(), 0b111);
        EXPECT_EQ(rig.servo(2).resolution, 1 << 17);
        EXPECT_EQ(rig.servo(2).status, 2);
        EXPECT_FALSE(rig.chain().hasTorque(0, 0));
    }
}

TEST(BusStart, TheCycleFollowsADriftingReferenceThroughTheWrapOfA32BitClock) {
    BusRig rig(strictly(
        {{.kind = Kind::IoTerminal}, {.kind = Kind::Cia402Drive, .driftPpm = 100}, {.driftPpm = -100}}));
    // 2^32 ns is no whole number of these periods.
    ASSERT_EQ(rig.start({.cycleUs = 3000}), "");
    rig.step(8000);
    // In 24 s, a free cycle would have drifted by 2.4 ms.
    EXPECT_LT(std::chrono::abs(rig.master.counts().phaseError.value()), 2us);
    EXPECT_LT(std::chrono::abs(rig.master.status(2).clockDeviation.value()), 1us);
    EXPECT_EQ(rig.chain().missedSyncs(1) + rig.chain().missedSyncs(2), 0);
    EXPECT_EQ(alStatusOf(rig, 2), 8);
}

TEST(BusStart, DelaysFollowTheTree) {
    // Slave 0 has 1 on its port 3 and 2 on its port 1, and 3 is behind 2. The hops are 100, 300 and 50 ns.
    std::vector<FoundSlave> slaves(4);
    const auto plug = [&slaves](std::size_t position, std::size_t parent, std::size_t port) {
        slaves[position].parent = parent;
        slaves[position].parentPort = port;
        slaves[parent].health.ports[port].hasLink = true;
    };
    plug(1, 0, 3);
    plug(2, 0, 1);
    plug(3, 2, 1);
    const std::uint32_t nearWrap = 0xFFFFFF00;
    const std::vector<std::optional<PortTimes>> times{PortTimes{nearWrap, nearWrap + 900, 7, nearWrap + 200},
                                                      PortTimes{5, 99, 99, 99}, PortTimes{4000, 4100},
                                                      PortTimes{77}};
    EXPECT_THAT(delaysOf(slaves, times), testing::ElementsAre(0ns, 100ns, 500ns, 550ns));
}

TEST(BusStart, SixtyFourAxesTakeTwoFramesAndACycleThatIsTooShortIsRefused) {
    BusRig hasty(sim::EthercatChain::tgzDrives(32));
    // 32 datagrams of 12 + 44 bytes, 20 for the clock, 14 for the states, and twice 16 + 24 for a frame.
    EXPECT_THAT(hasty.prepare({.cycleUs = 100}),
                testing::AllOf(HasSubstr("1906 bytes in 2 frames"), HasSubstr("152.5 µs"),
                               HasSubstr("Use 250 µs or more")));

    BusRig rig(strictly(sim::EthercatChain::tgzDrives(32)));
    ASSERT_EQ(rig.start({.cycleUs = 250}), "");
    ASSERT_TRUE(rig.enable(63));
    rig.moveBy(63, 0.25);
    EXPECT_NEAR(rig.chain().shaftTurns(31, 1), 0.25, 1e-4);
    EXPECT_EQ(rig.chain().missedSyncs(31), 0);
}

TEST(BusStart, TheIniNamesDrivesByAddressOrPlace) {
    const test::Slaves slaves{
        {.alias = 7}, {.alias = 3}, {.alias = 3}, {.kind = Kind::SingleAxisTgz, .alias = 9}};
    const auto with = [](const core::ServoSettings& servo) {
        core::Settings settings;
        settings.servos[5] = servo;
        return settings;
    };
    BusRig rig(slaves);
    core::Settings settings = with({.type = kTgzType, .node = 7, .axis = 2, .resolutionBits = 16});
    settings.servos[0] = {.type = kTgzType, .axis = 1, .busPosition = 2};
    ASSERT_EQ(rig.start(settings), "");
    EXPECT_EQ(rig.core->realServos(), 0b100001);
    ASSERT_TRUE(rig.enable(5));
    rig.moveBy(5, -1.5);
    EXPECT_NEAR(rig.servo(5).position, -1.5 * 65536, 2);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 1), -1.5, 1e-4);
    EXPECT_EQ(rig.servo(0).ecatBusPosition, 2);

    for (const auto& [servo, cause] : std::vector<std::pair<core::ServoSettings, const char*>>{
             {{.type = kTgzType, .node = 3}, "2 drives have the address 3"},
             {{.type = kTgzType, .node = 4}, "No drive has the address 4"},
             {{.type = kTgzType, .busPosition = 4}, "no slave 4"},
             {{.type = kTgzType, .node = 9, .axis = 2}, "no axis 2"},
             {{.type = kCia402Type, .node = 7}, "which needs 9"}}) {
        EXPECT_THAT(BusRig(slaves).prepare(with(servo)), HasSubstr(cause));
    }
}

TEST(BusStart, ASingleAxisTgzHasOneServoAndItsSecondFaultIsIgnored) {
    BusRig rig({{.kind = Kind::SingleAxisTgz}, {.kind = Kind::Tgz}});
    ASSERT_EQ(rig.start(), "");
    EXPECT_EQ(rig.core->realServos(), 0b111);
    EXPECT_TRUE(rig.enable(0));
    EXPECT_EQ(rig.servo(1).ecatBusPosition, 1);
    EXPECT_THAT(rig.events, testing::Not(HasSubstr("fault")));
}

TEST(BusStart, AnEsiGivesTheMappingAndItsStartUpCommands) {
    BusRig first({{.kind = Kind::Cia402Drive}});
    ASSERT_EQ(first.prepare(), "");
    SlaveDescription esi = first.master.plans()[0].found.description;
    esi.needsLrdAndLwr = true;
    esi.pdos = {{0x1600, true, 2, false, {{0x6060, 0, 8}, {0x607A, 0, 32}, {0x60B2, 0, 16}, {0x6040, 0, 16}}},
                {0x1A00, false, 3, false, {{0x6064, 0, 32}, {0x60FD, 0, 32}, {0x6041, 0, 16}}}};
    esi.startUp = {{{"PS"}, 0x60FE, 2, false, bytesOf(0x00030000)}};

    BusRig rig({{.kind = Kind::Cia402Drive}});
    ASSERT_EQ(rig.start({}, {esi}), "");
    EXPECT_EQ(rig.chain().object(0, 0x1600, 1), 0x60600008);
    EXPECT_EQ(rig.chain().object(0, 0x60FE, 2), 0x00030000);
    rig.chain().setInputs(0, 0b10);
    ASSERT_TRUE(rig.enable(0));
    rig.moveBy(0, 1);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 1, 1e-3);
    EXPECT_EQ(rig.servo(0).digitalIn, 0b10);

    esi.startUp = {{{"PS"}, 0x5FFF, 0, false, Bytes(1)}};
    EXPECT_THAT(BusRig({{.kind = Kind::Cia402Drive}}).prepare({}, {esi}),
                testing::AllOf(HasSubstr("start-up command"), HasSubstr("0x5FFF")));
}

TEST(BusStart, ADriveWhoseMappingLacksThePositionIsMappedAnew) {
    BusRig rig({{.kind = Kind::Cia402Drive}});
    rig.chain().setObject(0, 0x1600, 0, 1);
    ASSERT_EQ(rig.start(), "");
    ASSERT_TRUE(rig.enable(0));
    rig.moveBy(0, 0.5);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0.5, 1e-3);
}

TEST(BusStart, ACycleWithMailAndFaultsAllocatesNothing) {
    BusRig rig;
    ASSERT_EQ(rig.start(), "");
    ASSERT_TRUE(rig.enable(0));
    rig.runAt(0, 1);
    rig.servo(2).sdo = {2, 0, 4, 0x1000};
    std::size_t allocations = 0;
    for (int cycle = 0; cycle < 1500; ++cycle) {
        rig.chain().setPower(1, cycle < 200 || cycle > 400);
        rig.clock.advance(1ms);
        allocations += test::countAllocations([&rig] { rig.core->step(rig.clock.now()); });
    }
    EXPECT_EQ(allocations, 0);
    EXPECT_EQ(rig.servo(2).status, 2);
}

}  // namespace
}  // namespace servodesk::ethercat
