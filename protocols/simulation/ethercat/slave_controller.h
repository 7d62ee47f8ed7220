#pragma once

#include "protocols/simulation/ethercat/device_model.h"
#include "protocols/simulation/ethercat/eeprom_interface.h"
#include "protocols/simulation/ethercat/slave_clock.h"
#include "protocols/simulation/ethercat/sync_managers.h"

namespace servodesk::sim::ecat {

/// The chip that a frame passes through. Port 0 faces the master, and port 1 the next slave.
class SlaveController {
public:
    SlaveController(const DeviceModel& model, std::vector<std::uint8_t> sii, double driftPpm);
    SlaveController(const SlaveController&) = delete;
    SlaveController& operator=(const SlaveController&) = delete;

    void reset(Time now);
    void process(ethercat::DatagramEdit datagram, const Passage& passage);

    void setLink(std::size_t port, bool isUp);
    bool passesFramesOn() const;
    /// Adds one to an error counter, which stops at 255.
    void count(std::size_t address);

    // The firmware's side.

    Memory& memory() { return memory_; }
    const Memory& memory() const { return memory_; }
    SyncManagers& syncManagers() { return syncManagers_; }
    SlaveClock& clock() { return clock_; }
    const SlaveClock& clock() const { return clock_; }
    EepromInterface& eeprom() { return eeprom_; }
    /// True once after the master wrote AL control.
    bool takeAlRequest();
    Time watchdogDeadline() const { return watchdogDeadline_; }
    void expireWatchdog();

private:
    unsigned processPhysical(ethercat::DatagramEdit datagram);
    unsigned processLogical(ethercat::DatagramEdit datagram);
    bool transferMapped(std::size_t fmmu, ethercat::DatagramEdit datagram, bool isWrite);
    unsigned exchange(std::size_t address, ByteSpan data, bool reads, bool writes, bool isBroadcast);

    bool read(std::size_t address, ByteSpan data);
    bool write(std::size_t address, ByteView data);
    bool writeRegister(std::size_t address, std::uint8_t value);
    void afterRegisterWrite(Extent extent, ByteView data);
    void restartWatchdog();
    void showLinks();

    const DeviceModel& model_;
    /// What the master may do with each register.
    std::vector<std::uint8_t> rights_;
    Memory memory_{};
    SyncManagers syncManagers_{memory_};
    SlaveClock clock_;
    EepromInterface eeprom_;
    std::array<bool, 2> hasLink_{};
    Passage passage_;
    bool hasAlRequest_ = false;
    Time watchdogDeadline_ = kNever;
};

}  // namespace servodesk::sim::ecat
