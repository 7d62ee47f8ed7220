#pragma once

#include <QStyledItemDelegate>

#include "ui/bus/slave_sight.h"

namespace servodesk::ui {

/// Draws the cables and the slaves at the left of a column's texts. Row 0 is the computer, and the slaves
/// follow by position. A line of slaves runs straight down, and a branch is set off to the right.
class ChainDrawing : public QStyledItemDelegate {
public:
    struct Node {
        int parentRow = 0;
        int lane = 0;
        Lamp::State lamp = Lamp::State::Unknown;
        bool isMissing = false;
    };

    using QStyledItemDelegate::QStyledItemDelegate;

    /// By row.
    static std::vector<Node> layOut(const std::vector<SlaveSight>& slaves);
    void setSlaves(const std::vector<SlaveSight>& slaves) { nodes_ = layOut(slaves); }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    const Node& node(int row) const { return nodes_.at(static_cast<std::size_t>(row)); }
    /// These count from the middle of row 0's symbol.
    QPointF centreOf(int row, int rowHeight) const;
    void drawCable(QPainter& painter, int row, int rowHeight) const;
    void drawSlave(QPainter& painter, int row, const QPointF& centre) const;

    std::vector<Node> nodes_;
};

}  // namespace servodesk::ui
