#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// In engineering units. Counts and bit sets are integers, scaled numbers are doubles, and a choice is
/// its key (or the bare code, if the dictionary has no name for it). A u64 from 2^63 up is its
/// decimal digits, and so is a 64-bit position from 2^18 turns up.
using Value = std::variant<std::int64_t, double, std::string>;

/// As scripts and files see it: a number reads back to the same value.
std::string toText(const Value& value);
std::optional<double> toNumber(const Value& value);
/// 3 and 3.0 are the same.
bool sameValue(const Value& left, const Value& right);

enum class Quality {
    Unknown,  ///< never read: there is no value
    Good,
    Stale,  ///< the last read failed, or the link is down
};

struct Reading {
    Value value;
    Nanoseconds time{0};
    Quality quality = Quality::Unknown;
};

}  // namespace servodesk
