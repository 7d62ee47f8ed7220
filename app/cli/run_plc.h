#pragma once

#include "app/cli/commands.h"
#include "app/motion/plc/started_plc.h"
#include "motion_core/cycle/port.h"

namespace servodesk::cli {

/// The PLC of `servoctl run`, if there is one. Its log goes to standard error.
class RunPlc {
public:
    explicit RunPlc(Context& context) : context_(context) {}

    /// Finds it by --plc or the INI, and checks the file. None of its code runs.
    Result<> choose(const RunArguments& arguments, const motion::PlcConfiguration& configuration);
    Result<> start(core::Port& port, const core::Settings& settings, core::ServoMask servos, bool isStepped);
    void stop();

    bool isChosen() const { return library_.has_value(); }
    bool isStarting() const { return isActive() && !started_->run()->hasStarted(); }
    bool isActive() const { return started_ && !hasEnded(); }
    bool hasEnded() const { return started_ && started_->run()->hasEnded(); }

    void showLog();
    /// The same, and why it has failed, if it has.
    Result<> report();
    /// Once the core stands: fails if the PLC has left one of its axes tripped.
    Result<> checkAxes(const core::Memories& memories) const;

private:
    Context& context_;
    motion::PlcConfiguration configuration_;
    std::optional<std::string> library_;
    std::optional<motion::StartedPlc> started_;
    bool toldStart_ = false;
};

}  // namespace servodesk::cli
