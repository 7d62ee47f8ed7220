#pragma once

#include "app/cli/commands.h"

namespace servodesk::cli {

struct CamArguments {
    std::string file;
    std::string name;  ///< of one cam among several in the file
    std::string out;
    std::string wizard;
    std::vector<std::string> words;  ///< master positions, or KEY=VALUE
    std::optional<int> points;
    // As typed, or empty.
    std::string lineSpeed;
    std::string masterIncrements;
    std::string slaveIncrements;
};

Task<Result<>> checkCam(Context& context, CamArguments arguments);
Task<Result<>> evaluateCam(Context& context, CamArguments arguments);
Task<Result<>> printCamFigures(Context& context, CamArguments arguments);
Task<Result<>> convertCam(Context& context, CamArguments arguments);
Task<Result<>> exportCamPoints(Context& context, CamArguments arguments);
/// Without a file to write, it lists the wizard's fields.
Task<Result<>> runCamWizard(Context& context, CamArguments arguments);

}  // namespace servodesk::cli
