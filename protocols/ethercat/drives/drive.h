#pragma once

#include <limits>
#include <memory>

#include "motion_core/memory/memories.h"
#include "protocols/ethercat/slave/slave_description.h"

/// One axis's share of a slave's process data. The cycle calls these, so they never allocate.
namespace servodesk::ethercat {

/// A value's place in a slave's outputs or inputs.
struct Field {
    std::size_t bit = 0;
    std::size_t bits = 0;  ///< 0 if it is not mapped; 64 at most

    explicit operator bool() const { return bits != 0; }
    /// 0 if it is not mapped.
    std::uint64_t read(std::span<const std::uint8_t> data) const;
    std::int64_t readSigned(std::span<const std::uint8_t> data) const;
    void write(std::span<std::uint8_t> data, std::uint64_t value) const;
};

/// The entries of one direction, in the order of the process data.
using PdoEntries = std::vector<PdoEntry>;
Field fieldOf(const PdoEntries& entries, std::uint16_t index, std::uint8_t subIndex = 0);
std::size_t sizeOf(const PdoEntries& entries);

struct DriveState {
    double position = 0;  ///< in increments
    bool hasTorque = false;
    bool hasFault = false;
    /// It has left the master's command, and holds the shaft by itself, as at a limit switch.
    bool isInQuickStop = false;
    bool isBraking = false;  ///< in a quick stop or after a fault, and not at rest yet
};

struct DriveOrder {
    double setPoint = 0;  ///< in increments; the actual position while there is no torque
    bool wantsTorque = false;
    bool resetsFault = false;
    double speedLimit =
        std::numeric_limits<double>::infinity();  ///< in increments a second, for a drive that gets speeds
};

class Drive {
public:
    Drive() = default;
    virtual ~Drive() = default;
    Drive(const Drive&) = delete;
    Drive& operator=(const Drive&) = delete;

    /// From one pool: spread over the heap, each would cost the cycle a page walk.
    static void* operator new(
        std::size_t bytes);  // NOLINT(misc-new-delete-overloads): the pool needs the size
    static void operator delete(void* block, std::size_t bytes);

    /// Also fills in StatusWord, DigitalIn and the other registers that it has, but not Position or Status.
    virtual DriveState read(std::span<const std::uint8_t> inputs, core::ServoBlock& servo) = 0;
    virtual void write(std::span<std::uint8_t> outputs, const DriveOrder& order, core::ServoBlock& servo) = 0;

    /// False if the drive gets a speed or a torque, so that the guard's check of set-points does not bind it.
    virtual bool takesPositions() const { return true; }
    virtual bool takesTorque() const { return false; }
    virtual bool hasInputs() const = 0;
    /// In increments, of a count that it latched not long ago.
    virtual double positionOf(std::int32_t count) const { return count; }
};

/// A 32-bit counter that wraps, as one that does not.
class Unwrapper {
public:
    std::int64_t nearest(std::uint32_t count) const {
        return value_ + static_cast<std::int32_t>(count - static_cast<std::uint32_t>(value_));
    }
    std::int64_t follow(std::uint32_t count) { return value_ = nearest(count); }

private:
    std::int64_t value_ = 0;
};

}  // namespace servodesk::ethercat
