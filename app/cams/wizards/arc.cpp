#include <numbers>

#include "app/cams/fraction.h"
#include "app/cams/wizards/row_builder.h"
#include "motion_core/camming/law.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr double kTangentAxis = 2;

/// A straight run along the arc's tangent gives each axis the ratio that the arc begins and ends with.
void addArcWithRamps(RowBuilder& rows, const camming::Row& arc, double run, bool isTangent) {
    const camming::Scales scales = rows.design().scales();
    const camming::Law law = camming::lawOf({.row = arc}, scales);
    const Fraction entry = nearestFraction(law.at(0).ratio, 999'999);
    // The tangent axis takes its run-up in place, so that it enters the arc at the angle that it started
    // with.
    const double runUp = isTangent ? 0 : std::round(run * entry.value() / 2 / scales.slaveUmPerCount);
    rows.ramp(152, entry.denominator, entry.numerator, run, runUp);
    rows.add(arc.code, arc.qm, arc.qs, 0, arc.qsa);
    // With less than a quarter of what the ratio would cover, the brake would turn back halfway.
    const double exact = camming::isSameRatio(law.exitRatio, 0) ? 0 : run * law.exitRatio / 2;
    const double runOut = exact == 0 ? 0 : std::copysign(std::max(1.0, std::round(std::abs(exact))), exact);
    rows.ramp(135, run, runOut);
    rows.say(Text::tr("The run-up moves this axis by %1 before the arc, and the run-out by %2 after it.")
                 .arg(rows.slave(runUp * scales.slaveUmPerCount), rows.slave(runOut)));
}

Result<WizardResult> buildArc(const WizardValues& values, const CamDesign& blank) {
    const bool isTangent = values.at("axis") == kTangentAxis;
    CamDesign base = blank;
    if (isTangent && base.slave.unit != "°") {
        base.slave.unit = "°";
        base.limits = {};
    }
    RowBuilder rows(values, base,
                    {values.at("radius"), values.at("deltaX"), values.at("deltaY"), values.at("runUp")});
    const double radius = rows.um(values.at("radius")) * (values.at("size") == 0 ? 1 : -1);
    const double deltaX = rows.um(values.at("deltaX"));
    const double deltaY = rows.um(values.at("deltaY"));
    if (deltaX == 0 && deltaY == 0) {
        rows.refuse(Text::tr("The end must differ from the start. A whole circle takes two arcs."));
    } else if (4 * radius * radius < deltaX * deltaX + deltaY * deltaY) {
        rows.refuse(Text::tr("The radius must be at least %1, half of the way to the end.")
                        .arg(rows.master(std::ceil(std::hypot(deltaX, deltaY) / 2))));
    }
    RowBuilder bare = rows;
    bare.add(170 + static_cast<std::int32_t>(2 * values.at("axis") + values.at("direction")), radius, deltaX,
             0, deltaY);
    if (Result<WizardResult> checked = bare.finish(); !checked) {
        return checked;
    }
    const camming::Row arc = bare.design().table.row(1);
    if (values.at("runUp") > 0) {
        addArcWithRamps(rows, arc, rows.um(values.at("runUp")), isTangent);
    } else {
        rows = bare;
    }
    rows.add(136);
    const camming::Arc circle = camming::arcOf(arc);
    rows.say(
        Text::tr("The arc turns by %1° over %2 of the master. Give the path's other axes the same numbers.")
            .arg(formatRounded(circle.angle * 180 / std::numbers::pi, 3), rows.master(circle.length())));
    return rows.finish();
}

}  // namespace

Wizard arcWizard() {
    using enum WizardField::Unit;
    using enum WizardField::Range;
    const auto choice = [](const char* key, const std::string& label, const std::string& help,
                           std::vector<std::string> choices) {
        return WizardField{.key = key, .label = label, .help = help, .choices = std::move(choices)};
    };
    return {
        .kind = WizardKind::Arc,
        .key = "arc",
        .label = Text::tr("Arc"),
        .description =
            Text::tr("One axis of a circular path. The master's travel is the length of the path."),
        .fields =
            {choice("axis", Text::tr("Axis"), Text::tr("Each axis of the path has a table of its own."),
                    {Text::tr("X"), Text::tr("Y"), Text::tr("Tangent")}),
             {"radius", Text::tr("Radius"), Text::tr("Of the circle."), Master, 100},
             {"deltaX", Text::tr("End, X"), Text::tr("From the arc's start, to the right."), Master, 100,
              Any},
             {"deltaY", Text::tr("End, Y"), Text::tr("From the arc's start, upwards."), Master, 60, Any},
             choice("direction", Text::tr("Direction"), Text::tr("With X to the right and Y up."),
                    {Text::tr("Clockwise"), Text::tr("Counterclockwise")}),
             choice("size", Text::tr("Arc"), Text::tr("The long one is more than half of the circle."),
                    {Text::tr("Short"), Text::tr("Long")}),
             {"runUp", Text::tr("Run-up"),
              Text::tr(
                  "The master's travel to reach the arc's speed, and again to stop. With 0 the speed steps."),
              Master, 40, NotNegative},
             lineSpeedField(100),
             rampsField()},
        .build = buildArc};
}

}  // namespace servodesk::cams
