#include "app/cams/review/words.h"

#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::Kind;
using camming::Meaning;

std::string withCountingUnit(const camming::CodeInfo& info, const std::string& name) {
    const camming::Quantity quantity =
        camming::quantityOf(info.cells[info.cells[0] != Meaning::Unused ? 0 : 1]);
    const bool isInCounts =
        quantity == camming::Quantity::MasterCounts || quantity == camming::Quantity::SlaveCounts;
    return isInCounts ? Text::tr("%1, in counts").arg(name) : name;
}

std::string counterRowName(const camming::CodeInfo& info) {
    const bool hasMaster = info.cells[0] != Meaning::Unused;
    const bool hasSlave = info.cells[1] != Meaning::Unused;
    const Text name = info.kind == Kind::Subtract ? Text::tr("Subtract from the counters")
                      : hasMaster && hasSlave     ? Text::tr("Set both counters")
                      : hasMaster                 ? Text::tr("Set the master counter")
                                                  : Text::tr("Set the slave counter");
    return withCountingUnit(info, name);
}

std::string kindName(const camming::CodeInfo& info) {
    switch (info.kind) {
        case Kind::Accelerate: return Text::tr("Accelerate from rest");
        case Kind::AccelerateToMaster: return Text::tr("Accelerate to master speed");
        case Kind::ChangeSpeed: return Text::tr("Keep or change speed");
        case Kind::Compensate: return Text::tr("Compensate");
        case Kind::Brake: return Text::tr("Brake to rest");
        case Kind::RampThenRun: return Text::tr("Ramp up, then run");
        case Kind::RunThenBrake: return Text::tr("Run, then brake");
        case Kind::RampFromRest: return Text::tr("Ramp from rest to a ratio");
        case Kind::RampToRatio: return Text::tr("Ramp to a ratio");
        case Kind::Line: return Text::tr("Constant ratio");
        case Kind::ArcX: return Text::tr("Arc, X axis");
        case Kind::ArcY: return Text::tr("Arc, Y axis");
        case Kind::ArcTangent: return Text::tr("Arc, tangent axis");
        case Kind::Nothing: return Text::tr("Do nothing");
        case Kind::End: return Text::tr("End the cam");
        case Kind::Jump: return Text::tr("Jump");
        case Kind::Loop: return Text::tr("Loop to row 1");
        case Kind::Subtract:
        case Kind::SetCounters: return counterRowName(info);
        case Kind::WaitForMaster: return Text::tr("Wait for the master");
        case Kind::StepSlave: return Text::tr("Step the slave");
        case Kind::Repeat: return Text::tr("Jump a number of times");
    }
    return {};
}

std::string briefKindName(const camming::CodeInfo& info) {
    switch (info.kind) {
        case Kind::Accelerate: return Text::tr("Accelerate");
        case Kind::AccelerateToMaster: return Text::tr("To master speed");
        case Kind::ChangeSpeed: return Text::tr("Run or ramp");
        case Kind::RampFromRest: return Text::tr("Rest to a ratio");
        case Kind::RampToRatio: return Text::tr("To a ratio");
        case Kind::ArcTangent: return Text::tr("Arc, tangent");
        case Kind::Subtract: return Text::tr("Subtract");
        case Kind::SetCounters:
            return info.cells[0] == Meaning::Unused   ? Text::tr("Set slave")
                   : info.cells[1] == Meaning::Unused ? Text::tr("Set master")
                                                      : Text::tr("Set both");
        case Kind::Repeat: return Text::tr("Jump n times");
        default: return kindName(info);
    }
}

std::string errorText(camming::Error error) {
    using enum camming::Error;
    switch (error) {
        case TooManyInstantRows:
            return Text::tr(
                "Too many rows without master travel follow one another. The device takes 7, of which 3 may "
                "update the counters.");
        case JumpWhileMoving:
            return Text::tr("A jump leads to a row that starts from rest, while the slave still moves.");
        case UnknownCode: return Text::tr("The row has no valid code.");
        case RowTooShort: return Text::tr("The row is over in less than one sample.");
        case WriteToRunningRow: return Text::tr("The row was written while it ran.");
        case NoSuchRow: return Text::tr("The jump leads outside rows 1 to 128.");
        case LateStart:
            return Text::tr("A wait for the master (160) must come before any motion, jump or other wait.");
        case RadiusTooSmall: return Text::tr("The radius is too small to reach the arc's end.");
        case NullArc:
            return Text::tr("The arc has a radius but ends where it starts. A full circle takes two rows.");
    }
    return {};
}

std::string warningText(camming::Warning warning) {
    using enum camming::Warning;
    switch (warning) {
        case Acceleration: return Text::tr("The slave accelerates harder than its limit.");
        case Deceleration: return Text::tr("The slave brakes harder than its limit.");
        case SaturatedForwards:
            return Text::tr("The slave cannot go that fast forwards: the output is at +10 V.");
        case SaturatedBackwards:
            return Text::tr("The slave cannot go that fast backwards: the output is at -10 V.");
        case ExitReversed:
            return Text::tr("The slave leaves the row in the opposite direction to that in which it came.");
        case StartWhileMoving:
            return Text::tr(
                "The row starts from rest while the slave still moves, so its speed drops to 0 at once.");
        case MiddleReversed:
            return Text::tr(
                "The slave reverses inside the row, as its travel is too short for the speed that it has.");
        case CaptureDelayed: return Text::tr("A capture was delayed while the device recalculated.");
        case StartPassed:
            return Text::tr("The master is already past the start position, and must come back first.");
        case NotSoftened:
            return Text::tr(
                "The joint is not softened. That needs a 154 or 254 directly below, no stop or gearing, and "
                "a ramp that lasts one sample.");
        case CommandRefused: return Text::tr("A command was refused in the device's present state.");
        case OutOfSync: return Text::tr("The slave is further from its set point than syncrange allows.");
    }
    return {};
}

}  // namespace

std::string codeName(std::int32_t code) {
    const camming::CodeInfo* info = camming::findCode(code);
    if (info == nullptr) {
        return code == 0 ? std::string() : Text::tr("Unknown code");
    }
    if (info->isArc()) {
        return (info->turn > 0 ? Text::tr("%1, counterclockwise") : Text::tr("%1, clockwise"))
            .arg(kindName(*info));
    }
    return info->shape == camming::Shape::Cycloidal ? Text::tr("%1, cycloidal").arg(kindName(*info))
                                                    : kindName(*info);
}

std::string briefCodeName(std::int32_t code) {
    const camming::CodeInfo* info = camming::findCode(code);
    if (info == nullptr) {
        return codeName(code);
    }
    const std::string name = briefKindName(*info);
    if (info->isArc()) {
        return (info->turn > 0 ? Text::tr("%1, CCW") : Text::tr("%1, CW")).arg(name);
    }
    if (info->updatesCounters()) {
        return withCountingUnit(*info, name);
    }
    return info->shape == camming::Shape::Cycloidal ? Text::tr("%1, cycl.").arg(name) : name;
}

std::string codeFamily(std::int32_t code) {
    const camming::CodeInfo* info = camming::findCode(code);
    if (info == nullptr) {
        return {};
    }
    if (info->startsFromRest()) {
        return Text::tr("Accelerate");
    }
    if (info->isArc() || info->kind == Kind::StepSlave) {
        return Text::tr("Arc");
    }
    if (info->kind == Kind::Brake || info->kind == Kind::RunThenBrake) {
        return Text::tr("Brake");
    }
    if (info->takesMasterTravel()) {
        return Text::tr("Run");
    }
    return info->updatesCounters() ? Text::tr("Counters") : Text::tr("Sequence");
}

std::string codeHelp(std::int32_t code) {
    const camming::CodeInfo* info = camming::findCode(code);
    if (info == nullptr) {
        return {};
    }
    switch (info->kind) {
        case Kind::Accelerate:
            return Text::tr("One ramp from rest. It ends at twice slave travel over master travel.");
        case Kind::AccelerateToMaster:
            return Text::tr("From rest to the master's speed, in two ramps that make the slave travel.");
        case Kind::ChangeSpeed:
            return Text::tr(
                "One ramp from the present ratio to the one that makes the slave travel. From rest and with "
                "no slave travel, it is a dwell.");
        case Kind::Compensate:
            return Text::tr(
                "Makes the slave travel in two ramps, and leaves at the ratio that it came with.");
        case Kind::Brake:
            return Text::tr("From the present ratio to rest, in two ramps that make the slave travel.");
        case Kind::RampThenRun:
            return Text::tr(
                "Ramps up from rest over the auxiliary travels, then runs the main travels at their ratio.");
        case Kind::RunThenBrake:
            return Text::tr("Runs the main travels as a 133, then brakes to rest over the auxiliary ones.");
        case Kind::RampFromRest:
            return Text::tr(
                "Ramps from rest to the ratio of the two coefficients, over the auxiliary travels.");
        case Kind::RampToRatio:
            return Text::tr(
                "Ramps from the present ratio to that of the two coefficients, over the auxiliary travels.");
        case Kind::Line:
            return Text::tr(
                "Steps to the ratio of the travels and keeps it. Its joint with another such row can be "
                "softened, and as gearing it never ends.");
        case Kind::ArcX:
        case Kind::ArcY:
        case Kind::ArcTangent:
            return Text::tr(
                "One axis of a circular path, along which the master travels. Give every axis the same "
                "numbers; a negative radius takes the long way round.");
        case Kind::Nothing: return Text::tr("Keeps a row free.");
        case Kind::End: return Text::tr("The slave holds its last position, with no ramp.");
        case Kind::Jump: return Text::tr("Goes on at another row, and leaves the counters as they are.");
        case Kind::Loop: return Text::tr("Goes on at row 1, and takes the lap's travel off both counters.");
        case Kind::Subtract:
        case Kind::SetCounters: return Text::tr("Changes what the counters show. Nothing moves.");
        case Kind::WaitForMaster:
            return Text::tr("The cam starts when the master passes this position forwards.");
        case Kind::StepSlave:
            return Text::tr("Moves the slave's set point at once, to correct a tangent axis.");
        case Kind::Repeat:
            return Text::tr(
                "Jumps that many times and then goes on below, so the rows before it run once more than "
                "that.");
    }
    return {};
}

std::string meaningName(Meaning meaning) {
    switch (meaning) {
        case Meaning::Unused: return {};
        case Meaning::Code: return Text::tr("Code");
        case Meaning::MasterTravel: return Text::tr("Master travel");
        case Meaning::SlaveTravel: return Text::tr("Slave travel");
        case Meaning::RampMasterTravel: return Text::tr("Master travel of the ramp");
        case Meaning::RampSlaveCounts: return Text::tr("Slave travel of the ramp");
        case Meaning::MasterCoefficient: return Text::tr("Master coefficient");
        case Meaning::SlaveCoefficient: return Text::tr("Slave coefficient");
        case Meaning::Softening: return Text::tr("Softening");
        case Meaning::Continuation: return Text::tr("At the row's end");
        case Meaning::TargetRow: return Text::tr("Target row");
        case Meaning::Repeats: return Text::tr("Number of jumps");
        case Meaning::JumpsMade: return Text::tr("Jumps made");
        case Meaning::MasterShift:
        case Meaning::MasterShiftCounts: return Text::tr("Off the master counter");
        case Meaning::SlaveShift:
        case Meaning::SlaveShiftCounts: return Text::tr("Off the slave counter");
        case Meaning::MasterValue:
        case Meaning::MasterValueCounts: return Text::tr("New master position");
        case Meaning::SlaveValue:
        case Meaning::SlaveValueCounts: return Text::tr("New slave position");
        case Meaning::StartPosition: return Text::tr("Start position");
        case Meaning::Radius: return Text::tr("Radius");
        case Meaning::DeltaX: return Text::tr("X travel");
        case Meaning::DeltaY: return Text::tr("Y travel");
        case Meaning::ArcLength: return Text::tr("Arc length");
        case Meaning::SlaveStep: return Text::tr("Slave step");
        case Meaning::UserCode: return Text::tr("User code");
    }
    return {};
}

std::vector<std::string> choicesOf(Meaning meaning) {
    if (meaning == Meaning::Softening) {
        return {Text::tr("None"), "1/2", "1/3", "1/4", "1/5"};
    }
    if (meaning == Meaning::Continuation) {
        return {Text::tr("Go on"), Text::tr("Stop"), Text::tr("Gearing")};
    }
    return {};
}

std::string readingOf(const camming::Row& row) {
    const camming::CodeInfo* info = camming::findCode(row.code);
    if (info == nullptr || camming::doesNothing(row)) {
        return {};
    }
    if (camming::isGearing(row)) {
        return Text::tr(
            "The manual is of two minds about gearing. We wrap both counters after each master travel, and "
            "release the row only there.");
    }
    if (camming::asksForSoftening(row)) {
        return Text::tr(
            "The manual does not say where the softening ramp lies. We centre it on the joint, with the "
            "chosen fraction on each side.");
    }
    if (info->shape == camming::Shape::Cycloidal && info->kind != Kind::Line) {
        return Text::tr(
            "The manual gives no formula for its \"epicycloidal\" ramp. We use a cycloid; a half cosine "
            "would differ by up to 1.65 % of the ramp's length times its change of ratio.");
    }
    if (info->kind == Kind::RampToRatio && row.qsa == 0) {
        return Text::tr(
            "The manual is unclear about a ramp with no slave travel given. We make one ramp, and take the "
            "travel that it gives.");
    }
    switch (info->kind) {
        case Kind::AccelerateToMaster:
        case Kind::RampThenRun:
        case Kind::RampFromRest:
        case Kind::RampToRatio:
            return Text::tr(
                "One ramp cannot meet both travels and both ratios, and the manual does not say what the "
                "device does. We use two ramps of equal length.");
        case Kind::ArcX:
        case Kind::ArcY:
            return Text::tr("The manual's figures of arcs are lost. We take X to the right and Y upwards.");
        case Kind::ArcTangent:
            return Text::tr(
                "The manual gives no unit for the tangent axis. We use degrees, counterclockwise.");
        case Kind::StepSlave:
            return Text::tr(
                "The manual does not say how the slave gets there. We step the set point, and keep the "
                "ratio.");
        default: return {};
    }
}

std::string faultText(camming::Fault fault) {
    return fault.isError ? errorText(static_cast<camming::Error>(fault.code))
                         : warningText(static_cast<camming::Warning>(fault.code));
}

std::string limitName(Limit limit) {
    switch (limit) {
        case Limit::Speed: return Text::tr("speed");
        case Limit::Acceleration: return Text::tr("peak acceleration");
        case Limit::RmsAcceleration: return Text::tr("rms acceleration");
        case Limit::Jerk: return Text::tr("jerk");
        case Limit::RatioStep: return Text::tr("a step of speed");
        case Limit::SampleTime: return Text::tr("sample time");
    }
    return {};
}

}  // namespace servodesk::cams
