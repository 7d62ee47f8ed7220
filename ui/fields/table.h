#pragma once

#include <QStringList>

class QTableWidget;
class QTableWidgetItem;

namespace servodesk::ui {

/// A dense table that selects whole rows and is not edited. The last column takes the spare width.
QTableWidget* makeTable(const QString& objectName, const QStringList& headers);

/// Sets a cell's text, which is also its tool tip in case it is cut short.
QTableWidgetItem* setCell(QTableWidget* table, int row, int column, const QString& text);
void appendRow(QTableWidget* table, const QStringList& cells);

}  // namespace servodesk::ui
