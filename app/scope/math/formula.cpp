#include "app/scope/math/formula.h"

#include <map>

#include "app/scope/math/expression.h"
#include "app/scope/math/formula_reader.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

class MathPlanner {
public:
    MathPlanner(const MathDefinitions& definitions, const Capture& capture)
        : definitions_(definitions), capture_(capture), outputs_(definitions.size()) {
        nameChannels();
        for (const auto& entry : measured_) {
            scope_.names.push_back(entry.first);
        }
        for (const MathDefinition& definition : definitions) {
            scope_.names.push_back(definition.name);
        }
        scope_.resolve = [this](const std::string& name) { return resolve(name); };
        scope_.addStep = [this](MathStep step) { return addStep(std::move(step)); };
    }

    MathPlan plan() {
        for (std::size_t index = 0; index < definitions_.size(); ++index) {
            plan_.outputs.push_back(outputOf(index));
        }
        return std::move(plan_);
    }

private:
    /// "SOURCE/name" and a plain name that only one device has both work, however many devices there are.
    void nameChannels() {
        std::multimap<std::string, std::size_t> aliases;
        for (std::size_t index = 0; index < capture_.channels.size(); ++index) {
            const Channel& channel = capture_.channels[index];
            if (channel.formula.empty()) {
                measured_.emplace(channel.name, index);
                if (!channel.source.empty()) {
                    aliases.emplace(otherNameOf(channel), index);
                }
                continue;
            }
            const auto definition = std::ranges::find(definitions_, channel.name, &MathDefinition::name);
            usesSaved_ =
                usesSaved_ && definition != definitions_.end() && definition->formula == channel.formula;
        }
        for (const auto& [alias, index] : aliases) {
            if (aliases.count(alias) == 1 &&
                std::ranges::count(definitions_, alias, &MathDefinition::name) == 0) {
                measured_.emplace(alias, index);
            }
        }
    }

    std::size_t stepOfChannel(std::size_t index) {
        const auto found = std::ranges::find(plan_.steps, std::optional(index), &MathStep::channel);
        if (found != plan_.steps.end()) {
            return static_cast<std::size_t>(found - plan_.steps.begin());
        }
        plan_.steps.push_back({.channel = index, .isDigital = capture_.channels[index].isDigital});
        return plan_.steps.size() - 1;
    }

    Result<std::size_t> addStep(MathStep step) {
        if (!step.filter.make) {
            if (const auto compiled = MathExpression::compile(step.form, step.inputs); !compiled) {
                return fail(compiled.error());
            }
        }
        plan_.steps.push_back(std::move(step));
        return plan_.steps.size() - 1;
    }

    Result<MathTerm> resolve(const std::string& name) {
        if (const auto found = measured_.find(name); found != measured_.end()) {
            const Channel& channel = capture_.channels[found->second];
            return MathTerm::ofStep(stepOfChannel(found->second), channel.unit, channel.isDigital);
        }
        const auto definition = std::ranges::find(definitions_, name, &MathDefinition::name);
        if (definition == definitions_.end()) {
            return fail(Cause::Invalid, Text::tr("The capture has no channel \"%1\".").arg(name));
        }
        if (const auto start = std::ranges::find(chain_, name); start != chain_.end()) {
            circle_ = Text::tr("A channel cannot be calculated from itself: %1 → %2.")
                          .arg(join({start, chain_.end()}, " → "), name);
            return fail(Cause::Invalid, circle_);
        }
        const Result<MathOutput> output =
            outputOf(static_cast<std::size_t>(definition - definitions_.begin()));
        if (!output) {
            return fail(Cause::Invalid, circle_.empty()
                                            ? Text::tr("The math channel \"%1\" has an error.").arg(name)
                                            : circle_);
        }
        return MathTerm::ofStep(output->step, output->unit, plan_.steps[output->step].isDigital);
    }

    Result<MathOutput> outputOf(std::size_t index) {
        if (!outputs_[index]) {
            const MathDefinition& definition = definitions_[index];
            circle_.clear();
            chain_.push_back(definition.name);
            Result<MathOutput> output = read(definition);
            chain_.pop_back();
            if (output && !definition.unit.empty()) {
                output->unit = definition.unit;
            }
            outputs_[index] = std::move(output);
        }
        return *outputs_[index];
    }

    Result<MathOutput> read(const MathDefinition& definition) {
        constexpr std::size_t kLongestChain = 32;
        if (trimmed(definition.name).empty()) {
            return fail(Cause::Invalid, Text::tr("The channel needs a name."));
        }
        if (measured_.contains(definition.name) ||
            std::ranges::count(definitions_, definition.name, &MathDefinition::name) > 1) {
            return fail(Cause::Invalid,
                        Text::tr("Another channel is already named \"%1\".").arg(definition.name));
        }
        if (chain_.size() > kLongestChain) {
            return fail(Cause::Invalid,
                        Text::tr("More than %1 math channels build on one another.").arg(kLongestChain));
        }
        Result<MathOutput> output = readFormula(definition.formula, scope_);
        const auto saved = std::ranges::find(capture_.channels, definition.name, &Channel::name);
        if (usesSaved_ && saved != capture_.channels.end() && !saved->trace.empty()) {
            return MathOutput{stepOfChannel(static_cast<std::size_t>(saved - capture_.channels.begin())),
                              output ? output->unit : saved->unit};
        }
        return output;
    }

    const MathDefinitions& definitions_;
    const Capture& capture_;
    std::map<std::string, std::size_t> measured_;
    bool usesSaved_ = true;
    FormulaScope scope_;
    MathPlan plan_;
    std::vector<std::optional<Result<MathOutput>>> outputs_;
    std::vector<std::string> chain_;  ///< the definitions being read, each for the one before
    std::string circle_;
};

}  // namespace

MathPlan planMath(const MathDefinitions& definitions, const Capture& capture) {
    return MathPlanner(definitions, capture).plan();
}

}  // namespace servodesk
