#pragma once

#include <algorithm>

namespace servodesk {

struct PiGains {
    double proportional = 0;
    double integralPerS = 0;
};

/// A parallel PI regulator whose integral does not wind up while the output is at its limit.
class PiRegulator {
public:
    explicit PiRegulator(double stepS) : stepS_(stepS) {}

    /// The output lies within ±`limit`. Without integral gain, no old integral lingers.
    double step(double error, PiGains gains, double limit) {
        const double direct = gains.proportional * error;
        const double grown = gains.integralPerS == 0 ? 0 : integral_ + gains.integralPerS * stepS_ * error;
        // The integral may grow until the output reaches the limit, and may always shrink.
        integral_ =
            std::clamp(grown, std::min(integral_, -limit - direct), std::max(integral_, limit - direct));
        integral_ = std::clamp(integral_, -limit, limit);
        return std::clamp(direct + integral_, -limit, limit);
    }

    void reset() { integral_ = 0; }

private:
    double stepS_;
    double integral_ = 0;
};

}  // namespace servodesk
