#include "app/motion/compiler/formulas.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include <muParserBase.h>

#include "motion_core/memory/incident.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();

bool isTrue(double value) {
    return value != 0 && !std::isnan(value);
}

/// NaN is neither true nor false, and no function hides it.
double unlessNaN(double left, double right, double result) {
    return std::isnan(left) || std::isnan(right) ? kNotANumber : result;
}

template <class Operation>
double onBits(double left, double right) {
    const auto isWhole = [](double value) { return core::isCountable(value) && value == std::floor(value); };
    return isWhole(left) && isWhole(right)
               ? static_cast<double>(
                     Operation()(static_cast<std::int64_t>(left), static_cast<std::int64_t>(right)))
               : kNotANumber;
}

template <class Function>
struct Named {
    std::string_view name;
    Function* function;
};
using OfOne = Named<double(double)>;
using OfTwo = Named<double(double, double)>;

/// A name with an underscore stands for an operator.
constexpr std::array kFunctionsOfOne{
    OfOne{"abs", [](double value) { return std::abs(value); }},
    OfOne{"round", [](double value) { return std::round(value); }},
    OfOne{"floor", [](double value) { return std::floor(value); }},
    OfOne{"ceil", [](double value) { return std::ceil(value); }},
    OfOne{"sqrt", [](double value) { return std::sqrt(value); }},
    OfOne{"sin", [](double value) { return std::sin(value); }},
    OfOne{"cos", [](double value) { return std::cos(value); }},
    OfOne{"_minus", [](double value) { return -value; }},
    OfOne{"_not", [](double value) { return unlessNaN(value, 0, value == 0 ? 1 : 0); }},
    OfOne{"_flip", [](double value) { return onBits<std::bit_xor<>>(value, -1); }},
};
constexpr std::array kFunctionsOfTwo{
    OfTwo{"min", [](double left, double right) { return unlessNaN(left, right, std::min(left, right)); }},
    OfTwo{"max", [](double left, double right) { return unlessNaN(left, right, std::max(left, right)); }},
    OfTwo{"_and",
          [](double left, double right) { return left == 0 || right == 0 ? 0 : unlessNaN(left, right, 1); }},
    OfTwo{"_or", [](double left,
                    double right) { return isTrue(left) || isTrue(right) ? 1 : unlessNaN(left, right, 0); }},
    OfTwo{"_mask", onBits<std::bit_and<>>},
    OfTwo{"_merge", onBits<std::bit_or<>>},
};

}  // namespace

/// A muparser for one form. It knows no more than that needs, and reads no number itself.
class Evaluator final : private mu::ParserBase {
public:
    /// Throws muparser's errors.
    Evaluator(const std::string& form, std::size_t operandCount) : operands_(operandCount) {
        DefineNameChars("abcdefghijklmnopqrstuvwxyz_0123456789");
        DefineOprtChars("+-*/^<>=!");
        DefineInfixOprtChars("-");
        // It would regroup sums and products, and so round otherwise.
        EnableOptimizer(false);
        defineUsed(kFunctionsOfOne, form);
        defineUsed(kFunctionsOfTwo, form);
        for (std::size_t index = 0; index < operandCount; ++index) {
            DefineVar("v" + std::to_string(index), &operands_[index]);
        }
        SetExpr(form);
        // The first evaluation parses, and allocates all that the others need.
        Eval();
    }

    double& operand(std::size_t index) { return operands_[index]; }
    double evaluate() const { return Eval(); }

private:
    void defineUsed(const auto& functions, const std::string& form) {
        for (const auto& [name, function] : functions) {
            if (form.find(name) != std::string::npos) {
                DefineFun(std::string(name), function, false);
            }
        }
    }

    void InitCharSets() override {}
    void InitFun() override {}
    void InitConst() override {}
    void InitOprt() override {}

    std::vector<double> operands_;
};

namespace {

class ParsedFormula final : public core::Formula {
public:
    ParsedFormula(std::shared_ptr<Evaluator> evaluator, std::vector<Expression::Operand> operands)
        : evaluator_(std::move(evaluator)), operands_(std::move(operands)) {}

    double evaluate(const core::Memories& memories) noexcept override {
        for (std::size_t index = 0; index < operands_.size(); ++index) {
            const auto* where = std::get_if<core::Register>(&operands_[index]);
            evaluator_->operand(index) =
                where != nullptr ? memories.read(*where) : std::get<double>(operands_[index]);
        }
        return evaluator_->evaluate();
    }

private:
    std::shared_ptr<Evaluator> evaluator_;
    std::vector<Expression::Operand> operands_;
};

}  // namespace

bool Expression::isConstant() const {
    return std::ranges::all_of(operands,
                               [](const Operand& one) { return std::holds_alternative<double>(one); });
}

Arity arityOf(std::string_view name) {
    if (name.starts_with('_')) {
        return Arity::NoFunction;
    }
    if (std::ranges::count(kFunctionsOfOne, name, &OfOne::name) > 0) {
        return Arity::One;
    }
    return std::ranges::count(kFunctionsOfTwo, name, &OfTwo::name) > 0 ? Arity::TwoOrMore : Arity::NoFunction;
}

Result<std::shared_ptr<Evaluator>> Formulas::evaluatorFor(const Expression& expression) {
    if (const auto found = evaluators_.find(expression.form); found != evaluators_.end()) {
        return found->second;
    }
    operandsInForms_ += expression.operands.size();
    if (operandsInForms_ > kMostOperandsInForms) {
        return fail(Cause::Invalid,
                    Text::tr("The recipe's different forms of expression have more than %1 values in all.")
                        .arg(kMostOperandsInForms));
    }
    try {
        auto evaluator = std::make_shared<Evaluator>(expression.form, expression.operands.size());
        return evaluators_[expression.form] = std::move(evaluator);
    } catch (const mu::ParserError&) {
        // The form is well made, so only its length can be at fault.
        return fail(Cause::Invalid, Text::tr("The expression is too long."));
    }
}

Result<double> Formulas::fold(const Expression& expression) {
    if (expression.form == "v0") {
        return std::get<double>(expression.operands[0]);
    }
    return evaluatorFor(expression).map([&expression](const std::shared_ptr<Evaluator>& evaluator) {
        for (std::size_t index = 0; index < expression.operands.size(); ++index) {
            evaluator->operand(index) = std::get<double>(expression.operands[index]);
        }
        return evaluator->evaluate();
    });
}

Result<std::unique_ptr<core::Formula>> Formulas::make(Expression expression) {
    Result<std::shared_ptr<Evaluator>> evaluator = evaluatorFor(expression);
    if (!evaluator) {
        return fail(evaluator.error());
    }
    return std::make_unique<ParsedFormula>(std::move(*evaluator), std::move(expression.operands));
}

}  // namespace servodesk::motion
