#include "protocols/simulation/cables.h"

#include "protocols/base/text.h"
#include "protocols/transports/handlers.h"

namespace servodesk::sim {
namespace {

Error unpluggedError() {
    return {Cause::PortLost, Text::tr("The cable to the simulated drive is unplugged.")};
}

/// What both kinds of cable share: being open, and being lost.
class CableEnd {
public:
    CableEnd(std::shared_ptr<CableSocket> socket, const std::function<void(const Error&)>& onLost)
        : socket_(std::move(socket)), onLost_(onLost), lossReport_(socket_->scheduler()) {}

    Result<> open() {
        close();
        if (!socket_->isPlugged()) {
            return fail(unpluggedError());
        }
        session_ = std::make_shared<bool>();
        unplugWatch_ = socket_->whenUnplugged([this] {
            close();
            lossReport_.start(Nanoseconds(0), [this] { callHandler(onLost_, unpluggedError()); });
        });
        return {};
    }

    void close() {
        session_.reset();
        unplugWatch_.reset();
        lossReport_.stop();
    }

    /// The reply goes to `handler`, unless this end has been closed in the meantime.
    template <class Request, class Handler>
    void send(const Request& request, int rate, const Handler& handler) {
        if (session_) {
            socket_->receive(request, rate, [session = std::weak_ptr(session_), &handler](const auto& reply) {
                if (!session.expired()) {
                    callHandler(handler, reply);
                }
            });
        }
    }

private:
    std::shared_ptr<CableSocket> socket_;
    const std::function<void(const Error&)>& onLost_;
    /// Exists while open.
    std::shared_ptr<bool> session_;
    Subscription unplugWatch_;
    Timer lossReport_;
};

class SerialCable final : public ByteStream {
public:
    explicit SerialCable(std::shared_ptr<CableSocket> socket) : end_(std::move(socket), onLost) {}

    Result<> open(int baud) override {
        baud_ = baud;
        return end_.open();
    }
    void close() override { end_.close(); }
    Result<> setBaud(int baud) override {
        baud_ = baud;
        return {};
    }
    void write(std::span<const std::uint8_t> bytes) override { end_.send(bytes, baud_, onBytes); }

private:
    CableEnd end_;
    int baud_ = 0;
};

class CanCable final : public CanBus {
public:
    CanCable(std::shared_ptr<CableSocket> socket, int bitrate)
        : end_(std::move(socket), onLost), bitrate_(bitrate) {}

    void open(std::function<void(Result<>)> done) override { done(end_.open()); }
    void close() override { end_.close(); }
    void send(const CanFrame& frame) override { end_.send(frame, bitrate_, onFrame); }

private:
    CableEnd end_;
    int bitrate_;
};

}  // namespace

void CableSocket::setPlugged(bool plugged) {
    isPlugged_ = plugged;
    if (!plugged) {
        unplugged_.notify();
    }
}

Subscription CableSocket::whenUnplugged(std::function<void()> handler) {
    return unplugged_.connect(std::move(handler));
}

std::unique_ptr<ByteStream> makeSerialCable(std::shared_ptr<CableSocket> socket) {
    return std::make_unique<SerialCable>(std::move(socket));
}

std::unique_ptr<CanBus> makeCanCable(std::shared_ptr<CableSocket> socket, int bitrate) {
    return std::make_unique<CanCable>(std::move(socket), bitrate);
}

}  // namespace servodesk::sim
