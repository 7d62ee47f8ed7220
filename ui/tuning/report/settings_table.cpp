#include "ui/tuning/report/settings_table.h"

#include <QCoreApplication>

#include "app/project/machine_axis.h"
#include "ui/qt_text.h"
#include "ui/tuning/response/figures.h"

namespace servodesk::ui {
namespace {

class SettingsTableText {
    Q_DECLARE_TR_FUNCTIONS(SettingsTableText)
};

/// The user's own, and never what Stop or a test has put in its place for now.
std::optional<Value> ownValueOf(const Device& drive, const std::string& name) {
    const std::map<std::string, Value> displaced = drive.displacedSettings();
    if (const auto own = displaced.find(name); own != displaced.end()) {
        return own->second;
    }
    const Reading reading = drive.reading(name);
    return reading.quality == Quality::Unknown ? std::nullopt : std::optional(reading.value);
}

std::optional<Value> valueBefore(const tuner::Tuner& tuner, const MachineAxis& drive,
                                 const Parameter& parameter) {
    const tuner::Gains& gains = tuner.history().gainsAsFound;
    if (const auto gain = gains.find(parameter.name); gain != gains.end()) {
        return tuner::valueFor(parameter, gain->second);
    }
    const auto found = drive.settingsAsFound().find(parameter.name);
    return found == drive.settingsAsFound().end() ? std::nullopt : std::optional(found->second);
}

QString stateOfSetting(const Device& drive, const Parameter& parameter, const std::optional<Value>& before,
                       const Value& now) {
    QStringList words;
    if (before && !parameter.storesAlike(*before, now)) {
        words << SettingsTableText::tr("changed");
    }
    const std::optional<Value> stored = drive.eepromValue(parameter.name);
    if (std::ranges::count(drive.unstoredSettings(), parameter.name) > 0 ||
        (stored && !parameter.storesAlike(*stored, now))) {
        words << SettingsTableText::tr("in RAM only");
    } else if (!words.empty()) {
        words << (stored ? SettingsTableText::tr("stored") : SettingsTableText::tr("EEPROM not read"));
    }
    if (drive.reading(parameter.name).quality == Quality::Stale) {
        words << SettingsTableText::tr("stale");
    }
    return words.join(", ");
}

}  // namespace

std::vector<std::string> reportedSettings(const tuner::Tuner& tuner, const MachineAxis& drive) {
    std::vector<std::string> names;
    const auto add = [&names](const std::string& name) {
        if (std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    };
    for (const tuner::GainRegister& held : tuner.registers().all()) {
        add(held.parameter->name);
    }
    for (const tuner::CheckItem& item : tuner.checklist()) {
        std::ranges::for_each(item.parameters, add);
    }
    for (const auto& [name, asFound] : drive.settingsAsFound()) {
        const std::optional<Value> now = ownValueOf(tuner.drive(), name);
        if (now && !sameValue(*now, asFound)) {
            add(name);
        }
    }
    return names;
}

QStringList settingsHeadings() {
    return {SettingsTableText::tr("Parameter"), SettingsTableText::tr("Before"),
            SettingsTableText::tr("After"), SettingsTableText::tr("State")};
}

std::vector<QStringList> settingsRows(const tuner::Tuner& tuner, const MachineAxis& drive) {
    std::vector<QStringList> rows;
    for (const std::string& name : reportedSettings(tuner, drive)) {
        const Result<ParameterRef> resolved = tuner.drive().resolve(name);
        if (!resolved) {
            continue;
        }
        const Parameter& parameter = **resolved;
        const auto text = [&parameter](const std::optional<Value>& value) {
            return value ? qt(parameter.displayWithUnit(*value)) : SettingsTableText::tr("not read");
        };
        const std::optional<Value> before = valueBefore(tuner, drive, parameter);
        const std::optional<Value> now = ownValueOf(tuner.drive(), name);
        const tuner::GainRegister* held = tuner.registers().find(name);
        rows.push_back({held != nullptr ? gainCaption(*held) : qt(parameter.fullLabel()), text(before),
                        text(now), now ? stateOfSetting(tuner.drive(), parameter, before, *now) : QString()});
    }
    return rows;
}

QString settingsFootnote() {
    return SettingsTableText::tr(
        "\"Before\" is a gain as it was at the first test, and any other setting as it was first read since "
        "the drive was opened.");
}

}  // namespace servodesk::ui
