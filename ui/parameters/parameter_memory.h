#pragma once

#include <map>

#include <QStringList>

#include "protocols/base/signal.h"

namespace servodesk {
class Device;
}

namespace servodesk::ui {

/// What all Parameters workspaces remember between runs. The lists hold names without their axis, and
/// devices of one kind share them. A project has its own copy of the lists, which wins while it is open.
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

    /// All lists, as JSON.
    std::string textForProject() const;
    /// In place of the last project's. False if it is damaged.
    bool adoptFromProject(const std::string& text);

    Signal<> changed;
    /// By setListed().
    Signal<> listEdited;

private:
    static QString keyOf(Pane pane) { return pane == Pane::Groups ? "groups" : "axes"; }
    void save(const QString& key, const QStringList& names) const;

    QString path_;
    std::map<QString, QStringList> lists_;
    std::map<QString, QStringList> projectLists_;
    QStringList hiddenPanes_;
};

}  // namespace servodesk::ui
