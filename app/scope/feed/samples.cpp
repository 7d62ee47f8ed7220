#include "app/scope/feed/samples.h"

#include <algorithm>
#include <cmath>

namespace servodesk {

bool Probe::operator==(const Probe& other) const {
    const auto placeOf = [](const Parameter& word) {
        return std::tie(word.address, word.subIndex, word.type, word.scale, word.memory, word.name);
    };
    return device == other.device && placeOf(*parameter) == placeOf(*other.parameter);
}

Samples Samples::gap(std::shared_ptr<const Probes> probes, Nanoseconds time) {
    std::vector values(probes->size(), std::nan(""));
    return {std::move(probes), 1, {time}, std::move(values)};
}

Nanoseconds Samples::reach() const {
    Nanoseconds reached = times.back();
    for (std::size_t last = count - 1; last < times.size(); last += count) {
        reached = std::min(reached, times[last]);
    }
    return reached;
}

}  // namespace servodesk
