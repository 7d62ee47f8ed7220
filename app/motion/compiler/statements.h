#pragma once

#include <map>

#include "app/motion/compiler/expression_reader.h"
#include "app/motion/compiler/gcode/gcode.h"

namespace servodesk::motion {

/// Compiles the lines of one recipe.
class StatementCompiler {
public:
    /// G-code files are looked for in `folder`.
    explicit StatementCompiler(std::string folder = {}) : folder_(std::move(folder)) {}

    /// `text` is one statement, without its comment.
    Result<core::Statement> compile(std::string_view text);

private:
    Result<core::Statement> readGcodeStart(std::string_view text);
    Result<std::shared_ptr<const core::Path>> loadPath(const std::string& name);
    Result<> readAssignment(core::Statement& statement);
    Result<> readWait(core::Statement& statement);
    Result<> setValue(core::Statement& statement, Result<Expression> expression);

    std::string folder_;
    /// By the file's name, so that each is read once.
    std::map<std::string, Result<std::shared_ptr<const core::Path>>> paths_;
    std::size_t gcodeBytes_ = 0;
    std::size_t gcodeSteps_ = 0;
    Tokens tokens_;
    Formulas formulas_;
    ExpressionReader reader_{tokens_, formulas_};
};

/// Why the statement cannot take that value, or "".
std::string whyRefused(const core::Statement& statement, double value);

}  // namespace servodesk::motion
