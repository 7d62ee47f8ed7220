#include <algorithm>
#include <ostream>

#include "app/backup/commissioning.h"
#include "app/backup/recovery.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_words.h"
#include "app/backup/service_record.h"
#include "app/cli/backup_commands.h"
#include "app/files/csv.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {
namespace {

/// The steps of "servoctl replace" that can come next.
std::string nextSteps(const RestoreRecord& record, const Device& drive) {
    if (record.isRollingBack) {
        return "rollback";
    }
    switch (record.stage) {
        case RestoreStage::Writing: return "resume | rollback";
        case RestoreStage::Refused:
        case RestoreStage::Forgotten: return "resume | accept | rollback";
        case RestoreStage::Written: return manualStepOf(record, drive).empty() ? "resume" : "stored";
        case RestoreStage::Stored: return "verify";
        case RestoreStage::Restored: break;
    }
    return !checkCommissioned(record) ? "jog | move | check" : record.held.empty() ? "finish" : "release";
}

std::string adviceOn(const RestoreRecord& record, const Device& drive) {
    std::vector<std::string> sentences{stateOf(record), manualStepOf(record, drive)};
    if (record.goal == RestoreGoal::Replacement || record.blocksEnabling()) {
        sentences.push_back(Text::tr("Next: servoctl replace %1").arg(nextSteps(record, drive)));
    }
    std::erase(sentences, "");
    return join(sentences, " ");
}

void printReasons(Context& context, const std::map<std::string, std::string>& reasons) {
    for (const auto& [name, reason] : reasons) {
        context.err << "  " << name << ": " << reason << "\n";
    }
}

Result<RecordRef> recordNamed(Context& context, const std::string& id) {
    for (const RecordRef& record : listAllRecords(context.workbench.journal())) {
        if (record->id() == id) {
            return record;
        }
    }
    return fail(Cause::Invalid,
                Text::tr("There is no record \"%1\". \"servoctl replace status\" lists them.").arg(id));
}

Result<> listUnfinished(Context& context) {
    CsvWriter csv;
    csv.row({"record", "device", "model", "serial", "begun", "written", "snapshot", "state"});
    for (const RecordRef& record : listAllRecords(context.workbench.journal())) {
        csv.row({record->id(), record->before.device, record->before.model, record->before.serial,
                 record->begun, join({record->written.begin(), record->written.end()}, " "),
                 record->snapshotPath, stateOf(*record)});
    }
    context.out << csv.content();
    return {};
}

Task<Result<>> showStatus(Context& context, Device& drive) {
    const Result<RecordRef> record = unfinishedRestoreOf(drive);
    CO_CHECK(record);
    CO_TRY_VALUE(view, inspectRestore(drive, {}));
    printRows(context, drive, view.rows);
    warn(context, view.doubt);
    printReasons(context, (*record)->gaps);
    context.err << (*record)->id() << ": " << adviceOn(**record, drive) << "\n";
    co_return Result<>{};
}

Task<Result<>> planOrStart(Context& context, ReplaceArguments arguments) {
    const Result<ParameterSet> backup = loadParameterSet(arguments.file);
    CO_CHECK(backup);
    const Result<ParameterSet> old =
        arguments.oldDriveFile.empty() ? ParameterSet{} : loadParameterSet(arguments.oldDriveFile);
    CO_CHECK(old);
    CO_TRY_VALUE(drive, connectTo(context, arguments.device));
    CO_TRY_VALUE(present, backUp(*drive, {}));
    const std::vector<SpareFinding> findings = co_await checkSpare(*drive, *backup, present);
    bool isInDoubt = false;
    for (const SpareFinding& finding : findings) {
        if (finding.weight == SpareFinding::Weight::Obstacle) {
            co_return fail(Cause::Refused, finding.text);
        }
        if (finding.weight == SpareFinding::Weight::Doubt) {
            isInDoubt = true;
            warn(context, finding.text);
        } else {
            context.err << finding.text << "\n";
        }
    }
    RestoreOptions options{.progress = interruptible(context),
                           .goal = RestoreGoal::Replacement,
                           .isNewMotor = arguments.motor == "new"};
    if (arguments.step == "plan") {
        printRows(context, *drive, planRestore(*drive, *backup, present, options).rows);
        co_return Result<>{};
    }
    if (isInDoubt && !arguments.flag) {
        co_return fail(
            Cause::Refused,
            Text::tr("Nothing was written. If the spare will do despite the warnings, add --accept."));
    }
    if (!arguments.oldDriveFile.empty()) {
        options.notes = notesOnOldDrive(drive->dictionary(), *backup, *old);
    }
    CO_CHECK(drive->takeControl());
    keepAwake(context);
    CO_TRY_VALUE(report, servodesk::restore(*drive, *backup, options));
    printRows(context, *drive, report.rows);
    context.err << report.summary() << "\n"
                << Text::tr("The drive as it was is in %1").arg(report.snapshotPath) << "\n";
    co_return conclude(context, *drive, report);
}

Task<Result<RestoreReport>> release(Device& drive, ReplaceArguments arguments, Progress progress) {
    const Result<RecordRef> record = replacementOf(drive);
    CO_CHECK(record);
    std::set<std::string> names;
    for (const std::string& name : arguments.words) {
        const ParameterRef parameter = drive.dictionary().find(name);
        names.insert(parameter ? parameter->name : name);
    }
    if (names.empty() && !arguments.flag) {
        names = usualRelease(**record, drive.dictionary());
    }
    CO_TRY_VALUE(report, releaseHeldBack(drive, names, progress));
    co_return report;
}

Task<Result<RestoreReport>> beginStep(Device& drive, const ReplaceArguments& arguments,
                                      const Progress& progress) {
    const std::string& step = arguments.step;
    const bool isThatDrive = !arguments.record.empty();
    return step == "resume"     ? resumeRestore(drive, progress, isThatDrive)
           : step == "rollback" ? rollBackRestore(drive, progress, isThatDrive)
           : step == "stored"   ? noteStoredByHand(drive, progress)
           : step == "verify"   ? verifyRestore(drive, progress)
           : step == "accept"   ? acceptDifferences(drive, progress)
                                : release(drive, arguments, progress);
}

Task<Result<>> goOn(Context& context, Device& drive, ReplaceArguments arguments) {
    if (!arguments.record.empty()) {
        CO_CHECK(recordNamed(context, arguments.record).and_then([&drive](const RecordRef& record) {
            return claimRecord(drive, *record);
        }));
    }
    CO_CHECK(drive.takeControl());
    keepAwake(context);
    const Progress progress = interruptible(context);
    if (arguments.record.empty() && (arguments.step == "resume" || arguments.step == "rollback")) {
        CO_TRY_VALUE(view, inspectRestore(drive, progress));
        if (const Result<RecordRef> record = unfinishedRestoreOf(drive); record && !view.doubt.empty()) {
            co_return fail(Cause::Refused,
                           view.doubt + " " + Text::tr("If it is, add --record %1.").arg((*record)->id()));
        }
    }
    CO_TRY_VALUE(report, beginStep(drive, arguments, progress));
    if (arguments.step == "stored" && report.problem.empty()) {
        context.err << adviceOn(*report.record, drive) << "\n";
        co_return Result<>{};
    }
    printRows(context, drive, report.rows);
    co_return conclude(context, drive, report);
}

Result<> confirmChecks(Context& context, Device& drive, const ReplaceArguments& arguments) {
    for (const std::string& word : arguments.words) {
        const auto* const check = std::ranges::find(kAxisChecks, word, keyOf);
        if (Result<> noted = check == kAxisChecks.end() ? noteUnused(drive, arguments.axis, true)
                                                        : noteCheck(drive, arguments.axis, *check, true);
            !noted) {
            return noted;
        }
    }
    return replacementOf(drive).map([&](const RecordRef& record) {
        const Result<> done = checkCommissioned(*record);
        context.err << (done ? adviceOn(*record, drive) : done.error().message) << "\n";
    });
}

Task<Result<>> tryMove(Context& context, Device& drive, ReplaceArguments arguments) {
    const Result<RecordRef> record = replacementOf(drive);
    CO_CHECK(record);
    const std::optional<ReferenceMove> kept = (*record)->backup.referenceMove;
    if (arguments.step == "jog") {
        const ReferenceMove jog{arguments.axis, arguments.move.turns, arguments.move.speedRpm};
        CO_TRY_VALUE(made, makeMove(context, drive, jog, arguments.move.enables));
        for (const ReferenceMove::Curve& curve : made.curves) {
            const auto [lowest, highest] = std::ranges::minmax(curve.values);
            context.out << Text::tr("%1: from %2 to %3 %4")
                               .arg(labelOf(curve), formatRounded(lowest, 3), formatRounded(highest, 3),
                                    curve.unit)
                        << "\n";
        }
        co_return Result<>{};
    }
    CO_CHECK(checkMayRepeatMove(**record));
    CO_TRY_VALUE(made, makeMove(context, drive, *kept, arguments.move.enables));
    context.out << join(compareMoves(*kept, made), "\n") << "\n";
    co_return noteRepeatedMove(drive, made);
}

}  // namespace

Result<> conclude(Context& context, const Device& drive, const RestoreReport& report) {
    const RestoreRecord& record = *report.record;
    printReasons(context, record.differing);
    const bool isRolledBack = record.isRollingBack && record.stage >= RestoreStage::Written;
    if (isRolledBack || (record.goal == RestoreGoal::Ram && record.stage != RestoreStage::Writing)) {
        context.err << report.summary() << "\n";
        if (!report.problem.empty() || !report.isComplete()) {
            return fail(Cause::Refused, report.problem.empty() ? stateOf(record) : report.problem);
        }
        context.err << (isRolledBack ? Text::tr("The drive holds its settings from before.")
                                     : Text::tr("The settings are in RAM only."))
                           .arg()
                    << "\n";
        return {};
    }
    if (record.blocksEnabling() || !report.problem.empty()) {
        return fail(Cause::Refused, std::string(trimmed(report.problem + " " + adviceOn(record, drive))));
    }
    if (!record.gaps.empty()) {
        context.err << Text::tr("Not restored: %1.").arg(gapsOf(record, drive.dictionary())) << "\n";
    }
    context.err << adviceOn(record, drive) << "\n";
    return {};
}

Task<Result<>> replace(Context& context, ReplaceArguments arguments) {
    const std::string step = arguments.step;
    if (step == "discard") {
        co_return recordNamed(context, arguments.record).and_then([](const RecordRef& record) {
            return removeRecord(*record);
        });
    }
    if (step == "status" && arguments.device.empty()) {
        co_return listUnfinished(context);
    }
    if (step == "plan" || step == "start") {
        CO_TRY(planOrStart(context, arguments));
        co_return Result<>{};
    }
    CO_TRY_VALUE(drive, connectTo(context, arguments.device));
    if (step == "check") {
        CO_CHECK(confirmChecks(context, *drive, arguments));
    } else if (step == "status") {
        CO_TRY(showStatus(context, *drive));
    } else if (step == "jog" || step == "move") {
        CO_TRY(tryMove(context, *drive, arguments));
    } else if (step == "finish") {
        const ServiceDetails details{arguments.file, arguments.technician, arguments.note};
        CO_TRY_VALUE(service, finishReplacement(*drive, details, {}));
        context.out << service.text;
        context.err << Text::tr("The service record is in %1").arg(service.path) << "\n";
    } else {
        CO_TRY(goOn(context, *drive, arguments));
    }
    co_return Result<>{};
}

}  // namespace servodesk::cli
