// The lists of objects in resources/devices, as if they came from a description file.
#include <algorithm>

#include <QJsonArray>
#include <QJsonObject>

#include "app/device/description.h"
#include "app/dictionaries/data_types.h"
#include "app/dictionaries/known_objects.h"
#include "app/dictionaries/object_parameters.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string listedText(const QJsonObject& row, const char* key) {
    return row[QLatin1String(key)].toString().toStdString();
}

std::vector<std::uint8_t> listedSubIndices(const QJsonObject& row) {
    std::vector<std::uint8_t> subIndices;
    for (int subIndex = 0; subIndex <= row[u"lastSubIndex"].toInt(); ++subIndex) {
        subIndices.push_back(static_cast<std::uint8_t>(subIndex));
    }
    for (const auto& subIndex : row[u"subIndices"].toArray()) {
        subIndices.push_back(static_cast<std::uint8_t>(subIndex.toInt()));
    }
    return subIndices;
}

canopen::EntryDescription listedEntry(const QJsonObject& row, std::uint16_t index, std::uint8_t subIndex,
                                      std::uint32_t vendor) {
    canopen::EntryDescription entry{.subIndex = subIndex, .dataType = kUnsigned8, .bits = 8};
    entry.defaultValue = row[u"defaults"].toArray().at(subIndex).toString().toStdString();
    const std::optional<Parameter> known = knownEntry(index, subIndex, vendor);
    if (!known) {
        entry.name = Text::tr("Highest sub-index");
        return entry;
    }
    const DataType& type = dataTypeOf(*known);
    entry.name = known->label;
    entry.dataType = type.number;
    entry.bits = static_cast<std::size_t>(type.bits);
    entry.access =
        known->kind == ParameterKind::Live ? canopen::Access::ReadOnly : canopen::Access::ReadWrite;
    entry.fitsReceivePdo = listedText(row, "pdo") == "receive";
    entry.fitsTransmitPdo = listedText(row, "pdo") == "transmit";
    if (subIndex > 0) {
        entry.comment = Text::fromData(listedText(row, "help"));
    }
    return entry;
}

canopen::ObjectDescription listedObject(const QJsonObject& row, std::uint16_t index, int number,
                                        std::uint32_t vendor) {
    canopen::ObjectDescription object{.index = index};
    for (const std::uint8_t subIndex : listedSubIndices(row)) {
        object.entries.push_back(listedEntry(row, index, subIndex, vendor));
    }
    object.hasSubEntries = object.entries.size() > 1;
    object.name = object.hasSubEntries
                      ? replaced(Text::fromData(listedText(row, "label")), "{i}", std::to_string(number))
                      : object.entries.front().name;
    return object;
}

canopen::DeviceDescription listedDevice(const std::string& list, bool isOnCan) {
    const QJsonObject file = readFamily(list);
    canopen::DeviceDescription device{.vendor = file[u"vendor"].toString().toUInt(nullptr, 0)};
    for (const auto& item : file[u"objects"].toArray()) {
        const QJsonObject row = item.toObject();
        if (listedText(row, "bus") == (isOnCan ? "ethercat" : "can")) {
            continue;
        }
        const std::uint16_t first = row[u"address"].toString().toUShort(nullptr, 0);
        const std::uint16_t last = std::max(first, row[u"lastAddress"].toString().toUShort(nullptr, 0));
        for (std::uint16_t index = first; index <= last; ++index) {
            canopen::ObjectDescription object = listedObject(row, index, index - first + 1, device.vendor);
            for (int axis = axisOfObject(index) == 1 ? file[u"axes"].toInt(1) : 1; axis > 0; --axis) {
                device.objects.push_back(object);
                object.index += kObjectsPerAxis;
            }
        }
    }
    std::ranges::sort(device.objects, {}, &canopen::ObjectDescription::index);
    return device;
}

}  // namespace

canopen::DeviceDescription usualDriveObjects(bool isOnCan) {
    return listedDevice("usual-objects", isOnCan);
}

canopen::DeviceDescription tgzObjects(bool isOnCan) {
    canopen::DeviceDescription device = listedDevice("tgz-objects", isOnCan);
    device.name = "TGZ";
    return device;
}

}  // namespace servodesk
