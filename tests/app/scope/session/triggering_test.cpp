#include <QJsonDocument>
#include <QJsonObject>

#include "app/canopen/can_device.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/app/scope/session/session_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using State = ScopeSession::State;

using ScopeTriggering = SessionRig;

TEST_F(ScopeTriggering, SingleHasItsExactPreTriggerAndItsOriginWhereTheRampCrosses) {
    Device& axis = attachEnabled("A", "core:virtual");
    start({.channels = {{"A", "WritePosition"}},
           .mode = ScopeMode::Single,
           .rules = {{{"A", "WriteSpeed"}, {trigger::Test::Rises, 0.995 * kIncPerTurn}}},
           .recordS = 0.2,
           .preTriggerPercent = 75});
    wait(0.1);
    EXPECT_EQ(session.state(), State::Filling);
    wait(0.2);
    EXPECT_THAT(session.stateText(), HasSubstr("Armed: Servo[0].WriteSpeed rises through"));
    const motion::Move move{
        motion::Move::Kind::Relative, kIncPerTurn, 2 * kIncPerTurn, 10 * kIncPerTurn, 10 * kIncPerTurn, 3};
    ASSERT_OK(await(motion::CoreAxis::of(&axis)->move(move)));
    EXPECT_EQ(session.state(), State::Stopped);

    // At 10 rev/s², 1 rev/s is reached after 0.1 s and 0.05 rev.
    const Nanoseconds origin = session.capture()->origin;
    const Trace& position = traceOf("WritePosition");
    EXPECT_NEAR(position.value(position.countBefore(origin)) / kIncPerTurn, 0.05, 0.0011);
    EXPECT_EQ(position.countBefore(origin), 150U);
    EXPECT_EQ(position.size(), 201U);
    EXPECT_EQ(session.frame(), (TimeRange{origin - 150ms, origin + 50ms}));
    EXPECT_EQ(traceOf("WriteSpeed").size(), 201U);
}

TEST_F(ScopeTriggering, NormalArmsAgainAfterTheHoldOffAndKeepsTheEarlierCaptures) {
    attachEnabled("A", "core:virtual");
    start({.channels = {{"A", "Data.i32[0]"}},
           .mode = ScopeMode::Normal,
           .rules = {{{"A", "Data.i32[0].0"}, {trigger::Test::Sets}}},
           .recordS = 0.04,
           .holdOffS = 0.25});
    wait(0.1);
    std::string pulses;
    for (int pulse = 0; pulse < 10; ++pulse) {
        pulses += "Data.i32[0] = 1\ncycles 5\nData.i32[0] = 0\ncycles 95\n";
    }
    ASSERT_OK(workbench.motion().runRecipe(pulses));
    wait(2);
    EXPECT_EQ(session.state(), State::Armed);
    ASSERT_EQ(session.earlier().size(), 3U);
    Nanoseconds later = session.capture()->origin;
    for (const ScopeSession::Kept& kept : session.earlier()) {
        EXPECT_EQ(std::exchange(later, kept.capture->origin) - kept.capture->origin, 300ms);
        EXPECT_EQ(kept.capture->channels[0].trace.statistics().mean, 5.0 / 41);
        EXPECT_THAT(kept.title, HasSubstr("becomes 1"));
    }
}

TEST_F(ScopeTriggering, AutoCapturesWithoutATriggerAndForceGivesOne) {
    attach("A", "core:virtual");
    ScopeSetup setup{.channels = {{"A", "Position"}},
                     .mode = ScopeMode::Auto,
                     .rules = {{{"A", "Position"}, {trigger::Test::Above, 1}}},
                     .recordS = 0.2};
    int captures = 0;
    const Subscription counted = session.captureBegan.connect([&captures] { ++captures; });
    start(setup);
    // The first after 0.25 s, and then one every 0.35 s.
    wait(1.2);
    EXPECT_EQ(captures, 3);
    EXPECT_EQ(session.capture()->trigger, "");
    EXPECT_TRUE(session.earlier().empty());

    setup.mode = ScopeMode::Single;
    ASSERT_OK(session.setSetup(setup));
    wait(1);
    const Nanoseconds forcedAt = clock.now();
    session.force();
    wait(0.1);
    EXPECT_TRUE(session.isGrowing());
    wait(0.2);
    EXPECT_EQ(session.capture()->trigger, "Forced");
    EXPECT_EQ(session.capture()->origin, forcedAt);
    EXPECT_FALSE(session.isRunning());
}

TEST_F(ScopeTriggering, ARecordHoldsWholeSweepsOfALinkThatReadsItsChannelsInTurn) {
    attach("A", "tga:sim?strict=1");
    start({.channels = {{"A", "actual_speed"}, {"A", "q_current"}, {"A", "actual_position"}},
           .mode = ScopeMode::Normal,
           .rules = {{{"A", "q_current"}, {trigger::Test::Below, 100}}},
           .recordS = 0.0517,
           .preTriggerPercent = 0});
    wait(1);
    ASSERT_EQ(session.earlier().size(), 12U);
    for (const ScopeSession::Kept& kept : session.earlier()) {
        const std::vector<Channel>& channels = kept.capture->channels;
        EXPECT_EQ(channels[0].trace.size(), channels[2].trace.size());
        EXPECT_LT(channels[0].trace.time(0), channels[1].trace.time(0));
        EXPECT_EQ(channels[1].trace.time(0), kept.capture->origin);
    }
}

TEST_F(ScopeTriggering, ASlowLinksEarlierEventWinsThoughItsSamplesComeLater) {
    Device& drive = attach("Slow", "tga:sim");
    Device& axis = attachEnabled("Fast", "core:virtual");
    simulatorOf(drive).wire().latency = 60ms;
    start({.channels = {{"Fast", "Data.i32[0]"}},
           .mode = ScopeMode::Single,
           .rules = {{{"Fast", "Data.i32[0]"}, {trigger::Test::Sets}},
                     {{"Slow", "0x192:i32"}, {trigger::Test::Sets}}},
           .recordS = 0.5});
    wait(2);
    // The core's event follows as soon as the drive has put its own into a reply, which is still under way.
    sim::TgaDrive& memory = simulatorOf(drive).drive();
    bool wasRead = false;
    memory.poke32(0x192, 1);
    memory.onAccess = [&wasRead](const sim::MemoryAccess& access) {
        wasRead = wasRead || access.address == 0x192;
    };
    ASSERT_TRUE(clock.advanceUntil([&wasRead] { return wasRead; }, 2s));
    memory.onAccess = nullptr;
    wait(0.005);
    write(axis, "Data.i32[0]", std::int64_t{1});
    wait(2);
    ASSERT_FALSE(session.isRunning());
    EXPECT_THAT(session.capture()->trigger, HasSubstr("Slow: "));
    EXPECT_EQ(firstTimeAt(traceOf("Slow/0x192:i32"), 1), session.capture()->origin);
    EXPECT_GT(firstTimeAt(traceOf("Fast/Data.i32[0]"), 1), session.capture()->origin);
}

TEST_F(ScopeTriggering, AGuardTripTriggersInItsOwnCycle) {
    attach("Other", "core:virtual?servo=1");
    Device& axis = attachEnabled("A", "core:virtual");
    start({.channels = {{"A", "Guard.Cause"}},
           .mode = ScopeMode::Single,
           .rules = {{{}, {trigger::Test::Faults}}},
           .recordS = 0.2});
    wait(0.2);
    trip(axis);
    wait(0.5);
    ASSERT_FALSE(session.isRunning());
    EXPECT_EQ(session.capture()->trigger, "A fault of A: Acceleration limit");
    EXPECT_EQ(firstTimeAt(traceOf("Guard.Cause"), 11), session.capture()->origin);
}

TEST_F(ScopeTriggering, AFaultIsNamedRightlyIfTheStatusIsReadBeforeItsCause) {
    Device& drive = attach("A", "tga:sim");
    ASSERT_OK(drive.takeControl());
    // Each round meets the polling at another moment.
    for (int round = 0; round < 8; ++round) {
        start({.channels = {{"A", "actual_speed"}},
               .mode = ScopeMode::Single,
               .rules = {{{}, {trigger::Test::Faults}}},
               .recordS = 1});
        wait(0.5 + 0.013 * round);
        write(drive, "sim_faults", std::int64_t{4});
        wait(0.005);
        ASSERT_OK(await(drive.read("status")));
        wait(1.5);
        EXPECT_EQ(session.capture()->trigger, "A fault of A: Motor too hot") << round;
        write(drive, "sim_faults", std::int64_t{0});
        ASSERT_OK(await(drive.axis()->clearFault()));
        wait(0.5);
    }
}

TEST_F(ScopeTriggering, EveryFamilysFaultTriggersAtItsTime) {
    const std::vector<std::array<std::string, 4>> drives{
        {"tga:sim", "actual_speed", "sim_faults", ""},
        {"tgz:sim", "aSpeed", "Axis2.sim_fault", "axis 2: Overvoltage"},
        {"canopen:sim", "actual_position", "", "axis 1: Overvoltage"}};
    for (const auto& [address, channel, cause, words] : drives) {
        Device& drive = attach(address, address);
        start({.channels = {{address, channel}},
               .mode = ScopeMode::Single,
               .rules = {{{address, {}}, {trigger::Test::Faults}}},
               .recordS = 0.2});
        wait(0.6);
        ASSERT_EQ(session.state(), State::Armed) << address;
        if (cause.empty()) {
            canopen::simulatorOf(drive)->drive().injectFault(0, 3);
        } else {
            write(drive, cause, std::int64_t{8});
        }
        const Nanoseconds faultedAt = clock.now();
        wait(0.7);
        ASSERT_FALSE(session.isRunning()) << address;
        EXPECT_NEAR(toSeconds(session.capture()->origin - faultedAt), 0, 0.02) << address;
        EXPECT_THAT(session.capture()->trigger, HasSubstr(words));
        session.detach(drive);
        acquisitions.pop_back();
        devices.pop_back();
    }
}

TEST_F(ScopeTriggering, ItRefusesWhatCannotBeSampledAndFollowsANewName) {
    Device& axis = attach("A", "core:virtual");
    EXPECT_FAILS(session.start(), "at least one channel");
    ScopeSetup setup{.channels = {{"A", "Position"}}, .mode = ScopeMode::Normal, .rules = {{{"B", "x"}, {}}}};
    ASSERT_OK(session.setSetup(setup));
    EXPECT_FAILS(session.start(), "B is not connected");
    setup.mode = ScopeMode::Roll;
    start(setup);
    wait(0.1);
    session.attach("Feed", axis);
    wait(0.1);
    EXPECT_EQ(session.setup().channels[0].source, "Feed");
    EXPECT_EQ(session.channelName({"Feed", "position"}), "Position");
    EXPECT_GT(traceOf("Position").size(), 170U);
}

TEST(ScopeSetupText, JsonKeepsEveryValueAndNamesWhatIsWrong) {
    ScopeSetup setup{
        {{"A", "status.3"}, {"B", "x"}}, ScopeMode::Normal, {}, trigger::Combination::All, 0.1, 12.5, 3};
    setup.rules = {{{"A", "x"}, {trigger::Test::Leaves, 0.1, 0.2, -1, 1e15 + 1}},
                   {{}, {trigger::Test::Faults}}};
    const auto parsed = [](const QByteArray& text) {
        return scopeSetupFromJson(QJsonDocument::fromJson(text).object());
    };
    EXPECT_EQ(parsed(QJsonDocument(toJson(setup)).toJson()).value(), setup);
    EXPECT_EQ(parsed("{}").value(), ScopeSetup());
    EXPECT_EQ(parsed(R"({"triggers": [{"name": "x", "test": "is-set"}]})").value().rules.at(0).condition.test,
              trigger::Test::IsSet);
    EXPECT_FAILS(parsed(R"({"mode": "often"})"), "\"mode\"");
    EXPECT_FAILS(parsed(R"({"record_s": "2"})"), "\"record_s\"");
    EXPECT_FAILS(parsed(R"({"channels": [3]})"), "\"channels\"");
    EXPECT_FAILS(parsed(R"({"pre_trigger_percent": 101})"), "0 to 100");
}

TEST(ScopeSetupText, RulesAreReadAsTheCommandLineHasThem) {
    using enum trigger::Test;
    EXPECT_EQ(parseRule("actual_speed rises -1,5 0.2").value(),
              (TriggerRule{{{}, "actual_speed"}, {Rises, -1.5, 0.2}}));
    EXPECT_EQ(parseRule(" x  Inside 1 2").value(), (TriggerRule{{{}, "x"}, {Inside, 0, 0, 1, 2}}));
    EXPECT_EQ(parseRule("status.In position sets").value(),
              (TriggerRule{{{}, "status.In position"}, {Sets}}));
    EXPECT_FAILS(parseRule(""), "one of: rises");
    EXPECT_FAILS(parseRule("x leaves 1"), "NAME leaves LOW HIGH [HYSTERESIS]");
    EXPECT_FAILS(parseRule("x above 1 2"), "\"NAME above LEVEL\"");
    EXPECT_FAILS(parseRule("x enters 2 1"), "above its upper end");
    EXPECT_FAILS(parseRule("x rises fast"), "fast");
}

}  // namespace
}  // namespace servodesk::test
