#pragma once

#include "protocols/tga/can_codec.h"
#include "protocols/tga/port.h"

namespace servodesk::tga {

/// The TGA's CAN profile, for all nodes on one adapter.
class CanPort final : public Port {
public:
    /// How the adapter is opened anew when a drive is to be identified at another rate than `bitrate`.
    struct Rates {
        int bitrate;
        std::function<Result<std::unique_ptr<CanBus>>(int bitrate)> makeBus;
    };

    CanPort(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
            std::unique_ptr<CanBus> bus, Rates rates = {});
    ~CanPort() override { abandonWork(); }

private:
    struct Exchange {
        Request request;
        CanFrame sent;
        std::function<void(Result<CanFrame>)> resolve;
    };

    Task<Attempt> attempt(Request request, bool isRepeat) override;
    void adopt(std::unique_ptr<CanBus> bus);
    Task<Result<>> open();
    Task<Result<Answer>> identify(Request request);
    Task<Result<Answer>> transfer(Request request);
    Task<Result<CanFrame>> exchange(Request request);
    void receive(const CanFrame& frame);
    void endExchange(Result<CanFrame> outcome);
    Result<Answer> toAnswer(const Request& request, const CanFrame& frame) const;

    std::unique_ptr<CanBus> bus_;
    Rates rates_;
    bool isOpen_ = false;
    Error closedReason_;
    std::map<int, WordPlace> wordPlaces_;  // by node
    std::optional<Exchange> exchange_;
};

}  // namespace servodesk::tga
