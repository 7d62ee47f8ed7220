#include <filesystem>

#include "app/ethercat/bus_service.h"
#include "app/files/file_io.h"
#include "app/motion/registers.h"
#include "app/scope/flight/fault_watch.h"
#include "app/scope/flight/flight_files.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/app/scope/session/session_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class FlightRecording : public SessionRig {
protected:
    FlightRecording() { recorder.switchOn(folder.path("faults")); }

    FlightRecorder& recorder = session.flightRecorder();
};

TEST_F(FlightRecording, ATripKeepsEveryCycleOfTheFiveSecondsBefore) {
    attach("Other", "core:virtual?servo=1");
    Device& axis = attachEnabled("Feed 1/2", "core:virtual");
    wait(4);
    // Opening another axis must cost the first none of its past.
    attach("Late", "core:virtual?servo=2");
    wait(4);
    trip(axis);
    const Nanoseconds trippedAt = clock.now();
    wait(1);
    ASSERT_EQ(recorder.records().size(), 1U);
    const FlightRecord& record = recorder.records().front();
    EXPECT_EQ(record.cause, "Acceleration limit");
    EXPECT_THAT(record.path, testing::EndsWith("-Feed_1_2.sdcap"));
    EXPECT_THAT(recorder.savedFiles(), testing::ElementsAre(record.path));
    EXPECT_EQ(session.earlier().at(0).capture, record.capture);

    const Capture file = loadCapture(record.path).value();
    EXPECT_EQ(file.trigger, "Feed 1/2: Acceleration limit");
    EXPECT_THAT(file.note, HasSubstr("limit is 50 rev/s²"));
    EXPECT_NEAR(toSeconds(file.origin - trippedAt), 0, 0.0021);
    EXPECT_EQ(firstTimeAt(channelIn(file, "Guard.Cause").trace, 11), file.origin);
    const Trace& position = channelIn(file, "Position").trace;
    EXPECT_EQ(position.timeSpan(), (TimeRange{file.origin - 5s, file.origin + 500ms}));
    EXPECT_EQ(position.statistics().count, 5501U);
    EXPECT_EQ(settingIn(file, "Guard.AccLimit").value, "52428800");
}

TEST_F(FlightRecording, AnObservedTgaIsRecordedInASixthOfItsLine) {
    Device& drive = attach("A", "tga:sim");
    int positionReads = 0;
    simulatorOf(drive).drive().onAccess = [&](const sim::MemoryAccess& access) {
        positionReads += access.address == 0x19A;
    };
    wait(6);
    simulatorOf(drive).drive().onAccess = nullptr;
    // Seven reads take 13 ms at 57600 baud, so a sixth of 6 s has room for 77 rounds.
    EXPECT_LE(positionReads, 80);
    EXPECT_GT(positionReads, 40);
    write(drive, "sim_faults", std::int64_t{8});
    const Nanoseconds faultedAt = clock.now();
    wait(3);
    ASSERT_EQ(recorder.records().size(), 1U);
    const Capture& capture = *recorder.records().front().capture;
    EXPECT_EQ(recorder.records().front().cause, drive.axis()->faults().at(0).label);
    EXPECT_NEAR(toSeconds(capture.origin - faultedAt), 0.05, 0.07);
    EXPECT_EQ(channelIn(capture, "dc_bus").trace.extent(), Extent::of(24));
    EXPECT_LT(channelIn(capture, "q_current").trace.time(0), capture.origin - 4800ms);
    EXPECT_EQ(settingIn(capture, "speed_kp").shown, "10 %");
}

TEST_F(FlightRecording, ItTakesWhatTheOscilloscopeSamplesAndLeavesItTheLink) {
    Device& drive = attach("A", "tga:sim?strict=1");
    recorder.switchOff();
    start({.channels = {{"A", "desired_speed"}, {"A", "q_current"}}});
    wait(4);
    const double aloneHz = session.rateHz("A");
    recorder.switchOn({});
    wait(3);
    EXPECT_GT(session.rateHz("A"), 0.93 * aloneHz);

    ASSERT_OK(drive.takeControl());
    ASSERT_OK(await(drive.axis()->enable()));
    wait(0.3);
    simulatorOf(drive).unplug();
    wait(2);
    ASSERT_EQ(recorder.records().size(), 1U);
    const FlightRecord& record = recorder.records().front();
    EXPECT_EQ(record.cause, "The link was lost");
    EXPECT_EQ(record.path, "");
    EXPECT_GT(channelIn(*record.capture, "desired_speed").trace.size(), 500U);
    EXPECT_GT(channelIn(*record.capture, "actual_speed").trace.size(), 8U);
    EXPECT_EQ(settingIn(*record.capture, "speed_kp").value, "10");
}

TEST_F(FlightRecording, EachNewFaultOfEitherAxisHasARecordButAnOldOneAndAnIdleLossHaveNone) {
    Device& tga = *devices.emplace_back(connected("tga:sim"));
    write(tga, "sim_faults", std::int64_t{8});
    wait(0.3);
    session.attach("Old", tga);
    Device& tgz = attach("B", "tgz:sim");
    wait(0.5);
    simulatorOf(tga).unplug();
    for (const char* name : {"Axis2.sim_fault", "sim_fault"}) {
        write(tgz, name, std::int64_t{8});
        wait(1.2);
    }
    ASSERT_EQ(recorder.records().size(), 2U);
    EXPECT_EQ(recorder.records()[1].capture->trigger, "B, axis 2: Overvoltage");
    EXPECT_EQ(recorder.records()[0].capture->trigger, "B, axis 1: Overvoltage");
    EXPECT_GT(channelIn(*recorder.records()[1].capture, "Axis2.aIq").trace.size(), 50U);
}

TEST_F(FlightRecording, ADriveOnTheBusIsRecordedThoughItIsClosedRightAfterItsFault) {
    Device& axis = attachEnabled("A", "core:sim?servo=2");
    wait(0.3);
    workbench.motion().bus().simulation()->chain().injectFault(1, 0, 3);
    wait(0.2);
    session.detach(axis);
    acquisitions.clear();
    devices.clear();
    wait(0.2);
    ASSERT_EQ(recorder.records().size(), 1U);
    const Capture& capture = *recorder.records().front().capture;
    EXPECT_EQ(firstTimeAt(channelIn(capture, "Status").trace, 1), capture.origin);
}

TEST_F(FlightRecording, ATripThatIsResetBetweenTwoPollsHasItsRecord) {
    Device& axis = attachEnabled("A", "core:virtual");
    ASSERT_OK(workbench.motion().setLimits(0, {.accelerationRevS2 = 50}));
    ASSERT_OK(await(axis.axis()->perform({.kind = Motion::Kind::Relative, .value = 1000}, {})));
    bool wasShown = false;
    const Subscription shown =
        axis.changed.connect([&] { wasShown = wasShown || axis.axis()->status().fault; });
    wait(1);
    bool isRefreshed = false;
    const Subscription refreshed = workbench.motion().refreshed.connect([&] { isRefreshed = true; });
    while (!isRefreshed) {
        wait(0.001);
    }
    const Nanoseconds begunAt = clock.now();
    // The answer to a write would show the trip, so a recipe makes it.
    ASSERT_OK(workbench.motion().runRecipe("cycles 5\nServo[0].Offset = 5000\ncycles 100\n"));
    wait(0.015);
    const core::Register control = motion::registerOf(*axis.dictionary().find("Control"));
    ASSERT_OK(await(workbench.motion().exchange({.writes = {{control, 1}}})));
    wait(1);
    ASSERT_FALSE(wasShown);
    ASSERT_EQ(recorder.records().size(), 1U);
    EXPECT_NEAR(toSeconds(recorder.records()[0].capture->origin - begunAt), 0.006, 0.003);
}

TEST_F(FlightRecording, ASecondAxisIsInTheRecordWithTheHalfSecondAfterItsOwnFault) {
    Device& first = attachEnabled("A", "core:sim");
    attachEnabled("B", "core:sim?servo=2");
    wait(0.3);
    workbench.motion().bus().simulation()->chain().injectFault(0, 0, 3);
    wait(0.45);
    workbench.motion().bus().simulation()->chain().injectFault(1, 0, 3);
    wait(1);
    ASSERT_TRUE(first.axis()->status().fault);
    ASSERT_EQ(recorder.records().size(), 1U);
    const Capture& capture = *recorder.records()[0].capture;
    const Trace& second = channelIn(capture, "B/Status").trace;
    EXPECT_EQ(firstTimeAt(channelIn(capture, "A/Status").trace, 1), capture.origin);
    EXPECT_NEAR(toSeconds(firstTimeAt(second, 1).value() - capture.origin), 0.45, 0.003);
    EXPECT_EQ(second.timeSpan()->to, *firstTimeAt(second, 1) + 500ms);
}

TEST_F(FlightRecording, AFaultRightBeforeTheProgramEndsIsSaved) {
    recorder.switchOff();
    Device& axis = attachEnabled("A", "core:virtual");
    {
        FlightRecorder closing(clock);
        closing.switchOn(folder.path("last"));
        closing.watch("A", axis);
        wait(0.2);
        trip(axis);
        wait(0.1);
        closing.forget(axis);
    }
    EXPECT_EQ(loadCapture(flightFilesIn(folder.path("last")).at(0)).value().trigger, "A: Acceleration limit");
}

TEST(FlightFaults, EachIsFoundOnceByWhicheverSeesItFirst) {
    const auto word = std::make_shared<const Parameter>();
    const auto probes = std::make_shared<const Probes>(Probes{{nullptr, word}});
    FaultWatch watch;
    watch.setMeasure(Measure{.words = {word}, .form = Measure::Form::NotZero});
    Nanoseconds time{0};
    const auto sample = [&](double value) {
        const std::vector<FaultWatch::Onset> onsets = watch.take({probes, 1, {time += 1ms}, {value}});
        return onsets.empty() ? "" : std::string(onsets[0].isKnown ? "known" : "new");
    };
    using enum FaultWatch::News;
    EXPECT_EQ(watch.poll(true), None);
    EXPECT_EQ(sample(8), "");
    // It is cleared, and is back before the next poll.
    EXPECT_EQ(sample(0), "");
    EXPECT_EQ(sample(8), "new");
    EXPECT_EQ(sample(NAN), "");
    EXPECT_EQ(sample(8), "");
    EXPECT_EQ(watch.poll(true), None);

    EXPECT_EQ(watch.poll(false), None);
    EXPECT_EQ(sample(0), "");
    EXPECT_EQ(watch.poll(true), New);
    EXPECT_EQ(sample(0), "");
    EXPECT_EQ(sample(8), "known");

    EXPECT_EQ(watch.poll(false), None);
    EXPECT_EQ(sample(0), "");
    EXPECT_EQ(sample(8), "new");
    EXPECT_EQ(watch.poll(true), Known);
}

TEST_F(FlightRecording, AFolderThatCannotBeMadeLeavesTheRecordInMemory) {
    ASSERT_OK(writeFile(folder.path("faults"), "a file"));
    Device& axis = attachEnabled("A", "core:virtual");
    trip(axis);
    wait(1);
    ASSERT_EQ(recorder.records().size(), 1U);
    EXPECT_THAT(recorder.records().front().problem, HasSubstr("cannot be made"));
}

TEST(FlightFiles, TheOldestGoBeyondTheBoundsAndOtherFilesStay) {
    const TemporaryFolder folder;
    ASSERT_OK(writeFile(folder.path("fault-kept.sdcap"), "the user's"));
    Capture capture{.channels = {{.name = "x"}}};
    capture.channels[0].trace.append(1ms, 1);
    std::vector<std::string> paths;
    for (const char* source : {"a", "b", "c", "d"}) {
        paths.push_back(saveFlightFile(folder.path(), source, capture, 3, 1'000'000).value());
    }
    EXPECT_THAT(flightFilesIn(folder.path()), testing::ElementsAre(paths[3], paths[2], paths[1]));
    const auto bytes = static_cast<std::int64_t>(std::filesystem::file_size(paths[3]));
    const std::string last = saveFlightFile(folder.path(), "e", capture, 3, 2 * bytes).value();
    EXPECT_THAT(flightFilesIn(folder.path()), testing::ElementsAre(last, paths[3]));
    EXPECT_TRUE(std::filesystem::exists(folder.path("fault-kept.sdcap")));
}

}  // namespace
}  // namespace servodesk::test
