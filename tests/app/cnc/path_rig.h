#pragma once

#include <gmock/gmock.h>

#include "app/motion/compiler/gcode/gcode.h"
#include "motion_core/cnc/path.h"
#include "motion_core/cnc/path_run.h"
#include "tests/support/core_rig.h"

namespace servodesk::test {

constexpr double kIncPerRev = 1 << 20;

inline std::shared_ptr<const core::Path> pathOf(const std::string& text) {
    const motion::CompiledGcode compiled = motion::compileGcode(text);
    for (const motion::GcodeError& error : compiled.errors) {
        ADD_FAILURE() << "line " << error.line << ": " << error.message;
    }
    return compiled.path ? compiled.path : std::make_shared<core::Path>();
}

/// Servos 0 to `axes` - 1, enabled, as the first axes of interpolator 0 with 1000 inc/mm.
class PathRig : public CoreRig {
public:
    explicit PathRig(std::size_t axes = 3, const core::Settings& settings = {}) : CoreRig(settings) {
        for (std::uint32_t axis = 0; axis < axes; ++axis) {
            block().ratio[axis] = 1000;
            servo(axis).control = 0;
            servo(axis).mode = core::ServoBlock::ByPath;
            servo(axis).cncNumberAxes = axis;
        }
        step();
    }

    core::InterpolatorBlock& block(std::size_t number = 0) { return core.memories().interpolator[number]; }
    double mm(std::size_t axis) { return servo(axis).writePosition / block().ratio[axis]; }

    /// It begins in the next cycle, from a recipe that lasts as long as the test.
    std::shared_ptr<core::PathRun> start(const std::string& text,
                                         const std::optional<core::PathRun::Assignment>& assignment = {}) {
        if (recipe_ && !recipe_->hasEnded()) {
            recipe_->cancel();
            step();
        }
        auto run = std::make_shared<core::PathRun>(0, pathOf(text), assignment);
        core::Program program(2);
        program[0] = {.kind = core::Statement::Kind::Gcode, .path = run};
        program[1] = {.kind = core::Statement::Kind::Cycles, .constant = 1e9};
        recipe_ = std::make_shared<core::RecipeRun>(std::move(program));
        port.send({.recipe = recipe_});
        return run;
    }

    /// The seconds that it took.
    double run(const std::string& text) {
        const auto run = start(text);
        const int cycles = stepUntil([&] { return run->hasEnded(); }, 1'000'000);
        EXPECT_EQ(run->outcome(), core::PathRun::Outcome::Done) << motion::describe(run->failure());
        EXPECT_GT(cycles, 0);
        return cycles * core.settings().cycleS();
    }

private:
    std::shared_ptr<core::RecipeRun> recipe_;
};

}  // namespace servodesk::test
