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

/// The names of what the set is missing: the dictionary's in its order, then the others.
std::vector<std::string> missingNamesOf(const Dictionary& dictionary, const ParameterSet& set);

struct Difference {
    /// As seen by one who would give the left side the values of the right.
    enum class Kind {
        Changed,
        Missing,     ///< the left side lacks it
        New,         ///< only the left side has it
        OutOfRange,  ///< the right side's value is not allowed, or is in another unit
        ReadOnly,    ///< it is no setting
    };

    std::string name;
    std::string label;
    std::string unit;
    std::optional<Value> left;  ///< absent if that side lacks the setting
    std::optional<Value> right;
    std::string leftText;  ///< for people, with the unit
    std::string rightText;
    Kind kind = Kind::Changed;
    std::string note;  ///< why it is of that kind, and how it was matched
};

std::string describe(Difference::Kind kind);

/// In the dictionary's order, and with its names. Two numbers that the drive would store alike are no
/// difference.
std::vector<Difference> compare(const Dictionary& dictionary, const ParameterSet& left,
                                const ParameterSet& right);

/// The defaults that the dictionary knows for the settings of `like`; the others are missing. It fails if
/// there is none.
Result<ParameterSet> defaultsFor(const Dictionary& dictionary, const ParameterSet& like);

/// Those that both sides have: against defaults, the rest only says that no default is known.
std::vector<Difference> withBothSides(std::vector<Difference> differences);

}  // namespace servodesk
