#include "app/cnc/interpolator_service.h"

#include <algorithm>

#include "app/motion/motion_service.h"
#include "motion_core/cnc/interpolator.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using Block = core::InterpolatorBlock;
using core::Register;
using core::RegisterType;

static_assert(PathAxisSetup{}.speedLimit == core::Interpolator::kDefaultSpeedLimit &&
              PathAxisSetup{}.accLimit == core::Interpolator::kDefaultAccLimit);

core::Register axisRegister(std::size_t number, std::size_t arrayOffset, std::size_t axis) {
    return Register::ofInterpolator(number, arrayOffset + axis * sizeof(double), RegisterType::F64);
}

/// In the order in which takeStates() reads them.
std::vector<core::Register> pathStateRegisters() {
    std::vector<core::Register> registers;
    for (std::size_t number = 0; number < core::kInterpolatorCount; ++number) {
        for (const std::size_t offset :
             {offsetof(Block, status), offsetof(Block, runFlag), offsetof(Block, commandStatus),
              offsetof(Block, line), offsetof(Block, mFunc)}) {
            registers.push_back(Register::ofInterpolator(number, offset, RegisterType::U32));
        }
        for (const std::size_t offset : {offsetof(Block, relSpeed), offsetof(Block, actSpeed)}) {
            registers.push_back(Register::ofInterpolator(number, offset, RegisterType::F64));
        }
        for (std::size_t axis = 0; axis < core::kPathAxisCount; ++axis) {
            registers.push_back(axisRegister(number, offsetof(Block, position), axis));
        }
    }
    return registers;
}

}  // namespace

InterpolatorService::InterpolatorService(MotionService& motion) : motion_(motion) {
    subscriptions_ = {motion.refreshed.connect([this] { poll(); }), motion.interrupted.connect([this] {
                          if (!motion_.isRunning()) {
                              states_ = {};
                          }
                          followRuns();
                      })};
}

void InterpolatorService::setSetups(PathSetups setups) {
    if (setups != setups_) {
        setups_ = std::move(setups);
        motion_.edited.notify();
    }
}

void InterpolatorService::setSetup(std::size_t number, PathSetup setup) {
    if (setup != setups_.at(number)) {
        setups_[number] = std::move(setup);
        motion_.edited.notify();
    }
}

bool InterpolatorService::commands(std::size_t servo) const {
    return std::ranges::any_of(statuses_, [servo](const PathRunStatus& run) {
        return run.isRunning && (run.servos & core::maskOf(servo)) != 0;
    });
}

Result<> InterpolatorService::checkWrite(core::Register where) const {
    const std::optional<std::size_t> number = where.interpolator();
    const std::size_t offset = where.offset % sizeof(Block);
    if (number && run(*number).isRunning && offset != offsetof(Block, mFunc) &&
        offset != offsetof(Block, relSpeed)) {
        return fail(Cause::Refused, Text::tr("Interpolator %1 is running the G-code tab's program, so only "
                                             "its M_Func and Rel_Speed can be written.")
                                        .arg(*number));
    }
    return {};
}

core::PathAxes InterpolatorService::standingAt(std::size_t number) const {
    core::PathAxes point = state(number).position;
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
        const PathAxisSetup& setup = setups_[number].axes[axis];
        if (setup.servo && setup.ratio != 0 && motion_.axis(*setup.servo) != nullptr) {
            point[axis] = motion_.state(*setup.servo).refPosition / setup.ratio;
        }
    }
    return point;
}

Result<> InterpolatorService::checkStart(std::size_t number) const {
    const PathSetup& setup = setups_.at(number);
    if (run(number).isRunning || state(number).hasProgram) {
        return fail(Cause::Refused, Text::tr("The interpolator still has a program."));
    }
    if (std::ranges::none_of(setup.axes, [](const PathAxisSetup& axis) { return axis.servo.has_value(); })) {
        return fail(Cause::Refused, Text::tr("Choose the servo of each axis first."));
    }
    Result<> allowed;
    for (std::size_t axis = 0; axis < setup.axes.size() && allowed; ++axis) {
        allowed = checkAxis(setup, axis);
    }
    return allowed;
}

Result<> InterpolatorService::checkAxis(const PathSetup& setup, std::size_t axis) const {
    if (!setup.axes[axis].servo) {
        return {};
    }
    const std::size_t servo = *setup.axes[axis].servo;
    if (std::ranges::count(setup.axes, setup.axes[axis].servo, &PathAxisSetup::servo) > 1) {
        return fail(Cause::Refused, Text::tr("Servo %1 is chosen for two axes.").arg(servo));
    }
    if (const double ratio = std::abs(setup.axes[axis].ratio);
        ratio < core::Interpolator::kLeastRatio || ratio > core::Interpolator::kLargestRatio) {
        return fail(Cause::Refused,
                    Text::tr("Enter the ratio of %1: the increments that move it by a millimetre.")
                        .arg(std::string(1, core::kPathAxisLetters[axis])));
    }
    return motion_.checkCommandableWithLimits(servo).and_then([&]() -> Result<> {
        const ServoState& state = motion_.state(servo);
        if (!state.hasTorque() || state.isTripped() || state.isRampingDown()) {
            return fail(
                Cause::Refused,
                describe({state.hasTorque() ? core::Problem::Halted : core::Problem::NoTorque, servo}));
        }
        return {};
    });
}

Result<> InterpolatorService::start(std::size_t number, std::shared_ptr<const core::Path> path) {
    if (Result<> allowed = checkStart(number); !allowed) {
        return allowed;
    }
    core::Batch batch;
    core::PathRun::Assignment assignment;
    for (std::size_t axis = 0; axis < core::kPathAxisCount; ++axis) {
        const PathAxisSetup& setup = setups_[number].axes[axis];
        batch.writes.push_back({axisRegister(number, offsetof(Block, ratio), axis), setup.ratio});
        batch.writes.push_back({axisRegister(number, offsetof(Block, speedLimit), axis), setup.speedLimit});
        batch.writes.push_back({axisRegister(number, offsetof(Block, accLimit), axis), setup.accLimit});
        assignment[axis] = setup.servo;
    }
    motion_.journal("core:" + motion_.busName(), Text::tr("G-code"),
                    Text::tr("Interpolator %1, %2 steps").arg(number, path->steps.size()));
    batch.path = runs_[number] = std::make_shared<core::PathRun>(number, std::move(path), assignment);
    statuses_[number] = {.isRunning = true, .servos = batch.path->assignedServos()};
    states_[number].status = Block::Moving;
    states_[number].hasProgram = true;
    states_[number].line = 0;
    states_[number].position = standingAt(number);
    ++writes_;
    tasks_.run(motion_.exchange(std::move(batch)), [](const Result<core::Batch>&) {});
    return {};
}

Result<> InterpolatorService::checkControl() const {
    if (!motion_.isAnyAxisControlled()) {
        return fail(Cause::Refused, Text::tr("Take control of an axis first."));
    }
    return {};
}

Result<> InterpolatorService::write(std::size_t number, std::size_t offset, RegisterType type, double value) {
    return checkControl().map([&] {
        ++writes_;
        core::Batch batch{.writes = {{Register::ofInterpolator(number, offset, type), value}}};
        tasks_.run(motion_.exchange(std::move(batch)), [](const Result<core::Batch>&) {});
    });
}

Result<> InterpolatorService::command(std::size_t number, Block::Command command) {
    return write(number, offsetof(Block, command), RegisterType::I32, command);
}

Result<> InterpolatorService::answerMFunction(std::size_t number) {
    // A second click must not answer the next one.
    if (state(number).awaitedM == 0) {
        return fail(Cause::Refused, Text::tr("No M function is waiting."));
    }
    return write(number, offsetof(Block, mFunc), RegisterType::U32, 0).map([&] {
        states_[number].awaitedM = 0;
    });
}

Result<> InterpolatorService::setOverride(std::size_t number, double factor) {
    return write(number, offsetof(Block, relSpeed), RegisterType::F64, factor).map([&] {
        states_[number].feedOverride = factor;
    });
}

void InterpolatorService::poll() {
    if (!std::exchange(isWatched_, false) && std::ranges::none_of(statuses_, &PathRunStatus::isRunning)) {
        return;
    }
    tasks_.run(motion_.exchange({.reads = pathStateRegisters()}),
               [this, writes = writes_](const Result<core::Batch>& answer) {
                   if (answer && writes == writes_) {
                       takeStates(answer->values);
                       followRuns();
                   }
               });
}

void InterpolatorService::takeStates(std::span<const double> values) {
    auto next = values.begin();
    const auto whole = [&next] { return static_cast<std::uint32_t>(*next++); };
    for (PathState& state : states_) {
        state.status = whole();
        const std::uint32_t activity = whole() & 0xFFFFU;
        state.hasProgram = activity != core::Interpolator::Inactive;
        state.isStopping = whole() == Block::Busy;
        state.line = static_cast<int>(whole());
        const std::uint32_t function = whole();
        state.awaitedM = activity == core::Interpolator::AwaitingM ? function : 0;
        state.feedOverride = *next++;
        state.feedMmMin = *next++;
        for (double& coordinate : state.position) {
            coordinate = *next++;
        }
    }
}

void InterpolatorService::followRuns() {
    for (std::size_t number = 0; number < runs_.size(); ++number) {
        const std::shared_ptr<core::PathRun> run = runs_[number];
        const bool hasEnded = run && run->hasEnded();
        // A core that has ended may never have seen it.
        if (!run || (!hasEnded && motion_.isRunning())) {
            continue;
        }
        runs_[number].reset();
        PathRunStatus& status = statuses_[number];
        status.isRunning = false;
        status.isDone = hasEnded && run->outcome() == core::PathRun::Outcome::Done;
        if (const core::PathFailure failure =
                hasEnded ? run->failure() : core::PathFailure{core::Problem::Ended}) {
            status.failure = {failure.line, describe(failure)};
        }
    }
}

}  // namespace servodesk::motion
