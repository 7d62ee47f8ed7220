#include "protocols/simulation/tgz/can_pdos.h"

#include <algorithm>

namespace servodesk::sim {

using ecat::Abort;
using ecat::lowByte;
using ecat::lowWord;

namespace {

constexpr unsigned kFirstRpdo = 0x1400;
constexpr unsigned kFirstTpdo = 0x1800;
/// From a PDO's communication object to its mapping.
constexpr unsigned kToMapping = 0x200;

constexpr std::int64_t kPdoIsOff = 0x8000'0000;
constexpr std::int64_t kNoRemoteFrames = 0x4000'0000;
constexpr std::int64_t kExtendedIdBits = 0x3FFF'F800;

// Transmission types.
constexpr unsigned kLastSynchronous = 240;
constexpr unsigned kLatchedForRemote = 252;
constexpr unsigned kOnRemote = 253;
constexpr unsigned kOnEvent = 255;

// Index, sub-index and bits; 0 ends a list.
using DefaultMappings = std::array<std::array<std::uint32_t, 4>, 4>;
constexpr DefaultMappings kDefaultRpdos = {{{0x60400010, 0x607A0020, 0x60600008, 0x40010008},
                                            {0x68400010, 0x687A0020, 0x68600008},
                                            {0x60810020},
                                            {0x68810020}}};
constexpr DefaultMappings kDefaultTpdos = {{{0x60410010, 0x60640020, 0x60610008, 0x10010008},
                                            {0x68410010, 0x68640020, 0x68610008, 0x40000008},
                                            {0x606C0020, 0x40020110},
                                            {0x686C0020, 0x40020210}}};

/// Of CiA 301's types 2 to 7, which stand for a gap in an RPDO.
constexpr std::array<std::size_t, 6> kGapBits = {8, 16, 32, 8, 16, 32};

bool isMappable(ecat::Device& drive, const ecat::Entry& entry, bool isReceived) {
    if (entry.index >= 0x2000 && entry.index < 0x4000) {
        return !isReceived || entry.isWritable();
    }
    if (entry.index < 0x2000 || (entry.index >= 0x5000 && entry.index < 0x6000)) {
        return entry.index == 0x1001 && !isReceived;
    }
    const unsigned ofAxis1 = entry.index & ~0x800U;
    const bool isCount = entry.subIndex == 0 && drive.objects().find(entry.index, 1) != nullptr;
    const bool isConstant = ofAxis1 == 0x60D9 || ofAxis1 == 0x60E3 || ofAxis1 == 0x6502;
    return !isCount && !isConstant && entry.isWritable() == isReceived;
}

}  // namespace

bool isRestrictedCanId(std::int64_t id) {
    const auto isIn = [id](int first, int last) { return id >= first && id <= last; };
    return isIn(0, 0x7F) || isIn(0x101, 0x180) || isIn(0x581, 0x5FF) || isIn(0x601, 0x67F) ||
           isIn(0x6E0, 0x6FF) || isIn(0x701, 0x7FF);
}

CanPdos::CanPdos(ecat::Device& drive, Send send) : drive_(drive), send_(std::move(send)) {
    using ecat::Access;
    using ecat::DataType;
    ecat::ObjectDictionary& objects = drive.objects();
    for (unsigned number = 0; number < 4; ++number) {
        for (const bool isReceived : {true, false}) {
            const std::uint16_t index = lowWord((isReceived ? kFirstRpdo : kFirstTpdo) + number);
            objects.add({index, 0, "PDO communication", DataType::U8, Access::Read, isReceived ? 2 : 5});
            objects.add({index, 1, "COB-ID", DataType::U32, Access::Setting,
                         (isReceived ? 0x200 : 0x180) + 0x100 * number});
            objects.add(
                {index, 2, "Transmission type", DataType::U8, Access::Setting, isReceived ? kOnEvent : 1});
            if (!isReceived) {
                objects.add({index, 3, "Inhibit time", DataType::U16, Access::Setting});
                objects.add({index, 5, "Event timer", DataType::U16, Access::Setting});
            }
            const auto& items = (isReceived ? kDefaultRpdos : kDefaultTpdos)[number];
            objects.addList({lowWord(index + kToMapping), 0, "PDO mapping", DataType::U32, Access::Setting},
                            std::span(items.begin(), std::ranges::find(items, 0U)), 8);
        }
    }
}

Abort CanPdos::vet(const ecat::Entry& entry, std::int64_t value) {
    if (entry.index < kFirstRpdo || entry.index >= kFirstTpdo + 2 * kToMapping) {
        return Abort::None;
    }
    return (entry.index & kToMapping) != 0 ? vetMapping(entry, value) : vetCommunication(entry, value);
}

Abort CanPdos::vetCommunication(const ecat::Entry& entry, std::int64_t value) {
    const bool isOn = (drive_.objects().at(entry.index, 1) & kPdoIsOff) == 0;
    bool isWrong = false;
    if (entry.subIndex == 1) {
        const bool staysOff = (value & kPdoIsOff) != 0;
        const bool isMoved = ((value ^ entry.value) & 0x7FF) != 0;
        isWrong = (value & kExtendedIdBits) != 0 ||
                  (!staysOff && (isRestrictedCanId(value & 0x7FF) || (isOn && isMoved)));
    } else if (entry.subIndex == 2) {
        isWrong = value > kLastSynchronous &&
                  value < (entry.index < kFirstTpdo ? kOnRemote + 1 : kLatchedForRemote);
    } else if (entry.subIndex == 3) {
        isWrong = isOn && value != entry.value;
    }
    return isWrong ? Abort::Range : Abort::None;
}

Abort CanPdos::vetMapping(const ecat::Entry& entry, std::int64_t value) {
    ecat::ObjectDictionary& objects = drive_.objects();
    const bool isReceived = entry.index < kFirstTpdo;
    if ((objects.at(entry.index - kToMapping, 1) & kPdoIsOff) == 0 ||
        (entry.subIndex != 0 && objects.at(entry.index) != 0)) {
        return Abort::UnsupportedAccess;
    }
    if (entry.subIndex != 0) {
        return value == 0 ? Abort::None : vetItem(isReceived, value);
    }
    if (value > entry.most) {
        return Abort::PdoTooLong;
    }
    std::size_t bits = 0;
    for (unsigned subIndex = 1; subIndex <= value; ++subIndex) {
        const std::int64_t item = objects.at(entry.index, subIndex);
        if (const Abort refusal = vetItem(isReceived, item); refusal != Abort::None) {
            return refusal;
        }
        bits += lowByte(item);
    }
    return bits > 64 ? Abort::PdoTooLong : Abort::None;
}

Abort CanPdos::vetItem(bool isReceived, std::int64_t item) {
    const unsigned index = lowWord(item >> 16);
    if (index >= 2 && index < 2 + kGapBits.size()) {
        return isReceived && lowWord(item) == kGapBits[index - 2] ? Abort::None : Abort::NotMappable;
    }
    const ecat::Entry* entry = findOnCan(drive_, index, lowByte(item >> 8));
    if (entry == nullptr) {
        return Abort::NoObject;
    }
    return entry->bits() == lowByte(item) && isMappable(drive_, *entry, isReceived) ? Abort::None
                                                                                    : Abort::NotMappable;
}

CanPdos::Layout CanPdos::readLayout(unsigned communication) {
    ecat::ObjectDictionary& objects = drive_.objects();
    const std::int64_t cobId = objects.at(communication, 1);
    if ((cobId & kPdoIsOff) != 0) {
        return {};
    }
    Layout layout{.id = lowWord(cobId & 0x7FF),
                  .type = lowByte(objects.at(communication, 2)),
                  .answersRemote = (cobId & kNoRemoteFrames) == 0};
    if (communication >= kFirstTpdo) {
        layout.inhibitTime = std::chrono::microseconds(100 * objects.at(communication, 3));
        layout.eventTime = std::chrono::milliseconds(objects.at(communication, 5));
    }
    for (unsigned subIndex = 1; subIndex <= objects.at(communication + kToMapping); ++subIndex) {
        const std::int64_t item = objects.at(communication + kToMapping, subIndex);
        layout.items.push_back({objects.find(lowWord(item >> 16), lowByte(item >> 8)), lowByte(item) / 8U});
    }
    return layout;
}

void CanPdos::configure(bool startsAfresh) {
    const auto update = [&](Pdo& pdo, unsigned communication) {
        Layout layout = readLayout(communication);
        if (startsAfresh || layout != pdo) {
            pdo = {std::move(layout)};
        }
    };
    for (unsigned number = 0; number < 4; ++number) {
        update(received_[number], kFirstRpdo + number);
        update(sent_[number], kFirstTpdo + number);
    }
}

CanFrame CanPdos::sample(const Pdo& pdo) {
    drive_.showEverything();
    CanFrame frame{.id = pdo.id};
    for (const Item& item : pdo.items) {
        std::ranges::copy(item.entry->content(), &frame.data.at(frame.length));
        frame.length = lowByte(frame.length + item.size);
    }
    return frame;
}

void CanPdos::apply(const Pdo& pdo, const CanFrame& frame) {
    // The controlword acts on the set-points that came with it.
    for (const bool isControlPass : {false, true}) {
        ecat::ByteView rest = frame.data;
        for (const Item& item : pdo.items) {
            if (item.entry != nullptr && ((item.entry->index & ~0x800U) == 0x6040) == isControlPass) {
                drive_.write(*item.entry, rest.first(item.size), true);
                if (pdo.type <= kLastSynchronous) {
                    drive_.expectMoreOf(*item.entry);
                }
            }
            rest = rest.subspan(item.size);
        }
    }
}

bool CanPdos::receive(const CanFrame& frame) {
    for (Pdo& pdo : frame.remote ? sent_ : received_) {
        if (pdo.items.empty() || pdo.id != frame.id || (frame.remote && !pdo.answersRemote)) {
            continue;
        }
        std::size_t size = 0;
        for (const Item& item : pdo.items) {
            size += item.size;
        }
        if (frame.remote) {
            send_(pdo.type == kLatchedForRemote && pdo.frame ? *pdo.frame : sample(pdo));
        } else if (frame.length < size) {
            return false;
        } else if (pdo.type <= kLastSynchronous) {
            pdo.frame = frame;
        } else {
            apply(pdo, frame);
        }
    }
    return true;
}

void CanPdos::onSync() {
    for (Pdo& pdo : sent_) {
        if (pdo.items.empty() || pdo.type > kLatchedForRemote ||
            (pdo.type <= kLastSynchronous && ++pdo.syncs < pdo.type)) {
            continue;
        }
        pdo.syncs = 0;
        const CanFrame frame = sample(pdo);
        const bool isChanged = std::exchange(pdo.frame, frame) != frame;
        if (pdo.type == 0 ? isChanged : pdo.type != kLatchedForRemote) {
            send_(frame);
        }
    }
    for (Pdo& pdo : received_) {
        if (const std::optional<CanFrame> frame = std::exchange(pdo.frame, std::nullopt)) {
            apply(pdo, *frame);
        }
    }
}

void CanPdos::sendEvents(Nanoseconds now) {
    for (Pdo& pdo : sent_) {
        if (pdo.type <= kOnRemote || pdo.items.empty()) {
            continue;
        }
        const CanFrame frame = sample(pdo);
        const bool isDue =
            pdo.frame != frame || (pdo.eventTime.count() != 0 && now >= pdo.sentAt + pdo.eventTime);
        // Nothing sends faster than the drive's millisecond, so that a moving axis cannot flood the bus.
        const Nanoseconds pause = std::max<Nanoseconds>(pdo.inhibitTime, std::chrono::milliseconds(1));
        pdo.isInhibited = isDue && pdo.frame && now < pdo.sentAt + pause;
        if (isDue && !pdo.isInhibited) {
            pdo.frame = frame;
            pdo.sentAt = now;
            send_(frame);
        }
    }
}

std::optional<Nanoseconds> CanPdos::nextEvent() const {
    std::optional<Nanoseconds> next;
    for (const Pdo& pdo : sent_) {
        if (pdo.type > kOnRemote && !pdo.items.empty() && (pdo.isInhibited || pdo.eventTime.count() != 0)) {
            const Nanoseconds due =
                pdo.sentAt + std::max<Nanoseconds>(pdo.isInhibited ? pdo.inhibitTime : pdo.eventTime,
                                                   std::chrono::milliseconds(1));
            next = std::min(next.value_or(due), due);
        }
    }
    return next;
}

bool CanPdos::hasEvents() const {
    return std::ranges::any_of(sent_,
                               [](const Pdo& pdo) { return pdo.type > kOnRemote && !pdo.items.empty(); });
}

}  // namespace servodesk::sim
