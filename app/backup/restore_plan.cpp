// What a restore is to write, hold back, keep and leave out.
#include "app/backup/compare.h"
#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/backup/restore.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

class Planner {
public:
    using Outcome = RestoreRow::Outcome;

    Planner(const Device& device, const ParameterSet& set, const ParameterSet& present,
            const RestoreOptions& options)
        : device_(device),
          set_(adaptedTo(device.dictionary(), set, present.firmware)),
          present_(present),
          options_(options),
          displaced_(device.displacedSettings()) {}

    RestorePlan run() {
        for (const ParameterRef& parameter : parametersOf(device_.dictionary(), {&set_})) {
            if (!options_.only || options_.only->contains(parameter->name)) {
                addRow(*parameter, set_.values.at(parameter->name));
            }
        }
        if (isReplacement()) {
            calmSpare();
        }
        return plan_;
    }

private:
    bool isReplacement() const { return options_.goal == RestoreGoal::Replacement; }

    bool isAnotherDrive() const {
        const bool areBothKnown = !set_.serial.empty() && !present_.serial.empty();
        return areBothKnown ? set_.serial != present_.serial : isReplacement();
    }

    /// Empty unless the drive's own value is to stay.
    std::string reasonToKeep(const Parameter& parameter) const {
        if (parameter.belonging == Belonging::Calibration && isAnotherDrive() && !options_.only) {
            return Text::tr("This drive keeps its own calibration.");
        }
        if (parameter.belonging == Belonging::Motor && options_.isNewMotor) {
            return Text::tr("It was found for the old motor. Find it again for the new one.");
        }
        return {};
    }

    /// Empty unless the value must wait.
    std::string reasonToHold(const Parameter& parameter, const Value& value, bool isAlike) const {
        if (device_.link().isOffline() || !parameter.startsMotion(value)) {
            return {};
        }
        if (parameter.mayBeCommand) {
            return isAlike || (options_.only && options_.releaseHeldBack)
                       ? std::string()
                       : Text::tr("It may be a command or a set-point, so it is written only when chosen.");
        }
        const bool isLetThrough = !isReplacement() && (isAlike || options_.releaseHeldBack);
        return isLetThrough ? std::string() : Text::tr("This value can start motion.");
    }

    void addRow(const Parameter& parameter, const Value& value) {
        RestoreRow row{parameter.name, parameter.fullLabel(), parameter.displayWithUnit(value)};
        row.value = value;
        const bool isAlike = holds(present_.values, parameter, value) &&
                             set_.unitOf(parameter.name, parameter.unit) == parameter.unit;
        const Result<> possible = isAlike ? Result<>() : checkRestorable(device_, set_, parameter.name);
        if (!possible) {
            row.reason = possible.error().message;
        } else if (row.reason = reasonToKeep(parameter);
                   !row.reason.empty() && !(isAlike && !options_.isNewMotor)) {
            row.outcome = Outcome::Kept;
        } else if (row.reason = reasonToHold(parameter, value, isAlike); !row.reason.empty()) {
            row.outcome = Outcome::HeldBack;
            plan_.held[parameter.name] = value;
        } else {
            row.outcome =
                isAlike && !displaced_.contains(parameter.name) ? Outcome::Unchanged : Outcome::Planned;
            // What may be a command is never sent to put it back, should it change by itself.
            if (!parameter.mayBeCommand || !isAlike) {
                plan_.target[parameter.name] = value;
            }
        }
        if (const auto remark = set_.remarks.find(parameter.name); remark != set_.remarks.end()) {
            row.reason += (row.reason.empty() ? "" : " ") + remark->second;
        }
        plan_.rows.push_back(std::move(row));
    }

    void calmSpare() {
        for (const ParameterRef& parameter : parametersOf(device_.dictionary(), {&present_})) {
            const Value& own = present_.values.at(parameter->name);
            if (plan_.target.contains(parameter->name) || parameter->mayBeCommand) {
                continue;
            }
            if (!parameter->startsMotion(own)) {
                // Its harmless value must be seen to come back from EEPROM too.
                if (plan_.held.contains(parameter->name)) {
                    plan_.target[parameter->name] = own;
                }
                continue;
            }
            const std::optional<Value> harmless = harmlessValueOf(*parameter);
            auto row = std::ranges::find(plan_.rows, parameter->name, &RestoreRow::name);
            if (row == plan_.rows.end()) {
                const Value shown = harmless.value_or(own);
                row = plan_.rows.insert(row, {parameter->name,
                                              parameter->fullLabel(),
                                              parameter->displayWithUnit(shown),
                                              harmless ? Outcome::Planned : Outcome::NotWritten,
                                              {},
                                              shown});
            }
            row->reason += row->reason.empty() ? "" : " ";
            if (harmless) {
                plan_.target[parameter->name] = *harmless;
                row->reason +=
                    Text::tr("The spare's own \"%1\" can start motion, and becomes \"%2\".")
                        .arg(parameter->displayWithUnit(own), parameter->displayWithUnit(*harmless));
            } else {
                row->reason +=
                    Text::tr("The spare's own \"%1\" can start motion, and no harmless value is known.")
                        .arg(parameter->displayWithUnit(own));
            }
        }
    }

    const Device& device_;
    ParameterSet set_;
    const ParameterSet& present_;
    const RestoreOptions& options_;
    Values displaced_;
    RestorePlan plan_;
};

}  // namespace

Result<> checkRestorable(const Device& device, const ParameterSet& set, const std::string& name) {
    const Value& value = set.values.at(name);
    const ParameterRef parameter = device.dictionary().find(name);
    if (!parameter || parameter->kind != ParameterKind::Setting) {
        const bool isForOtherLink = !parameter && set.family == "tgz" && !device.link().isOffline() &&
                                    !set.device.starts_with(device.address().protocol + ":");
        return fail(Cause::Refused, isForOtherLink ? Text::tr("This drive has no such setting on this link.")
                                                   : Text::tr("This drive has no such setting."));
    }
    if (const std::string unit = set.unitOf(parameter->name, parameter->unit); unit != parameter->unit) {
        return fail(Cause::Refused,
                    Text::tr("The file gives it in %1, not in %2.").arg(unit, parameter->unit));
    }
    return parameter->check(value).and_then([&] { return device.checkAvailable(name, toText(value)); });
}

std::vector<std::string> doubtsAbout(const ParameterSet& set, const Device& device) {
    std::vector<std::string> doubts;
    if (device.state() == Device::State::Offline) {
        return doubts;
    }
    const Identity& identity = device.identity();
    if (set.simulated && !identity.simulated) {
        doubts.push_back(Text::tr("These values come from a simulated drive."));
    }
    if (!set.model.empty() && set.model != identity.model) {
        doubts.push_back(
            Text::tr("The values were saved from the model %1, and this drive is a %2. Its rating "
                     "may not suit the supply or the motor.")
                .arg(set.model, identity.model));
    }
    if (!set.firmware.empty() && set.firmware != identity.firmware) {
        doubts.push_back(Text::tr("The values were saved from firmware %1, and this drive has %2.")
                             .arg(set.firmware, identity.firmware));
    }
    return doubts;
}

Result<> checkFamily(const ParameterSet& set, const Device& device) {
    return suitsFamily(set, device.dictionary().family())
               ? Result<>()
               : fail(Cause::Refused,
                      Text::tr("The file is for the family \"%1\", but the drive is of \"%2\".")
                          .arg(set.family, device.dictionary().family()));
}

RestorePlan planRestore(const Device& device, const ParameterSet& set, const ParameterSet& present,
                        const RestoreOptions& options) {
    return Planner(device, set, present, options).run();
}

}  // namespace servodesk
