#include "app/dictionaries/esi_objects.h"

#include <algorithm>
#include <bitset>

#include "app/dictionaries/esi_elements.h"
#include "app/dictionaries/esi_values.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kMostSubEntries = 256;
constexpr std::string_view kNumberedName = "SubIndex ";

std::string numberedName(std::uint32_t subIndex) {
    return std::string(kNumberedName) + std::to_string(1000 + subIndex).substr(1);
}

/// "STRING(8)" and "ARRAY [0..3] OF BYTE" are basic types as well.
const DataType* basicEsiType(std::string_view name) {
    if (name.starts_with("ARRAY")) {
        return findDataType(kOctetString);
    }
    return findDataType(trimmed(name.substr(0, name.find('('))));
}

}  // namespace

EsiObjects::EsiObjects(const XmlElement& dictionary, FileReading& reading) : reading_(reading) {
    for (const XmlElement* type : dictionary.all("DataTypes/DataType")) {
        if (const XmlElement* name = type->first("Name")) {
            types_.emplace(name->text, type);
        }
    }
}

const XmlElement* EsiObjects::typeOf(const XmlElement& owner, std::string_view tag) const {
    const XmlElement* name = owner.first(tag);
    const auto found = name == nullptr ? types_.end() : types_.find(name->text);
    return found == types_.end() ? nullptr : found->second;
}

std::optional<std::uint32_t> EsiObjects::number(const XmlElement& owner, std::string_view path,
                                                std::uint32_t most) {
    const XmlElement* element = owner.first(path);
    return element == nullptr ? std::nullopt
                              : reading_.count(element->line, element->name, element->text, most);
}

void EsiObjects::readType(const XmlElement& owner, std::string_view tag, canopen::EntryDescription& entry,
                          int depth) {
    constexpr int kDeepestType = 8;
    constexpr std::size_t kMostCodes = 1000;
    const XmlElement* name = owner.first(tag);
    if (const DataType* basic = name != nullptr ? basicEsiType(name->text) : nullptr) {
        entry.dataType = basic->number;
        entry.bits = static_cast<std::size_t>(basic->bits);
        return;
    }
    const XmlElement* type = depth < kDeepestType ? typeOf(owner, tag) : nullptr;
    if (type == nullptr) {
        entry.bits = number(owner, "BitSize", 0xFFFF'FFFF).value_or(0);
        reading_.warn((name != nullptr ? name : &owner)->line,
                      Text::tr("The type \"%1\" is not defined. The entry is read by its size.")
                          .arg(name != nullptr ? tidyName(name->text) : ""));
        return;
    }
    if (type->first("ArrayInfo") != nullptr || type->first("SubItem") != nullptr) {
        entry.dataType = kOctetString;
        return;
    }
    entry.bits = number(*type, "BitSize", 0xFFFF'FFFF).value_or(0);
    const std::size_t ownBits = entry.bits;
    if (type->first("BaseType") != nullptr) {
        readType(*type, "BaseType", entry, depth + 1);
    }
    // An enumeration is often narrower than its base type, and the slave sends only its own bytes.
    if (ownBits != 0 && (entry.dataType == 0 || (entry.bits != 0 && entry.bits != ownBits))) {
        entry.dataType = dataTypeOfSize(ownBits).number;
        entry.bits = static_cast<std::size_t>(dataTypeOfSize(ownBits).bits);
    }
    const DataType* basic = findDataType(entry.dataType);
    for (const XmlElement* code : type->all("EnumInfo")) {
        const std::optional<std::int64_t> value = parseEsiNumber(englishText(*code, "Enum"));
        if (value && basic != nullptr && basic->isInteger() && entry.namedCodes.size() < kMostCodes) {
            entry.namedCodes.emplace_back(*value, tidyName(englishText(*code, "Text")));
        }
    }
}

EsiObjects::Entries EsiObjects::readSubItems(const XmlElement& type,
                                             const canopen::EntryDescription& parent) {
    Entries entries;
    std::bitset<kMostSubEntries> isTaken;
    std::size_t items = 0;
    for (const XmlElement& item : type.children) {
        if (item.name != "SubItem") {
            continue;
        }
        if (++items > 2 * kMostSubEntries) {
            break;
        }
        canopen::EntryDescription entry = parent;
        readEsiFlags(item, entry, reading_);
        const XmlElement* array = item.first("SubIdx") == nullptr ? typeOf(item, "Type") : nullptr;
        const bool isArray = array != nullptr && array->first("ArrayInfo") != nullptr;
        const std::optional<std::uint32_t> first =
            isArray ? number(*array, "ArrayInfo/LBound", 255).value_or(1) : number(item, "SubIdx", 255);
        const std::uint32_t count =
            isArray ? number(*array, "ArrayInfo/Elements", 256 - *first).value_or(0) : 1;
        if (!first) {
            reading_.warn(item.line, Text::tr("This sub-entry has no usable SubIdx, and is left out."));
            continue;
        }
        readType(isArray ? *array : item, isArray ? "BaseType" : "Type", entry);
        for (std::uint32_t subIndex = *first; subIndex < *first + count; ++subIndex) {
            if (isTaken[subIndex]) {
                reading_.warn(item.line,
                              Text::tr("Sub-index %1 is given twice. The first counts.").arg(subIndex));
                break;
            }
            isTaken[subIndex] = true;
            entry.subIndex = static_cast<std::uint8_t>(subIndex);
            entry.name = isArray ? numberedName(subIndex) : tidyName(englishText(item, "Name"));
            entries.push_back(entry);
        }
    }
    return entries;
}

/// They carry no sub-index. The name tells whose they are; failing that, their order does, if it can.
void EsiObjects::readSubItemInfos(const XmlElement& object, Entries& entries) {
    const std::vector<const XmlElement*> items = object.all("Info/SubItem");
    std::bitset<kMostSubEntries> isDone;
    for (std::size_t place = 0; place < items.size(); ++place) {
        const std::string name = tidyName(englishText(*items[place], "Name"));
        const auto fits = [&](std::size_t at) {
            return at < entries.size() && !isDone[at] &&
                   (entries[at].name == name ||
                    (name.starts_with(kNumberedName) &&
                     parseEsiNumber(name.substr(kNumberedName.size())) == entries[at].subIndex));
        };
        std::size_t at = fits(place) ? place : 0;
        while (at < entries.size() && !fits(at)) {
            ++at;
        }
        const bool isNumbered = place < entries.size() && entries[place].name.starts_with(kNumberedName);
        if (at == entries.size() && (items.size() == entries.size() || isNumbered) && !isDone[place]) {
            at = place;
        }
        if (at == entries.size()) {
            reading_.warn(
                items[place]->line,
                Text::tr("The object's type has no sub-entry \"%1\", so its values are ignored.").arg(name));
            continue;
        }
        isDone[at] = true;
        const XmlElement* info = items[place]->first("Info");
        const std::string shown = info != nullptr ? tidyName(englishText(*info, "DisplayName")) : "";
        if (entries[at].name.starts_with(kNumberedName) && !(shown + name).empty()) {
            entries[at].name = shown.empty() ? name : shown;
        }
        if (info != nullptr) {
            readEsiInfo(*info, entries[at], reading_);
        }
    }
}

// Flattened, as the linker may otherwise take the strings' members from a folder that is not optimised.
[[gnu::flatten]] canopen::ObjectDescription EsiObjects::read(const XmlElement& element, std::uint16_t index) {
    canopen::ObjectDescription object{.index = index, .name = tidyName(englishText(element, "Name"))};
    canopen::EntryDescription own;
    readEsiFlags(element, own, reading_);
    const XmlElement* type = typeOf(element, "Type");
    object.hasSubEntries = type != nullptr && type->first("SubItem") != nullptr;
    if (object.hasSubEntries) {
        Entries entries = readSubItems(*type, own);
        readSubItemInfos(element, entries);
        std::ranges::sort(entries, {}, &canopen::EntryDescription::subIndex);
        object.entries.reserve(entries.size());
        for (canopen::EntryDescription& entry : entries) {
            reading_.add(object, std::move(entry));
        }
        return object;
    }
    own.name = object.name;
    own.comment = tidyName(englishText(element, "Comment"));
    readType(element, "Type", own);
    if (const XmlElement* info = element.first("Info")) {
        readEsiInfo(*info, own, reading_);
    }
    reading_.add(object, std::move(own));
    return object;
}

}  // namespace servodesk
