#include "app/motion/recipe.h"

#include <cmath>
#include <filesystem>

#include <QDir>

#include "app/camming/failure_text.h"
#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "app/motion/compiler/statements.h"
#include "motion_core/cnc/path_run.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// Goes through the lines of a recipe that hold a statement.
class RecipeLines {
public:
    explicit RecipeLines(std::string_view text) : text_(withPlainSpaces(withUnixLineEnds(text))) {}

    /// Without its comment. Empty at the end.
    std::string_view next() {
        while (at_ < text_.size()) {
            const std::size_t end = std::min(text_.find('\n', at_), text_.size());
            const std::string_view line = std::string_view(text_).substr(at_, end - at_);
            at_ = end + 1;
            ++number_;
            // DOS editors end a file with the second mark.
            if (const std::string_view code = trimmed(line.substr(0, line.find('#')));
                !code.empty() && code != "\x1A") {
                return code;
            }
        }
        return {};
    }
    int number() const { return number_; }

private:
    std::string text_;
    std::size_t at_ = 0;
    int number_ = 0;
};

std::string recipeStatementAt(std::string_view text, int line) {
    RecipeLines lines(text);
    std::string_view code = lines.next();
    while (lines.number() < line && !code.empty()) {
        code = lines.next();
    }
    return std::string(code);
}

std::string whyGcodeFailed(const core::PathRun& run, const std::string& statement) {
    const core::PathFailure& failure = run.failure();
    return failure.line > 0 ? Text::tr("\"%1\" failed at line %2 of the program. %3")
                                  .arg(statement, failure.line, describe(failure))
                            : Text::tr("\"%1\" failed. %2").arg(statement, describe(failure));
}

/// A wait that never ends is often for a program that was halted, or that waits itself.
std::string whatHeldGcodeUp(const core::RecipeRun& run, std::string_view text) {
    const auto passed = std::span(run.program()).first(std::min(run.position(), run.program().size()));
    const auto last = std::find_if(passed.rbegin(), passed.rend(),
                                   [](const core::Statement& each) { return each.path != nullptr; });
    if (last == passed.rend() || !last->path->failure()) {
        return {};
    }
    const core::PathFailure& failure = last->path->failure();
    if (failure.problem != core::Problem::Ended) {
        return " " + whyGcodeFailed(*last->path, recipeStatementAt(text, last->line));
    }
    return " " +
           (failure.awaitedM != 0
                ? Text::tr("The program was at its line %1, waiting for M%2 to be answered by M_Func = 0.")
                      .arg(failure.line, failure.awaitedM)
                : Text::tr("The program was at its line %1.").arg(failure.line));
}

}  // namespace

CompiledRecipe compileRecipe(std::string_view text, const std::string& recipePath) {
    CompiledRecipe compiled;
    if (text.size() > kLargestRecipeBytes) {
        compiled.errors.push_back({1, Text::tr("The recipe is larger than the limit of %1 MiB.")
                                          .arg(kLargestRecipeBytes / kMebibyte)});
        return compiled;
    }
    StatementCompiler compiler(std::filesystem::path(recipePath).parent_path().string());
    RecipeLines lines(text);
    for (std::string_view code = lines.next(); !code.empty(); code = lines.next()) {
        if (Result<core::Statement> statement = compiler.compile(code)) {
            statement->line = lines.number();
            compiled.program.push_back(std::move(*statement));
        } else if (compiled.errors.size() < kMostRecipeErrors) {
            compiled.errors.push_back({lines.number(), std::move(statement.error().message)});
        } else {
            compiled.errors.push_back({lines.number(), Text::tr("There are more errors from here on.")});
            break;
        }
    }
    if (!compiled.errors.empty()) {
        compiled.program.clear();
    }
    return compiled;
}

std::optional<RecipeError> failureOf(const core::RecipeRun& run, std::string_view text) {
    using Outcome = core::RecipeRun::Outcome;
    // It can be cut short in the cycle of its last writes, when it is past its last statement.
    const core::Statement none{.line = 1};
    const core::Program& program = run.program();
    const core::Statement& statement =
        program.empty() ? none : program[std::min(run.position(), program.size() - 1)];
    std::string cause;
    switch (run.outcome()) {
        case Outcome::Done: return std::nullopt;
        case Outcome::TimedOut:
            cause = Text::tr("\"%1\" timed out after %2 s.")
                        .arg(recipeStatementAt(text, statement.line), statement.withinS) +
                    whatHeldGcodeUp(run, text);
            break;
        case Outcome::BadValue:
            cause = Text::tr("\"%1\" failed. %2")
                        .arg(recipeStatementAt(text, statement.line), whyRefused(statement, run.badValue()));
            break;
        case Outcome::Refused:
            cause =
                statement.path && statement.path->failure()
                    ? whyGcodeFailed(*statement.path, recipeStatementAt(text, statement.line))
                    : camming::describeFailure(run.cammingFailure(), recipeStatementAt(text, statement.line));
            break;
        case Outcome::Cancelled: cause = Text::tr("The recipe was cancelled."); break;
        case Outcome::Stopped: cause = Text::tr("The recipe was stopped."); break;
        case Outcome::Tripped: cause = Text::tr("The guard tripped one of the recipe's axes."); break;
        case Outcome::Busy: cause = Text::tr("Another recipe is running."); break;
    }
    return RecipeError{statement.line, cause};
}

std::string formatRegisterValue(double value) {
    // A NaN's sign says nothing.
    return std::isnan(value) ? "nan" : formatNumber(value);
}

Result<std::string> readRecipe(const std::string& path) {
    return readTextFile(path, kLargestRecipeBytes);
}

std::vector<ExampleRecipe> exampleRecipes() {
    std::vector<ExampleRecipe> examples;
    for (const QFileInfo& file : QDir(":/recipes").entryInfoList({"*.recipe"})) {
        const std::string text = readRecipe(file.filePath().toStdString()).value();
        examples.push_back({file.completeBaseName().toStdString(),
                            std::string(trimmed(text.substr(1, text.find('\n')))), text});
    }
    std::ranges::sort(examples, {}, &ExampleRecipe::name);
    return examples;
}

}  // namespace servodesk::motion
