#pragma once

#include <optional>
#include <vector>

#include "app/backup/parameter_set.h"
#include "app/device/dictionary.h"

namespace servodesk {

/// A parameter for each value in the sets: the dictionary's in its order, then plain ones for names that it
/// lacks.
std::vector<ParameterRef> parametersOf(const Dictionary& dictionary,
                                       const std::vector<const ParameterSet*>& sets);

struct Difference {
    std::string name;
    std::string label;
    std::string unit;
    std::optional<Value> left;  ///< absent if that side lacks the setting
    std::optional<Value> right;
    std::string leftText;  ///< for people, with the unit
    std::string rightText;
};

/// In the dictionary's order. Two numbers that the drive would store alike are no difference.
std::vector<Difference> compare(const Dictionary& dictionary, const ParameterSet& left,
                                const ParameterSet& right);

}  // namespace servodesk
