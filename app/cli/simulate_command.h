#pragma once

#include "app/cli/commands.h"
#include "protocols/transports/can_bus.h"

/// What the commands that serve a simulator share.
namespace servodesk::cli {

Task<Result<std::unique_ptr<CanBus>>> openCanBus(std::string adapter, std::string port, int bitrate);

/// Prints "ready", and ends when the user interrupts the program or `bus`, which may be null, is lost.
Task<Result<>> serveUntilInterrupted(Context& context, CanBus* bus);

}  // namespace servodesk::cli
