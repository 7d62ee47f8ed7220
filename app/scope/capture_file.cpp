#include "app/scope/capture_file.h"

#include <algorithm>

#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "app/scope/capture_csv.h"
#include "app/scope/csv/csv_import.h"
#include "app/scope/store/capture_appender.h"
#include "app/scope/store/capture_reader.h"
#include "motion_core/signal/trace_segments.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kMostPipedCaptureBytes = 2048 * kMebibyte;

/// The segment `number` of a file that begins with the trace's first sample, and so holds no dropped ones.
std::shared_ptr<const Segment> segmentToSave(const Trace& trace, std::size_t number) {
    const TraceSegments segments(trace);
    if (segments.skipped() == 0) {
        return segments.sealed(number);
    }
    const std::size_t first = number * kSegmentSamples;
    const std::size_t count = std::min(kSegmentSamples, trace.size() - first);
    std::vector<Nanoseconds> times(count);
    std::vector<double> values(count);
    trace.readTimes(first, times);
    trace.readValues(first, values);
    Segment open(count);
    open.append(times, values, -Trace::kTimeLimit);
    return open.seal(count);
}

Result<> appendSegments(CaptureAppender& appender, const Capture& capture, const SaveProgress& goesOn) {
    struct Turn {
        Nanoseconds time;
        std::size_t channel;
        std::size_t number;
        auto operator<=>(const Turn&) const = default;
    };
    // In the order of time, so that a file that gets cut keeps the start of every channel.
    std::vector<Turn> turns;
    for (std::size_t channel = 0; channel < capture.channels.size(); ++channel) {
        const Trace& trace = capture.channels[channel].trace;
        for (std::size_t number = 0; number * kSegmentSamples < trace.size(); ++number) {
            turns.push_back({TraceSegments(trace)[number].outline().first.time, channel, number});
        }
    }
    std::sort(turns.begin(), turns.end());
    for (std::size_t done = 0; done < turns.size(); ++done) {
        if (goesOn && !goesOn(static_cast<double>(done) / static_cast<double>(turns.size()))) {
            return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        const auto [time, channel, number] = turns[done];
        const auto segment = segmentToSave(capture.channels[channel].trace, number);
        if (const auto added = appender.addSegment(channel, number, 0, *segment); !added) {
            return fail(added.error());
        }
    }
    return {};
}

Result<> saveBinaryCapture(const std::string& path, const Capture& capture, const SaveProgress& goesOn) {
    if (const Result<> storable = CaptureAppender::checkStorable(capture); !storable) {
        return fail(Cause::Refused,
                    Text::tr("Cannot save %1: %2. Save it as CSV.").arg(path, storable.error().message));
    }
    const std::string description = capture_format::describe(capture);
    StreamedFile file;
    CaptureAppender appender([&file](std::uint64_t, std::string_view bytes) { return file.write(bytes); },
                             description);
    return file.open(path)
        .and_then([&] {
            return file.write(CaptureAppender::start(capture_format::Status::State::Finished, description));
        })
        .and_then([&] { return appendSegments(appender, capture, goesOn); })
        .and_then([&] {
            // Damaged samples have been stored as lost, and the new file must still say why.
            Capture saved = capture;
            saved.damage = damageOf(capture);
            return appender.describe(capture_format::describe(saved));
        })
        .and_then([&] { return appender.finish(); })
        .and_then([&] { return file.commit(); });
}

/// decodeText(), without a copy of a table that is UTF-8 already.
std::optional<std::string> decodeTable(std::string bytes) {
    constexpr std::size_t kPieceBytes = 65536;
    if (bytes.find('\0') != std::string::npos || needsCodePage(bytes)) {
        return decodeText(bytes);
    }
    std::size_t length = 0;
    for (std::size_t begin = 0; begin < bytes.size();) {
        const std::size_t end = std::min(bytes.find('\n', begin + kPieceBytes), bytes.size() - 1) + 1;
        const std::string_view raw = std::string_view(bytes).substr(begin, end - begin);
        const std::string piece = begin == 0 ? decodeText(raw).value_or("") : withUnixLineEnds(raw);
        length += piece.copy(&bytes[length], piece.size());
        begin = end;
    }
    bytes.resize(length);
    return bytes;
}

Result<Capture> importTable(const RandomAccessFile& file) {
    if (file.size() > kMostPipedCaptureBytes) {
        return fail(Cause::Invalid, Text::tr("A table may have 2 GiB at most."));
    }
    // What is no text mostly shows at its start, which saves reading gigabytes of it.
    constexpr std::size_t kStartBytes = 4096;
    const std::optional<std::string> text =
        decodeText(file.readUpTo(0, kStartBytes)) ? decodeTable(file.readUpTo(0, file.size())) : std::nullopt;
    if (!text) {
        return fail(Cause::Invalid, Text::tr("It is not a ServoDesk capture (.sdcap), nor a table of text."));
    }
    return captureFromCsv(*text);
}

}  // namespace

bool namesCsvFile(const std::string& path) {
    return lowered(path).ends_with(".csv");
}

Result<> saveCapture(const std::string& path, const Capture& capture) {
    return saveCapture(path, capture, {});
}

Result<> saveCapture(const std::string& path, const Capture& capture, const SaveProgress& goesOn) {
    return RandomAccessFile::checkUnclaimed(path).and_then([&] {
        return namesCsvFile(path) ? saveCaptureAsCsv(path, capture, {}, goesOn)
                                  : saveBinaryCapture(path, capture, goesOn);
    });
}

Result<Capture> loadCapture(const std::string& path) {
    const auto file = RandomAccessFile::openToRead(path, kMostPipedCaptureBytes);
    if (!file) {
        return fail(file.error());
    }
    const bool isBinary = lowered(path).ends_with(".sdcap") || (*file)->readUpTo(0, 3) == "\x89SD";
    Result<Capture> capture = isBinary ? readCapture(*file) : importTable(**file);
    if (!capture) {
        return fail(Cause::Invalid, Text::tr("Cannot open %1. %2").arg(path, capture.error().message));
    }
    return capture;
}

std::string damageOf(const Capture& capture) {
    std::size_t count = 0;
    std::string names;
    for (const Channel& channel : capture.channels) {
        if (const std::size_t damaged = channel.trace.damagedCount(); damaged > 0) {
            count += damaged;
            names += (names.empty() ? "" : ", ") + channel.name;
        }
    }
    if (count == 0) {
        return capture.damage;
    }
    return capture.damage + (capture.damage.empty() ? "" : " ") +
           Text::tr(
               "%1 samples of %2 count as lost: the file is damaged there, or was changed while it was open.")
               .arg(count, names);
}

std::string gapsOf(const Capture& capture) {
    std::vector<std::string> names;
    for (const Channel& channel : capture.channels) {
        if (channel.trace.extent().hasGap) {
            names.push_back(channel.name);
        }
    }
    return names.empty() ? std::string() : Text::tr("Samples were lost in %1.").arg(join(names, ", "));
}

}  // namespace servodesk
