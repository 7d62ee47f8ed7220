#include "motion_core/analysis/trace_reading.h"

#include <cmath>

namespace servodesk {
namespace {

constexpr std::size_t kChunkSamples = 4096;

/// The median of the first steps, which a gap does not upset.
double usualStepSeconds(const Trace& trace) {
    std::vector<Nanoseconds> steps(std::min<std::size_t>(trace.size(), 65));
    if (steps.size() < 2) {
        return std::numeric_limits<double>::infinity();
    }
    trace.readTimes(0, steps);
    for (std::size_t index = 0; index + 1 < steps.size(); ++index) {
        steps[index] = steps[index + 1] - steps[index];
    }
    steps.pop_back();
    std::ranges::sort(steps);
    return toSeconds(steps[steps.size() / 2]);
}

}  // namespace

bool readInChunks(const Trace& trace, std::size_t first, std::size_t last, const IsCancelled& isCancelled,
                  const ChunkHandler& handle) {
    std::vector<Nanoseconds> times;
    std::vector<double> values;
    for (; first < last; first += times.size()) {
        if (isCancelled && isCancelled()) {
            return false;
        }
        times.resize(std::min(kChunkSamples, last - first));
        values.resize(times.size());
        trace.readTimes(first, times);
        trace.readValues(first, values);
        handle(times, values);
    }
    return true;
}

void TraceInterpolator::load(Nanoseconds time) {
    const std::size_t first = std::max<std::size_t>(trace_->countBefore(time), 1) - 1;
    times_.resize(std::min(kChunkSamples, trace_->size() - first));
    values_.resize(times_.size());
    trace_->readTimes(first, times_);
    trace_->readValues(first, values_);
    next_ = 0;
    hasLoadedLast_ = first + times_.size() == trace_->size();
}

double TraceInterpolator::at(Nanoseconds time) {
    if (!hasLoadedLast_ && (times_.empty() || times_.back() < time)) {
        load(time);
    }
    while (next_ < times_.size() && times_[next_] < time) {
        ++next_;
    }
    if (next_ < times_.size() && times_[next_] == time) {
        return values_[next_];
    }
    if (next_ == 0 || next_ == times_.size() || std::isnan(values_[next_])) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const double before = values_[next_ - 1];
    const double share = toSeconds(time - times_[next_ - 1]) / toSeconds(times_[next_] - times_[next_ - 1]);
    return holds_ ? before : before + share * (values_[next_] - before);
}

std::size_t fastestOf(std::span<const Trace* const> traces) {
    constexpr double kClearlyShorter = 0.8;
    std::size_t fastest = 0;
    for (std::size_t index = 1; index < traces.size(); ++index) {
        if (usualStepSeconds(*traces[index]) < kClearlyShorter * usualStepSeconds(*traces[fastest])) {
            fastest = index;
        }
    }
    return fastest;
}

}  // namespace servodesk
