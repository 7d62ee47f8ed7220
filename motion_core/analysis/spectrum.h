#pragma once

#include "motion_core/analysis/trace_reading.h"

namespace servodesk {

enum class SpectrumWindow { Rectangular, Hann, Hamming, BlackmanHarris, FlatTop };

/// A sine's peak or RMS value, in the channel's unit; or noise in unit/√Hz or unit²/Hz.
enum class SpectrumScale { Peak, Rms, AmplitudeDensity, PowerDensity };

struct SpectrumOptions {
    static constexpr std::size_t kShortest = 16;
    static constexpr std::size_t kLongest = std::size_t{1} << 20U;

    SpectrumWindow window = SpectrumWindow::Hann;
    std::size_t length = 0;  ///< of a segment, in samples; zero chooses one
    bool isAveraged = true;  ///< otherwise only the newest segment counts
    double overlap = 0.5;    ///< the share that a segment has in common with the one before
};

/// The sine that would give a peak's bins.
struct SpectrumPeak {
    double hertz = 0;
    double meanSquare = 0;
};

/// One-sided, with the mean removed.
struct Spectrum {
    /// For each bin, that of a sine on it. Empty if no segment fits.
    std::vector<double> meanSquares;
    std::vector<SpectrumPeak> peaks;  ///< the strongest first
    double rateHz = 0;
    double binHz = 0;
    double noiseBandwidthHz = 0;
    std::size_t length = 0;
    std::size_t longestRun = 0;  ///< samples without a gap
    std::size_t segments = 0;
    std::size_t gaps = 0;
    std::size_t segmentsLeftOut = 0;  ///< that would have fitted but for the gaps
    bool isResampled = false;
    double lowestNyquistHz = 0;  ///< at the longest step between two samples

    double scaled(double meanSquare, SpectrumScale scale) const;
};

/// Of the whole trace: slice it first. No segment spans a gap. Any thread may call it.
Spectrum spectrumOf(const Trace& trace, const SpectrumOptions& options, const IsCancelled& isCancelled = {});

}  // namespace servodesk
