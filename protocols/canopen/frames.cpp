#include "protocols/canopen/frames.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "protocols/canopen/sdo_transfer.h"

namespace servodesk::canopen {

std::optional<int> nodeOf(const CanFrame& frame, std::uint16_t base) {
    const int node = frame.id - base;
    return !frame.remote && node >= 1 && node <= kHighestNode ? std::optional(node) : std::nullopt;
}

std::string nameOf(const ObjectAddress& address) {
    return formatHex(address.index, 4) + "." + formatHex(address.subIndex, 1).substr(2);
}

std::uint64_t numberOf(std::span<const std::uint8_t> bytes) {
    std::uint64_t number = 0;
    for (std::size_t at = 0; at < std::min(bytes.size(), sizeof(number)); ++at) {
        number |= std::uint64_t{bytes[at]} << (8 * at);
    }
    return number;
}

Bytes bytesOfNumber(std::uint64_t number, std::size_t count) {
    Bytes bytes(count);
    for (std::uint8_t& byte : bytes) {
        byte = static_cast<std::uint8_t>(number);
        number >>= 8U;
    }
    return bytes;
}

std::string nameOf(NmtCommand command) {
    switch (command) {
        case NmtCommand::Start: return Text::tr("start");
        case NmtCommand::Stop: return Text::tr("stop");
        case NmtCommand::PreOperational: return Text::tr("enter pre-operational");
        case NmtCommand::ResetNode: return Text::tr("reset node");
        case NmtCommand::ResetCommunication: return Text::tr("reset communication");
    }
    return {};
}

std::string nameOf(NmtState state) {
    switch (state) {
        case NmtState::BootUp: return Text::tr("Booting");
        case NmtState::Stopped: return Text::tr("Stopped");
        case NmtState::Operational: return Text::tr("Operational");
        case NmtState::PreOperational: return Text::tr("Pre-operational");
    }
    return {};
}

CanFrame encodeNmt(const NmtOrder& order) {
    return {.id = 0,
            .length = 2,
            .data = {static_cast<std::uint8_t>(order.command), static_cast<std::uint8_t>(order.node)}};
}

std::optional<NmtOrder> decodeNmt(const CanFrame& frame) {
    const std::uint8_t code = frame.data[0];
    const bool isCommand = code == 0x01 || code == 0x02 || (code >= 0x80 && code <= 0x82);
    if (frame.id != 0 || frame.remote || frame.length < 2 || !isCommand) {
        return std::nullopt;
    }
    return NmtOrder{static_cast<NmtCommand>(code), frame.data[1]};
}

CanFrame encodeHeartbeat(const Heartbeat& heartbeat) {
    return {.id = idOf(kHeartbeatBase, heartbeat.node),
            .length = 1,
            .data = {static_cast<std::uint8_t>(heartbeat.state)}};
}

std::optional<Heartbeat> decodeHeartbeat(const CanFrame& frame) {
    const std::optional<int> node = nodeOf(frame, kHeartbeatBase);
    // Node guarding toggles the top bit, and a boot-up has it clear.
    const int code = frame.data[0] & 0x7F;
    const bool isState = frame.data[0] == 0 || code == 0x04 || code == 0x05 || code == 0x7F;
    if (!node || frame.length < 1 || !isState) {
        return std::nullopt;
    }
    return Heartbeat{*node, static_cast<NmtState>(code)};
}

std::optional<Emergency> decodeEmergency(const CanFrame& frame) {
    if (frame.remote || frame.length < 3) {
        return std::nullopt;
    }
    Emergency emergency{static_cast<std::uint16_t>(numberOf(std::span(frame.data).first(2))), frame.data[2]};
    for (std::size_t at = 3; at < std::min<std::size_t>(frame.length, frame.data.size()); ++at) {
        emergency.data[at - 3] = frame.data[at];
    }
    return emergency;
}

std::string formatFrame(const CanFrame& frame) {
    return formatHex(frame.id, 3).substr(2) + "  " +
           (frame.remote ? "R" : formatBytes(std::span(frame.data).first(frame.length)));
}

std::string describeFrame(const CanFrame& frame) {
    if (const std::optional<NmtOrder> order = decodeNmt(frame)) {
        return order->node == 0 ? Text::tr("NMT to all nodes: %1").arg(nameOf(order->command))
                                : Text::tr("NMT to node %1: %2").arg(order->node, nameOf(order->command));
    }
    if (const std::optional<Heartbeat> beat = decodeHeartbeat(frame)) {
        return beat->state == NmtState::BootUp
                   ? Text::tr("node %1: boot-up").arg(beat->node)
                   : Text::tr("node %1: heartbeat, %2").arg(beat->node, nameOf(beat->state));
    }
    if (const std::optional<int> node = nodeOf(frame, kEmergencyBase); node && decodeEmergency(frame)) {
        return Text::tr("node %1: emergency %2").arg(*node, describe(*decodeEmergency(frame)));
    }
    for (const std::uint16_t base : {kSdoRequestBase, kSdoReplyBase}) {
        if (const std::optional<int> node = nodeOf(frame, base)) {
            return Text::tr("node %1: %2").arg(*node, describeSdo(frame));
        }
    }
    if (frame.id > 0x180 && frame.id < kSdoReplyBase && !frame.remote) {
        return "PDO";
    }
    return frame.id == kSyncId ? "SYNC" : "";
}

}  // namespace servodesk::canopen
