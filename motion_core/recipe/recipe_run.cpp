#include "motion_core/recipe/recipe_run.h"

#include <algorithm>

#include "motion_core/cnc/path_run.h"
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {
namespace {

std::uint64_t blocksWrittenBy(const Program& program,
                              std::optional<std::size_t> (Register::*blockOf)() const) {
    std::uint64_t blocks = 0;
    for (const Statement& statement : program) {
        if (const auto block = (statement.target.*blockOf)();
            block && statement.kind == Statement::Kind::Assign) {
            blocks |= maskOf(*block);
        }
    }
    return blocks;
}

}  // namespace

ServoMask servosWrittenBy(const Program& program) {
    return blocksWrittenBy(program, &Register::servo);
}

CammingMask cammingsWrittenBy(const Program& program) {
    return blocksWrittenBy(program, &Register::camming);
}

RecipeRun::RecipeRun(Program program)
    : program_(std::move(program)),
      servos_(servosWrittenBy(program_)),
      cammings_(cammingsWrittenBy(program_)),
      printed_(
          static_cast<std::size_t>(std::ranges::count(program_, Statement::Kind::Print, &Statement::kind))) {}

std::optional<RecipeRun::Outcome> RecipeRun::advance(ServoGroup& servos, double cycleS) {
    hasWritten_ = false;
    for (const std::optional<std::size_t>& index : started_) {
        if (index && program_[*index].path->outcome() == PathRun::Outcome::Refused) {
            return failAt(*index);
        }
    }
    for (std::size_t at = position(); at < program_.size();
         position_.store(++at, std::memory_order_relaxed)) {
        switch (execute(program_[at], servos, cycleS)) {
            case Step::Next: cyclesPassed_ = 0; break;
            case Step::Pause:
                ++cyclesPassed_;
                hasGoneOn_ = {};
                return std::nullopt;
            case Step::TimedOut: return Outcome::TimedOut;
            case Step::BadValue: return Outcome::BadValue;
            case Step::Refused: return Outcome::Refused;
        }
    }
    // The last writes still get their cycle.
    if (hasWritten_) {
        return std::nullopt;
    }
    if (const auto failure = CammingFailure::ofErrors(servos.memories(), cammings_)) {
        cammingFailure_ = *failure;
        return Outcome::Refused;
    }
    return awaitPaths(servos, cycleS);
}

/// What the recipe has left at rest is ended. What it has left running must come to its end.
std::optional<RecipeRun::Outcome> RecipeRun::awaitPaths(ServoGroup& servos, double cycleS) {
    // A PLC may still answer an M function, or let the path go on.
    constexpr double kPatienceS = 10;
    constexpr double kLastChanceS = 1;
    bool isAnyLeft = false;
    for (std::size_t number = 0; number < kInterpolatorCount; ++number) {
        if (!started_[number]) {
            continue;
        }
        PathRun& path = *program_[*started_[number]].path;
        if (path.hasEnded()) {
            if (isAwaited_[number] && path.outcome() == PathRun::Outcome::Halted) {
                return failAt(*started_[number]);
            }
            continue;
        }
        const bool isFirstLook = !std::exchange(isAwaited_[number], true);
        isAnyLeft = true;
        if (isFirstLook && !hasGoneOn_[number] && servos.isPathHeld(path)) {
            path.cancel();
        }
        const bool isWaiting = !path.isCancelled() && (servos.isPathWaiting(path) || servos.isPathHeld(path));
        hasGoneOn_[number] = hasGoneOn_[number] || !isWaiting;
        waitedS_[number] = isWaiting ? waitedS_[number] + cycleS : 0;
        if (waitedS_[number] > kPatienceS) {
            return failAt(*started_[number]);
        }
        if (!hasGoneOn_[number] && waitedS_[number] > kLastChanceS) {
            path.cancel();
        }
    }
    return isAnyLeft ? std::nullopt : std::optional(Outcome::Done);
}

RecipeRun::Outcome RecipeRun::failAt(std::size_t index) {
    position_.store(index, std::memory_order_relaxed);
    return Outcome::Refused;
}

RecipeRun::Step RecipeRun::execute(const Statement& statement, ServoGroup& servos, double cycleS) {
    const double value =
        statement.formula ? statement.formula->evaluate(servos.memories()) : statement.constant;
    badValue_ = value;
    switch (statement.kind) {
        case Statement::Kind::Assign:
            if (!holds(statement.target.type, value)) {
                return Step::BadValue;
            }
            servos.write(statement.target, value);
            hasWritten_ = true;
            // What follows would act on a setting or a start that is not there.
            if (const auto failure = CammingFailure::ofWrite(servos.memories(), statement.target, value)) {
                cammingFailure_ = *failure;
                return Step::Refused;
            }
            break;
        case Statement::Kind::Wait:
            // After a write the registers still show what was before it, such as the last move's Rdy.
            if (hasWritten_) {
                return Step::Pause;
            }
            if (value == 0 || std::isnan(value)) {
                return cyclesPassed_ + 1e-6 >= statement.withinS / cycleS ? Step::TimedOut : Step::Pause;
            }
            break;
        case Statement::Kind::Cycles:
            cyclesWanted_ = cyclesPassed_ == 0 ? value : cyclesWanted_;
            if (cyclesWanted_ < 0 || !isCountable(cyclesWanted_) ||
                cyclesWanted_ != std::floor(cyclesWanted_)) {
                return Step::BadValue;
            }
            return cyclesPassed_ < cyclesWanted_ ? Step::Pause : Step::Next;
        case Statement::Kind::Gcode: {
            std::optional<std::size_t>& started = started_[statement.path->interpolator()];
            if (started && !program_[*started].path->hasEnded()) {
                statement.path->finish(PathRun::Outcome::Refused, {Problem::PathBusy});
                return Step::Refused;
            }
            started = position();
            group_ = &servos;
            // Unless a wait follows, no line can have seen where it rests.
            hasGoneOn_[statement.path->interpolator()] = true;
            servos.startPath(*statement.path);
            hasWritten_ = true;
            break;
        }
        case Statement::Kind::Print: {
            const std::size_t count = printedCount_.load(std::memory_order_relaxed);
            printed_[count] = value;
            printedCount_.store(count + 1, std::memory_order_release);
            break;
        }
    }
    return Step::Next;
}

void RecipeRun::finish(Outcome outcome, std::uint64_t cycle) {
    for (const std::optional<std::size_t>& index : started_) {
        if (index) {
            group_->haltPath(*program_[*index].path);
        }
    }
    outcome_ = outcome;
    endCycle_ = cycle;
    end();
}

}  // namespace servodesk::core
