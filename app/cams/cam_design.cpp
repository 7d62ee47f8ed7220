#include "app/cams/cam_design.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr std::int32_t kMostMeasure = 999'999;
constexpr int kMostDecimals = 3;

Result<> checkMeasure(const AxisMeasure& axis, const char* measureName, const char* pulseName) {
    if (std::min(axis.measure, axis.pulse) < 1 || std::max(axis.measure, axis.pulse) > kMostMeasure) {
        return fail(Cause::Invalid,
                    Text::tr("%1 and %2 must be from 1 to %3.").arg(measureName, pulseName, kMostMeasure));
    }
    if (!camming::Scales::isValidResolution(axis.umPerCount())) {
        return fail(Cause::Invalid,
                    Text::tr("%1 / %2 is %3 / %4, but CAMMING4 needs it between 0.000935 and 1.")
                        .arg(measureName, pulseName, axis.measure, axis.pulse));
    }
    return {};
}

bool isAboveZero(double value) {
    return std::isfinite(value) && value > 0;
}

bool isQclName(const std::string& name) {
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    return !name.empty() && !isDigit(name.front()) && std::ranges::all_of(lowered(name), [&](char letter) {
        return isDigit(letter) || letter == '_' || (letter >= 'a' && letter <= 'z');
    });
}

/// The same encoder.
AxisMeasure rescaled(AxisMeasure axis, std::int64_t times, std::int64_t over) {
    if (axis.isUnset()) {
        return axis;
    }
    const std::int64_t measure = axis.measure * times;
    const std::int64_t pulse = axis.pulse * over;
    const std::int64_t common =
        measure <= kMostMeasure && measure % over == 0 ? over : std::gcd(measure, pulse);
    axis.measure = static_cast<std::int32_t>(measure / common);
    axis.pulse = static_cast<std::int32_t>(pulse / common);
    return axis;
}

/// A cell in counts does so only where a count is whatever a Um is.
bool followsDecimals(const CamDesign& design, camming::Quantity quantity) {
    switch (quantity) {
        case camming::Quantity::Number: return false;
        case camming::Quantity::MasterCounts: return design.master.isUnset();
        case camming::Quantity::SlaveCounts: return design.slave.isUnset();
        default: return true;
    }
}

}  // namespace

Result<> checkSettings(const CamDesign& design) {
    if (design.decimals < 0 || design.decimals > kMostDecimals) {
        return fail(Cause::Invalid, Text::tr("The decimals must be from 0 to 3."));
    }
    const SlaveLimits& limits = design.limits;
    for (const std::optional<double>& limit :
         {limits.stroke, limits.speed, limits.acceleration, limits.rmsAcceleration, limits.jerk}) {
        if (limit && !isAboveZero(*limit)) {
            return fail(Cause::Invalid, Text::tr("A limit must be above zero, or be left out."));
        }
    }
    if (limits.lowestPosition && limits.highestPosition &&
        *limits.lowestPosition >= *limits.highestPosition) {
        return fail(Cause::Invalid, Text::tr("The lowest position must be below the highest."));
    }
    if (!isAboveZero(design.lineSpeed) || !isAboveZero(design.sampleTimeMs)) {
        return fail(Cause::Invalid, Text::tr("The line speed and the sample time must be above zero."));
    }
    if (!isQclName(design.deviceName)) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" is no name for a device: use letters, digits and _, and no digit first.")
                        .arg(design.deviceName));
    }
    return checkMeasure(design.slave, "measure", "pulse").and_then([&] {
        return checkMeasure(design.master, "measurem", "pulsem");
    });
}

Result<CamDesign> withDecimals(const CamDesign& design, int decimals) {
    CamDesign next = design;
    next.decimals = decimals;
    const auto times = static_cast<std::int64_t>(std::max(1.0, next.umPerUnit() / design.umPerUnit()));
    const auto over = static_cast<std::int64_t>(std::max(1.0, design.umPerUnit() / next.umPerUnit()));
    next.master = rescaled(design.master, times, over);
    next.slave = rescaled(design.slave, times, over);
    if (const Result<> settings = checkSettings(next); !settings) {
        return fail(settings.error());
    }
    for (int number = 1; number <= camming::kRowCount; ++number) {
        camming::Row& row = next.table.row(number);
        for (const camming::Column column : camming::kColumns) {
            const camming::Meaning meaning = camming::meaningOf(row.code, column);
            if (!followsDecimals(design, camming::quantityOf(meaning))) {
                continue;
            }
            const std::int64_t scaled = row[column] * times;
            if (camming::isWrittenByDevice(meaning)) {
                row[column] = 0;
            } else if (scaled % over == 0 && camming::rangeOf(row.code, column).contains(scaled / over)) {
                row[column] = static_cast<std::int32_t>(scaled / over);
            } else {
                return fail(
                    Cause::Invalid,
                    Text::tr("Row %1: %2 is %3, which the table cannot hold with %4 decimals.")
                        .arg(number, camming::nameOf(column), row[column] / design.umPerUnit(), decimals));
            }
        }
    }
    return next;
}

}  // namespace servodesk::cams
