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
    double step(double error, PiGains gains, double limit) { return step(error, gains, -limit, limit); }

    double step(double error, PiGains gains, double low, double high) {
        const double direct = gains.proportional * error;
        const double grown = gains.integralPerS == 0 ? 0 : integral_ + gains.integralPerS * stepS_ * error;
        // The integral may grow until the output reaches the limit, and may always shrink.
        integral_ = std::clamp(grown, std::min(integral_, low - direct), std::max(integral_, high - direct));
        integral_ = std::clamp(integral_, low, high);
        return std::clamp(direct + integral_, low, high);
    }

    void reset() { integral_ = 0; }

private:
    double stepS_;
    double integral_ = 0;
};

}  // namespace servodesk
