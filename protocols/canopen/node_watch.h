#pragma once

#include "protocols/canopen/network.h"

namespace servodesk::canopen {

/// What one node says without being asked. It only listens.
class NodeWatch {
public:
    NodeWatch(Network& network, int node);

    int node() const { return node_; }
    /// Forgets all that it knew.
    void setNode(int node);

    /// Absent until the node or a master has given it away.
    std::optional<NmtState> state() const { return state_; }
    /// The node itself has shown the state; else it is what the last NMT command asked for.
    bool isStateConfirmed() const { return isStateConfirmed_; }
    /// For what shows the state in other ways: a PDO, or an answer from a node that was thought stopped.
    void setState(std::optional<NmtState> state, bool isConfirmed);

    /// The node's 0x1017; zero if it sends none.
    Nanoseconds heartbeatPeriod() const { return heartbeatPeriod_; }
    /// The watch begins with the next heartbeat.
    void setHeartbeatPeriod(Nanoseconds period);
    enum class Pulse { None, Beating, Lost };
    Pulse pulse() const { return pulse_; }

    void setEmergencyId(std::uint16_t id) { emergencyId_ = id; }

    /// state() or pulse().
    Signal<> changed;
    Signal<> bootedUp;
    Signal<> heartbeatLost;
    Signal<const Emergency&> emergency;

private:
    void hear(const BusFrame& news);
    void hearHeartbeat(NmtState state);
    Task<Done> checkPulse();
    void setPulse(Pulse pulse);

    Network& network_;
    int node_;
    std::uint16_t emergencyId_;
    std::optional<NmtState> state_;
    bool isStateConfirmed_ = false;
    Nanoseconds heartbeatPeriod_{0};
    Pulse pulse_ = Pulse::None;
    Timer overdue_;
    Subscription heard_;
    TaskScope tasks_;
};

}  // namespace servodesk::canopen
