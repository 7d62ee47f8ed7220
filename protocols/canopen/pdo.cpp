#include "protocols/canopen/pdo.h"

#include <map>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::canopen {
namespace {

constexpr int kMostPdos = 512;
/// Drives with several axes begin each one's PDOs at a multiple of this.
constexpr int kPdosPerAxis = 64;
constexpr std::uint32_t kOffOrExtended = 0xA000'0000;

bool isSwitchedOn(std::uint32_t cobId) {
    return (cobId & kOffOrExtended) == 0 && (cobId & 0x7FFU) != 0;
}

/// By each PDO's offset from the communication object `first`.
Task<Result<std::map<int, std::uint32_t>>> readCobIds(Transfer transfer, int first) {
    std::map<int, std::uint32_t> cobIds;
    for (int offset = 0; offset < kMostPdos; ++offset) {
        CO_TRY_VALUE(cobId, readNumberIfThere(transfer, {static_cast<std::uint16_t>(first + offset), 1}));
        if (cobId) {
            cobIds[offset] = *cobId;
        } else if (offset > 0 && offset % kPdosPerAxis == 0) {
            break;
        } else if (offset % kPdosPerAxis >= 8) {
            // The first few may have gaps.
            offset += kPdosPerAxis - 1 - offset % kPdosPerAxis;
        }
    }
    co_return cobIds;
}

Task<Result<std::vector<MappedObject>>> readMappedObjects(Transfer transfer, std::uint16_t mapping) {
    CO_TRY_VALUE(count, readNumberIfThere(transfer, {mapping, 0}));
    // Counts above 64 announce multiplexed PDOs.
    const std::uint32_t entryCount = (count.value_or(0) & 0xFFU) <= 64 ? count.value_or(0) & 0xFFU : 0;
    std::vector<std::uint32_t> entries;
    for (std::uint32_t subIndex = 1; subIndex <= entryCount; ++subIndex) {
        CO_TRY_VALUE(entry, readNumberIfThere(transfer, {mapping, static_cast<std::uint8_t>(subIndex)}));
        if (!entry) {
            entries.clear();
            break;
        }
        entries.push_back(*entry);
    }
    co_return layOut(entries);
}

Task<Result<TransmitPdo>> readPdoAfterId(Transfer transfer, int offset, std::uint32_t cobId) {
    const auto communication = static_cast<std::uint16_t>(0x1800 + offset);
    CO_TRY_VALUE(type, readNumberIfThere(transfer, {communication, 2}));
    CO_TRY_VALUE(timerMs, readNumberIfThere(transfer, {communication, 5}));
    CO_TRY_VALUE(objects, readMappedObjects(transfer, static_cast<std::uint16_t>(0x1A00 + offset)));
    co_return TransmitPdo{.number = offset + 1,
                          .id = static_cast<std::uint16_t>(cobId & 0x7FFU),
                          .isValid = isSwitchedOn(cobId),
                          .transmissionType = static_cast<int>(type.value_or(255) & 0xFFU),
                          .eventTimer = std::chrono::milliseconds(timerMs.value_or(0) & 0xFFFFU),
                          .objects = objects};
}

}  // namespace

bool TransmitPdo::fits(const CanFrame& frame) const {
    const std::size_t bits = objects.empty() ? 0 : objects.back().firstBit + objects.back().bits;
    // Some nodes pad every PDO to eight bytes.
    return !frame.remote && bits > 0 && bits <= 64 && (frame.length == (bits + 7) / 8 || frame.length == 8);
}

std::string TransmitPdo::describeTransmission() const {
    if (!isValid) {
        return Text::tr("off");
    }
    if (syncsPerFrame() > 0) {
        return syncsPerFrame() == 1 ? Text::tr("on every SYNC").arg()
                                    : Text::tr("every %1 SYNCs").arg(syncsPerFrame());
    }
    if (isCyclic()) {
        return Text::tr("on change, and every %1 ms").arg(formatRounded(toSeconds(eventTimer) * 1000, 0));
    }
    return transmissionType == 0     ? Text::tr("on SYNC after a change")
           : transmissionType >= 254 ? Text::tr("on change")
                                     : Text::tr("on request");
}

std::vector<MappedObject> layOut(std::span<const std::uint32_t> entries) {
    std::vector<MappedObject> objects;
    std::size_t firstBit = 0;
    for (const std::uint32_t entry : entries) {
        if (const std::size_t bits = entry & 0xFFU; bits > 0) {
            objects.push_back(
                {{static_cast<std::uint16_t>(entry >> 16U), static_cast<std::uint8_t>(entry >> 8U)},
                 firstBit,
                 bits});
            firstBit += bits;
        }
    }
    return objects;
}

std::uint64_t bitsOf(const MappedObject& object, const CanFrame& frame) {
    const std::uint64_t shifted = numberOf(frame.data) >> object.firstBit;
    return object.bits < 64 ? shifted & ((std::uint64_t{1} << object.bits) - 1) : shifted;
}

Task<Result<std::vector<TransmitPdo>>> readTransmitPdos(Transfer transfer) {
    CO_TRY_VALUE(cobIds, readCobIds(transfer, 0x1800));
    std::vector<TransmitPdo> pdos;
    for (const auto& entry : cobIds) {
        CO_TRY_VALUE(pdo, readPdoAfterId(transfer, entry.first, entry.second));
        pdos.push_back(pdo);
    }
    co_return pdos;
}

Task<Result<std::vector<ReceivePdo>>> readReceivePdos(Transfer transfer,
                                                      std::function<bool(std::uint16_t)> isWanted) {
    CO_TRY_VALUE(cobIds, readCobIds(transfer, 0x1400));
    std::vector<ReceivePdo> pdos;
    for (const auto& entry : cobIds) {
        const auto id = static_cast<std::uint16_t>(entry.second & 0x7FFU);
        if (isSwitchedOn(entry.second) && isWanted(id)) {
            CO_TRY_VALUE(objects,
                         readMappedObjects(transfer, static_cast<std::uint16_t>(0x1600 + entry.first)));
            pdos.push_back({entry.first + 1, id, objects});
        }
    }
    co_return pdos;
}

}  // namespace servodesk::canopen
