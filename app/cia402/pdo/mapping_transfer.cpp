#include "app/cia402/pdo/mapping_transfer.h"

#include <algorithm>
#include <set>

#include "app/cia402/profile/entries.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

constexpr std::int64_t kPdoInvalid = std::int64_t{1} << 31;
constexpr std::uint16_t kFirstReceiveMapping = 0x1600;
constexpr std::uint16_t kFirstTransmitMapping = 0x1A00;
constexpr int kMappingsEachWay = 0x200;

using Words = std::vector<std::int64_t>;

Object communicationOf(const Pdo& pdo, int subIndex) {
    return Object{static_cast<std::uint16_t>(pdo.index - kMappingsEachWay)}.at(subIndex);
}

Object assignmentOf(bool isReceive) {
    return isReceive ? Object{0x1C12} : Object{0x1C13};
}

Task<Result<std::optional<std::int64_t>>> readIfGiven(Device& device, Object place, std::string type) {
    const Result<std::int64_t> value = co_await readEntry(device, place, type);
    if (!value && value.error().cause != Cause::Rejected) {
        co_return fail(value.error());
    }
    co_return value ? std::optional(*value) : std::nullopt;
}

/// Absent if the drive has no such list.
Task<Result<std::optional<Words>>> readList(Device& device, Object list, std::string type) {
    CO_TRY_VALUE(count, readIfGiven(device, list, "u8"));
    Words words;
    for (int place = 1; place <= count.value_or(0); ++place) {
        CO_TRY_VALUE(word, readEntry(device, list.at(place), type));
        words.push_back(word);
    }
    co_return count ? std::optional(words) : std::nullopt;
}

Task<Result<>> writeEntry(Device& device, Object place, std::string type, std::int64_t raw) {
    const Result<ParameterRef> entry = entryAt(device, place, type);
    CO_CHECK(entry);
    const Value value = (*entry)->fromRaw(raw);
    const Dispatch normal;
    Result<> written = co_await device.writeParameter(*entry, value, normal);
    if (!written && written.error().cause == Cause::Rejected && place.subIndex != 0) {
        // Some drives hide a list's entries while its count is zero. All is read back in the end.
        const Result<Reading> shown = co_await device.link().read(*entry, normal);
        if (!shown && shown.error().cause == Cause::Rejected) {
            Parameter unread = **entry;
            unread.kind = ParameterKind::Command;
            const ParameterRef blind = std::make_shared<const Parameter>(std::move(unread));
            written = co_await device.writeParameter(blind, value, normal);
        }
    }
    co_return written;
}

/// With its count at zero.
Task<Result<>> fillList(Device& device, Object list, std::string type, Words words) {
    for (std::size_t place = 0; place < words.size(); ++place) {
        CO_TRY(writeEntry(device, list.at(static_cast<int>(place) + 1), type, words[place]));
    }
    CO_TRY(writeEntry(device, list, "u8", std::ssize(words)));
    co_return Result<>{};
}

Task<Result<>> writeEntries(Device& device, Pdo pdo) {
    Words words;
    for (const MappedObject& entry : pdo.entries) {
        words.push_back(entry.word());
    }
    const Object list{pdo.index};
    CO_TRY(writeEntry(device, list, "u8", 0));
    CO_TRY(fillList(device, list, "u32", words));
    co_return Result<>{};
}

/// Those in the dictionary, and else the first four.
std::set<std::uint16_t> candidatesOf(const Device& device, const PdoMapping& mapping, bool isReceive) {
    if (mapping.isTgz && !mapping.isOnCan) {
        return isReceive ? std::set<std::uint16_t>{0x1701, 0x1702, 0x1703, 0x1721}
                         : std::set<std::uint16_t>{0x1B01, 0x1B21};
    }
    std::set<std::uint16_t> listed;
    std::set<std::uint16_t> usual;
    for (int number = 0; number < kMappingsEachWay; ++number) {
        const auto index =
            static_cast<std::uint16_t>((isReceive ? kFirstReceiveMapping : kFirstTransmitMapping) + number);
        if (device.dictionary().findAt(index)) {
            listed.insert(index);
        } else if (number < 4) {
            usual.insert(index);
        }
    }
    return listed.empty() ? usual : listed;
}

Task<Result<Pdo>> readEntries(Device& device, std::uint16_t index, bool isOnCan) {
    const Object list{index};
    CO_TRY_VALUE(words, readList(device, list, "u32"));
    Pdo pdo{.index = index, .areEntriesKnown = words.has_value()};
    for (const std::int64_t word : words.value_or(Words())) {
        pdo.entries.push_back(MappedObject::fromWord(word));
    }
    const Dictionary& dictionary = device.dictionary();
    std::size_t listed = 0;
    while (listed < 254 && dictionary.findAt(index, static_cast<std::uint8_t>(listed + 1))) {
        ++listed;
    }
    const ParameterRef first = dictionary.findAt(index, 1);
    pdo.isFixed = !words || (first && first->kind == ParameterKind::Live);
    pdo.mostEntries = std::max(pdo.entries.size(), listed > 0 ? listed : (isOnCan ? 8 : 254));
    co_return pdo;
}

Task<Result<std::vector<Pdo>>> readCanPdos(Device& device, std::set<std::uint16_t> candidates) {
    std::vector<Pdo> pdos;
    for (const std::uint16_t index : candidates) {
        CO_TRY_VALUE(mapped, readEntries(device, index, true));
        Pdo pdo = mapped;
        CO_TRY_VALUE(cobId, readIfGiven(device, communicationOf(pdo, 1), "u32"));
        if (!cobId) {
            continue;
        }
        pdo.isOn = (*cobId & kPdoInvalid) == 0;
        pdo.cobId = *cobId & ~kPdoInvalid;
        CO_TRY_VALUE(type, readEntry(device, communicationOf(pdo, 2), "u8"));
        pdo.transmissionType = type;
        if (!pdo.isReceive()) {
            CO_TRY_VALUE(inhibit, readIfGiven(device, communicationOf(pdo, 3), "u16"));
            CO_TRY_VALUE(event, readIfGiven(device, communicationOf(pdo, 5), "u16"));
            pdo.inhibitTime100Us = inhibit;
            pdo.eventTimeMs = event;
        }
        pdos.push_back(std::move(pdo));
    }
    co_return pdos;
}

Task<Result<std::vector<Pdo>>> readCoePdos(Device& device, std::set<std::uint16_t> candidates, bool isReceive,
                                           bool isTgz) {
    CO_TRY_VALUE(assigned, readList(device, assignmentOf(isReceive), "u16"));
    Words order = assigned.value_or(Words());
    std::erase(order, 0);
    const std::size_t assignedCount = order.size();
    for (const std::uint16_t index : candidates) {
        if (std::ranges::count(order, index) == 0) {
            order.push_back(index);
        }
    }
    // By index, unless that would change the order of assignment.
    const Words inForce(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(assignedCount));
    if (std::ranges::is_sorted(inForce)) {
        std::ranges::sort(order);
    }
    std::vector<Pdo> pdos;
    for (const std::int64_t index : order) {
        CO_TRY_VALUE(mapped, readEntries(device, static_cast<std::uint16_t>(index), false));
        Pdo pdo = mapped;
        pdo.isOn = std::ranges::count(inForce, index) > 0;
        pdo.isFixed = pdo.isFixed || isTgz;
        if (pdo.areEntriesKnown || pdo.isOn || isTgz) {
            pdos.push_back(std::move(pdo));
        }
    }
    co_return pdos;
}

/// Takes the drive from one mapping to another. After a refusal it can go back, as it knows what it touched.
class MappingWriter {
public:
    explicit MappingWriter(Device& device) : device_(device) {}

    Task<Result<>> write(PdoMapping goal, PdoMapping from) {
        CO_TRY(goal.isOnCan ? writeCan(goal, from) : writeCoe(goal, from, true));
        if (!goal.isOnCan) {
            CO_TRY(writeCoe(goal, from, false));
        }
        co_return Result<>{};
    }

    bool hasWritten() const { return !touched_.empty(); }

private:
    /// True if it differs, or an earlier write() may have changed it.
    bool takes(Object place, bool differs) {
        const std::pair key(place.index, place.subIndex);
        if (differs) {
            touched_.insert(key);
        }
        return touched_.contains(key);
    }

    Task<Result<>> writeCan(PdoMapping goal, PdoMapping from) {
        std::vector<Pdo> changed;
        // All go off first, so that two may trade their COB-IDs.
        for (const Pdo& pdo : goal.pdos) {
            const Object cobId = communicationOf(pdo, 1);
            if (takes(cobId, pdo != *from.find(pdo.index))) {
                changed.push_back(pdo);
                CO_TRY_VALUE(present, readEntry(device_, cobId, "u32"));
                if ((present & kPdoInvalid) == 0) {
                    CO_TRY(writeEntry(device_, cobId, "u32", present | kPdoInvalid));
                }
            }
        }
        for (const Pdo& pdo : changed) {
            const Pdo old = *from.find(pdo.index);
            CO_TRY(change(communicationOf(pdo, 2), "u8", pdo.transmissionType));
            CO_TRY(change(communicationOf(pdo, 3), "u16", pdo.inhibitTime100Us));
            CO_TRY(change(communicationOf(pdo, 5), "u16", pdo.eventTimeMs));
            if (takes(Object{pdo.index}, pdo.entries != old.entries)) {
                const Result<Pdo> present = co_await readEntries(device_, pdo.index, true);
                if (!present || present->entries != pdo.entries) {
                    CO_TRY(writeEntries(device_, pdo));
                }
            }
            CO_TRY(change(communicationOf(pdo, 1), "u32", pdo.cobId | kPdoInvalid));
        }
        for (const Pdo& pdo : changed) {
            if (pdo.isOn) {
                CO_TRY(writeEntry(device_, communicationOf(pdo, 1), "u32", pdo.cobId));
            }
        }
        co_return Result<>{};
    }

    Task<Result<>> change(Object place, std::string type, std::optional<std::int64_t> value) {
        if (value) {
            CO_TRY_VALUE(present, readEntry(device_, place, type));
            if (present != *value) {
                CO_TRY(writeEntry(device_, place, type, *value));
            }
        }
        co_return Result<>{};
    }

    Task<Result<>> writeCoe(PdoMapping goal, PdoMapping from, bool isReceive) {
        const std::vector<std::uint16_t> assigned = goal.assignment(isReceive);
        std::vector<Pdo> remapped;
        for (const Pdo& pdo : goal.pdos) {
            if (pdo.isReceive() == isReceive &&
                takes(Object{pdo.index}, pdo.entries != from.find(pdo.index)->entries)) {
                remapped.push_back(pdo);
            }
        }
        const Object assignment = assignmentOf(isReceive);
        const ParameterRef count = device_.dictionary().findAt(assignment.index);
        const bool isAssignmentFixed = count && count->kind == ParameterKind::Live;
        const bool reassigns = takes(
            assignment, assigned != from.assignment(isReceive) || (!remapped.empty() && !isAssignmentFixed));
        if (reassigns) {
            CO_TRY(writeEntry(device_, assignment, "u8", 0));
        }
        for (const Pdo& pdo : remapped) {
            const Result<Pdo> present = co_await readEntries(device_, pdo.index, false);
            if (!present || present->entries != pdo.entries) {
                CO_TRY(writeEntries(device_, pdo));
            }
        }
        if (reassigns) {
            CO_TRY(fillList(device_, assignment, "u16", Words(assigned.begin(), assigned.end())));
        }
        co_return Result<>{};
    }

    Device& device_;
    std::set<std::pair<std::uint16_t, std::uint8_t>> touched_;
};

Task<Result<PdoMapping>> writeAndReadBack(Device& device, MappingWriter& writer, PdoMapping goal,
                                          PdoMapping from) {
    CO_TRY(writer.write(goal, from));
    CO_TRY_VALUE(back, readMapping(device));
    for (const Pdo& pdo : goal.pdos) {
        if (const Pdo* held = back.find(pdo.index); held == nullptr || *held != pdo) {
            co_return fail(Cause::Rejected,
                           Text::tr("%1 reads back differently.").arg(pdo.name(goal.isOnCan)));
        }
    }
    co_return back;
}

}  // namespace

FieldbusLink* fieldbusOf(const Device& device) {
    return dynamic_cast<FieldbusLink*>(&device.link());
}

Task<Result<PdoMapping>> readMapping(Device& device) {
    const FieldbusLink& link = *fieldbusOf(device);
    PdoMapping mapping{.isOnCan = link.isOnCan(),
                       .isTgz = link.tgzFirmware().has_value(),
                       .node = static_cast<int>(parseInteger(device.address().option("node")).value_or(0))};
    for (int direction = 0; direction < 2; ++direction) {
        const bool isReceive = direction == 0;
        const std::set<std::uint16_t> candidates = candidatesOf(device, mapping, isReceive);
        CO_TRY_VALUE(pdos, mapping.isOnCan ? readCanPdos(device, candidates)
                                           : readCoePdos(device, candidates, isReceive, mapping.isTgz));
        mapping.pdos.insert(mapping.pdos.end(), pdos.begin(), pdos.end());
    }
    co_return mapping;
}

Result<> checkMappingWritable(const Device& device) {
    return device.checkReady()
        .and_then([&] { return device.checkControlled(); })
        .and_then([&] { return fieldbusOf(device)->checkFreeToCommand(); })
        .and_then([&]() -> Result<> {
            if (std::ranges::any_of(device.axes(), [](const Axis* axis) { return axis->status().enabled; })) {
                return fail(Cause::Refused, Text::tr("Disable every axis of the drive first."));
            }

            return {};
        });
}

Task<Result<PdoMapping>> applyMapping(Device& device, PdoMapping wanted, PdoMapping shown) {
    CO_CHECK(checkMappingWritable(device));
    if (!device.axes().empty()) {
        CO_TRY(device.requirePowerOff(Text::tr("Changing the PDOs")));
    }
    CO_TRY_VALUE(old, readMapping(device));
    // What the user has not edited stays as the drive has it now.
    PdoMapping goal = old;
    for (Pdo& pdo : goal.pdos) {
        const Pdo* edited = wanted.find(pdo.index);
        if (const Pdo* seen = shown.find(pdo.index);
            edited != nullptr && seen != nullptr && *edited != *seen) {
            pdo = *edited;
        }
    }
    const std::vector<Finding> findings = checkMapping(goal, old, device.dictionary());
    if (!findings.empty() && findings.front().isError) {
        co_return fail(Cause::Invalid, findings.front().text);
    }
    if (fieldbusOf(device)->isOperational() != false) {
        CO_TRY(fieldbusOf(device)->setOperational(false));
    }
    MappingWriter writer(device);
    const Result<PdoMapping> applied = co_await writeAndReadBack(device, writer, goal, old);
    if (applied || !writer.hasWritten()) {
        co_return applied;
    }
    const Result<PdoMapping> restored = co_await writeAndReadBack(device, writer, old, old);
    const std::string outcome =
        restored ? Text::tr("The old mapping is back.").arg()
                 : Text::tr(
                       "The old mapping could not be put back, so the PDOs are half changed: apply again, "
                       "or restart the drive without storing.");
    co_return fail(applied.error().cause, applied.error().message + " " + outcome);
}

}  // namespace servodesk::cia402
