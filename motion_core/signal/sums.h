#pragma once

#include <cstdint>
#include <span>

#include "motion_core/signal/trace.h"

namespace servodesk {

/// A sum with about 32 digits: what rounding takes from `high` is kept in `low`.
struct WideSum {
    double high = 0;
    double low = 0;

    void add(double value) {
        const double sum = high + value;
        const double taken = sum - high;
        low += (high - (sum - taken)) + (value - taken);
        high = sum;
    }
    void add(const WideSum& other) {
        add(other.high);
        low += other.low;
    }
    double dividedBy(double divisor) const;
};

/// Over the good ones of some samples.
struct Sums {
    std::uint64_t count = 0;
    WideSum values;
    WideSum squares;

    static Sums of(std::span<const double> samples);
    void add(const Sums& other) {
        count += other.count;
        values.add(other.values);
        squares.add(other.squares);
    }
};

/// Two doubles that the processor handles as one.
using DoublePair = double __attribute__((vector_size(2 * sizeof(double))));

Extent extentOf(std::span<const double> samples);

}  // namespace servodesk
