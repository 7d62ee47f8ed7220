#include "app/backup/restore_guard.h"

#include <algorithm>

#include "app/backup/backup.h"
#include "app/backup/matching.h"
#include "app/backup/restore_words.h"
#include "app/device/eeprom.h"
#include "app/dictionaries/known_objects.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// Absent unless both serial numbers are known.
std::optional<bool> hasSerialOf(const RestoreRecord& record, const std::string& serial) {
    return serial.empty() || record.before.serial.empty() ? std::nullopt
                                                          : std::optional(serial == record.before.serial);
}

/// Some settings are as restored and some as before, and none is anything else.
bool isPartOfIt(const RestoreRecord& record, const Dictionary& dictionary, const ParameterSet& present) {
    bool isAnyNew = false;
    bool isAnyOld = false;
    for (const std::string& name : record.touched) {
        const ParameterRef parameter = dictionary.find(name);
        if (parameter && present.values.contains(name) && record.target.contains(name)) {
            const bool isAtTarget = holds(present.values, *parameter, record.target.at(name));
            isAnyNew =
                isAnyNew || (isAtTarget && !holds(record.before.values, *parameter, record.target.at(name)));
            isAnyOld = isAnyOld || (!isAtTarget && !parameter->isLinkSetting);
        }
    }
    return isAnyNew && isAnyOld && foreignSettings(record, dictionary, present).empty();
}

Result<> refusalFor(const RestoreRecord& record) {
    return fail(Cause::Refused, Text::tr("The drive cannot be enabled. %1").arg(stateOf(record)));
}

}  // namespace

std::vector<RecordRef> RestoreGuard::candidates() const {
    const std::string& family = device_.dictionary().family();
    if (device_.link().isOffline() || family == "core") {
        return {};
    }
    std::vector<RecordRef> found = listRecords(recordFolder(device_.journal(), device_.address().port));
    std::erase_if(found, [&family](const RecordRef& record) { return record->before.family != family; });
    return found;
}

RestoreGuard::Match RestoreGuard::match(const RestoreRecord& record) const {
    const bool isThere = record.endpoints.contains(endpointOf(device_.address()));
    if (const std::optional<bool> hasSerial = hasSerialOf(record, device_.identity().serial)) {
        // Two makers may give the same number.
        const bool isOfItsKind = isThere || record.before.model == device_.identity().model;
        return *hasSerial && isOfItsKind ? Match::Sure : Match::No;
    }
    if (isThere || !record.damage.empty()) {
        return Match::Sure;
    }
    // While it runs, its drive is at the address that it has.
    if (!record.blocksEnabling() || isRunning(record)) {
        return Match::No;
    }
    const auto finding = findings_.find(record.path);
    return finding == findings_.end() ? Match::Unexamined : finding->second ? Match::BySettings : Match::No;
}

std::vector<RecordRef> RestoreGuard::records() const {
    std::vector<RecordRef> found = candidates();
    std::erase_if(found, [this](const RecordRef& record) { return match(*record) < Match::BySettings; });
    std::ranges::stable_partition(found, &RestoreRecord::blocksEnabling);
    return found;
}

RecordRef RestoreGuard::record() const {
    const std::vector<RecordRef> found = records();
    return found.empty() ? nullptr : found.front();
}

bool RestoreGuard::isSure(const RestoreRecord& record) const {
    return match(record) == Match::Sure;
}

Result<> RestoreGuard::checkFitToEnable() const {
    if (const RecordRef first = record(); first && first->blocksEnabling()) {
        return refusalFor(*first);
    }
    for (const RecordRef& other : candidates()) {
        if (match(*other) == Match::Unexamined) {
            return fail(Cause::Refused,
                        Text::tr("A restore to %1 was not finished, and this may be that drive. Its settings "
                                 "are being compared: try again in a moment.")
                            .arg(other->before.device));
        }
    }
    return {};
}

Result<> RestoreGuard::checkFitToStore() const {
    const RecordRef first = record();
    const bool isLeftToUser =
        first && first->stage == RestoreStage::Written && !canSend(device_, StorageCommand::Store);
    return !first || !first->blocksEnabling() || isLeftToUser
               ? Result<>()
               : fail(Cause::Refused,
                      Text::tr("Nothing was stored: finish the restore first. %1").arg(stateOf(*first)));
}

Result<> RestoreGuard::checkFitToChange() const {
    const std::vector<RecordRef> found = records();
    return std::ranges::count(found, RestoreStage::Stored, &RestoreRecord::stage) == 0
               ? Result<>()
               : fail(Cause::Refused, Text::tr("No setting can be changed while a restore waits for its "
                                               "restart. Verify it first, or roll it back."));
}

ParameterSet RestoreGuard::withoutMark(ParameterSet present) const {
    for (const RecordRef& record : records()) {
        for (const auto& [name, mark] : record->mark) {
            const ParameterRef parameter = device_.dictionary().find(name);
            if (parameter && holds(present.values, *parameter, mark) && record->target.contains(name)) {
                present.values[name] = record->target.at(name);
            }
        }
    }
    return present;
}

std::string RestoreGuard::notice() const {
    const RecordRef first = record();
    return first && !isRunning(*first) ? stateOf(*first) : std::string();
}

Task<Done> RestoreGuard::examine() {
    std::vector<RecordRef> open = candidates();
    std::erase_if(open, [this](const RecordRef& record) { return match(*record) != Match::Unexamined; });
    if (!open.empty()) {
        const Progress unseen;
        const Result<ParameterSet> present = co_await backUp(device_, unseen);
        for (const RecordRef& record : present ? open : std::vector<RecordRef>()) {
            findings_[record->path] = isPartOfIt(*record, device_.dictionary(), *present);
        }
    }
    // The other program may have begun or finished one.
    if (std::string now = notice(); now != lastNotice_) {
        lastNotice_ = std::move(now);
        device_.changed.notify();
    }
    co_return Done{};
}

Result<> checkSlaveFitToEnable(Journal& journal, const std::string& port, std::size_t position,
                               std::uint32_t vendor, std::uint32_t serial) {
    const std::string endpoint = endpointOf({"ethercat", port, {{"slave", std::to_string(position)}}});
    for (const RecordRef& record : listRecords(recordFolder(journal, port))) {
        if (!record->blocksEnabling() ||
            record->before.family != (vendor == tgzVendor() ? "tgz" : "ethercat")) {
            continue;
        }
        const std::optional<bool> hasSerial = hasSerialOf(*record, serial == 0 ? "" : std::to_string(serial));
        // The number in a slave's EEPROM need not be that of its 0x1018, so it clears no position.
        if (hasSerial.value_or(false) || record->endpoints.contains(endpoint)) {
            return refusalFor(*record);
        }
        // The core cannot read the slave's settings, so any TGZ may be the one from the other link.
        if (!hasSerial && !record->before.device.starts_with("ethercat:" + port)) {
            return fail(Cause::Refused,
                        Text::tr("Slave %1 cannot be enabled, as it may be the drive at %2. %3")
                            .arg(position, record->before.device, stateOf(*record)));
        }
    }
    return {};
}

}  // namespace servodesk
