#include "protocols/ethercat/drives/drive.h"

#include <memory_resource>

namespace servodesk::ethercat {
namespace {

std::pmr::memory_resource& drivePool() {
    static std::pmr::synchronized_pool_resource pool;
    return pool;
}

}  // namespace

void* Drive::operator new(std::size_t bytes) {  // NOLINT(misc-new-delete-overloads)
    return drivePool().allocate(bytes);
}

void Drive::operator delete(void* block, std::size_t bytes) {
    drivePool().deallocate(block, bytes);
}

std::uint64_t Field::read(std::span<const std::uint8_t> data) const {
    if (bit % 8 == 0 && bits == 16) {
        return load<std::uint16_t>(data, bit / 8);
    }
    if (bit % 8 == 0 && bits == 32) {
        return load<std::uint32_t>(data, bit / 8);
    }
    std::uint64_t value = 0;
    for (std::size_t at = 0; at < bits; ++at) {
        value |= (std::uint64_t{data[(bit + at) / 8]} >> (bit + at) % 8 & 1U) << at;
    }
    return value;
}

std::int64_t Field::readSigned(std::span<const std::uint8_t> data) const {
    return bits == 0 ? 0 : static_cast<std::int64_t>(read(data) << (64 - bits)) >> (64 - bits);
}

void Field::write(std::span<std::uint8_t> data, std::uint64_t value) const {
    if (bit % 8 == 0 && bits == 16) {
        store(data, bit / 8, static_cast<std::uint16_t>(value));
    } else if (bit % 8 == 0 && bits == 32) {
        store(data, bit / 8, static_cast<std::uint32_t>(value));
    } else {
        for (std::size_t at = 0; at < bits; ++at) {
            std::uint8_t& byte = data[(bit + at) / 8];
            const std::size_t place = (bit + at) % 8;
            byte = static_cast<std::uint8_t>((byte & ~(1U << place)) | (value >> at & 1U) << place);
        }
    }
}

Field fieldOf(const PdoEntries& entries, std::uint16_t index, std::uint8_t subIndex) {
    std::size_t bit = 0;
    for (const PdoEntry& entry : entries) {
        if (entry.index == index && entry.subIndex == subIndex && entry.bits <= 64) {
            return {bit, entry.bits};
        }
        bit += entry.bits;
    }
    return {};
}

std::size_t sizeOf(const PdoEntries& entries) {
    std::size_t bits = 0;
    for (const PdoEntry& entry : entries) {
        bits += entry.bits;
    }
    return (bits + 7) / 8;
}

}  // namespace servodesk::ethercat
