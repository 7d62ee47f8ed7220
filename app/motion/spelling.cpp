#include "app/motion/spelling.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace servodesk::motion {

std::size_t editsBetween(std::string_view from, std::string_view to) {
    std::vector<std::size_t> edits(to.size() + 1);
    std::iota(edits.begin(), edits.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = edits[0]++;
        for (std::size_t at = 1; at <= to.size(); ++at) {
            const std::size_t replacing = diagonal + (letter == to[at - 1] ? 0 : 1);
            diagonal = edits[at];
            edits[at] = std::min({replacing, edits[at] + 1, edits[at - 1] + 1});
        }
    }
    return edits.back();
}

}  // namespace servodesk::motion
