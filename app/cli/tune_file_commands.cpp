#include "app/cli/tune_file_commands.h"

#include <ostream>

#include "app/scope/capture_file.h"
#include "app/tuning/records/capture_analysis.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

void printFigure(Context& context, const char* key, std::optional<double> value) {
    context.out << key << ": " << (value ? formatNumber(*value) : "nan") << '\n';
}

void warnOfAll(Context& context, const Capture& capture, const std::vector<std::string>& warnings) {
    warn(context, damageOf(capture));
    for (const std::string& warning : warnings) {
        warn(context, warning);
    }
}

}  // namespace

Task<Result<>> printStepMetrics(Context& context, TuneFileArguments arguments) {
    const Result<Capture> capture = loadCapture(arguments.file);
    CO_CHECK(capture);
    const tuning::StepQuery query{
        arguments.command, arguments.response, arguments.step,
        arguments.usesFinalValue ? tuning::StepHeight::OfResponse : tuning::StepHeight::OfCommand};
    const Result<tuning::StepAnalysis> analysis = tuning::analyseStep(*capture, query);
    CO_CHECK(analysis);
    warnOfAll(context, *capture, analysis->warnings);
    printFigure(context, "rise_time_s", analysis->metrics.riseTimeS);
    printFigure(context, "overshoot_percent", analysis->metrics.overshootPercent);
    printFigure(context, "settling_time_s", analysis->metrics.settlingTimeS);
    co_return Result<>{};
}

Task<Result<>> printIdentification(Context& context, TuneFileArguments arguments) {
    const Result<Capture> capture = loadCapture(arguments.file);
    CO_CHECK(capture);
    const tuning::PlantQuery query{arguments.excitation, arguments.input, arguments.output, arguments.period,
                                   arguments.torqueNmPerA};
    const Result<tuning::PlantAnalysis> analysis = tuning::analysePlant(*capture, query);
    CO_CHECK(analysis);
    warnOfAll(context, *capture, analysis->warnings);
    printFigure(context, "inertia_kgm2", analysis->identification.plant.inertiaKgM2);
    printFigure(context, "antiresonance_hz", analysis->identification.antiResonanceHz);
    printFigure(context, "resonance_hz", analysis->identification.resonanceHz);
    co_return Result<>{};
}

}  // namespace servodesk::cli
