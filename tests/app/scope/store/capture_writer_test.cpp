#include "app/scope/store/capture_writer.h"

#include <csignal>
#include <thread>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "motion_core/signal/trace_segments.h"
#include "tests/app/scope/store/formula_capture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

/// A copy of this process that runs `work`, and tells us texts through a pipe.
class RecordingChild {
public:
    using Tell = std::function<void(const std::string&)>;

    explicit RecordingChild(const std::function<void(const Tell&)>& work) {
        std::array<int, 2> ends{};
        EXPECT_EQ(pipe(ends.data()), 0);
        id_ = fork();
        if (id_ == 0) {
            close(ends[0]);
            work([&ends](const std::string& text) { dprintf(ends[1], "%s\n", text.c_str()); });
            _exit(0);
        }
        close(ends[1]);
        told_ = fdopen(ends[0], "r");
    }
    ~RecordingChild() {
        end();
        fclose(told_);
    }
    RecordingChild(const RecordingChild&) = delete;
    RecordingChild& operator=(const RecordingChild&) = delete;

    /// Empty once it has ended.
    std::string next() {
        std::array<char, 1000> line{};
        return fgets(line.data(), line.size(), told_) != nullptr ? line.data() : "";
    }
    /// The signal that it died of, or 0.
    int end() {
        int status = 0;
        if (id_ > 0) {
            kill(id_, SIGKILL);
            waitpid(std::exchange(id_, 0), &status, 0);
        }
        return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    }

private:
    pid_t id_ = 0;
    FILE* told_ = nullptr;
};

class StreamedCapture : public testing::Test {
protected:
    Capture opened() const { return loadCapture(path_).value(); }

    static std::size_t shortest(const Capture& capture) {
        std::size_t count = SIZE_MAX;
        for (const Channel& channel : capture.channels) {
            count = std::min(count, channel.trace.size());
        }
        return count;
    }
    static void expectOnlyRightSamples(const Capture& capture) {
        const Tally tally = tallyOf(capture);
        EXPECT_EQ(tally, Tally{tally.right});
    }

    TemporaryFolder folder_;
    const std::string path_ = folder_.path("long.sdcap");
};

TEST_F(StreamedCapture, HasEverySampleOfASlowLinkAsSoonAsItIsWritten) {
    Capture capture = formulaCapture(3, 0);
    CaptureWriter writer(path_);
    for (std::size_t count = 1; count <= 20; ++count) {
        growByFormula(capture, 1);
        writer.write(capture);
        ASSERT_TRUE(writer.wait());
        ASSERT_EQ(tallyOf(opened()), Tally{3 * count});
    }
    EXPECT_THAT(opened().damage, HasSubstr("still going on"));
    EXPECT_FALSE(writer.isDone());

    writer.finish(capture);
    ASSERT_TRUE(writer.wait());
    EXPECT_TRUE(writer.isDone());
    EXPECT_EQ(tallyOf(opened()), Tally{60});
    EXPECT_EQ(opened().damage, "");
    EXPECT_EQ(writer.fileBytes(), std::filesystem::file_size(path_));
    EXPECT_LT(writer.fileBytes(), 10'000U);
}

TEST_F(StreamedCapture, WritesWithoutBeingWaitedFor) {
    CaptureWriter writer(path_);
    writer.write(formulaCapture(2, 5));
    const Nanoseconds deadline = monotonicNow() + std::chrono::seconds(60);
    while (tallyOf(loadCapture(path_).value_or(Capture())).right < 10) {
        ASSERT_LT(monotonicNow(), deadline);
        std::this_thread::yield();
    }
}

TEST_F(StreamedCapture, MovesAFastLinksSegmentsOffTheHeapAndUsesItsJournalAgain) {
    constexpr std::size_t kQuarterSecond = 2500;
    Capture capture = formulaCapture(32, 0);
    CaptureWriter writer(path_);
    const auto record = [&](int seconds) {
        for (int quarter = 1; quarter <= 4 * seconds; ++quarter) {
            growByFormula(capture, kQuarterSecond);
            writer.write(capture);
            ASSERT_TRUE(quarter % 2 != 0 || writer.wait());
        }
    };
    record(4);
    const std::uint64_t bytesBefore = writer.fileBytes();
    const Capture snapshot = capture;
    record(3);
    // One more segment for each channel takes 11 bytes a sample. A new journal would add 16.
    EXPECT_LT(writer.fileBytes() - bytesBefore, 32 * kSegmentSamples * 14);
    EXPECT_FALSE(TraceSegments(capture.channels[31].trace)[1].isOnHeap());
    EXPECT_FALSE(TraceSegments(snapshot.channels[0].trace)[0].isOnHeap());
    EXPECT_EQ(tallyOf(capture), Tally{32 * 70'000});
    EXPECT_EQ(tallyOf(opened()), Tally{32 * 70'000});
}

TEST_F(StreamedCapture, KeepsWhatTheCaptureHasDroppedSince) {
    Capture capture = formulaCapture(2, 40'000);
    const auto keepLast = [&capture](std::size_t count) {
        for (Channel& channel : capture.channels) {
            channel.trace.dropFirst(channel.trace.size() - count);
        }
    };
    keepLast(1000);
    CaptureWriter writer(path_);
    writer.write(capture);
    ASSERT_TRUE(writer.wait());
    EXPECT_EQ(tallyOf(opened(), 39'000), Tally{2 * 1000});
    for (std::size_t round = 0; round < 12; ++round) {
        growByFormula(capture, 8384);
        writer.write(capture);
        keepLast(round % 2 * 10);
    }
    ASSERT_TRUE(writer.wait());
    EXPECT_EQ(tallyOf(opened(), 39'000), Tally{2 * 101'608});
    writer.finish(capture);
    ASSERT_TRUE(writer.wait());
    EXPECT_EQ(tallyOf(opened(), 39'000), Tally{2 * 101'608});
}

TEST_F(StreamedCapture, FollowsItsDescriptionAndEndsWithTheMathChannels) {
    Capture capture = formulaCapture(1, 10);
    {
        CaptureWriter writer(path_);
        writer.write(capture);
        capture.channels.push_back({.name = "half", .formula = "c0 / 2"});
        capture.channels.push_back({"late"});
        capture.channels[2].trace.append(formulaTime(9), 5);
        capture.settings = {{"X", "speed_kp", "Gain", "3", "3 %"}};
        capture.origin = formulaTime(4);
        writer.write(capture);
        ASSERT_TRUE(writer.wait());
        EXPECT_EQ(opened().settings, capture.settings);
        EXPECT_EQ(opened().origin, formulaTime(4));
        EXPECT_EQ(opened().channels.at(1).trace.value(0), 5);

        capture.channels[1].trace.append(formulaTime(0), 7);
        capture.notes = "At the last moment";
        writer.write(capture);
    }
    const Capture whole = opened();
    EXPECT_EQ(whole.notes + whole.damage, "At the last moment");
    EXPECT_EQ(whole.channels.at(2).formula, "c0 / 2");
    EXPECT_EQ(whole.channels.at(2).trace.value(0), 7);
}

TEST_F(StreamedCapture, DoesNotMixTwoCaptures) {
    Capture later = formulaCapture(1, 50);
    later.channels[0].trace = {};
    for (std::size_t number = 100; number < 150; ++number) {
        later.channels[0].trace.append(formulaTime(number), 0);
    }
    for (const Capture& other : {formulaCapture(1, 5), formulaCapture(0, 0), later}) {
        CaptureWriter writer(path_);
        writer.write(formulaCapture(1, 20));
        ASSERT_TRUE(writer.wait());
        writer.write(other);
        EXPECT_THAT(writer.wait().error().message, HasSubstr("does not go on"));
        EXPECT_EQ(tallyOf(opened()), Tally{20});
    }
}

TEST_F(StreamedCapture, IsNotReplacedWhileItRecords) {
    CaptureWriter writer(path_);
    writer.write(formulaCapture(1, 20));
    ASSERT_TRUE(writer.wait());
    EXPECT_THAT(saveCapture(path_, {}).error().message, HasSubstr("a recording is going into it"));
    CaptureWriter second(path_);
    second.write({});
    EXPECT_THAT(second.wait().error().message, HasSubstr("a recording is going into it"));

    writer.finish(formulaCapture(1, 30));
    ASSERT_TRUE(writer.wait());
    EXPECT_TRUE(saveCapture(path_, opened()));
    EXPECT_EQ(tallyOf(opened()), Tally{30});
}

TEST_F(StreamedCapture, NamesAFileThatCannotBeMade) {
    CaptureWriter writer(folder_.path("no/such.sdcap"));
    writer.write({});
    EXPECT_THAT(writer.wait().error().message, HasSubstr("such.sdcap: its folder does not exist"));
    EXPECT_TRUE(writer.isDone());
    EXPECT_EQ(writer.failure()->cause, Cause::File);
}

TEST_F(StreamedCapture, OpensAfterAKillWithAllThatWasWritten) {
    for (const int rounds : {1, 5, 12}) {
        RecordingChild child([this](const auto& tell) {
            Capture capture = formulaCapture(3, 0);
            CaptureWriter writer(path_);
            for (int round = 0; round < 1000; ++round) {
                growByFormula(capture, 3001);
                writer.write(capture);
                std::ignore = writer.wait();
                const std::size_t written = shortest(capture);
                // The kill then finds the writer at work.
                growByFormula(capture, 3001);
                writer.write(capture);
                tell(std::to_string(written));
            }
        });
        std::size_t written = 0;
        for (int round = 0; round < rounds; ++round) {
            written = std::stoul(child.next());
        }
        ASSERT_EQ(child.end(), SIGKILL);
        const Capture capture = opened();
        EXPECT_GE(shortest(capture), written);
        expectOnlyRightSamples(capture);
        EXPECT_THAT(capture.damage, HasSubstr("stopped before it was finished"));
    }
}

TEST_F(StreamedCapture, OnAFullDiskTellsWhyAndLosesNothingInMemory) {
    // They fall into the first journal areas, a later one, the first segments, and a later segment.
    for (const rlim_t limitBytes : {30'000, 700'000, 1'500'000, 2'500'000}) {
        RecordingChild child([&](const auto& tell) {
            const rlimit limit{limitBytes, limitBytes};
            setrlimit(RLIMIT_FSIZE, &limit);
            Capture capture = formulaCapture(2, 100);
            CaptureWriter writer(path_);
            std::size_t written = 0;
            for (writer.write(capture); writer.wait(); writer.write(capture)) {
                written = shortest(capture);
                growByFormula(capture, 5000);
            }
            tell(std::to_string(written));
            tell(writer.failure()->message);
            growByFormula(capture, 40'000);
            writer.finish(capture);
            tell(tallyOf(capture) == Tally{2 * (written + 45'000)} ? "whole" : "spoilt");
        });
        const std::size_t written = std::stoul(child.next());
        EXPECT_THAT(child.next(), HasSubstr("long.sdcap has ended: the file has reached the largest size"));
        EXPECT_EQ(child.next(), "whole\n");
        const Capture capture = opened();
        EXPECT_GE(shortest(capture), std::max<std::size_t>(written, 100));
        expectOnlyRightSamples(capture);
        EXPECT_EQ(capture.damage, "The recording ends early: the file has reached the largest size allowed.");
    }
}

TEST_F(StreamedCapture, EveryCutAndEveryChangedByteOfAnUnfinishedFileLeavesOnlyRightSamples) {
    Capture capture = formulaCapture(2, 0);
    CaptureWriter writer(folder_.path("source.sdcap"));
    for (int round = 0; round < 5; ++round) {
        growByFormula(capture, 6);
        writer.write(capture);
        ASSERT_TRUE(writer.wait());
    }
    const std::string whole = bytesOf(writer.path());
    ASSERT_TRUE(writeFile(path_, whole));
    const std::size_t startBytes = whole.find("JRNL");
    const std::size_t lastArea = whole.rfind("JRNL");
    flipByte(path_, whole, lastArea);
    EXPECT_THAT(opened().damage, HasSubstr("a checksum is wrong"));
    overwrite(path_, lastArea, "J");

    std::size_t rightBefore = 60;
    for (std::size_t place = whole.size(); place-- > 0;) {
        flipByte(path_, whole, place);
        const Result<Capture> changed = loadCapture(path_);
        std::filesystem::resize_file(path_, place);
        const Result<Capture> cut = loadCapture(path_);
        ASSERT_EQ(cut.has_value(), place >= startBytes) << place;
        if (cut) {
            const Tally tally = tallyOf(*cut);
            ASSERT_EQ(tally, Tally{tally.right}) << place;
            ASSERT_EQ(tallyOf(changed.value()), tally) << place;
            // A cut loses one run of samples at a time.
            ASSERT_LE(std::exchange(rightBefore, tally.right) - tally.right, 6U) << place;
            ASSERT_NE(cut->damage, "");
        }
    }
    EXPECT_EQ(rightBefore, 0U);
}

}  // namespace
}  // namespace servodesk::test
