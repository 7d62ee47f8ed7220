#include "app/tgz/tgz_dictionary.h"
#include "protocols/tga/can_port.h"
#include "protocols/tga/extras.h"
#include "protocols/tga/serial_port.h"
#include "protocols/tgz/port.h"
#include "protocols/tgz/read_plan.h"
#include "tests/fuzz/wires/peer.h"

namespace servodesk::fuzz {
namespace {

void askTga(Peer& peer, tga::Port& port, const tga::Request& special) {
    using Kind = tga::Request::Kind;
    const std::array requests{tga::Request{.kind = Kind::Identify, .node = 1},
                              tga::Request{.kind = Kind::Read, .node = 1, .address = 0x196, .sizeBytes = 4},
                              tga::Request{.kind = Kind::Read, .node = 1, .address = 0x1A6},
                              tga::Request{.kind = Kind::Write, .node = 1, .address = 0x1A6, .value = 0x2B},
                              special};
    while (!peer.input.atEnd()) {
        const tga::Request& request = requests[peer.input.byte() % requests.size()];
        const Result<tga::Answer> answer = ask(peer, port, request);
        if (!answer || tga::isError(answer->status)) {
            continue;
        }
        if (request.kind == Kind::Read) {
            require(answer->data.size() == request.sizeBytes, "a value has the size that was asked for");
        } else if (request.kind == Kind::Extra) {
            std::ignore = tga::decodeInfo(answer->data);
        } else if (request.kind == Kind::Monitor) {
            std::ignore = tga::decodeMonitoring(answer->data);
        }
    }
}

void askTgz(Peer& peer, tgz::Port& port) {
    using tgz::Command;
    const std::vector<std::vector<Command>> requests{{Command::read(0x0303)},
                                                     {Command::read(0x1310, 3), Command::write(0x0303, {7})},
                                                     {Command::write(0x0303, {1, 2}), Command::read(0x0303)},
                                                     {{.operation = tgz::Operation::ReadScope, .count = 2}},
                                                     {{.operation = tgz::Operation::ReadMessages}}};
    while (!peer.input.atEnd()) {
        const std::vector<Command>& commands = requests[peer.input.byte() % requests.size()];
        const Result<tgz::Answer> answer = ask(peer, port, {.commands = commands, .isIdentification = true});
        for (std::size_t at = 0; answer && at < answer->outcomes.size(); ++at) {
            const tgz::Outcome& outcome = answer->outcomes[at];
            require(outcome.done <= commands.at(at).count && outcome.values.size() <= commands[at].count,
                    "no more is done than was asked for");
        }
    }
}

/// Who the drive is, as a link finds it out.
void identifyTgz(Peer& peer, tgz::Port& port) {
    tgz::ReadPlan plan({{0x0000, 5}, {0x0005, 6}, {0x0303}, {0x1310, 2}});
    std::vector<std::vector<std::uint32_t>> spans(4);
    for (std::vector<tgz::Command> commands = plan.next(); !commands.empty(); commands = plan.next()) {
        const Result<tgz::Answer> answer = ask(peer, port, {.commands = commands, .isIdentification = true});
        if (!answer) {
            break;
        }
        for (const auto& [span, answered] : plan.take(answer->outcomes)) {
            spans.at(span) = answered.values;
        }
    }
    if (spans[0].size() == 5 && spans[1].size() == 6) {
        require(isUtf8(tgz::firmwareText(spans[0], spans[1])), "a firmware's text is UTF-8");
        require(isUtf8(tgz::makeDictionary({.typeRegisters = spans[0]}).value().model), "a model is UTF-8");
    }
}

}  // namespace

void feedTgaOrTgz(std::string_view bytes) {
    Peer peer{Input(bytes)};
    const auto traffic = std::make_shared<TrafficLog>();
    const int choice = peer.input.byte() % 5;
    if (choice < 2) {
        tga::SerialPort port(peer.clock, traffic, "fuzz", std::make_unique<PeerLine>(peer), std::nullopt);
        askTga(peer, port, tga::infoRequest(choice == 1));
    } else if (choice == 2) {
        tga::CanPort port(peer.clock, traffic, "fuzz", std::make_unique<PeerBus>(peer));
        askTga(peer, port, {.kind = tga::Request::Kind::Monitor, .node = 1});
    } else {
        tgz::Port port(peer.clock, traffic, "fuzz", std::make_unique<PeerSocket>(peer));
        (choice == 3 ? askTgz : identifyTgz)(peer, port);
    }
}

}  // namespace servodesk::fuzz
