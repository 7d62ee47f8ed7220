// Minutes long, so outside the quick suite: ./run test-long
#include <iostream>

#include <gtest/gtest.h>

#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

/// Against exact fractions: the master moves 1234.5 increments a cycle, which a double holds exactly.
TEST(Drift, AGearAndAnIncrementalCamStayWithinAnIncrementFor100MillionCycles) {
    constexpr std::int64_t kCycles = 100'000'000;
    constexpr std::int64_t kHalvesPerCycle = 2469;
    constexpr std::int64_t kIn = 32000;
    constexpr std::int64_t kOut = 32767;
    const std::vector<CamElement> table{700, 2900, 3001};
    test::CoreRig rig;
    rig.writeCam(0, table);
    rig.enable({0, 1, 2});
    rig.gear(1, 0, kIn, kOut);
    // The scale 0.1 has no exact double.
    rig.command(2, 6, {0, 1, 3, kIn, kOut, 1e9, 0, 3, 0.1});
    rig.runAt(0, kHalvesPerCycle * 500.0, 1e30);

    double worstGear = 0;
    double worstCam = 0;
    for (std::int64_t cycle = 1; cycle <= kCycles; ++cycle) {
        rig.core.step({});
        if (cycle % 9973 != 0 && cycle != kCycles) {
            continue;
        }
        const std::int64_t numerator = cycle * kHalvesPerCycle * kIn;
        const std::int64_t perSpan = 2 * kOut * 1024;
        const std::int64_t span = numerator / perSpan;
        const auto index = static_cast<std::size_t>(span % 3);
        const long double from = index == 0 ? 0 : table[index - 1];
        const std::int64_t strokes = span / 3 * table.back();
        const long double cam =
            (strokes + from + (table[index] - from) * (numerator % perSpan) / perSpan) / 10;
        worstGear =
            std::max<double>(worstGear, std::abs(rig.servo(1).writePosition - numerator / (2.0L * kOut)));
        worstCam = std::max<double>(worstCam, std::abs(rig.servo(2).writePosition - cam));
    }
    std::cout << "The worst errors are " << worstGear << " inc (gear) and " << worstCam << " inc (cam).\n";
    EXPECT_LT(worstGear, 1);
    EXPECT_LT(worstCam, 1);
}

}  // namespace
}  // namespace servodesk::core
