#pragma once

#include "protocols/simulation/ethercat/controller_memory.h"

namespace servodesk::sim::ecat {

/// The process RAM of a slave controller, and the sync managers that guard parts of it.
class SyncManagers {
public:
    static constexpr std::size_t kCount = 4;

    struct Channel {
        Extent area;
        std::uint8_t control = 0;
        bool isActive = false;
        /// The master has touched the first byte, and not yet the last.
        bool isOpen = false;
        /// The master has completed a buffer that the firmware has not taken.
        bool isFresh = false;

        bool isMailbox() const { return (control & 3U) == 2; }
        bool isWrittenByMaster() const { return (control & 0x0CU) == 4; }
    };

    explicit SyncManagers(Memory& memory) : memory_(memory) {}
    void reset();

    // The master's side. An access is true if any of its bytes got through.

    bool read(std::size_t address, ByteSpan data);
    bool write(std::size_t address, ByteView data);
    void writeRegister(std::size_t address, std::uint8_t value);
    /// Each is true once: after a complete write that feeds the watchdog, and after one was switched.
    bool takeWatchdogTrigger();
    bool takeChange();

    // The firmware's side.

    const Channel& operator[](std::size_t number) const { return channels_[number]; }
    /// A locked one is empty, and refuses the master.
    void setLocked(std::size_t number, bool isLocked);
    bool isFull(std::size_t number) const;
    void setFull(std::size_t number, bool isFull);
    /// The latest complete buffer, which the firmware reads or fills.
    ByteSpan buffer(std::size_t number);
    bool takeFresh(std::size_t number);
    bool asksRepeat(std::size_t number) const;
    void acknowledgeRepeat(std::size_t number);

private:
    /// Calls `move(piece)` for each piece that may be accessed.
    template <class Move>
    bool access(Extent extent, bool isWrite, const Move& move);
    bool open(std::size_t number, std::size_t address, bool isWrite);
    void close(std::size_t number);
    std::uint8_t& field(std::size_t number, std::size_t offset) const;

    Memory& memory_;
    /// Complete buffers, at the addresses where the master sees those under way.
    Memory complete_{};
    std::array<Channel, kCount> channels_;
    bool hasTrigger_ = false;
    bool hasChange_ = false;
};

}  // namespace servodesk::sim::ecat
