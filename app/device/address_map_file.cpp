#include <array>
#include <set>

#include "app/device/address_map.h"
#include "app/files/csv.h"
#include "app/files/decimal_commas.h"
#include "app/files/file_io.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

struct MapColumn {
    const char* name;
    std::string MapRow::* cell;
};

constexpr std::array<MapColumn, 8> kMapColumns{{{"name", &MapRow::name},
                                                {"address", &MapRow::address},
                                                {"type", &MapRow::type},
                                                {"scale", &MapRow::scale},
                                                {"code", &MapRow::code},
                                                {"unit", &MapRow::unit},
                                                {"kind", &MapRow::kind},
                                                {"note", &MapRow::note}}};

}  // namespace

Result<AddressMap> loadAddressMap(const std::string& path) {
    const Result<std::string> text = readTextFile(path, 4 * kMebibyte);
    if (!text) {
        return fail(text.error());
    }
    Result<CsvTable> table = parseCsv(*text, {"name", "address"});
    if (!table) {
        return fail(Cause::Invalid, path + ": " + table.error().message);
    }
    if (const std::optional<std::size_t> scale = table->column("scale")) {
        settleDecimalCommas(*table, {*scale});
    }
    AddressMap map(table->rows.size());
    for (const MapColumn& column : kMapColumns) {
        const std::optional<std::size_t> index = table->column(column.name);
        for (std::size_t row = 0; index && row < map.size(); ++row) {
            map[row].*column.cell = table->rows[row].cells[*index];
            map[row].line = table->rows[row].line;
        }
    }
    return map;
}

Result<> saveAddressMap(const std::string& path, const AddressMap& map) {
    CsvWriter csv;
    for (const MapColumn& column : kMapColumns) {
        csv.text(column.name);
    }
    csv.endRow();
    for (const MapRow& row : map) {
        for (const MapColumn& column : kMapColumns) {
            csv.text(row.*column.cell);
        }
        csv.endRow();
    }
    return writeFile(path, csv.content());
}

AddressMap withBlankRows(AddressMap map, const Dictionary& dictionary) {
    std::set<std::string> listed;
    for (const MapRow& row : map) {
        listed.insert(lowered(row.name));
    }
    const auto add = [&](const std::string& name, const std::string& note) {
        if (listed.insert(name).second) {
            map.push_back({.name = name, .note = note});
        }
    };
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (parameter->isSimulatorOnly) {
            continue;
        }
        if (!parameter->address) {
            add(parameter->name, parameter->fullLabel());
        }
        for (const Choice& choice : parameter->choices) {
            if (!choice.code) {
                add(parameter->choiceSet + "." + choice.key, choice.label);
            }
        }
    }
    return map;
}

}  // namespace servodesk
