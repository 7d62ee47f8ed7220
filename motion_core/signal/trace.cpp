#include "motion_core/signal/trace.h"

#include <cmath>

namespace servodesk {

Extent Extent::of(double value) {
    return std::isfinite(value) ? Extent{value, value} : Extent{.hasGap = true};
}

/// Sorts blocks, given in order, into columns and joins each to the one before.
class Trace::ColumnFiller {
public:
    ColumnFiller(TimeRange range, std::size_t count)
        : from_(range.from),
          count_(static_cast<double>(count)),
          columnsPerNs_(count_ / static_cast<double>(range.length().count())),
          columns_(count) {}

    bool fitsOneColumn(const Block& block) const {
        constexpr double kSnapColumns = 0.25;
        const double first = position(block.times.from);
        const double last = position(block.times.to);
        return last - first <= kSnapColumns || columnAt(first) == columnAt(last);
    }

    void add(const Block& block) {
        lineTo(block.times.from, block.firstValue);
        columns_[columnAt(position(block.times.from))].add(block.extent);
        pen_ = Point{position(block.times.to), block.lastValue};
    }

    void lineTo(Nanoseconds time, double value) {
        const Point next{position(time), value};
        if (pen_) {
            join(*pen_, next);
        }
        pen_ = next;
    }

    std::vector<Extent> take() { return std::move(columns_); }

private:
    struct Point {
        double x = 0;  ///< in columns
        double value = 0;
    };

    double position(Nanoseconds time) const {
        return static_cast<double>((time - from_).count()) * columnsPerNs_;
    }
    std::size_t columnAt(double x) const { return static_cast<std::size_t>(std::clamp(x, 0.0, count_ - 1)); }

    void join(Point start, Point end) {
        const std::size_t first = columnAt(start.x);
        const std::size_t last = columnAt(end.x);
        const bool bothInside = start.x >= 0 && end.x <= count_;
        if ((first == last && bothInside) || start.x >= end.x) {
            return;
        }
        const bool isGap = !std::isfinite(start.value) || !std::isfinite(end.value);
        const auto lineAt = [&](std::size_t edge) {
            const double share = (static_cast<double>(edge) - start.x) / (end.x - start.x);
            return isGap ? Extent{.hasGap = true}
                         : Extent::of(std::lerp(start.value, end.value, std::clamp(share, 0.0, 1.0)));
        };
        for (std::size_t column = first; column <= last; ++column) {
            columns_[column].add(lineAt(column));
            columns_[column].add(lineAt(column + 1));
        }
    }

    Nanoseconds from_;
    double count_;
    double columnsPerNs_;
    std::vector<Extent> columns_;
    std::optional<Point> pen_;
};

void Trace::append(Nanoseconds time, double value) {
    times_.push_back(time);
    values_.push_back(value);
    closeFullBlocks();
}

Trace::Block Trace::block(std::size_t level, std::size_t index) const {
    if (level > 0) {
        return levels_[level - 1][index];
    }
    return {{times_[index], times_[index]}, values_[index], values_[index], Extent::of(values_[index])};
}

std::size_t Trace::blockCount(std::size_t level) const {
    return level == 0 ? size() : levels_[level - 1].size();
}

void Trace::closeFullBlocks() {
    for (std::size_t level = 0; blockCount(level) % kFanOut == 0; ++level) {
        const std::size_t end = blockCount(level);
        Block whole = block(level, end - kFanOut);
        for (std::size_t index = end - kFanOut + 1; index < end; ++index) {
            const Block part = block(level, index);
            whole.times.to = part.times.to;
            whole.lastValue = part.lastValue;
            whole.extent.add(part.extent);
        }
        if (level == levels_.size()) {
            levels_.emplace_back();
        }
        levels_[level].push_back(whole);
    }
}

template <class Take>
void Trace::walk(TimeRange range, const Take& take) const {
    // Each level ends with the few blocks that do not yet fill one of the level above.
    for (std::size_t level = levels_.size() + 1; level-- > 0;) {
        const std::size_t count = blockCount(level);
        walkLevel(level, count - count % kFanOut, count, range, take);
    }
}

template <class Take>
void Trace::walkLevel(std::size_t level, std::size_t begin, std::size_t end, TimeRange range,
                      const Take& take) const {
    for (std::size_t index = begin; index < end; ++index) {
        const Block part = block(level, index);
        if (part.times.to < range.from || part.times.from > range.to) {
            continue;
        }
        const bool isInside = part.times.from >= range.from && part.times.to <= range.to;
        if (!(isInside && take(part)) && level > 0) {
            walkLevel(level - 1, index * kFanOut, (index + 1) * kFanOut, range, take);
        }
    }
}

std::size_t Trace::countBefore(Nanoseconds time) const {
    return static_cast<std::size_t>(std::lower_bound(times_.begin(), times_.end(), time) - times_.begin());
}

std::optional<std::size_t> Trace::nearest(Nanoseconds time) const {
    if (times_.empty() || time < times_.front() || time > times_.back()) {
        return std::nullopt;
    }
    const std::size_t after = countBefore(time);
    return after > 0 && time - times_[after - 1] < times_[after] - time ? after - 1 : after;
}

Extent Trace::extent(TimeRange range) const {
    Extent result;
    walk(range, [&result](const Block& part) {
        result.add(part.extent);
        return true;
    });
    return result;
}

std::vector<Extent> Trace::columns(TimeRange range, std::size_t count) const {
    if (count == 0 || range.to <= range.from) {
        return std::vector<Extent>(count);
    }
    ColumnFiller filler(range, count);
    if (const std::size_t before = countBefore(range.from); before > 0 && before < size()) {
        filler.lineTo(times_[before - 1], values_[before - 1]);
    }
    walk(range, [&filler](const Block& part) {
        const bool fits = filler.fitsOneColumn(part);
        if (fits) {
            filler.add(part);
        }
        return fits;
    });
    if (const std::size_t after = countBefore(range.to + Nanoseconds(1)); after < size()) {
        filler.lineTo(times_[after], values_[after]);
    }
    return filler.take();
}

}  // namespace servodesk
