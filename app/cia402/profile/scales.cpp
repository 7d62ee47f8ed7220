#include "app/cia402/profile/scales.h"

#include <cmath>

#include "app/tgz/drive_mode.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

std::optional<double> ampsIn(const Objects& drive, Object milliamps) {
    const std::int64_t value = drive.last(milliamps).value_or(0);
    return value > 0 ? std::optional(static_cast<double>(value) / 1000) : std::nullopt;
}

std::optional<double> over(double numerator, std::optional<double> divisor) {
    return divisor ? std::optional(numerator / *divisor) : std::nullopt;
}

/// Drives differ in which of the other factors they apply, so those must leave no choice.
std::optional<double> standardUnitsPerTurn(const Objects& drive) {
    const std::optional<double> encoder = ratioOf(drive, object::kEncoderResolution);
    const bool isPlain = encoder > 1 && ratioOf(drive, object::kGearRatio).value_or(1) == 1 &&
                         ratioOf(drive, object::kPositionFactor).value_or(1) == 1 &&
                         ratioOf(drive, object::kFeedConstant).value_or(*encoder) == *encoder;
    return isPlain ? encoder : std::nullopt;
}

Unit unitOr(std::optional<double> counts, const std::string& name, const std::string& driveName) {
    return counts ? Unit{name, *counts} : Unit{driveName, 1, false};
}

}  // namespace

std::optional<double> ratioOf(const Objects& drive, Object factor) {
    const std::int64_t numerator = drive.last(factor.at(1)).value_or(0);
    const std::int64_t divisor = drive.last(factor.at(2)).value_or(0);
    return numerator > 0 && divisor > 0
               ? std::optional(static_cast<double>(numerator) / static_cast<double>(divisor))
               : std::nullopt;
}

Scales scalesOf(const Objects& drive, const DeclaredUnits& declared) {
    Scales scales;
    std::optional<double> speedFactor = 1;
    if (drive.isTgz()) {
        scales.perTurn = over(kCountsPerTurn, ratioOf(drive, object::kEncoderResolution));
        speedFactor = ratioOf(drive, object::kVelocityFactor);
        scales.perAmp = drive.link().tgzFirmware() == tgz::Firmware::Older
                            ? over(32767, ampsIn(drive, object::kTgzPeakCurrent))
                            : over(1000, ampsIn(drive, object::kTgzRatedCurrent));
    } else {
        scales.perTurn = declared.positionPerTurn ? declared.positionPerTurn : standardUnitsPerTurn(drive);
        scales.perAmp = over(1000, ampsIn(drive, object::kRatedCurrent));
        scales.perPercent = 10;
    }
    // No object tells the unit of speeds, and the TGZ's is not published. Our simulators' is known.
    const Device& device = drive.device();
    const bool isOurs = device.identity().simulated && device.address().option("strict", "0") == "0";
    using Speed = DeclaredUnits::Speed;
    const Speed speed =
        declared.speed == Speed::Unknown && isOurs ? Speed::PositionPerSecond : declared.speed;
    if (speed == Speed::Rpm) {
        scales.perRpm = over(1, speedFactor);
    } else if (speed == Speed::PositionPerSecond && scales.perTurn) {
        scales.perRpm = over(*scales.perTurn / 60, speedFactor);
    }
    return scales;
}

std::string Unit::show(double driveCounts) const {
    const double amount = driveCounts / counts;
    return formatRounded(amount, std::abs(amount) < 10 ? 3 : 1) + " " + name;
}

Units unitsOf(const Scales& scales, Mode mode) {
    const std::string own = Text::tr("drive units");
    Units units{
        .position = unitOr(scales.perTurn, "rev", own),
        .speed = unitOr(scales.perRpm, "rpm", own),
        .ramp = unitOr(scales.perRevS2(), "rev/s²", own),
        .torque = scales.perPercent ? Unit{"%", *scales.perPercent} : unitOr(scales.perAmp, "A", own),
        .travelSpeed = scales.perTurn ? Unit{"rpm", *scales.perTurn / 60} : Unit{own + "/s", 1, false}};
    if (mode == Mode::Ip || mode == Mode::Csp) {
        units.speed = units.travelSpeed;
        units.ramp = unitOr(scales.perTurn, "rev/s²", own + "/s²");
    } else if (mode == Mode::Csv && !scales.perRpm) {
        units.ramp.name += "/s";
    }
    return units;
}

std::optional<std::int64_t> tgzModeFor(Mode mode, tgz::Firmware firmware) {
    const bool isOlder = firmware == tgz::Firmware::Older;
    switch (mode) {
        case Mode::Pp:
        case Mode::Homing: return tgz::PgPosition;
        case Mode::Pv: return tgz::PgSpeed;
        case Mode::Ip:
        case Mode::Csp: return tgz::Position;
        case Mode::Csv: return isOlder ? tgz::Speed : tgz::BusSpeed;
        case Mode::Pt:
        case Mode::Cst: return isOlder ? tgz::Current : tgz::BusCurrent;
    }
    return std::nullopt;
}

}  // namespace servodesk::cia402
