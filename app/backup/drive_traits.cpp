#include "app/backup/drive_traits.h"

#include <algorithm>
#include <array>

#include "app/dictionaries/known_objects.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::uint32_t kTgzIpAddress = 0x200C;
constexpr std::uint32_t kTgzNode = 0x200D;
constexpr std::uint32_t kTgzProgramStart = 0x2011;
constexpr std::uint32_t kTgzEndOfAxisName = 0x2302;
constexpr std::array<std::uint32_t, 2> kTgzCommands{0x3100, 0x3200};
constexpr std::array<std::uint32_t, 2> kTgzStatusWords{0x3325, 0x3425};
constexpr std::array<std::uint32_t, 2> kTgzErrorWords{0x3326, 0x3426};
constexpr std::int64_t kTgzHardwareEnableBit = 0x02;

constexpr std::uint32_t kErrorCodeObject = 0x603F;
constexpr std::uint32_t kControlwordObject = 0x6040;
constexpr std::uint32_t kStatuswordObject = 0x6041;
constexpr std::uint32_t kFollowingWindowObject = 0x6065;
constexpr std::uint32_t kQuickStopRampObject = 0x6085;
constexpr std::uint32_t kEndOfProfiles = 0xA000;

std::optional<std::int64_t> rawIn(const Values& values, const ParameterRef& parameter) {
    const auto found = parameter ? values.find(parameter->name) : values.end();
    const Result<std::int64_t> raw =
        found == values.end() ? fail(Cause::Invalid, {}) : parameter->toRaw(found->second);
    return raw ? std::optional(*raw) : std::nullopt;
}

void setOption(DeviceAddress& address, const std::string& key, const std::string& usual,
               const std::string& value) {
    if (address.option(key, usual) != value) {
        address.options[key] = value;
    }
}

DeviceAddress tgaAddressWith(DeviceAddress address, const Values& values) {
    const auto follow = [&](const std::string& name, const std::string& key, const std::string& usual) {
        if (const auto found = values.find(name); found != values.end()) {
            setOption(address, key, usual, toText(found->second));
        }
    };
    if (address.protocol == "tga-can") {
        follow("node_id", "node", "1");
        follow("can_bitrate", "bitrate", "500000");
    } else if (address.options.contains("baud")) {
        follow("serial_baud", "baud", {});
    }
    return address;
}

DeviceAddress tgzAddressWith(const Device& device, const Values& values) {
    const Dictionary& dictionary = device.dictionary();
    DeviceAddress address = device.address();
    if (address.protocol == "canopen") {
        if (const std::optional<std::int64_t> node = rawIn(values, dictionary.findAt(kTgzNode))) {
            setOption(address, "node", "1", std::to_string(*node));
        }
        if (const std::optional<std::int64_t> kbps = rawIn(values, dictionary.find("C-CAN_Baudrate"))) {
            setOption(address, "bitrate", "500000", std::to_string(*kbps * 1000));
        }
    }
    // A simulator answers where it was started, whatever this register says.
    const ParameterRef host = dictionary.findAt(kTgzIpAddress);
    if (address.protocol == "tgz" && !device.identity().simulated && rawIn(values, host)) {
        const std::size_t colon = std::min(address.port.find(':'), address.port.size());
        address.port = host->display(values.at(host->name)) + address.port.substr(colon);
    }
    return address;
}

}  // namespace

std::vector<ParameterRef> faultWordsOf(const Device& device) {
    const Dictionary& dictionary = device.dictionary();
    std::vector<ParameterRef> words;
    if (dictionary.family() == "tga") {
        words = {dictionary.find("status"), dictionary.find("faults")};
    }
    for (std::uint32_t axis = 0; axis < device.axes().size(); ++axis) {
        if (dictionary.family() == "tgz" && axis < kTgzStatusWords.size()) {
            words.push_back(dictionary.findAt(kTgzStatusWords[axis]));
            words.push_back(dictionary.findAt(kTgzErrorWords[axis]));
        }
        words.push_back(dictionary.findAt(kErrorCodeObject + axis * kObjectsPerAxis));
        words.push_back(dictionary.findAt(kStatuswordObject + axis * kObjectsPerAxis));
    }
    std::erase_if(
        words, [&device](const ParameterRef& word) { return !word || !device.checkAvailable(word->name); });
    return words;
}

bool switchesPowerOn(const Dictionary& dictionary, const Parameter& parameter, const Value& value) {
    const Result<std::int64_t> raw = parameter.toRaw(value);
    if (!raw || !parameter.address) {
        return false;
    }
    const std::uint32_t address = *parameter.address;
    if (dictionary.family() == "tga") {
        // A double word at the address before reaches the command word too.
        const ParameterRef command = dictionary.find("command");
        const std::uint32_t word = *command->address - address;
        return word < static_cast<std::uint32_t>(parameter.type.bits / 16) &&
               (*raw >> (16 * word) & 0xFFFF) == command->choice("enable")->code;
    }
    if (dictionary.family() == "tgz" && std::ranges::find(kTgzCommands, address) != kTgzCommands.end()) {
        return (*raw & 0x01) != 0;
    }
    constexpr std::int64_t switchOn = 0x07;
    return parameter.subIndex && address >= kControlwordObject && address < kEndOfProfiles &&
           (address - kControlwordObject) % kObjectsPerAxis == 0 && (*raw & switchOn) == switchOn;
}

ParameterRef selfStartIn(const Dictionary& dictionary, const Values& values) {
    const ParameterRef setting = dictionary.family() == "tga"   ? dictionary.find("enable_after_reset")
                                 : dictionary.family() == "tgz" ? dictionary.findAt(kTgzProgramStart)
                                                                : nullptr;
    const auto found = setting ? values.find(setting->name) : values.end();
    return found != values.end() && setting->startsMotion(found->second) ? setting : nullptr;
}

std::optional<Value> harmlessValueOf(const Parameter& parameter) {
    // Digital speed comes before the other modes of a TGA, as it holds the load.
    std::vector<Value> candidates{"off", "digital_speed", std::int64_t{0}};
    if (parameter.defaultValue) {
        candidates.insert(candidates.begin(), *parameter.defaultValue);
    }
    for (const Choice& choice : parameter.choices) {
        if (choice.code) {
            candidates.push_back(parameter.fromRaw(*choice.code));
        }
    }
    for (const Value& candidate : candidates) {
        if (const Result<std::int64_t> raw = parameter.toRaw(candidate);
            raw && !parameter.startsMotion(parameter.fromRaw(*raw))) {
            return parameter.fromRaw(*raw);
        }
    }
    return std::nullopt;
}

Task<Result<std::optional<bool>>> readHardwareEnable(Device& device) {
    std::optional<bool> isOn;
    const std::string family = device.dictionary().family();
    if (family == "tga" && device.checkAvailable("external_enable", "on") &&
        device.checkAvailable("inputs")) {
        CO_TRY_VALUE(function, device.read("external_enable"));
        CO_TRY_VALUE(inputs, device.read("inputs"));
        if (sameValue(function, "on")) {
            isOn = device.dictionary().find("inputs")->hasBit(inputs, "in1");
        }
    }
    for (std::size_t axis = 0; family == "tgz" && axis < device.link().axisCount(); ++axis) {
        if (const ParameterRef word = device.dictionary().findAt(kTgzStatusWords.at(axis))) {
            CO_TRY_VALUE(status, device.read(word->name));
            isOn = isOn.value_or(false) || (word->toRaw(status).value_or(-1) & kTgzHardwareEnableBit) != 0;
        }
    }
    co_return isOn;
}

Task<Result<>> requireHardwareEnableOff(Device& device, Values values) {
    const bool canStartMotion = std::ranges::any_of(values, [&device](const auto& entry) {
        const ParameterRef parameter = device.dictionary().find(entry.first);
        return parameter && parameter->startsMotion(entry.second);
    });
    CO_TRY_VALUE(isOn, readHardwareEnable(device));
    co_return canStartMotion&& isOn.value_or(false)
        ? fail(Cause::Refused, Text::tr("The hardware enable is on. Switch it off first."))
        : Result<>();
}

DeviceAddress addressAfterRestart(const Device& device, const Values& values) {
    const std::string& family = device.dictionary().family();
    return family == "tga"   ? tgaAddressWith(device.address(), values)
           : family == "tgz" ? tgzAddressWith(device, values)
                             : device.address();
}

Values restartMarkFor(const Dictionary& dictionary, const Values& values) {
    std::vector<ParameterRef> candidates{dictionary.findAt(kFollowingWindowObject),
                                         dictionary.findAt(kQuickStopRampObject)};
    if (dictionary.family() == "tga") {
        candidates = {dictionary.find("max_position_error")};
    } else if (dictionary.family() == "tgz") {
        candidates = {dictionary.findAt(kTgzEndOfAxisName)};
    }
    for (const ParameterRef& parameter : candidates) {
        if (const std::optional<std::int64_t> raw = rawIn(values, parameter)) {
            const Value other = parameter->fromRaw(*raw ^ 1);
            if (parameter->check(other)) {
                return {{parameter->name, other}};
            }
        }
    }
    return {};
}

}  // namespace servodesk
