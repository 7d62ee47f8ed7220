#include <filesystem>
#include <sstream>

#include <QProcess>

#include "app/cli/commands.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "app/scope/store/capture_writer.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class ScopeRecordCommand : public testing::Test, protected VirtualBench {
protected:
    TemporaryFolder folder;
    std::ostringstream out;
    std::ostringstream err;
    cli::Context context{workbench, out, err};
    std::string file = folder.path("a.sdcap");
};

TEST_F(ScopeRecordCommand, EveryFamilyGivesItsSecondsAndItsSettings) {
    for (const auto& [device, channel] : {std::pair("tga:sim", "status.enabled"),
                                          {"tgz:sim", "aPosition"},
                                          {"canopen:sim", "0x6041.0:u16.3"},
                                          {"ethercat:sim", "D-Mode"},
                                          {"core:virtual", "Position"}}) {
        ASSERT_OK(await(cli::recordScope(context, {device, {channel}, 0.3, file})));
        const Capture capture = loadCapture(file).value();
        const Trace& trace = capture.channels.at(0).trace;
        EXPECT_EQ(capture.damage, "");
        EXPECT_EQ(trace.time(0), capture.origin) << device;
        EXPECT_NEAR(toSeconds(trace.timeSpan()->length()), 0.285, 0.015) << device;
        EXPECT_GT(std::ranges::count_if(capture.settings,
                                        [](const CaptureSetting& each) { return !each.value.empty(); }),
                  15)
            << device;
        context.devices.clear();
    }
    EXPECT_EQ(out.str(), "");
}

TEST_F(ScopeRecordCommand, ACsvFileHasARowForEveryCycleAndLeavesNothingBeside) {
    ASSERT_OK(await(
        cli::recordScope(context, {"core:virtual", {"Status", "Status.1"}, 0.25, folder.path("a.csv")})));
    const CsvTable table = parseCsv(readTextFile(folder.path("a.csv"), kMebibyte).value(), {"time"}).value();
    ASSERT_EQ(table.rows.size(), 250U);
    EXPECT_THAT(table.rows.back().cells, testing::ElementsAre("0.249", "2", "1"));
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST_F(ScopeRecordCommand, AFaultOfAFurtherDeviceTriggers) {
    Task<Result<>> recording = cli::recordScope(context, {.device = "core:virtual",
                                                          .channels = {"Position", "feed/faults"},
                                                          .seconds = 1,
                                                          .file = file,
                                                          .others = {"feed=tga:sim"},
                                                          .triggers = {"feed/fault"},
                                                          .preTriggerPercent = 40});
    clock.advance(2s);
    EXPECT_THAT(err.str(), HasSubstr("Armed: A fault of feed"));
    EXPECT_FALSE(std::filesystem::exists(file));
    ASSERT_OK(await(context.devices.back()->write("sim_faults", std::int64_t{8})));
    ASSERT_OK(await(std::move(recording)));
    const Capture capture = loadCapture(file).value();
    EXPECT_THAT(capture.trigger, HasSubstr("A fault of feed: "));
    EXPECT_EQ(capture.channels.at(0).name, "core/Position");
    EXPECT_EQ(capture.channels[0].trace.countBefore(capture.origin), 400U);
    const Trace& faults = capture.channels.at(1).trace;
    EXPECT_EQ(faults.extent({capture.origin - 1s, capture.origin - 1ns}), Extent::of(0));
    EXPECT_EQ(faults.extent({capture.origin, capture.origin + 1s}), Extent::of(8));
}

TEST_F(ScopeRecordCommand, ALostDeviceFailsItAfterTheOthersHaveGoneOn) {
    Task<Result<>> recording = cli::recordScope(context, {.device = "tga:sim",
                                                          .channels = {"dc_bus", "x/Status"},
                                                          .seconds = 3,
                                                          .file = file,
                                                          .others = {"x=core:virtual"}});
    clock.advance(1s);
    simulatorOf(*context.devices.front()).wire().cut = sim::WireCut::BothWays;
    EXPECT_FAILS(await(std::move(recording)), "tga: No answer");
    const Capture capture = loadCapture(file).value();
    EXPECT_EQ(capture.channels.at(0).trace.statistics().lost, 1U);
    EXPECT_GE(capture.channels.at(1).trace.statistics().count, 3000U);
    EXPECT_THAT(err.str(), HasSubstr("Samples were lost in tga/dc_bus.\n"));
    err.str({});
    ASSERT_OK(await(cli::printScopeStatistics(context, file)));
    EXPECT_THAT(err.str(), HasSubstr("Samples were lost in tga/dc_bus.\n"));
}

TEST_F(ScopeRecordCommand, AFailureBeforeTheFirstSampleLeavesAnOldFileAlone) {
    ASSERT_OK(writeFile(file, "old"));
    const auto record = [this](cli::RecordArguments arguments) {
        context.devices.clear();
        arguments.seconds = 0.1;
        arguments.file = file;
        return await(cli::recordScope(context, arguments));
    };
    EXPECT_FAILS(record({.device = "tga:sim", .channels = {"dc_bus", "colour"}}), "no parameter \"colour\"");
    EXPECT_FAILS(record({.device = "canopen:sim", .channels = {"0x5FFF.0:i32"}}), "5FFF");
    EXPECT_FAILS(
        record({.device = "tga:sim", .channels = {"dc_bus"}, .triggers = {"dc_bus above 30"}, .timeoutS = 1}),
        "No trigger came in 1 s");
    EXPECT_FALSE(context.isMisused);
    EXPECT_FAILS(record({.device = "tga:sim", .channels = {"dc_bus"}, .triggers = {"y/fault"}}), "label");
    EXPECT_FAILS(record({.device = "tga:sim", .channels = {"dc_bus"}, .others = {"tgz:sim"}}),
                 "LABEL=DEVICE");
    EXPECT_TRUE(context.isMisused);
    EXPECT_EQ(readFile(file, kMebibyte).value(), "old");
}

TEST_F(ScopeRecordCommand, ASecondRecordingIntoTheSameFileIsRefusedAndTakesNothingFromTheFirst) {
    for (const auto& [name, streamed] : {std::pair("a.sdcap", "a.sdcap"), {"b.csv", "b.csv.part.sdcap"}}) {
        CaptureWriter first(folder.path(streamed));
        Capture capture{.channels = {{.name = "x"}}};
        capture.channels[0].trace.append(1ms, 7);
        first.write(capture);
        ASSERT_OK(first.wait());
        EXPECT_FAILS(await(cli::recordScope(context, {"core:virtual", {"Status"}, 1, folder.path(name)})),
                     "a recording is going into it");
        EXPECT_EQ(loadCapture(folder.path(streamed)).value().channels.at(0).trace.value(0), 7);
        context.devices.clear();
    }
    EXPECT_FALSE(std::filesystem::exists(folder.path("b.csv")));
}

TEST(ScopeRecordProgram, WhatItHasWrittenOpensAfterAKill) {
    const TemporaryFolder folder;
    const auto samples = [&folder] {
        const Result<Capture> capture = loadCapture(folder.path("a.sdcap"));
        return capture && !capture->channels.empty() ? capture->channels.front().trace.size() : 0;
    };
    QProcess recording;
    recording.start(QString::fromStdString(programPath("servoctl")),
                    {"scope", "record", "core:virtual", "--channels", "Status", "--seconds", "600", "--out",
                     QString::fromStdString(folder.path("a.sdcap"))});
    EXPECT_TRUE(spinUntil([&] { return samples() > 100; }));
    recording.kill();
    ASSERT_TRUE(recording.waitForFinished());
    EXPECT_GT(samples(), 100U);
    EXPECT_NE(loadCapture(folder.path("a.sdcap")).value().damage, "");
}

}  // namespace
}  // namespace servodesk::test
