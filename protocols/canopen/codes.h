#pragma once

#include <array>
#include <cstdint>

#include "protocols/base/result.h"

/// The abort and emergency codes that CAN and CoE have in common.
namespace servodesk::canopen {

constexpr std::uint32_t kAbortToggle = 0x05030000;
constexpr std::uint32_t kAbortTimeout = 0x05040000;
constexpr std::uint32_t kAbortOutOfMemory = 0x05040005;
constexpr std::uint32_t kAbortNoObject = 0x06020000;
constexpr std::uint32_t kAbortWrongLength = 0x06070010;
constexpr std::uint32_t kAbortNoSubIndex = 0x06090011;
constexpr std::uint32_t kAbortGeneral = 0x08000000;
constexpr std::uint32_t kAbortWrongState = 0x08000022;

struct Emergency {
    std::uint16_t code = 0;
    std::uint8_t errorRegister = 0;
    std::array<std::uint8_t, 5> data{};

    /// It says that an error is gone.
    bool isReset() const { return code < 0x0100; }
};

/// In words, by CiA 301 and 402.
std::string describe(const Emergency& emergency);
std::string describeAbort(std::uint32_t abortCode);
/// The bits of 0x1001 that are set, or empty.
std::string describeErrorRegister(std::uint8_t errorRegister);

struct SdoError {
    Error error;                  ///< names the device and the object; Cause::Rejected for an abort
    std::uint32_t abortCode = 0;  ///< 0 unless the device aborted
};

template <class T = void>
using SdoResult = tl::expected<T, SdoError>;

}  // namespace servodesk::canopen
