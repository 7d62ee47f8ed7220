#pragma once

#include <QStringList>

class QTableWidget;
class QTableWidgetItem;

namespace servodesk::ui {

/// A dense table that selects whole rows and is not edited. The last column takes the spare width.
QTableWidget* makeTable(const QString& objectName, const QStringList& headers);

/// The same with one column and no header.
QTableWidget* makeList(const QString& objectName);

/// Sets a cell's text, which is also its tool tip in case it is cut short.
QTableWidgetItem* setCell(QTableWidget* table, int row, int column, const QString& text);
void appendRow(QTableWidget* table, const QStringList& cells);
/// Sizes all columns but the last to their content, within reason.
void fitColumns(QTableWidget* table);

}  // namespace servodesk::ui
