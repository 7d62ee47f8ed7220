#include "app/dictionaries/export.h"

#include <algorithm>

#include "app/backup/backup.h"
#include "app/dictionaries/data_types.h"
#include "app/dictionaries/dcf_writer.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using ExportProgress = std::function<void(std::size_t, std::size_t)>;

bool namesDcf(const std::string& path) {
    return lowered(path).ends_with(".dcf");
}

std::vector<ExportedEntry> entriesToExport(const Dictionary& dictionary, bool isDcf) {
    std::vector<ExportedEntry> entries;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (isDcf ? belongsInDcf(*parameter) : parameter->address || !parameter->isSimulatorOnly) {
            entries.push_back({parameter});
        }
    }
    return entries;
}

/// Those that can be read. The others get their problem.
std::vector<ExportedEntry*> entriesToRead(const Device& device, std::vector<ExportedEntry>& entries,
                                          bool isDcf) {
    std::vector<ExportedEntry*> wanted;
    for (ExportedEntry& entry : entries) {
        const Parameter& parameter = *entry.parameter;
        if (parameter.kind == ParameterKind::Command || parameter.isWriteOnly ||
            parameter.dataType == kDomain || (isDcf && parameter.kind == ParameterKind::Setpoint) ||
            (device.link().isOffline() && parameter.kind != ParameterKind::Setting)) {
            continue;
        }
        if (const Result<> available = device.checkAvailable(parameter.name); available) {
            wanted.push_back(&entry);
        } else {
            entry.problem =
                parameter.address ? available.error().message : Text::tr("The address is unknown.").arg();
        }
    }
    return wanted;
}

Task<Result<>> readEntries(Device& device, std::vector<ExportedEntry*> wanted, ExportProgress progress,
                           Cancellation cancellation) {
    const std::size_t step = device.link().readsManyAtOnce() ? 1000 : 8;
    const Dispatch dispatch{.cancellation = cancellation};
    for (std::size_t done = 0; done < wanted.size() && !cancellation.isCancelled();) {
        std::vector<ParameterRef> parameters;
        for (std::size_t at = done; at < std::min(done + step, wanted.size()); ++at) {
            parameters.push_back(wanted[at]->parameter);
        }
        const std::vector<Result<Reading>> results = co_await device.readParameters(parameters, dispatch);
        Values own = ownValuesOf(device);
        for (const Result<Reading>& result : results) {
            ExportedEntry& entry = *wanted[done++];
            if (result) {
                entry.value = own.try_emplace(entry.parameter->name, result->value).first->second;
            } else if (result.error().isLinkFailure() || result.error().cause == Cause::Cancelled ||
                       !device.isReady()) {
                co_return fail(result.error());
            } else {
                entry.problem = result.error().message;
            }
        }
        if (progress) {
            progress(done, wanted.size());
        }
    }
    co_return cancellation.isCancelled() ? fail(Cause::Cancelled, Text::tr("Cancelled.")) : Result<>();
}

std::string exportedCsv(const std::vector<ExportedEntry>& entries) {
    const auto cell = [](const auto& value) { return value ? toText(*value) : std::string(); };
    CsvWriter csv;
    csv.row({"name", "value", "unit", "default", "min", "max", "access", "address", "type", "group", "label",
             "problem"});
    for (const ExportedEntry& entry : entries) {
        const Parameter& parameter = *entry.parameter;
        const bool hasPlace = parameter.address && *parameter.address <= 0xFFFF && parameter.memory.empty();
        const std::string writable = parameter.isWriteOnly ? "wo" : "rw";
        csv.row({parameter.name, cell(entry.value), parameter.unit, cell(parameter.defaultValue),
                 cell(parameter.min), cell(parameter.max),
                 parameter.kind == ParameterKind::Live ? "ro" : writable,
                 hasPlace ? parameter.placeText() : "", parameter.typeName(), parameter.group,
                 parameter.fullLabel(), entry.problem});
    }
    return csv.content();
}

DcfHeading dcfHeadingOf(const Device& device, const std::string& path) {
    const DeviceAddress& address = device.address();
    const bool isOnCan = address.protocol == "canopen";
    return {path.substr(path.find_last_of("/\\") + 1), device.identity(),
            isOnCan ? parseInteger(address.option("node")).value_or(0) : 0,
            isOnCan ? parseInteger(address.option("bitrate")).value_or(0) : 0};
}

}  // namespace

bool canExportDcf(const Dictionary& dictionary) {
    return std::ranges::any_of(dictionary.parameters(),
                               [](const ParameterRef& parameter) { return belongsInDcf(*parameter); });
}

Result<> checkExportPath(const std::string& path) {
    if (!namesDcf(path) && !lowered(path).ends_with(".csv")) {
        return fail(Cause::Invalid, Text::tr("The name \"%1\" must end in .dcf or .csv.").arg(path));
    }
    return {};
}

Task<Result<ExportReport>> exportDictionary(Device& device, std::string path, ExportProgress progress,
                                            Cancellation cancellation) {
    CO_CHECK(checkExportPath(path));
    CO_CHECK(device.checkReady());
    const bool isDcf = namesDcf(path);
    if (isDcf && !canExportDcf(device.dictionary())) {
        co_return fail(Cause::Refused,
                       Text::tr("This device has no CANopen objects, so it has no DCF. Export it as CSV."));
    }
    std::vector<ExportedEntry> entries = entriesToExport(device.dictionary(), isDcf);
    CO_TRY(readEntries(device, entriesToRead(device, entries, isDcf), progress, cancellation));
    CO_CHECK(writeFile(path, isDcf ? dcfText(dcfHeadingOf(device, path), entries) : exportedCsv(entries)));

    ExportReport report;
    for (const ExportedEntry& entry : entries) {
        report.valueCount += entry.value ? 1 : 0;
        // A device may refuse the empty places of its error history.
        const bool isHistory = entry.parameter->address == 0x1003U && entry.parameter->subIndex > 0;
        if (!entry.problem.empty() && !isHistory) {
            report.unread.push_back(entry.parameter->name + ": " + entry.problem);
        }
    }
    co_return report;
}

}  // namespace servodesk
