#include "app/scope/session/sources.h"

#include <algorithm>

#include "app/device/device.h"
#include "app/motion/core_axis.h"
#include "protocols/base/text.h"

namespace servodesk {

Device* deviceNamed(const Sources& sources, const std::string& name) {
    const auto found = std::ranges::find(sources, name, &Source::name);
    return found != sources.end() ? found->device : nullptr;
}

Result<Measure> measureOf(const Sources& sources, const SignalRef& signal) {
    Device* device = deviceNamed(sources, signal.source);
    if (device == nullptr) {
        return fail(Cause::Refused, Text::tr("%1 is not connected.").arg(signal.source));
    }
    return measureOf(*device, signal.name);
}

Channel channelOf(const Measure& measure, const std::string& source) {
    return {.name = measure.name,
            .label = measure.label,
            .unit = measure.unit,
            .source = source,
            .isDigital = measure.isDigital()};
}

void qualifyChannels(Capture& capture) {
    std::vector<Channel>& channels = capture.channels;
    if (std::ranges::all_of(channels,
                            [&](const Channel& each) { return each.source == channels.front().source; })) {
        return;
    }
    for (Channel& channel : channels) {
        channel.name = channel.source + "/" + channel.name;
    }
}

void noteDevices(Capture& capture, const Sources& sources) {
    std::vector<std::string> addresses;
    for (const Source& source : sources) {
        if (std::ranges::count(capture.channels, source.name, &Channel::source) > 0) {
            addresses.push_back(source.device->address().text());
            capture.simulated = capture.simulated || source.device->identity().simulated;
        }
    }
    // A device that has left is still one that the capture came from.
    for (const std::string& address : addresses) {
        if ((", " + capture.device + ", ").find(", " + address + ", ") == std::string::npos) {
            capture.device += (capture.device.empty() ? "" : ", ") + address;
        }
    }
}

Trace wholeSweepsOf(const Capture& capture, std::size_t channel, TimeRange range) {
    const Channel& own = capture.channels[channel];
    const Trace& trace = own.trace;
    // Counted back from the latest sample, where traces that were swept together are level.
    std::size_t fromEnd = 0;
    std::size_t beyond = trace.size();
    for (const Channel& other : capture.channels) {
        if (other.source == own.source &&
            other.trace.droppedCount() + other.trace.size() == trace.droppedCount() + trace.size()) {
            fromEnd = std::max(fromEnd, other.trace.size() - other.trace.countBefore(range.from));
            beyond = std::min(beyond, other.trace.size() - other.trace.countUpTo(range.to));
        }
    }
    fromEnd = std::min(fromEnd, trace.size());
    return trace.slice(fromEnd > beyond ? TimeRange{trace.time(trace.size() - fromEnd),
                                                    trace.time(trace.size() - beyond - 1)}
                                        : range);
}

std::string describeRule(const Sources& sources, const TriggerRule& rule) {
    if (rule.condition.test == trigger::Test::Faults) {
        return describeRule(rule.condition, rule.signal.source, {});
    }
    const Measure measure = measureOf(sources, rule.signal).value_or(Measure{.label = rule.signal.name});
    // A register's label already says whose it is.
    const bool isAmbiguous = sources.size() > 1 && motion::CoreAxis::of(measure.device) == nullptr;
    return describeRule(rule.condition, (isAmbiguous ? rule.signal.source + ": " : "") + measure.label,
                        measure.unit);
}

std::string describeRules(const Sources& sources, const ScopeSetup& setup) {
    std::string text;
    for (const TriggerRule& rule : setup.rules) {
        const Text joint =
            setup.combination == trigger::Combination::All ? Text::tr("%1 AND %2") : Text::tr("%1 OR %2");
        text = text.empty() ? describeRule(sources, rule) : joint.arg(text, describeRule(sources, rule));
    }
    return text;
}

std::string faultLabelsOf(const Device& device, std::size_t axis) {
    std::vector<std::string> labels;
    if (const std::vector<Axis*> axes = device.axes(); axis <= axes.size()) {
        for (const Fault& fault : axes[axis - 1]->faults()) {
            labels.push_back(fault.label);
        }
    }
    return join(labels, ", ");
}

}  // namespace servodesk
