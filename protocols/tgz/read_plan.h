#pragma once

#include <optional>

#include "protocols/tgz/codec.h"

namespace servodesk::tgz {

/// Registers that must come from one command, such as the two words of a position.
struct RegisterSpan {
    RegisterId first = 0;
    std::size_t count = 1;
};

/// Reads spans in the fewest exchanges, and goes round the registers that the drive refuses. A block never
/// covers a register that was not asked for, since what a drive does at a gap is not published.
class ReadPlan {
public:
    struct Answered {
        Status status = Status::Done;
        std::vector<std::uint32_t> values;
    };

    explicit ReadPlan(std::vector<RegisterSpan> spans);

    /// The commands of the next exchange. Empty once every span is answered.
    std::vector<Command> next();
    /// Takes the reply to next(), and gives the spans that it has answered, by their place in the list.
    std::vector<std::pair<std::size_t, Answered>> take(const std::vector<Outcome>& outcomes);

private:
    struct Block {
        Command command;
        std::vector<std::size_t> spans;
    };

    std::vector<RegisterSpan> spans_;
    /// In the order of their registers.
    std::vector<std::size_t> waiting_;
    /// Behind a refused register more may be missing, so these get a command each.
    std::vector<bool> isSuspect_;
    std::vector<Block> sent_;
};

}  // namespace servodesk::tgz
