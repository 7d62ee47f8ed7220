#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocols/base/result.h"

namespace servodesk::motion {

struct Token {
    enum class Kind { Name, Number, Sign, End };

    Kind kind = Kind::End;
    /// As written, but for a sign, which has its plain spelling.
    std::string_view text;
    double number = 0;
    /// A comma with a number touching it on both sides.
    bool mayBeDecimalComma = false;

    /// Ignores letter case. `word` is in lower case.
    bool is(std::string_view word) const;
};

/// The words of one line of a recipe, which must outlive them.
class Tokens {
public:
    /// `line` has no comment.
    Result<> read(std::string_view line);

    const Token& next() const { return tokens_[at_]; }
    std::size_t taken() const { return at_; }
    /// Stays at the end.
    const Token& take() { return tokens_[next().kind == Token::Kind::End ? at_ : at_++]; }
    /// Only if it is that one.
    bool take(std::string_view word);
    /// Fails unless it is that one.
    Result<> require(std::string_view sign);
    /// Says that `wanted` should stand where next() does.
    tl::unexpected<Error> expected(const std::string& wanted) const;

private:
    std::vector<Token> tokens_{1};
    std::size_t at_ = 0;
};

}  // namespace servodesk::motion
