#pragma once

#include "app/device/parameter.h"
#include "motion_core/camming/device/block.h"
#include "motion_core/cycle/port.h"

/// A CAMMING4 device's registers by name. resources/devices/camming4.json is the one table of them.
namespace servodesk::camming {

inline constexpr const char* kFamily = "camming4";

/// In the table's order, with their offsets in a Block as addresses.
const std::vector<Parameter>& registerMeanings();
/// Null for a register that has no name.
const Parameter* meaningAt(core::Register where);
core::Register registerOf(std::size_t device, const Parameter& meaning);
/// "Camming[0].pgain"
std::string fullName(std::size_t device, const std::string& name);
/// In a core that has just started.
double defaultAt(core::Register where);

/// The label of the choice that `code` stands for in the register `name`.
std::string choiceLabel(const std::string& name, std::int32_t code);

/// Gathers writes to one device, which then land in one cycle and in this order.
class Writes {
public:
    explicit Writes(std::size_t device) : device_(device) {}

    /// `name` is in the table.
    Writes& set(const std::string& name, double value);
    Writes& give(std::initializer_list<Command> commands);
    Writes& setTable(const Table& table) { return setCells(offsetof(Block, table), table); }
    /// Also asks for the swap.
    Writes& setNextTable(const Table& table, int handoverRow, double handoverRatio);

    const std::vector<core::Write>& all() const { return writes_; }

private:
    Writes& setCells(std::size_t start, const Table& table);

    std::size_t device_;
    std::vector<core::Write> writes_;
};

/// What to read for the first `bytes` of a device's Block, and those bytes from the values read.
std::vector<core::Register> wordsOf(std::size_t device, std::size_t bytes);
void takeWords(Block& block, std::span<const double> values);

}  // namespace servodesk::camming
