#include "protocols/simulation/ethercat/tgz_objects.h"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "protocols/simulation/ethercat/drive_profile.h"
#include "protocols/simulation/ethercat/tgz_register_list.h"
#include "protocols/simulation/tgz/tgz_surroundings.h"
#include "protocols/simulation/tgz_motion/homing.h"

namespace servodesk::sim::ecat::tgz {
namespace {

constexpr std::int64_t packed(std::string_view text) {
    std::int64_t value = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        value |= std::int64_t{text[at]} << 8 * at;
    }
    return value;
}

/// What the simulated drive and its motor have, in place of the list's defaults.
constexpr std::pair<std::string_view, std::int64_t> kCommissioned[] = {
    {"C-Type2", packed("320")},
    {"C-Type3", packed("05")},
    {"C-Type4", packed("20")},
    {"C-HWVer", 0x01010101},
    {"C-FWBuild2", packed("Jun")},
    {"C-FWBuild3", packed("15")},
    {"C-FWBuild4", packed("12")},
    {"C-FWBuild5", packed("00")},
    {"C-IPAddress", 0xC801A8C0},
    {"M-Name1", packed("Rig")},
    {"M-Inull", 5000},
    {"M-Ipeak", 20'000},
    {"M-StaticBrake", 1},
    {"D-Mode", 3},
    {"D-VoltDCLinkMinErrLim", 200},
    {"D-VoltDCLinkMaxErrLim", 400},
    {"C-K", 5000},
    {"C-Ti", 2000},
    {"C-KDr", 100},
    {"C-LimN", 4000},
    {"C-LimP", 4000},
    {"C-VoltLimMin", -95},
    {"C-VoltLimMax", 95},
    {"V-K", 150'000},
    {"V-Ti", 10'000},
    {"V-LimN", -6000},
    {"V-LimP", 6000},
    {"P-K", 80'000},
    {"P-SFF", 1000},
    {"P-MaxRevolError", 2},
    {"F-Type", 1},
    {"VoltDCLink", kLinkVolts},
    {"OnChipTemp", 45},
    {"Motor_temperature", 600},
    {"Acc", 100 << 20},
    {"Dec", 100 << 20},
    {"PosSpeed", 10 << 20},
    {"Type", 3},
    {"BitsPerRevol", 20},
};

constexpr std::int64_t kLargestRatioTerm = 0x7FFF'FFFF;

constexpr ObjectSpec kTgzProfileObjects[] = {
    {0x6065, 0, "Following error window", DataType::U32, Access::Setting},
    {0x6066, 0, "Following error time out", DataType::U16, Access::Setting},
    {0x607C, 0, "Home offset", DataType::I32, Access::Setting},
    {0x607D, 0, "Software position limits", DataType::U8, Access::Read, 2},
    {0x607D, 1, "Lower limit", DataType::I32, Access::Setting},
    {0x607D, 2, "Upper limit", DataType::I32, Access::Setting},
    {0x6081, 0, "Profile velocity", DataType::U32, Access::Setting, 10 << 20},
    {0x6083, 0, "Profile acceleration", DataType::U32, Access::Setting, 100 << 20},
    {0x6084, 0, "Profile deceleration", DataType::U32, Access::Setting, 100 << 20},
    {0x6085, 0, "Quick stop deceleration", DataType::U32, Access::Setting, 100 << 20, 1},
    {0x6086, 0, "Motion profile type", DataType::I16, Access::Setting, 0, -3, 0},
    {0x608F, 1, "Numerator", DataType::U32, Access::Setting, 4096, 1, kLargestRatioTerm},
    {0x608F, 2, "Divisor", DataType::U32, Access::Setting, 1, 1, kLargestRatioTerm},
    {0x6094, 0, "Velocity encoder resolution", DataType::U8, Access::Read, 2},
    {0x6094, 1, "Numerator", DataType::U32, Access::Setting, 1, 1},
    {0x6094, 2, "Divisor", DataType::U32, Access::Setting, 1, 1},
    {0x6098, 0, "Homing method", DataType::I8, Access::Setting},
    {0x6099, 0, "Homing speeds", DataType::U8, Access::Read, 2},
    {0x6099, 1, "Speed to the switch", DataType::U32, Access::Setting, 2 << 20},
    {0x6099, 2, "Speed to zero", DataType::U32, Access::Setting, 1 << 19},
    {0x609A, 0, "Homing acceleration", DataType::U32, Access::Setting, 100 << 20},
    {0x60C1, 0, "Interpolation data", DataType::U8, Access::Read, 1},
    {0x60C1, 1, "Wanted position", DataType::I32, Access::Command},
    {0x60D9, 0, "Supported synchronisation functions"},
    {0x6502, 0, "Supported drive modes", DataType::U32, Access::Read, 0x03ED},
};

constexpr ObjectSpec kNativeObjects[] = {
    {kNativeSetpoint, 0, "Set-point", DataType::I64, Access::Output},
    {kNativeControl, 0, "Control", DataType::U32, Access::Output},
    {kNativeCurrent, 0, "Current set-point", DataType::I16, Access::Output},
    {kCurrentLimit, 0, "Current limit", DataType::U16, Access::Output},
    {kNativePosition, 0, "Position", DataType::I64, Access::Input},
    {kNativeStatus, 0, "Status", DataType::U32, Access::Input},
    {kNativeActualCurrent, 0, "Current", DataType::I16, Access::Input},
    {kNativeMapped, 0, "Mapped register", DataType::U32, Access::Input},
};

constexpr ObjectSpec kTgzSharedObjects[] = {
    {0x4000, 0, "Digital inputs", DataType::U8},
    {0x4001, 0, "Digital outputs", DataType::U8, Access::Command},
    {0x4002, 0, "Analog inputs", DataType::U8, Access::Read, 2},
    {0x4002, 1, "Analog input 1", DataType::U16, Access::Input},
    {0x4002, 2, "Analog input 2", DataType::U16, Access::Input},
    {0x4003, 0, "Drive status", DataType::U8, Access::Read, 2},
    {0x4003, 1, "Drive status 1", DataType::U16, Access::Input},
    {0x4003, 2, "Drive status 2", DataType::U16, Access::Input},
};

constexpr ObjectSpec kSurroundings[] = {
    {tgz_surroundings::kHardwareEnable, 0, "Hardware enable", DataType::U32, Access::Command, 3, 0, 3},
    {tgz_surroundings::kInputs, 0, "Inputs", DataType::U32, Access::Command, 0, 0, 0xFF},
    {tgz_surroundings::kFaultOfAxis1, 0, "Fault of axis 1", DataType::U32, Access::Command},
    {tgz_surroundings::kFaultOfAxis2, 0, "Fault of axis 2", DataType::U32, Access::Command},
    {tgz_surroundings::kEepromForgets, 0, "EEPROM forgets", DataType::U32, Access::Command, 0, 0, 1},
    {tgz_surroundings::kCyclePower, 0, "Cycle power", DataType::U32, Access::Command, 0, 0, 1},
    {tgz_surroundings::kCanKbitPerS, 0, "CAN bit rate", DataType::U32, Access::Setting, 500, 10, 1000},
    {tgz_surroundings::kSwitchesOfAxis1, 0, "Switches of axis 1"},
    {tgz_surroundings::kSwitchesOfAxis2, 0, "Switches of axis 2"},
};

// Index, sub-index and bits. Those with no index are padding.
constexpr std::uint32_t kNativeOutputs[] = {0x50000040, 0x50010020, 0x50020010, 0x50030010,
                                            0x51000040, 0x51010020, 0x51020010, 0x51030010,
                                            0x20,       0x20,       0x20};
constexpr std::uint32_t kNativeInputs[] = {0x50100040, 0x51100040, 0x333E0020, 0x50110020,
                                           0x51110020, 0x40020110, 0x40020210, 0x50120010,
                                           0x51120010, 0x50130020, 0x51130020};
constexpr std::uint32_t kPositionOutputs[] = {0x607A0020, 0x60FF0020, 0x60FE0120, 0x60400010, 0x60710010,
                                              0x50030010, 0x10,       0x687A0020, 0x68FF0020, 0x20,
                                              0x68400010, 0x68710010, 0x51030010, 0x10};
constexpr std::uint32_t kVelocityOutputs[] = {0x20,       0x60FF0020, 0x60FE0120, 0x60400010, 0x60710010,
                                              0x50030010, 0x10,       0x20,       0x68FF0020, 0x20,
                                              0x68400010, 0x68710010, 0x51030010, 0x10};
constexpr std::uint32_t kTorqueOutputs[] = {0x20, 0x20, 0x60FE0120, 0x60400010, 0x60710010, 0x50030010, 0x10,
                                            0x20, 0x20, 0x20,       0x68400010, 0x68710010, 0x51030010, 0x10};
constexpr std::uint32_t kProfileInputs[] = {0x60640020, 0x606C0020, 0x60FD0020, 0x60410010, 0x60770010,
                                            0x40020110, 0x40030110, 0x68640020, 0x686C0020, 0x333E0020,
                                            0x68410010, 0x68770010, 0x40020210, 0x40030210};

std::int64_t numberOr(std::string_view text, std::int64_t otherwise) {
    return text.empty() ? otherwise : std::strtoll(std::string(text).c_str(), nullptr, 0);
}

ObjectSpec specOf(const ListedRegister& row) {
    ObjectSpec spec{row.index, 0, row.name, row.type == "i32" ? DataType::I32 : DataType::U32};
    if (row.access == "rw") {
        // The command and monitoring groups hold nothing to store.
        spec.access = row.index >= kCommand && row.index < 0x3500 ? Access::Command : Access::Setting;
    }
    const auto* own = std::ranges::find(kCommissioned, row.name, [](const auto& item) { return item.first; });
    spec.initial = own != std::end(kCommissioned) ? own->second : numberOr(row.initial, 0);
    spec.least = numberOr(row.least, spec.least);
    spec.most = numberOr(row.most, spec.most);
    return spec;
}

}  // namespace

void addObjects(ObjectDictionary& objects, const Variant& variant) {
    for (const ListedRegister& row : listedRegisters()) {
        objects.add(specOf(row));
    }
    const auto build = [&](unsigned index, std::int64_t value) {
        Entry& entry = *objects.find(index);
        entry.initial = entry.stored = entry.value = value;
    };
    build(0x2000, packed(variant.hasTwoAxes ? "TGZD" : "TGZS"));
    build(0x2004, packed(variant.isStrict ? "ETH" : "SIM"));
    build(0x2006, variant.hasOlderFirmware ? 0x01010101 : 0x02020202);
    build(0x2007, packed(variant.hasOlderFirmware ? "2025" : "2026"));
    if (variant.id != 0) {
        build(kId, variant.id);
    }
    if (!variant.isStrict) {
        objects.add(kSurroundings);
    }
    if (!variant.isStrict && variant.canBitrate != 0) {
        build(tgz_surroundings::kCanKbitPerS, variant.canBitrate / 1000);
    }
    objects.add(kTgzSharedObjects);
    for (const unsigned axis : {0U, 1U}) {
        objects.add(driveProfileObjects(), axis * kProfileStride);
        objects.add(kTgzProfileObjects, axis * kProfileStride);
        objects.add(kNativeObjects, axis * kRegisterStride);
        objects.find(0x6086 + axis * kProfileStride)->most = variant.hasOlderFirmware ? 1 : 0;
        const std::uint16_t list = lowWord(0x60E3 + axis * kProfileStride);
        Entry& count = objects.add({list, 0, "Supported homing methods", DataType::U8});
        for (const std::int8_t method : homingMethods(variant.hasOlderFirmware)) {
            objects.add({list, lowByte(++count.value), "Homing method", DataType::I8, Access::Read, method});
        }
        count.initial = count.stored = count.value;
    }
    objects.addList({0x1701, 0, "Position outputs"}, kPositionOutputs);
    objects.addList({0x1702, 0, "Velocity outputs"}, kVelocityOutputs);
    objects.addList({0x1703, 0, "Torque outputs"}, kTorqueOutputs);
    objects.addList({kNativeOutputPdo, 0, "Native outputs"}, kNativeOutputs);
    objects.addList({0x1B01, 0, "Inputs"}, kProfileInputs);
    objects.addList({0x1B21, 0, "Native inputs"}, kNativeInputs);
    objects.addList({0x1C12, 0, "Output assignment", DataType::U16, Access::Layout},
                    std::array{kNativeOutputPdo});
    objects.addList({0x1C13, 0, "Input assignment", DataType::U16, Access::Layout}, std::array{0x1B21U});
}

}  // namespace servodesk::sim::ecat::tgz
