#pragma once

#include <vector>

#include "protocols/simulation/ethercat/controller_memory.h"

namespace servodesk::sim::ecat {

/// The SII EEPROM, behind registers 0x0500 to 0x050F.
class EepromInterface {
public:
    EepromInterface(Memory& memory, std::vector<std::uint8_t> image, std::size_t readBytes);

    /// Loads the controller's configuration, as after power-on.
    void reset();
    /// Completes a command whose time is over.
    void catchUp(Time now);
    /// False if the master may not write there now.
    bool writeRegister(std::size_t address, std::uint8_t value);
    /// A command starts after its datagram, which may bring the address too.
    void startCommand(Time now);

    /// For the firmware, which keeps it until the master forces it back. False if it was not offered.
    bool takeOver();
    void setAlias(std::uint16_t alias);

private:
    void showStatus(unsigned bits);
    void loadConfiguration();

    Memory& memory_;
    std::vector<std::uint8_t> image_;
    std::size_t readBytes_;
    bool isWriteEnabled_ = false;
    bool hasBadChecksum_ = false;
    bool isCommanded_ = false;
    unsigned command_ = 0;
    Time doneAt_ = kNever;
};

/// Of the first seven words of an SII image.
std::uint8_t siiChecksum(ByteView image);

}  // namespace servodesk::sim::ecat
