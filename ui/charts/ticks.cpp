#include "ui/charts/ticks.h"

#include <cmath>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

std::vector<double> multiplesWithin(ValueRange range, double step) {
    const auto first = std::llround(std::ceil(range.low / step - 1e-9));
    const auto last = std::llround(std::floor(range.high / step + 1e-9));
    std::vector<double> values;
    for (auto count = first; count <= last; ++count) {
        values.push_back(static_cast<double>(count) * step);
    }
    return values;
}

/// Far apart, and with zero if it is among them.
std::vector<double> twoOf(const std::vector<double>& values) {
    const double low = values.front();
    const double high = values.back();
    if (low >= 0 || high <= 0) {
        return {low, high};
    }
    return high >= -low ? std::vector{0.0, high} : std::vector{low, 0.0};
}

QString formatToStep(double value, double step, const QString& unit) {
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    const bool isPlain = decimals <= 9 && std::abs(value) < 1e19;
    const QString number = isPlain ? QString::number(value, 'f', decimals) : QString::number(value, 'g', 15);
    return unit.isEmpty() ? number : number + u' ' + unit;
}

struct TimeUnit {
    QString name;
    double nanoseconds = 1;

    double count(Nanoseconds time) const { return static_cast<double>(time.count()) / nanoseconds; }
};

TimeUnit timeUnitFor(TimeRange range) {
    const Nanoseconds farthest = std::max(std::chrono::abs(range.from), std::chrono::abs(range.to));
    if (farthest >= std::chrono::seconds(2)) {
        return {"s", 1e9};
    }
    return farthest >= std::chrono::milliseconds(2) ? TimeUnit{"ms", 1e6} : TimeUnit{"µs", 1e3};
}

}  // namespace

double roundStep(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least * (1 - 1e-9)) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

ValueRange automaticRange(const Extent& extent) {
    if (!extent.hasValues()) {
        return {};
    }
    constexpr double kLargest = ValueRange::kLargestDrawn;
    ValueRange range{std::clamp(extent.min, -kLargest, kLargest),
                     std::clamp(extent.max, -kLargest, kLargest)};
    // Counts that hardly move get room for whole ticks.
    const bool isFewCounts =
        range.span() < 3 && range.low == std::round(range.low) && range.high == std::round(range.high);
    if (isFewCounts || !range.isDrawable()) {
        const double reach = std::max(1.0, std::abs(range.low) * ValueRange::kFinestShare);
        range = {range.low - reach, range.high + reach};
    }
    const double grain = roundStep(range.span() / 40);
    return {(std::floor(range.low / grain) - 1) * grain, (std::ceil(range.high / grain) + 1) * grain};
}

std::vector<Tick> valueTicks(ValueRange range, double room, const QString& unit) {
    double step = roundStep(range.span() / std::max(room, 1.0));
    std::vector<double> values = multiplesWithin(range, step);
    while (values.size() < 2) {
        step = roundStep(step * 0.39);
        values = multiplesWithin(range, step);
        if (values.size() > 2) {
            values = twoOf(values);
        }
    }
    std::vector<Tick> ticks;
    ticks.reserve(values.size());
    for (const double value : values) {
        ticks.push_back({range.shareOf(value), formatToStep(value, step, unit)});
    }
    return ticks;
}

std::vector<Tick> timeTicks(TimeRange range, double room) {
    const TimeUnit unit = timeUnitFor(range);
    const ValueRange counts{unit.count(range.from), unit.count(range.to)};
    return counts.isDrawable() ? valueTicks(counts, room, unit.name) : std::vector<Tick>();
}

QString formatInstant(Nanoseconds time, TimeRange range) {
    const TimeUnit unit = timeUnitFor(range);
    return formatToStep(unit.count(time), unit.count(range.length()) / 1000, unit.name);
}

QString formatSample(double value) {
    const double size = std::abs(value);
    if (size >= 1e19 || (size > 0 && size < 1e-6)) {
        return QString::number(value, 'g', 4);
    }
    const int wholeDigits = size == 0 ? 1 : static_cast<int>(std::floor(std::log10(size))) + 1;
    return qt(formatRounded(value, std::max(1, 4 - wholeDigits)));
}

}  // namespace servodesk::ui
