#include "app/scope/capture_csv.h"

#include <cmath>

#include "app/files/csv.h"

namespace servodesk {
namespace {

/// None after the last sweep.
std::optional<double> sweepTimeS(const Capture& capture, std::size_t sweep) {
    double sumNs = 0;
    int stamps = 0;
    for (const Channel& channel : capture.channels) {
        if (sweep < channel.trace.size()) {
            sumNs += static_cast<double>((channel.trace.time(sweep) - capture.origin).count());
            ++stamps;
        }
    }
    return stamps == 0 ? std::nullopt : std::optional(toSeconds(Nanoseconds(std::llround(sumNs / stamps))));
}

}  // namespace

std::string captureToCsv(const Capture& capture) {
    CsvWriter csv;
    csv.text("time");
    for (const Channel& channel : capture.channels) {
        csv.text(channel.name);
    }
    csv.endRow();
    for (std::size_t sweep = 0; const auto timeS = sweepTimeS(capture, sweep); ++sweep) {
        csv.number(*timeS);
        for (const Channel& channel : capture.channels) {
            csv.number(sweep < channel.trace.size() ? channel.trace.value(sweep) : std::nan(""));
        }
        csv.endRow();
    }
    return csv.content();
}

}  // namespace servodesk
