#include <cmath>

#include "app/scope/session/scope_run.h"
#include "tests/app/scope/session/session_rig.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

using ScopeSampling = SessionRig;

TEST_F(ScopeSampling, EveryFamilySharesOneTimeAxis) {
    attach("A", "tga:sim");
    attach("B", "tga-can:sim?node=3");
    attach("C", "tgz:sim");
    attach("D", "canopen:sim");
    attach("E", "core:virtual");
    start({.channels = {{"A", "dc_bus"},
                        {"B", "0x1D2:i32"},
                        {"C", "D-Mode"},
                        {"D", "statusword.fault"},
                        {"E", "Status"}}});
    const Nanoseconds begun = clock.now();
    wait(0.6);
    for (const auto& [name, value] :
         {std::pair("A/dc_bus", 24.0), {"B/0x1D2:i32", 858993459}, {"D/statusword.3", 0}, {"E/Status", 2}}) {
        EXPECT_EQ(traceOf(name).extent(), Extent::of(value)) << name;
    }
    for (const Channel& channel : session.capture()->channels) {
        ASSERT_GT(channel.trace.size(), 50U) << channel.name;
        EXPECT_GE(channel.trace.time(0), begun);
        EXPECT_GT(channel.trace.timeSpan()->to, clock.now() - 30ms) << channel.name;
    }
    EXPECT_NEAR(session.rateHz("E"), 1000, 1e-6);
    EXPECT_EQ(session.channelName({"D", "StatusWord.Fault"}), "D/statusword.3");
    EXPECT_TRUE(session.capture()->simulated);
}

TEST_F(ScopeSampling, BitsAreFoundByNameAndCostOneRead) {
    Device& drive = attachEnabled("A", "tga:sim?strict=1");
    start({.channels = {{"A", "status"}}});
    wait(2);
    const double wordRateHz = session.rateHz("A");
    for (int bit = 0; bit < 16; ++bit) {
        ASSERT_OK(session.addChannel({"A", "status." + std::to_string(bit)}));
    }
    ASSERT_OK(session.addChannel({"A", "status.Enabled"}));
    ASSERT_EQ(session.setup().channels.size(), 17U);
    wait(2);
    EXPECT_NEAR(session.rateHz("A"), wordRateHz, 0.1 * wordRateHz);
    const auto word = std::get<std::int64_t>(drive.reading("status").value);
    ASSERT_NE(word, 0);
    for (int bit = 0; bit < 16; ++bit) {
        const Channel& channel = channelIn(*session.capture(), "status." + std::to_string(bit));
        EXPECT_TRUE(channel.isDigital);
        EXPECT_EQ(channel.trace.value(channel.trace.size() - 1), word >> bit & 1);
    }
    EXPECT_FAILS(session.addChannel({"A", "status.16"}), "0 to 15");
    EXPECT_FAILS(session.addChannel({"A", "actual_speed.1"}), "no bits");
    EXPECT_FAILS(session.addChannel({"A", "dc_bus"}), "address map");
    EXPECT_FAILS(session.addChannel({"Z", "status"}), "Z is not connected");
}

TEST_F(ScopeSampling, ALostOrDetachedDeviceIsAGapWhileTheOthersGoOn) {
    Device& drive = attach("A", "tga:sim");
    attach("B", "core:virtual");
    Device& leaving = attach("C", "core:virtual?servo=1");
    start({.channels = {{"A", "actual_speed"}, {"B", "Position"}, {"C", "Position"}}});
    wait(0.5);
    simulatorOf(drive).unplug();
    session.detach(leaving);
    wait(1);
    EXPECT_THAT(session.problems(), ElementsAre(HasSubstr("A has no contact"), "C is not connected."));
    simulatorOf(drive).plug();
    session.attach("C", leaving);
    wait(2);
    EXPECT_TRUE(session.problems().empty());
    for (const char* name : {"A/actual_speed", "C/Position"}) {
        EXPECT_EQ(traceOf(name).statistics().lost, 1U) << name;
        EXPECT_GT(traceOf(name).timeSpan()->to, clock.now() - 30ms);
    }
    EXPECT_EQ(traceOf("B/Position").statistics().lost, 0U);
    EXPECT_EQ(longestStep(traceOf("B/Position")), 1ms);
    EXPECT_EQ(traceOf("B/Position").timeSpan()->length() / 1ms + 1, traceOf("B/Position").size());
}

TEST_F(ScopeSampling, ThirtyTwoChannelsAtTenKilohertzReachTheFileWithEveryCycle) {
    ASSERT_OK(workbench.motion().configure("[System]\nCycle_Time=100\n"));
    Device& axis = attach("A", "core:virtual");
    ASSERT_OK(axis.takeControl());
    for (int index = 0; index < 32; ++index) {
        write(axis, "Data.i32[" + std::to_string(4 * index) + "]", std::int64_t{index});
        ASSERT_OK(session.addChannel({"A", "Data.i32[" + std::to_string(4 * index) + "]"}));
    }
    EXPECT_FAILS(session.addChannel({"A", "Position"}), "32 channels at most");
    EXPECT_FAILS(session.recordTo(folder.path("missing/a.sdcap")), "cannot be written");
    ASSERT_OK(session.recordTo(folder.path("a.sdcap")));
    wait(1.1);
    session.setNotes("cold");
    EXPECT_THAT(session.stateText(), HasSubstr("Recording to a.sdcap: 0:01"));
    EXPECT_FAILS(session.removeChannel({"A", "Data.i32[0]"}), "Stop that first");
    session.stop();
    const auto isClosed = [this] {
        const Result<Capture> file = loadCapture(folder.path("a.sdcap"));
        return file && file->damage.empty();
    };
    wait(0.1);
    ASSERT_TRUE(spinUntil(isClosed));
    const Capture file = loadCapture(folder.path("a.sdcap")).value();
    EXPECT_EQ(file.notes, "cold");
    EXPECT_EQ(settingIn(file, "System.Cycle_Time").value, "100");
    ASSERT_EQ(file.channels.size(), 32U);
    for (std::size_t index = 0; index < 32; ++index) {
        const Trace& trace = file.channels[index].trace;
        EXPECT_NEAR(static_cast<double>(trace.size()), 11000, 2);
        EXPECT_EQ(trace.timeSpan()->length() / 100us + 1, trace.size());
        EXPECT_EQ(trace.extent(), Extent::of(static_cast<double>(index)));
    }
}

TEST_F(ScopeSampling, ACoreAxisComesInItsOwnUnitWithEveryCount) {
    Device& axis = attachEnabled("A", "core:virtual");
    EXPECT_EQ(session.describe({"A", "Position"})->unit, "inc");
    start({.channels = {{"A", "RefPosition"}, {"A", "WriteSpeed"}}});
    constexpr double far = 1e14 + 1;
    ASSERT_OK(await(motion::CoreAxis::of(&axis)->setReference(far)));
    axis.setPositionUnit({"mm", 3.7});
    wait(0.2);
    EXPECT_EQ(session.capture()->channels[0].unit, "mm");
    EXPECT_EQ(session.capture()->channels[1].unit, "mm/s");
    EXPECT_EQ(std::round(traceOf("RefPosition").value(0) / 3.7 * kIncPerTurn), far);
}

TEST_F(ScopeSampling, ARollForgetsItsOldestSamplesAndARecordThatCannotFitSaysSo) {
    const Sources sources{{"A", &attach("A", "core:virtual")}};
    const auto runFor = [this](ScopeRun& run, int ticks) {
        for (int tick = 0; tick < ticks; ++tick) {
            clock.advance(ScopeRun::kPeriod);
            run.advance();
        }
    };
    ScopeSetup setup{.channels = {{"A", "Position"}}};
    ScopeRun roll(clock, setup, sources, {.mostSamples = 1500});
    const std::shared_ptr<Capture> rolled = roll.advance().at(0).capture;
    runFor(roll, 150);
    EXPECT_NEAR(static_cast<double>(rolled->channels[0].trace.size()), 1500, 2);
    EXPECT_TRUE(roll.isForgetting());

    // Armed, it holds the pre-trigger and a second, however long it waits.
    setup.mode = ScopeMode::Single;
    setup.rules = {{{"A", "Position"}, {trigger::Test::Above, 1}}};
    setup.recordS = 1;
    ScopeRun armed(clock, setup, sources, {.mostSamples = 1300});
    runFor(armed, 1000);
    EXPECT_EQ(armed.phase(), ScopeRun::Phase::Armed);
    setup.recordS = 10;
    ScopeRun tooLong(clock, setup, sources, {.mostSamples = 1300});
    runFor(tooLong, 150);
    EXPECT_THAT(tooLong.failure().value().message, HasSubstr("Shorten the record"));
}

TEST_F(ScopeSampling, ATestMotionEndsARollAndIsShownWithTheGainsOfItsTime) {
    Device& drive = attachEnabled("A", "tga:sim");
    const Motion step{
        .kind = Motion::Kind::Speed, .value = 300, .durationS = 0.2, .hardwareStopConfirmed = true};
    start({.channels = {{"A", "dc_bus"}}});
    wait(0.1);
    ASSERT_OK(await(acquisitions.front().recordMotion(step)));
    EXPECT_FALSE(session.isRunning());
    const std::shared_ptr<const Capture> first = session.capture();
    ASSERT_EQ(first, acquisitions.front().capture());
    EXPECT_EQ(session.earlier().at(0).capture->channels[0].name, "dc_bus");

    write(drive, "speed_kp", 30.0);
    ASSERT_OK(await(acquisitions.front().recordMotion(step)));
    wait(2);
    EXPECT_EQ(settingIn(*first, "speed_kp").shown, "10 %");
    EXPECT_EQ(settingIn(*session.capture(), "speed_kp").shown, "30 %");
    EXPECT_EQ(session.earlier().at(0).capture, first);
}

TEST_F(ScopeSampling, AnArmedTriggerAndATestMotionShareTheLink) {
    for (const char* address : {"tga:sim", "tga:sim?strict=1"}) {
        attachEnabled(address, address);
        start({.channels = {{address, "actual_position"}},
               .mode = ScopeMode::Single,
               .rules = {{{address, "actual_speed"}, {trigger::Test::Rises, 150, 20}}},
               .recordS = 0.4});
        wait(0.5);
        ASSERT_OK(await(acquisitions.back().recordMotion(
            {.kind = Motion::Kind::Speed, .value = 300, .durationS = 0.4, .hardwareStopConfirmed = true})));
        EXPECT_FALSE(session.isRunning());
        EXPECT_THAT(session.capture()->trigger, HasSubstr("rises through 150 rpm"));
        EXPECT_EQ(traceOf("actual_speed").statistics().lost, 0U);
        const std::shared_ptr<const Capture> test = session.earlier().at(0).capture;
        ASSERT_EQ(test, acquisitions.back().capture());
        EXPECT_NEAR(channelIn(*test, "actual_speed").trace.extent().max, 300, 30);
        session.detach(*devices.back());
        acquisitions.pop_back();
        devices.pop_back();
    }
}

TEST_F(ScopeSampling, SettingsAreReadWithoutAHoleAndTheUnreadOnesSaySo) {
    Device& drive = attach("A", "tga:sim?strict=1");
    start({.channels = {{"A", "actual_speed"}}});
    wait(2);
    EXPECT_LT(longestStep(traceOf("actual_speed")), 30ms);
    EXPECT_EQ(settingIn(*session.capture(), "speed_kp"),
              (CaptureSetting{"A", "speed_kp", "Speed Kp", "10", "10 %"}));
    EXPECT_EQ(settingIn(*session.capture(), "motor_poles").shown, "not read: its address is unknown");

    // Changed after the capture began, and before it could be read for it.
    session.stop();
    wait(20);
    ASSERT_OK(drive.takeControl());
    const Task<Result<>> writing = drive.write("position_kp", 77.0);
    ASSERT_OK(session.start());
    wait(2);
    EXPECT_EQ(drive.reading("position_kp").value, Value(77.0));
    EXPECT_NE(settingIn(*session.capture(), "position_kp").value, "77");
    EXPECT_THAT(settingIn(*session.capture(), "position_kp").shown, HasSubstr("s earlier"));
}

TEST_F(ScopeSampling, AWordThatTheDriveRefusesEndsItsOwnUserOnly) {
    attach("A", "canopen:sim");
    Acquisition& other = acquisitions.front();
    ScopeRun run(clock, {.channels = {{"A", "actual_position"}}}, {{"A", devices.front().get()}}, {});
    const std::shared_ptr<Capture> capture = run.advance().at(0).capture;
    wait(0.5);
    other.setChannels({"0x5FFF.0:i32"});
    ASSERT_OK(other.start());
    wait(1.5);
    run.advance();
    EXPECT_EQ(other.state(), Acquisition::State::Idle);
    EXPECT_EQ(run.phase(), ScopeRun::Phase::Rolling);
    EXPECT_GT(capture->channels[0].trace.timeSpan()->to, clock.now() - 30ms);
}

TEST_F(ScopeSampling, TheCoresSamplerStillGivesSingleSweeps) {
    Device& axis = attach("A", "core:virtual");
    Sampler& sampler = *axis.link().sampler();
    EXPECT_EQ(await(sampler.prepare({axis.dictionary().find("Status")})).value().sweepTime, 1ms);
    const Sweep first = await(sampler.sweep({})).value();
    const Sweep second = await(sampler.sweep({})).value();
    EXPECT_EQ(second.times.at(0) - first.times.at(0), 1ms);
    EXPECT_THAT(second.values, ElementsAre(2));
}

}  // namespace
}  // namespace servodesk::test
