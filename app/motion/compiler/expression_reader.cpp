#include "app/motion/compiler/expression_reader.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// From the loosest. Bits bind tighter than comparisons, so that "In & 1 == 1" means what it seems to.
enum Rank { Or, And, Not, Comparison, BitOr, BitAnd, Sum, Product, Prefix, Power };

struct Operator {
    std::string_view sign;
    int rank;
    /// Its function in muparser, unless that has the sign itself.
    std::string_view function;
};

constexpr std::array<Operator, 15> kInfixOperators{{
    {"==", Comparison},
    {"!=", Comparison},
    {"<", Comparison},
    {"<=", Comparison},
    {">", Comparison},
    {">=", Comparison},
    {"or", Or, "_or"},
    {"and", And, "_and"},
    {"|", BitOr, "_merge"},
    {"&", BitAnd, "_mask"},
    {"+", Sum},
    {"-", Sum},
    {"*", Product},
    {"/", Product},
    {"^", Power},
}};
constexpr std::array<Operator, 5> kPrefixOperators{{
    {"-", Prefix, "_minus"},
    {"+", Prefix},
    {"~", Prefix, "_flip"},
    {"!", Prefix, "_not"},
    {"not", Not, "_not"},
}};

const Operator* findOperator(std::span<const Operator> operators, const Token& token) {
    const auto found =
        std::ranges::find_if(operators, [&token](const Operator& one) { return token.is(one.sign); });
    return found == operators.end() ? nullptr : &*found;
}

std::string joinedForm(std::string_view function, const std::string& left, std::string_view sign,
                       const std::string& right) {
    return std::string(function).append("(").append(left).append(sign).append(right).append(")");
}

constexpr std::size_t kCamElements = sizeof(core::Memories::camProfile) / sizeof(core::CamElement);

NamedRegister camElement(std::string name, std::uint32_t element) {
    static const NamedRegister kFirst = findRegister("Cam[0]").value();
    NamedRegister named{std::move(name), kFirst.where, kFirst.meaning};
    named.where.offset += element * static_cast<std::uint32_t>(sizeof(core::CamElement));
    return named;
}

}  // namespace

Result<Expression> ExpressionReader::expression() {
    // An index is an expression of its own inside another.
    std::vector<Expression::Operand> outer = std::exchange(operands_, {});
    Result<std::string> form = nested(Or);
    std::swap(outer, operands_);
    if (!form) {
        return fail(form.error());
    }
    return Expression{std::move(*form), std::move(outer)};
}

Result<Expression> ExpressionReader::condition() {
    isCondition_ = true;
    Result<Expression> result = expression();
    isCondition_ = false;
    return result;
}

Result<double> ExpressionReader::constant(std::string (*what)()) {
    return expression().and_then([&](const Expression& read) {
        return read.isConstant()
                   ? formulas_.fold(read)
                   : fail(Cause::Invalid, Text::tr("%1 cannot depend on a register.").arg(what()));
    });
}

Result<std::string> ExpressionReader::nested(int lowestRank) {
    if (depth_ > kDeepestNesting) {
        return fail(Cause::Invalid,
                    Text::tr("The expression is nested more than %1 deep.").arg(kDeepestNesting));
    }
    ++depth_;
    Result<std::string> form = operation(lowestRank);
    --depth_;
    return form;
}

Result<std::string> ExpressionReader::operation(int lowestRank) {
    Result<std::string> form = term();
    for (bool hasCompared = false; form;) {
        const Operator* infix = isCondition_ && tokens_.next().is("=")
                                    ? kInfixOperators.data()
                                    : findOperator(kInfixOperators, tokens_.next());
        if (infix == nullptr || infix->rank < lowestRank) {
            break;
        }
        if (infix->rank == Comparison && std::exchange(hasCompared, true)) {
            return fail(Cause::Invalid,
                        Text::tr("Comparisons cannot be chained. Write \"a < b and b < c\"."));
        }
        tokens_.take();
        const Result<std::string> right = infix->rank == Power ? nested(Power) : operation(infix->rank + 1);
        if (!right) {
            return fail(right.error());
        }
        form = joinedForm(infix->function, *form, infix->function.empty() ? infix->sign : ",", *right);
    }
    return form;
}

Result<std::string> ExpressionReader::term() {
    if (tokens_.next().kind == Token::Kind::Number) {
        return operand(tokens_.take().number);
    }
    if (const Operator* prefix = findOperator(kPrefixOperators, tokens_.next())) {
        tokens_.take();
        return nested(prefix->rank).map([prefix](const std::string& form) {
            return joinedForm(prefix->function, form, "", "");
        });
    }
    if (tokens_.take("(")) {
        Result<std::string> form = nested(Or);
        const Result<> closed = form ? tokens_.require(")") : Result<>{};
        return closed ? form : fail(closed.error());
    }
    if (tokens_.next().kind != Token::Kind::Name || tokens_.next().is("within") ||
        findOperator(kInfixOperators, tokens_.next()) != nullptr) {
        return tokens_.expected(Text::tr("a number or a register"));
    }
    const Token& first = tokens_.take();
    if (first.is("pi")) {
        return operand(std::numbers::pi);
    }
    const std::string name = lowered(first.text);
    if (const Arity arity = arityOf(name); arity != Arity::NoFunction) {
        return call(name, arity);
    }
    if (tokens_.next().is("(")) {
        return fail(Cause::Invalid, Text::tr("There is no function \"%1\". There are abs, min, max, round, "
                                             "floor, ceil, sqrt, sin and cos.")
                                        .arg(first.text));
    }
    return registerFrom(first).and_then([this](const NamedRegister& named) { return operand(named.where); });
}

Result<std::string> ExpressionReader::call(const std::string& name, Arity arity) {
    Result<std::string> form = tokens_.require("(").and_then([this] { return nested(Or); });
    int commas = 0;
    bool mayHaveDecimalComma = false;
    for (; form && arity == Arity::TwoOrMore && tokens_.next().is(","); ++commas) {
        mayHaveDecimalComma = tokens_.take().mayBeDecimalComma || mayHaveDecimalComma;
        form = nested(Or).map([&](const std::string& next) { return joinedForm(name, *form, ",", next); });
    }
    if (!form) {
        return form;
    }
    if (const Result<> closed = tokens_.require(")"); !closed) {
        return fail(closed.error());
    }
    if (arity == Arity::One) {
        return joinedForm(name, *form, "", "");
    }
    if (commas == 0) {
        return fail(Cause::Invalid, Text::tr("%1 needs two values or more.").arg(name));
    }
    // An only comma must be the one between the two values.
    if (commas > 1 && mayHaveDecimalComma) {
        return fail(Cause::Invalid, Text::tr("A comma in %1 could be a decimal comma. Write a decimal point, "
                                             "and a space after a comma between values.")
                                        .arg(name));
    }
    return form;
}

Result<std::string> ExpressionReader::operand(Expression::Operand value) {
    if (operands_.size() == kMostOperands) {
        return fail(Cause::Invalid, Text::tr("The expression has more than %1 values.").arg(kMostOperands));
    }
    operands_.push_back(value);
    return "v" + std::to_string(operands_.size() - 1);
}

Result<NamedRegister> ExpressionReader::registerName() {
    if (tokens_.next().kind != Token::Kind::Name) {
        return tokens_.expected(Text::tr("a register, wait, cycles or print"));
    }
    return registerFrom(tokens_.take());
}

Result<NamedRegister> ExpressionReader::registerFrom(const Token& first) {
    std::string name(first.text);
    while (true) {
        if (tokens_.take(".")) {
            if (tokens_.next().kind != Token::Kind::Name) {
                return tokens_.expected(Text::tr("a name"));
            }
            name.append(".").append(tokens_.take().text);
        } else if (tokens_.take("[")) {
            const Result<double> index = constant([]() -> std::string { return Text::tr("An index"); });
            if (const Result<> closed = index.and_then([this](double) { return tokens_.require("]"); });
                !closed) {
                return fail(closed.error());
            }
            if (!core::holds(core::RegisterType::U32, *index)) {
                return fail(Cause::Invalid, Text::tr("%1 has no element %2.").arg(name, *index));
            }
            const auto element = static_cast<std::uint32_t>(*index);
            name.append("[").append(std::to_string(element)).append("]");
            // A table has up to 262144 of these, and looking each up would double the time to compile it.
            if (first.is("cam") && name.rfind('[') == first.text.size() && !tokens_.next().is(".") &&
                !tokens_.next().is("[") && element < kCamElements) {
                return camElement(std::move(name), element);
            }
        } else {
            return findRegister(name);
        }
    }
}

}  // namespace servodesk::motion
