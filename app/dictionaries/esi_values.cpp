#include "app/dictionaries/esi_values.h"

#include <algorithm>
#include <cmath>

#include "app/dictionaries/esi_elements.h"
#include "app/dictionaries/object_bytes.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// From the top byte: a power of ten, the numerator and the denominator. Empty if one of them is unknown.
std::string unitOfCode(std::uint32_t code) {
    static const std::map<std::uint32_t, std::string> prefixes{{0x00, ""},  {0x03, "k"}, {0x06, "M"},
                                                               {0xFD, "m"}, {0xFA, "µ"}, {0xF7, "n"}};
    static const std::map<std::uint32_t, std::string> units{
        {0x01, "m"}, {0x03, "s"}, {0x04, "A"}, {0x05, "K"}, {0x10, "rad"}, {0x20, "Hz"},
        {0x21, "N"}, {0x24, "W"}, {0x26, "V"}, {0x28, "Ω"}, {0x2D, "°C"}};
    const auto prefix = prefixes.find(code >> 24U);
    const auto above = units.find(code >> 16U & 0xFFU);
    const auto below = units.find(code >> 8U & 0xFFU);
    if (prefix == prefixes.end() || above == units.end() || (below == units.end() && (code & 0xFF00U) != 0)) {
        return {};
    }
    return prefix->second + above->second + (below == units.end() ? "" : "/" + below->second);
}

/// The object's own bytes in hex, lowest first.
std::string valueOfData(const XmlElement& data, const DataType& type, FileReading& reading) {
    Parameter parameter;
    giveDataType(parameter, type);
    Result<std::vector<std::uint8_t>> bytes = parseBytes(data.text);
    if (const std::optional<std::size_t> size = objectSize(parameter); bytes && size) {
        // Many files give "00" for any zero, and some pad with zeros.
        while (bytes->size() > *size && bytes->back() == 0) {
            bytes->pop_back();
        }
        bytes->resize(std::max(*size, bytes->size()));
    }
    const Result<Value> value =
        bytes.and_then([&](const auto& given) { return fromObjectBytes(parameter, given); });
    if (!value || !std::isfinite(toNumber(*value).value_or(0))) {
        reading.warn(data.line, Text::tr("%1 \"%2\" is not the bytes of a %3, and is ignored.")
                                    .arg(data.name, tidyName(data.text), type.name));
        return {};
    }
    if (type.form == DataType::Form::Unsigned && type.bits > 8) {
        return formatHex(static_cast<std::uint64_t>(*parameter.toRaw(*value)), type.bits / 4);
    }
    return toText(*value);
}

}  // namespace

void readEsiInfo(const XmlElement& info, canopen::EntryDescription& entry, FileReading& reading) {
    const DataType* given = findDataType(entry.dataType);
    const DataType& type = given != nullptr ? *given : dataTypeOfSize(entry.bits);
    for (const XmlElement& child : info.children) {
        const std::string_view name = child.name;
        std::string* target = name.starts_with("Default") ? &entry.defaultValue : nullptr;
        target = name.starts_with("Min") && type.bits != 0 ? &entry.lowLimit : target;
        target = name.starts_with("Max") && type.bits != 0 ? &entry.highLimit : target;
        if (target != nullptr && !child.text.empty()) {
            *target = name.ends_with("Data") ? valueOfData(child, type, reading)
                                             : reading.value(child.line, name, child.text, &type);
        } else if (name == "Unit") {
            entry.unit = unitOfCode(static_cast<std::uint32_t>(parseEsiNumber(child.text).value_or(0)));
        }
    }
}

void readEsiFlags(const XmlElement& owner, canopen::EntryDescription& entry, FileReading& reading) {
    if (const XmlElement* access = owner.first("Flags/Access")) {
        const std::string name = lowered(access->text);
        entry.access = name == "rw" ? canopen::Access::ReadWrite : canopen::Access::ReadOnly;
        if (name == "wo") {
            entry.access = canopen::Access::WriteOnly;
        } else if (name != "rw" && name != "ro") {
            reading.warn(access->line,
                         Text::tr("Access \"%1\" is not ro, wo or rw. The entry is taken to be read-only.")
                             .arg(tidyName(access->text)));
        }
    }
    if (const XmlElement* mapping = owner.first("Flags/PdoMapping")) {
        entry.fitsReceivePdo = mapping->text.find_first_of("rR") != std::string::npos;
        entry.fitsTransmitPdo = mapping->text.find_first_of("tT") != std::string::npos;
    }
}

}  // namespace servodesk
