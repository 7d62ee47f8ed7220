#pragma once

#include "motion_core/tuning/refusal.h"
#include "protocols/base/result.h"

namespace servodesk::tuning {

/// The cause and what to try, translated.
std::string describe(const Refusal& refusal);

template <class T>
Result<T> explained(Outcome<T> outcome) {
    return std::move(outcome).map_error(
        [](const Refusal& refusal) { return Error{Cause::Refused, describe(refusal)}; });
}

}  // namespace servodesk::tuning
