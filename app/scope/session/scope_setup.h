#pragma once

#include <string>
#include <vector>

#include "motion_core/trigger/condition.h"
#include "protocols/base/result.h"

class QJsonObject;

namespace servodesk {

/// One signal of one device.
struct SignalRef {
    std::string source;  ///< the device's name in the project
    /// A parameter, a raw address, or a bit of either: "statusword.3", or by the bit's key or label.
    std::string name;

    bool operator==(const SignalRef&) const = default;
};

/// Its signal need not be a channel: it is then sampled, and recorded, beside them. Test::Faults has no
/// signal name, and with no source either it watches every attached device.
struct TriggerRule {
    SignalRef signal;
    trigger::Condition condition;

    bool operator==(const TriggerRule&) const = default;
};

enum class ScopeMode {
    Roll,    ///< one capture that grows until it is stopped; the trigger is not used
    Auto,    ///< like Normal, but it captures without a trigger if none comes
    Normal,  ///< a capture for every trigger
    Single,  ///< the first trigger's capture, and then it stops
};

/// All that the user chooses about capturing.
struct ScopeSetup {
    static constexpr std::size_t kMostChannels = 32;
    static constexpr std::size_t kMostRules = 8;
    static constexpr double kShortestRecordS = 0.001;
    static constexpr double kLongestRecordS = 3600;

    std::vector<SignalRef> channels;
    ScopeMode mode = ScopeMode::Roll;
    std::vector<TriggerRule> rules;
    trigger::Combination combination = trigger::Combination::Any;
    double recordS = 2;             ///< the length of a triggered capture
    double preTriggerPercent = 25;  ///< of it lies before the trigger
    double holdOffS = 0;            ///< the least time from one trigger to the next

    bool operator==(const ScopeSetup&) const = default;
};

/// Checks what needs no device: counts, ranges and the rules' numbers.
Result<> checkSetup(const ScopeSetup& setup);

/// Without `format` and `version`, which belong to the file that holds it.
QJsonObject toJson(const ScopeSetup& setup);
/// What is missing keeps its default. The result passes checkSetup().
Result<ScopeSetup> scopeSetupFromJson(const QJsonObject& object);

/// As the command line has it: "fault", "SOURCE/fault", "NAME rises LEVEL [HYSTERESIS]", "NAME above LEVEL",
/// "NAME enters LOW HIGH [HYSTERESIS]", "NAME sets", and so on. The signal's name is left as it was typed.
Result<TriggerRule> parseRule(const std::string& text);

/// "Roll", "rises through", "Edge": translated, for lists.
std::string labelOf(ScopeMode mode);
std::string labelOf(trigger::Test test);
std::string labelOf(trigger::Kind kind);
std::vector<trigger::Test> testsOf(trigger::Kind kind);

/// "Actual speed rises through 100 rpm". For a fault, `signal` is the device's name, or empty for any.
std::string describeRule(const trigger::Condition& condition, const std::string& signal,
                         const std::string& unit);

}  // namespace servodesk
