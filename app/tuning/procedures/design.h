#pragma once

#include "app/tuning/drive/session.h"
#include "app/tuning/tuner.h"

/// From the measured responses to gains and back, without motion. A filter counts only once it is proven: one
/// that was on during a measurement is part of the plant that was found.
namespace servodesk::tuner {

/// What an identification may take these gains to be.
tuning::LoopGains trustedGains(const Session& session, const Gains& gains);

Result<Prediction> predictFor(const Session& session, const Gains& changes);
/// The same, as if the filter were proven.
Result<Prediction> predictWithFilter(const Session& session, const Gains& changes);
Task<Result<Proposals>> proposeFor(const Session& session, bool advisesNotch);

/// "Ms 1.7, phase margin 52°, gain margin 9 dB"
std::string describe(const tuning::Margins& margins);

}  // namespace servodesk::tuner
