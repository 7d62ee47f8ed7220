#include "app/scope/math/math_definition.h"

#include <utility>

#include <QJsonArray>
#include <QJsonObject>

#include "app/scope/math/formula.h"
#include "protocols/base/text.h"

namespace servodesk {

MathDefinitions mathDefinitionsOf(const Capture& capture) {
    MathDefinitions definitions;
    for (const Channel& channel : capture.channels) {
        if (!channel.formula.empty()) {
            definitions.push_back({channel.name, channel.formula, channel.unit});
        }
    }
    // A unit that the formula gives anyway stays derived, so that it follows when the formula is edited.
    for (std::size_t index = 0; index < definitions.size(); ++index) {
        const std::string unit = std::exchange(definitions[index].unit, {});
        const Result<MathOutput> derived = planMath(definitions, capture).outputs[index];
        if (!derived || derived->unit != unit) {
            definitions[index].unit = unit;
        }
    }
    return definitions;
}

QJsonArray toJson(const MathDefinitions& definitions) {
    QJsonArray array;
    for (const MathDefinition& definition : definitions) {
        array.append(QJsonObject{{"name", QString::fromStdString(definition.name)},
                                 {"formula", QString::fromStdString(definition.formula)},
                                 {"unit", QString::fromStdString(definition.unit)}});
    }
    return array;
}

Result<MathDefinitions> mathDefinitionsFromJson(const QJsonArray& array) {
    MathDefinitions definitions;
    for (const auto& entry : array) {
        const auto text = [&entry](const char* key) {
            return entry.toObject().value(key).toString().toStdString();
        };
        definitions.push_back({text("name"), text("formula"), text("unit")});
        if (definitions.back().name.empty() || definitions.back().formula.empty()) {
            return fail(Cause::Invalid,
                        Text::tr("Math channel %1 needs a name and a formula.").arg(definitions.size()));
        }
    }
    return definitions;
}

}  // namespace servodesk
