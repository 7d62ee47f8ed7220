#pragma once

#include "app/motion/core_axis.h"

/// Places in TGM_Cam_Profile.
namespace servodesk::motion {

/// Each servo's share, so that one table does not overwrite another.
constexpr std::size_t kCamBytesPerServo = 16384;

core::Register camElementAt(std::uint32_t camLine, std::size_t index);

/// Whether the coupling's table fits, and leaves every running cam alone.
Result<> checkCamPlace(const Coupling& coupling, const MotionService& service);

}  // namespace servodesk::motion
