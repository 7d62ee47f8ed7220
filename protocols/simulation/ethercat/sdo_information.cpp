#include "protocols/simulation/ethercat/sdo_information.h"

#include <algorithm>

namespace servodesk::sim::ecat {
namespace {

constexpr std::size_t kInformationHeader = 6;
constexpr std::uint16_t kListTypes = 5;

/// The lists are: all objects, those for RxPDOs, those for TxPDOs, those to back up, and settings.
bool isInList(const Entry& entry, std::uint16_t listType) {
    constexpr Access kListed[] = {Access::Output, Access::Input, Access::Setting, Access::Setting};
    return listType == 1 || entry.access == kListed[listType - 2];
}

template <class Visit>
void forEachListed(ObjectDictionary& objects, std::uint16_t listType, const Visit& visit) {
    std::uint16_t last = 0;
    for (const Entry& entry : objects.entries()) {
        if (entry.index != last && isInList(entry, listType)) {
            last = entry.index;
            visit(last);
        }
    }
}

/// Read and write in PRE-OP, SAFE-OP and OP, RxPDO, TxPDO, backup and setting.
std::uint16_t accessBitsOf(Access access) {
    switch (access) {
        case Access::Setting: return 0x033F;
        case Access::Command: return 0x003F;
        case Access::Layout: return 0x000F;
        case Access::Input: return 0x0087;
        case Access::Output: return 0x007F;
        default: return 0x0007;
    }
}

}  // namespace

template <class... Values>
void SdoInformation::put(Values... values) {
    ((store(answer_, size_, values), size_ += sizeof values), ...);
}

void SdoInformation::putName(std::string_view name) {
    std::ranges::copy(name, &answer_[size_]);
    size_ += name.size();
}

void SdoInformation::take(ByteView request) {
    reset();
    const unsigned opcode = request[2] & 0x7FU;
    const auto subject = load<std::uint16_t>(request, kInformationHeader);
    opcode_ = lowByte(opcode + 1);
    if (opcode == 1 && subject <= kListTypes) {
        listObjects(subject);
    } else if (opcode == 3) {
        describeObject(subject);
    } else if (opcode == 5 && request.size() > kShortestRequest) {
        describeEntry(subject, request[kShortestRequest]);
    } else {
        refuse(Abort::UnknownCommand);
    }
}

void SdoInformation::refuse(Abort code) {
    opcode_ = 7;
    put(code);
}

void SdoInformation::listObjects(std::uint16_t listType) {
    put(listType);
    if (listType != 0) {
        forEachListed(objects_, listType, [&](std::uint16_t index) { put(index); });
        return;
    }
    for (std::uint16_t counted = 1; counted <= kListTypes; ++counted) {
        std::uint16_t length = 0;
        forEachListed(objects_, counted, [&](std::uint16_t) { ++length; });
        put(length);
    }
}

void SdoInformation::describeObject(std::uint16_t index) {
    const Entry* first = objects_.find(index);
    if (first == nullptr) {
        refuse(Abort::NoObject);
        return;
    }
    std::uint8_t highest = 0;
    for (const Entry& entry : objects_.entries()) {
        highest = entry.index == index ? entry.subIndex : highest;
    }
    constexpr std::uint8_t kVariable = 7;
    constexpr std::uint8_t kRecord = 9;
    put(index, highest == 0 ? first->type : DataType{}, highest, highest == 0 ? kVariable : kRecord);
    putName(first->name);
}

void SdoInformation::describeEntry(std::uint16_t index, std::uint8_t subIndex) {
    const Entry* entry = objects_.find(index, subIndex);
    if (entry == nullptr) {
        refuse(objects_.find(index) == nullptr ? Abort::NoObject : Abort::NoSubIndex);
        return;
    }
    // The zero says that no unit, default or limit follows, whatever was asked for.
    put(index, subIndex, lowByte(0), entry->type, lowWord(entry->bits()), accessBitsOf(entry->access));
    putName(entry->name);
}

std::size_t SdoInformation::nextFragment(ByteSpan reply) {
    const std::size_t room = reply.size() - kInformationHeader;
    const std::size_t count = std::min(room, size_ - sent_);
    std::copy_n(&answer_[sent_], count, &reply[kInformationHeader]);
    sent_ += count;
    store<std::uint16_t>(reply, 0, 0x8000);
    reply[2] = lowByte(opcode_ | (hasFragment() ? 0x80U : 0U));
    store(reply, 4, lowWord((size_ - sent_ + room - 1) / room));
    return kInformationHeader + count;
}

}  // namespace servodesk::sim::ecat
