#pragma once

#include <QTableView>

#include "ui/parameters/parameter_memory.h"
#include "ui/parameters/parameter_model.h"

namespace servodesk::ui {

class RamEditor;

/// The grid: its columns, its menu, and polling of the rows in sight.
class ParameterTable : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(ParameterTable)

public:
    /// Rows can be put on the watch list if `offersWatching`.
    ParameterTable(ParameterModel& model, bool offersWatching);

    ParameterModel& parameters() const { return model_; }
    RamEditor& editor() const { return *editor_; }
    /// A cell's place. A value of the whole drive takes the columns of all axes.
    QRect spanOf(const QModelIndex& index) const;
    /// The RAM cell that Enter edits in the row of `index`: its own axis's, or else the chosen one's.
    QModelIndex valueCellOf(const QModelIndex& index) const;
    /// Makes its row current, if the filter shows it.
    void showParameter(const std::string& name);

    void keyboardSearch(const QString& search) override;
    /// Letters that were typed where nothing can be edited.
    std::function<void(const QString&)> typedAhead;

protected:
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void addRowActions(bool offersWatching);
    void offerColumns(const QPoint& point);
    void sizeColumns();
    void showColumns();
    bool isUsuallyShown(int kind) const;
    void fitDescription();
    void keepPlaceOverResets();
    bool isOnStar(const QPoint& point) const;
    void activate(const QModelIndex& index);
    std::vector<int> selectedLines() const;
    QStringList selectedNames() const;
    void toggleListed(ParameterMemory::List list);
    void copySelection() const;
    void watchSoon();
    void watchRowsInSight();

    ParameterModel& model_;
    RamEditor* editor_;
    /// The user's choice, by kind of column.
    std::map<int, bool> shownColumns_;
    bool isDescriptionSized_ = false;
    std::string currentName_;
    bool watchIsDue_ = false;
    std::vector<std::string> watchedNames_;
    Subscription watch_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
