#pragma once

#include "app/device/parameter.h"

/// What parameter.cpp and parameter_text.cpp share.
namespace servodesk::rules {

inline bool holdsIntegers(const Parameter& parameter) {
    return parameter.encoding == Encoding::Number && (parameter.scale == 1.0 || !parameter.choices.empty());
}

inline bool holdsString(const Parameter& parameter) {
    return parameter.encoding == Encoding::Text || parameter.encoding == Encoding::Octets;
}

inline bool isPlainU64(const Parameter& parameter) {
    return parameter.type == IntegerType{64, false} && parameter.scale == 1.0 && !parameter.isEnumeration();
}

inline bool holdsTurns(const Parameter& parameter) {
    return parameter.type == IntegerType{64, true} && parameter.scale == kCountsPerTurn;
}

/// Null if there is none.
const Choice* choiceWithCode(const Parameter& parameter, std::int64_t code);
/// The raw value of a number that is held as its digits, as no integer or double could hold it.
std::optional<std::int64_t> rawOfDigits(const Parameter& parameter, std::string_view digits);
/// The shortest decimal that gives the same float again.
double widened(float number);

tl::unexpected<Error> outOfRange(const Parameter& parameter, const std::string& number);
tl::unexpected<Error> becomesZero(const Parameter& parameter, double number);
tl::unexpected<Error> noSuchChoice(const Parameter& parameter, std::string_view text);
/// The error, with the parameter's label in front.
tl::unexpected<Error> labelled(const Parameter& parameter, const Error& error);

}  // namespace servodesk::rules
