#pragma once

#include <optional>

#include "protocols/base/result.h"

namespace servodesk {
class Machine;
class MachineAxis;
}  // namespace servodesk

/// A dry run replaces a CAMMING4 device's table, scales and wiring, so it takes one that nobody else uses.
namespace servodesk::ui {

/// `last` is the device of the previous dry run, if that is still open. It stays spare while the user changes
/// no more than its regulator and its simulated axis.
Result<std::size_t> spareCammingDevice(const Machine& machine, std::optional<std::size_t> last);

/// Adds it to the project unless it is open. The axis on show stays so.
Result<> openForDryRun(Machine& machine, std::size_t device);

/// Gives a device that is being closed the project's settings again, so that whoever opens it next does not
/// find it wired to the dry run's servo.
void wipeDryRun(Machine& machine, std::size_t device);

}  // namespace servodesk::ui
