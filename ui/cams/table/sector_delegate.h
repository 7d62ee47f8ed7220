#pragma once

#include <functional>

#include <QPersistentModelIndex>
#include <QStyledItemDelegate>

#include "ui/cams/table/sector_model.h"

class QLineEdit;

namespace servodesk::ui {

/// Paints the cells of a table of sectors, and edits them. A refused entry stays open, and says why.
class SectorDelegate : public QStyledItemDelegate {
public:
    SectorDelegate(SectorModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

    std::function<void(const QString& reason)> refused;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offerChoices(QLineEdit* editor, const QStringList& choices);

    SectorModel& model_;
    mutable QPersistentModelIndex edited_;
};

/// The icon of an error, a warning or advice.
const QIcon& iconOf(CamConcern concern);

}  // namespace servodesk::ui
