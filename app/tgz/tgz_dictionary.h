#pragma once

#include "app/device/dictionary.h"

namespace servodesk::tgz {

enum class Bus { Udp, Can, Ethercat };

/// The vendor changed two D-Mode values and the torque scale. The newer scale errs on the low side.
enum class Firmware { Newer, Older };

constexpr std::size_t kTypeRegisterCount = 5;

struct DictionaryOptions {
    Bus bus = Bus::Udp;
    int node = 1;
    /// The drive's C-Type1 to C-Type5, once read. They tell its axes, its byte order and if it is simulated.
    std::vector<std::uint32_t> typeRegisters;
    /// The user's list of registers, or empty.
    std::string registerListPath;
};

struct DriveDictionary {
    Dictionary dictionary{"tgz"};
    std::string model;  ///< "TGZD-320-05-14-ETH"; empty unless the type registers are a TGZ's
    std::size_t axisCount = 2;
    bool isSimulated = false;
    std::vector<std::string> warnings;  ///< of the register list
};

/// The registers, and on a fieldbus the manual's objects too. It fails only for the register list.
Result<DriveDictionary> makeDictionary(const DictionaryOptions& options);

/// "3.2.1.0, 2024 May 17 10 30", from C-FWVer and C-FWBuild1 to C-FWBuild5. Every link gives this as the
/// identity's firmware, so that backups compare.
std::string firmwareText(const std::vector<std::uint32_t>& typeRegisters,
                         const std::vector<std::uint32_t>& firmwareRegisters);

/// The address option "firmware": newer, which empty also means, or older.
Result<Firmware> parseFirmware(const std::string& option);

}  // namespace servodesk::tgz
