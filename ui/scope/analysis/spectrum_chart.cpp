#include "ui/scope/analysis/spectrum_chart.h"

#include <cmath>
#include <map>

#include "app/files/csv.h"
#include "app/scope/spectrum_csv.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

/// Stands in for zero, which a logarithm cannot show.
constexpr double kFaintestMeanSquare = 1e-40;

double decibelsPerDecade(SpectrumScale scale) {
    return scale == SpectrumScale::PowerDensity ? 10 : 20;
}

double levelOf(const Spectrum& spectrum, double meanSquare, const SpectrumLook& look) {
    if (look.levels == LevelAxis::Linear) {
        return spectrum.scaled(meanSquare, look.scale);
    }
    const double decades = std::log10(spectrum.scaled(std::max(meanSquare, kFaintestMeanSquare), look.scale));
    return look.levels == LevelAxis::Decibels ? decibelsPerDecade(look.scale) * decades : decades;
}

QString levelUnit(const QString& unit, SpectrumScale scale) {
    const QString grouped =
        unit.contains(u'/') || unit.contains(u'·') || unit.contains(u'²') ? "(" + unit + ")" : unit;
    switch (scale) {
        case SpectrumScale::Peak: return qt(Text::tr("%1 peak").arg(unit.toStdString())).trimmed();
        case SpectrumScale::Rms: return qt(Text::tr("%1 RMS").arg(unit.toStdString())).trimmed();
        case SpectrumScale::AmplitudeDensity: return (unit.isEmpty() ? "1" : grouped) + "/√Hz";
        case SpectrumScale::PowerDensity: break;
    }
    return unit.isEmpty() ? QString("1/Hz") : grouped + "²/Hz";
}

QString shownLevelUnit(const QString& unit, const SpectrumLook& look) {
    QString plain = levelUnit(unit, look.scale);
    if (look.levels != LevelAxis::Decibels) {
        return plain;
    }
    return qt(Text::tr("dB re 1 %1").arg((plain.startsWith("1/") ? plain.mid(1) : plain).toStdString()));
}

ValueRange levelRange(Extent levels, const SpectrumLook& look) {
    constexpr double kMostDecibels = 140;
    if (look.levels == LevelAxis::Linear) {
        const ValueRange range{0, levels.max * 1.15};
        return range.isDrawable() ? range : ValueRange{0, 1};
    }
    const double decibel = look.levels == LevelAxis::Decibels ? 1 : 1 / decibelsPerDecade(look.scale);
    const double depth = std::clamp(levels.max - levels.min, 20 * decibel, kMostDecibels * decibel);
    const ValueRange range{levels.max - depth * 1.02, levels.max + depth * 0.15};
    return range.isDrawable() ? range : ValueRange{};
}

Chart chartOfTable(SpectrumTable table) {
    Chart chart{.x = {qt(Text::tr("Frequency")), "Hz"},
                .y = {qt(table.columns.front().title), qt(table.unit)}};
    Extent frequencies;
    Extent levels;
    for (auto& [title, points] : table.columns) {
        for (const XyPoint& point : points) {
            frequencies.add(Extent::of(point.x));
            levels.add(Extent::of(point.y));
        }
        chart.curves.push_back({std::make_shared<const std::vector<XyPoint>>(std::move(points)),
                                ChartCurve::Shape::Rising, qt(title), 0,
                                static_cast<int>(chart.curves.size())});
    }
    chart.x.whole = automaticRange(frequencies);
    chart.y.whole = chart.y.unit.startsWith("dB") ? levelRange(levels, {}) : automaticRange(levels);
    return chart;
}

}  // namespace

Chart spectrumChart(const SpectrumSet& set, const SpectrumLook& look) {
    const auto across = [&look](double hertz) { return look.hasLogFrequency ? std::log10(hertz) : hertz; };
    Chart chart{.x = {qt(Text::tr("Frequency")), "Hz", look.hasLogFrequency},
                .y = {set.channel, shownLevelUnit(set.unit, look), look.levels == LevelAxis::Logarithmic}};
    Extent frequencies;
    Extent levels;
    for (const auto& [spectrum, title, overlay] : set.spectra) {
        std::vector<XyPoint> points;
        points.reserve(spectrum.meanSquares.size());
        for (std::size_t bin = 1; bin < spectrum.meanSquares.size(); ++bin) {
            points.push_back({across(static_cast<double>(bin) * spectrum.binHz),
                              levelOf(spectrum, spectrum.meanSquares[bin], look)});
            frequencies.add(Extent::of(points.back().x));
            levels.add(Extent::of(points.back().y));
        }
        chart.curves.push_back({std::make_shared<const std::vector<XyPoint>>(std::move(points)),
                                ChartCurve::Shape::Rising, title, set.color, overlay});
    }
    const Spectrum& first = set.spectra.front().spectrum;
    for (const SpectrumPeak& peak : look.marksPeaks ? first.peaks : std::vector<SpectrumPeak>()) {
        const double level = levelOf(first, peak.meanSquare, look);
        // A sine has no density, so its amplitude is named on those scales too.
        const SpectrumScale scale = look.scale == SpectrumScale::Peak ? look.scale : SpectrumScale::Rms;
        chart.marks.push_back({{across(peak.hertz), level},
                               formatSample(peak.hertz) + " Hz, " +
                                   formatSample(first.scaled(peak.meanSquare, scale)) + u' ' +
                                   levelUnit(set.unit, scale)});
        levels.add(Extent::of(level));
    }
    if (first.isResampled) {
        chart.limit = {
            {across(first.lowestNyquistHz), 0},
            qt(Text::tr("Uncertain above %1 Hz").arg(formatSample(first.lowestNyquistHz).toStdString()))};
    }
    chart.x.whole = {look.hasLogFrequency ? frequencies.min : 0, frequencies.max};
    chart.y.whole = levelRange(levels, look);
    return chart;
}

std::string spectrumCsv(const SpectrumSet& set, const SpectrumLook& look) {
    SpectrumLook written = look;
    written.levels = look.levels == LevelAxis::Decibels ? look.levels : LevelAxis::Linear;
    CsvWriter csv;
    csv.text(kSpectrumFrequencyColumn);
    std::map<double, std::vector<double>> rows;
    for (std::size_t column = 0; column < set.spectra.size(); ++column) {
        const auto& [spectrum, title, overlay] = set.spectra[column];
        csv.text((set.channel + (overlay > 0 ? ", " + title : QString()) + " [" +
                  shownLevelUnit(set.unit, look) + "]")
                     .toStdString());
        for (std::size_t bin = 1; bin < spectrum.meanSquares.size(); ++bin) {
            const auto row = rows.try_emplace(rows.end(), static_cast<double>(bin) * spectrum.binHz,
                                              set.spectra.size(), std::nan(""));
            row->second[column] = levelOf(spectrum, spectrum.meanSquares[bin], written);
        }
    }
    csv.endRow();
    for (const auto& [hertz, levels] : rows) {
        csv.number(hertz);
        for (const double level : levels) {
            csv.number(level);
        }
        csv.endRow();
    }
    return csv.content();
}

std::optional<Result<Chart>> spectrumChartFromCsv(std::string_view text) {
    std::optional<Result<SpectrumTable>> table = parseSpectrumCsv(text);
    if (!table) {
        return std::nullopt;
    }
    return std::move(*table).map(chartOfTable);
}

}  // namespace servodesk::ui
