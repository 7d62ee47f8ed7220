#include "app/cams/review/fixes.h"

#include <algorithm>

#include "app/cams/review/amounts.h"
#include "app/cams/review/survey.h"
#include "app/cams/review/words.h"
#include "app/cams/row_edits.h"

namespace servodesk::cams {
namespace {

constexpr std::int32_t kNothingCode = 130;
constexpr std::int32_t kChangeSpeedCode = 133;
constexpr std::int32_t kCompensateCode = 134;
constexpr std::int32_t kBrakeCode = 135;
constexpr std::int32_t kEndCode = 136;
constexpr std::int32_t kJumpCode = 137;
constexpr std::int32_t kLoopCode = 138;
constexpr std::int32_t kSubtractCode = 139;
constexpr std::int32_t kRampToRatioCode = 153;

struct Proposal {
    Fix fix;
    /// Rows from this one on have moved down by `shift`, or up if it is negative.
    int firstMoved = 0;
    int shift = 0;

    /// 0 for a row that is gone.
    int newNumberOf(int row) const {
        if (row >= firstMoved) {
            return row + shift;
        }
        return row >= firstMoved + shift && shift < 0 ? 0 : row;
    }
};

/// The changes that may remove one finding, the likeliest to be meant first.
class Proposer {
public:
    Proposer(const Survey& survey, const Finding& finding)
        : survey_(survey), table_(survey.design.table), finding_(finding), number_(finding.row) {}

    std::vector<Proposal> all() && {
        switch (finding_.topic) {
            case Topic::DeviceFault:
            case Topic::LaterError: finding_.severity == Severity::Error ? forError() : forWarning(); break;
            case Topic::OutOfRange: forCell(); break;
            case Topic::RatioStep: forRatioStep(); break;
            case Topic::Unreachable: remove(number_, survey_.lastUnreachedFrom(number_)); break;
            case Topic::MasterCounter:
            case Topic::SlaveCounter: forCounters(); break;
            case Topic::RmsAcceleration:
            case Topic::Jerk: slowDownToAllowed(); break;
            default: break;
        }
        return std::move(proposals_);
    }

private:
    const camming::Row& row() const { return table_.row(number_); }
    bool isKind(int number, camming::Kind kind) const {
        const camming::CodeInfo* info =
            camming::isRowNumber(number) ? camming::findCode(table_.row(number).code) : nullptr;
        return info != nullptr && info->kind == kind;
    }

    void propose(std::string label, const camming::Table& table, int firstMoved = 0, int shift = 0) {
        proposals_.push_back({{std::move(label), survey_.design}, firstMoved, shift});
        proposals_.back().fix.design.table = table;
    }

    void replace(std::string label, int number, const camming::Row& row) {
        camming::Table table = table_;
        table.row(number) = row;
        propose(std::move(label), table);
    }

    /// Keeps the shape of its ramps, and the cells that mean the same.
    void recode(int number, std::int32_t code) {
        const camming::Row& old = table_.row(number);
        const camming::CodeInfo* info = camming::findCode(old.code);
        const bool isCycloidal = info != nullptr && info->shape == camming::Shape::Cycloidal;
        camming::Row row = old;
        row.code = isCycloidal ? camming::twinOf(code).value_or(code) : code;
        if (info != nullptr &&
            camming::meaningOf(row.code, camming::Column::Qma) == camming::Meaning::Unused) {
            row.qma = row.qsa = 0;
        }
        replace(Text::tr("Change row %1 to %2 (%3)").arg(number, row.code, codeName(row.code)), number, row);
    }

    void setCell(int number, camming::Column column, double value) {
        camming::Row row = table_.row(number);
        const camming::Range range = camming::rangeOf(row.code, column);
        if (value >= range.lowest && value <= range.highest) {
            row[column] = static_cast<std::int32_t>(value);
            const camming::Quantity quantity = camming::quantityOf(camming::meaningOf(row.code, column));
            const std::string text =
                quantity == camming::Quantity::SlaveUm
                    ? formatRounded(value / survey_.umPerUnit, 3) + " " + survey_.design.slave.unit
                    : std::to_string(row[column]);
            replace(Text::tr("Set %1 of row %2 to %3").arg(camming::nameOf(column), number, text), number,
                    row);
        }
    }

    void remove(int first, int last) {
        const int count = last - first + 1;
        if (const Result<camming::Table> table = removeRows(table_, first, count); table && count > 0) {
            propose(count == 1 ? Text::tr("Remove row %1").arg(first)
                               : Text::tr("Remove rows %1 to %2").arg(first, last),
                    *table, last + 1, -count);
        }
    }

    /// To three digits, rounded down.
    void slowDownTo(double lineSpeed) {
        if (!(lineSpeed > 0 && lineSpeed < survey_.design.lineSpeed)) {
            return;
        }
        const double scale = std::pow(10, 2 - std::floor(std::log10(lineSpeed)));
        const double digits = std::floor(lineSpeed * scale * (1 + 1e-12));
        const double rounded = scale < 1 ? digits * std::round(1 / scale) : digits / scale;
        propose(
            Text::tr("Lower the line speed to %1").arg(amountText(rounded, survey_.design.master.unit, "/s")),
            table_);
        proposals_.back().fix.design.lineSpeed = rounded;
    }

    /// At a standstill no row is too short, so the figures are those of the whole cam. A step of speed would
    /// allow only a crawl; it has a finding of its own, and wants a ramp.
    void slowDownToAllowed() {
        CamDesign standing = survey_.design;
        standing.lineSpeed = 0;
        if (const std::optional<LineSpeedLimit> allowed =
                Survey(standing).figures.highestLineSpeedWithoutSteps) {
            slowDownTo(allowed->lineSpeed);
        }
    }

    void brakeIn(int number) {
        using camming::Kind;
        if (isKind(number, Kind::ChangeSpeed) || isKind(number, Kind::Compensate) ||
            isKind(number, Kind::Line)) {
            recode(number, kBrakeCode);
        }
    }

    void takeOverSpeed() {
        using camming::Kind;
        if (isKind(number_, Kind::Accelerate) || isKind(number_, Kind::AccelerateToMaster)) {
            recode(number_, kChangeSpeedCode);
        } else if (isKind(number_, Kind::RampFromRest)) {
            recode(number_, kRampToRatioCode);
        }
    }

    int motionRowBefore() const {
        const std::vector<camming::RatioStep>& steps = survey_.check.ratioSteps;
        const auto step = std::ranges::find(steps, number_, &camming::RatioStep::row);
        if (finding_.severity != Severity::Error) {
            return step != steps.end() ? step->rowBefore : 0;
        }
        const std::vector<camming::Leg>& legs = survey_.check.legs;
        const auto leg =
            std::find_if(legs.rbegin(), legs.rend(), [](const camming::Leg& one) { return one.sector >= 0; });
        return leg != legs.rend() ? leg->row : 0;
    }

    void forError() {
        using enum camming::Error;
        switch (static_cast<camming::Error>(finding_.code)) {
            case TooManyInstantRows: forInstantRows(); break;
            case JumpWhileMoving:
                brakeIn(motionRowBefore());
                takeOverSpeed();
                break;
            case UnknownCode: forCode(); break;
            case RowTooShort:
                if (!camming::errorIn(row())) {
                    slowDownToAllowed();
                } else if (row() == camming::Row{row().code}) {
                    recode(number_, kNothingCode);
                }
                break;
            case LateStart: forLateStart(); break;
            case RadiusTooSmall:
                setCell(number_, camming::Column::Qm,
                        std::ceil(std::hypot(row().qs, row().qsa) / 2) * (row().qm < 0 ? -1 : 1));
                break;
            case NullArc: recode(number_, kNothingCode); break;
            default: break;
        }
    }

    void forWarning() {
        using enum camming::Warning;
        switch (static_cast<camming::Warning>(finding_.code)) {
            case ExitReversed:
                if (isKind(number_, camming::Kind::ChangeSpeed)) {
                    recode(number_, kBrakeCode);
                    recode(number_, kCompensateCode);
                }
                lengthenSlaveTravel(&camming::Law::isExitReversed);
                break;
            case StartWhileMoving:
                takeOverSpeed();
                brakeIn(motionRowBefore());
                break;
            case MiddleReversed: lengthenSlaveTravel(&camming::Law::isMiddleReversed); break;
            case NotSoftened: setCell(number_, camming::Column::Qma, 0); break;
            case StartPassed: break;
            default: slowDownToAllowed();
        }
    }

    void forInstantRows() {
        int last = number_;
        while (last > 1 && !camming::doesNothing(table_.row(last)) && !camming::isMotion(table_.row(last))) {
            --last;
        }
        int first = last + 1;
        while (first > 1 && camming::doesNothing(table_.row(first - 1))) {
            --first;
        }
        while (first <= last && last < camming::kRowCount && camming::doesNothing(table_.row(last + 1))) {
            ++last;
        }
        remove(first, last);
    }

    void forCode() {
        if (finding_.column == camming::Column::Qma) {
            setCell(number_, camming::Column::Qma, std::clamp(row().qma, 0, camming::kMostSoftening));
        } else if (finding_.column == camming::Column::Qsa) {
            setCell(number_, camming::Column::Qsa, camming::kLineGoesOn);
        } else if (row().code == 0 && table_.usedRows() > 0) {
            recode(number_, number_ > table_.usedRows() ? kEndCode : kNothingCode);
        } else if (row().code > 200 && camming::findCode(row().code) == nullptr &&
                   camming::findCode(row().code - 100) != nullptr) {
            // 250 and 251, for which there is no cycloidal law.
            recode(number_, row().code - 100);
        }
    }

    void forLateStart() {
        const int jump = survey_.check.lap.closingRow;
        if (jump != 0 && number_ < camming::kRowCount) {
            replace(Text::tr("Let row %1 jump to row %2").arg(jump, number_ + 1), jump,
                    {kJumpCode, number_ + 1});
        }
        recode(number_, kNothingCode);
    }

    /// To the least with which the slave comes to rest but does not reverse.
    void lengthenSlaveTravel(bool camming::Law::* isReversed) {
        const std::vector<camming::Sector>& sectors = survey_.check.sectors;
        const auto sector = std::ranges::find_if(
            sectors, [&](const camming::Sector& one) { return one.row == number_ && one.law.*isReversed; });
        if (sector == sectors.end()) {
            return;
        }
        const std::span<const camming::Piece> pieces = sector->law.pieces();
        const bool isOfTwo = isReversed == &camming::Law::isMiddleReversed;
        const camming::Piece& first = isOfTwo ? pieces[pieces.size() - 2] : pieces.front();
        const bool isInCounts = isOfTwo && camming::meaningOf(row().code, camming::Column::Qsa) ==
                                               camming::Meaning::RampSlaveCounts;
        double travel = first.span * (first.from + (isOfTwo ? pieces.back().to : 0)) / 2;
        travel /= isInCounts ? survey_.design.scales().slaveUmPerCount : 1;
        if (isOfTwo || !isKind(number_, camming::Kind::RampToRatio)) {
            setCell(number_, isInCounts ? camming::Column::Qsa : camming::Column::Qs,
                    first.from > 0 ? std::ceil(travel - 1e-9) : std::floor(travel + 1e-9));
        }
    }

    void forCell() {
        if (finding_.column && camming::meaningOf(row().code, *finding_.column) == camming::Meaning::Unused) {
            setCell(number_, *finding_.column, 0);
        }
    }

    void forRatioStep() {
        using camming::Kind;
        const int before = motionRowBefore();
        if (before == number_ - 1 && isKind(before, Kind::Line) && isKind(number_, Kind::Line)) {
            camming::Row softened = table_.row(before);
            softened.qma = camming::kMostSoftening;
            softened.qsa = camming::kLineGoesOn;
            replace(Text::tr("Soften the joint of rows %1 and %2").arg(before, number_), before, softened);
        } else if (isKind(number_, Kind::Line) && !camming::isGearing(row())) {
            recode(number_, kChangeSpeedCode);
        } else {
            brakeIn(before);
        }
    }

    void forCounters() {
        const camming::Lap& lap = survey_.check.lap;
        if (survey_.check.ending != camming::Ending::Repeats || number_ != lap.closingRow) {
            return;
        }
        const bool hasOne = number_ > 1 && table_.row(number_ - 1).code == kSubtractCode;
        camming::Row subtraction = hasOne ? table_.row(number_ - 1) : camming::Row{kSubtractCode};
        const double master = std::round(subtraction.qm + lap.counterGain.master);
        const double slave = std::round(subtraction.qs + lap.counterGain.slave);
        const double most = camming::rangeOf(kSubtractCode, camming::Column::Qm).highest;
        if (std::abs(master) <= most && std::abs(slave) <= most) {
            subtraction.qm = static_cast<std::int32_t>(master);
            subtraction.qs = static_cast<std::int32_t>(slave);
            if (hasOne) {
                replace(Text::tr("Let row %1 subtract the whole lap").arg(number_ - 1), number_ - 1,
                        subtraction);
            } else if (const auto table = insertRows(table_, number_, std::span(&subtraction, 1))) {
                propose(Text::tr("Insert a row that subtracts the lap from the counters"), *table, number_,
                        1);
            }
        }
        if (row().code == kJumpCode && row().qm == 1) {
            recode(number_, kLoopCode);
        }
    }

    const Survey& survey_;
    const camming::Table& table_;
    const Finding& finding_;
    int number_;
    std::vector<Proposal> proposals_;
};

/// How many new warnings a proposal brings, and ten times as many for an error that it uncovers. Nothing if
/// it will not do.
std::optional<int> costOf(const Proposal& proposal, const Finding& target,
                          const std::vector<Finding>& before) {
    const auto isSame = [&proposal](const Finding& old, const Finding& now) {
        const auto topicOf = [](const Finding& one) {
            return one.topic == Topic::LaterError ? Topic::DeviceFault : one.topic;
        };
        return now.row == proposal.newNumberOf(old.row) && topicOf(now) == topicOf(old) &&
               now.code == old.code &&
               (now.severity == Severity::Error) == (old.severity == Severity::Error) &&
               (now.topic != Topic::OutOfRange || now.column == old.column);
    };
    const bool mendsError = target.severity == Severity::Error;
    int cost = 0;
    for (const Finding& now : findingsOf(Survey(proposal.fix.design))) {
        if (isSame(target, now)) {
            return std::nullopt;
        }
        const bool matters =
            now.severity != Severity::Advice || (now.topic == target.topic && now.code == target.code);
        if (!matters || std::ranges::any_of(before, [&](const Finding& old) { return isSame(old, now); })) {
            continue;
        }
        const bool isError = now.severity == Severity::Error;
        if (isError ? !mendsError || now.row == proposal.newNumberOf(target.row)
                    : target.severity == Severity::Advice) {
            return std::nullopt;
        }
        cost += isError ? 10 : 1;
    }
    return cost;
}

}  // namespace

std::optional<Fix> fixOf(const CamDesign& design, const Finding& finding) {
    if (design.gear) {
        return std::nullopt;
    }
    const Survey survey(design);
    const std::vector<Finding> before = findingsOf(survey);
    // A finding of an older state of the design may point at a row that is now something else.
    const bool isCurrent = std::ranges::any_of(before, [&finding](const Finding& one) {
        return one.row == finding.row && one.topic == finding.topic && one.code == finding.code &&
               one.severity == finding.severity;
    });
    if (!isCurrent) {
        return std::nullopt;
    }
    std::optional<Fix> best;
    int leastCost = 0;
    for (Proposal& proposal : Proposer(survey, finding).all()) {
        const std::optional<int> cost = costOf(proposal, finding, before);
        if (cost && (!best || *cost < leastCost)) {
            best = std::move(proposal.fix);
            leastCost = *cost;
        }
    }
    return best;
}

}  // namespace servodesk::cams
