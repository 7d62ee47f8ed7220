#include "ui/parameters/parameter_memory.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

#include "app/device/device.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

constexpr const char* kMemoryGroup = "parameters";
constexpr const char* kHiddenPanes = "hiddenPanes";

QString keyOfList(const Device& device, ParameterMemory::List list) {
    QString kind = qt(device.dictionary().family());
    // Each maker gives the same index another meaning.
    if (kind == "canopen" || kind == "ethercat") {
        kind += u'-' + qt(device.identity().model).replace(u'/', u'-').replace(u'\\', u'-');
    }
    return (list == ParameterMemory::List::Favourites ? "favourites-" : "watched-") + kind;
}

}  // namespace

ParameterMemory& ParameterMemory::instance() {
    static ParameterMemory memory;
    return memory;
}

void ParameterMemory::open(const QString& path) {
    path_ = path;
    lists_.clear();
    projectLists_.clear();
    if (!path.isEmpty()) {
        QSettings settings(path, QSettings::IniFormat);
        settings.beginGroup(kMemoryGroup);
        for (const QString& key : settings.childKeys()) {
            lists_[key] = settings.value(key).toStringList();
        }
    }
    hiddenPanes_ = lists_[kHiddenPanes];
    changed.notify();
}

QStringList ParameterMemory::names(const Device& device, List list) const {
    for (const auto* lists : {&projectLists_, &lists_}) {
        if (const auto found = lists->find(keyOfList(device, list)); found != lists->end()) {
            return found->second;
        }
    }
    return {};
}

void ParameterMemory::setListed(const Device& device, List list, const QStringList& names, bool isListed) {
    const auto change = [&](QStringList& held) {
        if (isListed) {
            held << names;
            held.removeDuplicates();
        } else {
            held.removeIf([&names](const QString& name) { return names.contains(name); });
        }
    };
    const QString key = keyOfList(device, list);
    if (projectLists_.contains(key)) {
        change(projectLists_[key]);
    }
    change(lists_[key]);
    save(key, lists_[key]);
    changed.notify();
    listEdited.notify();
}

std::string ParameterMemory::textForProject() const {
    QJsonObject object;
    for (const auto* lists : {&lists_, &projectLists_}) {
        for (const auto& [key, names] : *lists) {
            object[key] = QJsonArray::fromStringList(names);
        }
    }
    object.remove(kHiddenPanes);
    return QJsonDocument(object).toJson(QJsonDocument::Compact).toStdString();
}

bool ParameterMemory::adoptFromProject(const std::string& text) {
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(text));
    projectLists_.clear();
    for (const QString& key : document.object().keys()) {
        projectLists_[key] = document[key].toVariant().toStringList();
    }
    changed.notify();
    return document.isObject();
}

void ParameterMemory::setShown(Pane pane, bool isShown) {
    hiddenPanes_.removeAll(keyOf(pane));
    if (!isShown) {
        hiddenPanes_ << keyOf(pane);
    }
    save(kHiddenPanes, hiddenPanes_);
    changed.notify();
}

void ParameterMemory::save(const QString& key, const QStringList& names) const {
    if (path_.isEmpty()) {
        return;
    }
    QSettings settings(path_, QSettings::IniFormat);
    settings.beginGroup(kMemoryGroup);
    names.isEmpty() ? settings.remove(key) : settings.setValue(key, names);
}

}  // namespace servodesk::ui
