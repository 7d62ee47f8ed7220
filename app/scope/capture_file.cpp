#include "app/scope/capture_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "app/scope/capture_chunks.h"
#include "app/scope/capture_csv.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// The first byte and the line end show up a file that was copied as text.
constexpr std::string_view kCaptureMagic = "\x89SDCAP\r\n";
constexpr JsonFormat kCaptureFormat{"servodesk-capture", 1};
constexpr std::string_view kHeadChunk = "HEAD";
constexpr std::string_view kSamplesChunk = "SMPL";
constexpr std::string_view kTailChunk = "TAIL";

constexpr std::size_t kSamplesPerChunk = 65536;
constexpr std::size_t kSamplesHeadBytes = sizeof(std::uint32_t) + sizeof(std::uint64_t);
constexpr std::size_t kStoredSampleBytes = sizeof(std::int64_t) + sizeof(double);

constexpr std::size_t kMaxCaptureBytes = 2048 * kMebibyte;
constexpr std::size_t kMaxHeadBytes = kMebibyte;
constexpr qsizetype kMaxStoredChannels = 256;
/// 73 years, which leaves room to add and subtract times.
constexpr Nanoseconds kMaxStoredTime{std::int64_t{1} << 61U};

QJsonObject headOf(const Capture& capture) {
    const auto text = QString::fromStdString;
    QJsonArray channels;
    for (const Channel& channel : capture.channels) {
        channels.append(QJsonObject{
            {"name", text(channel.name)}, {"label", text(channel.label)}, {"unit", text(channel.unit)}});
    }
    return {{"format", kCaptureFormat.name},
            {"version", kCaptureFormat.version},
            {"device", text(capture.device)},
            {"method", text(capture.method)},
            {"note", text(capture.note)},
            {"created", text(capture.created)},
            {"simulated", capture.simulated},
            {"originNs", static_cast<qint64>(capture.origin.count())},
            {"channels", channels}};
}

std::string samplesPayload(std::uint32_t channel, const Trace& trace, std::size_t first) {
    const std::size_t end = std::min(first + kSamplesPerChunk, trace.size());
    std::string payload;
    appendBinary(payload, channel);
    appendBinary<std::uint64_t>(payload, first);
    for (std::size_t index = first; index < end; ++index) {
        appendBinary<std::int64_t>(payload, trace.time(index).count());
        appendBinary(payload, trace.value(index));
    }
    return payload;
}

/// The number of samples in each channel, by which a reader knows that no chunk is missing.
std::string tailPayload(const Capture& capture) {
    std::string payload;
    for (const Channel& channel : capture.channels) {
        appendBinary<std::uint64_t>(payload, channel.trace.size());
    }
    return payload;
}

std::string encodeCapture(const Capture& capture) {
    std::string bytes(kCaptureMagic);
    appendChunk(bytes,
                {kHeadChunk, QJsonDocument(headOf(capture)).toJson(QJsonDocument::Compact).toStdString()});
    for (std::uint32_t channel = 0; channel < capture.channels.size(); ++channel) {
        const Trace& trace = capture.channels[channel].trace;
        for (std::size_t first = 0; first < trace.size(); first += kSamplesPerChunk) {
            appendChunk(bytes, {kSamplesChunk, samplesPayload(channel, trace, first)});
        }
    }
    appendChunk(bytes, {kTailChunk, tailPayload(capture)});
    return bytes;
}

tl::unexpected<Error> damagedCapture(const std::string& cause) {
    return fail(Cause::Invalid, Text::tr("The file is damaged: %1.").arg(cause));
}

bool isStorableTime(Nanoseconds time) {
    return time > -kMaxStoredTime && time < kMaxStoredTime;
}

Result<Capture> decodeHead(CaptureChunk chunk) {
    if (chunk.kind != kHeadChunk || chunk.payload.size() > kMaxHeadBytes) {
        return damagedCapture(Text::tr("it does not begin with a description"));
    }
    const QByteArray json(chunk.payload.data(), static_cast<qsizetype>(chunk.payload.size()));
    const QJsonObject head = QJsonDocument::fromJson(json).object();
    if (const auto known = checkJsonFormat(head, kCaptureFormat); !known) {
        return fail(known.error());
    }
    const auto text = [](const QJsonValue& value) { return value.toString().toStdString(); };
    Capture capture{.device = text(head["device"]),
                    .method = text(head["method"]),
                    .note = text(head["note"]),
                    .created = text(head["created"]),
                    .simulated = head["simulated"].toBool(),
                    .origin = Nanoseconds(head["originNs"].toInteger(kMaxStoredTime.count()))};
    const QJsonArray channels = head["channels"].toArray();
    if (!isStorableTime(capture.origin) || !head["channels"].isArray() ||
        channels.size() > kMaxStoredChannels) {
        return damagedCapture(Text::tr("its origin or its list of channels is not valid"));
    }
    for (const QJsonValue channel : channels) {
        capture.channels.push_back({text(channel["name"]), text(channel["label"]), text(channel["unit"])});
    }
    return capture;
}

Result<> decodeSamples(std::string_view payload, Capture& capture) {
    if (payload.size() < kSamplesHeadBytes ||
        (payload.size() - kSamplesHeadBytes) % kStoredSampleBytes != 0) {
        return damagedCapture(Text::tr("a chunk ends within a sample"));
    }
    const auto channel = takeBinary<std::uint32_t>(payload);
    if (channel >= capture.channels.size()) {
        return damagedCapture(Text::tr("it has samples of a channel that it does not list"));
    }
    Trace& trace = capture.channels[channel].trace;
    if (takeBinary<std::uint64_t>(payload) != trace.size()) {
        return damagedCapture(Text::tr("samples are missing or repeated"));
    }
    while (!payload.empty()) {
        const Nanoseconds time(takeBinary<std::int64_t>(payload));
        if (!isStorableTime(time) || (trace.size() > 0 && time < trace.time(trace.size() - 1))) {
            return damagedCapture(Text::tr("a time stamp is out of order or out of range"));
        }
        trace.append(time, takeBinary<double>(payload));
    }
    return {};
}

/// All chunks after the head.
Result<> decodeBody(std::string_view bytes, Capture& capture) {
    auto chunk = takeChunk(bytes);
    for (; chunk && chunk->kind != kTailChunk; chunk = takeChunk(bytes)) {
        if (chunk->kind == kSamplesChunk) {
            if (auto decoded = decodeSamples(chunk->payload, capture); !decoded) {
                return decoded;
            }
        } else if (!chunk->isOptional()) {
            return fail(Cause::Invalid,
                        Text::tr("The file holds a kind of data that needs a newer ServoDesk."));
        }
    }
    if (!chunk) {
        return fail(chunk.error());
    }
    if (chunk->payload != tailPayload(capture)) {
        return damagedCapture(Text::tr("samples are missing or repeated"));
    }
    if (!bytes.empty()) {
        return damagedCapture(Text::tr("something follows its end"));
    }
    return {};
}

Result<Capture> decodeCapture(std::string_view bytes) {
    if (!bytes.starts_with(kCaptureMagic)) {
        return fail(Cause::Invalid, Text::tr("It is not a ServoDesk capture (.sdcap)."));
    }
    bytes.remove_prefix(kCaptureMagic.size());
    auto capture = takeChunk(bytes).and_then(decodeHead);
    if (!capture) {
        return capture;
    }
    if (const auto body = decodeBody(bytes, *capture); !body) {
        return fail(body.error());
    }
    return capture;
}

}  // namespace

Result<> saveCapture(const std::string& path, const Capture& capture) {
    if (lowered(path).ends_with(".csv")) {
        return writeFile(path, captureToCsv(capture));
    }
    const std::string bytes = encodeCapture(capture);
    if (bytes.size() > kMaxCaptureBytes || std::ssize(capture.channels) > kMaxStoredChannels) {
        return fail(Cause::Refused,
                    Text::tr("Cannot save %1: a capture file holds at most %2 channels and %3 "
                             "MiB. Save it as CSV.")
                        .arg(path, kMaxStoredChannels, kMaxCaptureBytes / kMebibyte));
    }
    return writeFile(path, bytes);
}

Result<Capture> loadCapture(const std::string& path) {
    const auto bytes = readFile(path, kMaxCaptureBytes);
    if (!bytes) {
        return fail(bytes.error());
    }
    auto capture = decodeCapture(*bytes);
    if (!capture) {
        return fail(Cause::Invalid, Text::tr("Cannot open %1. %2").arg(path, capture.error().message));
    }
    return capture;
}

}  // namespace servodesk
