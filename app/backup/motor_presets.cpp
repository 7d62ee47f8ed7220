#include "app/backup/motor_presets.h"

#include <algorithm>
#include <array>

#include <QDir>
#include <QFileInfo>

#include "app/files/file_io.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr auto kPresetSettings = std::to_array<std::string_view>({
    "motor_nominal_current",
    "motor_max_current",
    "motor_max_speed",
    "motor_poles",
    "resolver_align",
    "feedback_type",
    "i2t_limit",
    "position_kp",
    "acceleration",
    "deceleration",
    "max_speed",
    "emergency_ramp",
    "speed_kp",
    "speed_ki",
    "current_limit",
    "q_current_kp",
    "q_current_ki",
    "d_current_kp",
    "d_current_ki",
});

ParameterSet withPresetSettingsOnly(ParameterSet set) {
    const auto isOther = [](const auto& entry) {
        return std::ranges::find(kPresetSettings, entry.first) == kPresetSettings.end();
    };
    std::erase_if(set.values, isOther);
    std::erase_if(set.units, isOther);
    std::erase_if(set.missing, isOther);
    std::erase_if(set.places, isOther);
    set.faults.clear();
    set.referenceMove.reset();
    return set;
}

QDir ownPresetFolder() {
    return {QString::fromStdString(userDataPath("motors/"))};
}

int compareTitles(const std::string& left, const std::string& right) {
    return QString::fromStdString(left).compare(QString::fromStdString(right), Qt::CaseInsensitive);
}

void addPresetsIn(const QDir& folder, MotorPresets& list) {
    std::vector<MotorPreset> found;
    const QStringList patterns{"*.json", QString("*.") + ParameterSet::kExtension};
    for (const QFileInfo& file : folder.entryInfoList(patterns, QDir::Files)) {
        const std::string path = file.filePath().toStdString();
        Result<ParameterSet> set = loadParameterSet(path);
        if (!set) {
            list.problems.push_back(set.error().message);
            continue;
        }
        if (set->title.empty()) {
            set->title = file.completeBaseName().toStdString();
        }
        found.push_back({withPresetSettingsOnly(std::move(*set)), path});
    }
    std::ranges::sort(found, [](const MotorPreset& left, const MotorPreset& right) {
        return compareTitles(left.set.title, right.set.title) < 0;
    });
    list.presets.insert(list.presets.end(), found.begin(), found.end());
}

/// The title may hold anything, so only its letters and digits reach the file's name.
std::string unusedPresetPath(const std::string& title) {
    constexpr int kLongestStem = 40;
    QString stem = QString::fromStdString(title).left(kLongestStem);
    std::ranges::replace_if(stem, [](QChar letter) { return !letter.isLetterOrNumber(); }, u'_');
    const QDir folder = ownPresetFolder();
    for (int number = 1;; ++number) {
        const QString name = stem + u'-' + QString::number(number) + u'.' + ParameterSet::kExtension;
        if (!folder.exists(name)) {
            return folder.filePath(name).toStdString();
        }
    }
}

}  // namespace

const MotorPreset* MotorPresets::findOwn(const std::string& title) const {
    const auto found = std::ranges::find_if(presets, [&title](const MotorPreset& preset) {
        return !preset.isBuiltIn() && compareTitles(preset.set.title, std::string(trimmed(title))) == 0;
    });
    return found == presets.end() ? nullptr : &*found;
}

MotorPresets listMotorPresets() {
    MotorPresets list;
    addPresetsIn(QDir(":/motors"), list);
    for (MotorPreset& preset : list.presets) {
        preset.set.title = Text::fromData(preset.set.title);
    }
    addPresetsIn(ownPresetFolder(), list);
    return list;
}

Result<MotorPreset> saveMotorPreset(ParameterSet settings, const std::string& title) {
    MotorPreset preset{.set = withPresetSettingsOnly(std::move(settings))};
    preset.set.title = trimmed(title);
    preset.set.generic = false;
    if (preset.set.title.empty()) {
        return fail(Cause::Invalid, Text::tr("A preset needs a name."));
    }
    if (preset.set.values.empty()) {
        return fail(Cause::Invalid, Text::tr("There are no motor or regulator settings to save."));
    }
    const MotorPresets existing = listMotorPresets();
    const MotorPreset* namesake = existing.findOwn(title);
    preset.path = namesake != nullptr ? namesake->path : unusedPresetPath(preset.set.title);
    if (const Result<> saved = saveParameterSet(preset.path, preset.set); !saved) {
        return fail(saved.error());
    }
    return preset;
}

Result<> deleteMotorPreset(const MotorPreset& preset) {
    if (preset.isBuiltIn()) {
        return fail(Cause::Refused, Text::tr("A preset that comes with ServoDesk cannot be deleted."));
    }
    QFile file(QString::fromStdString(preset.path));
    if (!file.remove()) {
        return fail(Cause::File,
                    Text::tr("Cannot delete %1: %2").arg(preset.path, file.errorString().toStdString()));
    }
    return {};
}

}  // namespace servodesk
