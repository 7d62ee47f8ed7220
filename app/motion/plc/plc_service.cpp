#include "app/motion/plc/plc_service.h"

#include <filesystem>

#include "app/device/device.h"
#include "app/motion/core_axis.h"
#include "app/motion/ini_document.h"
#include "app/motion/plc/plc_library.h"
#include "app/motion/plc/started_plc.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr std::size_t kPlcLinesKept = 500;

std::string wholePathOf(const std::string& path) {
    std::error_code unknown;
    return path.empty() ? path : std::filesystem::absolute(path, unknown).string();
}

}  // namespace

PlcService::PlcService(MotionService& motion) : motion_(motion) {}

PlcService::~PlcService() = default;

const PlcConfiguration& PlcService::configuration() const {
    if (iniText_ != motion_.iniText()) {
        iniText_ = motion_.iniText();
        configuration_ = checkTgmIni(iniText_).plc;
    }
    return configuration_;
}

std::string PlcService::library() const {
    return wholePathOf(configuration().library);
}

bool PlcService::awaitsAutostart() const {
    return configuration().autostarts && !library().empty() && library() != lastRun_;
}

Result<> PlcService::load(const std::string& path) {
    if (isRunning()) {
        return fail(Cause::Refused, Text::tr("Stop the PLC first."));
    }
    if (const Result<> fits = checkPlcLibrary(path); !fits) {
        return fits;
    }
    const std::string whole = wholePathOf(path);
    IniDocument ini(motion_.iniText());
    ini.set("PLC_Configuration", "Library", whole);
    if (checkTgmIni(ini.text()).plc.library != whole) {
        return fail(Cause::Invalid,
                    Text::tr("TGM.INI cannot hold the path %1. Rename or move the file.").arg(whole));
    }
    return motion_.configure(ini.text()).map([&] {
        approve(whole);
        state_ = State::Stopped;
        trouble_.clear();
        note(Text::tr("Loaded %1.").arg(whole));
    });
}

Result<> PlcService::checkRun(core::ServoMask servos) const {
    if (library().empty()) {
        return fail(Cause::Refused, Text::tr("Load a PLC first."));
    }
    if (!motion_.isRunning()) {
        return fail(Cause::Refused, Text::tr("The motion core is not running."));
    }
    if (motion_.recipe().isRunning) {
        return fail(Cause::Refused, Text::tr("A recipe is still running."));
    }
    Result<> allowed;
    core::forEachServo(servos, [&](std::size_t servo) {
        allowed = allowed.and_then([&] {
            return commands(servo) ? motion_.axis(servo)->checkHasLimits()
                                   : motion_.checkCommandableWithLimits(servo);
        });
    });
    for (const CoreAxis* open : motion_.axes()) {
        if (allowed && open->status().stopLatched) {
            return fail(Cause::Refused, Text::tr("Stop is latched. Release it first."));
        }
        if (allowed && !commands(open->servo()) && !open->isIdle()) {
            return fail(Cause::Refused,
                        Text::tr("Starting a PLC disconnects every axis, and servo %1 is in motion.")
                            .arg(open->servo()));
        }
    }
    return allowed;
}

Result<> PlcService::run(core::ServoMask servos) {
    if (const Result<> allowed = checkRun(servos); !allowed) {
        return allowed;
    }
    if (!isApproved()) {
        return fail(Cause::Refused, Text::tr("%1 is native code, and has not been approved.").arg(library()));
    }
    core::PlcSetup setup = plcSetupOf(motion_.settings(), configuration());
    setup.libraryPath = library();
    setup.servos = servos;
    setup.hasOutputs = motion_.isAnyAxisControlled();
    setup.isStepped = motion_.scheduler().isVirtual();
    Result<StartedPlc> next = StartedPlc::start(std::move(setup));
    if (!next) {
        return fail(next.error());
    }
    if (started_) {
        noteNews();
    }
    started_ = std::make_unique<StartedPlc>(std::move(*next));
    motion_.send({.plc = started_->run()}, {});
    lastRun_ = library();
    state_ = State::Starting;
    servos_ = servos;
    trouble_.clear();
    note(Text::tr("Starting %1.").arg(lastRun_));
    motion_.journal("core:" + motion_.busName(), Text::tr("Run PLC"), lastRun_);
    return {};
}

void PlcService::stop() {
    if (started_) {
        started_->run()->cancel();
    }
}

void PlcService::stopIfItCommands(std::size_t servo) {
    if (commands(servo)) {
        stop();
    }
}

void PlcService::follow() {
    if (!started_) {
        return;
    }
    const core::PlcRun& run = *started_->run();
    // A core that has ended may never have seen it.
    const bool hasEnded = run.hasEnded() || !motion_.isRunning();
    const bool hasStarted = run.hasStarted();
    noteNews();
    servos_ = hasEnded ? 0 : run.servos();
    core::forEachServo(servos_, [this](std::size_t servo) {
        if (const CoreAxis* axis = motion_.axis(servo); axis == nullptr || !axis->device().isControlled()) {
            stop();
        }
    });
    if (run.setup().hasOutputs && !motion_.isAnyAxisControlled()) {
        stop();
    }
    if (hasStarted && std::exchange(state_, State::Running) == State::Starting) {
        note(Text::tr("The PLC is running."));
    }
    if (const std::string loss = started_->lossText(); std::exchange(trouble_, loss) != loss) {
        note(loss);
    }
    if (hasEnded) {
        noteEnd();
    }
}

void PlcService::noteNews() {
    using enum core::plc::LogLine::Severity;
    for (const auto& [severity, text] : started_->takeNews()) {
        if (severity == Info) {
            note(text);
        } else {
            note((severity == Warning ? Text::tr("Warning: %1") : Text::tr("Error: %1")).arg(text));
        }
    }
}

void PlcService::noteEnd() {
    trouble_ = started_->failure();
    started_.reset();
    state_ = trouble_.empty() ? State::Stopped : State::Failed;
    note(trouble_.empty() ? std::string(Text::tr("The PLC has stopped."))
                          : Text::tr("Error: %1").arg(trouble_));
    if (const std::vector<CoreAxis*> open = motion_.axes(); !open.empty() && !trouble_.empty()) {
        open.front()->device().notice.notify(Severity::Error, trouble_);
    }
}

void PlcService::note(const std::string& text) {
    log_.push_back(timeOfDayText() + "  " + text);
    if (log_.size() > kPlcLinesKept) {
        log_.pop_front();
    }
}

}  // namespace servodesk::motion
