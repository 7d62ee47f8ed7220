#pragma once

#include <cstdint>
#include <string>
#include <vector>

/// An object dictionary as an EDS, a DCF, an ESI or the drive itself describes it.
namespace servodesk::canopen {

enum class Access { ReadOnly, WriteOnly, ReadWrite, Constant };

struct EntryDescription {
    std::uint8_t subIndex = 0;
    std::string name;
    std::uint16_t dataType = 0;  ///< CiA 301's number, as 7 for UNSIGNED32; 0 if it is not given
    std::size_t bits = 0;        ///< 0 if the length varies or is not given
    Access access = Access::ReadOnly;
    bool fitsReceivePdo = false;
    bool fitsTransmitPdo = false;
    // Empty if not given. A number is decimal or 0x..., and may end in "+$NODEID".
    std::string defaultValue;
    std::string lowLimit;
    std::string highLimit;
    std::string configuredValue;  ///< a DCF's
    std::string unit;
    std::string comment;
    bool refusesDownload = false;  ///< the file tells configuration tools not to write it
    std::vector<std::pair<std::int64_t, std::string>> namedCodes;
};

struct ObjectDescription {
    std::uint16_t index = 0;
    std::string name;
    /// Else it has one entry, at sub-index 0.
    bool hasSubEntries = false;
    std::vector<EntryDescription> entries;
};

struct DeviceDescription {
    std::string name;
    std::uint32_t vendor = 0;
    std::uint32_t product = 0;
    std::uint32_t revision = 0;
    int node = 0;  ///< that a DCF was made for, or 0
    /// By index.
    std::vector<ObjectDescription> objects;
};

}  // namespace servodesk::canopen
