#include "app/tgz/registers/register_list.h"

#include <algorithm>
#include <cctype>
#include <map>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

/// "Index (ETH)" gives "indexeth".
std::string lettersOf(std::string_view text) {
    std::string letters = lowered(text);
    std::erase_if(letters, [](unsigned char letter) { return std::isalnum(letter) == 0; });
    return letters;
}

template <class T>
std::optional<T> meaningOf(std::string_view word, const std::map<std::string, T>& meanings) {
    const auto found = meanings.find(lettersOf(word));
    return found == meanings.end() ? std::nullopt : std::optional(found->second);
}

/// The columns by our own headings, whichever of the usual ones the file has.
Result<std::map<std::string, std::size_t>> findColumns(const CsvTable& table) {
    static const std::vector<std::vector<std::string>> headings{
        {"name", "register", "parameter", "registername", "parametername"},
        {"group", "groupindex", "groupnumber", "groupno"},
        {"number", "itemindex", "item", "parameternumber", "registernumber"},
        {"index", "coeindex", "indexeth", "indexhex", "canindex", "address"},
        {"section", "basicgroup", "groupname"},
        {"axis"},
        {"access"},
        {"kind"},
        {"type", "datatype"},
        {"unit", "units"},
        {"min", "minimum"},
        {"max", "maximum"},
        {"default", "defaultvalue"},
        {"description", "descriptionen", "note", "comment"},
        {"evidence"}};
    std::map<std::string, std::size_t> columns;
    for (const std::vector<std::string>& spellings : headings) {
        // The vendor's spelling wins: beside "Group Index", a column "Group" holds names.
        for (const std::string& spelling : spellings) {
            const auto isIt = [&](const std::string& heading) { return lettersOf(heading) == spelling; };
            if (std::ranges::count_if(table.header, isIt) > 1) {
                return fail(Cause::Invalid,
                            Text::tr("the header has the column \"%1\" twice.").arg(spelling));
            }
            const auto found = std::ranges::find_if(table.header, isIt);
            if (found != table.header.end() && (spellings[0] == "group" || !columns.contains(spellings[0]))) {
                columns[spellings[0]] = static_cast<std::size_t>(found - table.header.begin());
            }
        }
    }
    if (!columns.contains("index") && !(columns.contains("group") && columns.contains("number"))) {
        return fail(Cause::Invalid,
                    Text::tr("the header needs the columns \"group\" and \"number\", or \"index\"."));
    }
    return columns;
}

Result<CsvTable> parseRegisterTable(const std::string& text) {
    Result<CsvTable> table = parseCsv(text, {"name"});
    for (const char* heading : {"register", "parameter", "register name", "parameter name"}) {
        if (Result<CsvTable> other = table ? table : parseCsv(text, {heading})) {
            return other;
        }
    }
    return table;
}

/// "0x2303", "#x2303", "2303h", "2303" or "8963": no hex index is also a decimal one.
std::optional<std::uint32_t> parseRegisterIndex(const std::string& text) {
    std::string digits = replaced(lowered(text), "#x", "0x");
    if (digits.ends_with('h')) {
        digits.pop_back();
    }
    for (const std::string& spelling : {"0x" + digits, digits}) {
        const std::int64_t index = parseInteger(spelling).value_or(0);
        if (index >= kFirstRegisterIndex && index <= kLastRegisterIndex) {
            return static_cast<std::uint32_t>(index);
        }
    }
    return std::nullopt;
}

std::optional<std::int64_t> parseDotted(const std::string& text) {
    const std::vector<std::string> parts = split(text, '.');
    std::int64_t packed = 0;
    for (std::size_t at = 0; at < parts.size() && parts.size() == 4; ++at) {
        const std::int64_t part = parseInteger(parts[at]).value_or(-1);
        if (part < 0 || part > 255) {
            return std::nullopt;
        }
        packed |= part << 8 * at;
    }
    return parts.size() == 4 ? std::optional(packed) : std::nullopt;
}

class RowReader {
public:
    RowReader(const CsvRow& row, const std::map<std::string, std::size_t>& columns, RegisterList& list)
        : row_(row), columns_(columns), list_(list) {}

    void read() {
        const Result<std::vector<std::uint32_t>> indices =
            readAxis().and_then([this](std::size_t) { return readIndices(); });
        if (!indices) {
            list_.warn(row_.line, indices.error().message + " " + Text::tr("The row was left out.").arg());
            return;
        }
        ListedRegister entry = readCells();
        if (entry.name.empty() && !indices->empty()) {
            list_.warn(row_.line, Text::tr("the row has an address but no name."));
        }
        if (entry.name.empty()) {
            return;
        }
        const bool isForBoth = indices->size() == 2 || (indices->empty() && cell("axis") == "each");
        for (std::size_t copy = 0; copy < (isForBoth ? 2U : 1U); ++copy) {
            entry.index = indices->empty() ? std::nullopt : std::optional((*indices)[copy]);
            entry.axis = isForBoth ? copy + 1 : entry.axis;
            list_.registers.push_back(entry);
        }
    }

private:
    std::string cell(const std::string& heading) const {
        const auto column = columns_.find(heading);
        const std::string text = column == columns_.end() ? "" : row_.cells[column->second];
        const std::string word = lowered(text);
        return word == "-" || word == "n/a" || word == "?" ? "" : text;
    }

    Result<std::size_t> readAxis() const {
        static const std::map<std::string, std::size_t> axes{{"", 0},   {"0", 0},     {"1", 1},
                                                             {"2", 2},  {"axis1", 1}, {"axis2", 2},
                                                             {"12", 0}, {"each", 0},  {"both", 0}};
        const std::string text = cell("axis");
        const Result<std::int64_t> number = parseInteger(text);
        if (const auto axis = meaningOf(number && *number >= 0 ? std::to_string(*number) : text, axes)) {
            return *axis;
        }
        return fail(Cause::Invalid, Text::tr("\"%1\" is no axis.").arg(text));
    }

    /// Whether the column "group" holds a name such as "Motor".
    bool isGroupNamed() const {
        const std::string group = cell("group");
        return !group.empty() && std::isalpha(static_cast<unsigned char>(group[0])) != 0 &&
               (!cell("index").empty() || cell("number").empty());
    }

    Result<std::vector<std::uint32_t>> readIndices() const {
        std::vector<std::uint32_t> indices;
        const std::string groups = isGroupNamed() ? "" : cell("group");
        if (!groups.empty() && (!cell("number").empty() || cell("index").empty())) {
            const std::int64_t number = parseInteger(cell("number")).value_or(-1);
            if (number < 0 || number >= kRegistersPerGroup) {
                return fail(Cause::Invalid,
                            Text::tr("\"%1\" is no register number from 0 to 255.").arg(cell("number")));
            }
            const std::string listed = parseInteger(groups) ? "" : replaced(groups, ",", "/");
            for (const std::string& part : listed.empty() ? std::vector{groups} : split(listed, '/')) {
                const std::int64_t group = parseInteger(trimmed(part)).value_or(-1);
                if (group < 0 || group > groupOf(kLastRegisterIndex) || indices.size() == 2) {
                    return fail(Cause::Invalid, Text::tr("\"%1\" is no group from 0 to 31.").arg(groups));
                }
                indices.push_back(
                    static_cast<std::uint32_t>(kFirstRegisterIndex + group * kRegistersPerGroup + number));
            }
        } else if (cell("index").empty() && !cell("number").empty()) {
            return fail(Cause::Invalid, Text::tr("the row has a number but no group."));
        }
        if (indices.size() == 2 && indices[1] != indices[0] + kRegistersPerGroup) {
            return fail(Cause::Invalid, Text::tr("\"%1\" are not the groups of two axes.").arg(groups));
        }
        return withIndexColumn(std::move(indices));
    }

    Result<std::vector<std::uint32_t>> withIndexColumn(std::vector<std::uint32_t> indices) const {
        if (cell("index").empty()) {
            return indices;
        }
        const std::optional<std::uint32_t> index = parseRegisterIndex(cell("index"));
        if (!index) {
            return fail(Cause::Invalid,
                        Text::tr("\"%1\" is no index from 0x2000 to 0x3FFF.").arg(cell("index")));
        }
        if (!indices.empty() && indices[0] != *index) {
            return fail(Cause::Invalid, Text::tr("the group and number give %1, but the index is %2.")
                                            .arg(formatHex(indices[0], 4), formatHex(*index, 4)));
        }
        return indices.empty() ? std::vector{*index} : indices;
    }

    std::optional<std::int64_t> number(const std::string& heading) const {
        const std::string text = cell(heading);
        const Result<std::int64_t> whole = parseInteger(text);
        const std::optional<std::int64_t> value = whole ? *whole : parseDotted(text);
        if (!value && !text.empty()) {
            list_.warn(row_.line, Text::tr("the %1 was left out: %2").arg(heading, whole.error().message));
        }
        return value;
    }

    template <class T>
    std::optional<T> word(const std::string& heading, const std::map<std::string, T>& meanings) const {
        std::optional<T> meaning = meaningOf(cell(heading), meanings);
        if (!meaning && !cell(heading).empty()) {
            list_.warn(row_.line,
                       Text::tr("the %1 \"%2\" is not known, and was left out.").arg(heading, cell(heading)));
        }
        return meaning;
    }

    ListedRegister readCells() const {
        static const std::map<std::string, bool> accesses{
            {"ro", false}, {"r", false}, {"read", false},     {"readonly", false}, {"const", false},
            {"rw", true},  {"w", true},  {"readwrite", true}, {"write", true},     {"wo", true}};
        static const std::map<std::string, ParameterKind> kinds{{"setting", ParameterKind::Setting},
                                                                {"live", ParameterKind::Live},
                                                                {"setpoint", ParameterKind::Setpoint},
                                                                {"command", ParameterKind::Command}};
        static const std::map<std::string, std::string> types{
            {"i32", "i32"},        {"int", "i32"},     {"int32", "i32"},  {"integer32", "i32"},
            {"dint", "i32"},       {"u32", "u32"},     {"uint32", "u32"}, {"udint", "u32"},
            {"unsigned32", "u32"}, {"enum", "enum"},   {"bits", "bits"},  {"hex", "bits"},
            {"char4", "char4"},    {"chars", "char4"}, {"byte4", "byte4"}};
        ListedRegister entry{
            .line = row_.line,
            .name = cell("name"),
            .section = isGroupNamed() && cell("section").empty() ? cell("group") : cell("section"),
            .axis = *readAxis(),
            .isWritable = word("access", accesses),
            .kind = word("kind", kinds),
            .type = word("type", types).value_or(cell("unit") == "chars" ? "char4" : ""),
            .unit = cell("unit"),
            .min = number("min"),
            .max = number("max"),
            .defaultValue = number("default"),
            .description = replaced(cell("description"), "\n", " "),
            .evidence = cell("evidence")};
        for (const std::size_t axis : {1U, 2U}) {
            if (const std::string prefix = "axis" + std::to_string(axis) + ".";
                lowered(entry.name).starts_with(prefix)) {
                entry.name.erase(0, prefix.size());
                entry.axis = axis;
            }
        }
        return entry;
    }

    const CsvRow& row_;
    const std::map<std::string, std::size_t>& columns_;
    RegisterList& list_;
};

}  // namespace

void RegisterList::warn(int line, const std::string& cause) {
    warnings.emplace(line, path + ":" + std::to_string(line) + ": " + cause);
}

Result<RegisterList> readRegisterList(const std::string& path) {
    const Result<std::string> text = readTextFile(path, 4 * kMebibyte);
    if (!text) {
        return fail(text.error());
    }
    const Result<CsvTable> table = parseRegisterTable(*text);
    const auto columns = table.and_then(findColumns);
    if (!columns) {
        return fail(Cause::Invalid, path + ": " + columns.error().message);
    }
    RegisterList list{.path = path};
    for (const CsvRow& row : table->rows) {
        RowReader(row, *columns, list).read();
    }
    return list;
}

}  // namespace servodesk::tgz
