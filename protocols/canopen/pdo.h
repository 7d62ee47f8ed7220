#pragma once

#include "protocols/canopen/identity.h"

namespace servodesk::canopen {

struct MappedObject {
    ObjectAddress address;
    std::size_t firstBit = 0;
    std::size_t bits = 0;

    bool operator==(const MappedObject&) const = default;
};

/// As the node has it in 0x1800 and 0x1A00 onwards.
struct TransmitPdo {
    int number = 1;
    std::uint16_t id = 0;
    bool isValid = false;  ///< switched on, with an 11-bit identifier
    int transmissionType = 255;
    Nanoseconds eventTimer{0};
    std::vector<MappedObject> objects;

    /// After how many SYNCs it comes; 0 if it does not come by them regularly.
    int syncsPerFrame() const {
        return transmissionType >= 1 && transmissionType <= 240 ? transmissionType : 0;
    }
    /// It comes whether or not its values change.
    bool isCyclic() const {
        return isValid && (syncsPerFrame() > 0 || (transmissionType >= 254 && eventTimer > Nanoseconds(0)));
    }
    /// Else the mapping is not the one that we read, and the frame must not be taken apart by it.
    bool fits(const CanFrame& frame) const;
    /// "on every SYNC"
    std::string describeTransmission() const;

    bool operator==(const TransmitPdo&) const = default;
};

/// From the entries of a mapping object.
std::vector<MappedObject> layOut(std::span<const std::uint32_t> entries);
/// The object's bits, from a frame that fits its PDO.
std::uint64_t bitsOf(const MappedObject& object, const CanFrame& frame);

/// All that the node has, valid or not. It only reads.
Task<Result<std::vector<TransmitPdo>>> readTransmitPdos(Transfer transfer);

/// As the node has it in 0x1400 and 0x1600 onwards.
struct ReceivePdo {
    int number = 1;
    std::uint16_t id = 0;
    /// Empty if the node does not tell.
    std::vector<MappedObject> objects;
};

/// Those that are switched on, with an identifier that is wanted. It only reads.
Task<Result<std::vector<ReceivePdo>>> readReceivePdos(Transfer transfer,
                                                      std::function<bool(std::uint16_t)> isWanted);

}  // namespace servodesk::canopen
