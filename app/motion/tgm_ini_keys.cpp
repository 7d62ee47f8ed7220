#include "app/motion/tgm_ini_keys.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using IniParser = decltype(IniKey::parse);

IniParser iniWhole(std::int64_t lowest, std::int64_t highest) {
    return [=](std::string_view text) -> Result<double> {
        const Result<std::int64_t> value = parseInteger(text);
        if (value && (*value < lowest || *value > highest)) {
            return fail(Cause::Invalid, highest == lowest + 1
                                            ? Text::tr("%1 is neither %2 nor %3.").arg(text, lowest, highest)
                                            : Text::tr("%1 is outside %2 to %3.").arg(text, lowest, highest));
        }
        return value.map([](std::int64_t whole) { return static_cast<double>(whole); });
    };
}

IniParser iniNumber(double lowest, double highest) {
    return [=](std::string_view text) -> Result<double> {
        Result<double> value = parseNumber(text);
        if (value && (*value < lowest || *value > highest)) {
            return fail(Cause::Invalid, Text::tr("%1 is outside %2 to %3.").arg(text, lowest, highest));
        }
        return value;
    };
}

Result<double> iniCycleTime(std::string_view text) {
    return parseCycleTime(text).map([](int cycleUs) { return static_cast<double>(cycleUs); });
}

Result<double> iniResolution(std::string_view text) {
    Result<double> bits = iniWhole(1, 31)(text);
    if (!bits) {
        bits.error().message +=
            " " + std::string(Text::tr("It is in bits: 20 means 1048576 increments a turn."));
    }
    return bits;
}

Result<double> iniOutputPdo(std::string_view text) {
    return iniWhole(0x1701, 0x1703)(text).map_error([text](const Error&) {
        return Error{Cause::Invalid, Text::tr("%1 is not 0x1701, 0x1702 or 0x1703.").arg(text)};
    });
}

Result<double> iniProgramPeriod(std::string_view text) {
    Result<double> period = iniWhole(0, std::numeric_limits<std::int32_t>::max())(text);
    if (period && *period > 0 && *period < 100) {
        return fail(Cause::Invalid, Text::tr("%1 is neither 0 nor at least 100 µs.").arg(text));
    }
    return period;
}

/// Bytes between dots, as one number.
std::optional<double> iniDottedBytes(std::string_view text, std::size_t count, int base) {
    const std::vector<std::string> parts = split(text, '.');
    double value = 0;
    for (const std::string& part : parts) {
        std::uint8_t byte = 0;
        const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), byte, base);
        if (error != std::errc() || end != part.data() + part.size()) {
            return std::nullopt;
        }
        value = value * 256 + byte;
    }
    return parts.size() == count ? std::optional(value) : std::nullopt;
}

Result<double> iniAddress(std::string_view text) {
    if (const std::optional<double> address = iniDottedBytes(text, 4, 10)) {
        return *address;
    }
    return fail(Cause::Invalid, Text::tr("\"%1\" is not an address such as 192.168.1.188.").arg(text));
}

Result<double> iniListeningAddress(std::string_view text) {
    return iniAddress(lowered(text) == "localhost" ? "127.0.0.1" : text);
}

/// The number only tells two texts apart.
Result<double> iniText(std::string_view text) {
    return static_cast<double>(std::hash<std::string_view>()(text) >> 12U);
}

Result<double> iniMask(std::string_view text) {
    Result<double> mask = iniAddress(text);
    const auto bits = static_cast<std::uint32_t>(mask.value_or(0));
    if (std::countl_one(bits) != std::popcount(bits)) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not a mask such as 255.255.255.0.").arg(text));
    }
    return mask;
}

Result<double> iniMacAddress(std::string_view text) {
    if (const std::optional<double> address = iniDottedBytes(text, 6, 16)) {
        return *address;
    }
    return fail(Cause::Invalid, Text::tr("\"%1\" is not a MAC address such as 00.0A.35.01.02.04.").arg(text));
}

std::string iniTypeCaution(double type) {
    constexpr std::array kDocumented{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  21, 41,
                                     42, 43, 51, 52, 91, 92, 93, 94, 95, 99, 402};
    return std::ranges::count(kDocumented, type) > 0 ? ""
                                                     : Text::tr("%1 is no documented drive type.").arg(type);
}

std::string iniFeedbackCaution(double type) {
    return type != 0
               ? ""
               : std::string(Text::tr("The controller's manual has only 1 (DSL), 2 (EnDat) and 3 (SSI)."));
}

std::string iniFreeRunningCaution(double periodUs) {
    return periodUs == 0
               ? ""
               : std::string(Text::tr("An embedded controller needs 0 here. Program_01 runs freely."));
}

std::string iniTickCaution(double periodUs) {
    return std::fmod(periodUs, 200) == 0
               ? ""
               : Text::tr("An embedded controller needs a multiple of 200 µs. ServoDesk takes %1 µs.")
                     .arg(static_cast<std::int64_t>(std::ceil(periodUs / 200)) * 200);
}

std::string iniMacCaution(double address) {
    return address < 0x1p40 ? "" : std::string(Text::tr("The first byte should be 00."));
}

std::string iniAlignmentCaution(double offset) {
    return std::fmod(offset, 4) == 0 ? "" : std::string(Text::tr("It should be a multiple of 4."));
}

template <class Number>
IniKey iniSettingKey(const char* section, const char* name, IniParser parse, Number core::Settings::* field) {
    return {section,
            name,
            std::move(parse),
            nullptr,
            [field](core::Settings& settings, std::size_t, double value) {
                settings.*field = static_cast<Number>(value);
            },
            [field](const core::Settings& settings, std::size_t) { return settings.*field; }};
}

template <class Integer>
IniKey iniServoKey(const std::string& name, IniParser parse, Integer core::ServoSettings::* field,
                   std::string (*caution)(double) = nullptr) {
    return {"Servo_Configuration",
            "Servo[]." + name,
            std::move(parse),
            caution,
            [field](core::Settings& settings, std::size_t servo, double value) {
                settings.servos[servo].*field = static_cast<Integer>(value);
            },
            [field](const core::Settings& settings, std::size_t servo) {
                const Integer value = settings.servos[servo].*field;
                const bool isUnset = value == 0 && core::ServoSettings{}.*field == 0;
                return isUnset ? std::nullopt : std::optional<double>(value);
            }};
}

IniKey iniBusKey(const std::string& name, IniParser parse,
                 std::optional<std::uint32_t> core::ServoSettings::* field, bool isHex = false) {
    return {"ServoDesk",
            "Servo[]." + name,
            std::move(parse),
            nullptr,
            [field](core::Settings& settings, std::size_t servo, double value) {
                settings.servos[servo].*field = static_cast<std::uint32_t>(value);
            },
            [field](const core::Settings& settings, std::size_t servo) {
                return std::optional<double>(settings.servos[servo].*field);
            },
            isHex};
}

IniKey iniLimitKey(const std::string& name, IniParser parse, std::optional<double> core::Limits::* field) {
    return {"ServoDesk_Limits",
            "Servo[]." + name,
            std::move(parse),
            nullptr,
            [field](core::Settings& settings, std::size_t servo, double value) {
                settings.servos[servo].limits.*field = value;
            },
            [field](const core::Settings& settings, std::size_t servo) {
                return settings.servos[servo].limits.*field;
            }};
}

IniKey iniGuestKey(const char* section, const char* name, IniParser parse) {
    return {.section = section, .name = name, .parse = std::move(parse), .isGuest = true};
}

std::vector<IniKey> makeIniKeys() {
    using core::Limits;
    using core::ServoSettings;
    using core::Settings;
    const IniParser onOrOff = iniWhole(0, 1);
    const IniParser anyWord = iniWhole(0, std::numeric_limits<std::uint32_t>::max());
    const IniParser travel = iniNumber(-1e9, 1e9);
    const IniParser positive = iniNumber(1e-6, 1e6);
    const auto dataBytes = static_cast<std::int64_t>(core::sizeOf(core::Memory::Data));
    return {
        iniSettingKey("System", "Cycle_Time", iniCycleTime, &Settings::cycleUs),
        iniServoKey("Type", anyWord, &ServoSettings::type, iniTypeCaution),
        iniServoKey("Node", iniWhole(0, 65535), &ServoSettings::node),
        iniServoKey("Axis", iniWhole(1, 2), &ServoSettings::axis),
        iniServoKey("Resolution", iniResolution, &ServoSettings::resolutionBits),
        iniServoKey("FeedbackType", iniWhole(0, 3), &ServoSettings::feedbackType, iniFeedbackCaution),
        {"PLC_Configuration", "Cycle_Time_Program_01", iniProgramPeriod, iniFreeRunningCaution},
        {"PLC_Configuration", "Cycle_Time_Program_02", iniProgramPeriod, iniTickCaution},
        {"PLC_Configuration", "Cycle_Time_Program_03", iniProgramPeriod, iniTickCaution},
        {"PLC_Configuration", "Autostart_PLC", onOrOff},
        iniGuestKey("PLC_Configuration", "Library", iniText),
        {"DHCP", "Enable", onOrOff},
        {"DHCP", "IPAddress", iniAddress},
        {"DHCP", "Mask", iniMask},
        {"DHCP", "Gateway", iniAddress},
        {"DHCP", "DNS", iniAddress},
        {"DHCP", "MacAddress", iniMacAddress, iniMacCaution},
        {"Modbus", "Enable", onOrOff},
        {"Modbus", "Offset", iniWhole(0, dataBytes - 1), iniAlignmentCaution},
        {"Modbus", "Multiplier", iniWhole(1, dataBytes - 1)},
        iniGuestKey("Modbus", "Stride", iniWhole(1, dataBytes - 1)),
        iniGuestKey("Modbus", "Address", iniListeningAddress),
        iniGuestKey("Modbus", "Port", iniWhole(0, 65535)),
        iniGuestKey("Modbus", "UnitId", iniWhole(0, 255)),
        {"Profinet", "Enable", onOrOff},
        // Two sources give 500 to 50000 and 1000 to 100000.
        {"", "Interpolator[].Buffer_Size", iniWhole(500, 100000)},
        {"", "Log", anyWord},
        iniSettingKey("ServoDesk", "Version", iniWhole(4, 5), &Settings::version),
        iniSettingKey("ServoDesk", "Stall_Limit_ms", iniWhole(1, 10000), &Settings::stallLimitMs),
        iniSettingKey("ServoDesk", "Gap_Limit_rev", positive, &Settings::gapLimitRev),
        iniBusKey("Bus_Position", iniWhole(0, 65535), &ServoSettings::busPosition),
        iniBusKey("PDO", iniOutputPdo, &ServoSettings::outputPdo, true),
        iniLimitKey("Travel_Min_rev", travel, &Limits::travelMinRev),
        iniLimitKey("Travel_Max_rev", travel, &Limits::travelMaxRev),
        iniLimitKey("Speed_rpm", positive, &Limits::speedRpm),
        iniLimitKey("Acceleration_rev_s2", positive, &Limits::accelerationRevS2),
        iniLimitKey("Following_Error_rev", positive, &Limits::followingErrorRev),
        iniLimitKey("Stop_Ramp_rev_s2", positive, &Limits::stopRampRevS2),
    };
}

}  // namespace

Result<int> parseCycleTime(std::string_view text) {
    const Result<std::int64_t> value = parseInteger(text);
    if (value && std::ranges::count(core::kCycleTimesUs, *value) == 0) {
        return fail(
            Cause::Invalid,
            Text::tr("%1 µs is no cycle time. Use 100, 200, 250, 500, or 1000 to 10000 in steps of 1000.")
                .arg(text));
    }
    return value.map([](std::int64_t cycleUs) { return static_cast<int>(cycleUs); });
}

std::size_t IniKey::count() const {
    if (name.find("[]") == std::string::npos) {
        return 1;
    }
    return name.starts_with("Servo") ? core::kServoCount : core::kInterpolatorCount;
}

std::string IniKey::nameFor(std::size_t index) const {
    const std::string padding = index < 10 && name.starts_with("Servo") ? "0" : "";
    return replaced(name, "[]", "[" + padding + std::to_string(index) + "]");
}

const std::vector<IniKey>& iniKeys() {
    static const std::vector<IniKey> keys = makeIniKeys();
    return keys;
}

}  // namespace servodesk::motion
