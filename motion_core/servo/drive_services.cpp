#include "motion_core/servo/drive_services.h"

#include <utility>

namespace servodesk::core {
namespace {

/// The abort code for a request that no drive needs to see, or 0.
std::uint32_t sdoRefusal(const SdoRegisters& sdo) {
    if (sdo.control > SdoRegisters::Read) {
        return SdoReply::kUnknownCommand;
    }
    if (sdo.index > 0xFFFF) {
        return SdoReply::kNoObject;
    }
    if (sdo.subIndex > 0xFF) {
        return SdoReply::kNoSubIndex;
    }
    if (sdo.numberByte < 1 || sdo.numberByte > 4) {
        return SdoReply::kWrongLength;
    }
    // Signed or unsigned, a value must not lose its upper bytes on the way.
    const std::int64_t span = std::int64_t{1} << (8 * sdo.numberByte);
    const bool fits = sdo.data >= -span / 2 && sdo.data < span;
    return sdo.control == SdoRegisters::Write && !fits ? SdoReply::kWrongLength : 0;
}

void storeLatch(const PositionLatch& latch, CaptureRegisters& capture) {
    switch (latch.event) {
        case PositionLatch::Event::Rising:
            capture.pPosition = latch.position;
            capture.pExtPosition = latch.extPosition;
            break;
        case PositionLatch::Event::Falling:
            capture.nPosition = latch.position;
            capture.nExtPosition = latch.extPosition;
            break;
        case PositionLatch::Event::ZeroPulse: capture.zeroPosition = latch.position; break;
    }
}

}  // namespace

void DriveServices::advanceSdo(Station station, SdoRegisters& sdo) {
    if (sdo.status == kSdoBusy) {
        if (const std::optional<SdoReply> reply = bus_.sdoReply(station)) {
            finishSdo(sdo, *reply, isReading_[station]);
        }
    } else if (const std::uint32_t abortCode = sdoRefusal(sdo); abortCode != 0) {
        finishSdo(sdo, {abortCode}, false);
    } else {
        isReading_[station] = sdo.control == SdoRegisters::Read;
        sdo.status = kSdoBusy;
        bus_.beginSdo(station,
                      {static_cast<std::uint16_t>(sdo.index), static_cast<std::uint8_t>(sdo.subIndex),
                       static_cast<std::uint8_t>(sdo.numberByte),
                       isReading_[station] ? std::nullopt : std::optional(sdo.data)});
    }
}

void DriveServices::finishSdo(SdoRegisters& sdo, const SdoReply& reply, bool isRead) const {
    sdo.control = SdoRegisters::Idle;
    sdo.status = reply.abortCode == 0 ? 0 : sdoErrorCode_;
    if (reply.abortCode != 0) {
        sdo.data = static_cast<std::int32_t>(reply.abortCode);
    } else if (isRead) {
        sdo.data = reply.data;
    }
}

Complaint DriveServices::armCapture(std::size_t number, const CaptureRegisters& capture) {
    if (capture.control > CaptureRegisters::AtOnce) {
        return {Problem::UnknownCode, offsetof(ServoBlock, capture.control),
                static_cast<double>(capture.control)};
    }
    if (capture.control != CaptureRegisters::Idle &&
        capture.offset + sizeof(double) > sizeof(Memories::data)) {
        return {Problem::OutsideMemory, offsetof(ServoBlock, capture.offset),
                static_cast<double>(capture.offset), sizeof(Memories::data)};
    }
    const bool waitsForInput = capture.control == CaptureRegisters::OnInput;
    const std::uint32_t edges = waitsForInput ? capture.typExtCapture : 0;
    const bool isAsWanted =
        std::exchange(armedEdges_[number], edges) == edges || bus_.armCapture(number, edges);
    if (waitsForInput && (edges == 0 || !isAsWanted)) {
        return {Problem::CaptureUnsupported, offsetof(ServoBlock, capture.typExtCapture),
                static_cast<double>(edges)};
    }
    return {};
}

Complaint DriveServices::advanceCapture(std::size_t number, Memories& memories) {
    ServoBlock& servo = memories.servo[number];
    CaptureRegisters& capture = servo.capture;
    if (const Complaint complaint = armCapture(number, capture)) {
        capture.control = CaptureRegisters::Idle;
        return complaint;
    }
    if (capture.control == CaptureRegisters::OnInput) {
        const std::optional<PositionLatch> latch = bus_.takeCapture(number);
        if (!latch) {
            return {};
        }
        armedEdges_[number] = 0;
        storeLatch(*latch, capture);
    }
    if (std::exchange(capture.control, CaptureRegisters::Idle) != CaptureRegisters::Idle) {
        capture.writePosition = servo.writePosition;
        capture.iData = loadAt<std::int32_t>(&memories.data[capture.offset]);
        capture.dData = loadAt<double>(&memories.data[capture.offset]);
    }
    return {};
}

}  // namespace servodesk::core
