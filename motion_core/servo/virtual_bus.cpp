#include "motion_core/servo/virtual_bus.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::core {
namespace {

constexpr std::uint32_t kOperational = 8;
constexpr std::uint32_t kZeroPulseEdge = 0x10;
constexpr std::uint32_t kAllEdges = 0x1F;

// CiA 402's words for "operation enabled" and "ready to switch on".
constexpr std::uint32_t kEnableControlWord = 0x0F;
constexpr std::uint32_t kEnabledStatusWord = 0x27;
constexpr std::uint32_t kShutdownControlWord = 0x06;
constexpr std::uint32_t kReadyStatusWord = 0x21;

struct VirtualObject {
    std::uint16_t index;
    std::uint8_t bytes;
    std::int32_t value;
    std::int32_t* stored;  ///< null if it is read-only
};

std::int32_t lowBytes(std::int32_t value, std::uint8_t bytes) {
    return bytes == 4 ? value : value & ((1 << (8 * bytes)) - 1);
}

}  // namespace

void VirtualBus::switchOn(Memories& memories, ServoMask servos, std::size_t firstUnit) {
    memories_ = &memories;
    forEachServo(servos, [&](std::size_t number) { memories.servo[number].etherCatState = kOperational; });
    for (DioBlock& unit : std::span(memories.dio).subspan(firstUnit)) {
        unit.status = 1;
        unit.etherCatState = kOperational;
        unit.inBytes = unit.outBytes = sizeof unit.in;
        unit.aiCount = unit.aoCount = sizeof unit.ai / sizeof unit.ai[0];
    }
}

BusReport VirtualBus::exchange(Memories& memories, std::span<const double, kServoCount> setPoints,
                               Nanoseconds /*time*/) {
    exchangeVirtual(memories, setPoints, kAllServos, 0);
    return {};
}

[[gnu::hot]] void VirtualBus::exchangeVirtual(Memories& memories,
                                              std::span<const double, kServoCount> setPoints,
                                              ServoMask servos, std::size_t firstUnit) {
    if (memories_ == nullptr) {
        switchOn(memories, servos, firstUnit);
    }
    forEachServo(armed_,
                 [&](std::size_t number) { watchEdges(number, memories.servo[number], setPoints[number]); });
    forEachServo(servos, [&](std::size_t number) {
        ServoBlock& servo = memories.servo[number];
        const bool hasTorque = (servo.control & ServoBlock::NoTorque) == 0;
        servo.status = hasTorque ? ServoBlock::UnderTorque : ServoBlock::Ready;
        servo.controlWord = hasTorque ? kEnableControlWord : kShutdownControlWord;
        servo.statusWord = hasTorque ? kEnabledStatusWord : kReadyStatusWord;
        servo.digitalIn = servo.digitalOut;
        if (hasTorque) {
            servo.position = servo.extPosition = setPoints[number];
        }
    });
    for (DioBlock& unit : std::span(memories.dio).subspan(firstUnit)) {
        unit.in = unit.out;
        unit.ai = unit.ao;
    }
}

void VirtualBus::watchEdges(std::size_t number, const ServoBlock& servo, double position) {
    Axis& axis = axes_[number];
    position = (servo.control & ServoBlock::NoTorque) == 0 ? position : servo.position;
    for (std::uint32_t input = 0; input < 2; ++input) {
        const bool isHigh = (servo.digitalOut >> input & 1U) != 0;
        const bool wasHigh = (servo.digitalIn >> input & 1U) != 0;
        if (isHigh != wasHigh && (axis.armedEdges >> (2 * input + (isHigh ? 0 : 1)) & 1U) != 0) {
            axis.latch = {isHigh ? PositionLatch::Event::Rising : PositionLatch::Event::Falling, position,
                          position};
        }
    }
    if ((axis.armedEdges & kZeroPulseEdge) != 0) {
        // The first whole turn that it comes to.
        const double turns = servo.position / servo.resolution;
        const bool isForward = position > servo.position;
        const double pulse = (isForward ? std::floor(turns) + 1 : std::ceil(turns) - 1) * servo.resolution;
        if (isForward ? position >= pulse : position <= pulse) {
            axis.latch = {PositionLatch::Event::ZeroPulse, pulse, pulse};
        }
    }
    if (axis.latch) {
        armed_ &= ~maskOf(number);
    }
}

bool VirtualBus::armCapture(std::size_t servo, std::uint32_t edges) {
    const bool isKnown = edges <= kAllEdges;
    axes_[servo].armedEdges = edges;
    axes_[servo].latch.reset();
    armed_ = isKnown && edges != 0 ? armed_ | maskOf(servo) : armed_ & ~maskOf(servo);
    return isKnown;
}

std::optional<PositionLatch> VirtualBus::takeCapture(std::size_t servo) {
    return std::exchange(axes_[servo].latch, std::nullopt);
}

std::optional<SdoReply> VirtualBus::sdoReply(Station station) {
    if (station >= kServoCount) {
        return SdoReply{SdoReply::kNoObject};
    }
    const SdoRequest& request = requests_[station];
    const ServoBlock& servo = memories_->servo[station];
    Axis& axis = axes_[station];
    const std::array<VirtualObject, 6> objects{{
        {0x1000, 4, 0x00020192, nullptr},  // a CiA 402 servo drive
        {0x6041, 2, static_cast<std::int32_t>(servo.statusWord), nullptr},
        {0x6060, 1, axis.modeOfOperation, &axis.modeOfOperation},
        {0x6061, 1, axis.modeOfOperation, nullptr},
        {0x6064, 4, static_cast<std::int32_t>(std::llround(servo.position)), nullptr},
        {0x6072, 2, axis.maxTorque, &axis.maxTorque},
    }};
    const auto* object = std::ranges::find(objects, request.index, &VirtualObject::index);
    if (object == objects.end()) {
        return SdoReply{SdoReply::kNoObject};
    }
    if (request.subIndex != 0) {
        return SdoReply{SdoReply::kNoSubIndex};
    }
    if (request.written && object->stored == nullptr) {
        return SdoReply{SdoReply::kReadOnly};
    }
    if (request.written ? request.bytes != object->bytes : request.bytes < object->bytes) {
        return SdoReply{SdoReply::kWrongLength};
    }
    if (request.written) {
        *object->stored = lowBytes(*request.written, object->bytes);
    }
    return SdoReply{0, object->value};
}

}  // namespace servodesk::core
