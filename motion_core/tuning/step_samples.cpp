#include "motion_core/tuning/step_samples.h"

#include <cmath>

#include "motion_core/analysis/trace_reading.h"
#include "motion_core/tuning/quantile.h"

namespace servodesk::tuning {

StepSamples::StepSamples(const Trace& trace) {
    bool isInGap = false;
    readInChunks(trace, 0, trace.size(), {}, [&](auto stamps, auto read) {
        for (std::size_t at = 0; at < read.size(); ++at) {
            if (!std::isnan(read[at])) {
                if (isInGap && !times.empty()) {
                    gaps.push_back({times.back(), stamps[at]});
                }
                times.push_back(stamps[at]);
                values.push_back(read[at]);
            }
            isInGap = std::isnan(read[at]);
        }
    });
}

double noiseOf(std::span<const double> values, double ignored) {
    constexpr double kWeightSquares = 70;
    std::vector<double> squares;
    for (std::size_t at = 4; at < values.size(); ++at) {
        const double difference =
            values[at] - 4 * values[at - 1] + 6 * values[at - 2] - 4 * values[at - 3] + values[at - 4];
        squares.push_back(difference * difference / kWeightSquares);
    }
    const double most = 9 * quantileOf(squares, 1 - ignored);
    double sum = 0;
    double count = 0;
    for (const double square : squares) {
        sum += square <= most ? square : 0;
        count += square <= most ? 1 : 0;
    }
    return count > 0 ? std::sqrt(sum / count) : 0;
}

}  // namespace servodesk::tuning
