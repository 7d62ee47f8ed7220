#include <ostream>

#include "app/cli/commands.h"
#include "app/dictionaries/data_types.h"
#include "app/dictionaries/described_values.h"
#include "app/dictionaries/description_file.h"
#include "app/dictionaries/export.h"
#include "app/files/csv.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

/// It may be written as in an ESI, "#x4F".
Result<std::optional<std::uint32_t>> parseDeviceId(std::string_view option, const std::string& text) {
    if (text.empty()) {
        return std::nullopt;
    }
    const std::int64_t id = parseInteger(replaced(lowered(text), "#x", "0x")).value_or(-1);
    if (!std::in_range<std::uint32_t>(id)) {
        return fail(Cause::Invalid,
                    Text::tr("%1 takes a 32-bit number such as 0x4F or 79, not \"%2\".").arg(option, text));
    }
    return static_cast<std::uint32_t>(id);
}

std::string accessName(canopen::Access access) {
    switch (access) {
        case canopen::Access::ReadOnly: return "ro";
        case canopen::Access::WriteOnly: return "wo";
        case canopen::Access::ReadWrite: return "rw";
        case canopen::Access::Constant: return "const";
    }
    return {};
}

std::string dataTypeName(std::uint16_t number) {
    if (const DataType* type = findDataType(number)) {
        return std::string(type->name);
    }
    return number == 0 ? "" : formatHex(number, 4);
}

std::string defaultAtNode(const canopen::EntryDescription& entry, int node) {
    const DataType* type = findDataType(entry.dataType);
    if (type == nullptr || !type->isInteger() || !entry.defaultValue.ends_with(kPlusNodeId)) {
        return entry.defaultValue;
    }
    const std::optional<Value> sum =
        describedValue({.type = {64, true}, .scale = 1}, entry.defaultValue, node);
    return sum ? formatHex(static_cast<std::uint64_t>(std::get<std::int64_t>(*sum)), 1) : entry.defaultValue;
}

}  // namespace

Task<Result<>> printObjects(Context& context, ObjectListArguments arguments) {
    const auto product = parseDeviceId("--product", arguments.product);
    const auto revision = parseDeviceId("--revision", arguments.revision);
    context.isMisused = !product || !revision;
    CO_CHECK(product);
    CO_CHECK(revision);
    const Result<DescriptionFile> file = loadDescriptionFile(arguments.file);
    CO_CHECK(file);
    const Result<canopen::DeviceDescription> device = chooseDevice(*file, *product, *revision);
    if (!device) {
        co_return fail(Cause::Invalid, device.error().message + "\n" +
                                           Text::tr("Name the device with --product and --revision.").arg());
    }
    for (const std::string& warning : file->warnings) {
        warn(context, warning);
    }
    if (device->objects.empty()) {
        warn(context, Text::tr("%1 lists no objects for %2.").arg(arguments.file, device->name));
    }
    const int node = arguments.node != 0 ? arguments.node : device->node;
    CsvWriter csv;
    csv.row({"index", "subindex", "name", "type", "access", "default"});
    for (const canopen::ObjectDescription& object : device->objects) {
        for (const canopen::EntryDescription& entry : object.entries) {
            csv.row({formatHex(object.index, 4), formatHex(entry.subIndex, 2), entry.name,
                     dataTypeName(entry.dataType), accessName(entry.access), defaultAtNode(entry, node)});
        }
    }
    context.out << csv.content();
    co_return Result<>{};
}

Task<Result<>> exportDevice(Context& context, std::string device, std::string file) {
    context.isMisused = !checkExportPath(file);
    CO_CHECK(checkExportPath(file));
    CO_TRY_VALUE(drive, connectTo(context, device));
    const Cancellation interrupted;
    context.onInterrupt = [interrupted] { interrupted.cancel(); };
    CO_TRY_VALUE(report, exportDictionary(*drive, file, nullptr, interrupted));
    std::map<std::string, std::vector<std::string>> namesByCause;
    for (const std::string& line : report.unread) {
        const std::size_t colon = line.find(": ");
        namesByCause[line.substr(colon + 2)].push_back(line.substr(0, colon));
    }
    for (const auto& [cause, names] : namesByCause) {
        warn(context, join(names, ", ") + ": " + cause);
    }
    context.err << Text::tr("%1 holds %2 values; %3 could not be read.")
                       .arg(file, report.valueCount, report.unread.size())
                << "\n";
    co_return Result<>{};
}

}  // namespace servodesk::cli
