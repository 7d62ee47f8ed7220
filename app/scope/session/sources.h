#pragma once

#include "app/scope/capture.h"
#include "app/scope/feed/measure.h"
#include "app/scope/session/scope_setup.h"

namespace servodesk {

/// A device under its name in the project.
struct Source {
    std::string name;
    Device* device = nullptr;
};
using Sources = std::vector<Source>;

/// Null if there is none.
Device* deviceNamed(const Sources& sources, const std::string& name);

/// Or why it cannot be sampled now.
Result<Measure> measureOf(const Sources& sources, const SignalRef& signal);

/// Without samples.
Channel channelOf(const Measure& measure, const std::string& source);
/// Puts "SOURCE/" before the names of its channels, if they have several sources.
void qualifyChannels(Capture& capture);
/// Fills in `device` and `simulated` from the sources of its channels.
void noteDevices(Capture& capture, const Sources& sources);

/// That channel's samples in `range`. A sweep that lies partly in it is taken whole, so that the channels of
/// a device keep a sample each in every row of a table.
Trace wholeSweepsOf(const Capture& capture, std::size_t channel, TimeRange range);

std::string describeRule(const Sources& sources, const TriggerRule& rule);
/// Joined by "and" or "or".
std::string describeRules(const Sources& sources, const ScopeSetup& setup);

/// "Overcurrent, Resolver": of that axis, from 1. Empty if none is known yet.
std::string faultLabelsOf(const Device& device, std::size_t axis);

}  // namespace servodesk
