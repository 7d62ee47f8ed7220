#include <algorithm>

#include "app/cams/review/amounts.h"
#include "app/cams/review/survey.h"
#include "app/cams/review/words.h"

namespace servodesk::cams {
namespace {

using camming::Column;

/// The cause in the terms of this table, and the cell that holds it.
struct Explanation {
    std::string text;
    std::optional<Column> column;
};

Explanation explainCode(const camming::Table& table, int number) {
    const camming::Row& row = table.row(number);
    if (!camming::errorIn(row)) {
        return {Text::tr("The cam runs past the last row. End it with 136, or jump back.")};
    }
    if (table.usedRows() == 0) {
        return {Text::tr("The table is empty."), Column::G};
    }
    if (row.code == 0) {
        return {Text::tr("The cam runs into a row without a code. End it with 136, or jump back."),
                Column::G};
    }
    if (camming::findCode(row.code) == nullptr) {
        return {Text::tr("%1 is not a code of CAMMING4.").arg(row.code), Column::G};
    }
    if (row.qma < 0 || row.qma > camming::kMostSoftening) {
        return {Text::tr("The softening is %1, and must be 0 to 4.").arg(row.qma), Column::Qma};
    }
    return {Text::tr("codeQsa is %1, and must be 0 (go on), 1 (stop) or 2 (gearing).").arg(row.qsa),
            Column::Qsa};
}

Explanation explainShortRow(const CamDesign& design, const camming::Row& row) {
    if (camming::errorIn(row)) {
        const Column column = row.qm <= 0 ? Column::Qm : Column::Qma;
        return {Text::tr("%1 must be more than 0.").arg(meaningName(camming::meaningOf(row.code, column))),
                column};
    }
    return {Text::tr("At %1 the master travels %2 in one sample, which is more than the whole row.")
                .arg(amountText(design.lineSpeed, design.master.unit, "/s"),
                     amountText(design.lineSpeed * design.sampleTimeMs / 1000, design.master.unit))};
}

Explanation explainError(const Survey& survey, camming::Fault fault) {
    using enum camming::Error;
    const CamDesign& design = survey.design;
    const camming::Row& row = design.table.row(fault.row);
    switch (static_cast<camming::Error>(fault.code)) {
        case UnknownCode: return explainCode(design.table, fault.row);
        case RowTooShort: return explainShortRow(design, row);
        case NoSuchRow:
            return {Text::tr("The jump leads to row %1, but the rows are 1 to 128.").arg(row.qm), Column::Qm};
        case RadiusTooSmall:
            return {Text::tr("The radius is %1, but the arc's ends are %2 apart, which needs half of that.")
                        .arg(amountText(std::abs(row.qm / survey.umPerUnit), design.slave.unit),
                             amountText(std::hypot(row.qs, row.qsa) / survey.umPerUnit, design.slave.unit)),
                    Column::Qm};
        case TooManyInstantRows:
            if (const camming::Kind kind = camming::findCode(row.code)->kind;
                kind == camming::Kind::Jump || kind == camming::Kind::Loop || kind == camming::Kind::Repeat) {
                return {
                    Text::tr("The jumps lead on and on without reaching a row with master travel. The device "
                             "takes 7 rows without it.")};
            }
            return {faultText(fault)};
        default: return {faultText(fault)};
    }
}

/// Of each row, over all its visits.
std::vector<camming::Extremes> worstOfRows(const camming::Check& check) {
    std::vector<camming::Extremes> rows(camming::kRowCount + 1);
    for (const camming::Sector& sector : check.sectors) {
        camming::Extremes& worst = rows[static_cast<std::size_t>(sector.row)];
        worst.lowestRatio = std::min(worst.lowestRatio, sector.extremes.lowestRatio);
        worst.highestRatio = std::max(worst.highestRatio, sector.extremes.highestRatio);
        worst.speedingUp = std::max(worst.speedingUp, sector.extremes.speedingUp);
        worst.slowingDown = std::max(worst.slowingDown, sector.extremes.slowingDown);
    }
    return rows;
}

Explanation explainWarning(const Survey& survey, camming::Fault fault, const camming::Extremes& worst) {
    using enum camming::Warning;
    const CamDesign& design = survey.design;
    const auto ofRamp = [&](const Text& text, double d2) {
        return Explanation{text.arg(
            amountText(d2 * survey.umPerUnit * design.lineSpeed * design.lineSpeed, design.slave.unit, "/s²"),
            amountText(design.limits.acceleration.value_or(0), design.slave.unit, "/s²"))};
    };
    const auto ofSpeed = [&](const Text& text, double ratio) {
        return Explanation{text.arg(amountText(ratio * design.lineSpeed, design.slave.unit, "/s"),
                                    amountText(design.limits.speed.value_or(0), design.slave.unit, "/s"))};
    };
    switch (static_cast<camming::Warning>(fault.code)) {
        case Acceleration:
            return ofRamp(Text::tr("The slave accelerates at %1, and its limit is %2."), worst.speedingUp);
        case Deceleration:
            return ofRamp(Text::tr("The slave brakes at %1, and its limit is %2."), worst.slowingDown);
        case SaturatedForwards:
            return ofSpeed(Text::tr("The slave must reach %1 forwards, and its limit is %2."),
                           worst.highestRatio);
        case SaturatedBackwards:
            return ofSpeed(Text::tr("The slave must reach %1 backwards, and its limit is %2."),
                           -worst.lowestRatio);
        case NotSoftened: return {faultText(fault), Column::Qma};
        default: return {faultText(fault)};
    }
}

Finding findingOf(camming::Fault fault, Topic topic, Explanation explanation) {
    return {fault.row,
            fault.isError ? Severity::Error : Severity::Warning,
            topic,
            fault.code,
            std::move(explanation.text),
            explanation.column};
}

void addCellsOutOfRange(std::vector<Finding>& findings, const Survey& survey, int number) {
    using camming::Quantity;
    const camming::Row& row = survey.design.table.row(number);
    for (const Column column : camming::kColumns) {
        const camming::Range range = camming::rangeOf(row.code, column);
        if (range.contains(row[column])) {
            continue;
        }
        const Quantity quantity = camming::quantityOf(camming::meaningOf(row.code, column));
        const double um =
            quantity == Quantity::MasterUm || quantity == Quantity::SlaveUm ? survey.umPerUnit : 1;
        findings.push_back(
            {number, Severity::Error, Topic::OutOfRange, 0,
             Text::tr("%1 is %2, and must be from %3 to %4.")
                 .arg(camming::nameOf(column), formatRounded(row[column] / um, 3),
                      formatRounded(range.lowest / um, 3), formatRounded(range.highest / um, 3)),
             column});
    }
}

/// The check ends at a gearing row, as the device stays there. The rows below it run once it is released.
void addFaultsAfterGearing(std::vector<Finding>& findings, const Survey& survey) {
    camming::Table released = survey.design.table;
    for (camming::Row& row : released.rows) {
        row.qsa = camming::isGearing(row) ? camming::kLineGoesOn : row.qsa;
    }
    for (const camming::Fault fault : survey.checkOf(released).faults) {
        // Gearing that only STOPCAM ends needs no row below it.
        const bool isUnplanned = fault.row == survey.check.lastRow + 1 && released.row(fault.row).isBlank();
        if (!isUnplanned && std::ranges::count(survey.check.faults, fault) == 0) {
            const Text text = fault.isError
                                  ? Text::tr("Once the gearing is released, this is error %1. %2")
                                  : Text::tr("Once the gearing is released, this is warning %1. %2");
            findings.push_back({fault.row, Severity::Advice, Topic::AfterGearing, fault.code,
                                text.arg(fault.code, faultText(fault))});
        }
    }
}

}  // namespace

void addFaults(std::vector<Finding>& findings, const Survey& survey) {
    const camming::Check& check = survey.check;
    const std::vector<camming::Extremes> worst = worstOfRows(check);
    for (const camming::Fault fault : check.faults) {
        findings.push_back(findingOf(
            fault, Topic::DeviceFault,
            fault.isError ? explainError(survey, fault)
                          : explainWarning(survey, fault, worst[static_cast<std::size_t>(fault.row)])));
    }
    for (int number = 1; number <= camming::kRowCount; ++number) {
        const camming::Row& row = survey.design.table.row(number);
        if (row.isBlank()) {
            continue;
        }
        addCellsOutOfRange(findings, survey, number);
        const std::optional<camming::Error> error = camming::errorIn(row);
        if (error && survey.figures.isPartial && number != check.error().row &&
            survey.reached[static_cast<std::size_t>(number)]) {
            const camming::Fault fault = camming::Fault::of(*error, number);
            findings.push_back(findingOf(fault, Topic::LaterError, explainError(survey, fault)));
        }
    }
    if (check.ending == camming::Ending::Gears) {
        addFaultsAfterGearing(findings, survey);
    }
}

}  // namespace servodesk::cams
