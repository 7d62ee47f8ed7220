#pragma once

#include <map>

#include <QStringList>

#include "protocols/base/signal.h"

namespace servodesk {
class Device;
}

namespace servodesk::ui {

/// What all Parameters workspaces remember between runs. The lists hold names without their axis, and
/// devices of one kind share them.
class ParameterMemory {
public:
    enum class List { Favourites, Watched };
    enum class Pane { Groups, Axes };

    static ParameterMemory& instance();
    /// Starts afresh from that INI file. With an empty path, nothing is read or written.
    void open(const QString& path);

    QStringList names(const Device& device, List list) const;
    void setListed(const Device& device, List list, const QStringList& names, bool isListed);
    bool isShown(Pane pane) const { return !hiddenPanes_.contains(keyOf(pane)); }
    void setShown(Pane pane, bool isShown);

    Signal<> changed;

private:
    static QString keyOf(Pane pane) { return pane == Pane::Groups ? "groups" : "axes"; }
    void save(const QString& key, const QStringList& names) const;

    QString path_;
    std::map<QString, QStringList> lists_;
    QStringList hiddenPanes_;
};

}  // namespace servodesk::ui
