#include "app/scope/spectrum_csv.h"

#include <algorithm>
#include <numeric>

#include "app/files/csv.h"
#include "app/files/decimal_commas.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// A row without a level in that column belongs to another spectrum.
Result<std::vector<XyPoint>> spectrumPointsIn(const CsvTable& table, std::size_t column) {
    std::vector<XyPoint> points;
    for (const CsvRow& row : table.rows) {
        if (row.cells[column].empty()) {
            continue;
        }
        const Result<double> hertz = parseNumber(row.cells.front());
        const Result<double> level = parseNumber(row.cells[column]);
        if (!hertz || !level) {
            return fail(Cause::Invalid,
                        Text::tr("Line %1: %2").arg(row.line, (hertz ? level : hertz).error().message));
        }
        points.push_back({*hertz, *level});
    }
    std::ranges::stable_sort(points, {}, &XyPoint::x);
    return points;
}

Result<SpectrumTable> spectraIn(const CsvTable& table) {
    SpectrumTable spectra;
    for (std::size_t column = 1; column < table.header.size(); ++column) {
        Result<std::vector<XyPoint>> points = spectrumPointsIn(table, column);
        if (!points) {
            return fail(points.error());
        }
        if (points->empty()) {
            continue;
        }
        const std::string& heading = table.header[column];
        const std::size_t bracket = heading.ends_with(']') ? heading.rfind(" [") : std::string::npos;
        const std::string unit = bracket == std::string::npos
                                     ? std::string()
                                     : heading.substr(bracket + 2, heading.size() - bracket - 3);
        if (spectra.columns.empty()) {
            spectra.unit = unit;
        } else if (unit != spectra.unit) {
            return fail(Cause::Invalid,
                        Text::tr("The column \"%1\" is in another unit than those before it.").arg(heading));
        }
        spectra.columns.push_back({heading.substr(0, bracket), std::move(*points)});
    }
    if (spectra.columns.empty()) {
        return fail(Cause::Invalid, Text::tr("It has no levels beside the frequencies."));
    }
    return spectra;
}

}  // namespace

std::optional<Result<SpectrumTable>> parseSpectrumCsv(std::string_view text) {
    Result<CsvTable> table = parseCsv(text, {kSpectrumFrequencyColumn});
    if (!table) {
        // A flaw in a spectrum's rows is its own, and not that of a capture without a time.
        const bool isSpectrum =
            lowered(text.substr(0, 4096)).find(lowered(kSpectrumFrequencyColumn)) != std::string::npos;
        return isSpectrum ? std::optional<Result<SpectrumTable>>(fail(table.error())) : std::nullopt;
    }
    if (table->column(kSpectrumFrequencyColumn) != 0) {
        return std::nullopt;
    }
    std::vector<std::size_t> columns(table->header.size());
    std::iota(columns.begin(), columns.end(), 0);
    settleDecimalCommas(*table, columns);
    return spectraIn(*table);
}

}  // namespace servodesk
