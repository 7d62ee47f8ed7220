#pragma once

#include <optional>

#include "protocols/canopen/codes.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

/// The frames of CiA 301, with the identifiers of its predefined connection set.
namespace servodesk::canopen {

constexpr int kHighestNode = 127;
constexpr std::uint16_t kSyncId = 0x080;
// A node's own identifiers are these plus its number.
constexpr std::uint16_t kEmergencyBase = 0x080;
constexpr std::uint16_t kSdoReplyBase = 0x580;
constexpr std::uint16_t kSdoRequestBase = 0x600;
constexpr std::uint16_t kHeartbeatBase = 0x700;

constexpr std::uint16_t idOf(std::uint16_t base, int node) {
    return static_cast<std::uint16_t>(base + node);
}
/// The node whose identifier of that kind the frame has.
std::optional<int> nodeOf(const CanFrame& frame, std::uint16_t base);

struct ObjectAddress {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;

    auto operator<=>(const ObjectAddress&) const = default;
};
/// "0x6064.0", as a raw address is typed.
std::string nameOf(const ObjectAddress& address);

/// Of up to eight bytes, the lowest first.
std::uint64_t numberOf(std::span<const std::uint8_t> bytes);
Bytes bytesOfNumber(std::uint64_t number, std::size_t count);

enum class NmtCommand : std::uint8_t {
    Start = 0x01,
    Stop = 0x02,
    PreOperational = 0x80,
    ResetNode = 0x81,
    ResetCommunication = 0x82,
};
enum class NmtState : std::uint8_t {
    BootUp = 0x00,
    Stopped = 0x04,
    Operational = 0x05,
    PreOperational = 0x7F
};
std::string nameOf(NmtCommand command);
std::string nameOf(NmtState state);

struct NmtOrder {
    NmtCommand command = NmtCommand::Start;
    int node = 0;  ///< 0 means all
};
CanFrame encodeNmt(const NmtOrder& order);
std::optional<NmtOrder> decodeNmt(const CanFrame& frame);

struct Heartbeat {
    int node = 0;
    NmtState state = NmtState::BootUp;
};
CanFrame encodeHeartbeat(const Heartbeat& heartbeat);
/// Also takes a boot-up, and the answer to another master's node guarding.
std::optional<Heartbeat> decodeHeartbeat(const CanFrame& frame);

/// Whatever its identifier, which 0x1014 may have changed.
std::optional<Emergency> decodeEmergency(const CanFrame& frame);

/// "601  40 00 10 00 00 00 00 00"
std::string formatFrame(const CanFrame& frame);
/// For the traffic log.
std::string describeFrame(const CanFrame& frame);

/// How long the longest frame holds the bus, with its stuff bits.
constexpr Nanoseconds frameTime(int bitrate) {
    return Nanoseconds(std::int64_t{135} * 1'000'000'000 / bitrate);
}

}  // namespace servodesk::canopen
