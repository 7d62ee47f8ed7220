#include "motion_core/signal/sums.h"

#include <cmath>
#include <cstring>

namespace servodesk {
namespace {

DoublePair pairAt(const double* samples) {
    DoublePair pair;
    std::memcpy(&pair, samples, sizeof pair);
    return pair;
}

/// WideSum::add() for two sums at once.
void addPair(DoublePair& high, DoublePair& low, DoublePair value) {
    const DoublePair sum = high + value;
    const DoublePair taken = sum - high;
    low += (high - (sum - taken)) + (value - taken);
    high = sum;
}

void addOneByOne(Sums& sums, std::span<const double> samples) {
    for (const double value : samples) {
        if (std::isfinite(value)) {
            ++sums.count;
            sums.values.add(value);
            sums.squares.add(value * value);
        }
    }
}

}  // namespace

double WideSum::dividedBy(double divisor) const {
    const double quotient = high / divisor;
    return quotient + (std::fma(-quotient, divisor, high) + low) / divisor;
}

Sums Sums::of(std::span<const double> samples) {
    DoublePair high{};
    DoublePair low{};
    DoublePair squaresHigh{};
    DoublePair squaresLow{};
    const std::size_t paired = samples.size() / 2 * 2;
    for (std::size_t index = 0; index < paired; index += 2) {
        const DoublePair pair = pairAt(&samples[index]);
        addPair(high, low, pair);
        addPair(squaresHigh, squaresLow, pair * pair);
    }
    Sums sums;
    // A lost sample spoils the sum, which is how it is noticed.
    if (std::isfinite(high[0] + high[1])) {
        sums = {paired, {high[0], low[0]}, {squaresHigh[0], squaresLow[0]}};
        sums.add({0, {high[1], low[1]}, {squaresHigh[1], squaresLow[1]}});
        samples = samples.subspan(paired);
    }
    addOneByOne(sums, samples);
    return sums;
}

Extent extentOf(std::span<const double> samples) {
    Extent extent;
    if (samples.size() >= 2) {
        // The last pair may overlap the one before, which does no harm here.
        DoublePair min = pairAt(&samples[samples.size() - 2]);
        DoublePair max = min;
        DoublePair sum = min;
        for (std::size_t index = 0; index + 2 < samples.size(); index += 2) {
            const DoublePair pair = pairAt(&samples[index]);
            min = min < pair ? min : pair;
            max = max > pair ? max : pair;
            sum += pair;
        }
        if (std::isfinite(sum[0] + sum[1])) {
            return {std::min(min[0], min[1]), std::max(max[0], max[1])};
        }
    }
    for (const double value : samples) {
        extent.add(Extent::of(value));
    }
    return extent;
}

}  // namespace servodesk
