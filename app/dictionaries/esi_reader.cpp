#include <algorithm>

#include "app/dictionaries/esi_elements.h"
#include "app/dictionaries/esi_objects.h"
#include "app/dictionaries/file_readers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

class EsiDictionaryReader {
public:
    EsiDictionaryReader(const XmlElement& root, FileReading& reading) : reading_(reading) {
        if (const XmlElement* id = root.first("Vendor/Id")) {
            vendor_ = idIn(*id, "Id", id->text);
        }
        for (const XmlElement* module : root.all("Descriptions/Modules/Module")) {
            if (const XmlElement* type = module->first("Type")) {
                modules_.emplace(idIn(*type, "ModuleIdent", type->attribute("ModuleIdent")), module);
            }
        }
    }

    canopen::DeviceDescription read(const XmlElement& element) {
        canopen::DeviceDescription device{.name = tidyName(nameOfDevice(element)), .vendor = vendor_};
        if (const XmlElement* type = element.first("Type")) {
            device.product = idIn(*type, "ProductCode", type->attribute("ProductCode"));
            device.revision = idIn(*type, "RevisionNo", type->attribute("RevisionNo"));
        }
        objects_.clear();
        readOwner(element, 0);
        readSlots(element);
        for (auto& [index, object] : objects_) {
            device.objects.push_back(std::move(object));
        }
        return device;
    }

private:
    std::uint32_t idIn(const XmlElement& where, std::string_view key, const std::string& text) {
        // The schema's numbers are signed, so some tools write an id from 0x80000000 up as a negative one.
        if (const std::int64_t id = parseEsiNumber(text).value_or(0);
            id < 0 && std::in_range<std::int32_t>(id)) {
            return static_cast<std::uint32_t>(id);
        }
        return reading_.count(where.line, key, text, 0xFFFF'FFFF).value_or(0);
    }

    std::optional<std::uint16_t> indexOf(const XmlElement& owner, std::uint32_t slotShift) {
        const XmlElement* element = owner.first("Index");
        if (element == nullptr || element->text.empty()) {
            reading_.warn(owner.line, Text::tr("<%1> lacks <%2>.").arg(owner.name, "Index"));
            return std::nullopt;
        }
        const std::uint32_t shift =
            isYes(element->attribute("DependOnSlot")) ? std::min(slotShift, 0xFFFFU) : 0;
        const std::optional<std::uint32_t> index =
            reading_.count(element->line, "Index", element->text, 0xFFFF - shift);
        return index ? std::optional(static_cast<std::uint16_t>(*index + shift)) : std::nullopt;
    }

    /// A device, or a module in a slot.
    void readOwner(const XmlElement& owner, std::uint32_t objectShift, std::uint32_t pdoShift = 0) {
        if (const XmlElement* file = owner.first("Profile/DictionaryFile")) {
            reading_.warn(
                file->line,
                Text::tr("The objects are in the file \"%1\", which is not read.").arg(tidyName(file->text)));
        }
        for (const XmlElement* dictionary : owner.all("Profile/Dictionary")) {
            EsiObjects reader(*dictionary, reading_);
            for (const XmlElement* element : dictionary->all("Objects/Object")) {
                const std::optional<std::uint16_t> plain = indexOf(*element, 0);
                const auto index =
                    plain ? indexOf(*element, *plain < 0x2000 ? pdoShift : objectShift) : plain;
                if (!index || reading_.isTooLarge()) {
                    continue;
                }
                if (!objects_.contains(*index)) {
                    objects_.emplace(*index, reader.read(*element, *index));
                } else if (owner.name == "Device") {
                    reading_.warn(element->line,
                                  Text::tr("%1 is given twice. The first counts.").arg(formatHex(*index, 4)));
                }
            }
        }
        for (const bool isReceived : {true, false}) {
            for (const XmlElement* entry : owner.all(isReceived ? "RxPdo/Entry" : "TxPdo/Entry")) {
                noteMapped(*entry, objectShift, isReceived);
            }
        }
    }

    /// Many files leave out the flag of an object that their own PDOs hold.
    void noteMapped(const XmlElement& mapped, std::uint32_t shift, bool isReceived) {
        const auto object = objects_.find(indexOf(mapped, shift).value_or(0));
        if (object == objects_.end()) {
            return;
        }
        const std::int64_t subIndex = parseEsiNumber(englishText(mapped, "SubIndex")).value_or(0);
        for (canopen::EntryDescription& entry : object->second.entries) {
            if (entry.subIndex == subIndex) {
                (isReceived ? entry.fitsReceivePdo : entry.fitsTransmitPdo) = true;
            }
        }
    }

    /// Each slot has its default module.
    void readSlots(const XmlElement& device) {
        const XmlElement* holder = device.first("Slots");
        std::uint32_t place = 0;
        for (const XmlElement* slot : device.all("Slots/Slot")) {
            if (place == kMostSlots) {
                reading_.warn(slot->line, Text::tr("There are more than %1 slots.").arg(kMostSlots));
                return;
            }
            const auto shiftBy = [&](std::string_view key) {
                const XmlElement& source = slot->attribute(key).empty() ? *holder : *slot;
                return place * reading_.count(source.line, key, source.attribute(key), 0xFFFF).value_or(0);
            };
            const std::vector<const XmlElement*> idents = slot->all("ModuleIdent");
            const auto usual = std::ranges::find_if(
                idents, [](const XmlElement* ident) { return isYes(ident->attribute("Default")); });
            if (usual != idents.end()) {
                readModule(**usual, shiftBy("SlotIndexIncrement"), shiftBy("SlotPdoIncrement"));
            }
            ++place;
        }
    }

    void readModule(const XmlElement& ident, std::uint32_t objectShift, std::uint32_t pdoShift) {
        const auto module = modules_.find(idIn(ident, "ModuleIdent", ident.text));
        if (module == modules_.end()) {
            reading_.warn(ident.line,
                          Text::tr("The module %1 is not in this file, so its objects are missing.")
                              .arg(tidyName(ident.text)));
        } else if (!reading_.isTooLarge()) {
            readOwner(*module->second, objectShift, pdoShift);
        }
    }

    FileReading& reading_;
    std::uint32_t vendor_ = 0;
    std::map<std::uint32_t, const XmlElement*> modules_;
    std::map<std::uint16_t, canopen::ObjectDescription> objects_;
};

}  // namespace

Result<DescriptionFile> readEsiDictionaries(const std::string& path, std::string_view bytes) {
    const Result<XmlElement> root = parseXml(path, bytes);
    if (const Result<> isEsi = root.and_then([&](const XmlElement& top) { return checkIsEsi(path, top); });
        !isEsi) {
        return fail(isEsi.error());
    }
    FileReading reading(path, FileReading::Dialect::Esi);
    EsiDictionaryReader reader(*root, reading);
    std::vector<canopen::DeviceDescription> devices;
    for (const XmlElement* device : root->all("Descriptions/Devices/Device")) {
        devices.push_back(reader.read(*device));
    }
    return reading.finish(std::move(devices));
}

}  // namespace servodesk
