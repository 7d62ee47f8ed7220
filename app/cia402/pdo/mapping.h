#pragma once

#include "app/cia402/profile/objects.h"

/// A drive's PDOs as the mapping editor sees them, and the rules that they must keep.
namespace servodesk::cia402 {

constexpr int kCanPdoBits = 64;

struct MappedObject {
    Object place;
    int bits = 0;

    static MappedObject fromWord(std::int64_t word);
    std::int64_t word() const;
    /// Padding, or one of CiA 301's dummy types.
    bool isGap() const { return place.index < 0x20; }

    bool operator==(const MappedObject&) const = default;
};

struct Pdo {
    std::uint16_t index = 0;  ///< of its mapping, as 0x1A00
    std::vector<MappedObject> entries;
    bool isFixed = false;
    /// False for a fixed mapping that the drive does not let us read.
    bool areEntriesKnown = true;
    std::size_t mostEntries = 8;
    /// Valid on CAN; assigned to its sync manager on EtherCAT.
    bool isOn = false;

    // On CAN.
    std::int64_t cobId = 0;  ///< without the bit that makes it invalid
    std::int64_t transmissionType = 255;
    std::optional<std::int64_t> inhibitTime100Us;
    std::optional<std::int64_t> eventTimeMs;

    bool isReceive() const { return index < 0x1800; }
    int bits() const;
    /// The identifier alone.
    std::int64_t canId() const { return cobId & 0x1FFF'FFFF; }
    /// "TPDO 1" on CAN, "TxPDO 0x1A00" on EtherCAT.
    std::string name(bool isOnCan) const;
    bool operator==(const Pdo&) const = default;
};

struct PdoMapping {
    bool isOnCan = true;
    bool isTgz = false;
    int node = 0;
    /// Receive PDOs first. On EtherCAT the assigned ones of each direction are in the order of assignment.
    std::vector<Pdo> pdos;

    const Pdo* find(std::uint16_t index) const;
    /// What 0x1C12 or 0x1C13 lists.
    std::vector<std::uint16_t> assignment(bool isReceive) const;
    bool operator==(const PdoMapping&) const = default;
};

struct Finding {
    std::uint16_t pdo = 0;
    /// It keeps the mapping from being applied.
    bool isError = true;
    std::string text;
};

/// What is wrong with the PDOs that differ from `before`, errors first.
std::vector<Finding> checkMapping(const PdoMapping& mapping, const PdoMapping& before,
                                  const Dictionary& dictionary);

/// Absent for a parameter that is no whole object of a fixed length.
std::optional<MappedObject> mappedObjectOf(const Parameter& parameter);
std::vector<ParameterRef> mappableObjects(const Dictionary& dictionary, bool isReceive);
std::string labelOf(const MappedObject& entry, const Dictionary& dictionary);
/// "Sent at every SYNC."
std::string describeTransmission(std::int64_t type, bool isReceive);

}  // namespace servodesk::cia402
