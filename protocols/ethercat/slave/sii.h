#pragma once

#include "protocols/ethercat/slave/slave_description.h"

/// The content of a slave's EEPROM. Nothing here touches a slave.
namespace servodesk::ethercat {

/// The categories follow it.
constexpr std::size_t kSiiHeaderBytes = 0x80;
constexpr std::size_t kSiiIdentityAt = 0x10;
constexpr std::size_t kSiiIdentityBytes = 16;

struct SiiContent {
    SlaveDescription description;  ///< as much as could be made out
    std::string problem;           ///< if it is blank or damaged
    std::vector<std::uint16_t> categories;
    std::vector<std::string> strings;
    std::uint16_t mailboxProtocols = 0;
};

/// Takes any bytes.
SiiContent parseSii(std::span<const std::uint8_t> image);

/// Of the first 14 bytes.
std::uint8_t siiChecksum(std::span<const std::uint8_t> image);
/// Of the kSiiIdentityBytes.
SlaveIdentity siiIdentity(std::span<const std::uint8_t> bytes);
/// How far a walk through the categories may go, by the header.
std::size_t siiSize(std::span<const std::uint8_t> header);

struct SiiCategory {
    static constexpr std::size_t kHeaderBytes = 4;

    std::uint16_t type = 0;
    std::size_t bytes = 0;

    /// Of its header. Nothing at the end of the list.
    static std::optional<SiiCategory> from(std::span<const std::uint8_t> header);
    /// parseSii() looks inside it.
    bool isUsed() const;
};

}  // namespace servodesk::ethercat
