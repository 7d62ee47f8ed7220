#include "app/scope/capture_file.h"

#include <cmath>
#include <filesystem>
#include <fstream>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/scope/capture_chunks.h"
#include "tests/support/paths.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class CaptureFile : public testing::Test {
protected:
    /// Made with Python's struct and zlib from the format's description. Its channels are interleaved,
    /// and it has an optional chunk of an unknown kind.
    static std::string samplePath() { return test::sourcePath("tests/app/scope/version1.sdcap"); }

    static std::string head(const std::string& fields = R"("version":1,"originNs":0,"channels":[{}])") {
        return "\x89SDCAP\r\n" + chunk("HEAD", R"({"format":"servodesk-capture",)" + fields + "}");
    }
    static std::string chunk(std::string_view kind, const std::string& payload) {
        std::string bytes;
        appendChunk(bytes, {kind, payload});
        return bytes;
    }
    static std::string samples(std::uint32_t channel, std::uint64_t first,
                               const std::vector<std::int64_t>& times) {
        std::string payload;
        appendBinary(payload, channel);
        appendBinary(payload, first);
        for (const std::int64_t time : times) {
            appendBinary(payload, time);
            appendBinary(payload, 1.0);
        }
        return chunk("SMPL", payload);
    }
    static std::string tail(std::uint64_t count) {
        std::string payload;
        appendBinary(payload, count);
        return chunk("TAIL", payload);
    }

    /// Empty if the bytes load.
    std::string refusal(const std::string& bytes) const {
        std::filesystem::remove(folder_.path("made.sdcap"));  // overwriting would wait for the disk
        std::ofstream(folder_.path("made.sdcap"), std::ios::binary) << bytes;
        const auto loaded = loadCapture(folder_.path("made.sdcap"));
        return loaded ? "" : loaded.error().message;
    }

    test::TemporaryFolder folder_;
};

TEST_F(CaptureFile, ReadsVersion1) {
    const auto capture = loadCapture(samplePath());
    ASSERT_TRUE(capture) << capture.error().message;
    EXPECT_EQ(capture->device, "tga:sim");
    EXPECT_EQ(capture->method, "Single reads");
    EXPECT_EQ(capture->note, "Step of 600 rpm, 20 °C");
    EXPECT_EQ(capture->created, "2026-01-02T03:04:05Z");
    EXPECT_TRUE(capture->simulated);
    EXPECT_EQ(capture->origin, 9007199254740993ns);
    ASSERT_EQ(capture->channels.size(), 2U);
    const Channel& position = capture->channels[1];
    EXPECT_EQ(position.name + "|" + position.label + "|" + position.unit,
              "actual_position|Actual position|inc");
    EXPECT_EQ(position.trace.time(2) - capture->origin, 4000001ns);
    EXPECT_EQ(position.trace.value(2), 16777217);
    EXPECT_TRUE(std::isnan(capture->channels[0].trace.value(1)));
}

TEST_F(CaptureFile, KeepsEveryTimeAndValueAcrossChunks) {
    Capture saved = loadCapture(samplePath()).value();
    for (int index = 0; index < 140'000; ++index) {
        saved.channels[0].trace.append(saved.origin + 1s + index * 1003ns,
                                       index % 999 == 0 ? NAN : index / 7.0);
    }
    ASSERT_TRUE(saveCapture(folder_.path("long.sdcap"), saved));
    const Capture loaded = loadCapture(folder_.path("long.sdcap")).value();

    const auto description = [](const Capture& c) {
        return std::tie(c.device, c.method, c.note, c.created, c.simulated, c.origin);
    };
    EXPECT_EQ(description(loaded), description(saved));
    ASSERT_EQ(loaded.channels.size(), 2U);
    for (std::size_t channel = 0; channel < 2; ++channel) {
        const auto& [name, label, unit, trace, source, isDigital, formula] = loaded.channels[channel];
        const Channel& original = saved.channels[channel];
        EXPECT_EQ(std::tie(name, label, unit), std::tie(original.name, original.label, original.unit));
        ASSERT_EQ(trace.size(), original.trace.size());
        for (std::size_t index = 0; index < trace.size(); ++index) {
            ASSERT_EQ(trace.time(index), original.trace.time(index));
            ASSERT_EQ(std::bit_cast<std::uint64_t>(trace.value(index)),
                      std::bit_cast<std::uint64_t>(original.trace.value(index)));
        }
    }
}

TEST_F(CaptureFile, WritesARowPerSweepAsCsv) {
    Capture capture{.note = "not in the file", .origin = 10s, .channels = {{"Actual_Speed"}, {"0x196:i32"}}};
    capture.channels[0].trace.append(9s, -1.5);
    capture.channels[1].trace.append(9500ms, 2147483647);
    capture.channels[0].trace.append(10100ms, NAN);
    capture.channels[1].trace.append(10102ms, 16777217);
    ASSERT_TRUE(saveCapture(folder_.path("out.CsV"), capture));
    EXPECT_EQ(readFile(folder_.path("out.CsV"), kMebibyte).value(),
              "time,Actual_Speed,0x196:i32\n-0.75,-1.5,2147483647\n0.101,,16777217\n");
}

TEST_F(CaptureFile, RefusesEveryCutAndEveryChangedByte) {
    const std::string whole = readFile(samplePath(), kMebibyte).value();
    for (std::size_t place = 0; place < whole.size(); ++place) {
        const bool inMagic = place < 8;
        EXPECT_THAT(refusal(whole.substr(0, place)),
                    HasSubstr(inMagic ? "not a ServoDesk capture" : "cut short"));
        std::string changed = whole;
        changed[place] = static_cast<char>(~changed[place]);
        EXPECT_THAT(refusal(changed), HasSubstr(inMagic ? "not a ServoDesk capture" : "damaged")) << place;
    }
}

TEST_F(CaptureFile, RefusesWhatANewerReleaseWrote) {
    EXPECT_THAT(refusal(head(R"("version":3)")), testing::AllOf(HasSubstr("newer"), HasSubstr("made.sdcap")));
    EXPECT_THAT(refusal(head() + chunk("ZSMP", "packed") + tail(0)), HasSubstr("newer"));
}

TEST_F(CaptureFile, RefusesNonsenseWithGoodChecksums) {
    ASSERT_EQ(refusal(head() + samples(0, 0, {1, 2}) + tail(2)), "");

    EXPECT_THAT(refusal(head() + samples(1, 0, {1, 2}) + tail(2)), HasSubstr("does not list"));
    EXPECT_THAT(refusal(head() + samples(0, 1ULL << 60U, {1, 2}) + tail(2)), HasSubstr("missing"));
    EXPECT_THAT(refusal(head() + samples(0, 0, {1, 2}) + tail(1ULL << 60U)), HasSubstr("missing"));
    EXPECT_THAT(refusal(head() + samples(0, 0, {2, 1}) + tail(2)), HasSubstr("time stamp"));
    EXPECT_THAT(refusal(head() + samples(0, 0, {INT64_MIN}) + tail(1)), HasSubstr("time stamp"));
    EXPECT_THAT(refusal(head() + chunk("SMPL", "short") + tail(0)), HasSubstr("within a sample"));
    EXPECT_THAT(refusal(head() + "SMPL\xFF\xFF\xFF\xFF" + tail(0)), HasSubstr("past its end"));
    EXPECT_THAT(refusal(head() + tail(0) + "more"), HasSubstr("follows its end"));
    EXPECT_THAT(refusal(head(R"("version":1,"channels":[{}])") + tail(0)), HasSubstr("origin"));

    std::string many = R"("version":1,"originNs":0,"channels":[{})";
    for (int channel = 0; channel < 256; ++channel) {
        many += ",{}";
    }
    EXPECT_THAT(refusal(head(many + "]")), HasSubstr("list of channels"));
}

TEST_F(CaptureFile, NamesAFileThatCannotBeReached) {
    const std::string path = folder_.path("no/such.sdcap");
    EXPECT_THAT(saveCapture(path, {}).error().message, HasSubstr("such.sdcap"));
    EXPECT_THAT(loadCapture(path).error().message, HasSubstr("such.sdcap"));
}

}  // namespace
}  // namespace servodesk
