#include "motion_core/trigger/detector.h"

#include <cmath>

namespace servodesk::trigger {
namespace {

bool passes(bool& isPrimed, bool isAtStart, bool hasArrived) {
    const bool fires = isPrimed && hasArrived;
    isPrimed = !hasArrived && (isPrimed || isAtStart);
    return fires;
}

}  // namespace

bool Detector::take(double value) {
    const auto& [test, level, hysteresis, low, high] = condition_;
    if (!std::isfinite(value)) {
        isPrimed_ = isPrimed_ && test == Test::Faults;
        isPrimedBack_ = false;
        return false;
    }
    const bool isInside = value >= low && value <= high;
    const bool isSet = value != 0;
    switch (test) {
        case Test::Rises:
        case Test::Falls:
        case Test::Crosses: {
            const bool rises = passes(isPrimed_, value < level - hysteresis, value >= level);
            const bool falls = passes(isPrimedBack_, value > level + hysteresis, value <= level);
            return (rises && test != Test::Falls) || (falls && test != Test::Rises);
        }
        case Test::Above: return value > level;
        case Test::Below: return value < level;
        case Test::Enters:
            return passes(isPrimed_, value < low - hysteresis || value > high + hysteresis, isInside);
        case Test::Leaves:
            return passes(isPrimed_, value >= low + hysteresis && value <= high - hysteresis, !isInside);
        case Test::Inside: return isInside;
        case Test::Outside: return !isInside;
        case Test::Sets:
        case Test::Clears:
        case Test::Toggles:
        case Test::Faults: {
            const bool sets = passes(isPrimed_, !isSet, isSet);
            const bool clears = passes(isPrimedBack_, isSet, !isSet);
            return (sets && test != Test::Clears) ||
                   (clears && (test == Test::Clears || test == Test::Toggles));
        }
        case Test::IsSet: return isSet;
        case Test::IsClear: return !isSet;
    }
    return false;
}

}  // namespace servodesk::trigger
