#include "ui/scope/panel/channel_sets.h"

#include <QFileInfo>
#include <QJsonDocument>

#include "app/files/json_file.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

constexpr JsonFormat kChannelSetsFormat{"servodesk-channel-sets", 1};

}  // namespace

Result<QJsonObject> ChannelSets::all() const {
    return usersOwn().map([this](QJsonObject sets) {
        for (const QString& name : ofProject_.keys()) {
            sets.insert(name, ofProject_[name]);
        }
        return sets;
    });
}

std::string ChannelSets::textForProject() const {
    return QJsonDocument(all().value_or(ofProject_)).toJson(QJsonDocument::Compact).toStdString();
}

bool ChannelSets::adoptFromProject(const std::string& text) {
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(text));
    ofProject_ = document.object();
    return document.isObject();
}

Result<QJsonObject> ChannelSets::usersOwn() const {
    if (path_.empty() || !QFileInfo::exists(qt(path_))) {
        return inMemory_;
    }
    return readJsonFile(path_, kChannelSetsFormat)
        .and_then([this](const QJsonObject& root) -> Result<QJsonObject> {
            if (!root["sets"].isObject()) {
                return fail(Cause::Invalid, Text::tr("%1 has no \"sets\".").arg(path_));
            }
            return root["sets"].toObject();
        });
}

Result<> ChannelSets::put(const QString& name, const QJsonValue& set) {
    Result<QJsonObject> sets = usersOwn();
    if (!sets) {
        return fail(sets.error());
    }
    sets->insert(name, set);
    if (path_.empty()) {
        inMemory_ = *sets;
    }
    return (path_.empty() ? Result<>() : writeJsonFile(path_, kChannelSetsFormat, {{"sets", *sets}}))
        .map([&] {
            ofProject_.remove(name);
            edited.notify();
        });
}

}  // namespace servodesk::ui
