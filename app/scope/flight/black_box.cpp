#include "app/scope/flight/black_box.h"

#include <algorithm>
#include <cmath>

#include "app/device/device.h"
#include "app/motion/core_axis.h"

namespace servodesk {
namespace {

/// Slow reads are at most a second apart, and take up to as long again.
constexpr std::chrono::milliseconds kLongestFlightPause{2500};

std::vector<std::string> flightNamesOf(const Device& device, std::size_t axis) {
    if (motion::CoreAxis::of(&device) != nullptr) {
        return {"WritePosition", "Position", "PositionError", "WriteSpeed", "Current", "Status"};
    }
    if (device.dictionary().family() == "camming4") {
        return {"Slave.SetPoint", "posit", "Slave.Error", "positm", "rowex", "Output.Bits"};
    }
    const AxisSignals signals = device.axes()[axis - 1]->signalNames();
    std::vector<std::string> names{signals.position, signals.speed, signals.current, signals.state};
    // Each family knows its own of these.
    for (const char* name :
         {"position_error", "following_error", "aPositionError", "aDriveError", "faults"}) {
        const bool isSecondError =
            name == std::string_view("aPositionError") && device.checkAvailable("following_error");
        names.push_back(isSecondError ? std::string() : nameOnAxis(name, axis));
    }
    names.insert(names.end(), {"dc_bus", "dc_link_voltage", "VoltDCLink"});
    return names;
}

}  // namespace

std::vector<Measure> flightMeasuresOf(Device& device) {
    std::vector<Measure> measures;
    for (std::size_t axis = 1; axis <= device.axes().size(); ++axis) {
        for (const std::string& name : flightNamesOf(device, axis)) {
            const ParameterRef word = device.dictionary().find(name);
            if (word && device.checkAvailable(name) &&
                std::ranges::count(measures, word->name, &Measure::name) == 0) {
                measures.push_back(measureOf(device, word));
            }
        }
        if (std::optional<Measure> fault = faultOf(device, axis)) {
            measures.push_back(std::move(*fault));
        }
    }
    return measures;
}

void BlackBox::dropBefore(Nanoseconds time) {
    while (!blocks_.empty() && blocks_.front()->reach() < time) {
        blocks_.pop_front();
    }
}

std::vector<ParameterRef> BlackBox::wordsOf(const Device& device) const {
    std::vector<ParameterRef> words;
    const Probes* seen = nullptr;
    for (const std::shared_ptr<const Samples>& block : blocks_) {
        if (std::exchange(seen, block->probes.get()) == seen) {
            continue;
        }
        for (const Probe& probe : *seen) {
            const auto isIt = [&probe](const ParameterRef& word) {
                return word->name == probe.parameter->name;
            };
            if (probe.device == &device && std::ranges::none_of(words, isIt)) {
                words.push_back(probe.parameter);
            }
        }
    }
    return words;
}

Trace BlackBox::traceOf(const Measure& measure, TimeRange range) const {
    Trace trace;
    const Probes* seen = nullptr;
    std::optional<Measure::Columns> columns;
    std::vector<double> values;
    std::optional<Nanoseconds> last;
    for (const std::shared_ptr<const Samples>& block : blocks_) {
        if (std::exchange(seen, block->probes.get()) != seen) {
            columns = measure.columnsIn(*seen);
        }
        const std::span<const Nanoseconds> times = block->timesOf(columns ? columns->front() : 0);
        // Slow reads and sweeps may overlap for a moment, and a sample is never moved to fit.
        if (!columns || (last && times.front() < *last)) {
            continue;
        }
        if (last && times.front() - *last > kLongestFlightPause) {
            trace.append((*last + times.front()) / 2, std::nan(""));
        }
        measure.derive(*block, *columns, values);
        trace.append(times, values);
        last = times.back();
    }
    return trace.slice(range);
}

}  // namespace servodesk
