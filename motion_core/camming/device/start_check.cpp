#include "motion_core/camming/device/start_check.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "motion_core/camming/sequencer.h"

namespace servodesk::camming {
namespace {

/// Runs through a table with no master, and leaves out the passes of a 190 that only repeat earlier ones.
class Rehearsal {
public:
    Rehearsal(const Table& table, const Scales& scales) : table_(table) { sequencer_.start(scales, {}, {}); }

    /// Absent if it has come to no conclusion.
    std::optional<Fault> run() {
        constexpr int kMostSteps = 8 * kRowCount;
        using Event = Sequencer::Event;
        for (time_ = 1; time_ <= kMostSteps; ++time_) {
            if (const int row = sequencer_.progress().flow.next;
                isRowNumber(row) && meaningOf(table_.row(row).code, Column::Qs) == Meaning::Repeats) {
                arriveAtRepeat(static_cast<std::size_t>(row));
            }
            FaultList faults;
            const Event event = sequencer_.step(table_, 0, faults);
            if (event == Event::Error) {
                return faults.all().back();
            }
            if (event == Event::End || (event == Event::Motion && isGearing(sequencer_.visit().row)) ||
                (event == Event::ClosedLap && isLapKnown())) {
                return Fault{};
            }
        }
        return std::nullopt;
    }

private:
    using ByRow = decltype(Sequencer::Progress::jumpsMade);

    /// All that decides which errors lie ahead.
    struct Mark {
        std::array<int, 5> flow{};
        double ratio = 0;
        ByRow counts{};
        int time = 0;

        bool flowsLike(const Mark& other) const {
            return flow == other.flow && isSameRatio(ratio, other.ratio);
        }
    };

    ByRow& counts() { return sequencer_.progress().jumpsMade; }

    Mark mark() {
        const Sequencer::Flow& flow = sequencer_.progress().flow;
        return {{flow.next, flow.instantRows, flow.countUpdates, flow.hasJumped, flow.hasBegun},
                flow.ratio,
                counts(),
                time_};
    }

    void arriveAtRepeat(std::size_t row) {
        if (std::ranges::count(repeats(), row) == 0) {
            repeatRows_[repeatCount_++] = row;
        }
        // A 133 can leave two ratios in turn, so the passes may repeat in pairs.
        const auto place = static_cast<std::size_t>(std::ranges::find(repeats(), row) - repeats().begin());
        auto& [last, beforeLast] = arrivals_[place % arrivals_.size()];
        if (const Mark now = mark();
            !(now.flowsLike(last) && repeatSince(last)) && now.flowsLike(beforeLast)) {
            repeatSince(beforeLast);
        }
        beforeLast = std::exchange(last, mark());
        if (counts()[row] >= timesOf(row)) {
            clearedAt_[row] = time_;
        }
    }

    /// Counts on as if what has run since `from` ran again, until a 190 in it would decide otherwise.
    bool repeatSince(const Mark& from) {
        std::optional<std::int32_t> times;
        for (const std::size_t row : repeats()) {
            if (const std::int32_t gain = counts()[row] - from.counts[row]; gain != 0) {
                const std::int32_t left =
                    clearedAt_[row] >= from.time ? 0 : (timesOf(row) - counts()[row]) / gain;
                times = std::min(times.value_or(left), left);
            }
        }
        if (times.value_or(0) == 0) {
            return false;
        }
        for (const std::size_t row : repeats()) {
            counts()[row] += *times * (counts()[row] - from.counts[row]);
            clearedAt_[row] = clearedAt_[row] >= from.time ? time_ - 1 : clearedAt_[row];
        }
        return true;
    }

    /// The mark moves on after 1, 2, 4, ... laps, which finds a period of any length.
    bool isLapKnown() {
        const Mark now = mark();
        if (now.flowsLike(lapMark_) && now.counts == lapMark_.counts) {
            return true;
        }
        if (std::has_single_bit(++laps_)) {
            lapMark_ = now;
        }
        return false;
    }

    std::span<const std::size_t> repeats() const { return {repeatRows_.data(), repeatCount_}; }
    std::int32_t timesOf(std::size_t row) const { return table_.row(static_cast<int>(row)).qs; }

    const Table& table_;
    Sequencer sequencer_;
    int time_ = 0;  ///< in steps
    /// The 190 rows that have been reached, and when each last fell through.
    std::array<std::size_t, kRowCount> repeatRows_{};
    std::size_t repeatCount_ = 0;
    ByRow clearedAt_{};
    /// The last two at a 190. Every eighth 190 shares a place.
    std::array<std::array<Mark, 2>, 8> arrivals_{};
    Mark lapMark_;
    unsigned laps_ = 0;
};

}  // namespace

Fault foreseenError(const Table& table, const Scales& scales) {
    if (const std::optional<Fault> found = Rehearsal(table, scales).run()) {
        return *found;
    }
    for (int row = 1; row <= kRowCount; ++row) {
        if (const std::optional<Error> error = errorIn(table.row(row)); error && !table.row(row).isBlank()) {
            return Fault::of(*error, row);
        }
    }
    return {};
}

std::optional<Cell> firstCellOutOfRange(const Table& table) {
    for (int number = 1, used = table.usedRows(); number <= used; ++number) {
        const Row& row = table.row(number);
        for (const Column column : kColumns) {
            if (!rangeOf(row.code, column).contains(row[column])) {
                return Cell{number, column};
            }
        }
    }
    return std::nullopt;
}

}  // namespace servodesk::camming
