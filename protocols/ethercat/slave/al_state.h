#pragma once

#include <string>

#include "protocols/ethercat/slave/slave_description.h"
#include "protocols/ethercat/slave/slave_link.h"

namespace servodesk::ethercat {

enum class AlState : std::uint8_t { None = 0, Init = 1, PreOp = 2, Boot = 3, SafeOp = 4, Op = 8 };

struct AlStatus {
    AlState state = AlState::None;
    bool hasError = false;
    std::uint16_t code = 0;

    /// Of the six bytes from 0x0130.
    static AlStatus from(std::span<const std::uint8_t> bytes);
    bool operator==(const AlStatus&) const = default;
};

/// "INIT", "PRE-OP", "SAFE-OP", "OP"
std::string nameOf(AlState state);
/// "0x001B: the watchdog of the process data has expired"
std::string describeAlCode(std::uint16_t code);

Task<Result<AlStatus>> readAlStatus(SlaveLink slave);
/// One transition. An old error is acknowledged first. A refusal is Cause::Rejected with the code in words.
Task<Result<>> requestState(SlaveLink slave, AlState state, Nanoseconds patience);
/// From INIT to PRE-OP: sets the mailbox's sync managers, if it has one, and hands the EEPROM to the slave.
Task<Result<>> enterPreOp(SlaveLink slave, SlaveDescription description);

}  // namespace servodesk::ethercat
