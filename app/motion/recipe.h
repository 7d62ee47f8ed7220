#pragma once

#include <string>
#include <vector>

#include "motion_core/recipe/recipe_run.h"
#include "protocols/base/result.h"

/// Recipes as text. docs/recipes.md gives the notation.
namespace servodesk::motion {

struct RecipeError {
    int line = 0;         ///< from 1
    std::string message;  ///< the cause, without the line
};

struct CompiledRecipe {
    core::Program program;  ///< empty if there are errors
    std::vector<RecipeError> errors;
};

/// `text` is as readTextFile() gives it.
CompiledRecipe compileRecipe(std::string_view text);

/// Why a run that has ended did not come to its end. Absent if it did. `text` is what it was compiled from.
std::optional<RecipeError> failureOf(const core::RecipeRun& run, std::string_view text);

Result<std::string> readRecipe(const std::string& path);

struct ExampleRecipe {
    std::string name;   ///< of its file, without the extension
    std::string title;  ///< its first comment
    std::string text;
};
/// Those of resources/recipes/.
std::vector<ExampleRecipe> exampleRecipes();

}  // namespace servodesk::motion
