#include <thread>

#include <sys/stat.h>

#include "app/scope/store/capture_appender.h"
#include "tests/app/scope/store/formula_capture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::HasSubstr;

class CaptureVersion2 : public testing::Test {
protected:
    /// Made with Python's struct and zlib from the format's description.
    static std::string samplePath() { return sourcePath("tests/app/scope/store/version2.sdcap"); }

    static void expectSample(const Capture& capture) {
        EXPECT_EQ(std::tie(capture.device, capture.method, capture.note, capture.trigger, capture.created),
                  std::tuple("tga:sim", "Every cycle", "Step", "Drive fault", "2026-01-02T03:04:05Z"));
        EXPECT_EQ(capture.notes, "Belt at 20 °C\nsecond line");
        EXPECT_TRUE(capture.simulated);
        EXPECT_EQ(capture.origin, 9007199254740993ns);
        EXPECT_EQ(capture.settings,
                  (std::vector<CaptureSetting>{{"X", "speed_kp", "Speed gain", "12.5", "12.5 %"}}));
        ASSERT_EQ(capture.channels.size(), 3U);
        const Channel& position = capture.channels[0];
        EXPECT_EQ(std::tie(position.name, position.label, position.unit, position.source, position.isDigital),
                  std::tuple("X/position", "Position", "inc", "X", false));
        EXPECT_EQ(position.trace.time(1001) - capture.origin, 250'250'002ns);
        EXPECT_EQ(position.trace.value(1001), 1e12 + 1);
        const Statistics all = position.trace.statistics();
        EXPECT_EQ(std::tuple(all.count, all.lost, all.peakToPeak(), all.mean),
                  std::tuple(1099, 1, 1, 1e12 + 550.0 / 1099));
        const std::vector<Extent> columns = position.trace.columns(*position.trace.timeSpan(), 2);
        EXPECT_EQ(columns, (std::vector<Extent>{{1e12, 1e12 + 1}, {1e12, 1e12 + 1, true}}));
        EXPECT_TRUE(capture.channels[1].isDigital);
        EXPECT_EQ(capture.channels[1].trace.statistics().mean, 0.5);
        EXPECT_EQ(capture.channels[2].formula, "2 * speed");
        EXPECT_EQ(capture.channels[2].trace.time(0) - capture.origin, -5ns);
        EXPECT_EQ(damageOf(capture), "");
    }

    Capture savedAndOpened(const Capture& capture) const {
        EXPECT_TRUE(saveCapture(path_, capture));
        return loadCapture(path_).value();
    }
    /// Where the file has that sample's value.
    std::size_t placeOf(std::size_t channel, std::size_t number) const {
        std::string value;
        appendBinary(value, formulaValue(channel, number));
        appendBinary(value, formulaValue(channel, number + 1));
        return bytesOf(path_).find(value);
    }

    TemporaryFolder folder_;
    const std::string path_ = folder_.path("a.sdcap");
};

TEST_F(CaptureVersion2, ReadsTheSampleAndKeepsAllOfItWhenSavedAgain) {
    const Capture capture = loadCapture(samplePath()).value();
    expectSample(capture);
    expectSample(savedAndOpened(capture));
}

TEST_F(CaptureVersion2, ReadsFromAPipe) {
    ASSERT_EQ(mkfifo(path_.c_str(), 0600), 0);
    const std::jthread feeder([this] { std::ofstream(path_, std::ios::binary) << bytesOf(samplePath()); });
    expectSample(loadCapture(path_).value());
}

TEST_F(CaptureVersion2, KeepsEveryCountInElevenBytesASample) {
    constexpr std::size_t kSamples = 2 * kSegmentSamples + 77;
    Capture capture = formulaCapture(4, kSamples);
    capture.channels.push_back({"empty"});
    const Capture opened = savedAndOpened(capture);
    EXPECT_EQ(tallyOf(opened), Tally{.right = 4 * kSamples});
    EXPECT_EQ(opened.channels.size(), 5U);
    // 8 for the value, 2.67 for the levels, and a quarter of the one byte of time that all four share.
    EXPECT_LT(std::filesystem::file_size(path_), 4 * kSamples * 111 / 10);
}

TEST_F(CaptureVersion2, HoldsNoSampleThatWasCutAway) {
    Capture capture = formulaCapture(1, 3 * kSegmentSamples);
    capture.channels[0].trace = capture.channels[0].trace.slice({formulaTime(65'500), formulaTime(65'599)});
    EXPECT_EQ(tallyOf(savedAndOpened(capture), 65'500), Tally{.right = 100});
    EXPECT_LT(std::filesystem::file_size(path_), 3000U);
}

TEST_F(CaptureVersion2, SavesNewNotesOverTheOpenFile) {
    Capture opened = savedAndOpened(formulaCapture(2, 40'000));
    opened.notes = "Coupling is loose";
    const Capture again = savedAndOpened(opened);
    EXPECT_EQ(again.notes, "Coupling is loose");
    EXPECT_EQ(tallyOf(again), Tally{.right = 80'000});
    EXPECT_EQ(tallyOf(opened), Tally{.right = 80'000});
}

TEST_F(CaptureVersion2, AnOpenedCaptureCanGrow) {
    Capture opened = savedAndOpened(formulaCapture(1, 40'000));
    growByFormula(opened, 30'000);
    EXPECT_EQ(tallyOf(opened), Tally{.right = 70'000});
}

TEST_F(CaptureVersion2, ACancelledSaveLeavesTheOldFile) {
    savedAndOpened(formulaCapture(1, 10));
    std::vector<double> shares;
    const Result<> saved = saveCapture(path_, formulaCapture(4, 10), [&shares](double share) {
        shares.push_back(share);
        return share < 0.5;
    });
    EXPECT_EQ(saved.error().cause, Cause::Cancelled);
    EXPECT_EQ(shares, (std::vector{0.0, 0.25, 0.5}));
    EXPECT_EQ(tallyOf(loadCapture(path_).value()), Tally{.right = 10});
}

TEST_F(CaptureVersion2, OutlivesItsFileBeingReplacedOrRemoved) {
    const Capture opened = savedAndOpened(formulaCapture(2, 40'000));
    ASSERT_TRUE(saveCapture(path_, formulaCapture(1, 5)));
    std::filesystem::remove(path_);
    EXPECT_EQ(tallyOf(opened), Tally{.right = 80'000});
}

TEST_F(CaptureVersion2, ShowsAGapWhereTheOpenFileWasCutOrWrittenOver) {
    for (const bool isCut : {true, false}) {
        const Capture opened = savedAndOpened(formulaCapture(1, 2 * kSegmentSamples));
        const Trace& trace = opened.channels[0].trace;
        ASSERT_EQ(trace.value(5), formulaValue(0, 5));
        if (isCut) {
            std::filesystem::resize_file(path_, 0);
        } else {
            overwrite(path_, 0, std::string(std::filesystem::file_size(path_), '\x42'));
        }
        // What had been read before is still right.
        EXPECT_EQ(tallyOf(opened), (Tally{.right = kSegmentSamples, .lost = kSegmentSamples}));
        EXPECT_THAT(damageOf(opened), HasSubstr("32768 samples of c0 count as lost"));
        EXPECT_EQ(trace.columns(*trace.timeSpan(), 100)[75], Extent{.hasGap = true});
    }
}

TEST_F(CaptureVersion2, ADamagedSegmentIsAGapAtEveryZoomAndStaysOneWhenSaved) {
    savedAndOpened(formulaCapture(2, 3 * kSegmentSamples));
    flipByte(path_, bytesOf(path_), placeOf(1, 50'000));
    const Capture opened = loadCapture(path_).value();
    EXPECT_EQ(damageOf(opened), "");

    const Trace& trace = opened.channels[1].trace;
    EXPECT_EQ(trace.columns({formulaTime(49'990), formulaTime(50'010)}, 3),
              std::vector(3, Extent{.hasGap = true}));
    EXPECT_EQ(trace.columns(*trace.timeSpan(), 9)[4], Extent{.hasGap = true});
    EXPECT_TRUE(trace.extent().hasGap);
    EXPECT_EQ(trace.statistics().lost, kSegmentSamples);
    EXPECT_THAT(damageOf(opened), HasSubstr("32768 samples of c1"));

    // Saving finds the damage by itself.
    const Capture again = savedAndOpened(loadCapture(path_).value());
    EXPECT_THAT(again.damage, HasSubstr("32768 samples of c1"));
    EXPECT_EQ(again.channels[1].trace.statistics().lost, kSegmentSamples);
    EXPECT_EQ(tallyOf(again), (Tally{.right = 5 * kSegmentSamples, .lost = kSegmentSamples}));
}

TEST_F(CaptureVersion2, NoChangedByteGivesAWrongNumberOrASilentLoss) {
    const Capture original = formulaCapture(2, 70);
    savedAndOpened(original);
    const std::string whole = bytesOf(path_);
    std::size_t harmless = 0;
    std::size_t reported = 0;
    for (std::size_t place = 0; place < whole.size(); ++place) {
        flipByte(path_, whole, place);
        if (const Result<Capture> opened = loadCapture(path_)) {
            const Extent drawn =
                opened->channels.at(1).trace.columns({formulaTime(0), formulaTime(1000)}, 1)[0];
            const Tally tally = tallyOf(*opened);
            ASSERT_EQ(tally.wrong, 0U) << place;
            ASSERT_TRUE(drawn == original.channels[1].trace.extent() || tally.lost > 0) << place;
            ASSERT_TRUE(tally.right == 140 || !damageOf(*opened).empty()) << place;
            ++(tally.right == 140 ? harmless : reported);
        } else {
            ASSERT_LT(place, capture_format::fileStart().size()) << opened.error().message;
        }
        overwrite(path_, place, whole.substr(place, 1));
    }
    // Only the values and the one copy of the times are stored once.
    EXPECT_EQ(reported, 2 * 70 * sizeof(double) + 70);
    EXPECT_GT(harmless, 1000U);
}

TEST_F(CaptureVersion2, EveryCutOpensWithWhatComesBeforeOrIsRefused) {
    savedAndOpened(formulaCapture(2, 70));
    std::vector<std::size_t> counts;
    for (std::size_t size = std::filesystem::file_size(path_); size-- > 0;) {
        std::filesystem::resize_file(path_, size);
        const Result<Capture> opened = loadCapture(path_);
        ASSERT_THAT(opened ? opened->damage : opened.error().message,
                    HasSubstr(size < 8 ? "not a ServoDesk capture" : "cut short"));
        if (opened) {
            counts.push_back(tallyOf(*opened).right);
            ASSERT_EQ(tallyOf(*opened), Tally{counts.back()});
        }
    }
    counts.erase(std::unique(counts.begin(), counts.end()), counts.end());
    EXPECT_EQ(counts, (std::vector<std::size_t>{140, 70, 0}));
}

TEST_F(CaptureVersion2, EndsAtNonsenseWithGoodChecksums) {
    using capture_format::SegmentRecord;
    const std::string start = CaptureAppender::start({}, capture_format::describe(formulaCapture(1, 0)));
    const auto outcome = [&](const std::string& rest) {
        std::filesystem::remove(path_);
        std::ofstream(path_, std::ios::binary) << start << rest;
        const Result<Capture> opened = loadCapture(path_);
        return opened ? opened->damage : "Refused: " + opened.error().message;
    };
    const auto segment = [](const std::function<void(SegmentRecord&)>& change) {
        SegmentRecord record{.outline = {.count = 1, .timeCode = {.restBytes = 0}}};
        record.places.back().bytes = sizeof(double);
        change(record);
        return record.chunk();
    };
    const std::string good = segment([](auto&) {});
    ASSERT_EQ(outcome(good + chunkOf({"TAIL", ""})), "");

    EXPECT_THAT(outcome(good + good), HasSubstr("missing or repeated"));
    EXPECT_THAT(outcome(good + segment([](auto& r) { r.number = 1; })), HasSubstr("missing or repeated"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.channel = 1; })), HasSubstr("does not list"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.outline.count = 0; })), HasSubstr("not valid"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.outline.count = 2; })), HasSubstr("not valid"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.skipped = 2; })), HasSubstr("not valid"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.outline.last.time = -1ns; })), HasSubstr("not valid"));
    EXPECT_THAT(outcome(segment([](auto& r) { r.places.back().offset = ~0ULL; })), HasSubstr("cut short"));
    EXPECT_THAT(outcome(good + chunkOf({"ZSEG", "packed"})), AllOf(HasSubstr("Refused"), HasSubstr("newer")));
}

}  // namespace
}  // namespace servodesk::test
