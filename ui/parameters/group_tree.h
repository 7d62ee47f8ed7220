#pragma once

#include <QTreeWidget>

#include "ui/parameters/parameter_model.h"

namespace servodesk::ui {

/// All parameters, the favourites, and each group. Numbered groups share a branch, and arrays and records are
/// the leaves of theirs.
class GroupTree : public QTreeWidget {
    Q_DECLARE_TR_FUNCTIONS(GroupTree)

public:
    GroupTree();

    /// Keeps the current item, if it is still there.
    void list(const ParameterRows& rows);
    /// Narrows `filter` to the current item.
    void narrow(ParameterModel::Filter& filter) const;
    /// Without a signal.
    void chooseAll();

private:
    QTreeWidgetItem* addBranch(QTreeWidgetItem& parent, const QString& text, ParameterModel::Filter scope);

    std::vector<ParameterModel::Filter> scopes_;
};

}  // namespace servodesk::ui
