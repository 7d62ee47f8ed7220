#pragma once

#include "protocols/base/signal.h"
#include "protocols/base/task.h"
#include "protocols/canopen/port.h"

namespace servodesk::canopen {

/// A CAN bus as the devices' thread sees it. Destroying it closes the port. Each request is on its way to the
/// port's queue before the call returns.
class Network {
public:
    /// `makeBus` runs on `ports`, and is destroyed there.
    Network(Scheduler& home, Scheduler& ports, std::shared_ptr<TrafficLog> traffic, std::string name,
            int bitrate, Port::BusFactory makeBus);
    ~Network();
    Network(const Network&) = delete;
    Network& operator=(const Network&) = delete;

    Scheduler& scheduler() const { return home_; }
    const std::string& name() const { return name_; }
    int bitrate() const { return bitrate_; }
    /// It holds from the next open().
    void setBitrate(int bitrate) { bitrate_ = bitrate; }

    /// Harmless if it is open. It sends nothing.
    Task<Result<>> open();
    Task<SdoResult<SdoAnswer>> transfer(int node, SdoRequest request);
    /// After what is queued for that node.
    Task<Result<>> sendInTurn(int node, CanFrame frame, Dispatch dispatch);
    void sendNow(const CanFrame& frame);
    /// Ends once every frame that the port has seen so far is `heard`, so that a stall of this thread is not
    /// taken for silence.
    Task<Done> catchUp();

    std::uint16_t syncId() const { return syncId_; }
    void setSyncId(std::uint16_t id);
    /// SYNC goes out for as long as the result is held, at the shortest period that anyone holds.
    [[nodiscard]] Subscription produceSync(Nanoseconds period);
    bool producesSync() const { return !syncPeriods_.empty(); }
    /// Within the last moment.
    bool hearsForeignSync() const;
    /// Of all that were heard, ours too.
    std::uint64_t syncCount() const { return syncCount_; }

    /// The last heartbeat or boot-up of each node that has sent one.
    struct Sign {
        NmtState state = NmtState::BootUp;
        Nanoseconds time{0};
        std::optional<Nanoseconds> bootedAt;
    };
    const std::map<int, Sign>& signs() const { return signs_; }

    Signal<const BusFrame&> heard;
    /// The adapter has gone away.
    Signal<const Error&> lost;

private:
    void onPort(std::function<void(Port&)> action);
    template <class T>
    std::function<void(T)> atHome(std::function<void(T)> handler) const;
    void hear(const BusFrame& news);
    void applySync();

    Scheduler& home_;
    Scheduler& ports_;
    std::string name_;
    int bitrate_;
    std::shared_ptr<std::unique_ptr<Port>> port_ = std::make_shared<std::unique_ptr<Port>>();
    /// Expires with this, for what is still posted.
    std::shared_ptr<Network*> self_ = std::make_shared<Network*>(this);

    std::uint16_t syncId_ = kSyncId;
    std::vector<std::weak_ptr<Nanoseconds>> syncPeriods_;
    std::optional<Nanoseconds> foreignSyncAt_;
    std::uint64_t syncCount_ = 0;
    std::map<int, Sign> signs_;
};

}  // namespace servodesk::canopen
