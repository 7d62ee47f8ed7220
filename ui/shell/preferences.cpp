#include "ui/shell/preferences.h"

#include <QFileInfo>
#include <QSettings>

#include "ui/qt_text.h"

namespace servodesk::ui {

Preferences::Preferences(const std::string& path) : path_(qt(path)) {
    if (path_.isEmpty()) {
        return;
    }
    const QSettings settings(path_, QSettings::IniFormat);
    theme = settings.value("theme").toString() == "dark" ? Theme::Dark : Theme::Light;
    if (const QString stored = settings.value("language").toString(); stored == "en" || stored == "cs") {
        language = stored;
    }
    recentFiles = settings.value("recentFiles").toStringList();
    lastAddress = settings.value("lastAddress").toString();
    geometry = settings.value("geometry").toByteArray();
}

void Preferences::save() const {
    if (path_.isEmpty()) {
        return;
    }
    QSettings settings(path_, QSettings::IniFormat);
    settings.setValue("theme", theme == Theme::Dark ? "dark" : "light");
    settings.setValue("lastAddress", lastAddress);
    settings.setValue("geometry", geometry);
}

void Preferences::setLanguage(const QString& code) {
    language = code;
    if (!path_.isEmpty()) {
        QSettings(path_, QSettings::IniFormat).setValue("language", language);
    }
}

void Preferences::noteRecentFile(const QString& path) {
    constexpr int kRecentFileCount = 6;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (!path_.isEmpty()) {
        // Another window may have added some.
        recentFiles = Preferences(path_.toStdString()).recentFiles;
    }
    recentFiles.removeAll(absolute);
    recentFiles.prepend(absolute);
    recentFiles = recentFiles.mid(0, kRecentFileCount);
    if (!path_.isEmpty()) {
        QSettings(path_, QSettings::IniFormat).setValue("recentFiles", recentFiles);
    }
}

}  // namespace servodesk::ui
