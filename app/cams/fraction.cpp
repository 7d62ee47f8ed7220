#include "app/cams/fraction.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::cams {

Fraction nearestFraction(double value, std::int32_t most) {
    // Whole numbers, for the convergents of the continued fraction.
    struct Parts {
        long double above;
        long double below;
    };
    const long double wanted = std::min<long double>(std::abs(value), most);
    const auto missOf = [wanted](const Parts& parts) { return std::abs(parts.above / parts.below - wanted); };
    Parts before{1, 0};
    Parts best{std::floor(wanted), 1};
    long double rest = wanted - best.above;
    // What is left below this is the rounding of `value` itself.
    while (missOf(best) > 0x1p-52L * wanted) {
        const long double term = std::floor(1 / rest);
        const long double room = std::floor(std::min((most - before.below) / best.below,
                                                     (most - before.above) / std::max(best.above, 1e-30L)));
        const long double taken = std::min(term, room);
        const Parts next{before.above + taken * best.above, before.below + taken * best.below};
        if (taken < term) {
            best = taken > 0 && missOf(next) < missOf(best) ? next : best;
            break;
        }
        rest = 1 / rest - term;
        before = std::exchange(best, next);
    }
    return {static_cast<std::int32_t>(value < 0 ? -best.above : best.above),
            static_cast<std::int32_t>(best.below)};
}

}  // namespace servodesk::cams
