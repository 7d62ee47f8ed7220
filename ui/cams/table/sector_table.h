#pragma once

#include <QTableView>

#include "ui/cams/table/sector_model.h"

namespace servodesk::ui {

/// The table of sectors. Its actions work on the selected rows, and each is one step of undo.
class SectorTable : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(SectorTable)

public:
    explicit SectorTable(CamDocument& document);

    SectorModel& sectors() const { return *model_; }
    /// Those of the actions that deserve a button.
    const QList<QAction*>& rowActions() const { return rowActions_; }

    /// Help on the current cell, or why something was refused.
    std::function<void(const QString& text, bool isRefusal)> said;
    void sayHelp() const;

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* event) const override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyboardSearch(const QString& /*search*/) override {}
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Rows from 1.
    struct Block {
        int first = 1;
        int count = 1;
        camming::Column left = camming::Column::G;
        camming::Column right = camming::Column::M;
    };

    void addRowActions();
    Block selectedBlock() const;
    void selectRows(int first, int count);
    bool change(const QString& label, const Result<camming::Table>& table);
    void moveBlock(int by);
    void copy() const;
    void paste();
    void clearCells();
    void switchShape();
    void followCurrentRow();
    void fitColumns();

    CamDocument& document_;
    SectorModel* model_;
    QList<QAction*> rowActions_;
    std::size_t shownCam_ = 0;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
