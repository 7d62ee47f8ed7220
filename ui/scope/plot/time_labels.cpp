#include "ui/scope/plot/time_labels.h"

#include <cmath>
#include <ranges>

#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kFlagSpacing = 2;

std::vector<Tick> spacedTicks(TimeRange times, int width, const TextCache& text) {
    const std::vector<Tick> dense = timeTicks(times, width / 60.0);
    // The longest labels are at the ends.
    const int widest =
        dense.empty() ? 0 : std::max(text.width(dense.front().label), text.width(dense.back().label));
    return timeTicks(times, width / (widest + 4.0 * kGap));
}

QString formatRate(Nanoseconds period) {
    const double hertz = 1 / std::abs(toSeconds(period));
    return hertz >= 10'000 ? formatSample(hertz / 1000) + " kHz" : formatSample(hertz) + " Hz";
}

/// Moves them as little as it takes to lie within `row` in their order.
void spread(std::vector<AxisFlag>& flags, QRect row) {
    int left = row.left();
    for (AxisFlag& flag : flags) {
        flag.area.moveLeft(std::max(flag.area.left(), left));
        left = flag.area.right() + 1 + kFlagSpacing;
    }
    int right = row.right();
    for (AxisFlag& flag : flags | std::views::reverse) {
        flag.area.moveRight(std::min(flag.area.right(), right));
        right = flag.area.left() - 1 - kFlagSpacing;
    }
}

/// Between the two cursors' flags if it fits there, else beside them.
void insertDifference(std::vector<AxisFlag>& flags, AxisFlag difference, QRect row) {
    const QRect first = flags.front().area;
    const QRect second = flags.back().area;
    const int width = difference.area.width() + 2 * kFlagSpacing;
    if (first.width() + second.width() + width > row.width()) {
        return;
    }
    if (second.left() - first.right() > width) {
        difference.area.moveLeft((first.right() + second.left() - width) / 2 + kFlagSpacing);
        flags.insert(flags.begin() + 1, difference);
    } else if (second.right() + width <= row.right()) {
        difference.area.moveLeft(second.right() + 1 + kFlagSpacing);
        flags.push_back(difference);
    } else {
        difference.area.moveRight(first.left() - 1 - kFlagSpacing);
        flags.insert(flags.begin(), difference);
    }
}

}  // namespace

TimeAxis timeAxisOf(TimeRange times, int width, const TextCache& text) {
    constexpr std::int64_t kMostLengthsFromOrigin = 10'000;
    const Nanoseconds nearest = std::min(std::chrono::abs(times.from), std::chrono::abs(times.to));
    if (nearest / kMostLengthsFromOrigin < times.length()) {
        return {{}, spacedTicks(times, width, text)};
    }
    Nanoseconds decade{1};
    while (decade < 10 * times.length()) {
        decade *= 10;
    }
    const Nanoseconds base = times.from - (times.from % decade + decade) % decade;
    TimeAxis axis{formatTime(base, Nanoseconds(1)), spacedTicks(times.shifted(-base), width, text)};
    for (Tick& tick : axis.ticks) {
        tick.label.prepend(u'+');
    }
    return axis;
}

QString formatTime(Nanoseconds time, Nanoseconds resolution) {
    const std::int64_t size = (std::chrono::abs(time) + resolution / 2) / resolution * resolution.count();
    const bool isSeconds = size >= 1'000'000'000 || size == 0;
    const bool isMilliseconds = size >= 1'000'000;
    const qsizetype decimals = isSeconds ? 9 : isMilliseconds ? 6 : 3;
    QString number = QString::number(size).rightJustified(decimals + 1, u'0');
    number.insert(number.size() - decimals, u'.');
    while (number.endsWith(u'0')) {
        number.chop(1);
    }
    if (number.endsWith(u'.')) {
        number.chop(1);
    }
    const QString sign = time.count() < 0 && size > 0 ? "-" : "";
    return sign + number + (isSeconds ? " s" : isMilliseconds ? " ms" : " µs");
}

std::vector<AxisFlag> layOutFlags(const Cursors& cursors, bool hasTrigger, TimeRange times, QRect lanes,
                                  QRect row, const TextCache& text) {
    using Kind = AxisFlag::Kind;
    const auto flagAt = [&](Kind kind, const QString& label, Nanoseconds time) {
        const double share = std::clamp(toSeconds(time - times.from) / toSeconds(times.length()), 0.0, 1.0);
        const int x = lanes.left() + static_cast<int>(share * lanes.width());
        return AxisFlag{kind, label, QRect(x, row.top(), text.width(label) + kGap, row.height())};
    };
    // Stamps from a link carry nanoseconds that mean nothing, unless the cursors are that close.
    const std::optional<TimeRange> between = cursors.between();
    const Nanoseconds finest = std::min(times.length(), between.value_or(times).length());
    const Nanoseconds resolution(finest < std::chrono::milliseconds(1) ? 1 : 1000);
    const auto cursorFlag = [&](Kind kind, Nanoseconds time) {
        const QString label = (kind == Kind::CursorA ? "A  " : "B  ") + formatTime(time, resolution);
        return flagAt(kind, time < times.from ? "‹ " + label : time > times.to ? label + " ›" : label, time);
    };

    std::vector<AxisFlag> flags;
    if (cursors.a) {
        flags.push_back(cursorFlag(Kind::CursorA, *cursors.a));
    }
    if (cursors.b) {
        flags.push_back(cursorFlag(Kind::CursorB, *cursors.b));
    }
    if (between) {
        const Nanoseconds difference = *cursors.b - *cursors.a;
        if (difference.count() < 0) {
            std::swap(flags.front(), flags.back());
        }
        flags.front().area.moveRight(flags.front().area.left());
        spread(flags, row);
        QString label = "Δt " + formatTime(difference, resolution);
        if (difference.count() != 0) {
            label += "   1/Δt " + formatRate(difference);
        }
        insertDifference(flags, flagAt(Kind::Difference, label, times.from), row);
    }
    spread(flags, row);

    if (hasTrigger && times.from.count() <= 0 && times.to.count() >= 0) {
        AxisFlag trigger = flagAt(Kind::Trigger, "T", Nanoseconds(0));
        trigger.area.translate(-trigger.area.width() / 2, 0);
        if (std::ranges::none_of(flags,
                                 [&](const AxisFlag& flag) { return flag.area.intersects(trigger.area); })) {
            flags.push_back(trigger);
        }
    }
    return flags;
}

}  // namespace servodesk::ui
