#include "ui/parameters/cell_painter.h"

#include <cmath>
#include <numbers>

#include <QPainter>

#include "ui/parameters/parameter_table.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr int kCellInset = 4;
constexpr int kUnstoredMarkWidth = 12;

QColor inkOf(Cell::Mark mark) {
    switch (mark) {
        case Cell::Mark::Editable: return colors().accent;
        case Cell::Mark::Differs: return colors().warning;
        case Cell::Mark::Faint:
        case Cell::Mark::Stale: return colors().muted;
        default: return colors().text;
    }
}

QColor washed(QColor color, float share) {
    color.setAlphaF(share);
    return color;
}

void paintStar(QPainter& painter, const QPointF& centre, bool isFavourite) {
    QPolygonF star;
    for (int corner = 0; corner < 10; ++corner) {
        const double angle = corner * std::numbers::pi / 5;
        star << centre + QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 0 ? 5.6 : 2.5);
    }
    painter.setPen(isFavourite ? colors().warning : colors().muted);
    painter.setBrush(isFavourite ? QBrush(colors().warning) : Qt::NoBrush);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawPolygon(star);
}

/// Half of a number would read as another number, so the cut comes before it.
QString fittedValue(const QFontMetrics& metrics, const QString& text, int width) {
    QString shown = metrics.elidedText(text, Qt::ElideRight, width);
    if (shown == text || shown.isEmpty()) {
        return shown;
    }
    const qsizetype wordStart = text.lastIndexOf(u' ', shown.size() - 1) + 1;
    const bool cutsNumber = wordStart < text.size() && (text[wordStart].isDigit() || text[wordStart] == u'-');
    if (!cutsNumber) {
        return shown;
    }
    return wordStart == 0 ? QStringLiteral("###") : text.left(wordStart) + u'…';
}

}  // namespace

CellPainter::CellPainter(ParameterTable& table) : QStyledItemDelegate(&table), table_(table) {}

void CellPainter::paintBand(QPainter& painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const {
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    painter.fillRect(option.rect, colors().surface);
    painter.fillRect(option.rect, isSelected ? washed(colors().accent, 0.25F) : washed(colors().muted, 0.2F));
    QFont bold = option.font;
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(colors().text);
    const QRect band(kGap, option.rect.top(), table_.viewport()->width(), option.rect.height());
    painter.drawText(band, Qt::AlignVCenter, table_.parameters().cell(index.siblingAtColumn(0)).text);
}

void CellPainter::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    const ParameterModel& model = table_.parameters();
    painter->save();
    painter->setClipRect(option.rect, Qt::IntersectClip);
    if (model.rowAt(index.row()) == nullptr) {
        paintBand(*painter, option, index);
        painter->restore();
        return;
    }
    const Cell cell = model.cell(index);
    const QRect whole = table_.spanOf(index);
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const int kind = ParameterModel::kindOf(index.column());
    painter->fillRect(whole, colors().surface);
    if (cell.mark == Cell::Mark::Differs || cell.isUnstored) {
        painter->fillRect(whole, tint(colors().warning));
    } else if (cell.mark == Cell::Mark::ReadOnly) {
        painter->fillRect(whole, washed(colors().muted, 0.09F));
    }
    if (isSelected) {
        painter->fillRect(whole, washed(colors().accent, 0.14F));
    }
    painter->fillRect(QRect(whole.left(), whole.bottom(), whole.width(), 1), colors().grid);
    if (kind == ParameterModel::Ram || kind == ParameterModel::Unit ||
        index.column() == ParameterModel::Eeprom) {
        painter->fillRect(QRect(whole.left(), whole.top(), 1, whole.height()), colors().border);
    }
    if (table_.hasFocus() && table_.spanOf(table_.currentIndex()) == whole) {
        painter->setPen(colors().accent);
        painter->drawRect(whole.adjusted(0, 0, -1, -1));
    }

    QRect room = whole.adjusted(kCellInset, 0, -kCellInset, 0);
    if (kind == ParameterModel::Label) {
        room.setLeft(whole.left() + kStarWidth);
        if (const bool isFavourite = model.isFavourite(index.row()); isFavourite || isSelected) {
            paintStar(*painter, QPointF(whole.left() + kStarWidth / 2.0, whole.center().y() + 1),
                      isFavourite);
        }
    }
    if (cell.isUnstored) {
        room.setRight(whole.right() - kUnstoredMarkWidth);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(colors().warning);
        painter->drawEllipse(QPointF(room.right() + kUnstoredMarkWidth / 2.0, whole.center().y() + 1), 3, 3);
    }
    QFont font = option.font;
    font.setItalic(cell.mark == Cell::Mark::Stale);
    painter->setFont(font);
    painter->setPen(inkOf(cell.mark));
    const bool isValue = (kind >= ParameterModel::File && kind < ParameterModel::Unit) ||
                         kind == ParameterModel::Default || kind == ParameterModel::Range;
    const QFontMetrics metrics = painter->fontMetrics();
    // Names often differ only at their ends.
    const Qt::TextElideMode cut = kind == ParameterModel::Label ? Qt::ElideMiddle : Qt::ElideRight;
    const Qt::Alignment side = whole.width() > option.rect.width() ? Qt::AlignHCenter : Qt::AlignLeft;
    painter->drawText(room, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                      isValue ? fittedValue(metrics, cell.text, room.width())
                              : metrics.elidedText(cell.text, cut, room.width()));
    painter->restore();
}

void CellPainter::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& /*option*/,
                                       const QModelIndex& index) const {
    QRect place = table_.spanOf(index);
    if (editor->inherits("QComboBox")) {
        place.setWidth(std::max(place.width(), editor->sizeHint().width()));
    }
    editor->setGeometry(place);
}

}  // namespace servodesk::ui
