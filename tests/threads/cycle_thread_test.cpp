// Built with ThreadSanitizer. Nothing here depends on how well the thread keeps time.
#include "motion_core/cycle/cycle_thread.h"

#include <gtest/gtest.h>

#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

Register wordAt(std::size_t offset) {
    return {Memory::Data, static_cast<std::uint32_t>(offset), RegisterType::I32};
}

Batch exchange(Port& port, Batch batch) {
    port.send(std::move(batch));
    while (true) {
        if (std::optional<Batch> answer = port.takeAnswer()) {
            return *answer;
        }
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
}

/// Sends batches that each write one number to two words of its own.
void writePairs(Port& port, std::size_t offset, int count) {
    for (int sent = 0, answered = 0; answered < count; std::this_thread::yield()) {
        for (int burst = 0; burst < 5 && sent < count && !port.isFull(); ++burst) {
            const double number = ++sent;
            port.send({.writes = {{wordAt(offset), number}, {wordAt(offset + 4), number}},
                       .reads = {wordAt(offset)}});
        }
        while (const std::optional<Batch> answer = port.takeAnswer()) {
            EXPECT_GE(answer->values[0], ++answered);
        }
        port.showLife();
        port.stop(maskOf(offset));
        port.release(maskOf(offset));
    }
}

TEST(CycleThread, BatchesOfTwoProducersAreWholeInEveryRecordedCycle) {
    test::CoreRig rig({.cycleUs = 500});
    Port& first = rig.core.addPort(std::chrono::hours(1));
    Port& second = rig.core.addPort();
    const auto recording =
        std::make_shared<Recording>(std::vector{wordAt(0), wordAt(4), wordAt(8), wordAt(12)}, 64);
    const CycleThread thread(rig.core);
    exchange(rig.port, {.recording = recording});
    constexpr int kBatches = 5000;
    const std::jthread one(writePairs, std::ref(first), 0, kBatches);
    const std::jthread two(writePairs, std::ref(second), 8, kBatches);
    for (Recording::Row row{.values = {0, 0, 0, 0}}; row.values[0] < kBatches || row.values[2] < kBatches;) {
        if (!recording->take(row)) {
            std::this_thread::yield();
        }
        ASSERT_EQ(row.values[0], row.values[1]);
        ASSERT_EQ(row.values[2], row.values[3]);
    }
}

TEST(CycleThread, ARecipeIsWatchedWhileItRunsAndJobsMayBeDroppedAtAnyTime) {
    test::CoreRig rig;
    const CycleThread thread(rig.core);
    Program program;
    for (int number = 0; number < 100; ++number) {
        program.push_back({.kind = Statement::Kind::Print, .constant = 1.0 * number});
        program.push_back({.kind = Statement::Kind::Assign,
                           .target = Register::ofServo(0, 32, RegisterType::I32),
                           .constant = 5});
        program.push_back({.kind = Statement::Kind::Cycles, .constant = 1});
    }
    const auto recipe = std::make_shared<RecipeRun>(std::move(program));
    exchange(rig.port, {.recipe = recipe});
    while (!recipe->hasEnded()) {
        if (const std::span<const double> printed = recipe->printed(); !printed.empty()) {
            EXPECT_EQ(printed.back(), printed.size() - 1);
        }
        exchange(rig.port, {.recording = std::make_shared<Recording>(std::vector{wordAt(0)}, 4)})
            .recording->cancel();
    }
    exchange(rig.port, {});
    EXPECT_EQ(recipe->outcome(), RecipeRun::Outcome::Done);
    EXPECT_EQ(rig.takeIncidents().size(), 100);
    EXPECT_TRUE(thread.rights());
}

TEST(CycleThread, RunsAtEveryCycleTimeAndRampsRealAxesDownWhenItEnds) {
    for (const int cycleUs : kCycleTimesUs) {
        SCOPED_TRACE(cycleUs);
        test::CoreRig rig({.cycleUs = cycleUs, .stallLimitMs = 1'000'000}, maskOf(0));
        const double stopRamp = 100.0 * (1 << 20);
        const double cycleS = cycleUs / 1e6;
        const double speed = 5 * stopRamp * cycleS;
        rig.enable({0});
        rig.runAt(0, speed, stopRamp);
        rig.step(6);
        const Register setPoint =
            Register::ofServo(0, offsetof(ServoBlock, writePosition), RegisterType::F64);
        const auto recording = std::make_shared<Recording>(std::vector{setPoint}, 1 << 18);
        {
            const CycleThread thread(rig.core);
            exchange(rig.port, {.recording = recording});
            exchange(rig.port, {});
        }
        Recording::Row before;
        ASSERT_TRUE(recording->take(before));
        double lastSpeed = speed;
        for (Recording::Row row; recording->take(row); before = row) {
            EXPECT_GT(row.time, before.time);
            EXPECT_EQ((row.time - before.time) % rig.core.period(), Nanoseconds(0));
            const double nowSpeed = (row.values[0] - before.values[0]) / cycleS;
            EXPECT_LE(std::abs(nowSpeed - std::exchange(lastSpeed, nowSpeed)),
                      stopRamp * cycleS * (1 + 1e-6));
        }
        EXPECT_EQ(lastSpeed, 0);
        EXPECT_EQ(rig.servo(0).position, rig.servo(0).writePosition);
    }
}

}  // namespace
}  // namespace servodesk::core
