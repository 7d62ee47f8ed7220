#include <cmath>

#include "app/cams/wizards/row_builder.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

Result<WizardResult> buildIndexer(const WizardValues& values, const CamDesign& blank) {
    RowBuilder rows(values, blank, {values.at("cycle"), values.at("moveLength"), values.at("step")});
    const double cycle = rows.um(values.at("cycle"));
    const double move = rows.um(values.at("moveLength"));
    const double step = rows.um(values.at("step"));
    const double steps = values.at("steps");
    if (step == 0) {
        rows.refuse(Text::tr("The step must not be zero."));
    } else if (move > cycle) {
        rows.refuse(Text::tr("The move must not be longer than the cycle."));
    } else if (values.at("steadyShare") >= 100) {
        rows.refuse(Text::tr("The steady share must be below 100 %, to leave room for the ramps."));
    }
    rows.trapezoid(move, step, std::max(1.0, std::round(move * (100 - values.at("steadyShare")) / 200)));
    rows.dwell(cycle - move);
    rows.say(
        Text::tr("Each step of %1 takes %2 ms, and is followed by %3 ms at rest.")
            .arg(rows.slave(step), formatRounded(1000 * values.at("moveLength") / blank.lineSpeed, 1),
                 formatRounded(1000 * (values.at("cycle") - values.at("moveLength")) / blank.lineSpeed, 1)));
    if (steps == 0) {
        rows.add(138);
        return rows.finish();
    }
    if (steps > 1) {
        // The slave's counter keeps the steps made, as long as it can hold them.
        rows.add(139, cycle, std::abs(steps * step) > 999'999 ? step : 0);
        rows.add(190, 1, steps - 1);
    }
    rows.add(136);
    return rows.finish();
}

}  // namespace

Wizard indexerWizard() {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    return {
        .kind = WizardKind::Indexer,
        .key = "indexer",
        .label = Text::tr("Indexer"),
        .description =
            Text::tr("The slave makes one step in each cycle of the master, and rests for the remainder."),
        .fields = {{"step", Text::tr("Step"),
                    Text::tr("The slave's travel in one cycle. Negative goes backwards."), Slave, 60, Any},
                   {"cycle", Text::tr("Cycle"), Text::tr("The master's travel from one step to the next."),
                    Master, 360},
                   {"moveLength", Text::tr("Move"), Text::tr("The master's travel during the step."), Master,
                    120},
                   {"steadyShare", Text::tr("Steady share"),
                    Text::tr("How much of the move is at constant speed."), Percent, 0, NotNegative},
                   lineSpeedField(360),
                   {"steps",
                    Text::tr("Steps"),
                    Text::tr("The cam ends after this many. 0 repeats for ever."),
                    None,
                    0,
                    Count,
                    {},
                    Text::tr("for ever")},
                   rampsField(1)},
        .masterUnit = "°",
        .slaveUnit = "°",
        .build = buildIndexer};
}

}  // namespace servodesk::cams
