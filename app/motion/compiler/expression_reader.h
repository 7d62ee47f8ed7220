#pragma once

#include "app/motion/compiler/formulas.h"
#include "app/motion/compiler/tokens.h"
#include "app/motion/registers.h"

namespace servodesk::motion {

/// The grammar of expressions. muparser gets them with every bracket set, since its own grammar has other
/// ranks, and takes "1,5" for 5.
class ExpressionReader {
public:
    static constexpr int kDeepestNesting = 32;
    static constexpr std::size_t kMostOperands = 256;

    ExpressionReader(Tokens& tokens, Formulas& formulas) : tokens_(tokens), formulas_(formulas) {}

    /// Each of these takes as many tokens as belong to it.
    Result<Expression> expression();
    /// A single "=" compares.
    Result<Expression> condition();
    /// `what` names it in an error.
    Result<double> constant(std::string (*what)());
    Result<NamedRegister> registerName();

private:
    /// These give the form of their part, and add its operands.
    Result<std::string> operation(int lowestRank);
    Result<std::string> nested(int lowestRank);
    Result<std::string> term();
    Result<std::string> call(const std::string& name, Arity arity);
    Result<std::string> operand(Expression::Operand value);
    Result<NamedRegister> registerFrom(const Token& first);

    Tokens& tokens_;
    Formulas& formulas_;
    std::vector<Expression::Operand> operands_;
    int depth_ = 0;
    bool isCondition_ = false;
};

}  // namespace servodesk::motion
