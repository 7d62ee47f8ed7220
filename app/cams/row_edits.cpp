#include "app/cams/row_edits.h"

#include <algorithm>
#include <vector>

#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::kRowCount;

/// A target outside the table is an error that the user must see, so it stays.
template <class NewNumber>
void renumberTargets(std::span<camming::Row> rows, const NewNumber& newNumber) {
    for (camming::Row& row : rows) {
        const camming::CodeInfo* info = camming::findCode(row.code);
        if (info != nullptr && info->hasTarget() && camming::isRowNumber(row.qm)) {
            row.qm = newNumber(row.qm);
        }
    }
}

Result<> checkBlock(int first, int count) {
    if (count < 1 || count > kRowCount || !camming::isRowNumber(first) || first + count - 1 > kRowCount) {
        return fail(Cause::Invalid, Text::tr("The table has only the rows 1 to %1.").arg(kRowCount));
    }
    return {};
}

tl::unexpected<Error> noRoomFor(std::ptrdiff_t count, int free) {
    return fail(Cause::Refused, Text::tr("The table holds %1 rows, and has room for %2 more, not for %3.")
                                    .arg(kRowCount, free, count));
}

}  // namespace

Result<camming::Table> insertRows(const camming::Table& table, int at, std::span<const camming::Row> rows) {
    const int free = kRowCount - std::max(table.usedRows(), at - 1);
    if (std::ssize(rows) > free) {
        return noRoomFor(std::ssize(rows), std::max(free, 0));
    }
    const auto count = static_cast<int>(rows.size());
    return checkBlock(at, count).map([&] {
        camming::Table next = table;
        renumberTargets(next.rows, [&](int target) { return target >= at ? target + count : target; });
        std::shift_right(next.rows.begin() + at - 1, next.rows.end(), count);
        std::ranges::copy(rows, next.rows.begin() + at - 1);
        return next;
    });
}

Result<camming::Table> insertRows(const camming::Table& table, int at, int count) {
    return checkBlock(1, count).and_then([&] {
        return insertRows(table, at, std::vector(static_cast<std::size_t>(count), camming::Row{.code = 130}));
    });
}

Result<camming::Table> duplicateRows(const camming::Table& table, int first, int count) {
    return checkBlock(first, count).and_then([&] {
        std::vector copies(table.rows.begin() + first - 1, table.rows.begin() + first - 1 + count);
        renumberTargets(copies, [&](int target) { return target >= first ? target + count : target; });
        return insertRows(table, first + count, copies);
    });
}

Result<camming::Table> removeRows(const camming::Table& table, int first, int count) {
    return checkBlock(first, count).map([&] {
        camming::Table next = table;
        renumberTargets(
            next.rows, [&](int target) { return target < first ? target : std::max(first, target - count); });
        std::fill(std::shift_left(next.rows.begin() + first - 1, next.rows.end(), count), next.rows.end(),
                  camming::Row{});
        return next;
    });
}

Result<camming::Table> moveRows(const camming::Table& table, int first, int count, int to) {
    return checkBlock(first, count).and_then([&] { return checkBlock(to, count); }).map([&] {
        const auto newNumber = [&](int number) {
            if (number >= first && number < first + count) {
                return number - first + to;
            }
            const int withoutBlock = number < first ? number : number - count;
            return withoutBlock < to ? withoutBlock : withoutBlock + count;
        };
        camming::Table next;
        for (int number = 1; number <= kRowCount; ++number) {
            next.row(newNumber(number)) = table.row(number);
        }
        renumberTargets(next.rows, newNumber);
        return next;
    });
}

}  // namespace servodesk::cams
