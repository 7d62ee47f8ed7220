#pragma once

#include <QJsonObject>

#include "protocols/base/result.h"

namespace servodesk::ui {

/// The named channel sets, which outlast the program if they are given a file.
class ChannelSets {
public:
    void setPath(std::string path) { path_ = std::move(path); }

    /// Each under its name. The file is read anew, since another window may have changed it.
    Result<QJsonObject> all() const;
    /// A file that cannot be read is never written over.
    Result<> keep(const QString& name, const QJsonObject& set) { return put(name, set); }
    Result<> remove(const QString& name) { return put(name, QJsonValue::Undefined); }

private:
    Result<> put(const QString& name, const QJsonValue& set);

    std::string path_;
    QJsonObject inMemory_;
};

}  // namespace servodesk::ui
