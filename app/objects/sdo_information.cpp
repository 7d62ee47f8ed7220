#include "app/objects/sdo_information.h"

#include <set>

namespace servodesk {
namespace {

/// Those below it describe data types.
constexpr std::uint16_t kFirstRealObject = 0x1000;
constexpr std::uint8_t kPlainVariable = 7;

canopen::EntryDescription entryOf(std::uint8_t subIndex, const ethercat::EntryInformation& told) {
    const bool isReadable = (told.access & 0x07U) != 0;
    const bool isWritable = (told.access & 0x38U) != 0;
    return {.subIndex = subIndex,
            .name = told.name,
            .dataType = told.dataType,
            .bits = told.bits,
            .access = !isWritable  ? canopen::Access::ReadOnly
                      : isReadable ? canopen::Access::ReadWrite
                                   : canopen::Access::WriteOnly,
            .fitsReceivePdo = (told.access & 0x40U) != 0,
            .fitsTransmitPdo = (told.access & 0x80U) != 0};
}

bool endsListing(const canopen::SdoError& failure) {
    return failure.error.isLinkFailure() && failure.error.cause != Cause::Damaged;
}

Task<canopen::SdoResult<canopen::ObjectDescription>> readObjectInformation(ethercat::Coe& coe,
                                                                           std::uint16_t index) {
    const canopen::SdoResult<ethercat::ObjectInformation> told = co_await coe.describeObject(index);
    if (!told) {
        co_return tl::unexpected(told.error());
    }
    canopen::ObjectDescription object{index, told->name, told->objectCode != kPlainVariable};
    for (unsigned number = 0; number <= (object.hasSubEntries ? told->highestSubIndex : 0U); ++number) {
        const auto subIndex = static_cast<std::uint8_t>(number);
        const canopen::SdoResult<ethercat::EntryInformation> entry =
            co_await coe.describeEntry(index, subIndex);
        if (!entry && endsListing(entry.error())) {
            co_return tl::unexpected(entry.error());
        }
        // A record's gaps and padding have no type.
        if (entry && entry->dataType != 0) {
            object.entries.push_back(entryOf(subIndex, *entry));
        }
    }
    co_return object;
}

}  // namespace

Task<canopen::SdoResult<std::optional<canopen::DeviceDescription>>> readSdoInformation(ethercat::Coe& coe) {
    const canopen::SdoResult<std::vector<std::uint16_t>> listed = co_await coe.listObjects();
    std::set<std::uint16_t> indices;
    if (listed) {
        indices.insert(listed->begin(), listed->end());
    }
    indices.erase(indices.begin(), indices.lower_bound(kFirstRealObject));
    canopen::DeviceDescription device;
    for (const std::uint16_t index : indices) {
        canopen::SdoResult<canopen::ObjectDescription> object = co_await readObjectInformation(coe, index);
        if (!object && endsListing(object.error())) {
            co_return tl::unexpected(object.error());
        }
        if (object && !object->entries.empty()) {
            device.objects.push_back(std::move(*object));
        }
    }
    co_return device.objects.empty() ? std::nullopt : std::optional(std::move(device));
}

}  // namespace servodesk
