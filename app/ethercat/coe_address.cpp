#include "app/ethercat/coe_address.h"

#include <charconv>

#include "app/device/dictionary.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk {
namespace {

struct CommandObjects {
    std::optional<std::uint32_t> vendor;
    unsigned first;
    unsigned last;
};

/// Those that the dictionary does not name.
constexpr std::array<CommandObjects, 8> kCommandObjects{{
    {std::nullopt, 0x1003, 0x1003},  // clears the list of errors
    {std::nullopt, 0x1010, 0x1011},  // store and restore
    {std::nullopt, 0x60C1, 0x60C1},  // interpolation data
    {0x666, 0x3100, 0x32FF},         // a TGZ's Command groups
    {0x666, 0x3904, 0x3905},         // its profile generators' targets
    {0x666, 0x3A04, 0x3A05},
    {0x666, 0x3908, 0x3909},  // their speeds and modes
    {0x666, 0x3A08, 0x3A09},
}};

template <class T>
std::optional<T> wholeHex(std::string_view digits) {
    T number = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number, 16);
    return error == std::errc() && end == digits.end() ? std::optional(number) : std::nullopt;
}

ParameterKind kindOfObject(unsigned index, std::uint8_t subIndex, std::uint32_t vendor) {
    index = ethercat::cia402::onFirstAxis(index);
    for (const CommandObjects& objects : kCommandObjects) {
        if (objects.vendor.value_or(vendor) == vendor && index >= objects.first && index <= objects.last) {
            return ParameterKind::Command;
        }
    }
    for (const ParameterRef& known : Dictionary::builtIn("ethercat").parameters()) {
        // Whether a live value can be written is left for the slave to say.
        if (known->address == index && known->subIndex == subIndex && known->kind != ParameterKind::Live) {
            return known->kind;
        }
    }
    return ParameterKind::Setting;
}

}  // namespace

Result<Parameter> rawCoeParameter(const std::string& text, std::uint32_t vendor) {
    const std::vector<std::string> parts = split(lowered(text), ':');
    const std::vector<std::string> place = split(parts.empty() ? "" : parts[0], '.');
    std::optional<std::uint16_t> index;
    std::optional<std::uint8_t> subIndex;
    std::optional<IntegerType> type;
    if (parts.size() == 2 && place.size() == 2 && place[0].starts_with("0x")) {
        index = wholeHex<std::uint16_t>(place[0].substr(2));
        subIndex = wholeHex<std::uint8_t>(place[1].substr(place[1].starts_with("0x") ? 2 : 0));
        type = IntegerType::fromName(parts[1]);
    }
    if (!index || !subIndex || !type) {
        return fail(
            Cause::Invalid,
            Text::tr("There is no parameter \"%1\". A raw address is written as 0x6064.0:i32: the index and "
                     "the subindex in hex, and one of i8, u8, i16, u16, i32, u32, i64 and u64.")
                .arg(text));
    }
    // The user vouches for the address, and the slave checks it, so a write needs no force.
    return Parameter{.name = text,
                     .label = text,
                     .kind = kindOfObject(*index, *subIndex, vendor),
                     .address = *index,
                     .subIndex = subIndex,
                     .evidence = Evidence::UserFile,
                     .type = *type,
                     .scale = 1,
                     .isRaw = true};
}

}  // namespace servodesk
