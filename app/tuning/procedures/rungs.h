#pragma once

#include "app/tuning/drive/gain_registers.h"

namespace servodesk::tuner {

/// The way from all gains of `from` to those of `to`, on which none changes by much at once. Each rung has
/// the gains that differ between the two, and the last has them as in `to`.
std::vector<Gains> rungsBetween(const GainRegisters& registers, const Gains& from, Gains to);

}  // namespace servodesk::tuner
