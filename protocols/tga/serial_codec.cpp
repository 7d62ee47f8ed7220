#include "protocols/tga/serial_codec.h"

#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

/// Commands from here up have a fixed length, and so no length byte.
constexpr std::uint8_t kFirstFastCommand = 0xC0;

Bytes commandFrame(Command command, const Bytes& data) {
    Bytes body{static_cast<std::uint8_t>(command)};
    if (body.front() < kFirstFastCommand) {
        body.push_back(static_cast<std::uint8_t>(data.size()));
    }
    for (const std::uint8_t byte : data) {
        body.push_back(byte);
    }
    return frame(body);
}

}  // namespace

Bytes encodeSerial(const Request& request) {
    if (request.kind == Request::Kind::Extra) {
        return commandFrame(request.command, request.data);
    }
    Bytes data;
    if (request.kind == Request::Kind::Write) {
        data.push_back(static_cast<std::uint8_t>(request.sizeBytes));
        appendLittleEndian(data, request.address, 2);
        appendLittleEndian(data, request.value, request.sizeBytes);
        return commandFrame(Command::Write, data);
    }
    appendLittleEndian(data, request.address, 2);
    return commandFrame(request.sizeBytes == 2 ? Command::ReadWord : Command::ReadDword, data);
}

std::size_t replySize(const Request& request) {
    return request.kind == Request::Kind::Write ? 0 : request.sizeBytes;
}

std::string describe(Status status) {
    switch (status) {
        case Status::Ok: return Text::tr("OK");
        case Status::RecorderRunning: return Text::tr("recorder running");
        case Status::RecorderDone: return Text::tr("recorder done");
        case Status::UnknownCommand: return Text::tr("unknown command");
        case Status::BadChecksum: return Text::tr("the request arrived with a wrong checksum");
        case Status::TooLong: return Text::tr("the request is too long");
        case Status::ReplyTooBig: return Text::tr("the reply would be too big");
        case Status::BadCount: return Text::tr("bad count");
        case Status::BadSize: return Text::tr("bad size");
        case Status::Busy: return Text::tr("busy");
        case Status::NotSetUp: return Text::tr("not set up");
    }
    return Text::tr("unknown status %1").arg(formatHex(static_cast<std::uint8_t>(status), 2));
}

void ReplyReader::feed(std::uint8_t byte) {
    const Unstuffer::Kind kind = unstuffer_.feed(byte);
    if (kind == Unstuffer::Kind::First) {
        body_.assign(1, byte);
        ++framesBegun_;
    } else if (kind == Unstuffer::Kind::Next && hasBegun()) {
        body_.push_back(byte);
    }
}

void ReplyReader::dropFrame() {
    body_.clear();
}

bool ReplyReader::isComplete(std::size_t dataSize) const {
    return hasBegun() && body_.size() == 2 + (isError(static_cast<Status>(body_.front())) ? 0 : dataSize);
}

std::optional<Reply> ReplyReader::reply() const {
    if (!checksumHolds(body_)) {
        return std::nullopt;
    }
    return Reply{static_cast<Status>(body_.front()), Bytes(body_.begin() + 1, body_.end() - 1)};
}

}  // namespace servodesk::tga
