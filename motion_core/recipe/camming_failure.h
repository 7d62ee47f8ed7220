#pragma once

#include "motion_core/camming/device/block.h"
#include "motion_core/recipe/recipe_run.h"

namespace servodesk::core {

/// Why a CAMMING4 device has failed a recipe. The run's outcome is then BadValue, and its badValue() is this
/// as one number.
struct CammingFailure {
    int device = 0;
    /// Of the write. None if the recipe has come to its end and left the device in error.
    camming::Refusal refusal = camming::Refusal::None;
    int errorCode = 0;
    int row = 0;  ///< of the error, or else of a cell that is out of range; 0 with neither
    camming::Column column = camming::Column::G;

    /// Just after the write. A command that is in effect already, such as a second INIT, is no failure.
    static std::optional<CammingFailure> ofWrite(const Memories& memories, Register where, double value);
    /// The first of `devices` that has an error.
    static std::optional<CammingFailure> ofErrors(const Memories& memories, CammingMask devices);
    /// Of a run that has ended.
    static std::optional<CammingFailure> of(const RecipeRun& run);

    double toNumber() const;
};

}  // namespace servodesk::core
