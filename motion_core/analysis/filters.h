#pragma once

#include "motion_core/signal/trace.h"

/// Operations with a memory. They use each sample's true time, and begin afresh after a gap.
namespace servodesk {

class TraceFilter {
public:
    virtual ~TraceFilter() = default;

    /// Appends the results to `out`. How the samples are split over calls makes no difference.
    void process(std::span<const Nanoseconds> times, std::span<const double> values, Trace& out);

protected:
    /// The first good sample, and each that follows a gap.
    virtual void begin(Nanoseconds time, double value) = 0;
    /// Each further one. `seconds` since the one before may be zero.
    virtual void step(Nanoseconds time, double seconds, double value) = 0;
    /// A gap begins.
    virtual void end() {}

    void put(Nanoseconds time, double value) {
        times_.push_back(time);
        values_.push_back(value);
    }

private:
    std::optional<Nanoseconds> lastTime_;
    std::vector<Nanoseconds> times_;
    std::vector<double> values_;
};

/// Per second: the slope of the parabola through a sample and its neighbours, so it does not lag. The newest
/// sample gets its result when another follows.
std::unique_ptr<TraceFilter> makeDerivative();
/// Times seconds, by trapezoids, from zero. What happened in a gap is unknown, so it is zero again after one.
std::unique_ptr<TraceFilter> makeIntegral();
/// The mean over the time before each sample.
std::unique_ptr<TraceFilter> makeMovingAverage(Nanoseconds width);

constexpr int kHighestFilterOrder = 8;
/// Butterworth. These three start as if the first value had always been there.
std::unique_ptr<TraceFilter> makeLowPass(double cornerHz, int order);
std::unique_ptr<TraceFilter> makeHighPass(double cornerHz, int order);
/// `widthHz` lies between the two -3 dB points.
std::unique_ptr<TraceFilter> makeNotch(double centreHz, double widthHz);

}  // namespace servodesk
