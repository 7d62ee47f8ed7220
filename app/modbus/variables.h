#pragma once

#include <array>

#include "app/device/parameter.h"
#include "protocols/modbus/frames.h"

/// The variables that the user names in a Modbus server. docs/modbus-reference.md describes their list.
namespace servodesk::modbus {

constexpr std::size_t kLargestListBytes = std::size_t{4} << 20U;

/// As typed.
struct VariableRow {
    enum Column {
        Name,
        Register,
        Offset,
        TableName,
        Type,
        Words,
        Scale,
        Unit,
        AccessName,
        Note,
        ColumnCount
    };

    int line = 0;
    std::array<std::string, ColumnCount> cells;
};

/// What a column's cells may hold besides nothing. Empty if it takes any text.
std::vector<std::string> choicesOf(VariableRow::Column column);

struct Variable {
    /// Without an address, which depends on the server's layout.
    Parameter parameter;
    Table table = Table::Holding;
    std::uint32_t place = 0;
    bool isByOffset = false;  ///< the place is a byte of TGM_Data, and no register's number
    std::uint16_t wordCount = 1;
    /// Absent: as the device's option says.
    std::optional<bool> isHighWordFirst;
    /// Absent for an integer, whose parameter has the scale.
    std::optional<double> floatScale;

    /// `words` are in the order of the registers.
    Value valueOf(std::span<const std::uint16_t> words) const;
    Result<std::vector<std::uint16_t>> wordsOf(const Value& value) const;
};

Result<std::vector<VariableRow>> parseVariableRows(std::string_view text);
std::string formatVariableRows(const std::vector<VariableRow>& rows);
/// The error names the first bad line.
Result<std::vector<Variable>> variablesOf(const std::vector<VariableRow>& rows);

/// "16:i16", "input.0x10:u32", "coil.3" or "Data.i32[64]".
Result<Variable> parseRawVariable(const std::string& text);

}  // namespace servodesk::modbus
