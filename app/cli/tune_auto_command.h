#pragma once

#include "app/cli/commands.h"

namespace servodesk::cli {

struct AutotuneArguments {
    std::string device;
    std::string stiffness = "normal";
    // As in tuner::Setup, whose defaults hold for those that are absent.
    std::optional<double> travelTurns;
    std::optional<double> testCurrent;
    std::optional<double> speedRpm;
    std::optional<double> followingErrorTurns;
    std::optional<double> torqueNmPerA;
    bool cannotFall = false;
    bool hasHardwareStop = false;
    std::vector<std::string> bindings;  ///< ROLE=NAME[*SCALE]
    // For EtherCAT.
    std::optional<std::string> ini;
    std::optional<int> cycleUs;
};

/// Enables the axis if need be, tunes it in RAM, and leaves the power as it found it.
Task<Result<>> autotune(Context& context, AutotuneArguments arguments);

}  // namespace servodesk::cli
