#include "app/cli/tune_auto_command.h"

#include <ostream>

#include "app/ethercat/bus_service.h"
#include "app/files/numbers.h"
#include "app/motion/core_axis.h"
#include "app/motion/tgm_ini.h"
#include "app/tuning/drive/drive_facts.h"
#include "app/tuning/history/history_json.h"
#include "app/tuning/tuner.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/base/virtual_scheduler.h"

namespace servodesk::cli {
namespace {

constexpr int kTuningCycleUs = 250;
constexpr std::chrono::milliseconds kTuneLookPeriod{50};
/// For the first round of polling, and for a lost drive to come back and take its good gains.
constexpr std::chrono::seconds kTunePatience{3};

struct TunedAxis {
    Device* mover = nullptr;
    Device* drive = nullptr;
    std::size_t axis = 1;
};

Result<tuner::Binding> readBinding(const std::string& text) {
    const std::vector<std::string> sides = split(text, '=');
    const std::vector<std::string> factors = split(sides.size() == 2 ? sides[1] : "", '*');
    const std::optional<tuner::Role> role = sides.empty() ? std::nullopt : tuner::roleNamed(sides[0]);
    tuner::Binding binding{role.value_or(tuner::Role{}), factors.empty() ? "" : factors[0]};
    if (factors.size() == 2) {
        binding.physicalPerUnit = parseNumber(factors[1]).value_or(0);
    }
    if (!role || binding.name.empty() || factors.size() > 2) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not of the form ROLE=NAME or ROLE=NAME*SCALE, as in "
                                             "speedGain=0x2001.0:i32*0.001.")
                                        .arg(text));
    }
    return binding;
}

Result<tuner::Setup> setupFrom(const AutotuneArguments& arguments) {
    const tuner::Setup usual;
    tuner::Setup setup{arguments.travelTurns.value_or(usual.travelTurns),
                       arguments.testCurrent,
                       arguments.speedRpm.value_or(usual.speedRpm),
                       arguments.followingErrorTurns.value_or(usual.followingErrorTurns),
                       !arguments.cannotFall,
                       arguments.torqueNmPerA};
    for (const std::string& text : arguments.bindings) {
        const Result<tuner::Binding> binding = readBinding(text);
        if (!binding) {
            return fail(binding.error());
        }
        setup.bindings.push_back(*binding);
    }
    return setup.checkNumbers().map([&setup] { return setup; });
}

Task<Result<>> startBus(Context& context, std::string port, AutotuneArguments arguments, std::string esi) {
    Result<core::Settings> settings = core::Settings{.cycleUs = kTuningCycleUs};
    if (arguments.ini) {
        settings =
            loadIni(context, *arguments.ini).map([](const motion::CheckedIni& ini) { return ini.settings; });
    }
    CO_CHECK(settings);
    settings->cycleUs = arguments.cycleUs.value_or(settings->cycleUs);
    for (core::ServoSettings& servo : settings->servos) {
        core::Limits& limits = servo.limits;
        limits.speedRpm = limits.speedRpm.value_or(core::Limits::kDefaultSpeedRpm);
        limits.accelerationRevS2 = limits.accelerationRevS2.value_or(core::Limits::kDefaultAccelerationRevS2);
    }
    motion::MotionService& motion = context.workbench.motion();
    CO_CHECK(motion.configure(motion::withSettings("", *settings)));
    BusService& bus = motion.bus();
    if (!esi.empty()) {
        bus.setEsiPaths({esi});
    }
    CO_CHECK(bus.becomeMaster(port));
    while (bus.state() == BusService::State::Starting) {
        co_await sleepFor(motion.scheduler(), kTuneLookPeriod);
    }
    co_return bus.master() != nullptr ? Result<>() : fail(Cause::Refused, bus.problem());
}

/// On EtherCAT, the address may name either the drive or its servo.
Task<Result<TunedAxis>> openTunedAxis(Context& context, DeviceAddress address, AutotuneArguments arguments) {
    const bool isServo = address.protocol == "core";
    if (isServo && address.port == motion::MotionService::kVirtualBus) {
        co_return fail(Cause::Refused, Text::tr("A virtual axis has no regulator to tune."));
    }
    if (address.protocol == "camming") {
        co_return fail(Cause::Refused,
                       Text::tr("A CAMMING4 device is calibrated in the window's Tuning workspace."));
    }
    if (isServo || address.protocol == "ethercat") {
        // A slip in the address must not start the bus.
        const Result<> valid = context.workbench.open(arguments.device).map([](const auto&) {});
        context.isMisused = !valid && valid.error().cause == Cause::Invalid;
        CO_CHECK(valid);
        CO_TRY(startBus(context, address.port, arguments, address.option("esi")));
    }
    CO_TRY_VALUE(named, connectTo(context, arguments.device));
    const BusService& bus = context.workbench.motion().bus();
    if (bus.master() == nullptr) {
        co_return TunedAxis{named, named, named->chosenAxis()};
    }
    const std::optional<tuner::ServoPlace> place =
        isServo ? tuner::placeOfServo(*named) : tuner::placeOfDrive(bus, address, named->chosenAxis());
    if (!place) {
        co_return fail(Cause::Refused, Text::tr("%1 is no servo drive on this bus.").arg(arguments.device));
    }
    CO_TRY_VALUE(other, connectTo(context, isServo ? tuner::driveAddressOf(bus, *place)
                                                   : motion::CoreAxis::addressOf(place->servo, bus.port())));
    co_return isServo ? TunedAxis{named, other, place->axis} : TunedAxis{other, named, place->axis};
}

Task<Done> awaitOrGiveUp(Scheduler& scheduler, std::function<bool()> isReached) {
    for (const Nanoseconds until = scheduler.now() + kTunePatience;
         !isReached() && scheduler.now() < until;) {
        co_await sleepFor(scheduler, kTuneLookPeriod);
    }
    co_return Done{};
}

void printTuning(std::ostream& out, const tuner::Tuner& tuner, double machineTimeS) {
    const auto line = [&out](const std::string& key, std::optional<double> value) {
        if (value) {
            out << key << ": " << formatNumber(*value) << "\n";
        }
    };
    const tuner::History& history = tuner.history();
    const tuner::Trial& trial =
        *std::ranges::find(history.trials.rbegin(), history.trials.rend(), true, &tuner::Trial::isKept);
    out << "method: " << (trial.result ? "model" : "steps") << "\n";
    if (const auto run = history.response(trial.result.value_or(0))) {
        const tuning::Identification& found = history.response(*trial.basis)->found;
        line("inertia_kgm2",
             run->knowsTorqueConstant ? std::optional(found.plant.inertiaKgM2) : std::nullopt);
        line("antiresonance_hz", found.antiResonanceHz);
        line("resonance_hz", found.resonanceHz);
        line("friction_nm", run->knowsTorqueConstant ? found.frictionNm : std::nullopt);
        line("loop_lag_s", found.plant.summedLagS());
        line("bus_delay_s", found.busDelayS);
        line("peak_sensitivity", tuning::marginsOf(run->found.plant, run->loopGains).peakSensitivity);
    } else {
        const auto step = std::ranges::find(history.steps.rbegin(), history.steps.rend(), tuner::Loop::Speed,
                                            [](const auto& each) { return each->loop; });
        const tuning::StepMetrics metrics = (*step)->metrics.value_or(tuning::StepMetrics{});
        line("rise_time_s", metrics.riseTimeS);
        line("overshoot_percent", metrics.overshootPercent);
        line("settling_time_s", metrics.settlingTimeS);
    }
    line("machine_time_s", machineTimeS);
    for (const tuner::GainRegister& each : tuner.registers().all()) {
        line(each.parameter->name, tuner.registers().valueOf(trial.tried, each.role));
    }
}

Task<Result<>> tuneEnabled(Context& context, tuner::Tuner& tuner, AutotuneArguments arguments) {
    constexpr std::array kStiffnesses{"soft", "normal", "stiff"};
    const tuner::Procedure procedure = tuner::Autotune{static_cast<tuning::Stiffness>(
        std::ranges::find(kStiffnesses, arguments.stiffness) - kStiffnesses.begin())};
    Scheduler& scheduler = tuner.mover().scheduler();
    const Task<Done> polling = awaitOrGiveUp(scheduler, [&] { return tuner.plan(procedure).has_value(); });
    co_await polling;
    const Result<MotionPlan> plan = tuner.plan(procedure);
    CO_CHECK(plan);
    context.err << plan->summary << "\n";
    for (const std::string& warning : plan->warnings) {
        warn(context, warning);
    }
    const bool isConfirmed = arguments.hasHardwareStop || tuner.drive().identity().simulated;
    if (plan->needsConfirmation && !isConfirmed) {
        co_return fail(Cause::Refused, Text::tr("This drive may keep running if the link dies. Give "
                                                "--hardware-stop if one is within reach."));
    }
    std::string stage;
    const Subscription reporting = tuner.changed.connect([&] {
        if (std::exchange(stage, tuner.progress().stage) != tuner.progress().stage && !stage.empty()) {
            context.err << stage << "\n";
        }
    });
    const Nanoseconds began = scheduler.now();
    const Task<Result<std::string>> running = tuner.run(procedure, isConfirmed);
    const Result<std::string> words = co_await running;
    const double machineTimeS = toSeconds(scheduler.now() - began);
    const Task<Done> rollingBack = awaitOrGiveUp(scheduler, [&tuner] { return !tuner.hasTrialGains(); });
    co_await rollingBack;
    if (tuner.hasTrialGains()) {
        warn(context,
             Text::tr("The drive may still have trial gains in its RAM. Switch it off and on, or set: %1.")
                 .arg(tuner.registers().describe(tuner.history().gainsAsFound)));
    }
    CO_CHECK(words);
    context.err << *words << "\n";
    printTuning(context.out, tuner, machineTimeS);
    co_return Result<>{};
}

Task<Result<>> enableForTuning(Axis& axis) {
    CO_TRY_VALUE(warning, axis.enableWarning());
    if (!warning.empty()) {
        co_return fail(Cause::Refused, warning);
    }
    CO_TRY(axis.enable());
    co_return Result<>{};
}

Task<Result<>> tuneOn(Context& context, DeviceAddress address, AutotuneArguments arguments,
                      tuner::Setup setup) {
    CO_TRY_VALUE(tuned, openTunedAxis(context, address, arguments));
    Axis* axis = tuned.mover->axis();
    if (axis == nullptr) {
        co_return fail(Cause::Refused, Text::tr("This device has no such axis."));
    }
    for (const std::unique_ptr<Device>& device : context.devices) {
        device->keepConnected();
    }
    tuner::Tuner tuner(*tuned.mover, *tuned.drive, tuned.axis);
    CO_TRY(tuner.refresh());
    if (setup.testCurrent || setup.torqueNmPerA) {
        CO_TRY_VALUE(amperesPerUnit, tuner::amperesPerUnitOf(*tuned.drive, tuned.axis));
        if (setup.testCurrent) {
            *setup.testCurrent /= amperesPerUnit;
        }
        if (setup.torqueNmPerA) {
            *setup.torqueNmPerA *= amperesPerUnit;
        }
    }
    CO_CHECK(tuner.setSetup(setup));
    context.err << tuner.describeMethod() << "\n";
    if (tuner.method() == tuner::Method::None) {
        co_return fail(Cause::Refused, Text::tr("Name its gains with --bind."));
    }
    // For the drive's status, which says whether it is enabled already.
    co_await sleepFor(tuned.mover->scheduler(), 10 * kTuneLookPeriod);
    CO_CHECK(tuned.mover->takeControl());
    context.onInterrupt = [axis] { axis->stop(); };
    const bool wasEnabled = axis->status().enabled;
    Result<> result;
    if (!wasEnabled) {
        result = co_await enableForTuning(*axis);
    }
    if (result) {
        result = co_await tuneEnabled(context, tuner, arguments);
    }
    if (!wasEnabled) {
        const Result<> disabled = co_await axis->disable();
        result = result ? disabled : result;
    }
    const Result<> released = co_await tuned.mover->releaseControl();
    context.onInterrupt = nullptr;
    co_return result ? released : result;
}

}  // namespace

Task<Result<>> autotune(Context& context, AutotuneArguments arguments) {
    const Result<DeviceAddress> address = DeviceAddress::parse(arguments.device);
    const Result<tuner::Setup> setup = address.and_then([&](const auto&) { return setupFrom(arguments); });
    context.isMisused = !setup;
    CO_CHECK(setup);
    if (address->port != "sim") {
        keepAwake(context);
        CO_TRY(tuneOn(context, *address, arguments, *setup));
        co_return Result<>{};
    }
    // A built-in simulator need not keep to the clock.
    VirtualScheduler clock;
    Workbench workbench(clock, clock);
    Context inner{workbench, context.out, context.err};
    Task<Result<>> tuning = tuneOn(inner, *address, arguments, *setup);
    const bool hasEnded = clock.advanceUntil([&tuning] { return tuning.isDone(); }, std::chrono::hours(1));
    context.isMisused = inner.isMisused;
    co_return hasEnded ? tuning.result() : fail(Cause::Timeout, Text::tr("The simulated drive fell silent."));
}

}  // namespace servodesk::cli
