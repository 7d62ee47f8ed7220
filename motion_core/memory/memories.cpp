#include "motion_core/memory/memories.h"

#include <cmath>
#include <limits>
#include <new>

#include <sys/mman.h>

namespace servodesk::core {
namespace {

constexpr std::size_t kHugePageBytes = std::size_t{2} << 20U;
static_assert(sizeof(Memories) <= kHugePageBytes);

struct MemoryPlace {
    std::size_t start;
    std::size_t bytes;
};

/// In the order of Memory.
constexpr std::array<MemoryPlace, 9> kMemoryPlaces{{
    {offsetof(Memories, system), sizeof(Memories::system)},
    {offsetof(Memories, data), sizeof(Memories::data)},
    {offsetof(Memories, camProfile), sizeof(Memories::camProfile)},
    {offsetof(Memories, servo), sizeof(Memories::servo)},
    {offsetof(Memories, dio), sizeof(Memories::dio)},
    {offsetof(Memories, guard), sizeof(Memories::guard)},
    {offsetof(Memories, timing), sizeof(Memories::timing)},
    {offsetof(Memories, camming), sizeof(Memories::camming)},
    {offsetof(Memories, interpolator), sizeof(Memories::interpolator)},
}};

std::size_t placeOf(Register where) {
    return kMemoryPlaces[static_cast<std::size_t>(where.memory)].start + where.offset;
}

/// Calls `use` with a zero of the type.
template <class Use>
auto withType(RegisterType type, const Use& use) {
    switch (type) {
        case RegisterType::I16: return use(std::int16_t{});
        case RegisterType::U16: return use(std::uint16_t{});
        case RegisterType::I32: return use(std::int32_t{});
        case RegisterType::U32: return use(std::uint32_t{});
        case RegisterType::F64: break;
    }
    return use(double{});
}

}  // namespace

std::size_t sizeOf(RegisterType type) {
    return withType(type, [](auto zero) { return sizeof zero; });
}

bool holds(RegisterType type, double value) {
    return withType(type, [value]<class T>(T) {
        using Range = std::numeric_limits<T>;
        return !Range::is_integer ||
               (value >= Range::lowest() && value <= Range::max() && value == std::floor(value));
    });
}

std::size_t sizeOf(Memory memory) {
    return kMemoryPlaces[static_cast<std::size_t>(memory)].bytes;
}

Register Register::ofServo(std::size_t servo, std::size_t offset, RegisterType type) {
    return {Memory::Servo, static_cast<std::uint32_t>(servo * sizeof(ServoBlock) + offset), type};
}

Register Register::ofInterpolator(std::size_t number, std::size_t offset, RegisterType type) {
    return {Memory::Interpolator, static_cast<std::uint32_t>(number * sizeof(InterpolatorBlock) + offset),
            type};
}

std::optional<std::size_t> Register::servo() const {
    if (memory == Memory::Servo) {
        return offset / sizeof(ServoBlock);
    }
    return memory == Memory::Guard ? std::optional(offset / sizeof(GuardBlock)) : std::nullopt;
}

std::optional<std::size_t> Register::camming() const {
    return memory == Memory::Camming ? std::optional(offset / kCammingBytes) : std::nullopt;
}

std::optional<std::size_t> Register::interpolator() const {
    return memory == Memory::Interpolator ? std::optional(offset / sizeof(InterpolatorBlock)) : std::nullopt;
}

void* Memories::operator new(std::size_t /*bytes*/) {
    void* block = ::operator new(kHugePageBytes, std::align_val_t{kHugePageBytes});
    madvise(block, kHugePageBytes, MADV_HUGEPAGE);
    return block;
}

void Memories::operator delete(void* block) {
    ::operator delete(block, std::align_val_t{kHugePageBytes});
}

double Memories::read(Register where) const {
    const std::byte* place = reinterpret_cast<const std::byte*>(this) + placeOf(where);
    return withType(where.type, [place]<class T>(T) { return static_cast<double>(loadAt<T>(place)); });
}

void Memories::write(Register where, double value) {
    std::byte* place = reinterpret_cast<std::byte*>(this) + placeOf(where);
    withType(where.type, [place, value]<class T>(T) { storeAt(place, static_cast<T>(value)); });
}

}  // namespace servodesk::core
