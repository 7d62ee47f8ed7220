#pragma once

#include "protocols/ethercat/bus/drive_set_up.h"

/// The TGZ's side of drive_set_up.h.
namespace servodesk::ethercat::tgz {

inline constexpr std::array kDocumentedCyclesUs{250, 500, 1000, 2000};

/// How many axes it has, or 0 if it is no TGZ.
Task<Result<std::size_t>> countAxes(SlaveWork work);
/// Assigns its PDOs, notes them in the plan, and tells it the period.
Task<Result<>> configure(SlaveWork work);
Task<Result<std::unique_ptr<Drive>>> makeDrive(SlaveWork work, std::size_t axis);
Task<Result<>> checkBeforeEnabling(SlaveWork work, std::size_t axis);
/// Among its registers.
bool shapesSetPoints(std::size_t axis, std::uint16_t index);
Task<Result<DriveFault>> readFault(SlaveWork work, std::size_t axis);

}  // namespace servodesk::ethercat::tgz
