#pragma once

#include <memory>

#include "protocols/base/traffic_log.h"
#include "protocols/canopen/sdo_channel.h"

namespace servodesk::canopen {

/// A frame on the bus that is not part of our own SDO transfers.
struct BusFrame {
    CanFrame frame;
    Nanoseconds time{0};
    bool isOurs = false;
};

/// The one owner of a CAN adapter. It lives on the ports' scheduler; other threads reach it by a Network.
class Port {
public:
    using BusFactory = std::function<Result<std::unique_ptr<CanBus>>(int bitrate)>;
    /// How long another's SYNC keeps ours off the bus.
    static constexpr std::chrono::milliseconds kSyncPause{1500};

    Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name, BusFactory makeBus);

    /// Unless it is open at that rate.
    void open(int bitrate, std::function<void(Result<>)> done);
    void transfer(int node, SdoRequest request, SdoChannel::Completion done);
    /// After what is queued for that node.
    void sendInTurn(int node, const CanFrame& frame, const Dispatch& dispatch, SdoChannel::Completion done);
    void sendNow(const CanFrame& frame);
    /// Zero ends it. It pauses while anyone else sends SYNC, as a node would take both for its cycle.
    void produceSync(std::uint16_t id, Nanoseconds period);

    std::function<void(const BusFrame&)> onFrame;
    std::function<void(const Error&)> onLost;

private:
    SdoChannel& channelOf(int node);
    void opened(const Result<>& result);
    void closeWith(const Error& error);
    void send(const CanFrame& frame, bool isRoutine);
    void receive(const CanFrame& frame);
    void tickSync(Nanoseconds due);
    void log(TrafficEntry::Kind kind, const CanFrame& frame, bool isRoutine) const;
    void note(TrafficEntry::Kind kind, std::string text) const;

    Scheduler& scheduler_;
    std::shared_ptr<TrafficLog> traffic_;
    std::string name_;
    BusFactory makeBus_;
    std::unique_ptr<CanBus> bus_;
    int bitrate_ = 0;
    std::optional<Error> closed_;
    std::vector<std::function<void(Result<>)>> opening_;
    std::map<int, SdoChannel> channels_;

    std::uint16_t syncId_ = kSyncId;
    Nanoseconds syncPeriod_{0};
    Nanoseconds syncPausedUntil_{0};
    Timer syncTimer_;
};

}  // namespace servodesk::canopen
