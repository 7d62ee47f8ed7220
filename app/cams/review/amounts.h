#pragma once

#include <algorithm>
#include <cmath>
#include <string>

#include "app/cams/review/figures.h"
#include "protocols/base/text.h"

namespace servodesk::cams {

/// For a sentence: five digits or all the whole ones, and the unit with `per` after it, as in "12.5 mm/s".
inline std::string amountText(double value, const std::string& unit = {}, const char* per = "") {
    const double size = std::abs(value);
    const int decimals =
        size > 0 && size < 1e4 ? std::min(9, 4 - static_cast<int>(std::floor(std::log10(size)))) : 0;
    return (size < 1e15 ? formatRounded(value, decimals) : formatNumber(value)) +
           (unit.empty() ? "" : " " + unit + per);
}

/// The larger magnitude of the two speeds.
inline Peak fastestOf(const Figures& figures) {
    const Peak backwards{-figures.lowestSpeed.value, figures.lowestSpeed.row};
    return backwards.value > figures.highestSpeed.value ? backwards : figures.highestSpeed;
}

}  // namespace servodesk::cams
