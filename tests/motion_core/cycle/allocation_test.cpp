#include <gtest/gtest.h>

#include "motion_core/cycle/pacer.h"
#include "tests/support/allocation_count.h"
#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

TEST(Core, ACycleAllocatesNothing) {
    test::CoreRig rig({}, 0xFF);
    Port& window = rig.core.addPort(std::chrono::milliseconds(700));
    rig.writeCam(0, {100, 400, 500});
    std::vector<Register> channels;
    Program program;
    for (std::size_t number = 0; number < kServoCount; ++number) {
        ServoBlock& servo = rig.servo(number);
        servo.control = ServoBlock::AutomaticFeedForward;
        servo.sdo = {2, 0, 4, 0x6064};
        servo.capture = {.control = 1, .typExtCapture = 0x1F};
        number % 2 == 0 ? rig.command(number, 2, {1e6, 1e6, 1e6, 1e7, 0, static_cast<double>(number % 6)})
                        : rig.command(number, 6, {static_cast<double>(number - 1), 1, 3, 1, 2, 0.1, 0, 3, 1});
        channels.push_back(Register::ofServo(number, offsetof(ServoBlock, writePosition), RegisterType::F64));
        program.push_back({.kind = Statement::Kind::Assign,
                           .target = Register::ofServo(number, 48, RegisterType::U32),
                           .constant = 3});
        program.push_back({.kind = Statement::Kind::Print});
        program.push_back({.kind = Statement::Kind::Cycles, .constant = 2});
    }
    const auto recipe = std::make_shared<RecipeRun>(std::move(program));
    window.send({.recipe = recipe, .reads = channels});
    for (std::size_t count = 0; count <= Core::kMostRecordings; ++count) {
        window.send({.recording = std::make_shared<Recording>(channels, 64)});
    }

    Pacer pacer(rig.core, {});
    const auto allocationsIn = [&pacer](int cycles, Nanoseconds delay = {}) {
        return test::countAllocations([&] {
            for (int cycle = 0; cycle < cycles; ++cycle) {
                const Nanoseconds now = pacer.deadline() + delay;
                pacer.runCycle(now);
                pacer.noteFinished(now);
            }
        });
    };
    EXPECT_EQ(allocationsIn(300), 0);
    EXPECT_EQ(recipe->printed().size(), kServoCount);
    EXPECT_GT(rig.servo(63).writeSpeed, 0);

    // Trips, bad input, a stall, a hung window, Stop, and more incidents than anybody takes.
    rig.servo(0).offset = 1e6;
    rig.servo(11).gear.out = 0;
    EXPECT_EQ(allocationsIn(1, std::chrono::seconds(1)), 0);
    EXPECT_EQ(allocationsIn(500), 0);
    rig.port.stop(kAllServos);
    for (int cycle = 0; cycle < 600; ++cycle) {
        rig.runAt(20, 1, 1);
        ASSERT_EQ(allocationsIn(1), 0);
    }
    EXPECT_EQ(window.lapses(), 1);
    EXPECT_EQ(rig.takeIncidents().size(), 512);

    // The count does see one.
    EXPECT_GT(test::countAllocations([&] { window.send({.reads = channels}); }), 0);
}

}  // namespace
}  // namespace servodesk::core
