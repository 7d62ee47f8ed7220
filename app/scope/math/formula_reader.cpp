#include "app/scope/math/formula_reader.h"

#include <array>
#include <charconv>
#include <cmath>
#include <numbers>

#include "app/scope/math/expression.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

enum FormulaRank { OrRank, AndRank, ComparisonRank, SumRank, ProductRank, PrefixRank, PowerRank };

struct FormulaSign {
    std::string_view text;
    int rank;
};

constexpr std::array<FormulaSign, 13> kFormulaSigns{{{"||", OrRank},
                                                     {"&&", AndRank},
                                                     {"==", ComparisonRank},
                                                     {"!=", ComparisonRank},
                                                     {"<=", ComparisonRank},
                                                     {">=", ComparisonRank},
                                                     {"<", ComparisonRank},
                                                     {">", ComparisonRank},
                                                     {"+", SumRank},
                                                     {"-", SumRank},
                                                     {"*", ProductRank},
                                                     {"/", ProductRank},
                                                     {"^", PowerRank}}};

bool isFormulaDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool continuesName(char letter) {
    return isFormulaDigit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           letter == '_' || letter == '.' || letter == '[' || letter == ']' ||
           static_cast<unsigned char>(letter) > 127;
}

/// A constant takes the unit of what it is added to or compared with.
std::string commonUnit(std::span<const MathTerm> terms) {
    std::optional<std::string> unit;
    for (const MathTerm& term : terms) {
        if (!term.isConstant()) {
            unit = unit.value_or(term.unit) == term.unit ? term.unit : std::string();
        }
    }
    return unit.value_or("");
}

MathTerm combinedTerm(std::string form, std::span<const MathTerm> parts) {
    MathTerm whole{std::move(form)};
    for (const MathTerm& part : parts) {
        whole.usesTime = whole.usesTime || part.usesTime;
        for (const std::size_t input : part.inputs) {
            if (std::ranges::count(whole.inputs, input) == 0) {
                whole.inputs.push_back(input);
            }
        }
    }
    return whole;
}

MathTerm joinedTerms(const MathTerm& left, const FormulaSign& sign, const MathTerm& right) {
    const std::array parts{left, right};
    MathTerm whole = combinedTerm("(" + left.form + std::string(sign.text) + right.form + ")", parts);
    whole.isDigital = sign.rank <= ComparisonRank;
    // A factor may well be a conversion, so a scaled signal's unit is unknown.
    if (sign.rank == SumRank) {
        whole.unit = commonUnit(parts);
    } else if (sign.rank == ProductRank) {
        whole.unit = (sign.text == "*" ? productUnit : quotientUnit)(left.unit, right.unit);
    } else if (sign.rank == PowerRank && right.form == "2") {
        whole.unit = productUnit(left.unit, left.unit);
    }
    return whole;
}

class FormulaReader {
public:
    FormulaReader(std::string_view text, const FormulaScope& scope) : text_(text), scope_(scope) {}

    Result<MathOutput> read() {
        const Result<MathTerm> whole = operation(OrRank);
        if (!whole) {
            return fail(whole.error());
        }
        if (!rest().empty()) {
            return failAt(
                place_,
                rest().starts_with(',')
                    ? std::string(Text::tr("A comma only separates arguments. Write decimals with a point."))
                    : Text::tr("An operator such as + or * is expected before \"%1\".").arg(rest()));
        }
        return stepOf(*whole, 0).map([&](std::size_t step) { return MathOutput{step, whole->unit}; });
    }

private:
    static constexpr int kDeepest = 64;

    std::string_view rest() {
        place_ = std::min(text_.find_first_not_of(" \t\r\n", place_), text_.size());
        return text_.substr(place_);
    }

    bool take(std::string_view sign) {
        const bool isNext = rest().starts_with(sign);
        place_ += isNext ? sign.size() : 0;
        return isNext;
    }

    tl::unexpected<Error> failAt(std::size_t place, const std::string& cause) const {
        const auto letters =
            std::ranges::count_if(text_.substr(0, place), [](char byte) { return (byte & 0xC0) != 0x80; });
        return fail(Cause::Invalid, Text::tr("At character %1: %2").arg(letters + 1, cause));
    }

    template <class T>
    Result<T> placed(Result<T> result, std::size_t place) const {
        return result ? std::move(result) : failAt(place, result.error().message);
    }

    Result<std::size_t> stepOf(const MathTerm& term, std::size_t place) {
        if (term.inputs.empty()) {
            return failAt(place, Text::tr("A channel is needed here, to give the times of the samples."));
        }
        if (term.form == MathTerm::ofStep(term.inputs[0], {}, false).form) {
            return term.inputs[0];
        }
        return placed(scope_.addStep({.form = term.form, .inputs = term.inputs, .isDigital = term.isDigital}),
                      place);
    }

    Result<MathTerm> operation(int lowestRank) {
        if (++depth_ > kDeepest) {
            return failAt(place_, Text::tr("The formula is nested more than %1 deep.").arg(kDeepest));
        }
        Result<MathTerm> left = operand();
        for (bool hasCompared = false; left;) {
            const auto* sign = std::ranges::find_if(
                kFormulaSigns, [this](const FormulaSign& one) { return rest().starts_with(one.text); });
            if (sign == kFormulaSigns.end() || sign->rank < lowestRank) {
                break;
            }
            if (sign->rank == ComparisonRank && hasCompared) {
                return failAt(place_, Text::tr("Comparisons cannot be chained. Write a < b && b < c."));
            }
            hasCompared = sign->rank == ComparisonRank;
            take(sign->text);
            left = operation(sign->rank == PowerRank ? PowerRank : sign->rank + 1)
                       .map([&](const MathTerm& right) { return joinedTerms(*left, *sign, right); });
        }
        --depth_;
        return left;
    }

    Result<MathTerm> operand() {
        if (take("-")) {
            return operation(PrefixRank).map([](MathTerm term) {
                term.form = "(-" + term.form + ")";
                term.isDigital = false;
                return term;
            });
        }
        if (take("+")) {
            return operation(PrefixRank);
        }
        if (take("!")) {
            return operation(PrefixRank).map([](const MathTerm& term) {
                return joinedTerms(term, {"==", ComparisonRank}, {"0"});
            });
        }
        if (take("(")) {
            const Result<MathTerm> inner = operation(OrRank);
            return !inner || take(")") ? inner : failAt(place_, Text::tr("A closing bracket is expected."));
        }
        if (rest().starts_with('"')) {
            return quotedName();
        }
        return !rest().empty() && (isFormulaDigit(rest()[0]) || rest()[0] == '.') ? number() : name();
    }

    Result<MathTerm> number() {
        const bool isHex = take("0x");
        double value = 0;
        const auto [end, error] =
            std::from_chars(text_.data() + place_, text_.data() + text_.size(), value,
                            isHex ? std::chars_format::hex : std::chars_format::general);
        if (error != std::errc() || !std::isfinite(value) || value < 0) {
            return failAt(place_, Text::tr("This is not a number that can be calculated with."));
        }
        place_ = static_cast<std::size_t>(end - text_.data());
        return MathTerm{formatNumber(value)};
    }

    /// Two quotes stand for one.
    Result<MathTerm> quotedName() {
        const std::size_t start = place_;
        do {
            place_ = text_.find('"', place_ + 1);
            if (place_ == std::string_view::npos) {
                return failAt(start, Text::tr("The closing quote is missing."));
            }
        } while (text_.substr(++place_).starts_with('"'));
        return placed(scope_.resolve(replaced(text_.substr(start + 1, place_ - start - 2), "\"\"", "\"")),
                      start);
    }

    /// The longest known name wins, so that "X/speed" is one channel and no division.
    Result<MathTerm> name() {
        const std::string_view ahead = rest();
        const std::size_t start = place_;
        const std::string word(ahead.begin(), std::ranges::find_if_not(ahead, continuesName));
        if (word.empty()) {
            return failAt(start, Text::tr("A channel, a number or a function is expected."));
        }
        std::string known;
        for (const std::string& one : scope_.names) {
            if (one.size() > known.size() && ahead.starts_with(one) &&
                (ahead.size() == one.size() || !continuesName(ahead[one.size()]))) {
                known = one;
            }
        }
        place_ += std::max(known.size(), word.size());
        if (known.size() <= word.size() && take("(")) {
            return call(word, start);
        }
        if (known.empty() && word == "t") {
            return MathTerm{.form = "t", .unit = "s", .usesTime = true};
        }
        if (known.empty() && word == "pi") {
            return MathTerm{formatNumber(std::numbers::pi)};
        }
        return placed(scope_.resolve(known.empty() ? unknownName(ahead, word) : known), start);
    }

    /// With what follows a device's name, so that the error quotes the part that is misspelt.
    std::string unknownName(std::string_view ahead, const std::string& word) const {
        const std::string device = word + "/";
        if (!ahead.starts_with(device) ||
            std::ranges::none_of(scope_.names,
                                 [&device](const std::string& one) { return one.starts_with(device); })) {
            return word;
        }
        return {ahead.begin(), std::find_if_not(ahead.begin() + device.size(), ahead.end(), continuesName)};
    }

    Result<MathTerm> call(const std::string& word, std::size_t start) {
        const auto function = std::ranges::find(mathFunctions(), lowered(word), &MathFunction::name);
        if (function == mathFunctions().end()) {
            return failAt(start, Text::tr("There is no function \"%1\".").arg(word));
        }
        std::vector<MathTerm> arguments;
        std::vector<std::string> forms;
        do {
            Result<MathTerm> argument = operation(OrRank);
            if (!argument) {
                return argument;
            }
            forms.push_back(argument->form);
            arguments.push_back(std::move(*argument));
        } while (take(","));
        if (!take(")")) {
            return failAt(place_, Text::tr("A comma or a closing bracket is expected."));
        }
        if (arguments.size() < function->fewestArguments || arguments.size() > function->mostArguments) {
            return failAt(start, Text::tr("The number of arguments is wrong. Write %1(%2).")
                                     .arg(function->name, function->arguments));
        }
        MathTerm term = combinedTerm(function->name + "(" + join(forms, ",") + ")", arguments);
        switch (function->kind) {
            case MathFunction::Kind::Plain: break;
            case MathFunction::Kind::KeepsUnit: term.unit = commonUnit(arguments); break;
            case MathFunction::Kind::Choice:
                term.form = "(" + forms[0] + "?" + forms[1] + ":" + forms[2] + ")";
                term.unit = commonUnit(std::span(arguments).subspan(1));
                break;
            case MathFunction::Kind::Bit: return bitOf(std::move(term), arguments, start);
            case MathFunction::Kind::Filter: return filtered(*function, arguments, start);
        }
        return term;
    }

    /// Of all arguments but the first.
    Result<std::vector<double>> constantsOf(std::span<const MathTerm> arguments, std::size_t start) const {
        std::vector<double> constants;
        for (const MathTerm& argument : arguments.subspan(1)) {
            if (!argument.isConstant()) {
                return failAt(
                    start, Text::tr("Only the first argument may be a signal. The others must be numbers."));
            }
            const auto expression = MathExpression::compile(argument.form, {});
            if (!expression) {
                return failAt(start, expression.error().message);
            }
            constants.push_back((*expression)->evaluate(0));
        }
        return constants;
    }

    /// A step of its own, since a word that was interpolated to another channel's times has no true bits.
    Result<MathTerm> bitOf(MathTerm term, std::span<const MathTerm> arguments, std::size_t start) {
        constexpr double kHighestExactBit = 52;
        const Result<std::vector<double>> constants = constantsOf(arguments, start);
        if (!constants) {
            return fail(constants.error());
        }
        if (const double bit = constants->front();
            bit < 0 || bit > kHighestExactBit || bit != std::round(bit)) {
            return failAt(start,
                          Text::tr("The bit must be a whole number from 0 to %1.").arg(kHighestExactBit));
        }
        term.isDigital = true;
        return stepOf(term, start).map([](std::size_t step) { return MathTerm::ofStep(step, {}, true); });
    }

    Result<MathTerm> filtered(const MathFunction& function, std::span<const MathTerm> arguments,
                              std::size_t start) {
        const Result<FilterRecipe> recipe =
            constantsOf(arguments, start).and_then([&](const std::vector<double>& constants) {
                return placed(filterRecipe(function.name, arguments[0].unit, constants), start);
            });
        if (!recipe) {
            return fail(recipe.error());
        }
        return stepOf(arguments[0], start)
            .and_then([&](std::size_t input) {
                return placed(scope_.addStep({.filter = *recipe, .inputs = {input}}), start);
            })
            .map([&](std::size_t step) { return MathTerm::ofStep(step, recipe->unit, false); });
    }

    std::string_view text_;
    const FormulaScope& scope_;
    std::size_t place_ = 0;
    int depth_ = 0;
};

}  // namespace

MathTerm MathTerm::ofStep(std::size_t step, std::string unit, bool isDigital) {
    return {"v" + std::to_string(step), {step}, std::move(unit), isDigital};
}

Result<MathOutput> readFormula(std::string_view text, const FormulaScope& scope) {
    constexpr std::size_t kLongest = 2000;
    if (text.size() > kLongest) {
        return fail(Cause::Invalid, Text::tr("The formula is longer than %1 characters.").arg(kLongest));
    }
    return FormulaReader(text, scope).read();
}

std::string spelledInFormula(const std::string& name) {
    const bool isPlain =
        !name.empty() && continuesName(name[0]) && !isFormulaDigit(name[0]) && name[0] != '.' &&
        std::ranges::all_of(name, [](char letter) { return continuesName(letter) || letter == '/'; });
    return isPlain ? name : '"' + replaced(name, "\"", "\"\"") + '"';
}

}  // namespace servodesk
