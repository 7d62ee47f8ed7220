#include "app/backup/service_record.h"

#include <QFileInfo>

#include "app/backup/commissioning.h"
#include "app/backup/compare.h"
#include "app/backup/restore_words.h"
#include "app/files/file_io.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

void addSection(std::string& text, const std::string& title, const std::vector<std::string>& lines) {
    if (!lines.empty()) {
        text += "\n" + title + "\n  " + join(lines, "\n  ") + "\n";
    }
}

std::vector<std::string> factLines(const ParameterSet& set) {
    std::vector<std::string> lines;
    for (const auto& [caption, fact] : factsOf(set)) {
        lines.push_back(join({caption, fact}, ": "));
    }
    return lines;
}

std::vector<std::string> reasonLines(const Dictionary& dictionary,
                                     const std::map<std::string, std::string>& reasons) {
    std::vector<std::string> lines;
    lines.reserve(reasons.size());
    for (const auto& [name, reason] : reasons) {
        lines.push_back(join({labelOf(dictionary, name), reason}, ": "));
    }
    return lines;
}

std::vector<std::string> changeLines(const Dictionary& dictionary, const ParameterSet& from,
                                     const ParameterSet& to) {
    std::vector<std::string> lines;
    for (const Difference& change : withBothSides(compare(dictionary, from, to))) {
        lines.push_back(Text::tr("%1: %2 to %3").arg(change.label, change.leftText, change.rightText));
    }
    return lines;
}

std::string serviceText(RestoreRecord record, const Dictionary& dictionary, const ServiceDetails& details,
                        const ParameterSet& fresh) {
    // The verdict alone, without what was still to do.
    record.goal = RestoreGoal::Eeprom;
    std::string text =
        Text::tr("Service record: a drive was replaced").arg() + "\n\n" + stateOf(record) + "\n";
    for (const auto& [caption, entry] :
         {std::pair(Text::tr("Technician"), details.technician), std::pair(Text::tr("Note"), details.note)}) {
        if (!entry.empty()) {
            addSection(text, caption, {entry});
        }
    }
    addSection(text, Text::tr("The backup of the old drive"), factLines(record.backup));
    addSection(text, Text::tr("The new backup, %1").arg(details.path), factLines(fresh));
    addSection(text, Text::tr("The spare as it was found"), {record.snapshotPath});
    addSection(text, Text::tr("Steps"), record.log);
    addSection(text, Text::tr("Changed in the spare"), changeLines(dictionary, record.before, fresh));
    addSection(text, Text::tr("Different from the old backup"),
               changeLines(dictionary, record.backup, fresh));
    addSection(text, Text::tr("Not taken from the backup"), reasonLines(dictionary, record.kept));
    addSection(text, Text::tr("Not restored"), reasonLines(dictionary, record.gaps));
    return text;
}

}  // namespace

Task<Result<ServiceRecord>> finishReplacement(Device& device, ServiceDetails details, Progress progress) {
    const Result<RecordRef> found = replacementOf(device);
    CO_CHECK(found);
    RestoreRecord record = **found;
    CO_CHECK(checkCommissioned(record));
    if (!record.held.empty()) {
        co_return fail(Cause::Refused,
                       Text::tr("Settings still held back: %1. Release them, or choose to leave them out.")
                           .arg(record.held.size()));
    }
    Result<ParameterSet> fresh = co_await backUpWithHistory(device, progress);
    CO_CHECK(fresh);
    fresh->machine = record.backup.machine;
    fresh->axis = record.backup.axis;
    fresh->referenceMove = details.referenceMove ? details.referenceMove : record.backup.referenceMove;

    ParameterSet verified{.family = fresh->family, .values = record.target};
    verified.values.insert(record.before.values.begin(), record.before.values.end());
    for (const Difference& late : withBothSides(compare(device.dictionary(), verified, *fresh))) {
        if (record.target.contains(late.name) || record.kept.contains(late.name)) {
            record.note(
                Text::tr("%1 is %2 now, which was not verified in EEPROM.").arg(late.label, late.rightText));
        }
    }
    CO_CHECK(saveParameterSet(details.path, *fresh));
    const Result<ParameterSet> saved = loadParameterSet(details.path);
    CO_CHECK(saved);
    const QFileInfo file(QString::fromStdString(details.path));
    const ServiceRecord service{
        unusedDatedPath((file.path() + u'/' + file.completeBaseName()).toStdString() + "-service", "txt"),
        serviceText(record, device.dictionary(), details, *saved), *saved};
    CO_CHECK(writeFile(service.path, service.text));
    CO_CHECK(removeRecord(record));
    device.changed.notify();
    co_return service;
}

}  // namespace servodesk
