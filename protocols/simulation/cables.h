#pragma once

#include "protocols/base/signal.h"
#include "protocols/simulation/wire.h"

namespace servodesk::sim {

/// The drive's side of the in-process cables. The cables keep it alive.
class CableSocket {
public:
    explicit CableSocket(Scheduler& scheduler) : scheduler_(scheduler) {}
    virtual ~CableSocket() = default;
    CableSocket(const CableSocket&) = delete;
    CableSocket& operator=(const CableSocket&) = delete;

    virtual void receive(std::span<const std::uint8_t> bytes, int baud,
                         const ReplyPath<Bytes>::Sink& sink) = 0;
    virtual void receive(const CanFrame& frame, int bitrate, const ReplyPath<CanFrame>::Sink& sink) = 0;

    Scheduler& scheduler() const { return scheduler_; }
    bool isPlugged() const { return isPlugged_; }
    void setPlugged(bool plugged);
    [[nodiscard]] Subscription whenUnplugged(std::function<void()> handler);

private:
    Scheduler& scheduler_;
    bool isPlugged_ = true;
    Signal<> unplugged_;
};

std::unique_ptr<ByteStream> makeSerialCable(std::shared_ptr<CableSocket> socket);
std::unique_ptr<CanBus> makeCanCable(std::shared_ptr<CableSocket> socket, int bitrate);

}  // namespace servodesk::sim
