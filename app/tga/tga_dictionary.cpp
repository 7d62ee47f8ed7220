#include "app/tga/tga_dictionary.h"

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

Result<Dictionary> withSimulatorMap(const Dictionary& dictionary, bool surroundingsOnly) {
    Result<AddressMap> map = loadAddressMap(":/devices/tga-simulator.csv");
    if (map && surroundingsOnly) {
        std::erase_if(*map, [&dictionary](const MapRow& row) {
            return row.isCode() || !dictionary.find(row.name)->isSimulatorOnly;
        });
    }
    return map.and_then(
        [&](const AddressMap& rows) { return applyAddressMap(dictionary, rows, Evidence::SimulatorOnly); });
}

void addMonitored(Dictionary& dictionary, const char* name, std::uint32_t address, Evidence evidence) {
    Parameter parameter = *dictionary.find(name);
    if (parameter.evidence != Evidence::UserFile) {
        parameter.address = address;
        parameter.evidence = evidence;
        dictionary.put(std::move(parameter));
    }
}

ParameterRef ownerOfWord(const Dictionary& dictionary, std::uint32_t word) {
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (parameter->address &&
            word - *parameter->address < static_cast<std::uint32_t>(parameter->type.bits / 16)) {
            return parameter;
        }
    }
    return nullptr;
}

}  // namespace

Result<Dictionary> makeDictionary(const AddressMap& userMap, bool isSimulator, bool isCan) {
    Result<Dictionary> dictionary = applyAddressMap(Dictionary::builtIn("tga"), userMap, Evidence::UserFile);
    if (dictionary && isSimulator) {
        Result<Dictionary> simulated = withSimulatorMap(*dictionary, !userMap.empty());
        // A map that suits a real drive may collide with the surroundings, which then stay out.
        if (simulated || userMap.empty()) {
            dictionary = std::move(simulated);
        }
    }
    if (dictionary && isCan) {
        addMonitored(*dictionary, "inputs", kMonitoredInputs, Evidence::Inferred);
        addMonitored(*dictionary, "outputs", kMonitoredOutputs, Evidence::Documented);
    }
    return dictionary;
}

Result<Parameter> makeRawParameter(const std::string& text, const Dictionary& dictionary) {
    const std::vector<std::string> parts = split(text, ':');
    const Result<std::int64_t> address = parseInteger(parts.front());
    const std::optional<IntegerType> type = IntegerType::fromName(parts.back());
    if (parts.size() != 2 || !address || !type) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" is not a raw address. Write the address and its type, as in 0x196:i32.")
                        .arg(text));
    }
    if (type->bits != 16 && type->bits != 32) {
        return fail(
            Cause::Invalid,
            Text::tr("%1: a TGA has words and dwords only, so the type is i16, u16, i32 or u32.").arg(text));
    }
    const int words = type->bits / 16;
    if (*address < 0 || *address > 0x10000 - words) {
        return fail(Cause::Invalid, Text::tr("%1: a TGA's addresses end at 0xFFFF.").arg(text));
    }
    Parameter raw{.name = text,
                  .label = text,
                  .address = static_cast<std::uint32_t>(*address),
                  .type = *type,
                  .scale = 1};
    raw.isRaw = true;
    const ParameterRef first = ownerOfWord(dictionary, *raw.address);
    const ParameterRef last = ownerOfWord(dictionary, *raw.address + static_cast<std::uint32_t>(words - 1));
    // Anything but a setting is treated like a command: never sent twice, and not read back.
    const bool isSetting =
        first && last && first->kind == ParameterKind::Setting && last->kind == ParameterKind::Setting;
    raw.kind = isSetting ? ParameterKind::Setting : ParameterKind::Command;
    raw.evidence = first && last ? Evidence::UserFile : Evidence::Unknown;
    return raw;
}

}  // namespace servodesk::tga
