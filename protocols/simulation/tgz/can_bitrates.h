#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace servodesk::sim {

inline bool isTgzCanBitrate(std::int64_t bitsPerS) {
    constexpr std::array kKbitPerS{10, 20, 50, 100, 125, 250, 500, 800, 1000};
    return bitsPerS % 1000 == 0 && std::ranges::count(kKbitPerS, bitsPerS / 1000) != 0;
}

}  // namespace servodesk::sim
