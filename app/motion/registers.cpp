#include "app/motion/registers.h"

#include <algorithm>
#include <charconv>
#include <map>

#include "app/camming/camming_registers.h"
#include "app/device/description.h"
#include "app/motion/spelling.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using core::Memory;

/// A name's beginning tells its memory. Where that has an index, it counts blocks.
struct MemoryPrefix {
    std::string_view prefix;
    Memory memory;
    std::size_t blockBytes;
    std::string_view name;
};

constexpr std::array<MemoryPrefix, 9> kMemoryPrefixes{{
    {"Servo[].Guard.", Memory::Guard, sizeof(core::GuardBlock), "Guard"},
    {"Servo[].", Memory::Servo, sizeof(core::ServoBlock), "Servo"},
    {"Dio[].", Memory::Dio, sizeof(core::DioBlock), "Dio"},
    {"System.", Memory::System, 0, "System"},
    {"Timing.", Memory::Timing, 0, "Timing"},
    {"Camming[].", Memory::Camming, core::kCammingBytes, "Camming"},
    {"Interpolator[].", Memory::Interpolator, sizeof(core::InterpolatorBlock), "Interpolator"},
    {"Cam", Memory::CamProfile, 0, "Cam"},
    {"Data.", Memory::Data, 0, "Data"},
}};

/// "Servo[3].Command.Par[2]" is the pattern "Servo[].Command.Par[]" with 3 and 2.
struct IndexedName {
    std::string pattern;
    std::vector<std::int64_t> indices;
};

Result<IndexedName> takeOutIndices(std::string_view name) {
    IndexedName parts;
    std::string_view rest = name;
    for (std::size_t open = 0; (open = rest.find('[')) != std::string_view::npos;) {
        const std::size_t close = std::min(rest.find(']', open), rest.size());
        const std::string_view digits = trimmed(rest.substr(open + 1, close - open - 1));
        const auto [end, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), parts.indices.emplace_back());
        if (close == rest.size() || error != std::errc() || end != digits.data() + digits.size()) {
            return fail(Cause::Invalid, Text::tr("\"%1\" needs a whole number between [ and ].").arg(name));
        }
        parts.pattern.append(rest.substr(0, open)).append("[]");
        rest.remove_prefix(close + 1);
    }
    parts.pattern += rest;
    return parts;
}

std::string putInIndices(const std::string& pattern, std::span<const std::int64_t> indices) {
    std::string name;
    std::size_t next = 0;
    for (const char letter : pattern) {
        name += letter;
        if (letter == '[') {
            name += std::to_string(next < indices.size() ? indices[next++] : 0);
        }
    }
    return name;
}

/// The manual writes Command.Par, Command_Par and "SDO Control", so none of these marks counts.
std::string lookUpKey(std::string_view pattern) {
    std::string key = lowered(pattern);
    std::erase_if(
        key, [](char letter) { return letter == '.' || letter == '_' || letter == ' ' || letter == '\t'; });
    return key;
}

core::RegisterType registerTypeOf(const Parameter& parameter) {
    using enum core::RegisterType;
    if (parameter.holdsDoubles) {
        return F64;
    }
    if (parameter.type.bits == 16) {
        return parameter.type.isSigned ? I16 : U16;
    }
    return parameter.type.isSigned ? I32 : U32;
}

/// In the table, a name's brackets hold how many there are.
struct RegisterRow {
    IndexedName counts;
    const MemoryPrefix* place;
    Parameter meaning;

    bool isArray() const { return counts.pattern.ends_with(']'); }

    NamedRegister at(std::span<const std::int64_t> indices) const {
        const core::RegisterType type = registerTypeOf(meaning);
        std::size_t offset = *meaning.address;
        if (place->blockBytes != 0) {
            offset += static_cast<std::size_t>(indices.front()) * place->blockBytes;
        }
        if (isArray()) {
            offset +=
                static_cast<std::size_t>(indices.back()) * (place->memory == Memory::Data ? 1 : sizeOf(type));
        }
        return {putInIndices(counts.pattern, indices),
                {place->memory, static_cast<std::uint32_t>(offset), type},
                &meaning};
    }
};

struct RegisterTable {
    void add(Parameter meaning);

    std::vector<RegisterRow> rows;
    std::map<std::string, std::size_t> rowByKey;
};

void RegisterTable::add(Parameter meaning) {
    IndexedName counts = takeOutIndices(meaning.name).value();
    const auto* place = std::ranges::find_if(
        kMemoryPrefixes, [&](const MemoryPrefix& each) { return counts.pattern.starts_with(each.prefix); });
    meaning.memory = place->name;
    meaning.isRegister = meaning.isSignal = true;
    if (!meaning.holdsDoubles) {
        meaning.scale = 1;
    }
    rowByKey[lookUpKey(counts.pattern)] = rows.size();
    rows.push_back({std::move(counts), place, std::move(meaning)});
}

const RegisterTable& registerTable() {
    static const RegisterTable kTable = [] {
        RegisterTable table;
        for (Parameter& meaning : readDescription("core")) {
            table.add(std::move(meaning));
        }
        for (const auto& [alias, name] : readAliases("core")) {
            table.rowByKey[lookUpKey(alias)] = table.rowByKey.at(lookUpKey(name));
        }
        return table;
    }();
    return kTable;
}

/// A table of its own, which most runs never need.
const RegisterTable& cammingTable() {
    static const RegisterTable kTable = [] {
        RegisterTable table;
        for (Parameter meaning : camming::registerMeanings()) {
            meaning.name = camming::fullName(core::kCammingCount, meaning.name);
            table.add(std::move(meaning));
        }
        return table;
    }();
    return kTable;
}

Error noSuchRegister(const RegisterTable& table, std::string_view name, const IndexedName& parts) {
    constexpr std::size_t kLongestKey = 64;
    const std::string key = lookUpKey(parts.pattern).substr(0, kLongestKey);
    const RegisterRow* nearest = nullptr;
    std::size_t fewest = std::min<std::size_t>(key.size() / 3, 3) + 1;
    for (const auto& [known, row] : table.rowByKey) {
        // The manual leaves out the servo.
        if (const std::size_t edits = known == "servo[]" + key ? 0 : editsBetween(key, known);
            edits < fewest) {
            fewest = edits;
            nearest = &table.rows[row];
        }
    }
    if (nearest == nullptr) {
        return {Cause::Invalid, Text::tr("There is no register \"%1\".").arg(name)};
    }
    return {Cause::Invalid, Text::tr("There is no register \"%1\". Did you mean %2?")
                                .arg(name, putInIndices(nearest->counts.pattern, parts.indices))};
}

}  // namespace

Result<NamedRegister> findRegister(std::string_view name) {
    const Result<IndexedName> parts = takeOutIndices(name);
    if (!parts) {
        return fail(parts.error());
    }
    const std::string key = lookUpKey(parts->pattern);
    const RegisterTable& table = key.starts_with("camming") ? cammingTable() : registerTable();
    const auto found = table.rowByKey.find(key);
    if (found == table.rowByKey.end()) {
        return fail(noSuchRegister(table, name, *parts));
    }
    const RegisterRow& row = table.rows[found->second];
    for (std::size_t at = 0; at < parts->indices.size(); ++at) {
        if (const std::int64_t index = parts->indices[at]; index < 0 || index >= row.counts.indices[at]) {
            return fail(Cause::Invalid, Text::tr("In \"%1\", the index %2 is out of range (0 to %3).")
                                            .arg(name, index, row.counts.indices[at] - 1));
        }
    }
    return row.at(parts->indices);
}

std::vector<NamedRegister> registersOfServo(std::size_t servo) {
    std::vector<NamedRegister> registers;
    for (const RegisterRow& row : registerTable().rows) {
        const bool isOfServo = row.place->memory == Memory::Servo || row.place->memory == Memory::Guard;
        for (std::int64_t element = 0; isOfServo && element < (row.isArray() ? row.counts.indices.back() : 1);
             ++element) {
            registers.push_back(row.at(std::array{static_cast<std::int64_t>(servo), element}));
        }
    }
    return registers;
}

std::vector<NamedRegister> systemRegisters() {
    std::vector<NamedRegister> registers;
    for (const RegisterRow& row : registerTable().rows) {
        if ((row.place->memory == Memory::System || row.place->memory == Memory::Timing) && !row.isArray()) {
            registers.push_back(row.at({}));
        }
    }
    return registers;
}

Parameter toParameter(const NamedRegister& named, std::string name) {
    Parameter parameter = *named.meaning;
    parameter.name = std::move(name);
    parameter.label = named.name;
    parameter.address = named.where.offset;
    return parameter;
}

core::Register registerOf(const Parameter& parameter) {
    const auto* place = std::ranges::find(kMemoryPrefixes, parameter.memory, &MemoryPrefix::name);
    return {place->memory, *parameter.address, registerTypeOf(parameter)};
}

Reading readingOf(const Parameter& parameter, double number, Nanoseconds time) {
    return {parameter.holdsDoubles ? number : parameter.fromRaw(static_cast<std::int64_t>(number)), time,
            Quality::Good};
}

std::string nameInServo(std::size_t servo, std::size_t offset) {
    for (NamedRegister& named : registersOfServo(servo)) {
        if (named.where == core::Register::ofServo(servo, offset, named.where.type)) {
            return std::move(named.name);
        }
    }
    return {};
}

}  // namespace servodesk::motion
