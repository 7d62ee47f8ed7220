#pragma once

#include "app/scope/math/math_definition.h"
#include "app/scope/math/math_functions.h"

/// Breaks formulas down into steps that each make one signal.
namespace servodesk {

/// A channel of the capture, a filter on one input, or else an expression.
struct MathStep {
    std::optional<std::size_t> channel;
    FilterRecipe filter;
    std::string form;                 ///< for MathExpression
    std::vector<std::size_t> inputs;  ///< earlier steps
    bool isDigital = false;
};

struct MathOutput {
    std::size_t step = 0;
    std::string unit;
};

struct MathPlan {
    std::vector<MathStep> steps;
    /// One for each definition. An error names the place in the formula and the cause.
    std::vector<Result<MathOutput>> outputs;
};

/// Math channels that were saved with the capture are not calculated again, unless one's formula has changed.
MathPlan planMath(const MathDefinitions& definitions, const Capture& capture);

/// A channel's name as a formula needs it: in quotes, unless it can do without.
std::string spelledInFormula(const std::string& name);

}  // namespace servodesk
