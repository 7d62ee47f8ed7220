#pragma once

#include <string_view>
#include <vector>

#include "protocols/base/result.h"

namespace servodesk::motion {

/// A letter and its number, such as.
struct GcodeWord {
    enum class Mark { None, Point, Comma, CommaOrThousands };

    /// As it was written, cut short if it is long.
    std::string shown() const;

    char letter = 0;  ///< a capital
    double value = 0;
    Mark mark = Mark::None;
    std::string_view text;
};

/// Replaces `words` by those of one line, without its comments.
Result<> readGcodeWords(std::string_view line, std::vector<GcodeWord>& words);

}  // namespace servodesk::motion
