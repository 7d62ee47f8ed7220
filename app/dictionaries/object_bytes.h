#pragma once

#include <span>

#include "app/device/parameter.h"

/// A parameter's value as the bytes of its CANopen or CoE object: little-endian, with no padding.
namespace servodesk {

/// In bytes. Absent for text and octets, whose length varies.
std::optional<std::size_t> objectSize(const Parameter& parameter);

/// It refuses what Parameter::check() refuses.
Result<std::vector<std::uint8_t>> toObjectBytes(const Parameter& parameter, const Value& value);

/// A number of another length than objectSize() is Cause::Rejected. Text ends at its first zero.
Result<Value> fromObjectBytes(const Parameter& parameter, std::span<const std::uint8_t> bytes);

}  // namespace servodesk
