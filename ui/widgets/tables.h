#pragma once

#include <initializer_list>

#include <QString>

class QAbstractItemModel;
class QLineEdit;
class QTableView;

namespace servodesk::ui {

/// The look of all tables: low rows, selected whole, and a last column that takes the spare width.
void makeCompact(QTableView* table);

/// A table with compact rows of one height, which stays quick however many there are.
/// The widths are in digits of the font; the last column takes the rest.
QTableView* makeTableView(QAbstractItemModel* model, std::initializer_list<int> columnWidths);

QLineEdit* makeSearchField(const QString& placeholder);

}  // namespace servodesk::ui
