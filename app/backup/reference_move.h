#pragma once

#include "app/backup/parameter_set.h"
#include "app/device/device.h"

namespace servodesk {

/// The motion that `move` stands for: out by its turns, and back. It fails if the axis cannot make it.
Result<Motion> motionOf(const Device& device, const ReferenceMove& move);

/// How far and how long it goes, with the axis's warnings.
Result<std::string> describeMove(const Device& device, const ReferenceMove& move);

/// Before enabling an axis for a test move. A TGZ gets its positioning mode for now, since its own may be
/// held back, and cannot change under power.
Task<Result<>> prepareForTestMove(Device& device, std::size_t axis);

/// Makes the move on its axis, which must be enabled, and gives it with fresh curves. Cancelling
/// brings the axis to rest.
Task<Result<ReferenceMove>> recordReferenceMove(Device& device, ReferenceMove move,
                                                Cancellation cancellation = {});

/// For each curve that both have, its two peaks; for the position, also how far apart they get.
std::vector<std::string> compareMoves(const ReferenceMove& kept, const ReferenceMove& fresh);

/// "Position", "Speed" or "Current".
std::string labelOf(const ReferenceMove::Curve& curve);

}  // namespace servodesk
