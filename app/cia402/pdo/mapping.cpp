#include "app/cia402/pdo/mapping.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

constexpr std::int64_t kExtendedFrame = 1 << 29;

std::string idText(std::int64_t id) {
    return formatHex(static_cast<std::uint64_t>(id), 3);
}

/// What CiA 301 keeps an 11-bit identifier for, or empty.
std::string reservedUseOf(std::int64_t id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (id == 0 || within(0x701, 0x77F)) {
        return Text::tr("NMT and heartbeats");
    }
    if (within(0x80, 0x100)) {
        return Text::tr("SYNC, emergencies and time");
    }
    if (within(0x581, 0x5FF) || within(0x601, 0x67F)) {
        return Text::tr("SDOs");
    }
    const bool isKept =
        within(1, 0x7F) || within(0x101, 0x180) || within(0x6E0, 0x6FF) || within(0x780, 0x7FF);
    return isKept ? Text::tr("other services").arg() : std::string();
}

class MappingCheck {
public:
    MappingCheck(const PdoMapping& mapping, const Dictionary& dictionary)
        : mapping_(mapping), dictionary_(dictionary) {}

    void checkPdo(const Pdo& pdo, const Pdo& old) {
        pdo_ = &pdo;
        if (pdo.entries != old.entries) {
            checkLength();
            for (const MappedObject& entry : pdo.entries) {
                checkEntry(entry, old);
            }
        }
        if (pdo.isOn && pdo.areEntriesKnown && pdo.entries.empty()) {
            error(Text::tr("it is switched on but has no entries."));
        }
        if (mapping_.isOnCan) {
            checkTiming();
            checkIdentifier();
        }
    }

    void checkTgzAssignment() {
        const std::vector<std::uint16_t> outputs = mapping_.assignment(true);
        const std::vector<std::uint16_t> inputs = mapping_.assignment(false);
        if (outputs.size() != 1 || inputs.size() != 1) {
            findings.push_back({0, true, Text::tr("A TGZ takes exactly one PDO in each direction.")});
        } else if ((outputs[0] == 0x1721) != (inputs[0] == 0x1B21)) {
            findings.push_back(
                {0, false, Text::tr("The native PDOs, 0x1721 and 0x1B21, are meant as a pair.")});
        }
    }

    std::vector<Finding> findings;

private:
    void add(bool isError, const std::string& text) {
        findings.push_back({pdo_->index, isError, pdo_->name(mapping_.isOnCan) + ": " + text});
    }
    void error(const std::string& text) { add(true, text); }
    void warn(const std::string& text) { add(false, text); }

    void checkLength() {
        if (pdo_->isFixed) {
            error(Text::tr("its mapping is fixed."));
        }
        if (pdo_->entries.size() > pdo_->mostEntries) {
            error(Text::tr("it has %1 entries, and the drive takes %2.")
                      .arg(pdo_->entries.size(), pdo_->mostEntries));
        }
        if (mapping_.isOnCan && pdo_->bits() > kCanPdoBits) {
            error(Text::tr("its %1 bits do not fit the 64 of a CAN frame.").arg(pdo_->bits()));
        } else if (!mapping_.isOnCan && pdo_->bits() % 8 != 0) {
            warn(Text::tr("its %1 bits are no whole number of bytes.").arg(pdo_->bits()));
        }
    }

    void checkEntry(const MappedObject& entry, const Pdo& old) {
        if (entry.isGap()) {
            if (mapping_.isOnCan && !pdo_->isReceive()) {
                error(Text::tr("a transmit PDO takes no gaps."));
            }
            return;
        }
        const std::string place = entry.place.text();
        const auto isSame = [&entry](const MappedObject& other) { return other.place == entry.place; };
        if (&*std::ranges::find_if(pdo_->entries, isSame) != &entry) {
            warn(Text::tr("%1 is in it twice.").arg(place));
        }
        // The drive has taken it before, whatever its description says.
        if (std::ranges::count(old.entries, entry) > 0) {
            return;
        }
        const ParameterRef parameter = dictionary_.findAt(entry.place.index, entry.place.subIndex);
        if (!parameter) {
            warn(Text::tr("%1 is not in the dictionary, so only the drive can judge it.").arg(place));
            return;
        }
        if (!(pdo_->isReceive() ? parameter->fitsReceivePdo : parameter->fitsTransmitPdo)) {
            error(pdo_->isReceive()
                      ? Text::tr("%1 (%2) cannot be mapped to a receive PDO.").arg(place, parameter->label)
                      : Text::tr("%1 (%2) cannot be mapped to a transmit PDO.").arg(place, parameter->label));
        }
        if (const std::optional<MappedObject> whole = mappedObjectOf(*parameter);
            whole && whole->bits != entry.bits) {
            error(Text::tr("%1 has %2 bits, but is mapped with %3.").arg(place, whole->bits, entry.bits));
        }
    }

    void checkTiming() {
        const std::int64_t type = pdo_->transmissionType;
        if (type < 0 || type > 255 || (type > 240 && type < (pdo_->isReceive() ? 254 : 252))) {
            error(Text::tr("there is no transmission type %1 for it.").arg(type));
        }
        if (!std::in_range<std::uint16_t>(pdo_->inhibitTime100Us.value_or(0))) {
            error(Text::tr("the inhibit time must be from 0 to 6553.5 ms."));
        }
        if (!std::in_range<std::uint16_t>(pdo_->eventTimeMs.value_or(0))) {
            error(Text::tr("the event time must be from 0 to 65535 ms."));
        }
    }

    void checkIdentifier() {
        const std::int64_t id = pdo_->canId();
        const bool isExtended = (pdo_->cobId & kExtendedFrame) != 0;
        if (!isExtended && id > 0x7FF) {
            error(Text::tr("the COB-ID %1 does not fit 11 bits.").arg(idText(id)));
            return;
        }
        if (!pdo_->isOn) {
            return;
        }
        const std::int64_t node = id & 0x7F;
        if (const std::string use = isExtended ? std::string() : reservedUseOf(id); !use.empty()) {
            error(Text::tr("the COB-ID %1 is reserved for %2.").arg(idText(id), use));
        } else if (!isExtended && id < 0x580 && mapping_.node != 0 && node != 0 && node != mapping_.node) {
            warn(Text::tr("the COB-ID %1 is by default one of node %2.").arg(idText(id), node));
        }
        for (const Pdo& other : mapping_.pdos) {
            if (other.index != pdo_->index && other.isOn && other.canId() == id &&
                ((other.cobId & kExtendedFrame) != 0) == isExtended) {
                error(Text::tr("the COB-ID %1 is also that of %2.").arg(idText(id), other.name(true)));
            }
        }
    }

    const PdoMapping& mapping_;
    const Dictionary& dictionary_;
    const Pdo* pdo_ = nullptr;
};

}  // namespace

MappedObject MappedObject::fromWord(std::int64_t word) {
    return {{static_cast<std::uint16_t>(word >> 16), static_cast<std::uint8_t>(word >> 8)},
            static_cast<int>(word & 0xFF)};
}

std::int64_t MappedObject::word() const {
    return std::int64_t{place.index} << 16 | std::int64_t{place.subIndex} << 8 | bits;
}

int Pdo::bits() const {
    int sum = 0;
    for (const MappedObject& entry : entries) {
        sum += entry.bits;
    }
    return sum;
}

std::string Pdo::name(bool isOnCan) const {
    if (isOnCan) {
        return (isReceive() ? "RPDO " : "TPDO ") + std::to_string(index % 0x200 + 1);
    }
    return (isReceive() ? "RxPDO " : "TxPDO ") + formatHex(index, 4);
}

const Pdo* PdoMapping::find(std::uint16_t index) const {
    const auto found = std::ranges::find(pdos, index, &Pdo::index);
    return found == pdos.end() ? nullptr : &*found;
}

std::vector<std::uint16_t> PdoMapping::assignment(bool isReceive) const {
    std::vector<std::uint16_t> assigned;
    for (const Pdo& pdo : pdos) {
        if (pdo.isOn && pdo.isReceive() == isReceive) {
            assigned.push_back(pdo.index);
        }
    }
    return assigned;
}

std::vector<Finding> checkMapping(const PdoMapping& mapping, const PdoMapping& before,
                                  const Dictionary& dictionary) {
    MappingCheck check(mapping, dictionary);
    for (const Pdo& pdo : mapping.pdos) {
        if (const Pdo* old = before.find(pdo.index); old != nullptr && *old != pdo) {
            check.checkPdo(pdo, *old);
        }
    }
    if (mapping.isTgz && !mapping.isOnCan && mapping != before) {
        check.checkTgzAssignment();
    }
    std::ranges::stable_sort(check.findings, std::greater{}, &Finding::isError);
    return check.findings;
}

std::optional<MappedObject> mappedObjectOf(const Parameter& parameter) {
    const bool isString = parameter.encoding == Encoding::Text || parameter.encoding == Encoding::Octets;
    if (!parameter.address || parameter.joinsRegisters || isString) {
        return std::nullopt;
    }
    const int floatBits = parameter.encoding == Encoding::Float32 ? 32 : 64;
    return MappedObject{{static_cast<std::uint16_t>(*parameter.address), parameter.subIndex.value_or(0)},
                        parameter.holdsDoubles ? floatBits : parameter.type.bits};
}

std::vector<ParameterRef> mappableObjects(const Dictionary& dictionary, bool isReceive) {
    std::vector<ParameterRef> fitting;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if ((isReceive ? parameter->fitsReceivePdo : parameter->fitsTransmitPdo) &&
            mappedObjectOf(*parameter)) {
            fitting.push_back(parameter);
        }
    }
    return fitting;
}

std::string labelOf(const MappedObject& entry, const Dictionary& dictionary) {
    if (entry.isGap()) {
        return Text::tr("Gap");
    }
    const ParameterRef parameter = dictionary.findAt(entry.place.index, entry.place.subIndex);
    return parameter ? parameter->fullLabel() : Text::tr("Not in the dictionary").arg();
}

std::string describeTransmission(std::int64_t type, bool isReceive) {
    if (type >= 0 && type <= 240 && isReceive) {
        return Text::tr("Acts at the next SYNC.");
    }
    if (type == 254 || type == 255) {
        return isReceive ? Text::tr("Acts at once.") : Text::tr("Sent on a change, and at the event time.");
    }
    if (type == 0 || type == 1) {
        return type == 0 ? Text::tr("Sent at the SYNC after a change.") : Text::tr("Sent at every SYNC.");
    }
    if (type > 1 && type <= 240) {
        return Text::tr("Sent once in %1 SYNCs.").arg(type);
    }
    return !isReceive && (type == 252 || type == 253) ? Text::tr("Sent on request only.")
                                                      : Text::tr("No such type.");
}

}  // namespace servodesk::cia402
