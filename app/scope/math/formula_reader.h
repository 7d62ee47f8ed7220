#pragma once

#include "app/scope/math/formula.h"

namespace servodesk {

/// A part of a formula.
struct MathTerm {
    std::string form;  ///< for MathExpression
    std::vector<std::size_t> inputs;
    std::string unit;
    bool isDigital = false;
    bool usesTime = false;

    static MathTerm ofStep(std::size_t step, std::string unit, bool isDigital);
    bool isConstant() const { return inputs.empty() && !usesTime; }
};

struct FormulaScope {
    std::vector<std::string> names;
    std::function<Result<MathTerm>(const std::string& name)> resolve;
    /// The error says why it cannot be calculated.
    std::function<Result<std::size_t>(MathStep step)> addStep;
};

/// Adds the formula's steps to the scope, and gives the last of them.
Result<MathOutput> readFormula(std::string_view text, const FormulaScope& scope);

}  // namespace servodesk
