#pragma once

#include <string_view>

#include "protocols/base/task.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/transports/can_bus.h"
#include "tests/fuzz/harness.h"

/// The targets for what comes over a wire. The first byte chooses the decoder, and the rest plays the other
/// side.
namespace servodesk::fuzz {

/// The replies to the TGA's serial and CAN ports, and to the TGZ's service port.
void feedTgaOrTgz(std::string_view bytes);
/// SLCAN, CANopen's frames, SDO transfers and PDOs.
void feedCan(std::string_view bytes);
/// The SII, frames, and the replies to a scan.
void feedEthercat(std::string_view bytes);
/// A CANopen node that answers and talks by itself, behind the whole client.
void feedCanopenNode(std::string_view bytes);
/// The demo's slaves behind the whole master, on a wire that changes their replies.
void feedNoisyBus(std::string_view bytes);
/// A slave's mail.
void feedCoe(std::string_view bytes);
/// The requests to each simulated drive.
void feedSimulator(std::string_view bytes);

/// The identifier with the remote flag in its top bit, the length, and eight bytes.
inline CanFrame takeCanFrame(Input& input) {
    const std::uint16_t id = input.word();
    CanFrame frame{static_cast<std::uint16_t>(id & 0x7FFU), id >= 0x8000,
                   static_cast<std::uint8_t>(input.byte() % 9)};
    std::ranges::copy(input.bytes(8), frame.data.begin());
    return frame;
}

template <class T>
T finish(VirtualScheduler& clock, Task<T> task) {
    require(clock.advanceUntil([&task] { return task.isDone(); }, std::chrono::minutes(10)),
            "a procedure ends");
    return std::move(task.result());
}

}  // namespace servodesk::fuzz
