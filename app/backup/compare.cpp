#include "app/backup/compare.h"

#include "app/backup/matching.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::optional<Value> valueIn(const ParameterSet& set, const std::string& name) {
    const auto found = set.values.find(name);
    return found == set.values.end() ? std::nullopt : std::optional(found->second);
}

void addNote(Difference& difference, const std::string& note) {
    difference.note += (difference.note.empty() ? "" : " ") + note;
}

void classify(Difference& difference, const Parameter& parameter, const ParameterSet& left,
              const ParameterSet& right) {
    using Kind = Difference::Kind;
    if (!difference.right || !difference.left) {
        difference.kind = difference.right ? Kind::Missing : Kind::New;
        const auto& unread = difference.right ? left.missing : right.missing;
        if (const auto reason = unread.find(parameter.name); reason != unread.end()) {
            difference.note = Text::tr("Not read: %1").arg(reason->second);
        }
    }
    if (difference.right && parameter.kind != ParameterKind::Setting) {
        difference.kind = Kind::ReadOnly;
        difference.note = parameter.kind == ParameterKind::Live
                              ? Text::tr("It can only be read.")
                              : Text::tr("A set-point or a command is never replayed.");
    } else if (difference.right && difference.left) {
        const Result<> allowed = right.unitOf(parameter.name, parameter.unit) == parameter.unit
                                     ? parameter.check(*difference.right)
                                     : fail(Cause::Invalid, Text::tr("It is in another unit."));
        difference.kind = allowed ? Kind::Changed : Kind::OutOfRange;
        difference.note = allowed ? std::string() : allowed.error().message;
    }
    for (const ParameterSet* set : {&left, &right}) {
        if (const auto remark = set->remarks.find(parameter.name); remark != set->remarks.end()) {
            addNote(difference, remark->second);
        }
    }
}

}  // namespace

std::string describe(Difference::Kind kind) {
    switch (kind) {
        case Difference::Kind::Changed: return Text::tr("changed");
        case Difference::Kind::Missing: return Text::tr("missing");
        case Difference::Kind::New: return Text::tr("new");
        case Difference::Kind::OutOfRange: return Text::tr("out of range");
        case Difference::Kind::ReadOnly: return Text::tr("read-only");
    }
    return {};
}

std::vector<ParameterRef> parametersOf(const Dictionary& dictionary,
                                       const std::vector<const ParameterSet*>& sets) {
    std::map<std::string, const ParameterSet*> setByName;
    for (const ParameterSet* set : sets) {
        for (const auto& entry : set->values) {
            setByName.try_emplace(entry.first, set);
        }
    }
    std::vector<ParameterRef> parameters;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (setByName.erase(parameter->name) != 0) {
            parameters.push_back(parameter);
        }
    }
    for (const auto& [name, set] : setByName) {
        parameters.push_back(std::make_shared<const Parameter>(strangerFor(*set, name)));
    }
    return parameters;
}

std::vector<std::string> missingNamesOf(const Dictionary& dictionary, const ParameterSet& set) {
    std::map<std::string, std::string> others = set.missing;
    std::vector<std::string> names;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (others.erase(parameter->name) != 0) {
            names.push_back(parameter->name);
        }
    }
    for (const auto& entry : others) {
        names.push_back(entry.first);
    }
    return names;
}

std::vector<Difference> compare(const Dictionary& dictionary, const ParameterSet& left,
                                const ParameterSet& right) {
    const ParameterSet first = adaptedTo(dictionary, left, right.firmware);
    const ParameterSet second = adaptedTo(dictionary, right, left.firmware);
    std::vector<Difference> differences;
    for (const ParameterRef& parameter : parametersOf(dictionary, {&first, &second})) {
        const std::string leftUnit = first.unitOf(parameter->name, parameter->unit);
        const std::string rightUnit = second.unitOf(parameter->name, parameter->unit);
        const std::optional<Value> rightValue = valueIn(second, parameter->name);
        if (rightValue && leftUnit == rightUnit && holds(first.values, *parameter, *rightValue)) {
            continue;
        }
        Difference difference{parameter->name, parameter->fullLabel(),
                              leftUnit == rightUnit ? leftUnit : join({leftUnit, rightUnit}, " | "),
                              valueIn(first, parameter->name), rightValue};
        const auto shown = [&parameter](const std::optional<Value>& value, const std::string& unit) {
            return value ? std::string(trimmed(parameter->display(*value) + " " + unit))
                         : std::string(Text::tr("missing"));
        };
        difference.leftText = shown(difference.left, leftUnit);
        difference.rightText = shown(difference.right, rightUnit);
        classify(difference, *parameter, first, second);
        differences.push_back(std::move(difference));
    }
    return differences;
}

Result<ParameterSet> defaultsFor(const Dictionary& dictionary, const ParameterSet& like) {
    const ParameterSet adapted = adaptedTo(dictionary, like, {});
    ParameterSet defaults{.family = dictionary.family(), .title = Text::tr("Defaults")};
    for (const ParameterRef& parameter : parametersOf(dictionary, {&adapted})) {
        if (parameter->defaultValue && isBackedUp(*parameter)) {
            defaults.values[parameter->name] = *parameter->defaultValue;
        } else {
            defaults.missing[parameter->name] = Text::tr("its default is unknown");
        }
    }
    if (defaults.values.empty()) {
        return fail(Cause::Refused,
                    Text::tr("No default of this drive is known. Compare with a backup of a new "
                             "drive instead."));
    }
    return defaults;
}

std::vector<Difference> withBothSides(std::vector<Difference> differences) {
    std::erase_if(differences, [](const Difference& each) { return !each.left || !each.right; });
    return differences;
}

}  // namespace servodesk
