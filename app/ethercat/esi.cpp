#include "app/ethercat/esi.h"

#include <charconv>
#include <limits>

#include "app/dictionaries/esi_elements.h"
#include "protocols/base/background.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using ethercat::SlaveDescription;

/// What a module's indices move by, for the slot that it is in.
struct SlotShift {
    std::int64_t pdo = 0;
    std::int64_t object = 0;
};

/// Its elements, and one more for each 16 letters of their text.
std::size_t weightOfElement(const XmlElement& element) {
    std::size_t weight = 1 + element.text.size() / 16;
    for (const XmlElement& child : element.children) {
        weight += weightOfElement(child);
    }
    return weight;
}

/// It goes on after a mistake, and keeps the first.
class EsiReader {
public:
    EsiReader(const std::string& path, const XmlElement& root) : path_(path), root_(root) {}

    Result<std::vector<SlaveDescription>> read() {
        if (const Result<> isEsi = checkIsEsi(path_, root_); !isEsi) {
            return fail(isEsi.error());
        }
        const auto vendor = required<std::uint32_t>(root_, "Vendor/Id");
        for (const XmlElement* module : root_.all("Descriptions/Modules/Module")) {
            if (const XmlElement* type = module->first("Type")) {
                modules_.emplace(attribute<std::uint32_t>(*type, "ModuleIdent"), module);
            }
        }
        std::vector<SlaveDescription> devices;
        for (const XmlElement* device : root_.all("Descriptions/Devices/Device")) {
            devices.push_back(readDevice(*device, vendor));
        }
        if (error_) {
            return fail(*error_);
        }
        return devices;
    }

private:
    void complain(const XmlElement& where, const std::string& cause) {
        if (!error_) {
            error_ = errorInXml(path_, where.line, cause);
        }
    }

    /// Slots repeat a module, and a long entry becomes many, so a small file could fill the memory.
    bool mayExpandBy(const XmlElement& where, std::size_t elements) {
        expansion_ += elements;
        if (expansion_ > kMostXmlElements) {
            complain(where, Text::tr("There are more than %1 elements.").arg(kMostXmlElements));
        }
        return expansion_ <= kMostXmlElements;
    }

    template <class T>
    T number(const XmlElement& where, std::string_view what, const std::string& text,
             std::int64_t shift = 0) {
        std::optional<std::int64_t> value = parseEsiNumber(text);
        // The schema's numbers are signed, so some tools write an id from 0x80000000 up as a negative one.
        if (std::is_same_v<T, std::uint32_t> && value && *value < 0 && std::in_range<std::int32_t>(*value)) {
            value = static_cast<std::uint32_t>(*value);
        }
        if (!value || !std::in_range<T>(*value) || !std::in_range<T>(*value + shift)) {
            complain(where, Text::tr("%1 must be a whole number from %2 to %3, not \"%4\".")
                                .arg(what, std::numeric_limits<T>::min(),
                                     std::numeric_limits<T>::max() - shift, text));
            return 0;
        }
        return static_cast<T>(*value + shift);
    }

    template <class T>
    T attribute(const XmlElement& element, std::string_view key, T fallback = 0) {
        const std::string text = element.attribute(key);
        return text.empty() ? fallback : number<T>(element, key, text);
    }

    template <class T>
    T optional(const XmlElement& parent, std::string_view path) {
        const XmlElement* element = parent.first(path);
        return element == nullptr || element->text.empty()
                   ? T{0}
                   : number<T>(*element, element->name, element->text);
    }

    template <class T>
    T required(const XmlElement& parent, std::string_view path, std::int64_t slotShift = 0) {
        const XmlElement* element = parent.first(path);
        if (element == nullptr) {
            complain(parent, Text::tr("<%1> lacks <%2>.").arg(parent.name, path));
            return 0;
        }
        return number<T>(*element, element->name, element->text,
                         isYes(element->attribute("DependOnSlot")) ? slotShift : 0);
    }

    SlaveDescription readDevice(const XmlElement& device, std::uint32_t vendor) {
        SlaveDescription slave{.identity = {.vendor = vendor}, .name = nameOfDevice(device)};
        if (const XmlElement* type = device.first("Type")) {
            slave.identity.product = attribute<std::uint32_t>(*type, "ProductCode");
            slave.identity.revision = attribute<std::uint32_t>(*type, "RevisionNo");
            slave.needsLrdAndLwr = isYes(type->attribute("UseLrdLwr"));
        }
        for (const XmlElement* manager : device.all("Sm")) {
            slave.syncManagers.push_back(readSyncManager(*manager));
        }
        if (const XmlElement* coe = device.first("Mailbox/CoE")) {
            slave.coe = {isYes(coe->attribute("SdoInfo")), isYes(coe->attribute("PdoAssign")),
                         isYes(coe->attribute("PdoConfig")), isYes(coe->attribute("CompleteAccess"))};
        }
        readPdosAndCommands(device, {}, slave);
        readSlots(device, slave);
        readClock(device, slave);
        readTimeouts(device, slave);
        slave.dictionaryObjects = device.all("Profile/Dictionary/Objects/Object").size();
        return slave;
    }

    ethercat::SyncManager readSyncManager(const XmlElement& manager) {
        using Use = ethercat::SyncManager::Use;
        static const std::map<std::string, Use> uses{{"mboxout", Use::MailboxOut},
                                                     {"mboxin", Use::MailboxIn},
                                                     {"outputs", Use::Outputs},
                                                     {"inputs", Use::Inputs}};
        const auto use = uses.find(lowered(manager.text));
        return {use == uses.end() ? Use::None : use->second,
                attribute<std::uint16_t>(manager, "StartAddress"),
                attribute<std::uint16_t>(manager, "DefaultSize"),
                attribute<std::uint8_t>(manager, "ControlByte")};
    }

    /// Of a device or a module.
    void readPdosAndCommands(const XmlElement& owner, SlotShift shift, SlaveDescription& slave) {
        for (const XmlElement& child : owner.children) {
            if (child.name == "RxPdo" || child.name == "TxPdo") {
                slave.pdos.push_back(readPdo(child, shift));
            }
        }
        for (const XmlElement* command : owner.all("Mailbox/CoE/InitCmd")) {
            const XmlElement* disabled = command->first("Disabled");
            if (disabled == nullptr || !isYes(disabled->text)) {
                slave.startUp.push_back(readCommand(*command, shift));
            }
        }
    }

    ethercat::Pdo readPdo(const XmlElement& element, SlotShift shift) {
        ethercat::Pdo pdo{.index = required<std::uint16_t>(element, "Index", shift.pdo),
                          .isOutput = element.name == "RxPdo",
                          .isFixed = isYes(element.attribute("Fixed"))};
        if (!element.attribute("Sm").empty()) {
            pdo.syncManager = attribute<std::uint8_t>(element, "Sm");
        }
        for (const XmlElement* entry : element.all("Entry")) {
            ethercat::PdoEntry piece{required<std::uint16_t>(*entry, "Index", shift.object),
                                     optional<std::uint8_t>(*entry, "SubIndex")};
            // A mapping has one byte for the length, so a longer object goes on as padding.
            auto bits = required<std::uint16_t>(*entry, "BitLen");
            if (!mayExpandBy(*entry, bits / 240U)) {
                break;
            }
            for (; bits > 0; piece = {}) {
                piece.bits = static_cast<std::uint8_t>(bits > 255 ? 240 : bits);
                bits = static_cast<std::uint16_t>(bits - piece.bits);
                pdo.entries.push_back(piece);
            }
        }
        return pdo;
    }

    ethercat::StartUpCommand readCommand(const XmlElement& element, SlotShift shift) {
        ethercat::StartUpCommand command{.index = required<std::uint16_t>(element, "Index", shift.object),
                                         .subIndex = required<std::uint8_t>(element, "SubIndex"),
                                         .isCompleteAccess = isYes(element.attribute("CompleteAccess"))};
        for (const XmlElement* transition : element.all("Transition")) {
            command.transitions.push_back(transition->text);
        }
        const XmlElement* data = element.first("Data");
        if (data == nullptr) {
            complain(element, Text::tr("<%1> lacks <%2>.").arg(element.name, "Data"));
            return command;
        }
        std::string digits = data->text;
        std::erase_if(digits, [](char letter) { return letter == ' ' || letter == '\n' || letter == '\t'; });
        if (digits.size() % 2 != 0 ||
            lowered(digits).find_first_not_of("0123456789abcdef") != std::string::npos) {
            complain(*data, Text::tr("Data must be pairs of hex digits, not \"%1\".").arg(data->text));
            return command;
        }
        for (std::size_t at = 0; at < digits.size(); at += 2) {
            std::from_chars(digits.data() + at, digits.data() + at + 2, command.data.emplace_back(), 16);
        }
        return command;
    }

    void readSlots(const XmlElement& device, SlaveDescription& slave) {
        const XmlElement* holder = device.first("Slots");
        if (holder == nullptr) {
            return;
        }
        const std::vector<const XmlElement*> places = holder->all("Slot");
        if (places.size() > kMostSlots) {
            complain(*holder, Text::tr("There are more than %1 slots.").arg(kMostSlots));
            return;
        }
        for (std::int64_t place = 0; const XmlElement* slot : places) {
            const auto shiftBy = [&](std::string_view key) {
                return place * attribute(*slot, key, attribute<std::uint16_t>(*holder, key));
            };
            const XmlElement* module = error_ ? nullptr : defaultModuleOf(*slot);
            if (module != nullptr && mayExpandBy(*slot, weightOfElement(*module))) {
                readPdosAndCommands(*module, {shiftBy("SlotPdoIncrement"), shiftBy("SlotIndexIncrement")},
                                    slave);
            }
            ++place;
        }
    }

    /// Null also if it is described in another file.
    const XmlElement* defaultModuleOf(const XmlElement& slot) {
        for (const XmlElement* ident : slot.all("ModuleIdent")) {
            if (isYes(ident->attribute("Default"))) {
                const auto found = modules_.find(number<std::uint32_t>(*ident, ident->name, ident->text));
                return found == modules_.end() ? nullptr : found->second;
            }
        }
        return nullptr;
    }

    void readClock(const XmlElement& device, SlaveDescription& slave) {
        constexpr unsigned kSync0 = 0x0200;
        for (const XmlElement* mode : device.all("Dc/OpMode")) {
            const auto assignActivate = optional<std::uint16_t>(*mode, "AssignActivate");
            if ((assignActivate & kSync0) != 0 && !slave.clock) {
                slave.clock = {assignActivate, Nanoseconds(optional<std::int32_t>(*mode, "ShiftTimeSync0")),
                               Nanoseconds(optional<std::int32_t>(*mode, "CycleTimeSync1"))};
            }
        }
    }

    void readTimeouts(const XmlElement& device, SlaveDescription& slave) {
        for (const auto& [path, timeout] :
             {std::pair{"Info/StateMachine/Timeout/PreopTimeout", &slave.timeouts.toPreOp},
              {"Info/StateMachine/Timeout/SafeopOpTimeout", &slave.timeouts.toSafeOpOrOp},
              {"Info/StateMachine/Timeout/BackToInitTimeout", &slave.timeouts.backToInit},
              {"Info/Mailbox/Timeout/ResponseTimeout", &slave.mailboxPatience}}) {
            if (const auto milliseconds = optional<std::int32_t>(device, path); milliseconds > 0) {
                *timeout = std::chrono::milliseconds(milliseconds);
            }
        }
    }

    const std::string& path_;
    const XmlElement& root_;
    std::map<std::uint32_t, const XmlElement*> modules_;
    std::optional<Error> error_;
    std::size_t expansion_ = 0;
};

}  // namespace

Result<std::vector<SlaveDescription>> loadEsi(const std::string& path) {
    // The dictionary is most of a file, and only its objects are counted here.
    return readXmlFile(path, kLargestEsi, {"DataTypes", "Object"}).and_then([&path](const XmlElement& root) {
        return EsiReader(path, root).read();
    });
}

Result<std::vector<ethercat::SlaveDescription>> loadEsiFiles(const std::vector<std::string>& paths) {
    std::vector<ethercat::SlaveDescription> all;
    for (const std::string& path : paths) {
        const Result<std::vector<ethercat::SlaveDescription>> devices = loadEsi(path);
        if (!devices) {
            return devices;
        }
        all.insert(all.end(), devices->begin(), devices->end());
    }
    return all;
}

EsiLoading loadEsiFilesInBackground(Scheduler& scheduler, std::vector<std::string> paths) {
    return inBackground<Result<std::vector<ethercat::SlaveDescription>>>(
        scheduler, [paths = std::move(paths)] { return loadEsiFiles(paths); });
}

}  // namespace servodesk
