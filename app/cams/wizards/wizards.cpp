#include "app/cams/wizards/wizards.h"

#include <algorithm>
#include <cmath>

#include "app/cams/design_review.h"
#include "app/cams/wizards/row_builder.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

Result<> checkField(const WizardField& field, double value) {
    using enum WizardField::Range;
    constexpr double kLargestValue = 1e7;
    const auto refuse = [&field](const std::string& reason) {
        return fail(Cause::Invalid, field.label + ": " + reason);
    };
    const bool isCount = value >= 0 && value == std::trunc(value);
    if (!(std::abs(value) <= kLargestValue)) {
        return refuse(Text::tr("it is too large."));
    }
    if (!field.choices.empty()) {
        return isCount && value < static_cast<double>(field.choices.size())
                   ? Result<>()
                   : refuse(Text::tr("it must be from 0 to %1: %2.")
                                .arg(field.choices.size() - 1, join(field.choices, ", ")));
    }
    if (field.range == AboveZero && value <= 0) {
        return refuse(Text::tr("it must be above zero."));
    }
    if (field.range == NotNegative && value < 0) {
        return refuse(Text::tr("it must not be negative."));
    }
    if (field.range == Count && !isCount) {
        return refuse(Text::tr("it must be a whole number from 0 up."));
    }
    return {};
}

/// Whether the unit is one that the user chose, or that belongs to a machine's resolution.
bool keepsUnit(const AxisMeasure& axis) {
    constexpr std::array kOurUnits{"mm", "rev", "°", "Um", "units"};
    return !axis.isUnset() || std::ranges::find(kOurUnits, axis.unit) == kOurUnits.end();
}

/// What exceeds a limit is left for the user to weigh, unless the wizard asked for that limit.
Result<> checkOutcome(const CamDesign& design, bool askedForStroke) {
    for (const Finding& finding : reviewOf(design).findings) {
        if (askedForStroke && finding.topic == Topic::Stroke && finding.severity == Severity::Error) {
            return fail(Cause::Refused, finding.text);
        }
        if (finding.severity == Severity::Error && finding.topic != Topic::Stroke) {
            return fail(Cause::Invalid,
                        Text::tr("These numbers give no cam that runs: %1").arg(lineOf(finding)));
        }
    }
    return {};
}

}  // namespace

CamDesign Wizard::blankFrom(const CamDesign& current) const {
    CamDesign blank = current;
    blank.name = label;
    blank.notes.clear();
    blank.table = {};
    blank.master.unit = keepsUnit(current.master) ? current.master.unit : masterUnit;
    blank.slave.unit = keepsUnit(current.slave) ? current.slave.unit : slaveUnit;
    if (blank.slave.unit != current.slave.unit) {
        blank.limits = {};
    }
    blank.gear.reset();
    if (kind == WizardKind::GearShear) {
        blank.gear = GearCam{.table = current.gear.value_or(GearCam()).table};
    }
    return blank;
}

WizardValues Wizard::initialValues(const CamDesign& current) const {
    WizardValues values;
    for (const WizardField& field : fields) {
        values[field.key] =
            field.key == "stroke" ? blankFrom(current).limits.stroke.value_or(0) : field.initial;
    }
    return values;
}

Result<WizardResult> Wizard::run(WizardValues values, const CamDesign& current) const {
    values.merge(initialValues(current));
    for (const auto& [name, value] : values) {
        const auto field = std::ranges::find(fields, name, &WizardField::key);
        if (field == fields.end()) {
            return fail(Cause::Invalid, Text::tr("This wizard has no field \"%1\".").arg(name));
        }
        if (const Result<> checked = checkField(*field, value); !checked) {
            return fail(checked.error());
        }
    }
    CamDesign blank = blankFrom(current);
    blank.lineSpeed = values.at("lineSpeed");
    const bool asksForStroke = values.contains("stroke");
    if (asksForStroke) {
        blank.limits.stroke = values["stroke"] > 0 ? std::optional(values["stroke"]) : std::nullopt;
    }
    return build(values, blank).and_then([&](const WizardResult& result) {
        return checkOutcome(result.design, asksForStroke).map([&] { return result; });
    });
}

std::vector<Wizard> allWizards() {
    return {flyingShearWizard(), rotaryKnifeWizard(), wireGuideWizard(),
            indexerWizard(),     arcWizard(),         gearShearWizard()};
}

Wizard wizardOf(WizardKind kind) {
    const std::vector<Wizard> wizards = allWizards();
    return *std::ranges::find(wizards, kind, &Wizard::kind);
}

}  // namespace servodesk::cams
