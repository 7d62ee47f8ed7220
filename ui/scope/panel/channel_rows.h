#pragma once

#include <set>

#include "ui/scope/channel_list.h"
#include "ui/scope/panel/channel_choice.h"

namespace servodesk::ui {

/// The chosen channels, then what else `capture` holds, then the signals of the device in front.
/// `unchecked` names channels of the capture, which may be null.
std::vector<ChannelRow> liveChannelRows(const ChannelChoice& choice, const Capture* capture,
                                        const std::set<std::string>& unchecked);

/// With its device's name in front, if the session has several and the label does not tell them apart.
QString labelAmongDevices(const ScopeSession& session, const SignalRef& signal);

}  // namespace servodesk::ui
