#pragma once

#include <memory>
#include <string>
#include <vector>

#include "protocols/base/result.h"

namespace servodesk::core {
struct Path;
struct PathFailure;
}  // namespace servodesk::core

/// G-code as text. docs/g-code.md gives the notation.
namespace servodesk::motion {

constexpr std::size_t kLargestGcodeBytes = std::size_t{32} << 20U;
/// Moves, dwells and M functions.
constexpr std::size_t kMostGcodeSteps = 500'000;
/// After these, one more says that there are others.
constexpr std::size_t kMostGcodeErrors = 100;

struct GcodeError {
    int line = 0;         ///< from 1
    std::string message;  ///< the cause, without the line
};

struct CompiledGcode {
    std::shared_ptr<const core::Path> path;  ///< null if there are errors
    std::vector<GcodeError> errors;
};

/// `text` is as readGcode() or decodeText() gives it. The time is linear in its length.
CompiledGcode compileGcode(std::string_view text);

Result<std::string> readGcode(const std::string& path);

/// Why an interpolator refused or ended a program, in whole sentences and without the line.
std::string describe(const core::PathFailure& failure);

}  // namespace servodesk::motion
