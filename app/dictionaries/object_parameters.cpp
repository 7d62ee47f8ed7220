#include "app/dictionaries/object_parameters.h"

#include <algorithm>
#include <bitset>

#include "app/dictionaries/data_types.h"
#include "app/dictionaries/described_values.h"
#include "app/dictionaries/known_objects.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using canopen::Access;

// Found in a name once all but its letters is gone. A false alarm only costs a question at a restore.
constexpr std::string_view kWordsOfCommands[] = {
    "command",  "cmd",      "controlword", "ctrlword", "setpoint",    "settingvalue", "target",  "demand",
    "jog",      "start",    "execut",      "trigger",  "reset",       "store",        "save",    "clear",
    "enable",   "program",  "run",         "autotun",  "interpreter", "password",     "reboot",  "digitalout",
    "brakerel", "override", "test",        "forced",   "identif",     "calibrat",     "poweron", "servoon",
    "erase",    "boot",     "script",      "setvalue", "reference",   "actual",       "eeprom"};
constexpr std::string_view kWordsOfOneDrive[] = {"serialnumber", "calibrat"};
constexpr std::string_view kWordsOfLinks[] = {"nodeid",  "nodenumber", "nodeaddress", "baud",
                                              "bitrate", "cobid",      "stationalias"};

std::string lettersOf(const std::string& name) {
    std::string letters = lowered(name);
    std::erase_if(letters, [](char letter) { return letter < 'a' || letter > 'z'; });
    return letters;
}

bool hasAnyWord(const std::string& letters, std::span<const std::string_view> words) {
    return std::ranges::any_of(
        words, [&](std::string_view word) { return letters.find(word) != std::string::npos; });
}

const canopen::ObjectDescription* objectAt(const canopen::DeviceDescription& device, std::size_t index) {
    const auto found = std::ranges::find(device.objects, index, &canopen::ObjectDescription::index);
    return found == device.objects.end() || found->entries.empty() ? nullptr : &*found;
}

/// By axis. An I/O module has other objects at the same indices.
std::bitset<9> axesOfDrive(const canopen::DeviceDescription& device) {
    std::bitset<9> axes;
    for (std::size_t axis = 1; axis < axes.size(); ++axis) {
        const auto isPlain = [&](std::size_t index) {
            const canopen::ObjectDescription* object = objectAt(device, index + (axis - 1) * kObjectsPerAxis);
            return object != nullptr && !object->hasSubEntries;
        };
        axes[axis] = isPlain(0x6040) || isPlain(0x6041);
    }
    if (const canopen::ObjectDescription* type = objectAt(device, 0x1000)) {
        const auto value =
            describedValue({.type = {32, false}, .scale = 1}, type->entries[0].defaultValue, 0);
        axes[1] = axes[1] || (value && (std::get<std::int64_t>(*value) & 0xFFFF) == 402);
    }
    return axes;
}

std::string groupOfUnknown(std::uint16_t index) {
    if (index < 0x2000) {
        return Text::tr("Other communication objects");
    }
    const std::string block = formatHex(index >> 8U, 2) + "xx";
    return index < kFirstProfileObject ? Text::tr("Manufacturer %1").arg(block)
                                       : Text::tr("Profile %1").arg(block);
}

std::string placeOf(std::uint16_t index, std::uint8_t subIndex) {
    return Parameter{.address = index, .subIndex = subIndex}.placeText();
}

void appendSentence(std::string& text, const std::string& sentence) {
    text += (text.empty() || sentence.empty() ? "" : " ") + sentence;
}

/// Makes the parameters of one object.
class ObjectTranslator {
public:
    /// `axis` is 0 unless it is an object of CiA 402.
    ObjectTranslator(const canopen::ObjectDescription& object, std::size_t axis, std::uint32_t vendor,
                     int node)
        : object_(object),
          axis_(axis),
          vendor_(vendor),
          node_(node),
          index_(axis > 0 ? onFirstAxis(object.index) : object.index),
          sibling_(axis > 0 || axisOfObject(index_) == 0 ? knownObject(index_, vendor) : nullptr),
          hasKnownShape_(sibling_ != nullptr &&
                         isKnownToHaveSubEntries(index_, vendor) == object.hasSubEntries) {}

    Parameter translate(const canopen::EntryDescription& entry) const {
        std::optional<Parameter> known =
            hasKnownShape_ ? knownEntry(index_, entry.subIndex, vendor_) : std::nullopt;
        const DataType* type = findDataType(entry.dataType);
        if (type == nullptr) {
            type = known && entry.bits == 0 ? &dataTypeOf(*known) : &dataTypeOfSize(entry.bits);
        }
        if (known && dataTypeOf(*known).isInteger() != type->isInteger()) {
            known.reset();
        }
        Parameter parameter = known ? withVendorsName(std::move(*known), entry) : unknown(entry, *type);
        giveDataType(parameter, *type);
        parameter.name = nameOnAxis(parameter.name, axis_);
        parameter.axis = axis_;
        parameter.address = object_.index;
        parameter.subIndex = entry.subIndex;
        parameter.objectName = object_.hasSubEntries ? object_.name : std::string();
        appendSentence(parameter.help, entry.comment);
        takeAccess(parameter, entry);
        takeValues(parameter, entry);
        return parameter;
    }

private:
    /// So that a search finds the name that the drive's manual uses.
    static Parameter withVendorsName(Parameter parameter, const canopen::EntryDescription& entry) {
        if (!entry.name.empty() && lettersOf(entry.name) != lettersOf(parameter.label)) {
            appendSentence(parameter.help, Text::tr("The drive calls it \"%1\".").arg(entry.name));
        }
        return parameter;
    }

    Parameter unknown(const canopen::EntryDescription& entry, const DataType& type) const {
        Parameter parameter{.name = placeOf(index_, entry.subIndex),
                            .label = entry.name.empty() ? object_.name : entry.name,
                            .group = sibling_ != nullptr ? sibling_->group : groupOfUnknown(index_),
                            .kind = ParameterKind::Setting};
        if (object_.hasSubEntries && !object_.name.empty() && parameter.label != object_.name) {
            parameter.label = object_.name + ": " + parameter.label;
        }
        if (parameter.label.empty()) {
            parameter.label = placeOf(object_.index, entry.subIndex);
        }
        for (const auto& [code, text] : entry.namedCodes) {
            parameter.choices.push_back({.key = std::to_string(code), .label = text, .code = code});
        }
        parameter.keepsCodes = !parameter.choices.empty();
        const bool isCount = object_.hasSubEntries && entry.subIndex == 0;
        parameter.isSignal = entry.fitsTransmitPdo && type.bits != 0 && !isCount;
        if (entry.access == Access::ReadWrite) {
            classifyWritable(parameter, entry, type);
        }
        return parameter;
    }

    /// When in doubt, a restore must ask before it writes.
    void classifyWritable(Parameter& parameter, const canopen::EntryDescription& entry,
                          const DataType& type) const {
        if (type.number == kDomain) {
            parameter.kind = ParameterKind::Command;
            return;
        }
        const bool isAmongCommands = sibling_ != nullptr && (sibling_->kind == ParameterKind::Command ||
                                                             sibling_->kind == ParameterKind::Setpoint);
        if (isAmongCommands && !hasKnownShape_) {
            parameter.kind = sibling_->kind;
            return;
        }
        const std::string letters = lettersOf(parameter.label);
        const bool isCommunication = index_ < 0x2000;
        parameter.isLinkSetting = isCommunication || hasAnyWord(letters, kWordsOfLinks);
        if (hasAnyWord(letters, kWordsOfOneDrive)) {
            parameter.belonging = Belonging::Calibration;
        }
        // A TGZ's registers are classified by its own dictionary, and some of them start motion.
        parameter.mayBeCommand = entry.fitsReceivePdo || entry.refusesDownload || isAmongCommands ||
                                 (isCommunication && sibling_ == nullptr) || vendor_ == tgzVendor() ||
                                 hasAnyWord(letters, kWordsOfCommands);
        if (parameter.mayBeCommand) {
            parameter.help =
                Text::tr("It may be a set-point or a command, so a restore asks before it writes it.");
        }
    }

    static void takeAccess(Parameter& parameter, const canopen::EntryDescription& entry) {
        parameter.fitsReceivePdo = entry.fitsReceivePdo;
        parameter.fitsTransmitPdo = entry.fitsTransmitPdo;
        parameter.isWriteOnly = entry.access == Access::WriteOnly;
        if (entry.access == Access::ReadOnly || entry.access == Access::Constant) {
            parameter.kind = ParameterKind::Live;
            parameter.mayBeCommand = false;
        } else if (parameter.isWriteOnly) {
            // It can be neither read back nor backed up.
            parameter.kind =
                parameter.kind == ParameterKind::Setpoint ? parameter.kind : ParameterKind::Command;
            parameter.isSignal = false;
        }
    }

    void takeValues(Parameter& parameter, const canopen::EntryDescription& entry) const {
        if (!entry.unit.empty()) {
            parameter.unit = entry.unit;
        }
        parameter.defaultValue = describedValue(parameter, entry.defaultValue, node_);
        const auto limit = [&](const std::string& text) {
            return toNumber(describedValue(parameter, text, node_).value_or(std::string()));
        };
        const std::optional<double> low = limit(entry.lowLimit);
        const std::optional<double> high = limit(entry.highLimit);
        // Editors fill both with 0 to mean none. Bit 31 of a COB-ID is often forgotten in them.
        if ((low && high && *low >= *high) || (parameter.isLinkSetting && sibling_ != nullptr)) {
            return;
        }
        parameter.min = low;
        parameter.max = high;
    }

    const canopen::ObjectDescription& object_;
    std::size_t axis_;
    std::uint32_t vendor_;
    int node_;
    std::uint16_t index_;  ///< on the first axis
    const Parameter* sibling_;
    bool hasKnownShape_;
};

}  // namespace

void addObjects(Dictionary& dictionary, const canopen::DeviceDescription& device, int node,
                Evidence evidence) {
    constexpr std::uint16_t kFirstAfterDataTypes = 0x1000;
    const std::bitset<9> axes = axesOfDrive(device);
    for (const canopen::ObjectDescription& object : device.objects) {
        if (object.index < kFirstAfterDataTypes) {
            continue;
        }
        const std::size_t axis = axisOfObject(object.index);
        const ObjectTranslator translator(object, axes[axis] ? axis : 0, device.vendor, node);
        for (const canopen::EntryDescription& entry : object.entries) {
            Parameter parameter = translator.translate(entry);
            parameter.evidence = evidence;
            const std::string name = parameter.name;
            const std::string place = parameter.placeText();
            dictionary.put(std::move(parameter));
            if (name != place) {
                dictionary.addAlias(place, name);
            }
        }
    }
}

ParameterKind kindOfStandardObject(std::uint16_t index, std::uint8_t subIndex) {
    const std::optional<Parameter> known = knownEntry(onFirstAxis(index), subIndex, 0);
    // Whether a live value can be written is left for the device to say.
    return known && known->kind != ParameterKind::Live ? known->kind : ParameterKind::Setting;
}

}  // namespace servodesk
