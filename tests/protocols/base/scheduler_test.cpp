#include <algorithm>
#include <future>
#include <thread>

#include <gtest/gtest.h>

#include "protocols/base/alarm.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/virtual_scheduler.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

TEST(Scheduler, RunsByDeadlineThenInOrder) {
    VirtualScheduler scheduler;
    std::string calls;
    scheduler.at(2ms, [&] { calls += 'c'; });
    scheduler.at(1ms, [&] { calls += 'a'; });
    scheduler.cancel(scheduler.at(1ms, [&] { calls += 'x'; }));
    scheduler.at(1ms, [&] { calls += 'b'; });
    scheduler.advance(1999us);
    EXPECT_EQ(calls, "ab");
    EXPECT_TRUE(scheduler.advanceUntil([&] { return calls == "abc"; }, 1s));
    EXPECT_EQ(scheduler.now(), 2ms);
}

TEST(Scheduler, ATimerKeepsOnlyItsLastActionAndDiesWithItsOwner) {
    VirtualScheduler scheduler;
    std::string calls;
    Timer timer(scheduler);
    timer.start(1ms, [&] { calls += 'x'; });
    timer.start(2ms, [&] {
        calls += timer.isActive() ? 'x' : 'a';
        timer.start(1ms, [&] { calls += 'b'; });
    });
    Timer(scheduler).start(1ms, [&] { calls += 'x'; });
    scheduler.advance(1s);
    EXPECT_EQ(calls, "ab");
}

TEST(EventLoopScheduler, TimersRunInOrderAndNeverEarly) {
    EventLoopScheduler scheduler;
    const Nanoseconds start = scheduler.now();
    std::vector<Nanoseconds> delays;
    for (const Nanoseconds delay : {3000us, 300us, -5000us, 1000us}) {
        scheduler.at(start + delay, [&, delay] {
            EXPECT_GE(scheduler.now(), start + delay);
            delays.push_back(delay);
        });
    }
    scheduler.cancel(scheduler.at(Nanoseconds(0), [] { ADD_FAILURE(); }));
    ASSERT_TRUE(spinUntil([&] { return delays.size() == 4; }));
    EXPECT_TRUE(std::ranges::is_sorted(delays));
    EXPECT_LT(spinFor(50ms), 5) << "an idle scheduler woke its thread";
}

TEST(EventLoopScheduler, ATimerThatRenewsItselfLeavesRoomForOtherWork) {
    EventLoopScheduler scheduler;
    Timer timer(scheduler);
    bool otherWorkRan = false;
    std::function<void()> renew = [&] {
        timer.start(0ns, renew);
        scheduler.post([&] { otherWorkRan = true; });
    };
    timer.start(0ns, renew);
    EXPECT_TRUE(spinUntil([&] { return otherWorkRan; }));
}

TEST(EventLoopScheduler, DroppedActionsMayPostAsTheyDie) {
    int deaths = 0;
    {
        EventLoopScheduler scheduler;
        const auto lastWords = [&](void*) {
            ++deaths;
            scheduler.post([] { ADD_FAILURE(); });
        };
        scheduler.post([held = std::shared_ptr<void>(nullptr, lastWords)] {});
        scheduler.at(Nanoseconds::max(), [held = std::shared_ptr<void>(nullptr, lastWords)] {});
    }
    spinFor(1ms);
    EXPECT_EQ(deaths, 2);
}

TEST(Alarm, ThePortableOneRingsAtItsLastDeadline) {
    std::optional<Nanoseconds> rungAt;
    const auto alarm = makePortableAlarm([&] { rungAt = monotonicNow(); });
    alarm->set(Nanoseconds(0));
    alarm->set(std::nullopt);
    spinFor(5ms);
    EXPECT_FALSE(rungAt);
    const Nanoseconds deadline = monotonicNow() + 2500us;
    alarm->set(deadline);
    ASSERT_TRUE(spinUntil([&] { return rungAt.has_value(); }));
    EXPECT_GE(*rungAt, deadline);
}

TEST(PortThread, RunsAllThatEachThreadPostedInOrder) {
    std::array<std::vector<int>, 2> seen;
    {
        PortThread thread;
        const auto produce = [&](std::size_t producer) {
            for (int number = 0; number < 1000; ++number) {
                thread.scheduler().post([&seen, producer, number] { seen.at(producer).push_back(number); });
            }
        };
        const std::jthread other(produce, 0);
        produce(1);
    }
    for (const std::vector<int>& numbers : seen) {
        EXPECT_EQ(numbers.size(), 1000);
        EXPECT_TRUE(std::ranges::is_sorted(numbers));
    }
}

TEST(PortThread, TimersRunOnIt) {
    std::promise<std::thread::id> ranOn;
    PortThread thread;
    Scheduler& scheduler = thread.scheduler();
    scheduler.post(
        [&] { scheduler.at(scheduler.now() + 1ms, [&] { ranOn.set_value(std::this_thread::get_id()); }); });
    EXPECT_NE(ranOn.get_future().get(), std::this_thread::get_id());
}

}  // namespace
}  // namespace servodesk::test
