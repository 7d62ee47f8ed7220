#include <ostream>

#include "app/backup/compare.h"
#include "app/backup/restore.h"
#include "app/cli/commands.h"
#include "app/device/eeprom.h"
#include "app/files/csv.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

std::string outcomeName(RestoreRow::Outcome outcome) {
    switch (outcome) {
        case RestoreRow::Outcome::Written: return "written";
        case RestoreRow::Outcome::Unchanged: return "unchanged";
        case RestoreRow::Outcome::HeldBack: return "held back";
        case RestoreRow::Outcome::NotWritten: return "not written";
    }
    return {};
}

void addCell(CsvWriter& csv, const std::optional<Value>& value) {
    if (const std::optional<double> number = value ? toNumber(*value) : std::nullopt) {
        csv.number(*number);
    } else {
        csv.text(value ? toText(*value) : "");
    }
}

Task<Result<ParameterSet>> settingsOf(Context& context, std::string source) {
    if (!DeviceAddress::looksLikeOne(source)) {
        co_return loadParameterSet(source);
    }
    CO_TRY_VALUE(drive, connectTo(context, source));
    CO_TRY_VALUE(settings, backUp(*drive, {}));
    co_return settings;
}

void noteIfPartial(Context& context, const std::string& source, const ParameterSet& settings) {
    if (settings.isPartial()) {
        context.err
            << Text::tr("%1 is partial: %2 settings could not be read.").arg(source, settings.missing.size())
            << "\n";
    }
}

}  // namespace

Task<Result<>> backup(Context& context, std::string device, std::string file) {
    CO_TRY_VALUE(drive, connectTo(context, device));
    CO_TRY_VALUE(settings, backUp(*drive, {}));
    CO_CHECK(saveParameterSet(file, settings));
    context.out << (settings.isPartial()
                        ? Text::tr("Saved %1 settings to %2. The backup is partial; not read:")
                        : Text::tr("Saved %1 settings to %2. The backup is complete."))
                       .arg(settings.values.size(), file)
                << "\n";
    bool wasRefused = false;
    for (const ParameterRef& parameter : drive->dictionary().parameters()) {
        if (const auto missing = settings.missing.find(parameter->name); missing != settings.missing.end()) {
            context.out << "  " << missing->first << ": " << missing->second << "\n";
            wasRefused = wasRefused || parameter->address.has_value();
        }
    }
    co_return wasRefused ? fail(Cause::Rejected, Text::tr("The drive refused to give some settings."))
                         : Result<>();
}

Task<Result<>> restore(Context& context, RestoreArguments arguments) {
    const Result<ParameterSet> settings = loadParameterSet(arguments.file);
    CO_CHECK(settings);
    CO_TRY_VALUE(drive, connectTo(context, arguments.device));
    CO_CHECK(drive->takeControl());
    for (const std::string& doubt : doubtsAbout(*settings, *drive)) {
        warn(context, doubt);
    }
    if (arguments.store && !drive->dictionary().find("command")) {
        co_return fail(Cause::Refused, Text::tr("--store cannot save this kind of device to its EEPROM."));
    }
    const RestoreOptions options{.releaseHeldBack = arguments.releaseHeldBack};
    context.onInterrupt = [cancellation = options.progress.cancellation] { cancellation.cancel(); };
    CO_TRY_VALUE(report, servodesk::restore(*drive, *settings, options));

    CsvWriter csv;
    csv.row({"name", "outcome", "value", "unit", "reason"});
    for (const RestoreRow& row : report.rows) {
        const Value& value = settings->values.at(row.name);
        const ParameterRef parameter = drive->dictionary().find(row.name);
        if (row.outcome != RestoreRow::Outcome::Unchanged) {
            addCell(csv.text(row.name).text(outcomeName(row.outcome)), value);
            csv.text(parameter ? parameter->unit : "").text(row.reason).endRow();
        }
        if (parameter && row.outcome == RestoreRow::Outcome::Written &&
            !parameter->cautionFor(value).empty()) {
            warn(context, row.label + ": " + parameter->cautionFor(value));
        }
    }
    context.out << csv.content();
    context.err << report.summary() << "\n";
    noteIfPartial(context, arguments.file, *settings);
    if (!report.snapshotPath.empty()) {
        context.err << Text::tr("The drive as it was is in %1").arg(report.snapshotPath) << "\n";
    }
    if (!report.isComplete()) {
        const bool wasHeldBack = report.count(RestoreRow::Outcome::HeldBack) > 0;
        co_return fail(Cause::Refused,
                       wasHeldBack
                           ? Text::tr("The restore is incomplete, and nothing was saved to EEPROM. When "
                                      "the machine is safe, --release-held writes what was held back.")
                           : Text::tr("The restore is incomplete, and nothing was saved to EEPROM."));
    }
    if (arguments.store) {
        CO_TRY(saveToEeprom(*drive));
    } else {
        context.err << std::string(
                           Text::tr("The settings are in RAM only; --store also saves them to EEPROM."))
                    << "\n";
    }
    co_return Result<>{};
}

Task<Result<>> diff(Context& context, std::string left, std::string right, bool failIfDifferent) {
    CO_TRY_VALUE(first, settingsOf(context, left));
    // The same drive may be named twice, and its port takes one user.
    context.devices.clear();
    CO_TRY_VALUE(second, settingsOf(context, right));
    if (first.family != second.family) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 and %2 are of different families of drives.").arg(left, right));
    }
    const std::vector<Difference> differences = compare(Dictionary::builtIn(first.family), first, second);
    CsvWriter csv;
    csv.row({"name", "a", "b", "unit"});
    for (const Difference& difference : differences) {
        addCell(csv.text(difference.name), difference.left);
        addCell(csv, difference.right);
        csv.text(difference.unit).endRow();
    }
    context.out << csv.content();
    noteIfPartial(context, left, first);
    noteIfPartial(context, right, second);
    const std::string verdict = differences.empty() ? Text::tr("No differences.")
                                                    : Text::tr("Differences: %1.").arg(differences.size());
    if (failIfDifferent && !differences.empty()) {
        co_return fail(Cause::Refused, verdict);
    }
    context.err << verdict << "\n";
    co_return Result<>{};
}

}  // namespace servodesk::cli
