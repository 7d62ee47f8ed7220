#include "motion_core/tuning/oscillation_watch.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuning {

OscillationWatch::Verdict OscillationWatch::add(double timeS, double value) {
    if (verdict_ != Verdict::Calm || !std::isfinite(value)) {
        return verdict_;
    }
    const double moved = value - extreme_.value;
    if (!hasBegun_ || moved * direction_ > 0) {
        hasBegun_ = true;
        extreme_ = {timeS, value};
    } else if (std::abs(moved) > floor_) {
        if (direction_ != 0) {
            std::shift_right(turns_.begin(), turns_.end(), 1);
            turns_[0] = extreme_;
            ++turnCount_;
            judge();
        }
        direction_ = moved > 0 ? 1 : -1;
        extreme_ = {timeS, value};
    }
    return verdict_;
}

double OscillationWatch::swing(std::size_t age) const {
    return std::abs(turns_[age].value - turns_[age + 1].value);
}

bool OscillationWatch::isRegular(std::size_t swings) const {
    if (turnCount_ <= swings) {
        return false;
    }
    const double halfPeriodS = (turns_[0].timeS - turns_[swings].timeS) / static_cast<double>(swings);
    for (std::size_t age = 0; age < swings; ++age) {
        const double share = (turns_[age].timeS - turns_[age + 1].timeS) / halfPeriodS;
        if (!(share > 0.4 && share < 1.7)) {
            return false;
        }
    }
    return true;
}

void OscillationWatch::judge() {
    constexpr std::size_t kGrowingSwings = 6;
    // Whole periods, so that a drift does not count.
    const auto size = [this](std::size_t period) { return swing(2 * period) + swing(2 * period + 1); };
    std::size_t swings = kGrowingSwings;
    if (isRegular(swings) && size(0) > 1.15 * size(1) && size(1) > 1.15 * size(2)) {
        verdict_ = Verdict::Growing;
    } else if (swings = kSwings; isRegular(swings)) {
        const double change = (size(0) + size(1)) / (size(6) + size(7));
        if (change > 0.9) {
            verdict_ = change > 1.1 ? Verdict::Growing : Verdict::Sustained;
        }
    }
    if (verdict_ != Verdict::Calm) {
        hertz_ = static_cast<double>(swings) / 2 / (turns_[0].timeS - turns_[swings].timeS);
    }
}

}  // namespace servodesk::tuning
