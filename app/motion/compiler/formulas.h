#pragma once

#include <string>
#include <unordered_map>
#include <variant>

#include "motion_core/recipe/program.h"
#include "protocols/base/result.h"

namespace servodesk::motion {

struct Expression {
    using Operand = std::variant<double, core::Register>;

    /// In muparser's notation, with operand N as the variable vN: "(v0+sin(v1))".
    std::string form;
    std::vector<Operand> operands;

    bool isConstant() const;
};

/// How many arguments a function of recipes takes. `name` is in lower case.
enum class Arity { NoFunction, One, TwoOrMore };
Arity arityOf(std::string_view name);

class Evaluator;

/// The arithmetic of one recipe. Its expressions of one form share a parser, which is large and slow to make,
/// so only one thread at a time may evaluate them.
class Formulas {
public:
    static constexpr std::size_t kMostOperandsInForms = 100000;

    /// Of one that isConstant().
    Result<double> fold(const Expression& expression);
    Result<std::unique_ptr<core::Formula>> make(Expression expression);

private:
    Result<std::shared_ptr<Evaluator>> evaluatorFor(const Expression& expression);

    std::unordered_map<std::string, std::shared_ptr<Evaluator>> evaluators_;
    std::size_t operandsInForms_ = 0;
};

}  // namespace servodesk::motion
