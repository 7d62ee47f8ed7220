#pragma once

#include <string>
#include <vector>

#include "motion_core/servo/settings.h"
#include "protocols/base/result.h"

/// TG Motion's configuration file, TGM.INI. docs/tgm-ini.md lists its keys and ours.
namespace servodesk::motion {

constexpr std::size_t kLargestIniBytes = std::size_t{256} * 1024;

struct IniFinding {
    int line = 0;          ///< from 1
    bool isError = false;  ///< else a warning
    std::string message;   ///< the cause, without the line
};

/// The section [PLC_Configuration].
struct PlcConfiguration {
    static constexpr std::int64_t kTickUs = 200;

    /// Multiples of kTickUs, rounded up if the file's are not; 0 is off, and absent is not given.
    /// Program_01 has no period: it runs freely.
    std::optional<std::int64_t> program02Us;
    std::optional<std::int64_t> program03Us;
    bool autostarts = false;
    std::string library;  ///< its path as written, or empty

    bool operator==(const PlcConfiguration&) const = default;
};

/// The section [Modbus].
struct ModbusConfiguration {
    bool isEnabled = false;
    std::uint32_t offset = 0;
    std::uint32_t multiplier = 4;
    std::uint32_t stride = 4;  ///< bytes from one register of a request to its next
    std::string address = "127.0.0.1";
    std::uint16_t port = 502;  ///< 0 lets the system choose
    std::uint8_t unitId = 1;
    /// It has one of our keys, so it is not only a controller's file.
    bool hasOurKeys = false;
    /// Why no server can start from it, or empty.
    std::string problem;

    bool isOnLocalhost() const { return address == "127.0.0.1"; }
    bool operator==(const ModbusConfiguration&) const = default;
};

struct CheckedIni {
    /// Not to be used if there is an error.
    core::Settings settings;
    std::vector<IniFinding> findings;  ///< by line
    PlcConfiguration plc;
    ModbusConfiguration modbus;
};

/// `text` is as readTextFile() gives it. An empty one has the default settings.
CheckedIni checkTgmIni(std::string_view text);

/// The settings, or all errors, each on a line as "NAME:LINE: cause".
Result<core::Settings> parseTgmIni(std::string_view text, const std::string& name);

/// `text` with only those keys changed in which it differs from `settings`.
std::string withSettings(std::string_view text, const core::Settings& settings);

Result<std::string> readTgmIni(const std::string& path);
/// Atomic, and with the line ends that a controller expects.
Result<> writeTgmIni(const std::string& path, std::string_view text);

}  // namespace servodesk::motion
