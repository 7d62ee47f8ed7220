#include "protocols/canopen/node_watch.h"

namespace servodesk::canopen {
namespace {

/// Beyond two periods, for a USB adapter and a busy computer.
constexpr std::chrono::milliseconds kHeartbeatSlack{150};

}  // namespace

NodeWatch::NodeWatch(Network& network, int node)
    : network_(network),
      node_(node),
      emergencyId_(idOf(kEmergencyBase, node)),
      overdue_(network.scheduler()),
      heard_(network.heard.connect([this](const BusFrame& news) { hear(news); })) {}

void NodeWatch::setNode(int node) {
    node_ = node;
    emergencyId_ = idOf(kEmergencyBase, node);
    setHeartbeatPeriod({});
    setState(std::nullopt, false);
}

void NodeWatch::setState(std::optional<NmtState> state, bool isConfirmed) {
    if (state != state_ || isConfirmed != isStateConfirmed_) {
        state_ = state;
        isStateConfirmed_ = isConfirmed;
        changed.notify();
    }
}

void NodeWatch::setHeartbeatPeriod(Nanoseconds period) {
    if (std::exchange(heartbeatPeriod_, period) != period) {
        overdue_.stop();
        pulse_ = Pulse::None;
        changed.notify();
    }
}

void NodeWatch::setPulse(Pulse pulse) {
    if (std::exchange(pulse_, pulse) != pulse) {
        changed.notify();
    }
}

void NodeWatch::hear(const BusFrame& news) {
    const CanFrame& frame = news.frame;
    if (const std::optional<NmtOrder> order = decodeNmt(frame);
        order && (order->node == node_ || order->node == 0)) {
        switch (order->command) {
            case NmtCommand::Start: setState(NmtState::Operational, false); break;
            case NmtCommand::Stop: setState(NmtState::Stopped, false); break;
            case NmtCommand::PreOperational: setState(NmtState::PreOperational, false); break;
            default:
                overdue_.stop();
                setPulse(Pulse::None);
                setState(std::nullopt, false);
        }
    } else if (const std::optional<Heartbeat> beat = decodeHeartbeat(frame);
               beat && beat->node == node_ && !news.isOurs) {
        hearHeartbeat(beat->state);
    } else if (frame.id == emergencyId_ && decodeEmergency(frame)) {
        emergency.notify(*decodeEmergency(frame));
    }
}

void NodeWatch::hearHeartbeat(NmtState state) {
    if (state == NmtState::BootUp) {
        overdue_.stop();
        setPulse(Pulse::None);
        // Some nodes start themselves.
        setState(NmtState::PreOperational, false);
        bootedUp.notify();
        return;
    }
    if (heartbeatPeriod_ > Nanoseconds(0)) {
        overdue_.start(2 * heartbeatPeriod_ + kHeartbeatSlack, [this] { tasks_.keep(checkPulse()); });
        setPulse(Pulse::Beating);
    }
    setState(state, true);
}

Task<Done> NodeWatch::checkPulse() {
    co_await network_.catchUp();
    if (!overdue_.isActive() && pulse_ == Pulse::Beating) {
        setPulse(Pulse::Lost);
        setState(std::nullopt, false);
        heartbeatLost.notify();
    }
    co_return Done{};
}

}  // namespace servodesk::canopen
