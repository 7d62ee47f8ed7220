#include "app/dictionaries/dcf_writer.h"

#include <algorithm>
#include <cmath>

#include <QDateTime>
#include <QLocale>

#include "app/dictionaries/data_types.h"
#include "app/version.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using DcfObject = std::map<std::uint8_t, const ExportedEntry*>;

/// As the object holds it: no scale, and a choice's code. Empty if there is no such form.
std::string dcfValue(Parameter parameter, const Value& value) {
    if (parameter.encoding == Encoding::Octets) {
        return replaced(toText(value), " ", "");
    }
    if (parameter.encoding == Encoding::Text || parameter.holdsDoubles) {
        return std::isfinite(toNumber(value).value_or(0)) ? toText(value) : "";
    }
    // A drive may hold what we would not write.
    parameter.min = parameter.max = std::nullopt;
    parameter.multipleOf = 1;
    const Result<std::int64_t> raw = parameter.toRaw(value);
    if (!raw || parameter.type.isSigned) {
        return raw ? std::to_string(*raw) : "";
    }
    const auto pattern = static_cast<std::uint64_t>(*raw);
    return parameter.notation != Notation::Decimal || parameter.isBitSet
               ? formatHex(pattern, parameter.type.bits / 4)
               : std::to_string(pattern);
}

std::string dcfAccess(const Parameter& parameter) {
    if (parameter.kind == ParameterKind::Live || parameter.isWriteOnly) {
        return parameter.isWriteOnly ? "wo" : "ro";
    }
    if (parameter.fitsReceivePdo != parameter.fitsTransmitPdo) {
        return parameter.fitsReceivePdo ? "rww" : "rwr";
    }
    return "rw";
}

std::string dcfName(const Parameter& parameter) {
    // A register has a name of the vendor's, and no description gave its type.
    if (parameter.dataType == 0) {
        return parameter.name;
    }
    if (const std::string prefix = parameter.objectName + ": "; parameter.label.starts_with(prefix)) {
        return parameter.label.substr(prefix.size());
    }
    return parameter.objectName.empty() ? parameter.fullLabel() : parameter.label;
}

class DcfWriter {
public:
    explicit DcfWriter(const std::vector<ExportedEntry>& entries) {
        for (const ExportedEntry& entry : entries) {
            objects_[*entry.parameter->address].emplace(*entry.parameter->subIndex, &entry);
        }
    }

    std::string write(const DcfHeading& heading) {
        writeFileInfo(heading);
        writeDeviceInfo(heading);
        if (heading.node != 0) {
            section("DeviceComissioning");
            field("NodeID", std::to_string(heading.node));
            field("NodeName", heading.identity.model);
            field("Baudrate", heading.bitsPerSecond != 0 ? std::to_string(heading.bitsPerSecond / 1000) : "");
        }
        const auto isMandatory = [](std::uint32_t index) {
            return index == 0x1000 || index == 0x1001 || index == 0x1018;
        };
        const auto isVendors = [](std::uint32_t index) { return index >= 0x2000 && index < 0x6000; };
        writeList("MandatoryObjects", isMandatory);
        writeList("OptionalObjects",
                  [&](std::uint32_t index) { return !isMandatory(index) && !isVendors(index); });
        writeList("ManufacturerObjects", isVendors);
        return std::move(text_);
    }

private:
    void section(const std::string& name) { text_ += (text_.empty() ? "[" : "\r\n[") + name + "]\r\n"; }

    /// An empty value is left out.
    void field(const std::string& key, std::string value) {
        std::ranges::replace_if(value, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
        text_ += value.empty() ? "" : key + "=" + value + "\r\n";
    }

    void writeFileInfo(const DcfHeading& heading) {
        const QDateTime now = QDateTime::currentDateTime();
        section("FileInfo");
        field("FileName", heading.fileName);
        field("FileVersion", "1");
        field("FileRevision", "0");
        field("EDSVersion", "4.0");
        field("Description",
              heading.identity.simulated ? "Values of a simulated device" : "Values read from the device");
        field("CreationTime", QLocale::c().toString(now, u"hh:mmAP").toStdString());
        field("CreationDate", QLocale::c().toString(now, u"MM-dd-yyyy").toStdString());
        field("CreatedBy", std::string("ServoDesk ") + programVersion());
    }

    void writeDeviceInfo(const DcfHeading& heading) {
        section("DeviceInfo");
        field("ProductName", heading.identity.model);
        const DcfObject identity = objects_.contains(0x1018) ? objects_.at(0x1018) : DcfObject();
        for (std::uint8_t subIndex = 1;
             const char* key : {"VendorNumber", "ProductNumber", "RevisionNumber"}) {
            if (const auto found = identity.find(subIndex++);
                found != identity.end() && found->second->value) {
                field(key, dcfValue(*found->second->parameter, *found->second->value));
            }
        }
        const auto countFrom = [this](std::uint32_t first) {
            return std::to_string(
                std::distance(objects_.lower_bound(first), objects_.lower_bound(first + 0x200)));
        };
        field("NrOfRXPDO", countFrom(0x1600));
        field("NrOfTXPDO", countFrom(0x1A00));
    }

    void writeList(const std::string& name, const std::function<bool(std::uint32_t)>& isInList) {
        std::vector<std::uint32_t> indices;
        for (const auto& [index, object] : objects_) {
            if (isInList(index)) {
                indices.push_back(index);
            }
        }
        section(name);
        field("SupportedObjects", std::to_string(indices.size()));
        for (std::size_t at = 0; at < indices.size(); ++at) {
            field(std::to_string(at + 1), formatHex(indices[at], 4));
        }
        for (const std::uint32_t index : indices) {
            writeObject(formatHex(index, 4).substr(2), objects_.at(index));
        }
    }

    void writeObject(const std::string& index, const DcfObject& object) {
        const ExportedEntry& last = *object.rbegin()->second;
        section(index);
        if (object.rbegin()->first == 0 && last.parameter->objectName.empty()) {
            writeEntry(last);
            return;
        }
        field("ParameterName",
              last.parameter->objectName.empty() ? dcfName(*last.parameter) : last.parameter->objectName);
        // A record may hold whatever an array does.
        field("ObjectType", "0x9");
        field("SubNumber", std::to_string(object.size()));
        for (const auto& [subIndex, entry] : object) {
            section(index + "sub" + formatHex(subIndex, 1).substr(2));
            writeEntry(*entry);
        }
    }

    void writeEntry(const ExportedEntry& entry) {
        const Parameter& parameter = *entry.parameter;
        const auto valueField = [&](const std::string& key, const auto& value) {
            field(key, value ? dcfValue(parameter, *value) : "");
        };
        field("ParameterName", dcfName(parameter));
        field("ObjectType", "0x7");
        field("DataType", formatHex(dataTypeOf(parameter).number, 4));
        field("AccessType", dcfAccess(parameter));
        field("PDOMapping", parameter.fitsReceivePdo || parameter.fitsTransmitPdo ? "1" : "0");
        valueField("LowLimit", parameter.min);
        valueField("HighLimit", parameter.max);
        valueField("DefaultValue", parameter.defaultValue);
        field("Unit", parameter.scale.value_or(1) == 1 ? parameter.unit : "");
        const bool isPassive =
            parameter.kind == ParameterKind::Setting || parameter.kind == ParameterKind::Live;
        if (isPassive) {
            valueField("ParameterValue", entry.value);
        }
        if (!isPassive || (parameter.kind == ParameterKind::Setting && entry.value &&
                           parameter.startsMotion(*entry.value))) {
            field("ObjFlags", "0x1");
        }
    }

    std::map<std::uint32_t, DcfObject> objects_;
    std::string text_;
};

}  // namespace

bool belongsInDcf(const Parameter& parameter) {
    return parameter.address && *parameter.address <= 0xFFFF && parameter.subIndex &&
           !parameter.joinsRegisters && !parameter.isSimulatorOnly &&
           parameter.evidence != Evidence::SimulatorOnly;
}

std::string dcfText(const DcfHeading& heading, const std::vector<ExportedEntry>& entries) {
    return DcfWriter(entries).write(heading);
}

}  // namespace servodesk
