#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace servodesk::cia402 {

struct HomingMethod {
    enum class Mark { None, LimitSwitch, HomeSwitch };

    int number = 0;
    Mark mark = Mark::None;
    /// The side, -1 or 1, on which the switch is active. Home lies on the other side of its edge.
    int side = 1;
    bool usesIndex = false;

    bool moves() const { return mark != Mark::None; }
    /// "Negative limit switch, index"
    std::string title() const;
    std::string explanation() const;
};

const std::vector<HomingMethod>& homingMethods();
/// Null for a method that is not one of those.
const HomingMethod* findHomingMethod(std::int64_t number);

enum class HomingProgress { Idle, Searching, Attained, Done, Failed };

/// From the statusword of an enabled drive in homing mode.
HomingProgress homingProgressOf(std::int64_t statusword);

}  // namespace servodesk::cia402
