#include "app/scope/store/capture_appender.h"

#include "motion_core/signal/segment_reader.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr auto kTimesPart = static_cast<std::size_t>(SegmentPart::Times);

/// Makes its levels and sums anew.
std::shared_ptr<const Segment> rebuilt(const Segment& segment) {
    const std::size_t count = segment.outline().count;
    SegmentReader reader(segment);
    Segment open(count);
    reader.copyTo(open, count);
    return open.seal(count);
}

}  // namespace

std::string CaptureAppender::start(capture_format::Status::State state, std::string_view description) {
    return capture_format::fileStart() + capture_format::Status{state}.chunk() +
           chunkOf({capture_format::kDescription, description});
}

Result<> CaptureAppender::checkStorable(const Capture& capture) {
    if (capture.channels.size() > capture_format::kMostChannels) {
        return fail(Cause::Refused,
                    Text::tr("a capture file holds at most %1 channels").arg(capture_format::kMostChannels));
    }
    if (!capture_format::isStorable(capture.origin)) {
        return fail(Cause::Refused, Text::tr("its origin is out of range"));
    }
    return {};
}

CaptureAppender::CaptureAppender(Sink sink, std::string description)
    : sink_(std::move(sink)), description_(std::move(description)), size_(start({}, description_).size()) {}

Result<> CaptureAppender::append(std::string_view bytes) {
    return sink_(size_, bytes).map([&] { size_ += bytes.size(); });
}

Result<> CaptureAppender::describe(std::string description) {
    if (description == description_) {
        return {};
    }
    description_ = std::move(description);
    return append(chunkOf({capture_format::kDescription, description_}));
}

std::optional<PartPlace> CaptureAppender::findTimes(const SharedBytes& bytes, const PartPlace& place) const {
    for (const WrittenTimes& other : recentTimes_) {
        if (other.place.checksum == place.checksum && other.place.bytes == place.bytes &&
            std::memcmp(other.bytes.get(), bytes.get(), place.bytes) == 0) {
            return other.place;
        }
    }
    return std::nullopt;
}

Result<PartPlaces> CaptureAppender::addSegment(std::size_t channel, std::size_t number, std::size_t skipped,
                                               const Segment& segment) {
    constexpr std::size_t kRememberedTimes = 32;
    capture_format::SegmentRecord record{.channel = static_cast<std::uint32_t>(channel),
                                         .number = static_cast<std::uint32_t>(number),
                                         .skipped = static_cast<std::uint32_t>(skipped),
                                         .outline = segment.outline()};
    const std::size_t chunkSize = record.chunk().size();
    std::string bytes(chunkSize, '\0');
    std::optional<WrittenTimes> newTimes;
    for (std::size_t index = 0; index < kSegmentPartCount; ++index) {
        const auto part = static_cast<SegmentPart>(index);
        const std::size_t size = record.outline.partBytes(part);
        if (size == 0) {
            continue;
        }
        const SharedBytes held = segment.part(part);
        if (!held) {
            return addSegment(channel, number, skipped, *rebuilt(segment));
        }
        const std::string_view content(reinterpret_cast<const char*>(held.get()), size);
        PartPlace& place = record.places[index];
        place = {size_ + bytes.size(), static_cast<std::uint32_t>(size), checksumOf(content)};
        if (index == kTimesPart) {
            if (const std::optional<PartPlace> same = findTimes(held, place)) {
                place = *same;
                continue;
            }
            newTimes = {held, place};
        }
        bytes += content;
    }
    if (newTimes) {
        recentTimes_.push_front(*newTimes);
        recentTimes_.resize(std::min(recentTimes_.size(), kRememberedTimes));
    }
    record.followingBytes = static_cast<std::uint32_t>(bytes.size() - chunkSize);
    const std::string chunk = record.chunk();
    segmentChunks_ += chunk;
    return append(bytes.replace(0, chunkSize, chunk)).map([&record] { return record.places; });
}

Result<std::uint64_t> CaptureAppender::addJournal(std::size_t bytes) {
    std::string payload;
    appendBinary(payload, static_cast<std::uint32_t>(bytes));
    // The zeros are written, so that the disk cannot turn out to be full within the area.
    return append(chunkOf({capture_format::kJournal, payload}) + std::string(bytes, '\0')).map([&] {
        return size_ - bytes;
    });
}

Result<> CaptureAppender::finish() {
    std::string place;
    appendBinary(place, size_);
    std::string index = std::exchange(segmentChunks_, {});
    index.insert(0, chunkOf({capture_format::kDescription, description_}));
    return append(chunkOf({capture_format::kIndex, index})).and_then([&] {
        return append(chunkOf({capture_format::kTail, place}));
    });
}

}  // namespace servodesk
