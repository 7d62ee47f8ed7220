#pragma once

#include <memory>

#include "app/motion/tgm_ini.h"
#include "motion_core/plc/plc_run.h"

namespace servodesk::motion {

/// All but the library, its servos and whether it is stepped.
core::PlcSetup plcSetupOf(const core::Settings& settings, const PlcConfiguration& configuration);

/// A PLC's run, and the words for what happens to it.
class StartedPlc {
public:
    /// Checks the library, and then runs its code. Send run() to the core.
    static Result<StartedPlc> start(core::PlcSetup setup);

    const std::shared_ptr<core::PlcRun>& run() const { return run_; }
    /// What it has printed and what has been refused it, since the last call.
    std::vector<core::plc::LogLine> takeNews();
    /// Empty unless it has ended by itself.
    std::string failure() const;
    /// Empty unless it has lost its axes.
    std::string lossText() const;

private:
    explicit StartedPlc(std::shared_ptr<core::PlcRun> run) : run_(std::move(run)) {}

    std::shared_ptr<core::PlcRun> run_;
    core::plc::Refusals toldRefusals_;
    bool toldLostLines_ = false;
    bool toldMissedCalls_ = false;
    bool toldTooSlow_ = false;
};

}  // namespace servodesk::motion
