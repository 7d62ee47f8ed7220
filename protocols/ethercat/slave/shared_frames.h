#pragma once

#include <deque>

#include "protocols/ethercat/wire/datagram_port.h"

namespace servodesk::ethercat {

/// Lets procedures that run side by side share frames, so that many slaves take as many round trips as one.
/// It must outlive them.
class SharedFrames final : public DatagramPort {
public:
    explicit SharedFrames(DatagramPort& port) : port_(port) {}

    Scheduler& scheduler() const override { return port_.scheduler(); }
    Task<Result<std::vector<Datagram>>> transact(std::vector<Datagram> datagrams) override;

private:
    using Reply = Result<std::vector<Datagram>>;
    struct Share {
        std::vector<Datagram> datagrams;
        std::function<void(Reply)> resolve;
    };

    void sendSoon();
    void sendFrames();
    void handOut(const std::vector<Share>& shares, const Reply& reply);

    DatagramPort& port_;
    std::deque<Share> waiting_;
    std::size_t framesOut_ = 0;
    Timer timer_{port_.scheduler()};
    TaskScope frames_;
};

}  // namespace servodesk::ethercat
