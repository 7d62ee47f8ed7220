#pragma once

#include "protocols/ethercat/drives/cia402_drive.h"

/// The TGZ's fixed PDOs. `axis` is 0 or 1.
namespace servodesk::ethercat::tgz {

constexpr std::uint16_t kNativeOutputs = 0x1721;
constexpr std::uint16_t kNativeInputs = 0x1B21;
constexpr std::size_t kNativeBytes = 44;
constexpr std::uint16_t kPositionOutputs = 0x1701;
constexpr std::uint16_t kVelocityOutputs = 0x1702;
constexpr std::uint16_t kTorqueOutputs = 0x1703;
constexpr std::uint16_t kCoeInputs = 0x1B01;
constexpr std::size_t kCoeBytes = 40;
/// Stands for M-Ipeak.
constexpr double kFullCurrent = 32767;

/// Its product code is unknown, so its vendor or its name only says that it may be one. C-Type1 decides.
bool mayBeTgz(const SlaveDescription& description);

cia402::Mode modeOf(std::uint16_t outputPdo);

/// What the drive says of an axis.
struct AxisScales {
    double incrementsPerTurn = 1 << 20;  ///< the core's
    double peakMa = 0;                   ///< M-Ipeak
    double continuousMa = 0;             ///< M-Inull
    double positionFactor = 4096;        ///< 0x608F
    double velocityFactor = 1;           ///< 0x6094
    /// TorqueFeedForward counts thousandths of the rated torque, as in TG Motion 5, and not 32767 for the
    /// peak.
    bool torqueIsPerMille = false;
    double cycleS = 0.001;
};

std::unique_ptr<Drive> makeDrive(std::uint16_t outputPdo, std::size_t axis, const AxisScales& scales);

}  // namespace servodesk::ethercat::tgz
