#include "ui/tuning/response/figure_table.h"

#include <QHeaderView>

#include "ui/fields/table.h"
#include "ui/theme/theme.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

void makeReadOut(QTableWidget* table) {
    const int rowHeight = table->fontMetrics().height() + kGap / 2;
    table->verticalHeader()->setMinimumSectionSize(rowHeight);
    table->verticalHeader()->setDefaultSectionSize(rowHeight);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->setStyleSheet("QTableView { border: none; }");
    table->setMinimumHeight(2 * rowHeight);
}

FigureTable::FigureTable(const QString& objectName) : QTableWidget(0, 3) {
    setObjectName(objectName);
    makeCompact(this);
    makeReadOut(this);
    horizontalHeader()->hide();
    const int digit = fontMetrics().horizontalAdvance(u'0');
    setColumnWidth(0, 15 * digit);
    setColumnWidth(1, 12 * digit);
    setMinimumWidth(43 * digit);
}

void FigureTable::showFigures(const std::vector<TuningFigure>& figures) {
    setRowCount(static_cast<int>(figures.size()));
    clearSpans();
    int row = 0;
    for (const TuningFigure& figure : figures) {
        setCell(this, row, 0, figure.caption);
        const bool isExcuse = figure.value.isEmpty();
        if (isExcuse) {
            setSpan(row, 1, 1, 2);
        }
        QTableWidgetItem* value = setCell(this, row, 1, isExcuse ? figure.remark : figure.value);
        value->setTextAlignment((isExcuse ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        value->setData(Qt::DecorationRole,
                       figure.isBeyondLimit ? QVariant(icon("warning", &Colors::warning)) : QVariant());
        setCell(this, row++, 2, figure.remark);
    }
}

}  // namespace servodesk::ui
