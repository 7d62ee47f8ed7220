#include "app/motion/compiler/statements.h"

#include <cmath>
#include <filesystem>

#include "app/files/file_io.h"
#include "app/motion/recipe.h"
#include "motion_core/cnc/path.h"
#include "motion_core/cnc/path_run.h"
#include "motion_core/memory/incident.h"
#include "protocols/base/text.h"

namespace servodesk::motion {

std::string whyRefused(const core::Statement& statement, double value) {
    if (statement.kind == core::Statement::Kind::Cycles &&
        (value < 0 || !core::isCountable(value) || value != std::floor(value))) {
        return Text::tr("%1 is no number of cycles, which is whole and not negative.")
            .arg(formatRegisterValue(value));
    }
    const core::RegisterType type = statement.target.type;
    if (statement.kind != core::Statement::Kind::Assign || core::holds(type, value)) {
        return {};
    }
    const IntegerType integer{static_cast<int>(8 * core::sizeOf(type)), core::holds(type, -1)};
    return Text::tr("The register cannot hold %1, only whole numbers from %2 to %3.")
        .arg(formatRegisterValue(value), integer.lowest(), integer.highest());
}

Result<core::Statement> StatementCompiler::compile(std::string_view text) {
    // Before the tokens, since a file's name is none of them.
    if (lowered(text.substr(0, text.find_first_of(" \t"))) == "gcode") {
        return readGcodeStart(trimmed(text.substr(std::string_view("gcode").size())));
    }
    core::Statement statement;
    const Result<> read = tokens_.read(text).and_then([&] {
        if (tokens_.take("wait") || tokens_.take("waiting")) {
            return readWait(statement);
        }
        if (tokens_.take("cycles")) {
            statement.kind = core::Statement::Kind::Cycles;
        } else if (!tokens_.take("print")) {
            return readAssignment(statement);
        }
        return setValue(statement, reader_.expression());
    });
    if (!read) {
        return fail(read.error());
    }
    if (tokens_.next().kind != Token::Kind::End) {
        return tokens_.expected(Text::tr("an operator or the end of the line"));
    }
    if (std::string why = statement.formula ? "" : whyRefused(statement, statement.constant); !why.empty()) {
        return fail(Cause::Invalid, std::move(why));
    }
    return statement;
}

Result<core::Statement> StatementCompiler::readGcodeStart(std::string_view text) {
    const std::string_view number = text.substr(0, text.find_first_of(" \t"));
    std::string_view name = trimmed(text.substr(number.size()));
    if (name.size() >= 2 && name.starts_with('"') && name.ends_with('"')) {
        name = name.substr(1, name.size() - 2);
    }
    const std::size_t interpolator =
        number.size() == 1 ? static_cast<std::size_t>(number[0] - '0') : core::kInterpolatorCount;
    if (interpolator >= core::kInterpolatorCount || name.empty()) {
        return fail(Cause::Invalid,
                    Text::tr("gcode takes an interpolator, 0 to 2, and a file, as in: gcode 0 part.nc"));
    }
    auto found = paths_.find(std::string(name));
    if (found == paths_.end()) {
        found = paths_.emplace(name, loadPath(std::string(name))).first;
    }
    if (!found->second) {
        return fail(found->second.error());
    }
    return core::Statement{.kind = core::Statement::Kind::Gcode,
                           .path = std::make_shared<core::PathRun>(interpolator, *found->second)};
}

Result<std::shared_ptr<const core::Path>> StatementCompiler::loadPath(const std::string& name) {
    constexpr std::size_t kLargestPrograms = 4;
    if (gcodeBytes_ >= kLargestPrograms * kLargestGcodeBytes ||
        gcodeSteps_ >= kLargestPrograms * kMostGcodeSteps) {
        return fail(
            Cause::Invalid,
            Text::tr("The recipe's G-code files have reached their limit of %1 MiB or %2 moves in all.")
                .arg(kLargestPrograms * kLargestGcodeBytes / kMebibyte, kLargestPrograms * kMostGcodeSteps));
    }
    const Result<std::string> text = readGcode((std::filesystem::path(folder_) / name).string());
    if (!text) {
        return fail(text.error());
    }
    if (trimmed(*text).empty()) {
        return fail(Cause::Invalid, Text::tr("%1 is empty.").arg(name));
    }
    const CompiledGcode compiled = compileGcode(*text);
    gcodeBytes_ += text->size();
    if (compiled.path) {
        gcodeSteps_ += compiled.path->steps.size();
        return compiled.path;
    }
    constexpr std::size_t kMostShown = 10;
    std::vector<std::string> sentences;
    for (const GcodeError& error :
         std::span(compiled.errors).first(std::min(compiled.errors.size(), kMostShown))) {
        sentences.push_back(Text::tr("%1, line %2: %3").arg(name, error.line, error.message));
    }
    if (compiled.errors.size() > kMostShown) {
        sentences.push_back(Text::tr("There are more errors from here on."));
    }
    return fail(Cause::Invalid, join(sentences, " "));
}

Result<> StatementCompiler::readAssignment(core::Statement& statement) {
    const Token first = tokens_.next();
    const Result<NamedRegister> target = reader_.registerName();
    if (!target) {
        const bool isLoneWord = tokens_.taken() == 1 && !tokens_.next().is("=");
        return isLoneWord
                   ? fail(Cause::Invalid, Text::tr("There is no statement \"%1\". A line is REGISTER "
                                                   "= VALUE, or begins with wait, cycles, print or gcode.")
                                              .arg(first.text))
                   : fail(target.error());
    }
    if (!target->isWritable()) {
        return fail(Cause::Invalid, Text::tr("%1 is read-only.").arg(target->name));
    }
    statement.kind = core::Statement::Kind::Assign;
    statement.target = target->where;
    return tokens_.require("=").and_then([&] { return setValue(statement, reader_.expression()); });
}

Result<> StatementCompiler::readWait(core::Statement& statement) {
    statement.kind = core::Statement::Kind::Wait;
    tokens_.take("for");
    Result<Expression> condition = reader_.condition();
    const bool isOneValue = condition && condition->operands.size() == 1;
    if (Result<> set = setValue(statement, std::move(condition)); !set) {
        return set;
    }
    // "wait 500" is true at once, and the next motion would start early.
    if (!statement.formula && statement.constant != 0 && (isOneValue || statement.constant != 1)) {
        return fail(Cause::Invalid, Text::tr("wait takes a condition. To let time pass, use cycles."));
    }
    if (!tokens_.take("within")) {
        return {};
    }
    const Result<double> seconds = reader_.constant([]() -> std::string { return Text::tr("A time limit"); });
    if (seconds && (*seconds < 0 || !std::isfinite(*seconds))) {
        return fail(Cause::Invalid,
                    Text::tr("%1 is no time limit in seconds.").arg(formatRegisterValue(*seconds)));
    }
    tokens_.take("s");
    return seconds.map([&statement](double limit) { statement.withinS = limit; });
}

Result<> StatementCompiler::setValue(core::Statement& statement, Result<Expression> expression) {
    if (!expression) {
        return fail(expression.error());
    }
    if (expression->isConstant()) {
        return formulas_.fold(*expression).map([&statement](double value) { statement.constant = value; });
    }
    return formulas_.make(std::move(*expression)).map([&statement](std::unique_ptr<core::Formula> formula) {
        statement.formula = std::move(formula);
    });
}

}  // namespace servodesk::motion
