#include "app/scope/csv/csv_import.h"

#include <cmath>

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "app/files/file_io.h"
#include "app/scope/capture_csv.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// "label/unit: ms=value ..." for each channel, or the error.
std::string summaryOf(const Result<Capture>& capture) {
    if (!capture) {
        return capture.error().message;
    }
    std::vector<std::string> channels;
    for (const Channel& channel : capture->channels) {
        std::string& text = channels.emplace_back(channel.label + "/" + channel.unit + ":");
        for (std::size_t at = 0; at < channel.trace.size(); ++at) {
            const double value = channel.trace.value(at);
            text +=
                " " +
                formatNumber(static_cast<double>((channel.trace.time(at) - capture->origin).count()) / 1e6) +
                "=" + (std::isnan(value) ? "lost" : formatNumber(value));
        }
    }
    return join(channels, "; ");
}

std::string imported(std::string_view text) {
    return summaryOf(captureFromCsv(text));
}

TEST(CsvImport, TheWaysOfOtherToolsReadAlike) {
    for (const char* text : {
             "time,Speed [rpm],Iq [A]\n0,1500,0.25\n0.001,-1234.5,1.125\n",
             "time,Speed,Iq\ns,rpm,A\n0,1500,0.25\n0.001,-1234.5,1.125",
             "Zeit;Speed;Iq\n[ms];[rpm];[A]\n0;1500;0,25\n1;-1234,5;1,125\n",
             "sep=;\nTime (µs);Speed (rpm);Iq (A);\n0;1.500;0,25;\n1000;-1.234,5;1,125;\n;;;\n",
             "\"t [s]\",\"Speed [rpm]\",\"Iq "
             "[A]\"\n\"0\",\"1500\",\"0,25\"\n\"0,001\",\"-1234,5\",\"1,125\"\n",
             "time_ms\tSpeed(rpm)\tIq(A)\n0\t1 500\t2.5e-1\n1\t\"-1,234.5\"\t+1.125\n",
             "Scope 3, export\nDate,2026-12-25\n2,rows\n\ntime|Speed [rpm]|Iq [A]\n0|1500|.25\n\n# "
             "note\n0.001|-1234.5|1.125\n",
             "# time [s]  Speed [rpm]  Iq [A]\n  0.000   1500    0.25\n  0.001  -1234.5  1.125\n",
             ",time,Speed [rpm],Iq [A]\n0,0,1500,0.25\n1,0.001,-1234.5,1.125\n",
             ";Speed;;\n;time;Speed [rpm];Iq [A]\n;0;1500;0,25\n;0,001;-1234,5;1,125\n",
             "time,Speed [rpm],Iq [A]\n0.001,-1234.5,1.125\ntime,Speed [rpm],Iq [A]\n0,1500,0.25\n",
             "When,Speed [rpm],Iq "
             "[A]\n2026-12-31T23:59:59.999Z,1500,0.25\n2027-01-01T01:00:00+01:00,-1234.5,1.125\n",
             "Čas;Speed [rpm];Iq [A]\n25.12.2026 10:00:00,000;1500;0,25\n25.12.2026 "
             "10:00:00,001;-1234,5;1,125\n",
             "Time,Speed [rpm],Iq [A]\n23:59:59.999,1500,0.25\n00:00:00.000,-1234.5,1.125\n",
             "Time,Speed [rpm],Iq [A]\n1/2/26 11:59:59.999 PM,1500,0.25\n1/3/26 12:00:00 AM,-1234.5,1.125\n",
             "Date;Time;Speed [rpm];Iq "
             "[A]\n25.12.26;23:59:59,999;1500;0,25\n26.12.26;0:00:00;-1234,5;1,125\n",
             "No.,TimeMs,Speed [rpm],Iq [A]\n1,0 ,+1.5E+03 ,+2.5E-01\n2,1 ,-1234.5 ,1.125 \n",
             "time,Speed [rpm],Iq [A]\n1798192800.123456789,1'500,0.25\n1798192800.124456789,-1234.5,1.125\n",
             "time_ns;Speed [rpm];Iq [A]\n1798192800000000001;1500;0,25\n1798192800001000001;-1234,5;1,125\n",
         }) {
        EXPECT_EQ(imported(text), "Speed/rpm: 0=1500 1=-1234.5; Iq/A: 0=0.25 1=1.125") << text;
        EXPECT_EQ(captureFromCsv(text).value_or(Capture()).damage, "") << text;
    }
}

TEST(CsvImport, NamesAreKeptOrMadeUp) {
    EXPECT_EQ(imported("0,5,6\n1,7,8\n"), "Column 2/: 0=5 1000=7; Column 3/: 0=6 1000=8");
    EXPECT_EQ(imported("t,Cam[3],x,x\n0,1,2,3\n"), "Cam[3]/: 0=1; x/: 0=2; x, column 4/: 0=3");
    EXPECT_EQ(captureFromCsv("Run 7\ntime,x [mm]\n0,1\n").value().notes, "Run 7");
}

TEST(CsvImport, AnEmptyCellIsALostSampleUnlessItsColumnIsASlowerSignal) {
    EXPECT_EQ(imported("t,a,b\n0,1,\n1,,NaN\n2,TRUE\n"),
              "a/: 0=1 1000=lost 2000=1; b/: 0=lost 1000=lost 2000=lost");
    std::string text = "t [ms],fast,slow\n";
    for (int row = 0; row < 24; ++row) {
        text += std::to_string(row) + ",0," + (row % 3 == 0 && (row < 10 || row > 20) ? "7" : "") + "\n";
    }
    EXPECT_THAT(imported(text), testing::EndsWith("slow/: 0=7 3=7 6=7 9=7 10=lost 21=7"));
}

TEST(CsvImport, AWeekendBetweenTwoDatesKeepsItsLength) {
    for (const auto& [friday, monday] : {std::pair("1/2/26", "1/5/26"),
                                         {"2/1/2026", "5/1/2026"},
                                         {"30.01.26", "02.02.26"},
                                         {"1/30/2026", "2/2/2026"},
                                         {"2026/1/30", "2026/2/2"}}) {
        EXPECT_EQ(imported(join({"time,x\n" + std::string(friday), "08:00:00,1\n" + std::string(monday),
                                 "08:00:00,2\n"},
                                " ")),
                  "x/: 0=1 259200000=2")
            << friday;
    }
}

TEST(CsvImport, ASignalThatRestsAtFirstStillHasItsDecimalComma) {
    std::string text = "t [ms];x\n";
    for (int row = 0; row < 1200; ++row) {
        text += std::to_string(row) + (row < 1100 ? ";0\n" : ";1,250\n");
    }
    EXPECT_THAT(imported(text), testing::EndsWith("1199=1.25"));
}

TEST(CsvImport, APauseOfASteadyLoggerIsAGap) {
    std::string text = "t [ms],fast,slow\n";
    for (int row = 0; row < 60; ++row) {
        text += std::to_string(row < 30 ? row : row + 5000) + (row % 3 == 0 ? ",1,2\n" : ",1,\n");
    }
    EXPECT_THAT(imported(text),
                testing::AllOf(HasSubstr("29=1 30=lost 5030=1"), HasSubstr("27=2 28=lost 5030=2")));
    EXPECT_EQ(imported("t,event\n0,1\n1,2\n60,3\n"), "event/: 0=1 1000=2 60000=3");
}

TEST(CsvImport, WhatIsLeftOutOrSortedIsTold) {
    const Result<Capture> capture =
        captureFromCsv("t,state,x\n0,\"on, hot\",1\n2,off,3\n1,off,2\nTotal,,6\n");
    EXPECT_EQ(summaryOf(capture), "x/: 0=1 1000=2 2000=3");
    EXPECT_THAT(capture.value().damage,
                testing::AllOf(HasSubstr("back in line 4"), HasSubstr("\"state\" holds words"),
                               HasSubstr("From line 5 on")));
}

TEST(CsvImport, ATimeThatIsNotInTheFirstColumnIsPointedOut) {
    EXPECT_THAT(captureFromCsv("speed,time\n1,0\n2,1\n").value().damage,
                HasSubstr("\"speed\", is taken as the time"));
    EXPECT_THAT(captureFromCsv("x,time,y\n1,0,5\n2.5,1,6\n").value().damage,
                HasSubstr("\"x\", is taken as the time"));
}

TEST(CsvImport, ErrorsNameTheLineAndTheCause) {
    for (const auto& [text, error] : std::initializer_list<std::pair<const char*, const char*>>{
             {"", "no rows of samples"},
             {"time,x\n", "no rows of samples"},
             {"time,x\n0,1\n1,2\n2,3o\n", "Line 4: in the column \"x\", \"3o\" is not a number"},
             {"time,x\n0,1\n1,2\nsoon,2\n3,3\n", "Line 4: in the column \"time\""},
             {"time,x\n0,1\n1,2\n,2\n3,3\n", "Line 4: the row has no time"},
             {"time,x\nabout 0,1\n1,2\n2,3\n", "Line 2: in the column \"time\""},
             {"time,x\n#N/A,1\n1,2\n2,3\n", "Line 2: the row has no time"},
             {"time,x\n0,1\n1,2,5\n", "Line 3: the row has 3 cells, but the header has 2"},
             {"time,x\n0,\"1,500\"\n1,\"2,500\"\n", "could mean 1.5 or 1500"},
             {"time,x\n0,1\n1,2\n2,12'30\n", "\"12'30\" is not a number"},
             {"time,x\n0,1\n1,\"2\n", "Line 3: a quote is opened"},
             {"time,x\n1798192800000,1\n", "Name its unit"},
             {"f [Hz],x\n1,1\n", "must be the time"},
         }) {
        EXPECT_THAT(imported(text), HasSubstr(error)) << text;
    }
}

RC_GTEST_PROP(CsvImport, DecimalsOfAnyLengthReadAsTheCLibraryHasThem, (bool isNegative)) {
    const auto digits = [](std::size_t most) {
        return *rc::gen::container<std::string>(*rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, most)),
                                                rc::gen::elementOf(std::string("0123456789")));
    };
    const std::string number = (isNegative ? "-" : "") + digits(12) + "." + digits(12);
    const Capture capture = captureFromCsv("t,x\n0.25," + number + "\n0.5,1\n").value();
    RC_ASSERT(capture.channels.at(0).trace.value(0) == std::strtod(number.c_str(), nullptr));
}

RC_GTEST_PROP(CsvImport, NoTextCrashesIt, ()) {
    const auto text =
        *rc::gen::container<std::string>(rc::gen::elementOf(std::string("0011.,;: \t\n\n\"#-et[]s")));
    const Result<Capture> capture = captureFromCsv(text);
    const bool hasOutcome = capture ? !capture->channels.empty() : !capture.error().message.empty();
    RC_ASSERT(hasOutcome);
}

RC_GTEST_PROP(CsvExport, EveryExportOpensAgainWithTheSameNumbers, (bool hasUnitsRow, bool hasTabs)) {
    // Two devices at their own rates, with a name that a spreadsheet would run.
    Capture capture{
        .origin = 5s,
        .channels = {
            {"=a, b", "=a, b", "rpm", {}, "X"}, {"Cam[3]", "Cam[3]", "", {}, "X"}, {"c", "c", "A", {}, "Y"}}};
    const int count = *rc::gen::inRange(3, 40);
    for (int at = 0; at < count; ++at) {
        const Nanoseconds time = 4s + at * 250'001ns;
        capture.channels[0].trace.append(
            time, *rc::gen::suchThat<double>([](double value) { return std::isfinite(value); }));
        capture.channels[1].trace.append(time, at == 1 ? std::nan("") : 0x1p53 - at);
        if (at % 3 == 0) {
            capture.channels[2].trace.append(time + 7ns, 1.125);
        }
    }
    const std::string text = captureToCsv(capture, {hasUnitsRow, hasTabs ? '\t' : ','});
    for (Channel& channel : capture.channels) {
        channel.unit = hasUnitsRow ? channel.unit : "";
    }
    RC_ASSERT(imported(text) == summaryOf(capture));
}

TEST(CsvExport, SamplesLostAtTheStartAndOddNamesOpenAgain) {
    for (const std::string name : {"x", "time"}) {
        Capture capture{.channels = {{name, name, "(rpm/s)·A"}}};
        for (int at = 0; at < 20; ++at) {
            capture.channels[0].trace.append(at * 1ms, at < 6 ? std::nan("") : at);
        }
        EXPECT_EQ(imported(captureToCsv(capture, {.hasUnitsRow = true})), summaryOf(capture));
        capture.channels[0].unit.clear();
        EXPECT_EQ(imported(captureToCsv(capture)), summaryOf(capture));
    }
}

TEST(CsvExport, AnImportedTableKeepsTheTimesOfEachColumn) {
    std::string slower = "t [ms],fast,slow\n";
    for (int row = 0; row < 12; ++row) {
        slower += std::to_string(row) + (row % 3 == 0 ? ",1,2\n" : ",1,\n");
    }
    for (const std::string& text : {slower, std::string("time,a,time,b\n0,1,0.4,2\n1,3,1.4,4\n"),
                                    std::string("time,a,time,b\n0,1,0,2\n1,3,1.5,4\n2,5,2,6\n")}) {
        EXPECT_EQ(imported(captureToCsv(captureFromCsv(text).value())), imported(text));
    }
}

TEST(CsvImport, ALongWindowsFileKeepsEveryRow) {
    const test::TemporaryFolder folder;
    std::string text = "t [µs];x\r\n";
    for (int at = 0; at <= 30000; ++at) {
        text += std::to_string(at) + ";" + std::to_string(at) + ",5\r\n";
    }
    ASSERT_TRUE(writeFile(folder.path("run.csv"), text));
    const Statistics all = loadCapture(folder.path("run.csv")).value().channels.at(0).trace.statistics();
    EXPECT_EQ(all.count, 30001U);
    EXPECT_EQ(all.mean, 15000.5);
}

TEST(ScopeStats, GivesTheClosedFormsOfASineFromAWindowsFileAndFromACapture) {
    const test::TemporaryFolder folder;
    std::string text = "\xEF\xBB\xBFtime;sine [A];none\r\n";
    for (int at = 0; at < 400; ++at) {
        text += std::to_string(at) + ";" +
                replaced(formatNumber(3 + 4 * std::sin(at * M_PI / 50)), ".", ",") + ";\r\n";
    }
    ASSERT_TRUE(writeFile(folder.path("run.txt"), text));
    ASSERT_TRUE(saveCapture(folder.path("run.sdcap"), loadCapture(folder.path("run.txt")).value()));
    for (const char* name : {"run.txt", "run.sdcap"}) {
        const auto lines = split(test::runServoctl({"scope", "stats", folder.path(name)}).out, '\n');
        ASSERT_GE(lines.size(), 3);
        EXPECT_EQ(lines[0], "channel,samples,min,max,mean,rms");
        EXPECT_THAT(lines[1], testing::StartsWith("sine [A],400,-1,7,"));
        EXPECT_NEAR(std::stod(split(lines[1], ',')[4]), 3, 1e-14);
        EXPECT_NEAR(std::stod(split(lines[1], ',')[5]), std::sqrt(9 + 16 / 2.0), 1e-14);
        EXPECT_EQ(lines[2], "none,0,,,,");
    }
}

}  // namespace
}  // namespace servodesk
