#include <cmath>

#include "app/files/text_decoding.h"
#include "app/scope/capture_csv.h"
#include "app/scope/math/math_evaluator.h"
#include "app/scope/store/capture_format.h"
#include "protocols/base/text.h"
#include "tests/fuzz/files/feeds.h"
#include "tests/fuzz/harness.h"

namespace servodesk::fuzz {
namespace {

/// As the oscilloscope does.
void view(const Trace& trace) {
    if (const std::optional<TimeRange> span = trace.timeSpan()) {
        const Nanoseconds middle = trace.time(trace.size() / 2);
        for (const TimeRange range : {*span, TimeRange{span->from, middle}}) {
            std::ignore = trace.columns(range, 3);
            std::ignore = trace.columns(range, 100);
            std::ignore = trace.statistics(range);
            std::ignore = trace.slice(range).extent();
        }
        std::ignore = trace.nearest(middle);
    }
}

void viewAndSave(const Capture& capture) {
    for (const Channel& channel : capture.channels) {
        view(channel.trace);
    }
    std::ignore = captureToCsv(capture);
    const std::string copy = scratchPath("copy.sdcap");
    if (saveCapture(copy, capture)) {
        const Result<Capture> again = loadCapture(copy);
        const auto sizeOf = [](const Channel& channel) { return channel.trace.size(); };
        require(again && std::ranges::equal(again->channels, capture.channels, {}, sizeOf, sizeOf),
                "a saved capture has all its samples");
    }
}

void putChecksum(std::string& file, std::size_t at, std::string_view covered) {
    const std::uint32_t checksum = checksumOf(covered);
    std::memcpy(&file[at], &checksum, sizeof checksum);
}

void sealParts(std::string& file, std::size_t placesAt) {
    for (std::size_t at = placesAt; at < placesAt + sizeof(PartPlaces); at += sizeof(PartPlace)) {
        std::string_view bytes = std::string_view(file).substr(at);
        if (const auto place = takeBinary<PartPlace>(bytes); place.offset <= file.size()) {
            putChecksum(file, at + offsetof(PartPlace, checksum),
                        std::string_view(file).substr(place.offset, place.bytes));
        }
    }
}

/// Makes the checksums right, or no changed byte would get past them. From the end, since chunks nest.
std::string sealed(std::string file) {
    using namespace capture_format;
    constexpr std::array kinds{kHead, kStatus, kDescription, kSegment, kJournal, kSamples, kIndex, kTail};
    constexpr std::size_t placesAt = 28;
    for (std::size_t at = file.size(); at-- > 0;) {
        const std::string_view rest = std::string_view(file).substr(at);
        if (rest.size() < kChunkFramingBytes || rest[0] < 'D' || rest[0] > 'T' ||
            std::ranges::count(kinds, rest.substr(0, 4)) == 0 || chunkBytes(rest) > rest.size()) {
            continue;
        }
        const std::size_t covered = chunkBytes(rest) - sizeof(std::uint32_t);
        if (rest.starts_with(kSegment) && covered >= placesAt + sizeof(PartPlaces)) {
            sealParts(file, at + placesAt);
        }
        putChecksum(file, at + covered, rest.substr(0, covered));
    }
    return file;
}

/// A signal with a gap, a slower one, and a bit.
Capture captureToCalculateWith() {
    Capture capture{.channels = {{.name = "speed", .unit = "rpm"},
                                 {.name = "X/current", .unit = "A"},
                                 {.name = "status.0", .isDigital = true}}};
    for (int index = 0; index < 40; ++index) {
        const std::chrono::milliseconds time(index);
        capture.channels[0].trace.append(time, index == 30 ? std::nan("") : 100 * std::sin(index));
        capture.channels[1].trace.append(3 * time, index);
        capture.channels[2].trace.append(time, index % 2);
    }
    return capture;
}

}  // namespace

void feedMath(std::string_view bytes) {
    static const Capture capture = captureToCalculateWith();
    MathDefinitions definitions;
    for (const std::string& formula : split(decodeText(bytes).value_or(""), '\n')) {
        if (definitions.size() < 4) {
            definitions.push_back({"m" + std::to_string(definitions.size()), formula});
        }
    }
    MathEvaluator evaluator(definitions, capture);
    evaluator.update(capture);
    const MathResults results = evaluator.results();
    require(std::ssize(results.channels) == std::ranges::count(results.problems, ""),
            "a formula gives a channel or a problem");
}

void feedCaptureCsv(std::string_view bytes) {
    std::ignore = loadCapture(scratchFile("capture.csv", bytes)).map(viewAndSave);
}

void feedCaptureFile(std::string_view bytes) {
    for (const std::string& file : {std::string(bytes), sealed(std::string(bytes))}) {
        std::ignore = loadCapture(scratchFile("capture.sdcap", file)).map(viewAndSave);
    }
}

}  // namespace servodesk::fuzz
