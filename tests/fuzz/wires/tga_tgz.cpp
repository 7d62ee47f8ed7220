#include "protocols/tga/can_port.h"
#include "protocols/tga/extras.h"
#include "protocols/tga/serial_port.h"
#include "protocols/tgz/port.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {
namespace {

/// The other end of a link: it answers each request from the input.
struct Peer {
    /// Up to three times, each after a delay of its own.
    template <class Take, class Deliver>
    void answer(const Take& take, const Deliver& deliver) {
        for (int count = input.byte() % 4; count > 0; --count) {
            const Nanoseconds due = clock.now() + std::chrono::milliseconds(input.byte());
            clock.at(due, [this, deliver, reply = take(input)] {
                if (isListenedTo) {
                    deliver(reply);
                }
            });
        }
    }

    Input input;
    bool isListenedTo = true;
    VirtualScheduler clock;
};

class PeerLine final : public ByteStream {
public:
    explicit PeerLine(Peer& peer) : peer_(peer) {}
    ~PeerLine() override { peer_.isListenedTo = false; }
    Result<> open(int /*baud*/) override { return {}; }
    void close() override {}
    Result<> setBaud(int /*baud*/) override { return {}; }
    void write(std::span<const std::uint8_t> /*bytes*/) override {
        peer_.answer(std::mem_fn(&Input::piece), [this](const Bytes& bytes) { onBytes(bytes); });
    }

private:
    Peer& peer_;
};

class PeerBus final : public CanBus {
public:
    explicit PeerBus(Peer& peer) : peer_(peer) {}
    ~PeerBus() override { peer_.isListenedTo = false; }
    void open(std::function<void(Result<>)> done) override { done({}); }
    void close() override {}
    void send(const CanFrame& /*frame*/) override {
        peer_.answer(takeCanFrame, [this](const CanFrame& frame) { onFrame(frame); });
    }

private:
    Peer& peer_;
};

class PeerSocket final : public DatagramLink {
public:
    explicit PeerSocket(Peer& peer) : peer_(peer) {}
    ~PeerSocket() override { peer_.isListenedTo = false; }
    Result<> open() override { return {}; }
    void close() override {}
    void send(std::span<const std::uint8_t> /*datagram*/) override {
        peer_.answer([](Input& input) { return input.bytes(input.word()); },
                     [this](const Bytes& bytes) { onDatagram(bytes); });
    }

private:
    Peer& peer_;
};

template <class Request, class Answer>
Result<Answer> ask(Peer& peer, QueuedPort<Request, Answer>& port, Request request) {
    std::optional<Result<Answer>> result;
    port.submit(std::move(request), [&result](Result<Answer> answer) { result = std::move(answer); });
    require(peer.clock.advanceUntil([&result] { return result.has_value(); }, std::chrono::minutes(1)),
            "a request ends");
    return *result;
}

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

}  // namespace

void feedTgaOrTgz(std::string_view bytes) {
    Peer peer{Input(bytes)};
    const auto traffic = std::make_shared<TrafficLog>();
    const int choice = peer.input.byte() % 4;
    if (choice < 2) {
        tga::SerialPort port(peer.clock, traffic, "fuzz", std::make_unique<PeerLine>(peer), std::nullopt);
        askTga(peer, port, tga::infoRequest(choice == 1));
    } else if (choice == 2) {
        tga::CanPort port(peer.clock, traffic, "fuzz", std::make_unique<PeerBus>(peer));
        askTga(peer, port, {.kind = tga::Request::Kind::Monitor, .node = 1});
    } else {
        tgz::Port port(peer.clock, traffic, "fuzz", std::make_unique<PeerSocket>(peer));
        askTgz(peer, port);
    }
}

}  // namespace servodesk::fuzz
