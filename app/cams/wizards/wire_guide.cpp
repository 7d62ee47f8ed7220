#include <cmath>

#include "app/cams/wizards/row_builder.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

/// A spool's turns and a wire's pitch are seldom whole.
constexpr int kWindingDecimals = 2;

Result<WizardResult> buildWireGuide(const WizardValues& values, const CamDesign& blank) {
    RowBuilder rows(values, blank, {values.at("width"), values.at("rampLength"), values.at("dwell")},
                    kWindingDecimals);
    const double pitch = values.at("pitch");
    const double width = rows.um(values.at("width"));
    const double rampSlave = std::max(1.0, std::round(rows.um(values.at("rampLength")) * pitch / 2));
    const double rampMaster = std::max(1.0, std::round(2 * rampSlave / pitch));
    const double steadyMaster = std::round((width - 2 * rampSlave) / pitch);
    if (steadyMaster < 1) {
        rows.refuse(Text::tr("The two ramps take %1, which leaves nothing of the width.")
                        .arg(rows.slave(2 * rampSlave)));
        return rows.finish();
    }
    const double layer = steadyMaster + 2 * rampMaster;
    const double dwell = rows.um(values.at("dwell"));
    for (const double direction : {1.0, -1.0}) {
        rows.trapezoid(layer, direction * width, rampMaster, direction * rampSlave);
        rows.dwell(dwell);
    }
    rows.add(138);
    rows.say(Text::tr("A layer takes %1 with its dwell. Between the ramps the mean pitch is %2 %3/%4.")
                 .arg(rows.master(layer + dwell), formatRounded((width - 2 * rampSlave) / steadyMaster, 5),
                      blank.slave.unit, blank.master.unit));
    rows.say(Text::tr("Start with the guide at the flange that it leaves in the positive direction."));
    return rows.finish();
}

}  // namespace

Wizard wireGuideWizard() {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    WizardField speed = lineSpeedField(10);
    speed.label = Text::tr("Spool speed");
    return {
        .kind = WizardKind::WireGuide,
        .key = "wire-guide",
        .label = Text::tr("Wire guide"),
        .description = Text::tr("A guide lays the wire across a spool and back, and waits at each flange."),
        .fields =
            {{"width", Text::tr("Width"), Text::tr("The guide's travel from flange to flange."), Slave, 100},
             {"pitch", Text::tr("Pitch"), Text::tr("The guide's travel for one unit of the spool's."),
              SlavePerMaster, 1.25},
             speed,
             {"rampLength", Text::tr("Ramp length"),
              Text::tr("The spool's travel while the guide starts, and again while it stops."), Master, 0.8},
             {"dwell", Text::tr("Dwell"), Text::tr("The spool's travel while the guide waits at a flange."),
              Master, 0.5, NotNegative},
             rampsField()},
        .masterUnit = "rev",
        .build = buildWireGuide};
}

}  // namespace servodesk::cams
