#pragma once

#include <optional>

#include "motion_core/memory/memories.h"

namespace servodesk::camming {
enum class Column : std::uint8_t;
enum class Refusal : std::int32_t;
}  // namespace servodesk::camming

namespace servodesk::core {

/// Why a CAMMING4 device has failed a recipe.
struct CammingFailure {
    int device = 0;
    /// Of the write. None if the recipe has come to its end and left the device in error.
    camming::Refusal refusal{};
    int errorCode = 0;
    int row = 0;  ///< of the error, or else of a cell that is out of range; 0 with neither
    camming::Column column{};

    /// Just after the write. A command that is in effect already, such as a second INIT, is no failure.
    static std::optional<CammingFailure> ofWrite(const Memories& memories, Register where, double value);
    /// The first of `devices` that has an error.
    static std::optional<CammingFailure> ofErrors(const Memories& memories, CammingMask devices);
};

}  // namespace servodesk::core
