#pragma once

#include "motion_core/memory/incident.h"
#include "motion_core/servo/fieldbus.h"

namespace servodesk::core {

/// The handshakes of the SDO and Capture blocks. The bus does the work.
class DriveServices {
public:
    /// SDO.Status shows `sdoErrorCode` after a failure.
    DriveServices(Fieldbus& bus, std::int32_t sdoErrorCode) : bus_(bus), sdoErrorCode_(sdoErrorCode) {}

    void serveSdo(Station station, SdoRegisters& sdo) {
        if (sdo.control != SdoRegisters::Idle || sdo.status == kSdoBusy) [[unlikely]] {
            advanceSdo(station, sdo);
        }
    }

    /// After the cycle's WritePosition is known.
    Complaint serveCapture(std::size_t number, Memories& memories) {
        const bool isIdle = memories.servo[number].capture.control == CaptureRegisters::Idle;
        return isIdle && armedEdges_[number] == 0 ? Complaint{} : advanceCapture(number, memories);
    }

private:
    static constexpr std::int32_t kSdoBusy = 1;

    void advanceSdo(Station station, SdoRegisters& sdo);
    void finishSdo(SdoRegisters& sdo, const SdoReply& reply, bool isRead) const;
    Complaint advanceCapture(std::size_t number, Memories& memories);
    Complaint armCapture(std::size_t number, const CaptureRegisters& capture);

    Fieldbus& bus_;
    std::int32_t sdoErrorCode_;
    std::array<std::uint32_t, kServoCount> armedEdges_{};
    std::array<bool, kStationCount> isReading_{};
};

}  // namespace servodesk::core
