#pragma once

#include <deque>

#include "protocols/canopen/pdo_watch.h"

namespace servodesk::canopen {

/// Gives the frames of some PDOs the times at which they were sampled, and tells lost frames from late ones.
///
/// A synchronous PDO is sampled at its SYNC. One that comes after the next SYNC is late if those behind it
/// catch up, and follows a loss if they do not; so it is held until that is clear.
class PdoTimeline {
public:
    struct Sample {
        int number = 0;  ///< of its PDO
        CanFrame frame;
        Nanoseconds time{0};
        bool followsLoss = false;
    };

    /// From the frame after `last`.
    void follow(const TransmitPdo& pdo, const PdoWatch::Arrival& last);
    /// `count` is the network's, with this SYNC.
    void noteSync(std::uint64_t count, Nanoseconds time);
    /// Gives what is clear now, in the order of arrival. It ignores a PDO that it does not follow.
    std::vector<Sample> take(int number, const PdoWatch::Arrival& arrival);

private:
    struct Stream {
        TransmitPdo pdo;
        Nanoseconds time{0};
        std::uint64_t sync = 0;  ///< that the last frame answered
    };
    struct Held {
        int number = 0;
        PdoWatch::Arrival arrival;
    };

    std::optional<Sample> settleFirst();

    std::map<int, Stream> streams_;
    std::map<std::uint64_t, Nanoseconds> syncTimes_;
    std::deque<Held> held_;
};

}  // namespace servodesk::canopen
