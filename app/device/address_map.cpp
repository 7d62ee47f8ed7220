#include "app/device/address_map.h"

#include <algorithm>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::int64_t kWordsOfMemory = 0x10000;

tl::unexpected<Error> badRow(const std::string& message) {
    return fail(Cause::Invalid, message);
}

/// "$1A6" and "01A6h", as the vendor writes them, to "0x1A6".
std::string withHexPrefix(const std::string& text) {
    const std::string lower = lowered(text);
    if (lower.starts_with('$')) {
        return "0x" + lower.substr(1);
    }
    return lower.ends_with('h') ? "0x" + lower.substr(0, lower.size() - 1) : lower;
}

Result<std::uint32_t> parseAddress(const std::string& text) {
    std::string hex = withHexPrefix(text);
    if (!hex.starts_with("0x")) {
        // Without a letter, 0196 may be decimal; and a spreadsheet turns 01E2 into 100.
        if (hex.find_first_of("abcdf") == std::string::npos && parseNumber(hex)) {
            return badRow(
                Text::tr("the address \"%1\" may be hex or decimal. Write it with 0x, as in 0x01A6.")
                    .arg(text));
        }
        hex = "0x" + hex;
    }
    const Result<std::int64_t> address = parseInteger(hex);
    if (!address || *address < 0 || *address >= kWordsOfMemory) {
        return badRow(Text::tr("\"%1\" is not an address from 0x0000 to 0xFFFF.").arg(text));
    }
    return static_cast<std::uint32_t>(*address);
}

Result<Parameter> usersOwnParameter(const MapRow& row) {
    if (row.name.empty() || row.name.find_first_of(":=,") != std::string::npos) {
        return badRow(Text::tr("a name is needed, without \":\", \"=\" or \",\"."));
    }
    const std::string kind = lowered(row.kind);
    if (!kind.empty() && kind != "live" && kind != "setting") {
        return badRow(Text::tr("the kind \"%1\" is neither live nor setting.").arg(row.kind));
    }
    Parameter parameter{
        .name = lowered(row.name), .label = row.name, .group = Text::tr("Your own"), .help = row.note};
    parameter.kind = kind == "setting" ? ParameterKind::Setting : ParameterKind::Live;
    parameter.isSignal = parameter.kind == ParameterKind::Live;
    parameter.unit = row.unit;
    parameter.scale = 1;
    parameter.decimals = 6;
    return parameter;
}

Result<> readType(const MapRow& row, Parameter& parameter) {
    if (row.type.empty() && parameter.address) {
        return {};
    }
    const std::optional<IntegerType> type = IntegerType::fromName(row.type);
    if (!type || (type->bits != 16 && type->bits != 32)) {
        return badRow(Text::tr("the type \"%1\" is none of i16, u16, i32 and u32.").arg(row.type));
    }
    parameter.type = *type;
    return {};
}

Result<> readScale(const MapRow& row, Parameter& parameter) {
    if (row.scale.empty()) {
        return parameter.scale
                   ? Result<>()
                   : badRow(Text::tr("a scale is needed: the raw counts per %1.").arg(parameter.unit));
    }
    const Result<double> scale = parseNumber(row.scale);
    if (!scale) {
        return fail(scale.error());
    }
    if (*scale < 1e-9 || *scale > 1e12) {
        return badRow(Text::tr("the scale %1 is not between 1e-9 and 1e12.").arg(row.scale));
    }
    if (*scale != 1 && !parameter.choices.empty()) {
        return badRow(Text::tr("this parameter holds codes, and has no scale."));
    }
    parameter.scale = *scale;
    return {};
}

Result<> applyAddress(Dictionary& dictionary, const MapRow& row, Evidence evidence) {
    if (row.address.empty() || !row.code.empty()) {
        return badRow(Text::tr("a parameter takes an address and no code."));
    }
    const ParameterRef known = dictionary.find(row.name);
    Result<Parameter> parameter = known ? Result<Parameter>(*known) : usersOwnParameter(row);
    if (!parameter) {
        return fail(parameter.error());
    }
    const Result<std::uint32_t> address = parseAddress(row.address);
    if (!address) {
        return fail(address.error());
    }
    if (Result<> format = readType(row, *parameter).and_then([&] { return readScale(row, *parameter); });
        !format) {
        return format;
    }
    if (*address + parameter->type.bits / 16 > kWordsOfMemory) {
        return badRow(Text::tr("it ends beyond 0xFFFF."));
    }
    parameter->address = *address;
    parameter->evidence = evidence;
    dictionary.put(std::move(*parameter));
    return {};
}

Result<> applyCode(Dictionary& dictionary, const MapRow& row, Evidence evidence) {
    if (row.code.empty() || !row.address.empty()) {
        return badRow(Text::tr("a name with a point takes a code and no address."));
    }
    const Result<std::int64_t> code = parseInteger(withHexPrefix(row.code));
    if (!code) {
        return fail(code.error());
    }
    const std::string name = lowered(row.name);
    bool isKnown = false;
    for (const ParameterRef& original : std::vector(dictionary.parameters())) {
        const std::string prefix = original->choiceSet + ".";
        const Choice* choice =
            name.starts_with(prefix) ? original->choice(name.substr(prefix.size())) : nullptr;
        if (choice == nullptr) {
            continue;
        }
        Parameter parameter = *original;
        Choice& changed = parameter.choices[static_cast<std::size_t>(choice - original->choices.data())];
        changed.code = *code;
        changed.evidence = evidence;
        dictionary.put(std::move(parameter));
        isKnown = true;
    }
    return isKnown ? Result<>()
                   : badRow(Text::tr("there is no such code. The address map page lists them all."));
}

std::uint32_t endOfWords(const Parameter& parameter) {
    return *parameter.address + static_cast<std::uint32_t>(parameter.type.bits / 16);
}

/// A live value that the file adds is only ever read, so it may look at any word.
bool isViewOfWords(const Dictionary& dictionary, const Parameter& parameter) {
    const ParameterRef published = Dictionary::builtIn(dictionary.family()).find(parameter.name);
    return parameter.kind == ParameterKind::Live && parameter.evidence == Evidence::UserFile &&
           !(published && published->address);
}

using WordOwners = std::multimap<std::uint32_t, ParameterRef>;

WordOwners ownersOfWords(const Dictionary& dictionary) {
    WordOwners owners;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (parameter->address && !isViewOfWords(dictionary, *parameter)) {
            for (std::uint32_t word = *parameter->address; word < endOfWords(*parameter); ++word) {
                owners.emplace(word, parameter);
            }
        }
    }
    return owners;
}

/// Two names for one word would let a write to one corrupt the other.
Result<> checkOverlap(const Dictionary& dictionary, const WordOwners& owners, const MapRow& row) {
    const ParameterRef mine = dictionary.find(row.name);
    if (isViewOfWords(dictionary, *mine)) {
        return {};
    }
    const auto end = owners.lower_bound(endOfWords(*mine));
    for (auto owner = owners.lower_bound(*mine->address); owner != end; ++owner) {
        if (const ParameterRef& other = owner->second; other != mine) {
            return badRow(Text::tr("it overlaps %1 at %2.").arg(other->name, formatHex(*other->address, 4)));
        }
    }
    return {};
}

Result<> checkCode(const Dictionary& dictionary, const MapRow& row) {
    const std::vector<std::string> parts = split(lowered(row.name), '.');
    for (const ParameterRef& parameter : dictionary.parameters()) {
        const Choice* mine =
            parameter->choiceSet == parts.front() ? parameter->choice(parts.back()) : nullptr;
        if (mine == nullptr) {
            continue;
        }
        const std::int64_t lowest = parameter->isBitSet ? 0 : parameter->type.lowest();
        const std::int64_t highest =
            parameter->isBitSet ? parameter->type.bits - 1 : parameter->type.highest();
        if (*mine->code < lowest || *mine->code > highest) {
            return badRow((parameter->isBitSet ? Text::tr("the code is a bit's number, from %1 to %2.")
                                               : Text::tr("the code must be from %1 to %2."))
                              .arg(lowest, highest));
        }
        for (const Choice& other : parameter->choices) {
            if (&other != mine && other.code == mine->code) {
                return badRow(Text::tr("%1 has the same code.").arg(parameter->choiceSet + "." + other.key));
            }
        }
    }
    return {};
}

bool isBlank(const MapRow& row) {
    return row.address.empty() && row.code.empty() && row.type.empty() && row.scale.empty();
}

}  // namespace

Result<Dictionary> applyAddressMap(Dictionary dictionary, const AddressMap& map, Evidence evidence) {
    constexpr std::size_t mostRows = 5000;
    if (map.size() > mostRows) {
        return badRow(Text::tr("The map has %1 rows; the limit is %2.").arg(map.size(), mostRows));
    }
    const auto failAt = [](const MapRow& row, const Error& error) {
        return badRow(Text::tr("line %1, %2: %3").arg(row.line, row.name, error.message));
    };
    const auto scaleHas = [](char mark) {
        return [mark](const MapRow& row) { return row.scale.find(mark) != std::string::npos; };
    };
    const auto withPoint = std::find_if(map.begin(), map.end(), scaleHas('.'));
    if (withPoint != map.end() && std::any_of(map.begin(), map.end(), scaleHas(','))) {
        return failAt(*withPoint, {Cause::Invalid,
                                   Text::tr("other scales have a decimal comma, so the point in \"%1\" may "
                                            "separate thousands. Use one mark throughout.")
                                       .arg(withPoint->scale)});
    }
    std::map<std::string, int> lineByName;
    for (const MapRow& row : map) {
        if (isBlank(row)) {
            continue;
        }
        if (const auto [first, isNew] = lineByName.try_emplace(lowered(row.name), row.line); !isNew) {
            return failAt(row,
                          {Cause::Invalid, Text::tr("line %1 has this name already.").arg(first->second)});
        }
        const Result<> applied =
            row.isCode() ? applyCode(dictionary, row, evidence) : applyAddress(dictionary, row, evidence);
        if (!applied) {
            return failAt(row, applied.error());
        }
    }
    // Only now, since a later row may move what an earlier one ran into.
    const WordOwners owners = ownersOfWords(dictionary);
    for (const MapRow& row : map) {
        if (isBlank(row)) {
            continue;
        }
        if (const Result<> sound =
                row.isCode() ? checkCode(dictionary, row) : checkOverlap(dictionary, owners, row);
            !sound) {
            return failAt(row, sound.error());
        }
    }
    return dictionary;
}

}  // namespace servodesk
