#pragma once

#include "app/device/parameter.h"
#include "motion_core/memory/memories.h"

/// The motion core's registers by name. resources/devices/core.json is the one table of them, but for the
/// CAMMING4 devices'.
namespace servodesk::motion {

struct NamedRegister {
    /// As the table spells it, with its indices: "Servo[3].Command.Par[2]", "Cam[7]", "Data.i32[16]".
    std::string name;
    core::Register where;  ///< inside its memory
    /// Its row of the table: unit, help, choices and so on, but no name or address.
    const Parameter* meaning = nullptr;

    bool isWritable() const { return meaning->kind != ParameterKind::Live; }
};

/// Ignores letter case and spaces, and takes the manual's other spellings, such as Command_Par [0].
/// An error says what is wrong: a name, with the nearest one, or an index, with its range.
Result<NamedRegister> findRegister(std::string_view name);

/// Those of one servo, in the order of their offsets, and then those of its guard.
std::vector<NamedRegister> registersOfServo(std::size_t servo);
/// Of the System and Timing memories, without the arrays.
std::vector<NamedRegister> systemRegisters();

/// As a dictionary holds it, under `name`, and the way back.
Parameter toParameter(const NamedRegister& named, std::string name);
core::Register registerOf(const Parameter& parameter);
/// Of what its register held at `time`.
Reading readingOf(const Parameter& parameter, double number, Nanoseconds time);

/// Of the register at `offset` in a servo's block.
std::string nameInServo(std::size_t servo, std::size_t offset);

}  // namespace servodesk::motion
