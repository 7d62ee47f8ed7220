// From a 10 MB ESI on disk to a Dictionary. All of it is one device, which is the most work.
#include <benchmark/benchmark.h>

#include "app/dictionaries/description_file.h"
#include "app/dictionaries/object_parameters.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"

namespace servodesk {
namespace {

/// Records of eight entries, each record with a type of its own, indented as vendors' tools do.
std::string generatedEsi(std::size_t bytes) {
    const auto element = [](std::size_t depth, const std::string& name, const std::string& content) {
        const std::string indent(depth, '\t');
        const bool isNested = content.ends_with('\n');
        return indent + "<" + name + ">" + (isNested ? "\r\n" + content + indent : content) + "</" + name +
               ">\r\n";
    };
    std::string types;
    std::string objects;
    for (unsigned index = 0x2000; types.size() + objects.size() < bytes; ++index) {
        const std::string digits = formatHex(index, 4).substr(2);
        std::string type = element(8, "Name", "DT" + digits) + element(8, "BitSize", "256");
        std::string infos;
        for (unsigned subIndex = 0; subIndex < 8; ++subIndex) {
            const std::string name =
                element(9, "Name", "Filter constant " + std::to_string(subIndex) + " (µs)");
            type += element(8, "SubItem",
                            element(9, "SubIdx", std::to_string(subIndex)) + name +
                                element(9, "Type", "UDINT") + element(9, "BitSize", "32") +
                                element(9, "BitOffs", std::to_string(32 * subIndex)) +
                                element(9, "Flags", element(10, "Access", "rw")));
            infos +=
                element(9, "SubItem", name + element(10, "Info", element(11, "DefaultData", "E8030000")));
        }
        types += element(7, "DataType", type);
        objects += element(7, "Object",
                           element(8, "Index", "#x" + digits) + element(8, "Name", "Settings " + digits) +
                               element(8, "Type", "DT" + digits) + element(8, "Info", infos));
    }
    return "<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device><Profile><Dictionary>" +
           element(6, "DataTypes", types) + element(6, "Objects", objects) +
           "</Dictionary></Profile></Device></Devices></Descriptions></EtherCATInfo>";
}

void openTenMegabyteEsi(benchmark::State& state) {
    const test::TemporaryFolder folder;
    const std::string path = folder.path("large.xml");
    if (!writeFile(path, generatedEsi(10 * kMebibyte))) {
        state.SkipWithError("the file cannot be written");
    }
    for ([[maybe_unused]] const auto round : state) {
        const DescriptionFile file = loadDescriptionFile(path).value();
        Dictionary dictionary;
        addObjects(dictionary, chooseDevice(file, {}, {}).value(), 0, Evidence::UserFile);
        state.counters["entries"] = static_cast<double>(dictionary.parameters().size());
        state.counters["warnings"] = static_cast<double>(file.warnings.size());
    }
}
BENCHMARK(openTenMegabyteEsi)

    ->Unit(benchmark::kMillisecond)
    ->Iterations(5);

}  // namespace
}  // namespace servodesk
