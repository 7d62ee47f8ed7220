#pragma once

#include "app/motion/compiler/expression_reader.h"

namespace servodesk::motion {

/// Compiles the lines of one recipe.
class StatementCompiler {
public:
    /// `text` is one statement, without its comment.
    Result<core::Statement> compile(std::string_view text);

private:
    Result<> readAssignment(core::Statement& statement);
    Result<> readWait(core::Statement& statement);
    Result<> setValue(core::Statement& statement, Result<Expression> expression);

    Tokens tokens_;
    Formulas formulas_;
    ExpressionReader reader_{tokens_, formulas_};
};

/// Why the statement cannot take that value, or "".
std::string whyRefused(const core::Statement& statement, double value);

}  // namespace servodesk::motion
