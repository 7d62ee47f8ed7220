#include "app/backup/restore.h"

#include <algorithm>

#include "app/backup/matching.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_run.h"
#include "app/backup/restore_words.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// The unfinished restores of this drive that the new one takes the place of, oldest last.
std::vector<RecordRef> supersededBy(const Device& device, const RestorePlan& plan, RestoreGoal goal) {
    std::vector<RecordRef> records = device.restoreGuard().records();
    std::erase_if(records, [&](const RecordRef& record) {
        const bool isCovered = std::ranges::all_of(
            record->touched, [&plan](const std::string& name) { return plan.target.contains(name); });
        return !record->damage.empty() || !device.restoreGuard().isSure(*record) || record->goal > goal ||
               (!isCovered && record->blocksEnabling());
    });
    return records;
}

RestoreRecord recordFor(Device& device, const ParameterSet& set, const ParameterSet& present,
                        const RestorePlan& plan, const RestoreOptions& options) {
    RestoreRecord record{.goal = options.goal,
                         .begun = wallClockText(),
                         .endpoints = {endpointOf(device.address())},
                         .before = present,
                         .backup = adaptedTo(device.dictionary(), set, present.firmware),
                         .target = plan.target,
                         .held = plan.held,
                         .axisCount = device.axes().size()};
    record.path =
        unusedDatedPath(recordFolder(device.journal(), device.address().port) + "/" + present.family, "json");
    for (const auto& [name, reason] : set.missing) {
        if (!options.only && !plan.target.contains(name)) {
            record.gaps[name] = Text::tr("It is not in the backup: %1").arg(reason);
        }
    }
    for (const RestoreRow& row : plan.rows) {
        if (row.outcome == RestoreRow::Outcome::NotWritten) {
            record.gaps[row.name] = row.reason;
        } else if (row.outcome == RestoreRow::Outcome::Kept) {
            record.kept[row.name] = row.reason;
        }
    }
    for (const std::vector<std::string>& notes : {options.notes, doubtsAbout(set, device)}) {
        for (const std::string& note : notes) {
            record.note(note);
        }
    }
    return record;
}

/// One that stays must not have its mix stored, nor its proof of the restart faked.
Result<> checkBesideOthers(const Device& device, const std::vector<RecordRef>& superseded, RestoreGoal goal) {
    for (const RecordRef& other : device.restoreGuard().records()) {
        const bool isInTheWay =
            goal == RestoreGoal::Ram ? other->stage == RestoreStage::Stored : other->blocksEnabling();
        if (isInTheWay && std::ranges::count(superseded, other->path, &RestoreRecord::path) == 0) {
            return fail(
                Cause::Refused,
                Text::tr("Finish the earlier restore first, or roll it back. %1").arg(stateOf(*other)));
        }
    }
    return {};
}

/// So that a rollback goes all the way, to the drive as it was before the first attempt.
void inherit(RestoreRecord& record, const RestoreRecord& earlier) {
    if (earlier.blocksEnabling()) {
        record.before = earlier.before;
        record.snapshotPath = earlier.snapshotPath;
        record.mayBeStored = record.mayBeStored || earlier.mayBeStored;
        record.touched.insert(earlier.touched.begin(), earlier.touched.end());
    }
}

bool needsWrites(const Device& device, const RestorePlan& plan, const ParameterSet& present) {
    return std::ranges::any_of(
               plan.rows,
               [](const RestoreRow& row) { return row.outcome == RestoreRow::Outcome::Planned; }) ||
           std::ranges::any_of(plan.target, [&](const auto& entry) {
               return !holds(present.values, *device.dictionary().find(entry.first), entry.second);
           });
}

}  // namespace

int RestoreReport::count(RestoreRow::Outcome outcome) const {
    return static_cast<int>(std::ranges::count(rows, outcome, &RestoreRow::outcome));
}

bool RestoreReport::isComplete() const {
    return count(RestoreRow::Outcome::HeldBack) + count(RestoreRow::Outcome::NotWritten) == 0 &&
           (!record || record->stage != RestoreStage::Writing);
}

std::string RestoreReport::summary() const {
    using Outcome = RestoreRow::Outcome;
    const std::string counts =
        Text::tr("%1 written and verified, %2 already right, %3 held back, %4 not written.")
            .arg(count(Outcome::Written), count(Outcome::Unchanged), count(Outcome::HeldBack),
                 count(Outcome::NotWritten));
    const int kept = count(Outcome::Kept);
    return kept == 0 ? counts : counts + " " + Text::tr("The drive keeps %1 of its own.").arg(kept);
}

Task<Result<RestoreReport>> restore(Device& device, ParameterSet set, RestoreOptions options) {
    CO_CHECK(checkFamily(set, device));
    CO_TRY(RestoreRun::checkMayBegin(device));
    options.progress.begin(Text::tr("Taking a snapshot"));
    CO_TRY_VALUE(present, backUp(device, options.progress));
    const RestorePlan plan = planRestore(device, set, present, options);
    const std::vector<RecordRef> superseded = supersededBy(device, plan, options.goal);
    if (options.goal == RestoreGoal::Ram && superseded.empty() && !needsWrites(device, plan, present)) {
        co_return RestoreReport{plan.rows};
    }
    if (!device.reminder(Device::Reminder::HalfWritten).empty()) {
        co_return fail(Cause::Refused, Text::tr("Another restore of this drive is still running."));
    }
    CO_CHECK(checkBesideOthers(device, superseded, options.goal));

    RestoreRecord record = recordFor(device, set, present, plan, options);
    const Result<std::string> snapshot = saveSnapshot(present);
    CO_CHECK(snapshot);
    record.snapshotPath = *snapshot;
    for (const RecordRef& earlier : superseded) {
        inherit(record, *earlier);
    }
    RestoreRun run(device, std::move(record), options.progress);
    run.notePresent(present.values);
    if (const Result<> noted = run.enter(RestoreStage::Writing); !noted) {
        co_return fail(Cause::File,
                       Text::tr("Nothing was changed, because the restore could not be noted first. %1")
                           .arg(noted.error().message));
    }
    for (const RecordRef& earlier : superseded) {
        // If it stays, it only blocks the drive until the user discards it.
        std::ignore = removeRecord(*earlier);
    }
    Result<> outcome = co_await run.write();
    if (outcome && options.goal != RestoreGoal::Ram) {
        outcome = co_await run.storeAndVerify();
    }
    // The drive may no longer hold the mix by which an earlier record knew it.
    device.restoreGuard().forgetFindings();
    if (device.isReady()) {
        co_await device.restoreGuard().examine();
    }
    co_return run.report(plan.rows, outcome);
}

}  // namespace servodesk
