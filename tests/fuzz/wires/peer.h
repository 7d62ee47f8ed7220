#pragma once

#include "protocols/base/queued_port.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/datagram_link.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {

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

}  // namespace servodesk::fuzz
