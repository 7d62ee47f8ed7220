#pragma once

#include "protocols/canopen/network.h"
#include "protocols/canopen/pdo.h"

namespace servodesk::canopen {

/// A node's transmit PDOs as it has them mapped, and the latest frame of each. It only reads.
class PdoWatch {
public:
    struct Arrival {
        CanFrame frame;
        Nanoseconds time{0};
        std::uint64_t syncCount = 0;  ///< of the network, when it came
        std::uint64_t count = 0;
        Nanoseconds period{0};  ///< smoothed; zero until the second frame
    };

    PdoWatch(Network& network, int node);

    void setNode(int node);
    /// Reads the mapping, unless it is known.
    Task<Result<>> learn(Transfer transfer);
    /// The mapping may have changed: no frame is taken apart until it has been learnt again.
    void forget();
    /// Forgets it if a write to this object can change it.
    void noteWrite(std::uint16_t index);

    bool isKnown() const { return pdos_.has_value(); }
    /// Empty while they are unknown.
    const std::vector<TransmitPdo>& pdos() const;
    /// Null before the first frame.
    const Arrival* latest(const TransmitPdo& pdo) const;
    /// It has come steadily up to now.
    bool isFlowing(const TransmitPdo& pdo) const;

    /// isKnown() or pdos().
    Signal<> changed;
    Signal<const TransmitPdo&, const Arrival&> arrived;

private:
    void hear(const BusFrame& news);

    Network& network_;
    int node_;
    std::optional<std::vector<TransmitPdo>> pdos_;
    std::uint64_t forgettings_ = 0;
    std::map<int, Arrival> latest_;  // by number
    Subscription heard_;
};

}  // namespace servodesk::canopen
