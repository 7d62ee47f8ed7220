#pragma once

#include <gmock/gmock.h>

#include "app/motion/recipe.h"
#include "app/motion/registers.h"
#include "motion_core/cycle/core.h"
#include "motion_core/servo/virtual_bus.h"

namespace servodesk::test {

/// A core on the virtual bus that runs one recipe after another.
class RecipeBench {
public:
    struct Outcome {
        std::vector<double> printed;
        std::string failure;  ///< "LINE: cause"
        std::size_t incidents = 0;
    };

    explicit RecipeBench(const core::Settings& settings = {}) : core_(settings, bus_) {}

    Outcome run(const std::string& text) {
        motion::CompiledRecipe compiled = motion::compileRecipe(text);
        for (const motion::RecipeError& error : compiled.errors) {
            ADD_FAILURE() << "line " << error.line << ": " << error.message;
        }
        const auto recipe = std::make_shared<core::RecipeRun>(std::move(compiled.program));
        port_.send({.recipe = recipe});
        Outcome outcome;
        while (!recipe->hasEnded()) {
            core_.step({});
            while (port_.takeIncident()) {
                ++outcome.incidents;
            }
        }
        port_.takeAnswer();
        outcome.printed.assign(recipe->printed().begin(), recipe->printed().end());
        if (const std::optional<motion::RecipeError> failure = motion::failureOf(*recipe, text)) {
            outcome.failure = std::to_string(failure->line) + ": " + failure->message;
        }
        return outcome;
    }

    double read(const std::string& name) const {
        return core_.memories().read(motion::findRegister(name).value().where);
    }
    std::uint64_t cycles() const { return core_.cycle(); }

private:
    core::VirtualBus bus_;
    core::Core core_;
    core::Port& port_ = core_.addPort();
};

}  // namespace servodesk::test
