#pragma once

#include <QCoreApplication>

#include "app/device/address_map.h"

class QTableWidget;

namespace servodesk::ui {

/// Edits an address map in a table, and explains each row. The widget belongs to its layout.
class MapTable {
    Q_DECLARE_TR_FUNCTIONS(MapTable)

public:
    /// `published` must outlive the table. `edited` is called after each change by the user.
    MapTable(const Dictionary& published, std::function<void()> edited);

    QTableWidget* widget() const { return table_; }
    /// With a blank row for each address and code that is still lacking.
    void show(const AddressMap& map);
    /// A row's line is its number in the table.
    AddressMap map() const;
    void appendBlankRow();
    /// Hides the rows in which no cell has `text`.
    void filter(const QString& text);

    /// Puts each error on its row, selects the first, and returns them: the first fifty at most.
    QStringList check();

private:
    void showRow(int row, const MapRow& cells);
    void explainRow(int row);
    QString meaningOf(const MapRow& row) const;
    QString meaningOfCode(const std::string& name) const;
    MapRow rowAt(int row) const;

    const Dictionary& published_;
    QTableWidget* table_;
};

}  // namespace servodesk::ui
