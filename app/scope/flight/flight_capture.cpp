#include "app/scope/flight/flight_capture.h"

#include <algorithm>
#include <cmath>

#include "app/device/device.h"
#include "app/scope/session/sources.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// The last time that it went from 0 to 1.
std::optional<Nanoseconds> onsetOf(const Trace& fault) {
    std::optional<Nanoseconds> onset;
    bool wasClear = false;
    for (std::size_t index = 0; index < fault.size(); ++index) {
        const double value = fault.value(index);
        onset = wasClear && value == 1 ? fault.time(index) : onset;
        wasClear = std::isnan(value) ? wasClear : value == 0;
    }
    return onset;
}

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

void addFlightChannels(Capture& capture, const Blamed& fault, const BlackBox& box) {
    Device& device = *fault.cause.device;
    std::vector<Measure> measures = flightMeasuresOf(device);
    for (const ParameterRef& word : box.wordsOf(device)) {
        if (std::ranges::count(measures, word->name, &Measure::name) == 0) {
            measures.push_back(measureOf(device, word));
        }
    }
    const TimeRange range{std::max(capture.origin - FlightRecorder::kBefore, fault.watchedSince),
                          capture.origin + FlightRecorder::kAfter};
    for (const Measure& measure : measures) {
        Channel channel = channelOf(measure, fault.source);
        channel.trace = box.traceOf(measure, range);
        if (channel.trace.extent().hasValues()) {
            capture.channels.push_back(std::move(channel));
        }
    }
}

}  // namespace

FlightRecord fillFlightCapture(Capture& capture, const std::vector<Blamed>& faults, Nanoseconds noticedAt,
                               const BlackBox& box) {
    // Polling may have seen it before our own read did.
    capture.origin = noticedAt;
    for (const Blamed& fault : faults) {
        const Blame& cause = fault.cause;
        if (const std::optional<Measure> shown =
                cause.axis > 0 ? faultOf(*cause.device, cause.axis) : std::nullopt) {
            capture.origin =
                std::min(capture.origin, onsetOf(box.traceOf(*shown, Trace::kAllTime)).value_or(noticedAt));
        }
    }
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
            addFlightChannels(capture, fault, box);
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
