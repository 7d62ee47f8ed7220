// The flying shear, as CAMMING4 rows and as a design for GEAR.
#include <cmath>

#include "app/cams/gear/laws.h"
#include "app/cams/wizards/row_builder.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr std::span kReturnLaws = std::span(kGearLaws).subspan(2);

std::vector<WizardField> shearFields(double cutLength, double knifeMs) {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    return {{"cutLength", Text::tr("Cut length"), Text::tr("The master's travel from one cut to the next."),
             Master, cutLength},
            lineSpeedField(1000),
            {"settlingTime", Text::tr("Settling time"),
             Text::tr("At the line's speed, before the knife starts."), Milliseconds, 50, NotNegative},
            {"knifeTime", Text::tr("Knife time"), Text::tr("Until the knife is clear of the product again."),
             Milliseconds, knifeMs},
            {"stroke",
             Text::tr("Stroke"),
             Text::tr("How far the carriage can travel. 0 is not checked."),
             Slave,
             0,
             NotNegative,
             {},
             Text::tr("not checked")}};
}

/// What the line covers in the time of that field.
double lineTravelIn(const WizardValues& values, const char* key) {
    return values.at("lineSpeed") * values.at(key) / 1000;
}

/// Takes the carriage `gap` ahead of the line, and back to its speed.
void addExtraSpeed(RowBuilder& rows, double gap, double extra, double longestRamp) {
    // Each ramp gains half of what it would at the extra speed.
    const double gain = std::max(1.0, std::min(std::round(longestRamp * extra / 2), std::floor(gap / 2)));
    const double ramp = std::max(std::round(2 * gain / extra), rows.shortestRow());
    const double rest = gap - 2 * gain;
    if (rest < 0) {
        rows.refuse(Text::tr("The gap must be 0, or at least %1.").arg(rows.slave(2)));
        return;
    }
    const double hold = rest > 0 ? std::max(std::round(rest * ramp / (2 * gain)), rows.shortestRow()) : 0;
    rows.ramp(133, ramp, ramp + gain);
    rows.steady(hold, hold + rest, ramp, ramp + 2 * gain);
    rows.ramp(133, ramp, ramp + gain);
    rows.say(Text::tr("After the cut, %1 % of extra speed opens a gap of %2.")
                 .arg(formatRounded(200 * gain / ramp, 1), rows.slave(gap)));
}

Result<WizardResult> buildFlyingShear(const WizardValues& values, const CamDesign& blank) {
    RowBuilder rows(values, blank, {values.at("cutLength"), values.at("rampLength"), values.at("gap")});
    const auto travelIn = [&](const char* key) {
        const double travel = std::ceil(lineTravelIn(values, key) * rows.design().umPerUnit() - 1e-9);
        return values.at(key) > 0 ? std::max(travel, rows.shortestRow()) : 0;
    };
    const double cut = rows.um(values.at("cutLength"));
    const double half = std::ceil(rows.um(values.at("rampLength")) / 2);
    const double settling = travelIn("settlingTime");
    const double knife = travelIn("knifeTime");
    rows.ramp(132, 2 * half, half);
    rows.steady(settling, settling, 1, 1);
    rows.say(Text::tr("Synchronous for %1. Row %2 has codeM 1000, for the knife.")
                 .arg(rows.master(settling + knife), rows.nextRow()));
    rows.steady(knife, knife, 1, 1, kCutCodeM);
    if (values.at("extraSpeed") > 0 && values.at("gap") > 0) {
        addExtraSpeed(rows, rows.um(values.at("gap")), values.at("extraSpeed") / 100, half);
    }
    rows.ramp(135, 2 * half, half);

    double left = cut;
    double stroke = 0;
    for (const camming::Row& row : rows.design().table.rows) {
        left -= row.qm;
        stroke += row.qs;
    }
    if (left < 3 * rows.shortestRow()) {
        rows.refuse(Text::tr("The cut length leaves no room for the return: the way out alone takes %1.")
                        .arg(rows.master(cut - left)));
        return rows.finish();
    }
    // The ramps back are as steep as those out if that is enough, and else take a third each.
    const double root = std::sqrt(std::max(0.0, left * left - 8 * stroke * half));
    rows.trapezoid(
        left, -stroke,
        std::min(std::max(std::ceil((left - root) / 2), rows.shortestRow()), std::floor(left / 3)));
    rows.add(138);
    rows.say(Text::tr("The carriage goes out by %1, and returns while the line moves %2.")
                 .arg(rows.slave(stroke), rows.master(left)));
    return rows.finish();
}

Result<WizardResult> buildGearShear(const WizardValues& values, const CamDesign& blank) {
    const double synchronous = lineTravelIn(values, "settlingTime") + lineTravelIn(values, "knifeTime");
    const std::string length = formatRounded(synchronous, 3) + " " + blank.master.unit;
    if (values.at("cutLength") <= synchronous) {
        return fail(Cause::Invalid,
                    Text::tr("The cut length leaves no room for the return: the way out alone takes %1.")
                        .arg(length));
    }
    WizardResult result{blank, {Text::tr("Synchronous for %1, and then one return segment.").arg(length)}};
    result.design.gear->segments = {{GearLaw::Line, synchronous, synchronous},
                                    {kReturnLaws[static_cast<std::size_t>(values.at("law"))],
                                     values.at("cutLength") - synchronous, -synchronous}};
    return result;
}

}  // namespace

Wizard flyingShearWizard() {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    std::vector<WizardField> fields = shearFields(2000, 250);
    fields.insert(
        fields.end(),
        {{"rampLength", Text::tr("Ramp length"),
          Text::tr("The master's travel while the carriage gets up to its speed, and again while it brakes."),
          Master, 200},
         {"extraSpeed", Text::tr("Extra speed"), Text::tr("Above the line's, after the cut. 0 for none."),
          Percent, 40, NotNegative},
         {"gap", Text::tr("Gap"), Text::tr("How far the extra speed takes the cut piece ahead."), Slave, 80,
          NotNegative},
         rampsField()});
    return {.kind = WizardKind::FlyingShear,
            .key = "flying-shear",
            .label = Text::tr("Flying shear"),
            .description = Text::tr("A carriage joins the line, cuts, pulls the piece ahead and returns."),
            .fields = fields,
            .build = buildFlyingShear};
}

Wizard gearShearWizard() {
    WizardField law{
        .key = "law", .label = Text::tr("Return law"), .help = Text::tr("From one cut to the next.")};
    law.choices.reserve(kReturnLaws.size());
    for (const GearLaw each : kReturnLaws) {
        law.choices.push_back(lawName(each));
    }
    std::vector<WizardField> fields = shearFields(500, 100);
    fields.push_back(law);
    return {.kind = WizardKind::GearShear,
            .key = "gear-shear",
            .label = Text::tr("Flying shear for GEAR"),
            .description =
                Text::tr("A point table for TG Motion's GEAR, with a smooth return. CAMMING4 cannot run it."),
            .fields = fields,
            .build = buildGearShear};
}

}  // namespace servodesk::cams
