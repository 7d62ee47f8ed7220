#pragma once

#include <thread>

#include "motion_core/cycle/real_time.h"
#include "protocols/ethercat/wire/pcap_wire.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"

namespace servodesk::sim {

/// A chain that answers on a network adapter, in real time, from a thread of its own.
class EthercatServer {
public:
    /// It serves once this returns.
    EthercatServer(std::unique_ptr<ethercat::PcapWire> wire, const std::vector<EthercatSlaveOptions>& slaves);

    core::RealTimeRights rights() const { return rights_; }

private:
    void serve(const std::stop_token& stop);
    void answer(std::span<const std::uint8_t> frame);
    void catchUp();

    std::unique_ptr<ethercat::PcapWire> wire_;
    EthercatChain chain_;
    /// The reading of the host's clock up to which the chain has advanced.
    Nanoseconds reached_{0};
    Nanoseconds nextSync_{0};
    core::RealTimeRights rights_;
    std::jthread thread_;
};

}  // namespace servodesk::sim
