#include "motion_core/camming/faults.h"

#include <algorithm>

#include "motion_core/camming/codes.h"

namespace servodesk::camming {
namespace {

/// 0 is the highest. No warning at all comes last.
std::ptrdiff_t rankOf(int warning) {
    constexpr std::array kByRank{8, 9, 6, 12, 3, 4, 1, 2, 7, 5, 10, 11};
    return std::ranges::find(kByRank, warning) - kByRank.begin();
}

std::optional<Error> errorInArc(const Row& row) {
    // Squares of 32 bits fit these, and so does their sum.
    const auto squared = [](std::int64_t value) { return static_cast<std::uint64_t>(value * value); };
    const std::uint64_t chordSquared = squared(row.qs) + squared(row.qsa);
    if (chordSquared == 0) {
        return Error::NullArc;
    }
    if (squared(row.qm) < (chordSquared + 3) / 4) {
        return Error::RadiusTooSmall;
    }
    return std::nullopt;
}

}  // namespace

void ShownFaults::raise(Fault fault) {
    if (fault.isError) {
        error = error ? error : fault;
    } else if (rankOf(fault.code) < rankOf(warning.code)) {
        warning = fault;
    }
}

std::optional<Error> errorIn(const Row& row) {
    const CodeInfo* info = findCode(row.code);
    if (info == nullptr) {
        return Error::UnknownCode;
    }
    if (info->hasTarget() && !isRowNumber(row.qm)) {
        return Error::NoSuchRow;
    }
    if (!isMotion(row)) {
        return std::nullopt;
    }
    if (info->isArc()) {
        return errorInArc(row);
    }
    if (info->kind == Kind::Line &&
        !(Range{0, kMostSoftening}.contains(row.qma) && Range{kLineGoesOn, kLineGears}.contains(row.qsa))) {
        return Error::UnknownCode;
    }
    if (row.qm <= 0 || (meaningOf(row.code, Column::Qma) == Meaning::RampMasterTravel && row.qma <= 0)) {
        return Error::RowTooShort;
    }
    return std::nullopt;
}

}  // namespace servodesk::camming
