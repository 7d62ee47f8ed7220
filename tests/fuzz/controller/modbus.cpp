#include "app/files/text_decoding.h"
#include "app/modbus/variables.h"
#include "protocols/modbus/port.h"
#include "protocols/modbus/responder.h"
#include "protocols/modbus/tcp_stream.h"
#include "tests/fuzz/controller/feeds.h"
#include "tests/fuzz/wires/peer.h"

namespace servodesk::fuzz {
namespace {

void serve(const modbus::Layout& layout, const Bytes& pdu) {
    modbus::Responder responder(layout);
    const std::variant<core::Batch, Bytes> examined = responder.examine(pdu);
    if (const auto* batch = std::get_if<core::Batch>(&examined)) {
        const auto isData = [](const core::Register& place) {
            return place.memory == core::Memory::Data && place.isInsideMemory();
        };
        require(std::ranges::all_of(batch->reads, isData) &&
                    std::ranges::all_of(batch->writes, isData, &core::Write::where),
                "a client reaches TGM_Data alone");
        const Bytes reply = responder.reply(pdu, std::vector<double>(batch->reads.size(), 0xFFFF));
        require(reply.at(0) == pdu[0], "a request that was taken is not refused afterwards");
        require(modbus::encode(modbus::Frame{.pdu = reply}).size() <= modbus::kLongestFrameBytes,
                "a reply fits a frame");
    }
}

/// The layout and a client's request, and then frames. Each is taken for a request, and for that one's reply.
void tryModbusFrames(Input& input) {
    const modbus::Layout layout{input.word(), 1U + input.byte() % 8U, 1U + input.byte() % 8U};
    const modbus::Access access{static_cast<modbus::Table>(1 + input.byte() % 4), 0,
                                static_cast<std::uint16_t>(1 + input.byte() % 125)};
    Bytes stream = input.rest();
    for (auto frame = modbus::takeFrame(stream); frame && *frame; frame = modbus::takeFrame(stream)) {
        const Bytes& pdu = (*frame)->pdu;
        serve(layout, pdu);
        const Result<modbus::Reply> reply = modbus::decodeReply(access, pdu);
        require(!reply || reply->exception != 0 || reply->values.size() == access.count,
                "a reply has the values that were asked for");
    }
}

void tryModbusClient(std::string_view bytes) {
    Peer peer{Input(bytes)};
    modbus::Port port(peer.clock, std::make_shared<TrafficLog>(), "fuzz", 1,
                      std::make_unique<PeerLine>(peer));
    for (int count = 0; count < 8 && !peer.input.atEnd(); ++count) {
        const Result<modbus::Answer> answer =
            ask(peer, port, {.access = {.count = 2}, .isIdentification = true});
        require(!answer || answer->reply.exception != 0 || answer->reply.values.size() == 2,
                "a client gets the values that it asked for");
    }
}

void tryVariable(const modbus::Variable& variable) {
    for (const int word : {0x0000, 0x7F80, 0x8000, 0xFFFF}) {
        const Value value =
            variable.valueOf(std::vector(variable.wordCount, static_cast<std::uint16_t>(word)));
        std::ignore = variable.parameter.displayWithUnit(value);
        std::ignore = variable.wordsOf(value);
    }
}

}  // namespace

void feedModbus(std::string_view bytes) {
    Input input(bytes);
    tryModbusFrames(input);
    tryModbusClient(bytes);
    const std::string text = decodeText(bytes).value_or("");
    std::ignore = modbus::TcpPeer::parse(text);
    std::ignore = modbus::parseRawVariable(text).map(tryVariable);
    if (const auto variables = modbus::parseVariableRows(text).and_then(modbus::variablesOf)) {
        std::ranges::for_each(*variables, tryVariable);
    }
}

}  // namespace servodesk::fuzz
