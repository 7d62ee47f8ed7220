#include "app/backup/restore_record.h"

#include <algorithm>
#include <array>

#include <QDir>

#include "app/backup/json_texts.h"
#include "app/device/journal.h"
#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "app/files/numbers.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr JsonFormat kRecordFormat{"servodesk-restore", 1};
constexpr std::array kGoalKeys{"ram", "eeprom", "replacement"};
constexpr std::array kStageKeys{"writing", "refused", "written", "stored", "forgotten", "restored"};

/// A word that we do not know counts as the first, which is the safe one.
template <class Enum, class Keys>
Enum enumFromJson(const Keys& keys, const QJsonValue& json) {
    const auto found = std::ranges::find(keys, textOf(json));
    return static_cast<Enum>(found == keys.end() ? 0 : found - keys.begin());
}

Result<RestoreRecord> recordFromJson(const QJsonObject& object) {
    using Names = std::set<std::string>;
    std::vector<ParameterSet> sets;
    for (const char* key : {"before", "backup", "target", "held", "mark"}) {
        Result<ParameterSet> set = parameterSetFromJson(object[key].toObject());
        if (!set) {
            return fail(set.error());
        }
        sets.push_back(std::move(*set));
    }
    sets[1].checksum = textOf(object[u"backup_checksum"]);
    return RestoreRecord{.goal = enumFromJson<RestoreGoal>(kGoalKeys, object[u"goal"]),
                         .stage = enumFromJson<RestoreStage>(kStageKeys, object[u"stage"]),
                         .isRollingBack = object[u"rolling_back"].toBool(),
                         .isReleasing = object[u"releasing"].toBool(),
                         .mayBeStored = object[u"may_be_stored"].toBool(),
                         .begun = textOf(object[u"begun"]),
                         .endpoints = listFromJson<Names>(object[u"endpoints"]),
                         .snapshotPath = textOf(object[u"snapshot"]),
                         .before = sets[0],
                         .backup = sets[1],
                         .target = sets[2].values,
                         .held = sets[3].values,
                         .mark = sets[4].values,
                         .touched = listFromJson<Names>(object[u"touched"]),
                         .written = listFromJson<Names>(object[u"written"]),
                         .kept = textsFromJson(object[u"kept"]),
                         .gaps = textsFromJson(object[u"gaps"]),
                         .differing = textsFromJson(object[u"differing"]),
                         .axisCount = static_cast<std::size_t>(std::clamp(object[u"axes"].toInt(), 0, 8)),
                         .checks = listFromJson<Names>(object[u"checks"]),
                         .log = listFromJson(object[u"log"])};
}

struct LoadedRecord {
    std::string bytes;
    RecordRef record;
    /// The two large parts, which never change, as they were first saved.
    QJsonObject before;
    QJsonObject backup;
};

/// The window asks often, and reading a file takes far less than making sense of it.
std::map<std::string, LoadedRecord>& loadedRecords() {
    static std::map<std::string, LoadedRecord> loaded;
    return loaded;
}

std::string bytesOfRecord(const std::string& path) {
    return readFile(path, 64 * kMebibyte).value_or("");
}

RecordRef loadRecord(const std::string& path) {
    LoadedRecord& loaded = loadedRecords()[path];
    if (std::string bytes = bytesOfRecord(path); !loaded.record || bytes != loaded.bytes) {
        Result<RestoreRecord> read = readJsonFile(path, kRecordFormat).and_then(recordFromJson);
        RestoreRecord record = read ? std::move(*read) : RestoreRecord{.damage = read.error().message};
        record.path = path;
        if (!record.damage.empty()) {
            record.before.family = split(record.id(), '-').front();
        }
        loaded = {std::move(bytes), std::make_shared<const RestoreRecord>(std::move(record))};
    }
    return loaded.record;
}

std::map<std::string, std::weak_ptr<void>>& runningRecords() {
    static std::map<std::string, std::weak_ptr<void>> running;
    return running;
}

}  // namespace

std::string RestoreRecord::id() const {
    return QFileInfo(asQString(path)).completeBaseName().toStdString();
}

void RestoreRecord::note(const std::string& event) {
    log.push_back(wallClockText() + "  " + event);
}

std::string endpointOf(const DeviceAddress& address) {
    DeviceAddress endpoint{address.protocol, address.port};
    const auto keep = [&](const std::string& key, const std::string& usual) {
        endpoint.options[key] = std::to_string(parseInteger(address.option(key, usual)).value_or(0));
    };
    if (address.protocol == "tga-can" || address.protocol == "canopen") {
        keep("node", "1");
    } else if (address.protocol == "ethercat") {
        keep("slave", "0");
    } else if (address.protocol == "tgz" && endpoint.port.ends_with(":502")) {
        endpoint.port.erase(endpoint.port.rfind(':'));
    }
    return endpoint.text();
}

std::string recordFolder(Journal& journal, const std::string& port) {
    return port == "sim" ? journal.passingFolder() : userDataPath("restores");
}

std::vector<RecordRef> listRecords(const std::string& folder) {
    std::vector<RecordRef> records;
    for (const QString& name : QDir(asQString(folder)).entryList({"*.json"}, QDir::Files, QDir::Time)) {
        records.push_back(loadRecord(folder + "/" + name.toStdString()));
    }
    return records;
}

std::vector<RecordRef> listAllRecords(Journal& journal) {
    std::vector<RecordRef> records = listRecords(recordFolder(journal, {}));
    for (RecordRef& record : listRecords(recordFolder(journal, "sim"))) {
        records.push_back(std::move(record));
    }
    return records;
}

Result<> saveRecord(const RestoreRecord& record) {
    const auto asSet = [&record](const Values& values) {
        return toJson({.family = record.before.family, .values = values});
    };
    LoadedRecord& loaded = loadedRecords()[record.path];
    if (loaded.before.isEmpty() || !QFileInfo::exists(asQString(record.path))) {
        loaded.before = toJson(record.before);
        loaded.backup = toJson(record.backup);
    }
    const QJsonObject object{{"goal", kGoalKeys.at(static_cast<std::size_t>(record.goal))},
                             {"stage", kStageKeys.at(static_cast<std::size_t>(record.stage))},
                             {"rolling_back", record.isRollingBack},
                             {"releasing", record.isReleasing},
                             {"may_be_stored", record.mayBeStored},
                             {"begun", asQString(record.begun)},
                             {"endpoints", listToJson(record.endpoints)},
                             {"snapshot", asQString(record.snapshotPath)},
                             {"before", loaded.before},
                             {"backup", loaded.backup},
                             {"backup_checksum", asQString(record.backup.checksum)},
                             {"target", asSet(record.target)},
                             {"held", asSet(record.held)},
                             {"mark", asSet(record.mark)},
                             {"touched", listToJson(record.touched)},
                             {"written", listToJson(record.written)},
                             {"kept", textsToJson(record.kept)},
                             {"gaps", textsToJson(record.gaps)},
                             {"differing", textsToJson(record.differing)},
                             {"axes", static_cast<int>(record.axisCount)},
                             {"checks", listToJson(record.checks)},
                             {"log", listToJson(record.log)}};
    // If this fails, so does the write, with a message.
    QDir().mkpath(QFileInfo(asQString(record.path)).path());
    Result<> saved = writeJsonFile(record.path, kRecordFormat, object);
    if (saved) {
        loaded.bytes = bytesOfRecord(record.path);
        loaded.record = std::make_shared<const RestoreRecord>(record);
    } else {
        loaded = {};
    }
    return saved;
}

Result<> removeRecord(const RestoreRecord& record) {
    const std::string path = record.path;  // the cache may be all that holds the record
    QFile file(asQString(path));
    if (file.exists() && !file.remove()) {
        return fail(Cause::File,
                    Text::tr("%1 cannot be removed: %2").arg(path, file.errorString().toStdString()));
    }
    loadedRecords().erase(path);
    return {};
}

Subscription markRunning(const RestoreRecord& record) {
    Subscription running = std::make_shared<bool>();
    runningRecords()[record.path] = running;
    return running;
}

bool isRunning(const RestoreRecord& record) {
    const auto found = runningRecords().find(record.path);
    return found != runningRecords().end() && !found->second.expired();
}

}  // namespace servodesk
