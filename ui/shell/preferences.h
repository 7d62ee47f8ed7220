#pragma once

#include <QByteArray>
#include <QStringList>

#include "ui/theme/theme.h"

namespace servodesk::ui {

/// What the window remembers between runs. With an empty path, nothing is read or written.
class Preferences {
public:
    explicit Preferences(const std::string& path = {});

    const QString& path() const { return path_; }
    void save() const;
    // These two save by themselves, so that no other window's save() takes them back.
    void setLanguage(const QString& code);
    void noteRecentFile(const QString& path);

    Theme theme = Theme::Light;
    /// "system", "en" or "cs". It acts at the next start.
    QString language = "system";
    QStringList recentFiles;
    QString lastAddress;
    QByteArray geometry;

private:
    QString path_;
};

}  // namespace servodesk::ui
