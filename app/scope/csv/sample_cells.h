#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "motion_core/clock/clock.h"
#include "protocols/base/result.h"

/// The cells of a table of samples, as other programs write them.
namespace servodesk::sample_csv {

/// What a cell says about the decimal mark of its column.
struct MarkHint {
    char mark = '\0';  ///< none if it has neither a point nor a comma
    /// Not for "1,500", whose mark may part thousands.
    bool isSure = false;
};
MarkHint markHintOf(std::string_view cell);

/// NaN for a cell that is empty or says that there is no value. `mark` is the decimal one; the other may part
/// thousands. With no `mark`, "1,500" is refused.
Result<double> parseSample(std::string_view cell, char mark);
/// With either mark. An empty cell is none.
bool isSample(std::string_view cell);

/// "2026-12-25", "25.12.26" or "12/25/2026".
bool isDate(std::string_view cell);

/// A number of units of `nanoseconds` each, to the last of its digits. A double has too few for the time
/// since 1970. Absent unless it is bare digits, with a decimal mark or none. It must fit.
std::optional<Nanoseconds> exactTimeOf(std::string_view cell, char mark, std::int64_t nanoseconds);

/// Reads the times of day of one column, with or without dates, as times since 1970 or since midnight.
class ClockReader {
public:
    /// `dateBeside` is for a table that has the date in a column of its own.
    std::optional<Nanoseconds> read(std::string_view cell, std::string_view dateBeside = {});

private:
    std::string date_;
    std::optional<Nanoseconds> last_;
    Nanoseconds midnight_{0};
};

/// Of "ms", "[µs]" and the like.
std::optional<double> nanosecondsOfUnit(std::string_view unit);

}  // namespace servodesk::sample_csv
