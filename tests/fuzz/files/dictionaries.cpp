#include "app/device/address_map.h"
#include "app/dictionaries/dcf_writer.h"
#include "app/dictionaries/file_readers.h"
#include "app/dictionaries/object_parameters.h"
#include "app/ethercat/esi.h"
#include "app/tga/tga_dictionary.h"
#include "app/tgz/registers/user_registers.h"
#include "tests/fuzz/files/feeds.h"
#include "tests/fuzz/harness.h"

namespace servodesk::fuzz {
namespace {

/// As the parameter browser does, with the extremes that a drive may answer.
void show(const Parameter& parameter) {
    std::ignore = parameter.rangeText();
    std::ignore = parameter.addressText();
    if (parameter.defaultValue) {
        std::ignore = parameter.displayWithUnit(*parameter.defaultValue);
        std::ignore = parameter.parseEdited(parameter.editText(*parameter.defaultValue));
    }
    if (parameter.scale && parameter.encoding == Encoding::Number) {
        for (const std::int64_t raw : {parameter.type.lowest(), parameter.type.highest()}) {
            std::ignore = parameter.display(parameter.fromRaw(raw));
            std::ignore = parameter.toRaw(parameter.fromRaw(raw));
        }
    }
}

void tryDevice(const canopen::DeviceDescription& device) {
    Dictionary dictionary("canopen");
    addObjects(dictionary, device, 127, Evidence::UserFile);
    std::vector<ExportedEntry> entries;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        show(*parameter);
        if (belongsInDcf(*parameter)) {
            entries.push_back({parameter, parameter->defaultValue});
        }
    }
    const Result<DescriptionFile> again = readEds("copy.dcf", dcfText({.fileName = "copy.dcf"}, entries));
    require(entries.empty() || again, "an exported DCF opens");
}

}  // namespace

void feedRegisterList(std::string_view bytes) {
    const std::string path = scratchFile("list.csv", bytes);
    if (const Result<AddressMap> map = loadAddressMap(path)) {
        const Result<Dictionary> dictionary = tga::makeDictionary(*map, false, false);
        for (const MapRow& row : *map) {
            if (const ParameterRef parameter = dictionary ? dictionary->find(row.name) : nullptr) {
                show(*parameter);
            }
        }
    }
    if (Result<tgz::RegisterList> list = tgz::readRegisterList(path)) {
        // All of them would take most of the time.
        std::vector<tgz::Register> registers(tgz::knownRegisters().registers.begin(),
                                             tgz::knownRegisters().registers.begin() + 8);
        tgz::addUserRegisters(registers, *list);
        for (const tgz::Register& entry : registers) {
            show(entry.parameter);
        }
    }
}

void feedDescription(std::string_view bytes) {
    const std::string path = scratchFile("description", bytes);
    std::ignore = loadEsi(path);
    if (const Result<DescriptionFile> file = loadDescriptionFile(path)) {
        for (const canopen::DeviceDescription& device : file->devices) {
            tryDevice(device);
        }
    }
}

}  // namespace servodesk::fuzz
