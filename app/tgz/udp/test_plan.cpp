// Judges and describes a test motion.
#include <cmath>

#include "app/tgz/udp/test_motion.h"
#include "app/tgz/watchdog.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

/// For a drive whose generator has never been set up.
constexpr double kGentleRampRevS2 = 10;
constexpr double kLargestRegister = std::numeric_limits<std::int32_t>::max();
/// Up to here a double holds a position's every count.
constexpr double kFarthestTurns = 1 << 20;

bool isStepOrJog(const Motion& motion) {
    return motion.kind == Motion::Kind::Jog || motion.kind == Motion::Kind::Speed ||
           motion.kind == Motion::Kind::Torque;
}

bool hasOwnRamps(const AxisRegisters& drive, const Motion& motion) {
    return drive.own("Acc") > 0 && (isStepOrJog(motion) || drive.own("Dec") > 0);
}

double brakingTurnsFrom(double rpm, double rampRevS2) {
    return rpm * rpm / 3600 / (2 * rampRevS2);
}

std::string linkLossText(const AxisRegisters& drive, double rpm) {
    const double turns =
        std::abs(rpm) / 60 * Watchdog::kGuardTimeMs / 1000 + brakingTurnsFrom(rpm, stopRampRevS2(drive));
    return Text::tr("If the link is lost, the drive stops by itself within %1 rev.").arg(formatFigure(turns));
}

Result<MotionPlan> planKind(const AxisRegisters& drive, const Motion& motion, const Envelope& envelope) {
    switch (motion.kind) {
        case Motion::Kind::Jog:
            return checkSpeed(motion.value, envelope).map([&] {
                return MotionPlan{
                    Text::tr("Moves at %1 rpm while held, and stops within %2 rev of a release.")
                        .arg(std::abs(motion.value),
                             formatFigure(brakingTurnsFrom(motion.value, envelope.decelerationRevS2))) +
                    " " + linkLossText(drive, motion.value)};
            });
        case Motion::Kind::Speed:
            return planSpeedSteps(motion, envelope).map([&](MotionPlan plan) {
                plan.needsConfirmation = false;
                plan.warnings.push_back(linkLossText(drive, motion.value));
                return plan;
            });
        case Motion::Kind::Torque:
            return planTorqueSteps(motion, envelope).map([](MotionPlan plan) {
                plan.warnings.push_back(
                    Text::tr("The drive's watchdog is not known to act in this mode: if the link is "
                             "lost, the current may stay on."));
                return plan;
            });
        default: break;
    }
    const double fromInc = motion.kind == Motion::Kind::Absolute ? envelope.positionInc : 0;
    const double turns = (motion.value - fromInc) / kCountsPerTurn;
    if (std::max(std::abs(turns), std::abs(motion.value) / kCountsPerTurn) > kFarthestTurns) {
        return fail(Cause::Invalid, Text::tr("A move is limited to %1 rev either way.").arg(kFarthestTurns));
    }
    return checkSpeed(motion.speedRpm, envelope).map([&] { return planMoves(motion, turns, envelope); });
}

}  // namespace

const std::vector<std::string>& planInputs() {
    static const std::vector<std::string> names{
        "Acc",     "Dec",    "PosSpeed", "Type",          "BitsPerRevol",        "M-Nmax",   "M-Inull",
        "M-Ipeak", "C-LimN", "C-LimP",   "D-EmerDecRamp", "D-GuardTimeEmerStop", "aPosition"};
    return names;
}

double stopRampRevS2(const AxisRegisters& drive) {
    return std::max(1.0, drive.own("D-EmerDecRamp").value_or(0)) / 360;
}

Result<Envelope> envelopeOf(const AxisRegisters& drive, const Motion& motion) {
    const Device& device = drive.device();
    if (std::ranges::any_of(planInputs(), [&](const std::string& name) {
            return device.reading(drive.nameOf(name)).quality == Quality::Unknown;
        })) {
        return fail(Cause::Refused, Text::tr("The drive's limits have not been read yet."));
    }
    const std::optional<double> incPerTurn = drive.generatorIncPerTurn();
    if (!incPerTurn) {
        return fail(Cause::Refused,
                    Text::tr("BitsPerRevol must be from 1 to 32. The vendor's examples use 20."));
    }
    const auto ramp = [&](const char* name) {
        return motion.rampRevS2.value_or(hasOwnRamps(drive, motion) ? *drive.own(name) / *incPerTurn
                                                                    : kGentleRampRevS2);
    };
    if (!(ramp("Acc") * *incPerTurn >= 1 && ramp("Acc") * *incPerTurn <= kLargestRegister)) {
        return fail(Cause::Invalid, Text::tr("With this BitsPerRevol the ramp must be from %1 to %2 rev/s².")
                                        .arg(formatRounded(1 / *incPerTurn, 10),
                                             formatFigure(kLargestRegister / *incPerTurn)));
    }
    const double limitShare = std::min(std::abs(*drive.own("C-LimN")), *drive.own("C-LimP")) / 1000;
    const std::string position = drive.nameOf("aPosition");
    return Envelope{
        .topSpeedRpm = std::min(*drive.own("M-Nmax"), std::floor(kLargestRegister / *incPerTurn * 60)),
        .currentLimitA = std::min(*drive.own("M-Ipeak"), limitShare * *drive.own("M-Inull")) / 1000,
        .accelerationRevS2 = ramp("Acc"),
        // When it follows a speed, the generator brakes with Acc too.
        .decelerationRevS2 = ramp(isStepOrJog(motion) ? "Acc" : "Dec"),
        .ownDecelerationRevS2 = std::max(ramp("Acc"), stopRampRevS2(drive)),
        .positionInc =
            device.dictionary().find(position)->toPlotted(device.reading(position).value) * kCountsPerTurn};
}

Result<MotionPlan> planMotion(const AxisRegisters& drive, const Motion& motion) {
    Result<MotionPlan> plan =
        checkMotion(motion)
            .and_then([&] { return envelopeOf(drive, motion); })
            .and_then([&](const Envelope& envelope) { return planKind(drive, motion, envelope); });
    if (!plan) {
        return plan;
    }
    noteSteps(*plan, motion);
    if (!motion.rampRevS2 && !hasOwnRamps(drive, motion) && motion.kind != Motion::Kind::Torque) {
        plan->warnings.push_back(
            Text::tr("The drive has no Acc or Dec, so the ramp is %1 rev/s².").arg(kGentleRampRevS2));
    }
    if (StatusWord{drive.last("aDriveStatus").value_or(0)}.isOnFieldbus()) {
        plan->warnings.push_back(Text::tr(
            "A fieldbus controller has the axis. The test takes it away until the axis is disabled."));
    }
    if (drive.own("D-GuardTimeEmerStop") != 0) {
        plan->warnings.push_back(
            Text::tr("The watchdog is in use already. If a controller feeds it too, a lost link "
                     "does not stop this test."));
    }
    return plan;
}

}  // namespace servodesk::tgz
