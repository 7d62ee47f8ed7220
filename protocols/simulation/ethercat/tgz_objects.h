#pragma once

#include "protocols/simulation/ethercat/object_dictionary.h"

/// The TGZ's objects. Indices are those of axis 1.
namespace servodesk::sim::ecat::tgz {

/// From an axis's register, or its CiA 402 object, to the next axis's.
constexpr unsigned kRegisterStride = 0x100;
constexpr unsigned kProfileStride = 0x800;

constexpr unsigned kId = 0x200D;
constexpr unsigned kSyncTime = 0x200E;
constexpr unsigned kCycleTime = 0x2010;
constexpr unsigned kRatedCurrent = 0x2106;
constexpr unsigned kPeakCurrent = 0x2107;
constexpr unsigned kHighestSpeed = 0x2108;
constexpr unsigned kMode = 0x2303;
constexpr unsigned kCommand = 0x3100;
constexpr unsigned kFeedWatchdog = 0x310D;
constexpr unsigned kOutputs = 0x333C;
constexpr unsigned kFrameTime = 0x3340;
constexpr unsigned kPgTarget = 0x3904;
constexpr unsigned kPgCruiseSpeed = 0x3907;
constexpr unsigned kPgSpeed = 0x3908;
constexpr unsigned kPgMode = 0x3909;
constexpr unsigned kPgReady = 0x390A;
constexpr std::int64_t kLinkVolts = 320;

// The objects behind the native PDOs are unpublished, so these indices are invented.
constexpr unsigned kNativeSetpoint = 0x5000;
constexpr unsigned kNativeControl = 0x5001;
constexpr unsigned kNativeCurrent = 0x5002;
constexpr unsigned kCurrentLimit = 0x5003;
constexpr unsigned kNativePosition = 0x5010;
constexpr unsigned kNativeStatus = 0x5011;
constexpr unsigned kNativeActualCurrent = 0x5012;
constexpr unsigned kNativeMapped = 0x5013;

constexpr unsigned kNativeOutputPdo = 0x1721;

struct Variant {
    bool hasTwoAxes = true;
    bool isStrict = false;
    bool hasOlderFirmware = false;
    /// C-ID, unless 0.
    std::uint16_t id = 0;
    /// 0 on EtherCAT.
    int canBitrate = 0;
};

/// All but the objects that every CoE device has, and those of the CAN port.
void addObjects(ObjectDictionary& objects, const Variant& variant);

}  // namespace servodesk::sim::ecat::tgz
