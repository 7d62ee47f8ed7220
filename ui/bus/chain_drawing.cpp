#include "ui/bus/chain_drawing.h"

#include <algorithm>

#include <QPainter>

#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kLaneWidth = 26;
constexpr QRectF kSlaveBox{-14, -9, 28, 18};

QColor colorOfLamp(Lamp::State lamp) {
    switch (lamp) {
        case Lamp::State::On: return colors().good;
        case Lamp::State::Warning: return colors().warning;
        case Lamp::State::Fault: return colors().danger;
        case Lamp::State::Off:
        case Lamp::State::Unknown: break;
    }
    return colors().muted;
}

}  // namespace

std::vector<ChainDrawing::Node> ChainDrawing::layOut(const std::vector<SlaveSight>& slaves) {
    std::vector<Node> nodes(1);
    for (auto slave = slaves.begin(); slave != slaves.end(); ++slave) {
        const std::size_t parentRow = slave->parent ? *slave->parent + 1 : 0;
        // The last that a frame reaches from a slave carries its line on.
        const bool isBranch =
            std::ranges::find(slave + 1, slaves.end(), slave->parent, &SlaveSight::parent) != slaves.end();
        nodes.push_back({static_cast<int>(parentRow), nodes.at(parentRow).lane + (isBranch ? 1 : 0),
                         slave->lamp, slave->isMissing});
    }
    return nodes;
}

QPointF ChainDrawing::centreOf(int row, int rowHeight) const {
    return QPoint(node(row).lane * kLaneWidth, row * rowHeight);
}

void ChainDrawing::drawCable(QPainter& painter, int row, int rowHeight) const {
    const Node& slave = node(row);
    const bool isBreak = slave.isMissing && !node(slave.parentRow).isMissing;
    const QPointF from = centreOf(slave.parentRow, rowHeight) + QPointF(0, kSlaveBox.bottom());
    const QPointF to = centreOf(row, rowHeight);
    const QColor color = isBreak                                                 ? colors().danger
                         : slave.lamp == Lamp::State::Unknown || slave.isMissing ? colors().muted
                                                                                 : colors().accent;
    // A branch leaves beside the line that goes on, since each has a port of its own.
    const bool isBranch = to.x() != from.x();
    const double x = from.x() + (isBranch ? 6 : 0);
    const QPointF end = to + (isBranch ? QPointF(kSlaveBox.left(), 0) : QPointF(0, kSlaveBox.top()));
    painter.setPen(QPen(color, 2, slave.isMissing ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap));
    painter.drawPolyline(QPolygonF({{x, from.y()}, {x, end.y()}, end}));
    if (isBreak) {
        const QPointF mark(x, to.y() - rowHeight / 2.0);
        painter.setPen(QPen(color, 2.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(mark + QPointF(-6, -4), mark + QPointF(6, 4));
        painter.drawLine(mark + QPointF(-6, 4), mark + QPointF(6, -4));
    }
}

void ChainDrawing::drawSlave(QPainter& painter, int row, const QPointF& centre) const {
    const QRectF box = kSlaveBox.translated(centre);
    const QColor color = node(row).isMissing ? colors().muted : colorOfLamp(node(row).lamp);
    painter.setPen(QPen(color, 1.4, node(row).isMissing ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(tint(color));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(colors().text);
    painter.drawText(box, Qt::AlignCenter, QString::number(row - 1));
}

void ChainDrawing::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const int row = index.row();
    if (row >= std::ssize(nodes_)) {
        return;
    }
    QStyleOptionViewItem background = option;
    background.state.setFlag(QStyle::State_HasFocus, false);
    option.widget->style()->drawControl(QStyle::CE_ItemViewItem, &background, painter, option.widget);

    const int rowHeight = option.rect.height();
    const QPointF origin(option.rect.left() + kGap - kSlaveBox.left(),
                         QRectF(option.rect).center().y() - row * rowHeight);
    const QPointF centre = centreOf(row, rowHeight);
    painter->save();
    painter->setClipRect(option.rect);
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(option.font);
    painter->translate(origin);
    for (int later = std::max(row, 1); later < std::ssize(nodes_); ++later) {
        if (node(later).parentRow <= row) {
            drawCable(*painter, later, rowHeight);
        }
    }
    if (row == 0) {
        icon("computer").paint(painter, QRect(-13, -13, 26, 26));
    } else {
        drawSlave(*painter, row, centre);
    }
    QRectF words = QRectF(option.rect).translated(-origin);
    words.setLeft(centre.x() + kSlaveBox.right() + kGap);
    painter->setPen(node(row).isMissing ? colors().muted : colors().text);
    painter->drawText(words, Qt::AlignVCenter,
                      option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight,
                                                    static_cast<int>(words.width())));
    painter->restore();
}

}  // namespace servodesk::ui
