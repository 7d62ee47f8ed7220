#include <ostream>

#include "app/cli/commands.h"
#include "app/files/csv.h"
#include "app/scope/capture_file.h"
#include "protocols/base/co_try.h"

namespace servodesk::cli {

Task<Result<>> printScopeStatistics(Context& context, std::string file) {
    const Result<Capture> capture = loadCapture(file);
    CO_CHECK(capture);
    CsvWriter csv;
    csv.row({"channel", "samples", "min", "max", "mean", "rms"});
    for (const Channel& channel : capture->channels) {
        const Statistics all = channel.trace.statistics();
        csv.text(channel.name).text(std::to_string(all.count));
        csv.number(all.min).number(all.max).number(all.mean).number(all.rms).endRow();
    }
    warn(context, damageOf(*capture));
    warn(context, gapsOf(*capture));
    context.out << csv.content();
    co_return Result<>{};
}

}  // namespace servodesk::cli
