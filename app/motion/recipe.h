#pragma once

#include <string>
#include <vector>

#include "motion_core/recipe/recipe_run.h"
#include "protocols/base/result.h"

/// Recipes as text. docs/recipes.md gives the notation.
namespace servodesk::motion {

constexpr std::size_t kLargestRecipeBytes = std::size_t{32} << 20U;
/// After these, one more says that there are others.
constexpr std::size_t kMostRecipeErrors = 1000;

struct RecipeError {
    int line = 0;         ///< from 1
    std::string message;  ///< the cause, without the line
};

struct CompiledRecipe {
    core::Program program;  ///< empty if there are errors
    std::vector<RecipeError> errors;
};

/// `text` is as readTextFile() gives it. Its G-code files are looked for beside `recipePath`, or without
/// that in the working directory.
CompiledRecipe compileRecipe(std::string_view text, const std::string& recipePath = {});

/// Why a run that has ended did not come to its end. Absent if it did. `text` is what it was compiled from.
std::optional<RecipeError> failureOf(const core::RecipeRun& run, std::string_view text);

/// As `print` shows it: it reads back to the same double, or is "nan", "inf" or "-inf".
std::string formatRegisterValue(double value);

Result<std::string> readRecipe(const std::string& path);

struct ExampleRecipe {
    std::string name;   ///< of its file, without the extension
    std::string title;  ///< its first comment
    std::string text;
};
/// Those of resources/recipes/.
std::vector<ExampleRecipe> exampleRecipes();

}  // namespace servodesk::motion
