#include "app/dictionaries/export.h"

#include <gmock/gmock.h>

#include "app/dictionaries/dcf_writer.h"
#include "app/dictionaries/description_file.h"
#include "app/dictionaries/object_parameters.h"
#include "app/ethercat/wires.h"
#include "app/files/csv.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

class Export : public testing::Test, protected VirtualBench {
protected:
    void open(const std::string& address) {
        device = workbench.open(address).value();
        ASSERT_EQ(messageOf(await(device->connect()).and_then([this] { return device->takeControl(); })), "");
    }

    Result<ExportReport> exportAs(const std::string& name,
                                  std::function<void(std::size_t, std::size_t)> progress = {}) {
        return await(exportDictionary(*device, folder.path(name), std::move(progress), cancellation));
    }

    std::string csvCell(const std::string& name, const std::string& column) const {
        const CsvTable table = parseCsv(readFile(folder.path("a.csv"), kMebibyte).value(), {"name"}).value();
        const auto row = std::ranges::find(table.rows, name, [](const CsvRow& one) { return one.cells[0]; });
        return row == table.rows.end() ? "no row" : row->cells[table.column(column).value()];
    }

    canopen::EntryDescription dcfEntry(std::uint16_t index) const {
        const DescriptionFile file = loadDescriptionFile(folder.path("a.dcf")).value();
        EXPECT_THAT(file.warnings, testing::IsEmpty());
        const auto& objects = file.devices[0].objects;
        const auto found = std::ranges::find(objects, index, &canopen::ObjectDescription::index);
        return found == objects.end() ? canopen::EntryDescription{.name = "absent"} : found->entries.back();
    }

    TemporaryFolder folder;
    Cancellation cancellation;
    std::unique_ptr<Device> device;
};

TEST_F(Export, ATgaGivesCsvAndSaysWhatIsMissing) {
    open("tga:sim?strict=1");
    ASSERT_TRUE(await(device->write("desired_speed", 0.0)));
    std::pair<std::size_t, std::size_t> last;
    const ExportReport report =
        exportAs("a.csv", [&](auto done, auto total) { last = {done, total}; }).value();
    EXPECT_EQ(last, std::pair(report.valueCount, report.valueCount));
    EXPECT_THAT(report.unread, testing::Contains("serial_baud: The address is unknown."));
    EXPECT_EQ(csvCell("serial_baud", "value"), "");
    EXPECT_EQ(csvCell("desired_speed", "value") + csvCell("desired_speed", "unit"), "0rpm");
    EXPECT_THAT(messageOf(exportAs("a.dcf")), testing::HasSubstr("Export it as CSV"));
    EXPECT_THAT(messageOf(exportAs("a.txt")), testing::HasSubstr(".dcf or .csv"));
    EXPECT_THAT(messageOf(exportAs("no/a.csv")), testing::HasSubstr("folder does not exist"));
}

TEST_F(Export, ADcfHoldsSettingsButNoSetPoint) {
    open("ethercat:sim?slave=0");
    ASSERT_TRUE(await(device->write("home_offset", std::int64_t{-77})));
    ASSERT_TRUE(await(device->write("target_velocity", std::int64_t{500})));
    ASSERT_TRUE(await(device->write("mode_of_operation", std::int64_t{9})));
    ASSERT_EQ(messageOf(exportAs("a.dcf")), "");
    EXPECT_EQ(loadDescriptionFile(folder.path("a.dcf"))->devices[0].vendor, 0x666U);
    EXPECT_EQ(dcfEntry(0x607C).configuredValue, "-77");
    EXPECT_FALSE(dcfEntry(0x607C).refusesDownload);
    EXPECT_EQ(dcfEntry(0x60FF).configuredValue + dcfEntry(0x6040).configuredValue, "");
    EXPECT_TRUE(dcfEntry(0x6060).refusesDownload);
    // The simulator's invented registers.
    EXPECT_EQ(dcfEntry(0x3F00).name, "absent");
}

TEST_F(Export, ACancelOrACutLeavesTheOldFile) {
    open("ethercat:sim?slave=0");
    ASSERT_TRUE(writeFile(folder.path("a.csv"), "old"));
    EXPECT_EQ(exportAs("a.csv", [this](auto, auto) { cancellation.cancel(); }).error().cause,
              Cause::Cancelled);
    cancellation = {};
    const auto line = workbench.ethercatLines().open("sim").value();
    const auto cut = [&](auto, auto) {
        static_cast<sim::EthercatWire&>(line->wire()).chain().setCable(0, false);
    };
    EXPECT_TRUE(exportAs("a.csv", cut).error().isLinkFailure());
    EXPECT_EQ(readFile(folder.path("a.csv"), 10), "old");
}

/// The untidy EDS, with each default as the value.
std::string untidyAsDcf(Dictionary& dictionary) {
    addObjects(dictionary, loadDescriptionFile(sourcePath("tests/app/dictionaries/untidy.eds"))->devices[0],
               5, Evidence::UserFile);
    std::vector<ExportedEntry> entries;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        entries.push_back({parameter, parameter->defaultValue});
    }
    return dcfText({.fileName = "a.dcf", .identity = {.model = "Test"}, .node = 5}, entries);
}

TEST_F(Export, ADcfLoadsAgainAsTheSameDictionary) {
    Dictionary before;
    ASSERT_TRUE(writeFile(folder.path("a.dcf"), untidyAsDcf(before)));
    const DescriptionFile file = loadDescriptionFile(folder.path("a.dcf")).value();
    EXPECT_THAT(file.warnings, testing::IsEmpty());
    EXPECT_EQ(file.devices[0].node, 5);
    Dictionary after;
    addObjects(after, file.devices[0], 5, Evidence::UserFile);
    const auto traits = [](const Parameter& one) {
        return std::tuple(one.label, one.addressText(), one.kind, one.defaultValue, one.min, one.max,
                          one.fitsReceivePdo, one.fitsTransmitPdo, one.mayBeCommand);
    };
    ASSERT_EQ(after.parameters().size(), before.parameters().size());
    for (const ParameterRef& parameter : before.parameters()) {
        EXPECT_EQ(traits(*after.find(parameter->name)), traits(*parameter));
    }
}

TEST_F(Export, PythonCanopenReadsADcf) {
    if (runProgram("/usr/bin/python3", {"-c", "import canopen"}).status != 0) {
        GTEST_SKIP() << "python-canopen is not installed, or not on PYTHONPATH";
    }
    Dictionary dictionary;
    ASSERT_TRUE(writeFile(folder.path("a.dcf"), untidyAsDcf(dictionary)));
    const ProgramOutcome outcome = runProgram(
        "/usr/bin/python3", {"-c",
                             "import canopen, sys; od = canopen.import_od(sys.argv[1]); "
                             "print(od.node_id, od[0x1400][10].value, od[0x2002][1].value, od[0x6064].value)",
                             folder.path("a.dcf")});
    EXPECT_EQ(outcome.out, "5 1541 0.1 -2\n") << outcome.err;
}

}  // namespace
}  // namespace servodesk::test
