#include "app/backup/restore_words.h"

#include "app/backup/commissioning.h"
#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/device/eeprom.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string verdictOf(const RestoreRecord& record) {
    const std::size_t count = record.target.size();
    std::vector<std::string> sentences{
        record.gaps.empty()
            ? Text::tr("Restored: %1 settings came back from EEPROM as they were written.").arg(count)
            : Text::tr(
                  "Partly restored: %1 settings came back from EEPROM as they were written. Not restored: "
                  "%2.")
                  .arg(count, record.gaps.size())};
    if (!record.held.empty()) {
        sentences.push_back(Text::tr("Held back: %1.").arg(record.held.size()));
    }
    if (record.goal == RestoreGoal::Replacement) {
        sentences.push_back(isUnhomed(record) ? Text::tr("The drive was replaced, and is not homed.")
                                              : Text::tr("The replacement is not finished."));
    }
    return join(sentences, " ");
}

}  // namespace

std::string stateOf(const RestoreRecord& record) {
    if (!record.damage.empty()) {
        return Text::tr(
                   "A restore of a drive of this family was not finished, and its record %1 is unreadable. "
                   "Check the drive against its backup, then discard the record. %2")
            .arg(record.id(), record.damage);
    }
    if (record.isRollingBack) {
        return Text::tr(
            "A rollback was not finished, so the drive holds a mix of settings. Roll back again.");
    }
    switch (record.stage) {
        case RestoreStage::Writing:
            return Text::tr(
                       "The restore of %1 was not finished, so the drive may hold only part of it. Resume "
                       "it or roll it back.")
                .arg(minuteTextOf(record.begun));
        case RestoreStage::Refused:
            return Text::tr("Not restored: the drive did not take %1 of the settings.")
                .arg(record.differing.size());
        case RestoreStage::Written:
            return Text::tr("Not restored yet: the settings are in RAM, but not stored.");
        case RestoreStage::Stored:
            return Text::tr("Not restored yet: no restart has shown that the EEPROM keeps the settings.");
        case RestoreStage::Forgotten:
            return Text::tr("Not restored: the EEPROM did not keep %1 of the settings.")
                .arg(record.differing.size());
        case RestoreStage::Restored: return verdictOf(record);
    }
    return {};
}

std::string manualStepOf(const RestoreRecord& record, const Device& device) {
    if (record.stage == RestoreStage::Written && !canSend(device, StorageCommand::Store)) {
        return Text::tr(
            "This link cannot store the settings. Store them with the maker's program, and leave the "
            "drive's power on.");
    }
    if (record.stage != RestoreStage::Stored) {
        return {};
    }
    std::string text = Text::tr("With the hardware enable off, switch the drive's power off and on again.");
    if (const DeviceAddress next = addressAfterRestart(device, record.target);
        next.text() != device.address().text()) {
        text += " " + Text::tr("It should then answer at %1.").arg(next.text());
    }
    for (const auto& entry : record.mark) {
        text +=
            " " + Text::tr("Do not store again: \"%1\" holds a mark in RAM, which the restart must clear.")
                      .arg(labelOf(device.dictionary(), entry.first));
    }
    return text;
}

std::string labelOf(const Dictionary& dictionary, const std::string& name) {
    const ParameterRef parameter = dictionary.find(name);
    return parameter ? parameter->fullLabel() : name;
}

std::vector<std::string> foreignSettings(const RestoreRecord& record, const Dictionary& dictionary,
                                         const ParameterSet& present) {
    std::vector<std::string> labels;
    for (const auto& [name, value] : present.values) {
        const ParameterRef parameter = dictionary.find(name);
        // A PDO passes through other values on its way.
        if (!parameter || parameter->isLinkSetting || parameter->mayBeCommand ||
            !record.before.values.contains(name)) {
            continue;
        }
        bool isKnown = false;
        for (const Values* values :
             {&record.before.values, &record.target, &record.backup.values, &record.mark}) {
            isKnown = isKnown || holds(*values, *parameter, value);
        }
        const bool wasMadeHarmless = record.touched.contains(name) && harmlessValueOf(*parameter) == value &&
                                     parameter->startsMotion(record.before.values.at(name));
        if (!isKnown && !wasMadeHarmless) {
            labels.push_back(parameter->fullLabel());
        }
    }
    return labels;
}

std::string gapsOf(const RestoreRecord& record, const Dictionary& dictionary) {
    std::vector<std::string> labels;
    labels.reserve(record.gaps.size());
    for (const auto& entry : record.gaps) {
        labels.push_back(labelOf(dictionary, entry.first));
    }
    return someOf(labels);
}

std::string someOf(std::vector<std::string> labels) {
    constexpr std::size_t listed = 3;
    const std::size_t count = labels.size();
    if (count <= listed + 1) {
        return join(labels, ", ");
    }
    labels.resize(listed);
    return Text::tr("%1 and %2 more").arg(join(labels, ", "), count - listed);
}

}  // namespace servodesk
