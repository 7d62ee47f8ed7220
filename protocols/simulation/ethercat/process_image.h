#pragma once

#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/sync_managers.h"

namespace servodesk::sim::ecat {

/// Calls `visit(pdoIndex)` for each PDO that is assigned to a sync manager.
template <class Visit>
void forEachAssignedPdo(ObjectDictionary& objects, std::size_t syncManager, const Visit& visit) {
    const unsigned assignment = kAssignments + lowByte(syncManager);
    for (unsigned at = 1; at <= objects.at(assignment); ++at) {
        visit(lowWord(objects.at(assignment, at)));
    }
}

/// The objects that one sync manager carries, in their order.
class ProcessImage {
public:
    /// From the assignment and the mappings. False if an assigned PDO is missing or empty.
    bool resolve(ObjectDictionary& objects, std::size_t syncManager);
    std::size_t size() const { return (bits_ + 7) / 8; }

    /// Both leave alone a buffer of another size, which the master has just set up wrongly.
    void unpack(ByteView buffer) const;
    void pack(ByteSpan buffer) const;

private:
    struct Item {
        Entry* entry;
        std::size_t firstBit;
        std::size_t bits;
    };

    std::span<const Item> items() const { return std::span(items_).first(count_); }

    std::array<Item, 16> items_{};
    std::size_t count_ = 0;
    std::size_t bits_ = 0;
};

}  // namespace servodesk::sim::ecat
