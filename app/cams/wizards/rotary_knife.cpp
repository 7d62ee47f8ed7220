#include <cmath>

#include "app/cams/wizards/row_builder.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

Result<WizardResult> buildRotaryKnife(const WizardValues& values, const CamDesign& blank) {
    if (values.at("knives") < 1) {
        return fail(Cause::Invalid, Text::tr("The drum needs at least one knife."));
    }
    // A pitch that was rounded would move the cut a little further round the drum each time.
    const double pitchInUnits = values.at("circumference") / values.at("knives");
    RowBuilder rows(values, blank, {values.at("cutLength"), pitchInUnits, values.at("cutZone")});
    const double cut = rows.um(values.at("cutLength"));
    const double pitch = rows.um(pitchInUnits);
    const double zone = rows.um(values.at("cutZone"));
    const double masterLeft = cut - zone;
    const double slaveLeft = pitch - zone;
    if (masterLeft <= 0 || slaveLeft < 2) {
        rows.refuse(Text::tr("The cutting zone must be shorter than the cut length, and than the %1 from one "
                             "knife to the next.")
                        .arg(rows.slave(pitch)));
        return rows.finish();
    }
    const double before = std::floor(slaveLeft / 2);
    const double after = slaveLeft - before;
    const double rest = masterLeft - 2 * slaveLeft;
    rows.ramp(132, 2 * before, before);
    rows.steady(zone, zone, 1, 1, kCutCodeM);
    rows.say(Text::tr("Start with a knife %1 before the cutting zone. Row 2 has codeM 1000.")
                 .arg(rows.slave(before)));
    if (rest <= 0) {
        rows.ramp(134, masterLeft, slaveLeft);
        rows.add(139, cut, pitch);
        rows.add(137, 2);
        rows.say(Text::tr("Between two cuts the drum keeps turning, at a ratio of %1 halfway.")
                     .arg(formatRounded(2 * slaveLeft / masterLeft - 1, 3)));
        return rows.finish();
    }
    // One compensation would turn the drum backwards.
    const double dwell = rest < rows.shortestRow() ? 0 : rest;
    rows.ramp(135, 2 * after + rest - dwell, after);
    rows.dwell(dwell);
    rows.add(138);
    rows.say(Text::tr("Between two cuts the drum rests while the line moves %1.").arg(rows.master(dwell)));
    return rows.finish();
}

}  // namespace

Wizard rotaryKnifeWizard() {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    return {
        .kind = WizardKind::RotaryKnife,
        .key = "rotary-knife",
        .label = Text::tr("Rotary knife"),
        .description = Text::tr("A drum cuts at the line's speed, and makes up the difference between cuts."),
        .fields = {{"cutLength", Text::tr("Cut length"),
                    Text::tr("The master's travel from one cut to the next."), Master, 800},
                   lineSpeedField(1000),
                   {"circumference", Text::tr("Circumference"),
                    Text::tr("Of the circle that the knife's edge describes."), Slave, 600},
                   {"knives", Text::tr("Knives"), Text::tr("Evenly spaced on the drum."), None, 1, Count},
                   {"cutZone", Text::tr("Cutting zone"), Text::tr("The edge's travel at the line's speed."),
                    Slave, 100},
                   rampsField()},
        .build = buildRotaryKnife};
}

}  // namespace servodesk::cams
