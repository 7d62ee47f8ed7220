#include "ui/parameters/group_tree.h"

#include <QRegularExpression>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

/// "Task" of "Task 3", and empty for a group without a number.
QString stemOfGroup(const std::string& group) {
    static const QRegularExpression kNumbered("^(.+) \\d+$");
    return kNumbered.match(qt(group)).captured(1);
}

}  // namespace

GroupTree::GroupTree() {
    setObjectName("groupTree");
    setAccessibleName(tr("Groups"));
    setHeaderHidden(true);
    setTextElideMode(Qt::ElideMiddle);
    setUniformRowHeights(true);
    setIndentation(2 * kGap);
    setIconSize({14, 14});
}

QTreeWidgetItem* GroupTree::addBranch(QTreeWidgetItem& parent, const QString& text,
                                      ParameterModel::Filter scope) {
    auto* item = new QTreeWidgetItem(&parent, QStringList{text});
    item->setToolTip(0, plainToolTip(text));
    item->setData(0, Qt::UserRole, static_cast<int>(scopes_.size()));
    scopes_.push_back(std::move(scope));
    return item;
}

void GroupTree::list(const ParameterRows& rows) {
    const QSignalBlocker quiet(this);
    const QString chosen = currentItem() != nullptr ? currentItem()->text(0) : QString();
    clear();
    scopes_.clear();
    // Apart from the view, which would lay itself out again for each item.
    QTreeWidgetItem root;
    addBranch(root, tr("All"), {})->setIcon(0, icon("table", &Colors::muted));
    addBranch(root, tr("Favourites"), {.onlyFavourites = true})->setIcon(0, icon("star", &Colors::warning));

    std::map<QString, std::vector<std::size_t>> groupsByStem;
    for (std::size_t group = 0; group < rows.groups().size(); ++group) {
        groupsByStem[stemOfGroup(rows.groups()[group])].push_back(group);
    }
    std::map<QString, QTreeWidgetItem*> stems;
    std::vector<QTreeWidgetItem*> groups;
    for (const std::string& name : rows.groups()) {
        const QString stem = stemOfGroup(name);
        const bool hasSiblings = !stem.isEmpty() && groupsByStem[stem].size() > 1;
        if (hasSiblings && !stems.contains(stem)) {
            stems[stem] = addBranch(root, stem + "…", {.groups = groupsByStem[stem]});
        }
        groups.push_back(addBranch(hasSiblings ? *stems[stem] : root, name.empty() ? tr("Other") : qt(name),
                                   {.groups = {groups.size()}}));
    }
    std::optional<std::uint32_t> lastObject;
    for (const ParameterRows::Row& row : rows.rows()) {
        const Parameter& entry = *row.first;
        if (!entry.objectName.empty() && entry.address &&
            std::exchange(lastObject, entry.address) != entry.address) {
            addBranch(*groups[row.group], qt(formatHex(*entry.address, 4).substr(2) + " " + entry.objectName),
                      {.object = entry.address});
        }
    }
    addTopLevelItems(root.takeChildren());
    const QList<QTreeWidgetItem*> same = findItems(chosen, Qt::MatchExactly | Qt::MatchRecursive);
    setCurrentItem(same.isEmpty() ? topLevelItem(0) : same.front());
}

void GroupTree::narrow(ParameterModel::Filter& filter) const {
    if (const QTreeWidgetItem* item = currentItem()) {
        const ParameterModel::Filter& scope = scopes_.at(item->data(0, Qt::UserRole).toUInt());
        filter.groups = scope.groups;
        filter.object = scope.object;
        filter.onlyFavourites = scope.onlyFavourites;
    }
}

void GroupTree::chooseAll() {
    const QSignalBlocker quiet(this);
    setCurrentItem(topLevelItem(0));
}

}  // namespace servodesk::ui
