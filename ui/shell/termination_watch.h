#pragma once

#include <functional>

class QObject;

namespace servodesk::ui {

/// Turns the first SIGINT, SIGTERM or SIGHUP into a call on the event loop, while `context` lives.
/// The same signal again ends the process at once. Does nothing on a system without these signals.
void onTerminationRequest(QObject* context, const std::function<void()>& handler);

}  // namespace servodesk::ui
