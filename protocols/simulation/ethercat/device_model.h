#pragma once

#include <string_view>
#include <vector>

#include "protocols/simulation/ethercat/controller_memory.h"

namespace servodesk::sim::ecat {

struct SyncManagerLayout {
    /// With the numbers of the SII and of object 0x1C00.
    enum class Use : std::uint8_t { MailboxOut = 1, MailboxIn, Outputs, Inputs };

    Use use;
    std::uint16_t start;
    std::uint8_t control;
};

/// What a kind of slave is built from, and says about itself.
struct DeviceModel {
    std::string_view name;
    std::uint32_t vendor = 0;
    std::uint32_t product = 0;
    std::uint8_t fmmuCount = 3;
    std::vector<SyncManagerLayout> syncManagers;
    std::size_t ramStart = 0x1000;
    /// 0 if it has no mailbox.
    std::uint16_t mailboxBytes = 0;
    /// The master may choose a mailbox down to this size.
    std::uint16_t smallestMailboxBytes = 0;
    /// 0 if it stamps its ports but has no system clock.
    std::size_t clockBytes = 0;
    std::size_t eepromReadBytes = 4;
    Time shortestCycle = 0;
    /// Complete access, SDO information and free PDO mapping.
    bool hasFullCoe = false;

    bool hasMailbox() const { return mailboxBytes != 0; }
};

}  // namespace servodesk::sim::ecat
