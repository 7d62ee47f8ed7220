#include "ui/parameters/parameter_memory.h"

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
    const auto found = lists_.find(keyOfList(device, list));
    return found == lists_.end() ? QStringList() : found->second;
}

void ParameterMemory::setListed(const Device& device, List list, const QStringList& names, bool isListed) {
    const QString key = keyOfList(device, list);
    QStringList& held = lists_[key];
    if (isListed) {
        held << names;
        held.removeDuplicates();
    } else {
        held.removeIf([&names](const QString& name) { return names.contains(name); });
    }
    save(key, held);
    changed.notify();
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
