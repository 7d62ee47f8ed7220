#include "ui/fields/table.h"

#include <algorithm>

#include <QHeaderView>
#include <QTableWidget>

#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

QTableWidget* makeTable(const QString& objectName, const QStringList& headers) {
    auto* table = new QTableWidget(0, static_cast<int>(headers.size()));
    table->setObjectName(objectName);
    table->setHorizontalHeaderLabels(headers);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    makeCompact(table);
    return table;
}

QTableWidget* makeList(const QString& objectName) {
    QTableWidget* list = makeTable(objectName, {QString()});
    list->horizontalHeader()->hide();
    return list;
}

QTableWidgetItem* setCell(QTableWidget* table, int row, int column, const QString& text) {
    QTableWidgetItem* item = table->item(row, column);
    if (item == nullptr) {
        item = new QTableWidgetItem;
        table->setItem(row, column, item);
    }
    item->setText(text);
    item->setToolTip(plainToolTip(text));
    return item;
}

void appendRow(QTableWidget* table, const QStringList& cells) {
    const int row = table->rowCount();
    table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column) {
        setCell(table, row, column, cells[column]);
    }
}

void fitColumns(QTableWidget* table) {
    for (int column = 0; column + 1 < table->columnCount(); ++column) {
        table->resizeColumnToContents(column);
        table->setColumnWidth(column, std::min(table->columnWidth(column) + 2 * kGap, 32 * kGap));
    }
}

}  // namespace servodesk::ui
