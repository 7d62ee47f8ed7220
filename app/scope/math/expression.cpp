#include "app/scope/math/expression.h"

#include <algorithm>
#include <cmath>

#include <muParser.h>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// In two's complement.
double bitOfValue(double value, double bit) {
    return std::abs(std::fmod(std::floor(std::ldexp(std::round(value), -static_cast<int>(bit))), 2));
}

}  // namespace

MathExpression::MathExpression(std::size_t inputCount)
    : parser_(std::make_unique<mu::Parser>()), inputs_(inputCount) {}

MathExpression::~MathExpression() = default;

Result<std::unique_ptr<MathExpression>> MathExpression::compile(const std::string& form,
                                                                std::span<const std::size_t> steps) {
    try {
        auto expression = std::make_unique<MathExpression>(steps.size());
        mu::Parser& parser = *expression->parser_;
        parser.EnableOptimizer(false);  // it multiplies out, which costs a large position its last counts
        parser.DefineFun("floor", +[](double value) { return std::floor(value); });
        parser.DefineFun("ceil", +[](double value) { return std::ceil(value); });
        parser.DefineFun("round", +[](double value) { return std::round(value); });
        parser.DefineFun("hypot", +[](double x, double y) { return std::hypot(x, y); });
        parser.DefineFun("mod", +[](double value, double by) { return value - by * std::floor(value / by); });
        parser.DefineFun("bit", bitOfValue);
        parser.DefineVar("t", &expression->seconds_);
        for (std::size_t index = 0; index < steps.size(); ++index) {
            parser.DefineVar("v" + std::to_string(steps[index]), &expression->inputs_[index]);
        }
        parser.SetExpr(form);
        parser.Eval();
        return expression;
    } catch (const mu::ParserError& error) {
        return fail(Cause::Invalid, Text::tr("The formula cannot be calculated: %1").arg(error.GetMsg()));
    }
}

double MathExpression::evaluate(double seconds) {
    seconds_ = seconds;
    if (std::ranges::any_of(inputs_, [](double value) { return std::isnan(value); })) {
        return std::nan("");
    }
    try {
        return parser_->Eval();
    } catch (const mu::ParserError&) {
        return std::nan("");
    }
}

}  // namespace servodesk
