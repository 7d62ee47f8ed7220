#pragma once

#include "app/device/axis.h"

namespace servodesk {

/// Ends a speed or torque step in time for the axis to come to rest within its travel limit.
class TravelGuard {
public:
    struct Look {
        double rpm = 0;
        double travelTurns = 0;  ///< from the start of the test
        Nanoseconds speedReadAt{0};
        Nanoseconds duration{0};  ///< of its reads
    };

    TravelGuard(const Motion& motion, double decelerationRevS2, Nanoseconds lookPeriod, Nanoseconds now)
        : motion_(motion),
          decelerationRevS2_(decelerationRevS2),
          lookPeriod_(lookPeriod),
          lastSpeedReadAt_(now) {}

    /// An error means: brake now.
    Result<> check(const Look& look);

private:
    Motion motion_;
    double decelerationRevS2_;
    Nanoseconds lookPeriod_;
    Nanoseconds lastSpeedReadAt_;
    Nanoseconds quickestLook_ = Nanoseconds::max();
    std::optional<double> lastRevS_;
};

}  // namespace servodesk
