#include "protocols/simulation/ethercat/object_dictionary.h"

#include <algorithm>

namespace servodesk::sim::ecat {

std::size_t Entry::bits() const {
    switch (type) {
        case DataType::Bit: return 1;
        case DataType::I8:
        case DataType::U8: return 8;
        case DataType::I16:
        case DataType::U16: return 16;
        case DataType::I32:
        case DataType::U32: return 32;
        case DataType::I64: return 64;
        default: return 8 * bytes.size();
    }
}

std::int64_t Entry::fitted(std::int64_t raw) const {
    switch (type) {
        case DataType::Bit: return raw & 1;
        case DataType::I8: return static_cast<std::int8_t>(raw);
        case DataType::U8: return raw & 0xFF;
        case DataType::I16: return static_cast<std::int16_t>(raw);
        case DataType::U16: return raw & 0xFFFF;
        case DataType::I32: return static_cast<std::int32_t>(raw);
        case DataType::U32: return raw & 0xFFFF'FFFF;
        default: return raw;
    }
}

ByteView Entry::content() const {
    return bytes.empty() ? ByteView(reinterpret_cast<const std::uint8_t*>(&value), size()) : ByteView(bytes);
}

Entry& ObjectDictionary::add(const ObjectSpec& spec) {
    return entries_[unsigned{spec.index} << 8U | spec.subIndex] = {spec, spec.initial, spec.initial};
}

void ObjectDictionary::add(std::span<const ObjectSpec> specs, unsigned indexOffset) {
    for (ObjectSpec spec : specs) {
        spec.index = lowWord(spec.index + indexOffset);
        add(spec);
    }
}

void ObjectDictionary::addList(const ObjectSpec& spec, std::span<const std::uint32_t> values,
                               std::size_t capacity) {
    capacity = std::max(capacity, values.size());
    add({spec.index, 0, spec.name, DataType::U8, spec.access, std::ssize(values), 0,
         static_cast<std::int64_t>(capacity)});
    for (std::size_t at = 0; at < capacity; ++at) {
        add({spec.index, lowByte(at + 1), spec.name, spec.type, spec.access,
             at < values.size() ? values[at] : 0});
    }
}

Entry* ObjectDictionary::find(unsigned index, unsigned subIndex) {
    const auto found = entries_.find(index << 8U | subIndex);
    return found == entries_.end() ? nullptr : &found->second;
}

void ObjectDictionary::storeSettings() {
    for (auto& [key, entry] : entries_) {
        if (entry.access == Access::Setting) {
            entry.stored = entry.value;
        }
    }
}

void ObjectDictionary::forgetStored() {
    for (auto& [key, entry] : entries_) {
        entry.stored = entry.initial;
    }
}

void ObjectDictionary::loadStored() {
    for (auto& [key, entry] : entries_) {
        entry.value = entry.stored;
        if (entry.isWritable()) {
            std::ranges::fill(entry.bytes, 0);
        }
    }
}

}  // namespace servodesk::sim::ecat
