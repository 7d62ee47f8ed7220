#pragma once

#include <set>

#include "app/backup/parameter_set.h"
#include "app/device/dictionary.h"

namespace servodesk {

struct PlannedWrite {
    ParameterRef parameter;
    Value value;
    /// The value only opens a PDO to change; the one to stay comes later.
    bool isPassing = false;
    /// Not 0 for the steps of one PDO or assignment. If one fails the rest are left out, so that a wrong
    /// mapping never becomes valid.
    std::uint32_t sequence = 0;
    /// An entry beyond the count, whose failure leaves the mapping right.
    bool isUnused = false;
};

/// The writes that take a drive from `present` to `target`, and those of `forced` in any case. What ends the
/// drive's own motion comes first, and what can start some after all that shapes it. Link settings come
/// last, with each PDO in CiA 301's order: invalidate, count to 0, entries, count, validate.
std::vector<PlannedWrite> orderWrites(const Dictionary& dictionary, const Values& present,
                                      const Values& target, const std::set<std::string>& forced);

}  // namespace servodesk
