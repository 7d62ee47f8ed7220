#include "ui/scope/analysis/spectrum_page.h"

#include <QMenu>

#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

/// An overlay often has a sample or two fewer in the range than the capture that set the length.
Spectrum spectrumWithin(const Trace& trace, SpectrumOptions options, bool mayShorten,
                        const IsCancelled& isCancelled) {
    Spectrum spectrum = spectrumOf(trace, options, isCancelled);
    if (mayShorten && spectrum.segments == 0 && options.length > 0 &&
        spectrum.longestRun * 10 >= options.length * 9) {
        options.length = spectrum.longestRun;
        return spectrumOf(trace, options, isCancelled);
    }
    return spectrum;
}

}  // namespace

SpectrumPage::SpectrumPage() : ChartPage("spectrum"), channel_(addChannelBox("Channel", tr("Channel"), 0)) {
    view().setAccessibleName(tr("Spectrum"));
    addButtons();
}

std::vector<std::pair<QString, SpectrumWindow>> SpectrumPage::windows() {
    return {{tr("Rectangular"), SpectrumWindow::Rectangular},
            {tr("Hann"), SpectrumWindow::Hann},
            {tr("Hamming"), SpectrumWindow::Hamming},
            {tr("Blackman-Harris"), SpectrumWindow::BlackmanHarris},
            {tr("Flat top"), SpectrumWindow::FlatTop}};
}

void SpectrumPage::offerOptions(QMenu& menu) {
    addChoices(menu, tr("Window"), options_.window, windows());
    std::vector<std::pair<QString, std::size_t>> lengths{{tr("Automatic"), 0}};
    for (std::size_t length = 64; length <= SpectrumOptions::kLongest; length *= 2) {
        lengths.emplace_back(tr("%1 samples").arg(length), length);
    }
    addChoices(menu, tr("Length"), options_.length, lengths);
    addChoices(menu, tr("Averaging"), overlap_,
               {{tr("Off: the newest segment"), kNoAveraging},
                {tr("No overlap"), 0},
                {tr("50 % overlap"), 0.5},
                {tr("75 % overlap"), 0.75}});
    menu.addSeparator();
    addChoices(menu, tr("Quantity"), look_.scale,
               {{tr("Peak amplitude"), SpectrumScale::Peak},
                {tr("RMS amplitude"), SpectrumScale::Rms},
                {tr("Amplitude density"), SpectrumScale::AmplitudeDensity},
                {tr("Power density"), SpectrumScale::PowerDensity}});
    addChoices(menu, tr("Level axis"), look_.levels,
               {{tr("Linear"), LevelAxis::Linear},
                {tr("Logarithmic"), LevelAxis::Logarithmic},
                {tr("Decibels"), LevelAxis::Decibels}});
    addSwitch(menu, tr("Logarithmic frequency"), look_.hasLogFrequency);
    addSwitch(menu, tr("Mark peaks"), look_.marksPeaks);
}

QString SpectrumPage::describe(const Spectrum& spectrum, SpectrumWindow window) {
    if (spectrum.segments == 0) {
        return tr("The spectrum needs %1 samples without a gap, and this range has %2. Widen the range, or "
                  "choose a shorter length.")
            .arg(spectrum.length)
            .arg(spectrum.longestRun);
    }
    return tr("%1, %2 × %3 samples at %4 Hz, bins of %5 Hz.")
        .arg(windows()[static_cast<std::size_t>(window)].first)
        .arg(spectrum.segments)
        .arg(spectrum.length)
        .arg(formatSample(spectrum.rateHz), formatSample(spectrum.binHz));
}

QString SpectrumPage::warningsOf(const Spectrum& spectrum) {
    QStringList warnings;
    if (spectrum.isResampled) {
        warnings
            << tr("Resampled from uneven times: the link's Nyquist limit is %1 Hz, and %2 Hz at its slowest.")
                   .arg(formatSample(spectrum.rateHz / 2), formatSample(spectrum.lowestNyquistHz));
    }
    if (spectrum.gaps > 0) {
        warnings << tr("Gaps: %1, segments left out: %2.").arg(spectrum.gaps).arg(spectrum.segmentsLeftOut);
    }
    return warnings.join(u' ');
}

ChartPage::Work SpectrumPage::prepare() {
    const Channel* channel = channelIn(*channel_);
    if (channel == nullptr) {
        return [](const IsCancelled&) { return Outcome{.status = tr("No channel is shown.")}; };
    }
    options_.isAveraged = overlap_ != kNoAveraging;
    options_.overlap = std::max(overlap_, 0.0);
    const SpectrumSet blank{fullTitleOf(*channel), qt(channel->unit),
                            input().content.colorIndexOf(channel->name).value_or(0)};
    return [blank, traces = input().tracesOf(*channel), range = input().range, chosen = options_,
            look = look_](const IsCancelled& isCancelled) {
        const auto set = std::make_shared<SpectrumSet>(blank);
        SpectrumOptions options = chosen;
        Outcome outcome;
        for (const AnalysedTrace& analysed : traces) {
            Spectrum spectrum = spectrumWithin(analysed.trace.slice(range.shifted(analysed.origin)), options,
                                               chosen.length == 0, isCancelled);
            if (analysed.overlay == 0) {
                outcome.status = describe(spectrum, options.window);
                outcome.warning = warningsOf(spectrum);
                options.length = spectrum.length;  // noise compares only in bins of one width
            } else if (const QString warning =
                           spectrum.segments == 0 ? tr("Too few samples.") : warningsOf(spectrum);
                       !warning.isEmpty()) {
                outcome.warning += u' ' + analysed.title + ": " + warning;
            }
            if (spectrum.segments > 0) {
                set->spectra.push_back({std::move(spectrum), analysed.title, analysed.overlay});
            } else if (analysed.overlay == 0) {
                return outcome;
            }
        }
        outcome.chart = spectrumChart(*set, look);
        outcome.table = [set, look] { return spectrumCsv(*set, look); };
        return outcome;
    };
}

}  // namespace servodesk::ui
