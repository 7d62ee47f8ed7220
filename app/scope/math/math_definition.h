#pragma once

#include "app/scope/capture.h"
#include "protocols/base/result.h"

class QJsonArray;

namespace servodesk {

/// A channel that is calculated from others.
struct MathDefinition {
    std::string name;
    std::string formula;
    std::string unit;  ///< empty to derive it from the formula

    bool operator==(const MathDefinition&) const = default;
};
using MathDefinitions = std::vector<MathDefinition>;

/// Of the math channels that were saved with a capture.
MathDefinitions mathDefinitionsOf(const Capture& capture);

/// For channel sets.
QJsonArray toJson(const MathDefinitions& definitions);
Result<MathDefinitions> mathDefinitionsFromJson(const QJsonArray& array);

}  // namespace servodesk
