#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "protocols/base/result.h"

namespace mu {
class Parser;
}

namespace servodesk {

/// Arithmetic on one instant's values, by muparser, whose exceptions end here.
class MathExpression {
public:
    /// `form` calls the time "t", and the result of step 7 "v7".
    static Result<std::unique_ptr<MathExpression>> compile(const std::string& form,
                                                           std::span<const std::size_t> steps);
    explicit MathExpression(std::size_t inputCount);
    ~MathExpression();
    MathExpression(const MathExpression&) = delete;
    MathExpression& operator=(const MathExpression&) = delete;

    /// In the order of `steps`. Fill them before evaluate().
    std::span<double> inputs() { return inputs_; }
    /// NaN if an input is.
    double evaluate(double seconds);

private:
    std::unique_ptr<mu::Parser> parser_;
    std::vector<double> inputs_;
    double seconds_ = 0;
};

}  // namespace servodesk
