#pragma once

#include <optional>

#include "protocols/simulation/ethercat/device.h"
#include "protocols/transports/byte_stream.h"

namespace servodesk::sim {

/// Carries out a datagram of the TGZ's service protocol, all at one instant. One that is cut short, or that
/// is or would be answered by more than 1472 bytes, does nothing and gets no reply.
std::optional<Bytes> answerTgzDatagram(ecat::Device& drive, ecat::ByteView request);

}  // namespace servodesk::sim
