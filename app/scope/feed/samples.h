#pragma once

#include <span>

#include "app/device/dictionary.h"

namespace servodesk {

class Device;

/// One word that is sampled.
struct Probe {
    Device* device = nullptr;
    ParameterRef parameter;

    /// The same word, even if its parameter was looked up anew.
    bool operator==(const Probe& other) const;
};
using Probes = std::vector<Probe>;

/// Consecutive samples of some words: a column for each. NaN marks a gap.
struct Samples {
    /// Blocks with the same columns share this.
    std::shared_ptr<const Probes> probes;
    std::size_t count = 0;  ///< in each column; at least 1
    /// Column after column. If the words are sampled together, there is one column of times for all.
    std::vector<Nanoseconds> times;
    std::vector<double> values;

    static Samples gap(std::shared_ptr<const Probes> probes, Nanoseconds time);

    std::span<const Nanoseconds> timesOf(std::size_t column) const {
        return std::span(times).subspan(times.size() == count ? 0 : column * count, count);
    }
    std::span<const double> valuesOf(std::size_t column) const {
        return std::span(values).subspan(column * count, count);
    }
    /// Every column has come this far.
    Nanoseconds reach() const;
};

}  // namespace servodesk
