#pragma once

#include <deque>
#include <map>

#include "app/canopen/networks.h"
#include "app/objects/object_link.h"
#include "protocols/canopen/node_watch.h"
#include "protocols/canopen/pdo_watch.h"

namespace servodesk::canopen {

/// A node on CAN. In Observe it sends SDO reads and nothing else.
class CanLink final : public ObjectLink {
public:
    static constexpr std::chrono::milliseconds kShortestSyncPeriod{1};
    static constexpr std::chrono::milliseconds kLongestSyncPeriod{1000};
    static constexpr std::chrono::seconds kLongestBoot{3};

    struct LoggedEmergency {
        std::string time;  ///< of day
        Emergency emergency;
    };

    /// Null for a device on another link.
    static CanLink* of(const Device& device);

    CanLink(const DeviceAddress& address, BusSettings settings, std::shared_ptr<SharedBus> bus,
            Subscription claim);
    ~CanLink() override;

    Task<Result<>> sendStorageCommand(StorageCommand command, Dispatch dispatch) override;
    Task<Result<>> moveTo(DeviceAddress address) override;
    Task<std::optional<bool>> answersAt(DeviceAddress address) override;
    Sampler* sampler() override { return sampler_.get(); }

    bool isOnCan() const override { return true; }
    Result<> checkFreeToCommand() const override { return {}; }
    Task<Result<>> checkNoOtherController() override;
    Task<Result<>> setOperational(bool isOperational) override;
    std::optional<bool> isOperational() const override;
    Task<Result<>> sendSync(Dispatch dispatch) override;
    Subscription sendHeartbeats(Nanoseconds period) override;
    int hostNode() const override { return settings_.hostNode; }

    const SharedBus& bus() const { return *bus_; }
    Network& network() const { return *bus_->network; }
    /// Whether the node has 0x1017. Absent until it has been asked.
    std::optional<bool> hasHeartbeat() const { return hasHeartbeat_; }
    NodeWatch& node() { return node_; }
    PdoWatch& pdos() { return pdos_; }
    Task<Result<>> learnPdos() { return pdos_.learn(transferFunction()); }

    /// Stop and the resets would leave a moving axis where our own Stop cannot reach it.
    static bool needsPowerOff(NmtCommand command) {
        return command != NmtCommand::Start && command != NmtCommand::PreOperational;
    }
    /// It needs control, and perhaps the power stage off. It ends once the node has confirmed
    /// the state by its heartbeat, if it has one, or has booted; a node that is late to boot is no error.
    Task<Result<>> sendNmt(NmtCommand command);
    /// For a node that answers no SDO, so that no control can be taken: the script that asks is the control.
    Task<Result<>> sendNmtUnchecked(NmtCommand command, Dispatch dispatch);

    /// Of the SYNC that the user has switched on. It ends with control.
    std::optional<Nanoseconds> syncPeriod() const {
        return sync_ ? std::optional(syncPeriod_) : std::nullopt;
    }
    Result<> startSync(Nanoseconds period);
    void stopSync();
    Result<> checkMaySync() const;
    /// Somebody sends receive PDOs to some node, which a SYNC of ours could put into effect.
    bool hearsReceivePdos() const;

    /// The latest 200, oldest first.
    const std::deque<LoggedEmergency>& emergencies() const { return emergencies_; }
    void clearEmergencies();

    /// syncPeriod() or emergencies().
    Signal<> changed;

private:
    Task<Result<bool>> reach(DeviceAddress address) override;
    Task<SdoResult<SdoAnswer>> transfer(SdoRequest request) override;
    Task<Result<Identity>> finishConnecting(DriveFacts facts) override;
    std::optional<int> canNode() const override { return settings_.node; }
    void noteWritten(const ObjectAddress& address, const Bytes& data) override;

    void useCommunicationObject(std::uint16_t index, std::optional<std::uint32_t> value);
    Task<Result<>> awaitState(NmtState wanted);
    Task<Done> awaitBootUp(Nanoseconds since);
    bool hasJustHeard(std::uint16_t id) const;
    void noteBootUp();
    void noteEmergency(const Emergency& emergency);
    void loseContact(Cause cause, const std::string& why);

    BusSettings settings_;
    std::shared_ptr<SharedBus> bus_;
    Subscription claim_;
    NodeWatch node_;
    PdoWatch pdos_;
    /// It was stopped when we connected, so it has not said who it is.
    bool isUnidentified_ = false;
    bool expectsBootUp_ = false;
    bool hasToldOfRival_ = false;
    /// When another station last sent each identifier that a PDO may have.
    std::map<std::uint16_t, Nanoseconds> pdoHeardAt_;
    std::optional<bool> hasHeartbeat_;
    Subscription sync_;
    Nanoseconds syncPeriod_{0};
    Subscription controlWatch_;
    std::deque<LoggedEmergency> emergencies_;
    std::vector<Subscription> subscriptions_;
    std::unique_ptr<Sampler> sampler_;
};

}  // namespace servodesk::canopen
