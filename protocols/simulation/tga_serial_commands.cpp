#include "protocols/simulation/tga_serial_commands.h"

#include <string_view>

namespace servodesk::sim {
namespace {

using tga::Command;
using tga::Status;

/// A block command starts with a size in bytes and an address.
constexpr std::size_t kBlockHeadBytes = 3;

Address addressIn(std::span<const std::uint8_t> data) {
    return static_cast<Address>(tga::readLittleEndian(data.first(2)));
}

/// True if the head is sound and `copies` blocks of its size follow.
bool isWholeBlockCommand(std::span<const std::uint8_t> data, std::size_t copies) {
    return !data.empty() && data[0] != 0 && data[0] % 2 == 0 &&
           data.size() == kBlockHeadBytes + copies * data[0];
}

}  // namespace

Bytes replyOf(Status status, Bytes data) {
    data.insert(data.begin(), static_cast<std::uint8_t>(status));
    return data;
}

Bytes TgaSerialCommands::execute(Command command, std::span<const std::uint8_t> data) {
    if (!knows(command)) {
        return replyOf(Status::UnknownCommand);
    }
    switch (command) {
        case Command::ReadWord: return replyOf(Status::Ok, drive_.read({addressIn(data), 1}));
        case Command::ReadDword: return replyOf(Status::Ok, drive_.read({addressIn(data), 2}));
        case Command::Write: return replyOf(write(data, false));
        case Command::WriteMasked: return replyOf(write(data, true));
        case Command::ReadBlock: return readBlock(data);
        case Command::Info:
        case Command::BriefInfo: return replyOf(Status::Ok, info());
        case Command::SetUpScope: return replyOf(setUpScope(data));
        case Command::ReadScope: return readScope();
        case Command::SetUpRecorder: return replyOf(setUpRecorder(data));
        case Command::StartRecorder: return replyOf(drive_.firmware().recorder().start());
        case Command::TriggerRecorder: return replyOf(drive_.firmware().recorder().trigger());
        case Command::RecorderState: return replyOf(drive_.firmware().recorder().state());
        case Command::RecorderBuffer: return recorderBuffer();
    }
    return replyOf(Status::UnknownCommand);
}

bool TgaSerialCommands::knows(Command command) const {
    const TgaOptions& options = drive_.options();
    const TgaExtras extras = options.strict ? TgaExtras::None : options.extras;
    switch (command) {
        case Command::ReadWord:
        case Command::ReadDword:
        case Command::Write: return true;
        case Command::Info: return extras >= TgaExtras::BlockRead && !options.briefInfo;
        case Command::BriefInfo: return extras >= TgaExtras::BlockRead && options.briefInfo;
        case Command::ReadBlock:
        case Command::WriteMasked: return extras >= TgaExtras::BlockRead;
        case Command::SetUpScope:
        case Command::ReadScope: return extras >= TgaExtras::Scope;
        default: return extras >= TgaExtras::Recorder;
    }
}

Bytes TgaSerialCommands::readBlock(std::span<const std::uint8_t> data) {
    if (!isWholeBlockCommand(data, 0)) {
        return replyOf(Status::BadSize);
    }
    if (data[0] > drive_.options().bufferBytes) {
        return replyOf(Status::ReplyTooBig);
    }
    return replyOf(Status::Ok, drive_.read({addressIn(data.subspan(1)), data[0] / 2}));
}

Status TgaSerialCommands::write(std::span<const std::uint8_t> data, bool isMasked) {
    if (!isWholeBlockCommand(data, isMasked ? 2 : 1)) {
        return Status::BadSize;
    }
    const Address at = addressIn(data.subspan(1));
    const auto given = data.subspan(kBlockHeadBytes, data[0]);
    Bytes bytes(given.begin(), given.end());
    if (isMasked) {
        const auto mask = data.last(bytes.size());
        for (std::size_t index = 0; index < bytes.size(); ++index) {
            const int old = drive_.peek(static_cast<Address>(at + index / 2)) >> (8 * (index % 2));
            bytes[index] = static_cast<std::uint8_t>((bytes[index] & mask[index]) | (old & ~mask[index]));
        }
    }
    drive_.write(at, bytes);
    return Status::Ok;
}

Status TgaSerialCommands::setUpScope(std::span<const std::uint8_t> data) {
    const auto channels = parseChannelList(data);
    scope_ = channels.value_or(std::vector<AddressRange>());
    return channels ? Status::Ok : channels.error();
}

Bytes TgaSerialCommands::readScope() {
    Bytes reply = replyOf(scope_.empty() ? Status::NotSetUp : Status::Ok);
    for (const AddressRange channel : scope_) {
        const Bytes value = drive_.read(channel);
        reply.insert(reply.end(), value.begin(), value.end());
    }
    return reply;
}

Status TgaSerialCommands::setUpRecorder(std::span<const std::uint8_t> data) {
    TgaRecorder& recorder = drive_.firmware().recorder();
    const Status status = recorder.setUp(data);
    return status == Status::Ok && drive_.options().recorderArmsAtSetUp ? recorder.start() : status;
}

Bytes TgaSerialCommands::recorderBuffer() {
    const TgaRecorder& recorder = drive_.firmware().recorder();
    if (recorder.state() != Status::RecorderDone) {
        return replyOf(recorder.state() == Status::NotSetUp ? Status::NotSetUp : Status::Busy);
    }
    Bytes reply = replyOf(Status::Ok);
    tga::appendLittleEndian(reply, address::kRecorderBuffer, 2);
    tga::appendLittleEndian(reply, static_cast<std::uint32_t>(recorder.oldestSample()), 2);
    return reply;
}

Bytes TgaSerialCommands::info() const {
    const TgaOptions& options = drive_.options();
    // Protocol 3, little-endian, 16-bit words, driver 2.0.
    Bytes data{3, 0, 2, 2, 0, options.bufferBytes};
    if (options.briefInfo) {
        return data;
    }
    // The top two bits of the time base give its unit.
    constexpr std::uint32_t kInMicroseconds = 0x8000;
    constexpr std::uint32_t kTimeBase = kInMicroseconds | kTgaCycle / std::chrono::microseconds(1);
    const bool records = options.extras == TgaExtras::Recorder;
    tga::appendLittleEndian(data, records ? TgaRecorder::kBufferBytes : 0, 2);
    tga::appendLittleEndian(data, records ? kTimeBase : 0, 2);
    constexpr std::size_t kTextBytes = 25;
    const std::size_t end = data.size() + kTextBytes;
    for (const char letter : std::string_view("ServoDesk simulated TGA")) {
        data.push_back(static_cast<std::uint8_t>(letter));
    }
    data.resize(end);
    return data;
}

}  // namespace servodesk::sim
