#include "protocols/simulation/ethercat/process_image.h"

namespace servodesk::sim::ecat {

bool ProcessImage::resolve(ObjectDictionary& objects, std::size_t syncManager) {
    count_ = bits_ = 0;
    bool isValid = true;
    forEachAssignedPdo(objects, syncManager, [&](unsigned pdo) {
        const Entry* count = objects.find(pdo);
        isValid = isValid && count != nullptr && count->value != 0;
        for (unsigned at = 1; isValid && at <= count->value; ++at) {
            const std::int64_t mapping = objects.at(pdo, at);
            // Padding has no object.
            if (Entry* entry = objects.find(lowWord(mapping >> 16), lowByte(mapping >> 8))) {
                items_.at(count_++) = {entry, bits_, entry->bits()};
            }
            bits_ += lowByte(mapping);
        }
    });
    return isValid;
}

void ProcessImage::unpack(ByteView buffer) const {
    if (buffer.size() != size()) {
        return;
    }
    for (const Item& item : items()) {
        std::array<std::uint8_t, 8> bytes{};
        copyBits(buffer, item.firstBit, bytes, 0, item.bits);
        item.entry->value = item.entry->fitted(load<std::int64_t>(bytes));
    }
}

void ProcessImage::pack(ByteSpan buffer) const {
    if (buffer.size() != size()) {
        return;
    }
    for (const Item& item : items()) {
        copyBits(item.entry->content(), 0, buffer, item.firstBit, item.bits);
    }
}

}  // namespace servodesk::sim::ecat
