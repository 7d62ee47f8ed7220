#pragma once

#include "motion_core/analysis/trace_reading.h"

/// Turns true time stamps into the even steps that a Fourier transform needs.
namespace servodesk {

/// Good samples with no gap between them.
struct SampleRun {
    std::size_t first = 0;
    std::size_t count = 0;
    TimeRange times;
};

struct SampleTiming {
    std::vector<SampleRun> runs;
    std::size_t gaps = 0;
    double stepSeconds = 0;  ///< the mean within the runs; zero if there is none
    double longestStepSeconds = 0;
    bool isEven = true;  ///< to a thousandth of a step

    std::size_t evenCount(const SampleRun& run) const;
};

/// A pause of more than three usual steps is a gap too, even if no sample is marked as lost.
SampleTiming timingOf(const Trace& trace, const IsCancelled& isCancelled);

/// Fills `out` from the run's even sample number `first` on. They must exist: see evenCount().
void readEvenly(const Trace& trace, const SampleTiming& timing, const SampleRun& run, std::size_t first,
                std::span<double> out);

}  // namespace servodesk
