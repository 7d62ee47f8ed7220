#include "app/motion/servo_state.h"

#include <type_traits>

#include "app/motion/registers.h"

namespace servodesk::motion {
namespace {

/// Each of these pairs every field with its register, for both asking and filling in.
template <class Visit>
void visitFields(ServoState& state, const Visit& visit) {
    visit("Status", state.status);
    visit("Mode", state.mode);
    visit("Error", state.error);
    visit("RefPosition", state.refPosition);
    visit("Correction", state.correction);
    visit("WriteSpeed", state.writeSpeed);
    visit("Speed", state.speed);
    visit("PositionError", state.positionError);
    visit("Pg.ASpeed", state.pgSpeed);
    visit("Pg.Mode", state.pgMode);
    visit("Pg.Rdy", state.isReady);
    visit("GEAR.Mode", state.gearMode);
    visit("GEAR.SourceNumber", state.sourceNumber);
    visit("GEAR.SourcePosition", state.sourcePosition);
    visit("GEAR.In", state.gearIn);
    visit("GEAR.ActualIn", state.gearActualIn);
    visit("GEAR.Out", state.gearOut);
    visit("GEAR.CamType", state.camType);
    visit("GEAR.CamScale", state.camScale);
    visit("GEAR.CamTab", state.camTab);
    visit("GEAR.CamLine", state.camLine);
    visit("GEAR.CamLen", state.camLen);
    visit("Guard.State", state.guardState);
    visit("Guard.Cause", state.guardCause);
}

template <class Visit>
void visitFields(SystemTimers& timers, const Visit& visit) {
    visit("System.Cycle_Time", timers.cycleUs);
    visit("Timing.Work", timers.workUs);
    visit("Timing.WorkMax", timers.maxWorkUs);
    visit("System.Period", timers.periodUs);
    visit("System.Period_Min", timers.minPeriodUs);
    visit("System.Period_Max", timers.maxPeriodUs);
    visit("Timing.Delay", timers.delayUs);
    visit("Timing.DelayMax", timers.maxDelayUs);
    visit("Timing.Overruns", timers.overruns);
    visit("Timing.MissedCycles", timers.missedCycles);
    timers.delayCounts.resize(core::kDelayEdgesUs.size() + 1);
    for (std::size_t bin = 0; bin < timers.delayCounts.size(); ++bin) {
        visit("Timing.DelayCount[" + std::to_string(bin) + "]", timers.delayCounts[bin]);
    }
    for (std::size_t index = 0; index < timers.programs.size(); ++index) {
        const std::string name = "System.Program_0" + std::to_string(index + 1);
        visit(name + "_Set", timers.programs[index].setUs);
        visit(name + "_Time", timers.programs[index].actualUs);
        visit(name + "_Time_Max", timers.programs[index].maxUs);
    }
    for (std::size_t index = 0; index < timers.interpolators.size(); ++index) {
        const auto at = [index](std::size_t offset) {
            return core::Register::ofInterpolator(index, offset, core::RegisterType::F64);
        };
        visit("System.Cycle_Time", timers.interpolators[index].setUs);
        visit(at(offsetof(core::InterpolatorBlock, workUs)), timers.interpolators[index].actualUs);
        visit(at(offsetof(core::InterpolatorBlock, maxWorkUs)), timers.interpolators[index].maxUs);
    }
}

template <class Fields>
std::vector<core::Register> registersOfFields(const std::string& prefix) {
    Fields fields;
    std::vector<core::Register> registers;
    visitFields(fields, [&]<class Name>(const Name& name, auto&) {
        if constexpr (std::is_same_v<Name, core::Register>) {
            registers.push_back(name);
        } else {
            registers.push_back(findRegister(prefix + name).value().where);
        }
    });
    return registers;
}

template <class Fields>
Fields fieldsFrom(std::span<const double> values) {
    Fields fields;
    std::size_t next = 0;
    visitFields(fields, [&]<class Field>(const auto& /*name*/, Field& field) {
        if constexpr (std::is_enum_v<Field>) {
            field = static_cast<Field>(static_cast<std::underlying_type_t<Field>>(values[next++]));
        } else {
            field = static_cast<Field>(values[next++]);
        }
    });
    return fields;
}

}  // namespace

const std::vector<core::Register>& servoStateRegisters(std::size_t servo) {
    static std::array<std::vector<core::Register>, core::kServoCount> known;
    if (known.at(servo).empty()) {
        known[servo] = registersOfFields<ServoState>("Servo[" + std::to_string(servo) + "].");
    }
    return known[servo];
}

ServoState servoStateFrom(std::span<const double> values) {
    return fieldsFrom<ServoState>(values);
}

const std::vector<core::Register>& systemTimersRegisters() {
    static const std::vector<core::Register> kRegisters = registersOfFields<SystemTimers>({});
    return kRegisters;
}

SystemTimers systemTimersFrom(std::span<const double> values) {
    return fieldsFrom<SystemTimers>(values);
}

}  // namespace servodesk::motion
