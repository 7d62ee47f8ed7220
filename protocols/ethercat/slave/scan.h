#pragma once

#include <array>

#include "protocols/ethercat/slave/al_state.h"
#include "protocols/ethercat/slave/slave_description.h"

namespace servodesk::ethercat {

/// The counters stop at 255.
struct PortState {
    bool hasLink = false;
    std::uint8_t badFrames = 0;
    std::uint8_t receiveErrors = 0;
    std::uint8_t passedOnErrors = 0;
    std::uint8_t linksLost = 0;

    bool operator==(const PortState&) const = default;
};

/// What of a slave changes while it runs.
struct SlaveHealth {
    std::uint16_t station = 0;  ///< 0 after it has lost power
    AlStatus al;
    std::array<PortState, 4> ports;

    bool operator==(const SlaveHealth&) const = default;
};

/// In one frame.
Task<Result<SlaveHealth>> readHealth(SlaveLink slave);

struct FoundSlave {
    std::size_t position = 0;
    SlaveDescription description;  ///< from its SII
    std::string siiProblem;        ///< if that is blank or damaged
    std::uint16_t alias = 0;
    std::size_t fmmuCount = 0;
    std::size_t syncManagerCount = 0;
    bool stampsPorts = false;  ///< bit 2 of 0x0008; it may still lack a system clock
    bool has64BitClock = false;
    SlaveHealth health;
    /// Where it is plugged in. The first has no parent.
    std::optional<std::size_t> parent;
    std::size_t parentPort = 0;
};

/// 0 also if no frame comes back.
Task<Result<std::size_t>> countSlaves(DatagramPort& port);
/// Of its SII.
Task<Result<SlaveIdentity>> readIdentity(SlaveLink slave);

/// What to look at when no slave answers.
Error noSlaveFound();
/// Fills in where each is plugged in, from the links of their ports.
void findParents(std::span<FoundSlave> slaves);

/// By position, so it changes no slave's state, address or mailbox. Finding none is an error that says what
/// to look at.
Task<Result<std::vector<FoundSlave>>> scan(DatagramPort& port);

}  // namespace servodesk::ethercat
