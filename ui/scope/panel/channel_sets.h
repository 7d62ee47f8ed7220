#pragma once

#include <QJsonObject>

#include "protocols/base/result.h"
#include "protocols/base/signal.h"

namespace servodesk::ui {

/// The named channel sets, which outlast the program if they are given a file. A project has its own copy
/// of them, which wins while it is open.
class ChannelSets {
public:
    void setPath(std::string path) { path_ = std::move(path); }

    /// Each under its name. The file is read anew, since another window may have changed it.
    Result<QJsonObject> all() const;
    /// A file that cannot be read is never written over.
    Result<> keep(const QString& name, const QJsonObject& set) { return put(name, set); }
    Result<> remove(const QString& name) { return put(name, QJsonValue::Undefined); }

    /// All of them, as JSON.
    std::string textForProject() const;
    /// In place of the last project's. False if it is damaged.
    bool adoptFromProject(const std::string& text);

    Signal<> edited;

private:
    Result<QJsonObject> usersOwn() const;
    Result<> put(const QString& name, const QJsonValue& set);

    std::string path_;
    QJsonObject inMemory_;
    QJsonObject ofProject_;
};

}  // namespace servodesk::ui
