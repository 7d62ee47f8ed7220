#include "app/cli/run_plc.h"

#include <filesystem>
#include <ostream>

#include "app/motion/incident_text.h"
#include "app/motion/plc/plc_library.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

Result<> RunPlc::choose(const RunArguments& arguments, const motion::PlcConfiguration& configuration) {
    configuration_ = configuration;
    library_ = arguments.plc;
    if (!library_ && configuration_.autostarts && !arguments.skipsPlc) {
        if (configuration_.library.empty()) {
            warn(context_,
                 Text::tr("%1 has Autostart_PLC=1 but no Library, so no PLC runs.").arg(*arguments.ini));
            return {};
        }
        library_ = std::filesystem::path(*arguments.ini).parent_path() / configuration_.library;
    }
    return library_ ? motion::checkPlcLibrary(*library_) : Result<>();
}

Result<> RunPlc::start(core::Port& port, const core::Settings& settings, core::ServoMask servos,
                       bool isStepped) {
    if (!library_) {
        return {};
    }
    core::PlcSetup setup = motion::plcSetupOf(settings, configuration_);
    setup.libraryPath = *library_;
    setup.servos = servos;
    setup.isStepped = isStepped;
    return motion::StartedPlc::start(std::move(setup)).map([&](motion::StartedPlc started) {
        port.send({.plc = started.run()});
        started_ = std::move(started);
    });
}

void RunPlc::stop() {
    if (started_) {
        started_->run()->cancel();
    }
}

void RunPlc::showLog() {
    using enum core::plc::LogLine::Severity;
    if (!started_) {
        return;
    }
    const bool hasStarted = started_->run()->hasStarted();
    for (const auto& [severity, text] : started_->takeNews()) {
        const Text warning = severity == Warning ? Text::tr("PLC: warning: %1") : Text::tr("PLC: error: %1");
        context_.err << (severity == Info ? Text::tr("PLC: %1") : warning).arg(text) << "\n";
    }
    if (hasStarted && !std::exchange(toldStart_, true)) {
        context_.err << std::string(Text::tr("The PLC is running.")) << "\n";
    }
}

Result<> RunPlc::report() {
    const std::string failure = started_ ? started_->failure() : "";
    showLog();
    return failure.empty() ? Result<>() : fail(Cause::Refused, failure);
}

Result<> RunPlc::checkAxes(const core::Memories& memories) const {
    Result<> checked;
    core::forEachServo(started_ ? started_->run()->setup().servos : 0, [&](std::size_t servo) {
        const core::GuardBlock& guard = memories.guard[servo];
        const auto cause = static_cast<core::Problem>(guard.cause);
        const bool isHalted =
            guard.state == core::GuardBlock::Tripped || guard.state == core::GuardBlock::RampingDown;
        if (checked && isHalted && core::trips(cause)) {
            checked =
                fail(Cause::Refused,
                     Text::tr("The PLC has left servo %1 tripped: %2.").arg(servo, motion::labelOf(cause)));
        }
    });
    return checked;
}

}  // namespace servodesk::cli
