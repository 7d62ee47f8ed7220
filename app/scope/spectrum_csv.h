#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "motion_core/analysis/xy_points.h"
#include "protocols/base/result.h"

/// A spectrum that was exported as CSV: a row for each frequency, and a column for each spectrum.
namespace servodesk {

constexpr const char* kSpectrumFrequencyColumn = "frequency [Hz]";

struct SpectrumTable {
    struct Column {
        std::string title;
        std::vector<XyPoint> points;  ///< levels over hertz, which only rise
    };

    std::string unit;
    std::vector<Column> columns;  ///< at least one, and none is empty
};

/// None if the text is no such table.
std::optional<Result<SpectrumTable>> parseSpectrumCsv(std::string_view text);

}  // namespace servodesk
