#pragma once

#include <functional>

#include "protocols/base/scheduler.h"
#include "protocols/simulation/tga_firmware.h"

namespace servodesk::sim {

/// A read or write of the drive's memory that came over a wire.
struct MemoryAccess {
    Address address = 0;
    int bytes = 0;
    bool isWrite = false;
    std::uint32_t value = 0;  ///< of the first four bytes at most
};

/// A simulated TGA and its motor. Every call first brings them up to the scheduler's present.
class TgaDrive {
public:
    TgaDrive(Scheduler& scheduler, const TgaOptions& options);

    /// Memory as the wires see it, low byte first.
    Bytes read(AddressRange range);
    void write(Address at, std::span<const std::uint8_t> bytes);
    /// Called after each read() and write().
    std::function<void(const MemoryAccess&)> onAccess;

    /// The same view and the same effects as over a wire, but unseen by onAccess.
    std::uint16_t peek(Address at);
    std::int32_t peek32(Address at);
    void poke(Address at, std::int64_t value) { store({at, 1}, value, false); }
    void poke32(Address at, std::int64_t value) { store({at, 2}, value, false); }
    /// Like poke(), but it reaches the invented addresses of a strict drive too.
    void configure(Address at, std::int64_t value) { store({at, 1}, value, true); }
    void configure32(Address at, std::int64_t value) { store({at, 2}, value, true); }

    TgaMemory& eeprom() { return firmware().eeprom(); }
    /// Saving is then acknowledged, and stores nothing.
    void setEepromForgets(bool forgets) { firmware().setEepromForgets(forgets); }
    void powerCycle();
    /// Halts the program and the motor as a debugger would. Memory is then plain memory.
    void setFrozen(bool frozen);

    /// The truth, whatever the position counter says; counted from where the shaft stood at first.
    double shaftPositionInc() { return firmware().axis().shaftInc(); }
    double shaftSpeedRpm() { return firmware().axis().shaftSpeedIncS() * 60 / counts::kPerRev; }
    bool hasTorque() { return firmware().axis().isPowered(); }

    /// The fault stays latched after its cause is taken away.
    void setFaultCause(TgaFault fault, bool isPresent);
    void setLoad(const MotorLoad& load);
    MotorLoad load() { return loadOf(firmware().ram()); }
    void setJammed(bool jammed) { configure(address::kSimJammed, jammed ? 1 : 0); }
    /// Bit 0 is input 1.
    void setInputs(unsigned levels) { configure(address::kSimInputs, levels); }

    const TgaOptions& options() const { return options_; }
    TgaFirmware& firmware();

private:
    /// A strict drive's wires find unused RAM at the invented addresses.
    TgaMemory& memoryAt(Address at, bool reachesHidden);
    void store(AddressRange range, std::int64_t value, bool reachesHidden);
    void store(Address at, std::span<const std::uint8_t> bytes, bool reachesHidden);
    void report(Address at, std::span<const std::uint8_t> bytes, bool isWrite) const;

    Scheduler& scheduler_;
    TgaOptions options_;
    TgaFirmware firmware_;
    TgaMemory unused_;
    Nanoseconds reached_;
    bool isFrozen_ = false;
    Timer catchUp_;
};

}  // namespace servodesk::sim
