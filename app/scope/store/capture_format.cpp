#include "app/scope/store/capture_format.h"

#include <algorithm>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/files/json_file.h"
#include "app/scope/store/checked_parts.h"
#include "protocols/base/text.h"

namespace servodesk::capture_format {
namespace {

constexpr JsonFormat kFormat{"servodesk-capture", 2};

static_assert(sizeof(PartPlace) == 16 && sizeof(SamplePoint) == 16 && sizeof(TimeCode) == 24 &&
                  sizeof(LevelBlock) == 32 && sizeof(Sums) == 40,
              "files hold these byte for byte");
constexpr std::size_t kSegmentHeadBytes =
    5 * sizeof(std::uint32_t) + sizeof(PartPlaces) + 2 * sizeof(SamplePoint) + sizeof(TimeCode);

std::string jsonText(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact).toStdString();
}

QJsonObject jsonObject(std::string_view json) {
    return QJsonDocument::fromJson(QByteArray(json.data(), std::ssize(json))).object();
}

template <class Item>
void appendArray(std::string& bytes, const std::vector<Item>& items) {
    bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item));
}

template <class Item>
std::vector<Item> takeArray(std::string_view& bytes, std::size_t count) {
    std::vector<Item> items(count);
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(items.data()), count * sizeof(Item)));
    return items;
}

bool isConsistent(const SegmentRecord& record) {
    const SegmentOutline& outline = record.outline;
    const std::uint32_t restBytes = outline.timeCode.restBytes;
    for (std::size_t part = 0; part < kSegmentPartCount; ++part) {
        if (record.places[part].bytes != outline.partBytes(static_cast<SegmentPart>(part))) {
            return false;
        }
    }
    const auto isInSpan = [&outline](const LevelBlock& block) {
        return block.first().time >= outline.first.time && block.first().time <= outline.last.time;
    };
    const auto fitsBlock = [](const Sums& sums) { return sums.count <= blockSamples(kOutlineLevel); };
    return record.skipped <= (record.number == 0 ? outline.count : 0) && restBytes <= sizeof(std::uint64_t) &&
           std::popcount(restBytes) <= 1 && isStorable(outline.first.time) && isStorable(outline.last.time) &&
           outline.first.time <= outline.last.time && hasFittingTimeCode(outline) &&
           std::all_of(outline.blocks.begin(), outline.blocks.end(), isInSpan) &&
           std::all_of(outline.sums.begin(), outline.sums.end(), fitsBlock);
}

}  // namespace

tl::unexpected<Error> damaged(const std::string& cause) {
    return fail(Cause::Damaged, Text::tr("The file is damaged: %1.").arg(cause));
}

tl::unexpected<Error> needsNewerRelease() {
    return fail(Cause::Refused, Text::tr("The file holds a kind of data that needs a newer ServoDesk."));
}

std::string fileStart() {
    std::string bytes(kMagic);
    appendChunk(bytes, {kHead, jsonText({{"format", kFormat.name}, {"version", kFormat.version}})});
    return bytes;
}

Result<int> versionOf(CaptureChunk head) {
    if (head.kind != kHead) {
        return damaged(Text::tr("it does not begin with a description"));
    }
    const QJsonObject object = jsonObject(head.payload);
    return checkJsonFormat(object, kFormat).map([&object] { return object["version"].toInt(); });
}

std::string describe(const Capture& capture) {
    const auto text = QString::fromStdString;
    QJsonArray channels;
    for (const Channel& channel : capture.channels) {
        channels.append(QJsonObject{{"name", text(channel.name)},
                                    {"label", text(channel.label)},
                                    {"unit", text(channel.unit)},
                                    {"source", text(channel.source)},
                                    {"digital", channel.isDigital},
                                    {"formula", text(channel.formula)}});
    }
    QJsonArray settings;
    for (const CaptureSetting& setting : capture.settings) {
        settings.append(QJsonObject{{"source", text(setting.source)},
                                    {"name", text(setting.name)},
                                    {"label", text(setting.label)},
                                    {"value", text(setting.value)},
                                    {"shown", text(setting.shown)}});
    }
    return jsonText({{"device", text(capture.device)},
                     {"method", text(capture.method)},
                     {"note", text(capture.note)},
                     {"notes", text(capture.notes)},
                     {"trigger", text(capture.trigger)},
                     {"damage", text(capture.damage)},
                     {"created", text(capture.created)},
                     {"simulated", capture.simulated},
                     {"originNs", static_cast<qint64>(capture.origin.count())},
                     {"channels", channels},
                     {"settings", settings}});
}

Result<Capture> decodeDescription(std::string_view json, std::size_t mostChannels) {
    const QJsonObject object = jsonObject(json);
    const auto text = [](const QJsonValue& value) { return value.toString().toStdString(); };
    Capture capture{.device = text(object["device"]),
                    .method = text(object["method"]),
                    .note = text(object["note"]),
                    .created = text(object["created"]),
                    .simulated = object["simulated"].toBool(),
                    .origin = Nanoseconds(object["originNs"].toInteger(Nanoseconds::max().count())),
                    .notes = text(object["notes"]),
                    .trigger = text(object["trigger"]),
                    .damage = text(object["damage"])};
    const QJsonArray channels = object["channels"].toArray();
    if (!isStorable(capture.origin) || !object["channels"].isArray() ||
        static_cast<std::size_t>(channels.size()) > mostChannels) {
        return damaged(Text::tr("its origin or its list of channels is not valid"));
    }
    for (const QJsonValue channel : channels) {
        capture.channels.push_back({.name = text(channel["name"]),
                                    .label = text(channel["label"]),
                                    .unit = text(channel["unit"]),
                                    .source = text(channel["source"]),
                                    .isDigital = channel["digital"].toBool(),
                                    .formula = text(channel["formula"])});
    }
    const QJsonArray settings = object["settings"].toArray();
    for (const QJsonValue setting : settings) {
        capture.settings.push_back({text(setting["source"]), text(setting["name"]), text(setting["label"]),
                                    text(setting["value"]), text(setting["shown"])});
    }
    return capture;
}

std::string Status::chunk() const {
    std::string payload;
    appendBinary(payload, state);
    payload += cause;
    payload.resize(kPayloadBytes);
    return chunkOf({kStatus, payload});
}

std::optional<Status> Status::decode(std::string_view chunk) {
    Result<CaptureChunk> taken = takeChunk(chunk);
    if (!taken || taken->kind != kStatus || taken->payload.size() != kPayloadBytes) {
        return std::nullopt;
    }
    const auto state = takeBinary<State>(taken->payload);
    const std::string_view cause = taken->payload.substr(0, taken->payload.find('\0'));
    // It may have been cut within a letter.
    return Status{state, QString::fromUtf8(cause.data(), std::ssize(cause)).toStdString()};
}

std::string SegmentRecord::chunk() const {
    std::string payload;
    appendBinary(payload, std::array{followingBytes, channel, number, skipped,
                                     static_cast<std::uint32_t>(outline.count)});
    appendBinary(payload, places);
    appendBinary(payload, outline.first);
    appendBinary(payload, outline.last);
    appendBinary(payload, outline.timeCode);
    appendArray(payload, outline.blocks);
    appendArray(payload, outline.sums);
    return chunkOf({kSegment, payload});
}

Result<SegmentRecord> SegmentRecord::decode(std::string_view payload) {
    const auto invalid = [] { return damaged(Text::tr("a block of samples is not valid")); };
    if (payload.size() < kSegmentHeadBytes) {
        return invalid();
    }
    const auto [followingBytes, channel, number, skipped, count] =
        takeBinary<std::array<std::uint32_t, 5>>(payload);
    SegmentRecord record{followingBytes, channel, number, skipped, takeBinary<PartPlaces>(payload)};
    SegmentOutline& outline = record.outline;
    outline.count = count;
    outline.first = takeBinary<SamplePoint>(payload);
    outline.last = takeBinary<SamplePoint>(payload);
    outline.timeCode = takeBinary<TimeCode>(payload);
    const std::size_t blocks = SegmentOutline::blockCount(count);
    const std::size_t sums = SegmentOutline::sumCount(count);
    if (count == 0 || count > kSegmentSamples ||
        payload.size() != blocks * sizeof(LevelBlock) + sums * sizeof(Sums)) {
        return invalid();
    }
    outline.blocks = takeArray<LevelBlock>(payload, blocks);
    outline.sums = takeArray<Sums>(payload, sums);
    if (!isConsistent(record)) {
        return invalid();
    }
    return record;
}

std::string SampleRun::chunk() const {
    std::string payload;
    payload.reserve(kHeadBytes + times.size() * kSampleBytes);
    appendBinary(payload, channel);
    appendBinary(payload, first);
    for (std::size_t index = 0; index < times.size(); ++index) {
        appendBinary(payload, SamplePoint{times[index], values[index]});
    }
    return chunkOf({kSamples, payload});
}

Result<SampleRun> SampleRun::decode(std::string_view payload) {
    if (payload.size() < kHeadBytes || (payload.size() - kHeadBytes) % kSampleBytes != 0) {
        return damaged(Text::tr("a chunk ends within a sample"));
    }
    SampleRun run{takeBinary<std::uint32_t>(payload), takeBinary<std::uint64_t>(payload)};
    run.times.reserve(payload.size() / kSampleBytes);
    run.values.reserve(payload.size() / kSampleBytes);
    while (!payload.empty()) {
        run.times.emplace_back(takeBinary<std::int64_t>(payload));
        run.values.push_back(takeBinary<double>(payload));
    }
    return run;
}

Result<> SampleRun::appendTo(Capture& capture) const {
    if (channel >= capture.channels.size()) {
        return damaged(Text::tr("it has samples of a channel that it does not list"));
    }
    Trace& trace = capture.channels[channel].trace;
    if (first != trace.size()) {
        return damaged(Text::tr("samples are missing or repeated"));
    }
    const Nanoseconds earliest = trace.empty() ? -Trace::kTimeLimit : trace.time(trace.size() - 1);
    if (!times.empty() && (times.front() < earliest || !isStorable(times.back()) ||
                           !std::is_sorted(times.begin(), times.end()))) {
        return damaged(Text::tr("a time stamp is out of order or out of range"));
    }
    trace.append(times, values);
    return {};
}

}  // namespace servodesk::capture_format
