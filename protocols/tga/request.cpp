#include "protocols/tga/request.h"

#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

std::string describeExtra(Command command) {
    switch (command) {
        case Command::ReadBlock: return Text::tr("block read");
        case Command::SetUpScope: return Text::tr("scope set-up");
        case Command::ReadScope: return Text::tr("scope read");
        case Command::SetUpRecorder: return Text::tr("recorder set-up");
        case Command::StartRecorder: return Text::tr("recorder start");
        case Command::TriggerRecorder: return Text::tr("recorder trigger");
        case Command::RecorderState: return Text::tr("recorder state");
        case Command::RecorderBuffer: return Text::tr("recorder buffer");
        case Command::Info: return Text::tr("board information");
        case Command::BriefInfo: return Text::tr("brief board information");
        default: return formatHex(static_cast<std::uint8_t>(command), 2);
    }
}

std::string describeAction(const Request& request) {
    const std::string address = formatHex(request.address, 4);
    const bool isWord = request.sizeBytes == 2;
    switch (request.kind) {
        case Request::Kind::Identify: return Text::tr("identify");
        case Request::Kind::Read:
            return (isWord ? Text::tr("read word %1") : Text::tr("read dword %1")).arg(address);
        case Request::Kind::Write:
            return (isWord ? Text::tr("write word %1 = %2") : Text::tr("write dword %1 = %2"))
                .arg(address, isWord ? formatHex(request.value & 0xFFFFU, 4) : formatHex(request.value, 8));
        case Request::Kind::Monitor: return Text::tr("monitoring request");
        case Request::Kind::Extra: return describeExtra(request.command);
    }
    return {};
}

}  // namespace

std::string describe(const Request& request) {
    const std::string action = describeAction(request);
    return request.subject.empty() ? action : action + " (" + request.subject + ")";
}

}  // namespace servodesk::tga
