#pragma once

#include <bit>
#include <cstring>
#include <optional>
#include <span>

#include "motion_core/memory/interpolator_block.h"
#include "motion_core/memory/system_blocks.h"

namespace servodesk::core {

static_assert(std::endian::native == std::endian::little, "the memories are little-endian");

constexpr std::size_t kServoCount = 64;
constexpr std::size_t kDioCount = 16;

/// A bit for each servo.
using ServoMask = std::uint64_t;
constexpr ServoMask kAllServos = ~ServoMask{0};
constexpr ServoMask maskOf(std::size_t servo) {
    return ServoMask{1} << servo;
}

/// Calls `visit` with the number of each servo in `mask`.
template <class Visit>
void forEachServo(ServoMask mask, const Visit& visit) {
    for (; mask != 0; mask &= mask - 1) {
        visit(static_cast<std::size_t>(std::countr_zero(mask)));
    }
}

/// The CAMMING4 devices. camming/device/block.h lays out the registers of one.
constexpr std::size_t kCammingCount = 8;
constexpr std::size_t kCammingBytes = 8192;
/// A bit for each, as maskOf() gives it.
using CammingMask = std::uint64_t;

/// An element of a cam table or an external table. TG Motion does not publish its type.
using CamElement = std::int32_t;

enum class Memory : std::uint8_t {
    System,
    Data,
    CamProfile,
    Servo,
    Dio,
    Guard,
    Timing,
    Camming,
    Interpolator
};

/// A double holds any value of each of these exactly.
enum class RegisterType : std::uint8_t { I16, U16, I32, U32, F64 };
std::size_t sizeOf(RegisterType type);
/// For an integer type, `value` is whole and within its range. A double holds anything.
bool holds(RegisterType type, double value);

std::size_t sizeOf(Memory memory);

struct Register {
    Memory memory = Memory::Data;
    std::uint32_t offset = 0;  ///< in bytes, from the start of the memory
    RegisterType type = RegisterType::I32;

    /// For both, `offset` is within the block.
    static Register ofServo(std::size_t servo, std::size_t offset, RegisterType type);
    static Register ofInterpolator(std::size_t number, std::size_t offset, RegisterType type);

    bool isInsideMemory() const { return offset + sizeOf(type) <= sizeOf(memory); }
    /// Whose block it is in, for the Servo and Guard memories.
    std::optional<std::size_t> servo() const;
    /// Likewise for the Camming memory.
    std::optional<std::size_t> camming() const;
    /// Likewise for the Interpolator memory.
    std::optional<std::size_t> interpolator() const;
    bool operator==(const Register&) const = default;
};

/// Large: keep it on the heap.
struct Memories {
    /// On one huge page where the system grants it, since a cycle touches every servo's page.
    static void* operator new(std::size_t bytes);
    static void operator delete(void* block);

    /// These two need a register that isInsideMemory(), and a value that its type holds().
    double read(Register where) const;
    void write(Register where, double value);

    alignas(64) std::array<ServoBlock, kServoCount> servo{};
    std::array<GuardBlock, kServoCount> guard{};
    std::array<DioBlock, kDioCount> dio{};
    SystemBlock system{};
    TimingBlock timing{};
    /// This and the next are mapped into a PLC's process, so they begin on a page.
    alignas(65536) std::array<std::byte, 524288> data{};
    std::array<std::byte, 1048576> camProfile{};
    alignas(64) std::array<std::byte, kCammingCount * kCammingBytes> camming{};
    std::array<InterpolatorBlock, kInterpolatorCount> interpolator{};
};

/// At any alignment.
template <class T>
T loadAt(const std::byte* place) {
    T value;
    std::memcpy(&value, place, sizeof value);
    return value;
}

template <class T>
void storeAt(std::byte* place, T value) {
    std::memcpy(place, &value, sizeof value);
}

}  // namespace servodesk::core
