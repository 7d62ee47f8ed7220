#include "app/scope/session/scope_setup.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <QJsonArray>
#include <QJsonObject>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using trigger::Kind;
using trigger::Test;

// As files spell them, in the order of their enumerations.
constexpr std::array kModeKeys{"roll", "auto", "normal", "single"};
constexpr std::array kCombinationKeys{"or", "and"};
constexpr std::array kTestKeys{"rises",  "falls",   "crosses", "above",    "below",
                               "enters", "leaves",  "inside",  "outside",  "sets",
                               "clears", "toggles", "is-set",  "is-clear", "faults"};

Result<> checkRule(const TriggerRule& rule) {
    const auto& [test, level, hysteresis, low, high] = rule.condition;
    if (test != Test::Faults && rule.signal.name.empty()) {
        return fail(Cause::Invalid, Text::tr("Choose the trigger's signal."));
    }
    if (!std::isfinite(level + hysteresis + low + high)) {
        return fail(Cause::Invalid, Text::tr("A trigger's levels must be numbers."));
    }
    if (hysteresis < 0) {
        return fail(Cause::Invalid, Text::tr("The hysteresis cannot be negative."));
    }
    if (kindOf(test) == Kind::Window && low > high) {
        return fail(Cause::Invalid,
                    Text::tr("The window's lower end, %1, is above its upper end, %2.").arg(low, high));
    }
    if (test == Test::Leaves && 2 * hysteresis > high - low) {
        return fail(Cause::Invalid,
                    Text::tr("The hysteresis is more than half the window, so it would never trigger."));
    }
    return {};
}

/// Takes the members of an object, and remembers the first that is wrong.
class SetupReader {
public:
    bool has(const QJsonObject& object, const char* key, QJsonValue::Type type) {
        const QJsonValue value = object[QLatin1String(key)];
        if (!value.isUndefined() && value.type() != type) {
            refuse(key);
        }
        return value.type() == type;
    }

    void read(const QJsonObject& object, const char* key, double& number) {
        number = has(object, key, QJsonValue::Double) ? object[QLatin1String(key)].toDouble() : number;
    }

    std::string textOf(const QJsonObject& object, const char* key) {
        return has(object, key, QJsonValue::String) ? object[QLatin1String(key)].toString().toStdString()
                                                    : "";
    }

    template <class Enumeration>
    void read(const QJsonObject& object, const char* key, std::span<const char* const> keys,
              Enumeration& choice) {
        const std::string text = textOf(object, key);
        if (const auto found = std::ranges::find(keys, text); found != keys.end()) {
            choice = static_cast<Enumeration>(found - keys.begin());
        } else if (!text.empty()) {
            refuse(key);
        }
    }

    std::vector<QJsonObject> listOf(const QJsonObject& object, const char* key) {
        std::vector<QJsonObject> entries;
        const QJsonArray list =
            has(object, key, QJsonValue::Array) ? object[QLatin1String(key)].toArray() : QJsonArray();
        for (const auto& entry : list) {
            if (!entry.isObject()) {
                refuse(key);
            }
            entries.push_back(entry.toObject());
        }
        return entries;
    }

    SignalRef signalOf(const QJsonObject& object) {
        return {textOf(object, "source"), textOf(object, "name")};
    }

    Result<> result;

private:
    void refuse(const char* key) {
        if (result) {
            result = fail(Cause::Invalid, Text::tr("The oscilloscope's \"%1\" is not understood.").arg(key));
        }
    }
};

QJsonObject signalToJson(const SignalRef& signal) {
    return {{"source", QString::fromStdString(signal.source)}, {"name", QString::fromStdString(signal.name)}};
}

}  // namespace

Result<> checkSetup(const ScopeSetup& setup) {
    if (setup.channels.size() > ScopeSetup::kMostChannels) {
        return fail(Cause::Refused,
                    Text::tr("The oscilloscope takes %1 channels at most.").arg(ScopeSetup::kMostChannels));
    }
    if (setup.rules.size() > ScopeSetup::kMostRules) {
        return fail(Cause::Refused,
                    Text::tr("A trigger has %1 conditions at most.").arg(ScopeSetup::kMostRules));
    }
    if (std::ranges::any_of(setup.channels, [](const SignalRef& channel) { return channel.name.empty(); })) {
        return fail(Cause::Invalid, Text::tr("A channel has no name."));
    }
    if (!(setup.recordS >= ScopeSetup::kShortestRecordS && setup.recordS <= ScopeSetup::kLongestRecordS)) {
        return fail(Cause::Invalid, Text::tr("The record length is from %1 to %2 s.")
                                        .arg(ScopeSetup::kShortestRecordS, ScopeSetup::kLongestRecordS));
    }
    if (!(setup.preTriggerPercent >= 0 && setup.preTriggerPercent <= 100)) {
        return fail(Cause::Invalid, Text::tr("The pre-trigger is from 0 to 100 %."));
    }
    if (!(setup.holdOffS >= 0 && setup.holdOffS <= ScopeSetup::kLongestRecordS)) {
        return fail(Cause::Invalid,
                    Text::tr("The hold-off is from 0 to %1 s.").arg(ScopeSetup::kLongestRecordS));
    }
    Result<> checked;
    for (const TriggerRule& rule : setup.rules) {
        checked = checked ? checkRule(rule) : checked;
    }
    return checked;
}

QJsonObject toJson(const ScopeSetup& setup) {
    QJsonArray channels;
    for (const SignalRef& channel : setup.channels) {
        channels.append(signalToJson(channel));
    }
    QJsonArray rules;
    for (const auto& [signal, condition] : setup.rules) {
        QJsonObject rule = signalToJson(signal);
        rule.insert("test", kTestKeys[static_cast<std::size_t>(condition.test)]);
        rule.insert("level", condition.level);
        rule.insert("hysteresis", condition.hysteresis);
        rule.insert("low", condition.low);
        rule.insert("high", condition.high);
        rules.append(rule);
    }
    return {{"channels", channels},
            {"mode", kModeKeys[static_cast<std::size_t>(setup.mode)]},
            {"triggers", rules},
            {"combination", kCombinationKeys[static_cast<std::size_t>(setup.combination)]},
            {"record_s", setup.recordS},
            {"pre_trigger_percent", setup.preTriggerPercent},
            {"hold_off_s", setup.holdOffS}};
}

Result<ScopeSetup> scopeSetupFromJson(const QJsonObject& object) {
    ScopeSetup setup;
    SetupReader reader;
    for (const QJsonObject& channel : reader.listOf(object, "channels")) {
        setup.channels.push_back(reader.signalOf(channel));
    }
    for (const QJsonObject& rule : reader.listOf(object, "triggers")) {
        trigger::Condition condition;
        reader.read(rule, "test", kTestKeys, condition.test);
        reader.read(rule, "level", condition.level);
        reader.read(rule, "hysteresis", condition.hysteresis);
        reader.read(rule, "low", condition.low);
        reader.read(rule, "high", condition.high);
        setup.rules.push_back({reader.signalOf(rule), condition});
    }
    reader.read(object, "mode", kModeKeys, setup.mode);
    reader.read(object, "combination", kCombinationKeys, setup.combination);
    reader.read(object, "record_s", setup.recordS);
    reader.read(object, "pre_trigger_percent", setup.preTriggerPercent);
    reader.read(object, "hold_off_s", setup.holdOffS);
    return reader.result.and_then([&setup] { return checkSetup(setup); }).map([&setup] { return setup; });
}

Result<TriggerRule> parseRule(const std::string& text) {
    std::vector<std::string> words = split(text, ' ');
    std::erase(words, "");
    if (words.size() == 1 && (words[0] == "fault" || words[0].ends_with("/fault"))) {
        return TriggerRule{{{}, words[0]}, {Test::Faults}};
    }
    const auto tests = std::span(kTestKeys).first(static_cast<std::size_t>(Test::Faults));
    const auto isTest = [tests](const std::string& word) {
        return std::ranges::count(tests, lowered(word)) > 0;
    };
    const auto verb = std::find_if(words.begin() + (words.empty() ? 0 : 1), words.end(), isTest);
    if (verb == words.end()) {
        return fail(Cause::Invalid,
                    Text::tr("The trigger \"%1\" is neither \"fault\" nor a name and one of: %2.")
                        .arg(text, join({tests.begin(), tests.end()}, ", ")));
    }
    TriggerRule rule{{{}, join({words.begin(), verb}, " ")},
                     {static_cast<Test>(std::ranges::find(tests, lowered(*verb)) - tests.begin())}};
    trigger::Condition& condition = rule.condition;
    const Kind kind = kindOf(condition.test);
    std::vector<double*> numbers = kind == Kind::Window
                                       ? std::vector{&condition.low, &condition.high}
                                       : std::vector<double*>(kind == Kind::Bit ? 0 : 1, &condition.level);
    const std::vector<std::string> given(verb + 1, words.end());
    const bool hasHysteresis = kind != Kind::Bit && !isState(condition.test);
    if (hasHysteresis && given.size() > numbers.size()) {
        numbers.push_back(&condition.hysteresis);
    }
    if (given.size() != numbers.size()) {
        const std::string form = std::string(kind == Kind::Window ? " LOW HIGH"
                                             : kind == Kind::Bit  ? ""
                                                                  : " LEVEL") +
                                 (hasHysteresis ? " [HYSTERESIS]" : "");
        return fail(Cause::Invalid,
                    Text::tr("The trigger \"%1\" is written as \"NAME %2\".").arg(text, *verb + form));
    }
    for (std::size_t index = 0; index < given.size(); ++index) {
        const Result<double> number = parseNumber(given[index]);
        if (!number) {
            return fail(number.error());
        }
        *numbers[index] = *number;
    }
    return checkRule(rule).map([&rule] { return rule; });
}

std::string labelOf(ScopeMode mode) {
    switch (mode) {
        case ScopeMode::Roll: return Text::tr("Roll");
        case ScopeMode::Auto: return Text::tr("Auto");
        case ScopeMode::Normal: return Text::tr("Normal");
        case ScopeMode::Single: return Text::tr("Single");
    }
    return {};
}

std::string labelOf(Test test) {
    switch (test) {
        case Test::Rises: return Text::tr("rises through");
        case Test::Falls: return Text::tr("falls through");
        case Test::Crosses: return Text::tr("crosses");
        case Test::Above: return Text::tr("is above");
        case Test::Below: return Text::tr("is below");
        case Test::Enters: return Text::tr("enters");
        case Test::Leaves: return Text::tr("leaves");
        case Test::Inside: return Text::tr("is inside");
        case Test::Outside: return Text::tr("is outside");
        case Test::Sets: return Text::tr("becomes 1");
        case Test::Clears: return Text::tr("becomes 0");
        case Test::Toggles: return Text::tr("changes");
        case Test::IsSet: return Text::tr("is 1");
        case Test::IsClear: return Text::tr("is 0");
        case Test::Faults: return Text::tr("faults");
    }
    return {};
}

std::string labelOf(Kind kind) {
    switch (kind) {
        case Kind::Edge: return Text::tr("Edge");
        case Kind::Level: return Text::tr("Level");
        case Kind::Window: return Text::tr("Window");
        case Kind::Bit: return Text::tr("Bit");
        case Kind::Fault: return Text::tr("Drive fault");
    }
    return {};
}

std::vector<Test> testsOf(Kind kind) {
    std::vector<Test> tests;
    for (std::size_t index = 0; index < kTestKeys.size(); ++index) {
        if (kindOf(static_cast<Test>(index)) == kind) {
            tests.push_back(static_cast<Test>(index));
        }
    }
    return tests;
}

std::string describeRule(const trigger::Condition& condition, const std::string& signal,
                         const std::string& unit) {
    std::string start = signal + " " + labelOf(condition.test);
    const std::string end = unit.empty() ? "" : " " + unit;
    switch (kindOf(condition.test)) {
        case Kind::Edge:
        case Kind::Level: return start + " " + formatRounded(condition.level, 9) + end;
        case Kind::Window:
            return Text::tr("%1 %2 to %3")
                       .arg(start, formatRounded(condition.low, 9), formatRounded(condition.high, 9)) +
                   end;
        case Kind::Bit: return start;
        case Kind::Fault:
            return signal.empty() ? std::string(Text::tr("A fault of any drive"))
                                  : Text::tr("A fault of %1").arg(signal);
    }
    return {};
}

}  // namespace servodesk
