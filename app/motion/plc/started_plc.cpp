#include "app/motion/plc/started_plc.h"

#include <cstring>
#include <filesystem>
#include <utility>

#include "app/motion/plc/plc_library.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

std::string nameOfSignal(std::int64_t signal) {
    const char* name = sigabbrev_np(static_cast<int>(signal));
    return name != nullptr ? std::string("SIG") + name : std::to_string(signal);
}

std::string causeOfEnding(const core::PlcRun& run) {
    using enum core::PlcRun::Outcome;
    const auto& [outcome, value, program] = run.ending();
    switch (outcome) {
        case Stopped: break;
        case NotLoaded: return Text::tr("The PLC could not be loaded: %1").arg(run.loadError());
        case IniRefused:
            return Text::tr("Program_Ini returned %1 and not 1, so the PLC was not started.").arg(value);
        case Crashed:
            return program != nullptr
                       ? Text::tr("The PLC crashed in %1, with %2.").arg(program, nameOfSignal(value))
                       : Text::tr("The PLC crashed, with %1.").arg(nameOfSignal(value));
        case Exited: return Text::tr("The PLC ended its own process, with status %1.").arg(value);
        case Hung:
            return program != nullptr ? Text::tr("%1 did not return within %2 ms, so the PLC was ended.")
                                            .arg(program, value / 1000000)
                                      : Text::tr("The PLC did not load within %1 ms.").arg(value / 1000000);
        case Overrun:
            return Text::tr("Program_04 overran: it took %1 µs, and may take %2 µs, half of the cycle.")
                .arg(value / 1000, run.setup().cycleUs / 2);
        case OftenLate:
            return Text::tr("Program_04 overran: it was late so often that %1 cycles went by without it.")
                .arg(run.missedCalls());
        case NoMemory: return Text::tr("There was no memory to share with the PLC.");
    }
    return {};
}

}  // namespace

core::PlcSetup plcSetupOf(const core::Settings& settings, const PlcConfiguration& configuration) {
    std::error_code unknown;
    core::PlcSetup setup{
        .hostPath =
            std::filesystem::read_symlink("/proc/self/exe", unknown).replace_filename("servodesk-plc"),
        .cycleUs = static_cast<std::uint32_t>(settings.cycleUs),
        .stallLimit = std::chrono::milliseconds(settings.stallLimitMs)};
    setup.program02Us = static_cast<std::uint32_t>(configuration.program02Us.value_or(setup.program02Us));
    setup.program03Us = static_cast<std::uint32_t>(configuration.program03Us.value_or(setup.program03Us));
    return setup;
}

Result<StartedPlc> StartedPlc::start(core::PlcSetup setup) {
    if (const Result<> fits = checkPlcLibrary(setup.libraryPath); !fits) {
        return fail(fits.error());
    }
    // A bare name would be looked for among the system's libraries.
    std::error_code unknown;
    setup.libraryPath = std::filesystem::absolute(setup.libraryPath, unknown);
    auto run = std::make_shared<core::PlcRun>(setup);
    if (run->error() != 0) {
        return fail(Cause::Refused, Text::tr("%1, which runs a PLC, could not be started: %2")
                                        .arg(setup.hostPath, std::strerror(run->error())));
    }
    return StartedPlc(std::move(run));
}

std::vector<core::plc::LogLine> StartedPlc::takeNews() {
    std::vector<core::plc::LogLine> lines = run_->takeLines();
    const auto warn = [&lines](std::string text) {
        lines.push_back({core::plc::LogLine::Severity::Warning, std::move(text)});
    };
    const auto warnOnce = [&warn](bool isSo, bool& wasTold, const Text& text) {
        if (isSo && !std::exchange(wasTold, true)) {
            warn(text);
        }
    };
    const core::plc::Refusals refusals = run_->refusals();
    core::forEachServo(
        refusals.servos & ~std::exchange(toldRefusals_.servos, refusals.servos), [&](std::size_t servo) {
            warn(Text::tr("The PLC does not command servo %1, so what it writes there is dropped.")
                     .arg(servo));
        });
    warnOnce(
        refusals.hasOutputs, toldRefusals_.hasOutputs,
        Text::tr(
            "No axis is under control, so what the PLC writes to outputs and interpolators is dropped."));
    warnOnce(refusals.hasInterpolators, toldRefusals_.hasInterpolators,
             Text::tr("An interpolator moves axes that are not the PLC's, so it may only stop that one, and "
                      "write its M_Func and Rel_Speed."));
    warnOnce(refusals.hasReadOnly, toldRefusals_.hasReadOnly,
             Text::tr("The PLC wrote to a read-only register, which was undone."));
    warnOnce(run_->lostLines() > 0, toldLostLines_, Text::tr("The PLC prints too much, so lines are lost."));
    warnOnce(run_->missedCalls() > 0 && !run_->hasEnded(), toldMissedCalls_,
             Text::tr("Program_04 was late, and a cycle went by without it."));
    warnOnce(run_->isTooSlow(), toldTooSlow_,
             Text::tr("Program_04 takes more than half of the cycle. In real time that would end the PLC."));
    return lines;
}

std::string StartedPlc::failure() const {
    const std::string cause = run_->hasEnded() ? causeOfEnding(*run_) : "";
    const bool hadAxes =
        run_->hasStarted() && run_->setup().servos != 0 && run_->loss() == core::PlcRun::Loss::None;
    return !cause.empty() && hadAxes ? cause + " " + std::string(Text::tr("Its axes ramp down.")) : cause;
}

std::string StartedPlc::lossText() const {
    switch (run_->loss()) {
        case core::PlcRun::Loss::None: break;
        case core::PlcRun::Loss::Stop:
            return Text::tr(
                "Stop has taken the axes and outputs from the PLC. Run it again to give them back.");
        case core::PlcRun::Loss::Silence:
            return Text::tr(
                "The window hung, so the PLC has lost its axes and outputs. Run it again to give "
                "them back.");
    }
    return {};
}

}  // namespace servodesk::motion
