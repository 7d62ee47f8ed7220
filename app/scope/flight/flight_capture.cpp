#include "app/scope/flight/flight_capture.h"

#include <algorithm>

#include "app/device/device.h"
#include "app/scope/session/sources.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// A drive names its fault a little after it shows it.
std::string wordsOf(const Blame& cause, std::vector<std::string>& notes) {
    if (cause.axis == 0) {
        notes.push_back(cause.device->problem());
        return cause.words;
    }
    const std::vector<Axis*> axes = cause.device->axes();
    for (const Fault& fault :
         cause.axis <= axes.size() ? axes[cause.axis - 1]->faults() : std::vector<Fault>()) {
        if (!fault.cause.empty() && std::ranges::count(notes, fault.cause) == 0) {
            notes.push_back(fault.cause);
        }
    }
    const std::string labels = faultLabelsOf(*cause.device, cause.axis);
    const std::string& words = labels.empty() ? cause.words : labels;
    return words.empty() ? std::string(Text::tr("Fault")) : words;
}

void addFlightChannels(Capture& capture, const Blamed& fault, Nanoseconds end, const BlackBox& box) {
    Device& device = *fault.cause.device;
    std::vector<Measure> measures = flightMeasuresOf(device);
    for (const ParameterRef& word : box.wordsOf(device)) {
        if (std::ranges::count(measures, word->name, &Measure::name) == 0) {
            measures.push_back(measureOf(device, word));
        }
    }
    const TimeRange range{std::max(capture.origin - FlightRecorder::kBefore, fault.watchedSince), end};
    for (const Measure& measure : measures) {
        Channel channel = channelOf(measure, fault.source);
        channel.trace = box.traceOf(measure, range);
        if (channel.trace.extent().hasValues()) {
            capture.channels.push_back(std::move(channel));
        }
    }
}

}  // namespace

FlightRecord fillFlightCapture(Capture& capture, const std::vector<Blamed>& faults, const BlackBox& box) {
    const auto [first, last] =
        std::ranges::minmax(faults, {}, [](const Blamed& each) { return each.cause.time; });
    capture.origin = first.cause.time;
    FlightRecord record;
    Sources sources;
    std::vector<std::string> triggers;
    std::vector<std::string> notes;
    for (const Blamed& fault : faults) {
        const Blame& cause = fault.cause;
        const std::string words = wordsOf(cause, notes);
        triggers.push_back(cause.device->axes().size() > 1 && cause.axis > 0
                               ? Text::tr("%1, axis %2: %3").arg(fault.source, cause.axis, words)
                               : join({fault.source, words}, ": "));
        if (sources.empty()) {
            record = {fault.source, words};
        }
        if (deviceNamed(sources, fault.source) == nullptr) {
            sources.push_back({fault.source, cause.device});
            addFlightChannels(capture, fault, last.cause.time + FlightRecorder::kAfter, box);
        }
    }
    capture.trigger = join(triggers, "; ");
    capture.note = join(notes, " ");
    capture.method = Text::tr("the flight recorder");
    noteDevices(capture, sources);
    qualifyChannels(capture);
    return record;
}

}  // namespace servodesk
