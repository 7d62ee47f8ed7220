#include "app/cli/backup_commands.h"

#include <ostream>

#include <QFileInfo>

#include "app/backup/compare.h"
#include "app/backup/matching.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_words.h"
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
        case RestoreRow::Outcome::Kept: return "kept";
        case RestoreRow::Outcome::Planned: return "to write";
    }
    return {};
}

void addCell(CsvWriter& csv, const std::optional<Value>& value) {
    if (const auto* number = value ? std::get_if<double>(&*value) : nullptr) {
        csv.number(*number);
    } else {
        csv.text(value ? toText(*value) : "");
    }
}

/// A file of that name comes first.
bool meansDefaults(const std::string& source) {
    return source == "defaults" && !QFileInfo::exists("defaults");
}

struct Side {
    ParameterSet settings;
    /// A device's own.
    std::optional<Dictionary> dictionary;
};

Task<Result<Side>> readSide(Context& context, std::string source) {
    if (meansDefaults(source)) {
        co_return Side{};
    }
    if (!DeviceAddress::looksLikeOne(source)) {
        co_return loadParameterSet(source).map([](const ParameterSet& settings) { return Side{settings}; });
    }
    CO_TRY_VALUE(drive, connectTo(context, source));
    CO_TRY_VALUE(settings, backUp(*drive, {}));
    co_return Side{settings, drive->dictionary()};
}

void noteIfPartial(Context& context, const std::string& source, const ParameterSet& settings) {
    if (settings.isPartial()) {
        context.err << (meansDefaults(source) ? Text::tr("The defaults of %2 settings are unknown.")
                                              : Text::tr("%1 is partial: %2 settings could not be read."))
                           .arg(source, settings.missing.size())
                    << "\n";
    }
}

/// A slave's file of version 1 could hold the standard names alone, so that it lacks others is no change.
void dropWhatVersionOneLacks(Context& context, std::vector<Difference>& differences, const ParameterSet& left,
                             const ParameterSet& right) {
    const auto isOld = [](const ParameterSet& set) { return set.family == "ethercat" && set.places.empty(); };
    const std::size_t count = std::erase_if(differences, [&](const Difference& each) {
        return ((!each.left && isOld(left)) || (!each.right && isOld(right))) &&
               isOld(left) != isOld(right) && !Dictionary::builtIn("ethercat").find(each.name);
    });
    if (count > 0) {
        context.err << Text::tr(
                           "%1 settings were not compared, as a file of version 1 cannot hold them. Make "
                           "a new backup.")
                           .arg(count)
                    << "\n";
    }
}

Task<Result<ParameterSet>> defaultsToRestore(Context& context, Device& drive, std::string source) {
    CO_TRY_VALUE(present, backUp(drive, {}));
    const Result<ParameterSet> defaults = defaultsFor(drive.dictionary(), present);
    if (defaults) {
        noteIfPartial(context, source, *defaults);
    }
    co_return defaults.map([](ParameterSet set) {
        set.missing.clear();
        return set;
    });
}

Result<std::set<std::string>> chosenRows(const Device& drive, const ParameterSet& settings,
                                         const std::vector<std::string>& names) {
    const ParameterSet adapted = adaptedTo(drive.dictionary(), settings, drive.identity().firmware);
    std::set<std::string> chosen;
    for (const std::string& name : names) {
        const ParameterRef parameter = drive.dictionary().find(name);
        if (!parameter || !adapted.values.contains(parameter->name)) {
            return fail(Cause::Invalid,
                        Text::tr("The file has no value for \"%1\" of this drive.").arg(name));
        }
        chosen.insert(parameter->name);
    }
    return chosen;
}

Result<> checkComplete(const RestoreReport& report, bool wasStored) {
    if (report.isComplete()) {
        return {};
    }
    std::string text = wasStored ? Text::tr("The restore is incomplete.")
                                 : Text::tr("The restore is incomplete, and nothing was saved to EEPROM.");
    if (report.record && report.record->stage == RestoreStage::Writing) {
        text += " " + report.problem + " " +
                Text::tr(
                    "The drive cannot be enabled until you run this again, or \"servoctl replace resume\" "
                    "or \"rollback\".")
                    .arg();
    } else if (report.count(RestoreRow::Outcome::HeldBack) > 0) {
        text += " " + Text::tr("When the machine is safe, --release-held writes what was held back.").arg();
    }
    return fail(Cause::Refused, text);
}

}  // namespace

void printRows(Context& context, const Device& drive, const std::vector<RestoreRow>& rows) {
    CsvWriter csv;
    csv.row({"name", "outcome", "value", "unit", "reason"});
    for (const RestoreRow& row : rows) {
        const ParameterRef parameter = drive.dictionary().find(row.name);
        if (row.outcome != RestoreRow::Outcome::Unchanged) {
            addCell(csv.text(row.name).text(outcomeName(row.outcome)), row.value);
            csv.text(parameter ? parameter->unit : "").text(row.reason).endRow();
        }
        if (parameter && row.outcome == RestoreRow::Outcome::Written &&
            !parameter->cautionFor(row.value).empty()) {
            warn(context, row.label + ": " + parameter->cautionFor(row.value));
        }
    }
    context.out << csv.content();
}

Progress interruptible(Context& context) {
    Progress progress;
    context.onInterrupt = [cancellation = progress.cancellation] { cancellation.cancel(); };
    return progress;
}

Task<Result<ReferenceMove>> makeMove(Context& context, Device& drive, ReferenceMove move, bool enables) {
    CO_CHECK(motionOf(drive, move));
    CO_CHECK(drive.takeControl());
    keepAwake(context);
    Axis& axis = *drive.axes()[move.axis - 1];
    context.onInterrupt = [&drive] { drive.stop(); };
    drive.keepConnected();
    Result<> ready;
    if (enables) {
        // It is switched off afterwards, which must not befall an axis that was holding a load.
        CO_TRY(axis.requirePowerOff("--enable"));
        CO_TRY_VALUE(warning, axis.enableWarning());
        warn(context, warning);
        ready = co_await prepareForTestMove(drive, move.axis);
    }
    if (enables && ready) {
        ready = co_await axis.enable();
    }
    Result<ReferenceMove> made = ready.map([&move] { return move; });
    if (ready) {
        made = co_await recordReferenceMove(drive, move);
    }
    if (enables) {
        const Result<> disabled = co_await axis.disable();
        warnIfFailed(context, disabled);
    }
    const Result<> handedBack = co_await drive.releaseControl();
    warnIfFailed(context, handedBack);
    context.onInterrupt = nullptr;
    co_return made;
}

Task<Result<>> backup(Context& context, std::string device, std::string file, BackupArguments arguments) {
    CO_TRY_VALUE(drive, connectTo(context, device));
    warn(context, drive->restoreGuard().notice());
    std::optional<ReferenceMove> move;
    if (const MoveArguments& asked = arguments.referenceMove; asked.turns != 0) {
        const ReferenceMove wanted{drive->chosenAxis(), asked.turns, asked.speedRpm};
        CO_TRY_VALUE(made, makeMove(context, *drive, wanted, asked.enables));
        move = made;
    }
    CO_TRY_VALUE(read, backUpWithHistory(*drive, {}));
    ParameterSet settings = read;
    settings.machine = arguments.machine;
    settings.axis = arguments.axis;
    settings.referenceMove = move;
    CO_CHECK(saveParameterSet(file, settings));
    context.out << (settings.isPartial()
                        ? Text::tr("Saved %1 settings to %2. The backup is partial; not read:")
                        : Text::tr("Saved %1 settings to %2. The backup is complete."))
                       .arg(settings.values.size(), file)
                << "\n";
    bool wasRefused = false;
    for (const std::string& name : missingNamesOf(drive->dictionary(), settings)) {
        context.out << "  " << name << ": " << settings.missing.at(name) << "\n";
        const ParameterRef parameter = drive->dictionary().find(name);
        wasRefused = wasRefused || (parameter && parameter->address && !parameter->isWriteOnly);
    }
    co_return wasRefused ? fail(Cause::Rejected, Text::tr("The drive refused to give some settings."))
                         : Result<>();
}

Task<Result<>> showBackup(Context& context, std::string file) {
    const Result<ParameterSet> settings = loadParameterSet(file);
    CO_CHECK(settings);
    for (const auto& [caption, fact] : factsOf(*settings)) {
        context.out << caption << ": " << fact << "\n";
    }
    for (const auto& [name, reason] : settings->missing) {
        context.out << "  " << name << ": " << reason << "\n";
    }
    co_return Result<>{};
}

Task<Result<>> restore(Context& context, RestoreArguments arguments) {
    const bool isDefaults = meansDefaults(arguments.file);
    Result<ParameterSet> settings = isDefaults ? ParameterSet{} : loadParameterSet(arguments.file);
    CO_CHECK(settings);
    CO_TRY_VALUE(drive, connectTo(context, arguments.device));
    if (isDefaults) {
        settings = co_await defaultsToRestore(context, *drive, arguments.file);
        CO_CHECK(settings);
    }
    CO_CHECK(drive->takeControl());
    keepAwake(context);
    for (const std::string& doubt : doubtsAbout(*settings, *drive)) {
        warn(context, doubt);
    }
    if (const Result<> storable = checkDriveCommand(*drive, "save_eeprom");
        arguments.store && !arguments.verify && !storable) {
        co_return fail(Cause::Refused,
                       Text::tr("--store cannot save this kind of device to its EEPROM, so nothing "
                                "was written. %1")
                           .arg(storable.error().message));
    }
    RestoreOptions options{.releaseHeldBack = arguments.releaseHeldBack,
                           .progress = interruptible(context),
                           .goal = arguments.verify ? RestoreGoal::Eeprom : RestoreGoal::Ram};
    if (!arguments.only.empty()) {
        const Result<std::set<std::string>> chosen = chosenRows(*drive, *settings, arguments.only);
        CO_CHECK(chosen);
        options.only = *chosen;
    }
    CO_TRY_VALUE(report, servodesk::restore(*drive, *settings, options));

    printRows(context, *drive, report.rows);
    context.err << report.summary() << "\n";
    noteIfPartial(context, arguments.file, *settings);
    if (!report.snapshotPath.empty()) {
        context.err << Text::tr("The drive as it was is in %1").arg(report.snapshotPath) << "\n";
    }
    if (arguments.verify) {
        co_return conclude(context, *drive, report).and_then([&report] {
            return checkComplete(report, true);
        });
    }
    CO_CHECK(checkComplete(report, false));
    warn(context, drive->restoreGuard().notice());
    if (arguments.store) {
        CO_TRY(saveToEeprom(*drive));
    }
    context.err
        << (arguments.store ? Text::tr("The drive acknowledged the store. Only a restart shows that it "
                                       "kept it: --verify does that.")
            : canSend(*drive, StorageCommand::Store)
                ? Text::tr("The settings are in RAM only; --store also saves them to EEPROM.")
                : Text::tr("The settings are in RAM only, and this link cannot store them. Use the maker's "
                           "program before the power goes off."))
               .arg()
        << "\n";
    co_return Result<>{};
}

Task<Result<>> diff(Context& context, std::string left, std::string right, bool failIfDifferent,
                    bool explains) {
    const bool hasDefaults = meansDefaults(left) || meansDefaults(right);
    if (meansDefaults(left) && meansDefaults(right)) {
        co_return misuse(context, Text::tr("Compare the defaults with a file or a device."));
    }
    Result<Side> first = co_await readSide(context, left);
    CO_CHECK(first);
    // The same drive may be named twice, and its port takes one user.
    context.devices.clear();
    Result<Side> second = co_await readSide(context, right);
    CO_CHECK(second);
    // A device knows its own dictionary best, and an old file of a TGZ does not know that it is one.
    const bool isSecondBetter =
        meansDefaults(left) || (!first->dictionary && second->dictionary) ||
        (!meansDefaults(right) && first->settings.family == "ethercat" && second->settings.family == "tgz");
    const Side& known = isSecondBetter ? *second : *first;
    Side& other = isSecondBetter ? *first : *second;
    const Dictionary dictionary = known.dictionary ? *known.dictionary : dictionaryFor(known.settings);
    if (hasDefaults) {
        const Result<ParameterSet> defaults = defaultsFor(dictionary, known.settings);
        CO_CHECK(defaults);
        other.settings = *defaults;
    }
    if (!suitsFamily(other.settings, dictionary.family())) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 and %2 are of different families of drives.").arg(left, right));
    }
    std::vector<Difference> differences = compare(dictionary, first->settings, second->settings);
    if (hasDefaults) {
        differences = withBothSides(differences);
    }
    dropWhatVersionOneLacks(context, differences, first->settings, second->settings);
    CsvWriter csv;
    csv.text("name").text("a").text("b").text("unit");
    (explains ? csv.text("kind").text("note") : csv).endRow();
    for (const Difference& difference : differences) {
        addCell(csv.text(difference.name), difference.left);
        addCell(csv, difference.right);
        csv.text(difference.unit);
        (explains ? csv.text(describe(difference.kind)).text(difference.note) : csv).endRow();
    }
    context.out << csv.content();
    noteIfPartial(context, left, first->settings);
    noteIfPartial(context, right, second->settings);
    const std::string verdict = differences.empty() ? Text::tr("No differences.")
                                                    : Text::tr("Differences: %1.").arg(differences.size());
    if (failIfDifferent && !differences.empty()) {
        co_return fail(Cause::Refused, verdict);
    }
    context.err << verdict << "\n";
    co_return Result<>{};
}

}  // namespace servodesk::cli
