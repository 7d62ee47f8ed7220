#include "app/cams/wizards/row_builder.h"

#include <algorithm>
#include <cmath>

#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"

namespace servodesk::cams {

WizardField lineSpeedField(double initial) {
    return {"lineSpeed", Text::tr("Line speed"), Text::tr("The master's highest speed."),
            WizardField::Unit::LineSpeed, initial};
}

WizardField rampsField(double initial) {
    return {.key = "ramps",
            .label = Text::tr("Ramps"),
            .help = Text::tr("Cycloidal ramps have no steps of acceleration, and twice its peak."),
            .initial = initial,
            .choices = {Text::tr("Linear"), Text::tr("Cycloidal")}};
}

RowBuilder::RowBuilder(const WizardValues& values, const CamDesign& blank,
                       std::initializer_list<double> lengths, int fewestDecimals)
    : result_{blank}, isCycloidal_(values.at("ramps") != 0) {
    CamDesign& design = result_.design;
    const auto isWhole = [&](double length) {
        return std::abs(um(length) - length * design.umPerUnit()) < 1e-6;
    };
    while (design.master.isUnset() && design.slave.isUnset() && design.decimals < 3 &&
           (design.decimals < fewestDecimals || !std::ranges::all_of(lengths, isWhole))) {
        ++design.decimals;
    }
    if (const double* odd = std::ranges::find_if_not(lengths, isWhole); odd != lengths.end()) {
        refuse(Text::tr("%1 is finer than the cam's step of %2.")
                   .arg(formatRounded(*odd, 6), 1 / design.umPerUnit()));
    }
    if (design.decimals != blank.decimals) {
        say(Text::tr("The table is for a controller with decpt = %1.").arg(design.decimals));
    }
}

double RowBuilder::um(double units) const {
    return std::round(units * design().umPerUnit());
}

std::string RowBuilder::master(double lengthUm) const {
    return formatRounded(lengthUm / design().umPerUnit(), 3) + " " + design().master.unit;
}

std::string RowBuilder::slave(double lengthUm) const {
    return formatRounded(lengthUm / design().umPerUnit(), 3) + " " + design().slave.unit;
}

double RowBuilder::shortestRow() const {
    return std::ceil(2 * design().lineSpeed * design().umPerUnit() * design().sampleTimeMs / 1000);
}

void RowBuilder::ramp(std::int32_t code, double qm, double qs, double qma, double qsa) {
    add(isCycloidal_ ? *camming::twinOf(code) : code, qm, qs, qma, qsa);
}

void RowBuilder::add(std::int32_t code, double qm, double qs, double qma, double qsa) {
    using camming::Column;
    camming::Row& row = result_.design.table.row(++rows_);
    row.code = code;
    for (const auto& [column, value] :
         {std::pair{Column::Qm, qm}, {Column::Qs, qs}, {Column::Qma, qma}, {Column::Qsa, qsa}}) {
        const camming::Range range = camming::rangeOf(code, column);
        if (value >= range.lowest && value <= range.highest) {
            row[column] = static_cast<std::int32_t>(value);
        } else {
            refuse(Text::tr("Row %1 would need %2 = %3, but it holds only %4 to %5.")
                       .arg(rows_, camming::nameOf(column), value, range.lowest, range.highest));
        }
    }
}

void RowBuilder::steady(double qm, double qs, double run, double rise, std::int32_t codeM) {
    if (qm == 0) {
        return;
    }
    if (qs * run == qm * rise) {
        add(133, qm, qs);
    } else {
        ramp(134, qm, qs);
    }
    result_.design.table.row(rows_).codeM = codeM;
}

void RowBuilder::trapezoid(double qm, double qs, double rampQm, double rampQs) {
    ramp(131, rampQm, rampQs);
    steady(qm - 2 * rampQm, qs - 2 * rampQs, rampQm, 2 * rampQs);
    ramp(135, rampQm, rampQs);
}

void RowBuilder::trapezoid(double qm, double qs, double rampQm) {
    // Around a short middle, the ramps' rounding would have to be made up for with a jolt.
    if (rampQm < 1 || qm - 2 * rampQm < std::max(shortestRow(), qm / 20)) {
        ramp(134, qm, qs);
    } else {
        trapezoid(qm, qs, rampQm, std::trunc(qs * rampQm / (2 * (qm - rampQm))));
    }
}

void RowBuilder::refuse(const std::string& reason) {
    if (outcome_) {
        outcome_ = fail(Cause::Invalid, reason);
    }
}

Result<WizardResult> RowBuilder::finish() const {
    return outcome_.map([this] { return result_; });
}

}  // namespace servodesk::cams
