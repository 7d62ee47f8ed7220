#pragma once

#include <memory>
#include <vector>

#include "protocols/ethercat/wire/wire.h"

namespace servodesk::sim {

struct Mechanics;

// Invented, and reserved for the simulator: a real TGZ's product code and revision are unknown.
constexpr std::uint32_t kSimulatedTgzProduct = 0x53494D54;  // "SIMT"
constexpr std::uint32_t kSimulatedRevision = 0x53494D31;    // "SIM1"
constexpr std::uint32_t kSimulatedVendor = 0x53494D56;      // "SIMV", of the next two
constexpr std::uint32_t kSimulatedDriveProduct = 0x0402;
constexpr std::uint32_t kSimulatedTerminalProduct = 0x1616;

struct EthercatSlaveOptions {
    enum class Kind { Tgz, SingleAxisTgz, Cia402Drive, IoTerminal };

    Kind kind = Kind::Tgz;
    /// Its station alias, which is a TGZ's C-ID.
    std::uint16_t alias = 0;
    /// On its last axis.
    bool hasSpringyLoad = false;
    /// How fast its clock runs.
    double driftPpm = 0;
    /// It insists on distributed clocks and on a frame before every SYNC0, as many real drives do.
    /// Otherwise it tolerates a desktop's jitter, and also reaches OP in free run.
    /// A strict TGZ also offers published behaviour alone.
    bool isStrictAboutSync = false;
    /// A TGZ with the D-Modes and the torque scale from before May 2026.
    bool hasOlderFirmware = false;
};

/// Slaves in a line, at register level. Their time passes by advance() alone. It is for one thread, and
/// allocates nothing once it is built.
class EthercatChain {
public:
    explicit EthercatChain(const std::vector<EthercatSlaveOptions>& slaves);
    ~EthercatChain();
    EthercatChain(const EthercatChain&) = delete;
    EthercatChain& operator=(const EthercatChain&) = delete;

    /// That many two-axis TGZs with C-IDs from 1, and clocks that drift apart.
    static std::vector<EthercatSlaveOptions> tgzDrives(std::size_t count);
    /// A TGZ with a rigid and a springy axis, a generic CiA 402 drive and an I/O terminal.
    static std::vector<EthercatSlaveOptions> demoMachine();

    /// Turns a frame into its reply. False if none comes back.
    /// A frame may come `ahead` of the slaves' time by less than untilNextSync(), so that a server can answer
    /// first and advance afterwards.
    bool process(std::span<std::uint8_t> frame, Nanoseconds ahead = {});
    void advance(Nanoseconds time);
    /// Until the next SYNC0 of any slave. Very long if none is due.
    Nanoseconds untilNextSync() const;

    // Any thread may call these three.

    /// The cable into the slave at `position`.
    void setCable(std::size_t position, bool isPlugged);
    void setPower(std::size_t position, bool isOn);
    /// The next `count` frames suffer a bit error in the cable into that slave. The ports count them.
    void damageFrames(std::size_t position, int count);

    // The truth, for tests. Axes count from 0.

    double shaftTurns(std::size_t position, std::size_t axis) const;
    bool hasTorque(std::size_t position, std::size_t axis) const;
    /// Turns the shaft and its encoder at once, as if by hand.
    void placeShaft(std::size_t position, std::size_t axis, double turns);
    /// Gives an axis another motor and load.
    void setMechanics(std::size_t position, std::size_t axis, const Mechanics& mechanics);
    /// Raises a drive's fault, with its emergency. For a TGZ, `bit` is one of aDriveError.
    void injectFault(std::size_t position, std::size_t axis, unsigned bit);
    void setHardwareEnable(std::size_t position, std::size_t axis, bool isOn);
    /// A drive's inputs or a terminal's, from bit 0. Until this is called, a terminal's mirror its outputs.
    void setInputs(std::size_t position, std::uint32_t bits);
    std::uint32_t outputs(std::size_t position) const;
    /// An object of up to 8 bytes, as an SDO would read it, and as another tool would write it.
    std::int64_t object(std::size_t position, std::uint16_t index, std::uint8_t subIndex = 0) const;
    void setObject(std::size_t position, std::uint16_t index, std::uint8_t subIndex, std::int64_t value);
    /// The registers and the RAM of its slave controller.
    std::span<const std::uint8_t> memory(std::size_t position) const;
    /// What its system clock reads now, in nanoseconds.
    std::uint64_t systemTime(std::size_t position) const;
    /// The cycles in OP whose SYNC0 found no fresh outputs.
    std::uint64_t missedSyncs(std::size_t position) const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// A chain in this process, on a wire that a test can spoil. A reply is there as soon as its frame is sent.
class EthercatWire final : public ethercat::Wire {
public:
    enum class Mishap {
        LostOnTheWayOut,
        LostOnTheWayBack,
        Late,  ///< by kLateness
        Duplicated,
        Truncated,
        FollowedByForeign,  ///< another master's frame, with the same index and other data
    };
    static constexpr std::chrono::microseconds kLateness{2500};

    explicit EthercatWire(const std::vector<EthercatSlaveOptions>& slaves);
    ~EthercatWire() override;

    EthercatChain& chain();
    /// Befalls `count` frames, after `spared` others. Any thread may call it.
    void spoil(Mishap mishap, int count = 1, int spared = 0);

    bool send(std::span<const std::uint8_t> frame) override;
    std::span<const std::uint8_t> receive() override;
    bool isSimulated() const override { return true; }
    void letPass(Nanoseconds time) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk::sim
