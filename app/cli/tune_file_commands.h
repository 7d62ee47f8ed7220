#pragma once

#include "app/cli/commands.h"

/// `tune step` and `tune identify`, on a CSV file or a capture.
namespace servodesk::cli {

struct TuneFileArguments {
    std::string file;

    std::string command;
    std::string response;
    std::size_t step = 0;
    bool usesFinalValue = false;

    std::string excitation;
    std::string input;
    std::string output;
    std::size_t period = 0;
    double torqueNmPerA = 0;
};

Task<Result<>> printStepMetrics(Context& context, TuneFileArguments arguments);
Task<Result<>> printIdentification(Context& context, TuneFileArguments arguments);

}  // namespace servodesk::cli
