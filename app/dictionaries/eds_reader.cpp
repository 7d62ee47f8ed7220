#include <algorithm>

#include "app/dictionaries/eds_sections.h"
#include "app/dictionaries/file_readers.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using canopen::Access;

constexpr std::size_t kLargestEds = 16 * kMebibyte;

/// CiA 306's codes.
enum class ObjectCode : std::uint32_t { Domain = 2, Structure = 6, Variable = 7, Array = 8, Record = 9 };

class EdsReader {
public:
    EdsReader(const EdsSections& sections, FileReading& reading) : sections_(sections), reading_(reading) {}

    canopen::DeviceDescription read() {
        const EdsSection& info = other("deviceinfo");
        canopen::DeviceDescription device{
            .name = tidyName(info["productname"].text),
            .vendor = number(info, "VendorNumber").value_or(0),
            .product = number(info, "ProductNumber").value_or(0),
            .revision = number(info, "RevisionNumber").value_or(0),
            .node = static_cast<int>(number(other("devicecomissioning"), "NodeID", 127).value_or(0))};
        checkCompactPdos(info);
        for (const auto& [index, parts] : sections_.objects) {
            if (reading_.isTooLarge()) {
                break;
            }
            if (parts.own || !parts.subEntries.empty()) {
                device.objects.push_back(readObject(index, parts));
            } else {
                reading_.warn(std::max(parts.names.line, parts.values.line),
                              Text::tr("There is no object %1 for this section.").arg(formatHex(index, 4)));
            }
        }
        compareWithLists();
        return device;
    }

private:
    const EdsSection& other(std::string_view name) const {
        static const EdsSection none;
        const auto found = sections_.others.find(name);
        return found == sections_.others.end() ? none : found->second;
    }

    std::optional<std::uint32_t> number(const EdsSection& section, std::string_view key,
                                        std::uint32_t most = 0xFFFF'FFFF) {
        const EdsField field = section[lowered(key)];
        return reading_.count(field.line, key, field.bare(), most);
    }

    std::string value(const EdsField& field, std::string_view key, std::uint16_t dataType) {
        const DataType* type = findDataType(dataType);
        const bool isText = type != nullptr && type->form == DataType::Form::Text;
        return reading_.value(field.line, key, isText ? field.text : field.bare(), type);
    }

    void checkCompactPdos(const EdsSection& info) {
        const auto described =
            std::distance(sections_.objects.lower_bound(0x1400), sections_.objects.lower_bound(0x1C00)) / 2;
        if (number(info, "CompactPDO").value_or(0) != 0 &&
            described <
                number(info, "NrOfRXPDO", 512).value_or(0) + number(info, "NrOfTXPDO", 512).value_or(0)) {
            reading_.warn(
                info["compactpdo"].line,
                Text::tr("CompactPDO is not followed: only PDOs with sections of their own are loaded."));
        }
    }

    canopen::ObjectDescription readObject(std::uint16_t index, const EdsObject& parts) {
        canopen::ObjectDescription object{.index = index, .hasSubEntries = true};
        std::map<std::uint8_t, canopen::EntryDescription> entries;
        for (const auto& [subIndex, section] : parts.subEntries) {
            entries.emplace(subIndex, readEntry(section, subIndex));
        }
        if (parts.own) {
            object.name = tidyName((*parts.own)["parametername"].text);
            addCompactEntries(parts, object.name, entries);
            object.hasSubEntries = checkShape(*parts.own, index, entries.size(), !parts.subEntries.empty());
        } else {
            reading_.warn(
                parts.subEntries.begin()->second.line,
                Text::tr("The parent section [%1] is missing. Its sub-entries are loaded without it.")
                    .arg(formatHex(index, 4).substr(2)));
        }
        if (!object.hasSubEntries) {
            entries.emplace(0, readEntry(*parts.own, 0));
        }
        for (auto& [subIndex, entry] : entries) {
            reading_.add(object, std::move(entry));
        }
        return object;
    }

    /// Whether the object has sub-entries. Where the file contradicts itself, its sections count.
    bool checkShape(const EdsSection& own, std::uint16_t index, std::size_t entries, bool hasSections) {
        const std::optional<std::uint32_t> given = number(own, "ObjectType", 9);
        const auto code = static_cast<ObjectCode>(given.value_or(0));
        const bool isCompound =
            code == ObjectCode::Array || code == ObjectCode::Record || code == ObjectCode::Structure;
        const std::optional<std::uint32_t> announced = number(own, "SubNumber", 256);
        if (given && isCompound != (entries > 0)) {
            reading_.warn(own["objecttype"].line, Text::tr("%1 has ObjectType %2, but %3 sub-entries.")
                                                      .arg(formatHex(index, 4), *given, entries));
        } else if (announced && hasSections && *announced != entries) {
            reading_.warn(own["subnumber"].line, Text::tr("%1 has SubNumber %2, but %3 sub-entries.")
                                                     .arg(formatHex(index, 4), *announced, entries));
        }
        return entries > 0 || (isCompound && own["datatype"].text.empty());
    }

    void addCompactEntries(const EdsObject& parts, const std::string& name,
                           std::map<std::uint8_t, canopen::EntryDescription>& entries) {
        const std::uint32_t count = number(*parts.own, "CompactSubObj", 255).value_or(0);
        if (count == 0) {
            return;
        }
        entries.try_emplace(0, canopen::EntryDescription{.name = "NrOfObjects",
                                                         .dataType = kUnsigned8,
                                                         .bits = 8,
                                                         .defaultValue = std::to_string(count)});
        canopen::EntryDescription entry = readEntry(*parts.own, 0);
        const std::map<std::uint32_t, EdsField> names = bySubIndex(parts.names, count);
        const std::map<std::uint32_t, EdsField> values = bySubIndex(parts.values, count);
        // A long text would be multiplied before its size is counted.
        entry.defaultValue = entry.defaultValue.size() * count > kLargestEds ? "" : entry.defaultValue;
        const std::string common =
            entry.configuredValue.size() * count > kLargestEds ? "" : entry.configuredValue;
        for (std::uint32_t subIndex = 1; subIndex <= count; ++subIndex) {
            entry.subIndex = static_cast<std::uint8_t>(subIndex);
            entry.name = names.contains(subIndex) ? tidyName(names.at(subIndex).text)
                                                  : name + std::to_string(subIndex);
            entry.configuredValue = values.contains(subIndex)
                                        ? value(values.at(subIndex), "ParameterValue", entry.dataType)
                                        : common;
            entries.try_emplace(entry.subIndex, entry);
        }
    }

    std::map<std::uint32_t, EdsField> bySubIndex(const EdsSection& section, std::uint32_t count) {
        std::map<std::uint32_t, EdsField> fields;
        for (const auto& [key, field] : section.fields) {
            if (key == "nrofentries") {
                continue;
            }
            if (const std::optional<std::uint32_t> subIndex =
                    reading_.count(field.line, "Sub-index", key, count)) {
                fields.emplace(*subIndex, field);
            }
        }
        return fields;
    }

    canopen::EntryDescription readEntry(const EdsSection& section, std::uint8_t subIndex) {
        canopen::EntryDescription entry{.subIndex = subIndex,
                                        .name = tidyName(section["parametername"].text)};
        if (entry.name.empty()) {
            reading_.warn(section.line, Text::tr("%1 is missing.").arg("ParameterName"));
        }
        const bool isDomain =
            number(section, "ObjectType", 9) == static_cast<std::uint32_t>(ObjectCode::Domain);
        readType(section, isDomain, entry);
        readAccess(section, isDomain, entry);
        entry.defaultValue = value(section["defaultvalue"], "DefaultValue", entry.dataType);
        entry.configuredValue = value(section["parametervalue"], "ParameterValue", entry.dataType);
        if (entry.bits != 0) {
            entry.lowLimit = value(section["lowlimit"], "LowLimit", entry.dataType);
            entry.highLimit = value(section["highlimit"], "HighLimit", entry.dataType);
        }
        // Bit 0 bars a download. Bit 1 bars a scan, so no value of it is fit to be written back.
        entry.refusesDownload = (number(section, "ObjFlags").value_or(0) & 3U) != 0;
        // These are no part of CiA 306, but several editors write them. A unit is that of the scaled value.
        if (const std::string_view factor = section["factor"].bare(); factor.empty() || factor == "1") {
            entry.unit = tidyName(section["unit"].text);
        }
        entry.comment = tidyName(section["description"].text);
        return entry;
    }

    void readType(const EdsSection& section, bool isDomain, canopen::EntryDescription& entry) {
        entry.dataType =
            static_cast<std::uint16_t>(number(section, "DataType", 0xFFFF).value_or(isDomain ? kDomain : 0));
        if (const DataType* type = findDataType(entry.dataType)) {
            entry.bits = static_cast<std::size_t>(type->bits);
        } else if (section["datatype"].bare().empty()) {
            reading_.warn(section.line, Text::tr("%1 is missing.").arg("DataType"));
        } else if (entry.dataType != 0) {
            reading_.warn(section["datatype"].line,
                          Text::tr("DataType %1 is no basic type.").arg(formatHex(entry.dataType, 4)));
        }
    }

    void readAccess(const EdsSection& section, bool isDomain, canopen::EntryDescription& entry) {
        static const std::map<std::string, Access> names{
            {"ro", Access::ReadOnly},   {"wo", Access::WriteOnly},  {"rw", Access::ReadWrite},
            {"rwr", Access::ReadWrite}, {"rww", Access::ReadWrite}, {"const", Access::Constant}};
        const EdsField field = section["accesstype"];
        const std::string name = field.bare().empty() && isDomain ? "rw" : lowered(field.bare());
        if (const auto found = names.find(name); found != names.end()) {
            entry.access = found->second;
        } else {
            reading_.warn(field.line,
                          Text::tr("AccessType \"%1\" is not ro, wo, rw, rwr, rww or const. The entry is "
                                   "taken to be read-only.")
                              .arg(tidyName(field.bare())));
        }
        if (number(section, "PDOMapping").value_or(0) != 0) {
            entry.fitsReceivePdo = name == "wo" || name == "rw" || name == "rww";
            entry.fitsTransmitPdo = name != "wo" && name != "rww";
        }
    }

    /// The lists decide nothing, but an object that only they name shows a file that was cut.
    void compareWithLists() {
        std::set<std::uint32_t> listed;
        for (const std::string_view list : {"mandatoryobjects", "optionalobjects", "manufacturerobjects"}) {
            for (const auto& [key, field] : other(list).fields) {
                const auto index = key == "supportedobjects"
                                       ? std::nullopt
                                       : reading_.count(field.line, "Index", field.bare(), 0xFFFF);
                if (index && listed.insert(*index).second &&
                    !sections_.objects.contains(static_cast<std::uint16_t>(*index))) {
                    reading_.warn(field.line,
                                  Text::tr("%1 is listed, but has no section.").arg(formatHex(*index, 4)));
                }
            }
        }
        for (const auto& [index, parts] : sections_.objects) {
            if (parts.own && index >= 0x1000 && !listed.contains(index)) {
                reading_.warn(parts.own->line,
                              Text::tr("%1 is in none of the lists of objects. It is loaded all the same.")
                                  .arg(formatHex(index, 4)));
            }
        }
    }

    const EdsSections& sections_;
    FileReading& reading_;
};

std::string decodeEds(std::string_view bytes, FileReading& reading) {
    const auto warnAt = [&](std::string_view::const_iterator place, const std::string& cause) {
        reading.warn(1 + std::count(bytes.begin(), place, '\n'), cause);
    };
    // Latin-1 has nothing where Windows-1250 keeps Š, Ť and Ž.
    const bool isCzech = bytes.find_first_of("\x8A\x8D\x8E\x9A\x9D\x9E") != std::string_view::npos;
    const CodePage codePage = isCzech ? CodePage::Windows1250 : CodePage::Latin1;
    if (needsCodePage(bytes)) {
        warnAt(std::ranges::find_if(bytes, [](char letter) { return (letter & 0x80) != 0; }),
               isCzech ? Text::tr("The text is neither ASCII nor UTF-8. It is read as Windows-1250.")
                       : Text::tr("The text is neither ASCII nor UTF-8. It is read as Latin-1."));
    }
    std::optional<std::string> text = decodeText(bytes, codePage);
    // A file that was uploaded from a device is often padded with zeros.
    if (!text) {
        warnAt(std::ranges::find(bytes, '\0'), Text::tr("Zero bytes are read as blanks."));
        text = decodeText(replaced(bytes, std::string(1, '\0'), " "), codePage);
    }
    return withPlainSpaces(text.value_or(""));
}

}  // namespace

Result<DescriptionFile> readEds(const std::string& path, std::string_view bytes) {
    if (bytes.size() > kLargestEds) {
        return fail(Cause::Invalid, Text::tr("%1 is no ESI, and too large for an EDS: the limit is %2 MiB.")
                                        .arg(path, kLargestEds / kMebibyte));
    }
    FileReading reading(path, FileReading::Dialect::Eds);
    const std::string text = decodeEds(bytes, reading);
    const EdsSections sections = readEdsSections(text, reading);
    std::vector<canopen::DeviceDescription> devices;
    devices.push_back(EdsReader(sections, reading).read());
    if (devices.front().objects.empty()) {
        return fail(Cause::Invalid,
                    sections.others.empty()
                        ? Text::tr("%1 is no EDS, DCF or ESI file.").arg(path)
                        : Text::tr("%1 describes no object: it has no section such as [1000].").arg(path));
    }
    return reading.finish(std::move(devices));
}

}  // namespace servodesk
