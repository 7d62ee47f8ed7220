#include "ui/scope/panel/channel_sets.h"

#include <QFileInfo>

#include "app/files/json_file.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

constexpr JsonFormat kChannelSetsFormat{"servodesk-channel-sets", 1};

}  // namespace

Result<QJsonObject> ChannelSets::all() const {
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
    Result<QJsonObject> sets = all();
    if (!sets) {
        return fail(sets.error());
    }
    sets->insert(name, set);
    if (path_.empty()) {
        inMemory_ = *sets;
        return {};
    }
    return writeJsonFile(path_, kChannelSetsFormat, {{"sets", *sets}});
}

}  // namespace servodesk::ui
