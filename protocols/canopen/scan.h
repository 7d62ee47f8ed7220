#pragma once

#include "protocols/canopen/identity.h"
#include "protocols/canopen/network.h"

namespace servodesk::canopen {

struct FoundNode {
    int node = 0;
    NodeIdentity identity;
    std::optional<NmtState> state;  ///< by its heartbeat
    std::string problem;            ///< why its identity is unknown
};

Transfer transferTo(Network& network, int node);

/// What to look at when a scan finds nothing.
std::string noNodeFound();

/// One short try. An abort is an answer too.
Task<Result<bool>> answers(Network& network, int node);

/// Asks every node for 0x1000 and reads who the answering ones are; those that only send heartbeats are
/// listed too. It changes nothing. `progress` goes from 0 to 1, and may be null.
Task<Result<std::vector<FoundNode>>> scan(Network& network, std::function<void(double)> progress);

}  // namespace servodesk::canopen
