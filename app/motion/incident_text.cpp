#include "app/motion/incident_text.h"

#include <algorithm>

#include "app/motion/registers.h"
#include "motion_core/cnc/path.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using core::Problem;

/// In the units that the limits are given in.
std::string causeOfTrip(const core::Complaint& complaint, double incrementsPerTurn) {
    const auto shown = [&](double factor, int decimals) {
        // Two numbers that differ must not look alike.
        const double value = complaint.value * factor / incrementsPerTurn;
        const double limit = complaint.limit * factor / incrementsPerTurn;
        while (decimals < 12 &&
               formatRounded(std::abs(value), decimals) == formatRounded(std::abs(limit), decimals)) {
            ++decimals;
        }
        return std::pair(formatRounded(value, decimals), formatRounded(limit, std::max(decimals, 4)));
    };
    switch (complaint.problem) {
        case Problem::SpeedLimit: {
            const auto [value, limit] = shown(60, 1);
            return Text::tr("The set-point asked for %1 rpm, and the speed limit is %2 rpm.")
                .arg(value, limit);
        }
        case Problem::AccelerationLimit: {
            const auto [value, limit] = shown(1, 1);
            return Text::tr("The set-point asked for %1 rev/s², and the acceleration limit is %2 rev/s².")
                .arg(value, limit);
        }
        case Problem::TravelLimit: {
            const auto [value, limit] = shown(1, 4);
            return Text::tr("The axis could have stopped only at %1 rev, and its travel ends at %2 rev.")
                .arg(value, limit);
        }
        case Problem::FollowingError: {
            const auto [value, limit] = shown(1, 4);
            return Text::tr("The following error was %1 rev, and its limit is %2 rev.").arg(value, limit);
        }
        case Problem::CoupledAxis:
            return Text::tr("It is coupled to servo %1, which has tripped or failed.").arg(complaint.value);
        case Problem::DriveFailed:
            return complaint.value <= 0 ? Text::tr("Contact with the drive was lost under torque.")
                                        : Text::tr("The drive has dropped the torque by itself.");
        case Problem::BusFault: return Text::tr("A slave has dropped out of the bus.");
        case Problem::Stall:
            return Text::tr("The computer held the cycle up for %1 ms, and the stall limit is %2 ms.")
                .arg(formatRounded(complaint.value * 1e3, 1), formatRounded(complaint.limit * 1e3, 1));
        default:
            return Text::tr("The window that commanded the motion did not respond for %1 s.")
                .arg(formatRounded(complaint.value, 2));
    }
}

std::string causeOfRefusal(const core::Complaint& complaint, const std::string& name) {
    const double value = complaint.value;
    switch (complaint.problem) {
        case Problem::NotPositive: return Text::tr("%1 is %2, and must be above zero.").arg(name, value);
        case Problem::NotANumber:
            return std::isnan(value) ? Text::tr("%1 is not a number (NaN).").arg(name)
                                     : Text::tr("%1 is %2, which is too large.").arg(name, value);
        case Problem::UnknownCode: return Text::tr("%1 is %2, an unknown value for it.").arg(name, value);
        case Problem::NotWhole:
            return Text::tr("%1 is %2, and must be a whole number that its 32-bit register can hold.")
                .arg(name, value);
        case Problem::ZeroDivisor: return Text::tr("%1 is 0, and the ratio is divided by it.").arg(name);
        case Problem::OutsideMemory:
            return Text::tr("%1 is %2, which reaches outside its memory of %3 bytes.")
                .arg(name, value, complaint.limit);
        case Problem::NoInterpolator:
            return Text::tr("%1 is %2, and the interpolators are 0 to 2.").arg(name, value);
        case Problem::MasterCircle:
            return Text::tr("%1 is %2, which would close a circle of masters, so the coupling is refused.")
                .arg(name, value);
        case Problem::MasterLost:
            return Text::tr("There is no contact with its master, servo %1.").arg(value);
        case Problem::MasterDisabled:
            return Text::tr("It follows servo %1, which was disabled, so it is uncoupled.").arg(value);
        case Problem::RampHeld:
            return Text::tr("%1 is %2, and must be above zero: the value that it ramps is held.")
                .arg(name, value);
        case Problem::CaptureUnsupported:
            return Text::tr("%1 is %2, which names no event that the drive can capture.").arg(name, value);
        case Problem::NoTorque:
            return Text::tr("It has no torque, so the motion was dropped. Enable it first.");
        case Problem::Halted:
            return Text::tr("It is ramping down, tripped or stopped, so the motion was dropped.");
        case Problem::AlreadyCoupled: return Text::tr("It is coupled already, so Command 6 was ignored.");
        case Problem::NotCoupled: return Text::tr("It is not coupled, so Command 7 was ignored.");
        case Problem::StillMoving:
            return Text::tr(
                "PG is still moving it, so Command 6 was refused. Brake first, or set Par[12] to 4.");
        case Problem::HeldByCamming:
            return Text::tr("A CAMMING4 device is moving it, so the write was dropped.");
        case Problem::PathAxisLost:
            return Text::tr(
                       "Its G-code program has ended, because servo %1 was halted, disabled, connected or "
                       "disconnected.")
                .arg(value);
        case Problem::PathAxisUnconnected:
            return Text::tr(
                       "Its G-code program also moves %1, which has a ratio but no servo in Mode 6 to 8.")
                .arg(std::string(1, core::kPathAxisLetters[static_cast<std::size_t>(value)]));
        case Problem::PathAxisShared:
            return Text::tr(
                "Another servo is on its interpolator's axis, so that axis cannot take this one's position. "
                "Enable this servo and set its reference before Mode 6.");
        case Problem::PathEmergency: return Text::tr("An emergency stop command ended the program.");
        case Problem::PathBusy: return Text::tr("The interpolator still has a program, or is still braking.");
        case Problem::PathNoRatio: return Text::tr("The program moves an axis whose ratio is 0.");
        case Problem::PathBadLimit:
            return Text::tr("An axis's speed limit or acceleration limit is not above zero.");
        case Problem::PathBadArc:
            return Text::tr("The arc does not fit the place where the axes stand. Move to its start first.");
        case Problem::PathLeavesTravel: return Text::tr("The path would leave the travel.");
        case Problem::PathNotResumable:
            return Text::tr("The interpolator has no program that can be resumed.");
        case Problem::PathWouldJump: return Text::tr("The new position would make a connected servo jump.");
        case Problem::PathNoAxis: return Text::tr("The program names an axis that lies beyond Number_Axes.");
        default: return labelOf(complaint.problem) + ".";
    }
}

}  // namespace

std::string causeOf(const core::Incident& incident, const core::Settings& settings) {
    const core::Complaint& complaint = incident.complaint;
    return core::trips(complaint.problem)
               ? causeOfTrip(complaint, settings.servos.at(incident.servo).incrementsPerTurn())
               : causeOfRefusal(complaint, nameInServo(incident.servo, complaint.offset));
}

std::string describe(const core::Incident& incident, const core::Settings& settings) {
    return Text::tr("Servo %1: %2")
        .arg(incident.servo, causeOf(incident, settings) + consequenceOf(incident));
}

std::string describe(core::RealTimeRights rights) {
    std::vector<std::string> lacks;
    if (!rights.hasPriority) {
        lacks.push_back(Text::tr("The motion core has no real-time priority, so other programs can delay it: "
                                 "give your user \"rtprio %1\" in /etc/security/limits.conf.")
                            .arg(core::RealTimeClaim::kPriority));
    }
    if (!rights.hasLockedMemory) {
        lacks.push_back(
            Text::tr("The motion core's memory is not locked, so swapping can delay it: "
                     "give your user \"memlock unlimited\" in /etc/security/limits.conf."));
    }
    return join(lacks, " ");
}

std::string consequenceOf(const core::Incident& incident) {
    std::string text;
    if (incident.rampsDown) {
        text += " " + std::string(Text::tr("The axis ramps to a stop."));
    }
    if (core::trips(incident.complaint.problem)) {
        text += " " + std::string(Text::tr("The guard holds it until a fault reset."));
    }
    return text;
}

std::string labelOf(core::Problem problem) {
    const std::vector<Choice>& causes = findRegister("Servo[0].Guard.Cause")->meaning->choices;
    const auto found =
        std::ranges::find(causes, std::optional(static_cast<std::int64_t>(problem)), &Choice::code);
    return found == causes.end() ? std::string() : found->label;
}

}  // namespace servodesk::motion
