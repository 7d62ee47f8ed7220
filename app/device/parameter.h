#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/device/value.h"
#include "protocols/base/result.h"

namespace servodesk {

/// Backup, undo and read-back touch settings only. Surroundings are a simulator's world, not its drive.
enum class ParameterKind { Setting, Live, Setpoint, Command, Surroundings };

enum class Evidence { Unknown, Documented, ThirdParty, Inferred, UserFile, SimulatorOnly, Own, FromDrive };
std::string describe(Evidence evidence);

/// What a value is made of.
enum class Encoding {
    Number,
    Float32,  ///< a number that holdsDoubles, and that the drive rounds to single precision
    Text,     ///< a string
    Octets,   ///< a string of hex pairs, as in "01 A2"
};

/// How people see and type an integer. Files and scripts get the integer itself.
enum class Notation {
    Decimal,
    Hex,
    Characters,  ///< a letter in each byte
    Dotted,      ///< "192.168.1.200"
};

/// What a setting belongs to, which decides whether it moves to a spare drive.
enum class Belonging {
    Machine,
    Motor,        ///< found for this very motor: its alignment, its home offset
    Calibration,  ///< of this very drive
};

/// Of a 64-bit position.
constexpr double kCountsPerTurn = 4294967296.0;

struct IntegerType {
    int bits = 16;
    bool isSigned = true;

    /// "i8" to "u64"
    static std::optional<IntegerType> fromName(std::string_view name);
    std::string name() const;
    std::int64_t lowest() const;
    std::int64_t highest() const;
    /// The low `bits` of a pattern, as this type.
    std::int64_t fromPattern(std::uint64_t pattern) const;
    bool operator==(const IntegerType&) const = default;
};

/// One entry of an enumeration, or one named bit. Texts are translated.
struct Choice {
    std::string key;
    std::string label;
    std::string help;
    std::string remedy;                ///< of a fault
    std::optional<std::int64_t> code;  ///< the raw value or the bit's number; absent while unknown
    Evidence evidence = Evidence::Unknown;
    bool startsMotion = false;
};

/// A second way to enter a value: `product / value`, as a ramp's time is to its rate.
struct ReciprocalUnit {
    std::string unit;
    double product = 1;
};

/// Values that are allowed but deserve a warning.
struct Caution {
    double from = 0;
    double to = 0;
    std::string text;
};

struct Parameter {
    std::string name;
    std::string label;  ///< translated, like group and help
    std::string group;
    std::string help;
    ParameterKind kind = ParameterKind::Live;

    std::string memory;  ///< that the address is in, on a device that has several
    std::optional<std::uint32_t> address;
    std::optional<std::uint8_t> subIndex;  ///< of a CANopen object, whose index is the address
    Evidence evidence = Evidence::Unknown;
    IntegerType type;
    bool holdsDoubles = false;    ///< so it has neither that type nor a scale
    std::optional<double> scale;  ///< raw counts per unit; absent while unknown
    bool roundsDown = false;

    std::string unit;
    int decimals = 0;  ///< enough for a live display; settings are shown exactly
    std::optional<double> min;
    std::optional<double> max;
    int multipleOf = 1;
    std::optional<ReciprocalUnit> reciprocal;
    std::optional<Caution> caution;

    std::string choiceSet;  ///< the name that an address map gives codes by
    std::vector<Choice> choices;
    bool isBitSet = false;  ///< the choices name bits

    bool isRepeated = false;     ///< one of a numbered group
    bool isSignal = false;       ///< offered by the oscilloscope
    bool isPosition = false;     ///< in increments, so it can be shown in the axis's own unit
    bool isLinkSetting = false;  ///< restored last
    bool isTuning = false;       ///< changing it starts nothing, so it may be undone with power on
    bool needsPowerOff = false;
    bool switchStartsMotion = false;  ///< any choice but "off" can start motion
    bool isSimulatorOnly = false;     ///< no real drive has it: hide it unless it has an address
    bool isRegister = false;          ///< of the motion core, whose guard checks what a write leads to
    bool isRaw = false;               ///< made from a raw address: no range, scale or safeguard

    std::size_t axis = 0;  ///< from 1 on a drive that can have several; 0 if it is the whole drive's
    std::optional<Value> defaultValue;
    Encoding encoding = Encoding::Number;
    Notation notation = Notation::Decimal;
    bool isHighByteFirst = false;  ///< in Characters and Dotted
    Belonging belonging = Belonging::Machine;
    bool isWriteOnly = false;
    bool fitsReceivePdo = false;
    bool fitsTransmitPdo = false;
    /// Made of the 32-bit register at its address, which is the low word, and the next. Backups hold those.
    /// A position is an i64 with the scale kCountsPerTurn.
    bool joinsRegisters = false;
    /// An enumeration whose value is the integer, and that also takes codes which it has no name for.
    bool keepsCodes = false;
    /// A setting for all we know, but it may be a set-point or a command. Any value of it startsMotion().
    bool mayBeCommand = false;
    std::uint16_t dataType = 0;  ///< CiA 301's number, if a description of objects gave it
    std::string objectName;      ///< of the array or record that it is an entry of

    bool isEnumeration() const { return !choices.empty() && !isBitSet; }
    const Choice* choice(std::string_view key) const;
    /// False also if the bit's place is unknown.
    bool hasBit(const Value& value, std::string_view key) const;
    bool startsMotion(const Value& value) const;

    /// Text to a value, by key or label for a choice. It passes check(), and undoes toText().
    Result<Value> parse(std::string_view text) const;
    /// What an editor starts with: exact, in the parameter's notation, and without the unit.
    std::string editText(const Value& value) const;
    /// Undoes editText(). Unlike parse(), it takes "320" in Characters for three letters.
    Result<Value> parseEdited(std::string_view text) const;
    /// Refuses, never clamps; the message gives the range.
    Result<> check(const Value& value) const;
    /// Empty unless the value is in the caution band.
    std::string cautionFor(const Value& value) const;

    Result<std::int64_t> toRaw(const Value& value) const;
    /// The shortest decimal that gives the same raw value again: 600 rpm reads back as 600.
    Value fromRaw(std::int64_t raw) const;
    /// As an oscilloscope shows a value that was read: a choice is its code.
    double toPlotted(const Value& value) const;
    /// True if the drive could not tell the two apart.
    bool storesAlike(const Value& left, const Value& right) const;

    /// For people, without the unit: a choice's label, the names of the set bits, or the number.
    std::string display(const Value& value) const;
    std::string displayWithUnit(const Value& value) const;
    /// "i32", "f32", "f64", "text" or "bytes".
    std::string typeName() const;
    /// "0x0196" or "0x6064.0". It needs an address.
    std::string placeText() const;
    /// "0x0196:i32" or "Servo 1296:f64". Empty while the address is unknown.
    std::string addressText() const;
    /// "0 to 100 %", or empty.
    std::string rangeText() const;
    /// "Task 3: Delay" where the label alone would be ambiguous.
    std::string fullLabel() const;
    /// The name of its twin on axis 1.
    std::string nameWithoutAxis() const;
};

/// "D-Mode" is axis 1's, and "Axis2.D-Mode" axis 2's.
std::string nameOnAxis(const std::string& name, std::size_t axis);

}  // namespace servodesk
