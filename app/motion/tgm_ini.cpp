#include "app/motion/tgm_ini.h"

#include <algorithm>
#include <charconv>
#include <map>

#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "app/motion/ini_document.h"
#include "app/motion/spelling.h"
#include "app/motion/tgm_ini_keys.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// Whether two names differ by no more than slips of the finger. Both are plain.
bool isIniSlip(std::string_view typed, std::string_view known) {
    // Two edits turn a short word into another, Node into Name, unless they only swap letters.
    const bool isShort = known.substr(known.find('.') + 1).size() < 6;
    const std::size_t mostSlips = isShort && !std::ranges::is_permutation(typed, known) ? 1 : 2;
    return typed.size() <= known.size() + mostSlips && known.size() <= typed.size() + mostSlips &&
           editsBetween(typed, known) <= mostSlips;
}

/// A key's plain name with its index taken out.
struct IniName {
    explicit IniName(std::string_view key) : pattern(IniDocument::plainName(key)) {
        const std::size_t open = pattern.find('[');
        const std::size_t close = pattern.find(']', open);
        if (close != std::string::npos) {
            const auto [end, error] = std::from_chars(&pattern[open + 1], &pattern[close], index);
            index = error == std::errc() && end == &pattern[close] ? index : std::string::npos;
            pattern.erase(open + 1, close - open - 1);
        }
    }

    std::string pattern;
    std::size_t index = 0;
};

class IniChecker {
public:
    IniChecker() {
        for (const IniKey& key : iniKeys()) {
            known_.push_back({&key, lowered(key.section), lowered(key.name)});
        }
    }

    CheckedIni check(const IniDocument& document) {
        for (const IniDocument::Line& line : document.lines()) {
            ++line_;
            switch (line.kind) {
                case IniDocument::Line::Kind::Blank: break;
                case IniDocument::Line::Kind::Section: enterSection(line.section); break;
                case IniDocument::Line::Kind::Key: readKey(line); break;
                case IniDocument::Line::Kind::Unreadable:
                    note(line_, true,
                         Text::tr(
                             "This is neither [Section] nor Key=Value. A comment begins with a semicolon."));
            }
        }
        for (std::size_t servo = 0; servo < core::kServoCount; ++servo) {
            checkTravel(servo);
            checkDrive(servo);
        }
        checkGateway();
        takePlc();
        takeModbus();
        std::ranges::stable_sort(result_.findings, {}, &IniFinding::line);
        return std::move(result_);
    }

private:
    struct Known {
        const IniKey* key;
        std::string section;
        std::string pattern;
    };
    struct Given {
        int line = 0;
        double value = 0;
        std::string text;
    };

    void note(int line, bool isError, std::string message) {
        result_.findings.push_back({line, isError, std::move(message)});
    }

    void noteBadValue(const IniKey& key, std::string message) {
        if (key.isGuest) {
            guestProblems_.try_emplace(key.section, message);
        }
        note(line_, !key.isGuest, std::move(message));
    }

    bool isOurSection() const { return section_.starts_with("servodesk"); }

    void enterSection(const std::string& name) {
        section_ = IniDocument::plainName(name);
        if (std::ranges::count(known_, section_, &Known::section) > 0) {
            return;
        }
        const auto meant = std::ranges::find_if(known_, [this](const Known& known) {
            return !known.section.empty() && isIniSlip(section_, known.section);
        });
        if (meant != known_.end()) {
            note(line_, meant->key->isOurs(),
                 Text::tr("The section [%1] is unknown. Did you mean [%2]?").arg(name, meant->key->section));
        } else if (isOurSection()) {
            note(line_, true,
                 Text::tr("The section [%1] is unknown. ServoDesk has [ServoDesk] and [ServoDesk_Limits].")
                     .arg(name));
        }
    }

    void readKey(const IniDocument::Line& line) {
        const IniName name(line.key);
        const auto known = std::ranges::find_if(known_, [&](const Known& one) {
            return one.pattern == name.pattern &&
                   (one.section.empty() ? !isOurSection() : one.section == section_);
        });
        if (known == known_.end()) {
            noteUnknown(line.key, name);
            return;
        }
        const IniKey& key = *known->key;
        if (name.index >= key.count()) {
            note(line_, true, Text::tr("%1: the index must be 0 to %2.").arg(line.key, key.count() - 1));
            return;
        }
        const Result<double> value = key.parse(line.value);
        if (!value) {
            noteBadValue(key, Text::tr("%1: %2").arg(line.key, value.error().message));
            return;
        }
        const auto [first, isNew] =
            given_.try_emplace({key.section + "." + key.name, name.index}, Given{line_, *value, line.value});
        if (!isNew) {
            if (first->second.value != *value) {
                noteBadValue(key,
                             Text::tr("%1 has another value in line %2.").arg(line.key, first->second.line));
            }
            return;
        }
        if (const std::string caution = key.caution != nullptr ? key.caution(*value) : ""; !caution.empty()) {
            note(line_, false, Text::tr("%1: %2").arg(line.key, caution));
        }
        if (key.store) {
            key.store(result_.settings, name.index, *value);
        }
    }

    void noteUnknown(const std::string& spelled, const IniName& name) {
        for (const auto& [key, section, pattern] : known_) {
            // Any section may have an Enable or a Version of its own.
            const bool isTelling = key->store && (key->name != "Version" || isOurSection());
            if (isTelling && pattern == name.pattern) {
                note(line_, key->isOurs() || isOurSection(),
                     Text::tr("%1 has no effect here. It belongs in [%2].").arg(spelled, key->section));
                return;
            }
        }
        for (const auto& [key, section, pattern] : known_) {
            const bool isLimit = key->isOurs() && key->count() > 1;
            if ((section == section_ || isLimit) && isIniSlip(name.pattern, pattern)) {
                note(line_, key->isOurs() || isOurSection(),
                     Text::tr("%1 is unknown. Did you mean %2?")
                         .arg(spelled, key->nameFor(std::min(name.index, key->count() - 1))));
                return;
            }
        }
        if (isOurSection()) {
            std::vector<std::string> names;
            for (const Known& known : known_) {
                if (known.section == section_) {
                    names.push_back(replaced(known.key->name, "[]", "[NN]"));
                }
            }
            note(line_, true,
                 names.empty()
                     ? Text::tr("%1 is unknown.").arg(spelled)
                     : Text::tr("%1 is unknown. This section has %2.").arg(spelled, join(names, ", ")));
        }
    }

    /// Its line is 0 if it is not given.
    Given given(const std::string& sectionAndName, std::size_t index = 0) const {
        const auto found = given_.find({sectionAndName, index});
        return found == given_.end() ? Given{} : found->second;
    }

    void checkTravel(std::size_t servo) {
        const Given min = given("ServoDesk_Limits.Servo[].Travel_Min_rev", servo);
        const Given max = given("ServoDesk_Limits.Servo[].Travel_Max_rev", servo);
        if (min.line != 0 && max.line != 0 && min.value >= max.value) {
            note(std::max(min.line, max.line), true,
                 Text::tr("Servo %1: Travel_Min_rev, %2, must be below Travel_Max_rev, %3.")
                     .arg(servo, min.value, max.value));
        }
    }

    void checkDrive(std::size_t servo) {
        const core::ServoSettings& drive = result_.settings.servos[servo];
        const int nodeLine = given("Servo_Configuration.Servo[].Node", servo).line;
        // Files list their unused servos with Type 0, all on one node.
        if (drive.type == 0 && given("Servo_Configuration.Servo[].Type", servo).line != 0) {
            return;
        }
        const std::uint32_t axis = std::max(drive.axis, 1U);
        if ((drive.feedbackType == 2 && axis != 1) || (drive.feedbackType == 3 && axis != 2)) {
            note(given("Servo_Configuration.Servo[].FeedbackType", servo).line, false,
                 Text::tr("Servo %1: EnDat (2) is documented for axis 1 only, and SSI (3) for axis 2.")
                     .arg(servo));
        }
        if (nodeLine == 0) {
            return;
        }
        if ((drive.type == 91 || drive.type == 92) && (drive.node < 1 || drive.node > 64)) {
            note(nodeLine, true,
                 Text::tr("Servo %1: type %2 needs a node from 1 to 64.").arg(servo, drive.type));
        }
        if (const auto [other, isNew] = servoAt_.try_emplace({drive.node, axis}, servo); !isNew) {
            note(nodeLine, true,
                 Text::tr("Servos %1 and %2 are both on node %3, axis %4.")
                     .arg(other->second, servo, drive.node, axis));
        }
    }

    void checkGateway() {
        const Given address = given("DHCP.IPAddress");
        const Given gateway = given("DHCP.Gateway");
        const auto bits = [](const Given& one) { return static_cast<std::uint32_t>(one.value); };
        if (address.line != 0 && gateway.value != 0 &&
            ((bits(address) ^ bits(gateway)) & bits(given("DHCP.Mask"))) != 0) {
            note(gateway.line, false, Text::tr("The gateway is outside the network of IPAddress and Mask."));
        }
    }

    void takePlc() {
        const auto periodUs = [this](const std::string& name) -> std::optional<std::int64_t> {
            constexpr std::int64_t kTick = PlcConfiguration::kTickUs;
            const Given period = given("PLC_Configuration." + name);
            if (period.line == 0) {
                return std::nullopt;
            }
            return (static_cast<std::int64_t>(period.value) + kTick - 1) / kTick * kTick;
        };
        result_.plc = {
            periodUs("Cycle_Time_Program_02"), periodUs("Cycle_Time_Program_03"),
            given("PLC_Configuration.Autostart_PLC").value != 0,
            guestProblems_.contains("PLC_Configuration") ? "" : given("PLC_Configuration.Library").text};
    }

    void takeModbus() {
        ModbusConfiguration& modbus = result_.modbus;
        const auto take = [this]<class Number>(const std::string& name, Number& field) {
            const Given one = given("Modbus." + name);
            field = one.line != 0 ? static_cast<Number>(one.value) : field;
            return one.line != 0;
        };
        take("Enable", modbus.isEnabled);
        take("Offset", modbus.offset);
        take("Multiplier", modbus.multiplier);
        modbus.stride = modbus.multiplier;
        std::uint32_t address = 0x7F000001;
        modbus.hasOurKeys =
            std::max({take("Stride", modbus.stride), take("Address", address), take("Port", modbus.port),
                      take("UnitId", modbus.unitId), guestProblems_.contains("Modbus")});
        modbus.address = std::to_string(address >> 24U);
        for (const unsigned shift : {16U, 8U, 0U}) {
            modbus.address += "." + std::to_string(address >> shift & 0xFFU);
        }
        modbus.problem = guestProblems_["Modbus"];
    }

    std::vector<Known> known_;
    std::map<std::string, std::string> guestProblems_;  ///< the first of each section
    std::map<std::pair<std::string, std::size_t>, Given> given_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> servoAt_;  ///< by node and axis
    std::string section_;                                                     ///< plain
    int line_ = 0;
    CheckedIni result_;
};

}  // namespace

CheckedIni checkTgmIni(std::string_view text) {
    if (text.size() > kLargestIniBytes) {
        return {
            {},
            {{1, true, Text::tr("The file is larger than the limit of %1 bytes.").arg(kLargestIniBytes)}}};
    }
    return IniChecker().check(IniDocument(text));
}

Result<core::Settings> parseTgmIni(std::string_view text, const std::string& name) {
    const CheckedIni checked = checkTgmIni(text);
    std::vector<std::string> errors;
    for (const IniFinding& finding : checked.findings) {
        if (finding.isError) {
            errors.push_back(name + ":" + std::to_string(finding.line) + ": " + finding.message);
        }
    }
    if (!errors.empty()) {
        return fail(Cause::Invalid, join(errors, "\n"));
    }
    return checked.settings;
}

std::string withSettings(std::string_view text, const core::Settings& settings) {
    const core::Settings before = checkTgmIni(text).settings;
    IniDocument document(text);
    // Servo by servo, so that new keys come out grouped.
    for (std::size_t servo = 0; servo < core::kServoCount; ++servo) {
        for (const IniKey& key : iniKeys()) {
            if (!key.load || servo >= key.count() || key.load(before, servo) == key.load(settings, servo)) {
                continue;
            }
            if (const std::optional<double> value = key.load(settings, servo)) {
                document.set(
                    key.section, key.nameFor(servo),
                    key.isHex ? formatHex(static_cast<std::uint64_t>(*value), 4) : formatNumber(*value));
            } else {
                document.remove(key.section, key.nameFor(servo));
            }
        }
    }
    return document.text();
}

Result<std::string> readTgmIni(const std::string& path) {
    return readTextFile(path, kLargestIniBytes);
}

Result<> writeTgmIni(const std::string& path, std::string_view text) {
    const std::string bytes = replaced(withUnixLineEnds(text), "\n", "\r\n");
    if (bytes.size() > kLargestIniBytes) {
        return fail(Cause::File, Text::tr("Cannot write %1: it would be larger than the limit of %2 bytes.")
                                     .arg(path, kLargestIniBytes));
    }
    return writeFile(path, bytes);
}

}  // namespace servodesk::motion
