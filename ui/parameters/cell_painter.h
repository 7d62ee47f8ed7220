#pragma once

#include <QStyledItemDelegate>

namespace servodesk::ui {

class ParameterModel;
class ParameterTable;

/// Paints bands, stars and marks, and a value of the whole drive across the columns of all axes. Qt's own
/// spans would have to be set again for every row after each key of a search.
class CellPainter : public QStyledItemDelegate {
public:
    static constexpr int kStarWidth = 20;

    explicit CellPainter(ParameterTable& table);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    ParameterTable& table() const { return table_; }

private:
    void paintBand(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) const;

    ParameterTable& table_;
};

}  // namespace servodesk::ui
