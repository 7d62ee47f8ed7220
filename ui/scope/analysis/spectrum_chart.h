#pragma once

#include "motion_core/analysis/spectrum.h"
#include "protocols/base/result.h"
#include "ui/charts/chart.h"

namespace servodesk::ui {

enum class LevelAxis { Linear, Logarithmic, Decibels };

struct SpectrumLook {
    SpectrumScale scale = SpectrumScale::Peak;
    LevelAxis levels = LevelAxis::Decibels;
    bool hasLogFrequency = false;
    bool marksPeaks = true;
};

struct TitledSpectrum {
    Spectrum spectrum;
    QString title;
    int overlay = 0;
};

/// Of one channel: the capture's first, which has bins, and then those of its overlays.
struct SpectrumSet {
    QString channel;
    QString unit;
    int color = 0;
    std::vector<TitledSpectrum> spectra;
};

Chart spectrumChart(const SpectrumSet& set, const SpectrumLook& look);
/// A row for each frequency, and a column for each spectrum.
std::string spectrumCsv(const SpectrumSet& set, const SpectrumLook& look);
/// What spectrumCsv() wrote. None if the text is no such table.
std::optional<Result<Chart>> spectrumChartFromCsv(std::string_view text);

}  // namespace servodesk::ui
