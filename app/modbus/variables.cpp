#include "app/modbus/variables.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <set>

#include "app/device/parameter_rules.h"
#include "app/files/csv.h"
#include "app/files/numbers.h"
#include "motion_core/memory/memories.h"
#include "protocols/base/text.h"

namespace servodesk::modbus {
namespace {

constexpr std::array<const char*, VariableRow::ColumnCount> kColumnNames{
    "name", "register", "offset", "table", "type", "words", "scale", "unit", "access", "note"};

/// The cell in lower case, or `usual` if it is empty.
Result<std::string> choiceIn(const VariableRow& row, VariableRow::Column column, const std::string& usual) {
    const std::string typed = lowered(row.cells[column]);
    const std::vector<std::string> choices = choicesOf(column);
    if (!typed.empty() && std::ranges::count(choices, typed) == 0) {
        return fail(Cause::Invalid, Text::tr("%1: \"%2\" is not one of %3.")
                                        .arg(kColumnNames[column], row.cells[column], join(choices, ", ")));
    }
    return typed.empty() ? usual : typed;
}

Result<> takePlace(const VariableRow& row, Variable& variable) {
    variable.isByOffset = !row.cells[VariableRow::Offset].empty();
    if (row.cells[VariableRow::Register].empty() != variable.isByOffset) {
        return fail(Cause::Invalid, Text::tr("Give either a register or an offset in TGM_Data."));
    }
    const VariableRow::Column column = variable.isByOffset ? VariableRow::Offset : VariableRow::Register;
    const std::size_t bytes = holdsBits(variable.table) ? 1 : 2U * variable.wordCount;
    const std::size_t highest =
        variable.isByOffset ? sizeOf(core::Memory::Data) - bytes : kAddressCount - variable.wordCount;
    const Result<std::uint64_t> place = parseUnsigned(row.cells[column]);
    if (!place || *place > highest) {
        return fail(Cause::Invalid, Text::tr("%1: \"%2\" is not a whole number from 0 to %3.")
                                        .arg(kColumnNames[column], row.cells[column], highest));
    }
    variable.place = static_cast<std::uint32_t>(*place);
    return {};
}

Result<> takeType(const VariableRow& row, Variable& variable) {
    const bool isBit = holdsBits(variable.table);
    const Result<std::string> type = choiceIn(row, VariableRow::Type, isBit ? "bool" : "");
    if (!type) {
        return fail(type.error());
    }
    if (type->empty()) {
        return fail(Cause::Invalid, Text::tr("A register needs a type, such as i16."));
    }
    if ((*type == "bool") != isBit) {
        return fail(Cause::Invalid,
                    Text::tr("The tables coil and discrete hold the type bool, and no other table does."));
    }
    const std::string& scaleText = row.cells[VariableRow::Scale];
    const Result<double> scale = scaleText.empty() ? 1 : parseNumber(scaleText);
    if (!scale) {
        return fail(Cause::Invalid, Text::tr("%1: %2").arg("scale", scale.error().message));
    }
    if (*scale < 1e-12 || *scale > 1e12 || (isBit && *scale != 1)) {
        return fail(Cause::Invalid,
                    Text::tr("The scale is in raw counts per unit, from 1e-12 to 1e12. A bool has none."));
    }
    Parameter& parameter = variable.parameter;
    parameter.holdsDoubles = type->starts_with('f');
    if (parameter.holdsDoubles) {
        parameter.type = {*type == "f32" ? 32 : 64, true};
        parameter.encoding = *type == "f32" ? Encoding::Float32 : Encoding::Number;
        parameter.decimals = 6;
        variable.floatScale = *scale;
        if (*scale > 1) {
            parameter.max =
                (*type == "f32" ? std::numeric_limits<float>::max() : std::numeric_limits<double>::max()) /
                *scale;
            parameter.min = -*parameter.max;
        }
    } else {
        parameter.type = IntegerType::fromName(*type).value_or(IntegerType{8, false});
        parameter.scale = *scale;
        parameter.decimals = std::max(0, static_cast<int>(std::ceil(std::log10(*scale))));
    }
    if (isBit) {
        parameter.min = 0;
        parameter.max = 1;
    }
    variable.wordCount = static_cast<std::uint16_t>(std::max(1, parameter.type.bits / 16));
    return {};
}

std::string groupOf(Table table) {
    switch (table) {
        case Table::Coil: return Text::tr("Coils");
        case Table::Discrete: return Text::tr("Discrete inputs");
        case Table::Holding: return Text::tr("Holding registers");
        case Table::Input: return Text::tr("Input registers");
    }
    return {};
}

Result<Variable> variableOf(const VariableRow& row) {
    const bool isBool = lowered(row.cells[VariableRow::Type]) == "bool";
    const Result<std::string> table = choiceIn(row, VariableRow::TableName, isBool ? "coil" : "holding");
    const Result<std::string> words = choiceIn(row, VariableRow::Words, "");
    const Result<std::string> access = choiceIn(row, VariableRow::AccessName, "r");
    for (const Result<std::string>* choice : {&table, &words, &access}) {
        if (!*choice) {
            return fail(choice->error());
        }
    }
    Variable variable;
    for (const Table each : {Table::Coil, Table::Discrete, Table::Input}) {
        variable.table = nameOf(each) == *table ? each : variable.table;
    }
    if (*access == "rw" && (variable.table == Table::Input || variable.table == Table::Discrete)) {
        return fail(Cause::Invalid, Text::tr("Modbus cannot write the table %1.").arg(*table));
    }
    if (!words->empty()) {
        variable.isHighWordFirst = *words == "high-first";
    }
    Parameter& parameter = variable.parameter;
    parameter.name = parameter.label = row.cells[VariableRow::Name];
    parameter.group = groupOf(variable.table);
    parameter.memory = *table;
    parameter.unit = row.cells[VariableRow::Unit];
    parameter.help = row.cells[VariableRow::Note];
    // Never a setting: any of them may be a PLC's command, which no restore or undo must write.
    parameter.kind = *access == "rw" ? ParameterKind::Setpoint : ParameterKind::Live;
    parameter.evidence = Evidence::UserFile;
    parameter.isSignal = true;
    return takeType(row, variable).and_then([&] { return takePlace(row, variable); }).map([&] {
        return variable;
    });
}

/// Dividing by a scale must not invent digits that a float never had.
double withDigitsOfAFloat(double number) {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                    std::chars_format::general, std::numeric_limits<float>::max_digits10)
                          .ptr;
    std::from_chars(digits.data(), end, number);
    return number;
}

/// The command line and the oscilloscope give these signs a meaning.
Result<> checkName(const std::string& name) {
    if (name.empty()) {
        return fail(Cause::Invalid, Text::tr("The name is missing."));
    }
    if (name.find_first_of("=,/:\n") != std::string::npos || parseRawVariable(name)) {
        return fail(Cause::Invalid,
                    Text::tr("The name \"%1\" looks like a raw address, or has one of = , / :").arg(name));
    }
    return {};
}

}  // namespace

std::vector<std::string> choicesOf(VariableRow::Column column) {
    switch (column) {
        case VariableRow::TableName: return {"holding", "input", "coil", "discrete"};
        case VariableRow::Type: return {"i16", "u16", "i32", "u32", "i64", "u64", "f32", "f64", "bool"};
        case VariableRow::Words: return {"low-first", "high-first"};
        case VariableRow::AccessName: return {"r", "rw"};
        default: return {};
    }
}

Value Variable::valueOf(std::span<const std::uint16_t> words) const {
    std::uint64_t pattern = 0;
    for (std::size_t at = 0; at < wordCount; ++at) {
        pattern = pattern << 16U | words[isHighWordFirst.value_or(false) ? at : wordCount - 1 - at];
    }
    if (!floatScale) {
        return parameter.fromRaw(parameter.type.fromPattern(pattern));
    }
    if (wordCount == 4) {
        return std::bit_cast<double>(pattern) / *floatScale;
    }
    return withDigitsOfAFloat(rules::widened(std::bit_cast<float>(static_cast<std::uint32_t>(pattern))) /
                              *floatScale);
}

Result<std::vector<std::uint16_t>> Variable::wordsOf(const Value& value) const {
    Result<std::int64_t> raw = 0;
    if (!floatScale) {
        raw = parameter.toRaw(value);
    } else if (const Result<> allowed = parameter.check(value); !allowed) {
        raw = fail(allowed.error());
    } else {
        // The parameter's range is in its unit, and this number is not.
        Parameter unscaled = parameter;
        unscaled.min = unscaled.max = std::nullopt;
        const double stored = *toNumber(value) * *floatScale;
        raw = wordCount == 2 ? unscaled.toRaw(stored) : std::bit_cast<std::int64_t>(stored);
    }
    return raw.map([this](std::int64_t whole) {
        std::vector<std::uint16_t> words(wordCount);
        for (std::size_t at = 0; at < wordCount; ++at) {
            words[isHighWordFirst.value_or(false) ? wordCount - 1 - at : at] =
                static_cast<std::uint16_t>(static_cast<std::uint64_t>(whole) >> 16 * at);
        }
        return words;
    });
}

Result<std::vector<VariableRow>> parseVariableRows(std::string_view text) {
    const Result<CsvTable> table = parseCsv(text, {"name"});
    if (!table) {
        return fail(table.error());
    }
    std::vector<VariableRow> rows;
    rows.reserve(table->rows.size());
    for (const CsvRow& row : table->rows) {
        rows.push_back({row.line});
    }
    std::set<std::string> seen;
    for (std::size_t at = 0; at < table->header.size(); ++at) {
        const std::string name = lowered(table->header[at]);
        if (name.empty()) {
            continue;
        }
        // A misspelt "scale" or "words" that was passed over would give wrong numbers.
        const auto* known = std::ranges::find(kColumnNames, std::string_view(name));
        if (known == kColumnNames.end() || !seen.insert(name).second) {
            return fail(Cause::Invalid,
                        Text::tr("The column \"%1\" is unknown or repeated. A variable list has %2.")
                            .arg(table->header[at], join({kColumnNames.begin(), kColumnNames.end()}, ", ")));
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            rows[row].cells[static_cast<std::size_t>(known - kColumnNames.begin())] =
                table->rows[row].cells[at];
        }
    }
    return rows;
}

std::string formatVariableRows(const std::vector<VariableRow>& rows) {
    CsvWriter csv;
    csv.row({kColumnNames.begin(), kColumnNames.end()});
    for (const VariableRow& row : rows) {
        csv.row({row.cells.begin(), row.cells.end()});
    }
    return csv.content();
}

Result<std::vector<Variable>> variablesOf(const std::vector<VariableRow>& rows) {
    std::vector<Variable> variables;
    std::set<std::string> names;
    for (const VariableRow& row : rows) {
        const std::string& name = row.cells[VariableRow::Name];
        Result<Variable> variable = checkName(name).and_then([&] { return variableOf(row); });
        if (variable && !names.insert(lowered(name)).second) {
            variable = fail(Cause::Invalid, Text::tr("The name \"%1\" is given twice.").arg(name));
        }
        if (!variable) {
            return fail(Cause::Invalid, Text::tr("Line %1: %2").arg(row.line, variable.error().message));
        }
        variables.push_back(std::move(*variable));
    }
    return variables;
}

Result<Variable> parseRawVariable(const std::string& text) {
    VariableRow row;
    const std::string plain = lowered(text);
    const std::size_t open = plain.find('[');
    if (plain.starts_with("data.") && open != std::string::npos && plain.ends_with(']')) {
        row.cells[VariableRow::Type] = plain.substr(5, open - 5);
        row.cells[VariableRow::Offset] = plain.substr(open + 1, plain.size() - open - 2);
    } else {
        const std::size_t colon = std::min(plain.find(':'), plain.size());
        const std::size_t start = plain.find('.') < colon ? plain.find('.') + 1 : 0;
        row.cells[VariableRow::TableName] = plain.substr(0, start == 0 ? 0 : start - 1);
        row.cells[VariableRow::Register] = plain.substr(start, colon - start);
        row.cells[VariableRow::Type] = plain.substr(std::min(colon + 1, plain.size()));
        if (!parseUnsigned(row.cells[VariableRow::Register])) {
            return fail(Cause::Invalid, Text::tr("There is no variable \"%1\". A raw address is written as "
                                                 "16:i16, input.16:u32, coil.3 or Data.i32[64].")
                                            .arg(text));
        }
    }
    const std::string& table = row.cells[VariableRow::TableName];
    row.cells[VariableRow::Name] = text;
    row.cells[VariableRow::AccessName] = table == "input" || table == "discrete" ? "r" : "rw";
    Result<Variable> variable = variableOf(row);
    if (!variable) {
        return fail(Cause::Invalid, Text::tr("%1: %2").arg(text, variable.error().message));
    }
    variable->parameter.evidence = Evidence::Inferred;
    return variable;
}

}  // namespace servodesk::modbus
