#include "app/backup/compare.h"

#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::optional<Value> valueIn(const ParameterSet& set, const std::string& name) {
    const auto found = set.values.find(name);
    return found == set.values.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::vector<ParameterRef> parametersOf(const Dictionary& dictionary,
                                       const std::vector<const ParameterSet*>& sets) {
    std::map<std::string, std::string> unitByName;
    for (const ParameterSet* set : sets) {
        for (const auto& entry : set->values) {
            unitByName.try_emplace(entry.first, set->unitOf(entry.first, {}));
        }
    }
    std::vector<ParameterRef> parameters;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (unitByName.erase(parameter->name) != 0) {
            parameters.push_back(parameter);
        }
    }
    for (const auto& [name, unit] : unitByName) {
        Parameter stranger{
            .name = name, .label = name, .group = Text::tr("Your own"), .kind = ParameterKind::Setting};
        stranger.unit = unit;
        parameters.push_back(std::make_shared<const Parameter>(std::move(stranger)));
    }
    return parameters;
}

std::vector<Difference> compare(const Dictionary& dictionary, const ParameterSet& left,
                                const ParameterSet& right) {
    std::vector<Difference> differences;
    for (const ParameterRef& parameter : parametersOf(dictionary, {&left, &right})) {
        const std::string leftUnit = left.unitOf(parameter->name, parameter->unit);
        const std::string rightUnit = right.unitOf(parameter->name, parameter->unit);
        Difference difference{parameter->name, parameter->fullLabel(),
                              leftUnit == rightUnit ? leftUnit : join({leftUnit, rightUnit}, " | "),
                              valueIn(left, parameter->name), valueIn(right, parameter->name)};
        if (difference.left && difference.right && leftUnit == rightUnit &&
            parameter->storesAlike(*difference.left, *difference.right)) {
            continue;
        }
        const auto textOf = [&parameter](const std::optional<Value>& value, const std::string& unit) {
            return value ? std::string(trimmed(parameter->display(*value) + " " + unit))
                         : std::string(Text::tr("missing"));
        };
        difference.leftText = textOf(difference.left, leftUnit);
        difference.rightText = textOf(difference.right, rightUnit);
        differences.push_back(std::move(difference));
    }
    return differences;
}

}  // namespace servodesk
