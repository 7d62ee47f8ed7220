#pragma once

#include "protocols/base/queued_port.h"
#include "protocols/modbus/frames.h"

namespace servodesk::modbus {

/// The oscilloscope's requests are no closer than this: it is not published how many a controller stands.
constexpr Nanoseconds kSamplePeriod = std::chrono::milliseconds(2);

struct Request {
    Access access;
    Dispatch dispatch;
    /// Its answer ends a link failure.
    bool isIdentification = false;

    // A port leads to one unit.
    int node = 0;
    bool isProbe = false;

    bool writes() const { return !access.written.empty(); }
    bool identifies() const { return isIdentification; }
};

struct Answer {
    Reply reply;
    /// Halfway between the request and the reply.
    Nanoseconds time{0};
    bool wasRetried = false;
};

inline std::string describe(const Request& request) {
    return describe(request.access);
}

/// A client's connection. After any doubt it connects afresh, so that no late reply passes for a new one.
class Port final : public QueuedPort<Request, Answer> {
public:
    Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name, std::uint8_t unit,
         std::unique_ptr<ByteStream> stream);
    ~Port() override;

private:
    Task<Attempt> attempt(Request request, bool isRepeat) override;
    void receive(std::span<const std::uint8_t> bytes);
    void end(Result<Frame> outcome);

    std::uint8_t unit_;
    std::unique_ptr<ByteStream> stream_;
    bool isOpen_ = false;
    Bytes input_;
    std::uint16_t transaction_ = 0;
    /// Null while no reply is due.
    std::function<void(Result<Frame>)> resolve_;
    Nanoseconds nextSampleAt_{0};
    Timer timeout_;
};

using PortHandle = RemotePort<Port, Request, Answer>;

}  // namespace servodesk::modbus
